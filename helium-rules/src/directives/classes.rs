//! Class directives (thesis 11.1 and 11.3), and their checks against instances.

use std::hash::BuildHasher;
use std::sync::Arc;

use helium_syntax::directives::{self as written, Claim, Set};
use helium_syntax::{Diagnostic, Name, OtherFile, Source, Span, Symbol};
use rustc_hash::FxBuildHasher;
use top_solver::{
    Class, Directive, DirectiveFault, DirectiveRule, Instance, Invariant, Predicate, Printer, Scheme, Tag,
    Type, TypeSet,
};

use super::codes::{CONTRADICTION, KIND};
use super::message::{Attribute, Field, Message, Party, Term, Vocabulary};
use super::names::Types;
use crate::environment::{Environment, Variables};
use crate::wording::{excerpt, listing};

/// The most contradictions that are reported for one directive.
const MOST_FAULTS: usize = 3;

#[derive(Clone, Debug)]
pub struct ClassDirective {
    pub directive: Directive,
    pub source: Arc<Source>,
    pub span: Span,
    pub message: Option<Message>,
    /// For `close`, the instances that it leaves.
    members: Vec<Instance>,
}

impl ClassDirective {
    pub(super) fn new(
        written: &written::ClassDirective,
        environment: &Environment,
        source: &Arc<Source>,
        faults: &mut Vec<Diagnostic>,
    ) -> Option<Self> {
        let (span, earlier) = (written.span, faults.len());
        let mut types = Types { environment, source, variables: Variables::default(), faults };
        let rule = rule(&written.claim, &mut types)?;
        let message = vocabulary(&rule).message(written.message.as_ref(), faults);
        let members = match &rule {
            DirectiveRule::Close(class) => environment.classes().instances(class).to_vec(),
            _ => Vec::new(),
        };
        // Modules are checked apart from each other, and a tag must tell their directives apart all the same.
        let tag = Tag(FxBuildHasher.hash_one((environment.scope().module(), span, source.slice(span))));
        let directive = Directive::new(rule, tag);
        (faults.len() == earlier).then(|| Self { directive, source: source.clone(), span, message, members })
    }

    /// Its text, in backquotes.
    pub fn quote(&self) -> String {
        format!("`{}`", excerpt(&self.source, self.span))
    }

    /// How it contradicts the instances and the `others`, as faults in its own file.
    pub(super) fn check<'o>(
        &self,
        others: impl Iterator<Item = &'o ClassDirective> + Clone,
        environment: &Environment,
    ) -> Vec<Diagnostic> {
        let error = |message| Diagnostic::error(CONTRADICTION, self.span, message);
        let with_other = |tag, verb: &str, note: &str| {
            let other = others.clone().find(|other| other.directive.tag == tag)?;
            let error = error(format!("{} {verb} {}", self.quote(), other.quote())).with_note(note);
            Some(error.with_related_in(
                OtherFile::Source(other.source.clone()),
                other.span,
                "the other directive",
            ))
        };
        let explain = |fault| match fault {
            DirectiveFault::Instances(instances) => {
                Some(with_places(error(self.contradiction(&instances)), &instances, environment, None))
            }
            DirectiveFault::Missing(ty) => {
                let ty = Printer::new().scheme(&over_unnamed(ty));
                Some(error(format!(
                    "{} does not hold for the type `{ty}`, for lack of an instance",
                    self.quote()
                )))
            }
            DirectiveFault::Overlap(tag) => with_other(
                tag,
                "overlaps with",
                "where two apply, a third must be about just the types that they share",
            ),
            DirectiveFault::Incoherent(tag) => {
                with_other(tag, "disagrees with", "both apply to this class, and they choose different types")
            }
            _ => None,
        };
        environment
            .classes()
            .check_directive(&self.directive)
            .into_iter()
            .filter_map(explain)
            .take(MOST_FAULTS)
            .collect()
    }

    fn contradiction(&self, instances: &[Instance]) -> String {
        let heads = listing(instances.iter().map(head));
        let subject = if instances.len() == 1 {
            format!("instance {heads} contradicts")
        } else {
            format!("instances {heads} contradict")
        };
        format!("the {subject} the directive {}", self.quote())
    }

    /// The sets of instances that break it.
    fn offenders(&self, environment: &Environment) -> Vec<Vec<Instance>> {
        let classes = environment.classes();
        if let DirectiveRule::Close(class) = &self.directive.rule {
            let new =
                classes.instances(class).iter().filter(|new| !self.members.iter().any(|old| old.is(new)));
            return new.map(|instance| vec![instance.clone()]).collect();
        }
        let instances =
            |fault| if let DirectiveFault::Instances(instances) = fault { Some(instances) } else { None };
        classes.check_directive(&self.directive).into_iter().filter_map(instances).collect()
    }
}

/// The errors for instances that break an imported directive. One is at the module's own instance, or at
/// `header` where two imports meet.
pub fn check_imported<'d>(
    imported: impl IntoIterator<Item = &'d ClassDirective>,
    environment: &Environment,
    header: Span,
) -> Vec<Diagnostic> {
    let (own, mut errors) = (environment.scope().module(), Vec::new());
    for directive in imported {
        for instances in directive.offenders(environment) {
            let places = instances.iter().filter_map(|instance| environment.origin(instance));
            let place = places.filter(|&(module, _)| module == own).max_by_key(|(_, span)| span.start);
            let span = place.map_or(header, |(_, span)| span);
            let error = Diagnostic::error(CONTRADICTION, span, directive.contradiction(&instances));
            let error = error.with_related_in(
                OtherFile::Source(directive.source.clone()),
                directive.span,
                "the directive",
            );
            errors.push(with_places(error, &instances, environment, place));
        }
    }
    errors
}

/// Adds the places of the `instances`, other than the one that is `shown` already.
fn with_places(
    error: Diagnostic,
    instances: &[Instance],
    environment: &Environment,
    shown: Option<(Symbol, Span)>,
) -> Diagnostic {
    instances.iter().fold(error, |error, instance| match environment.origin(instance) {
        Some(place) if Some(place) != shown => error.with_related_in(
            OtherFile::Module(place.0),
            place.1,
            format!("the instance `{}`", head(instance)),
        ),
        _ => error,
    })
}

fn head(instance: &Instance) -> String {
    let Predicate { class, .. } = instance.head();
    let applied = Type::apply_all(Type::con(class.name()), instance.head().arguments());
    Printer::new().scheme(&Scheme::new(instance.names().iter().cloned(), [], applied))
}

fn over_unnamed(ty: Type) -> Scheme {
    let mut variables = 0;
    ty.for_each_bound(&mut |index| variables = variables.max(index as usize + 1));
    Scheme::new(vec![None; variables], [], ty)
}

fn rule(claim: &Claim, types: &mut Types<'_>) -> Option<DirectiveRule> {
    let invariant = |sets: [&Set; 2]| Sets { example: sets.into_iter().find_map(first_class) };
    Some(match claim {
        Claim::Never(assertion) => DirectiveRule::Never(types.predicate(assertion)?),
        Claim::Close(class) => DirectiveRule::Close(types.class(class)?.0),
        Claim::Disjoint(first, second) => {
            DirectiveRule::Disjoint(unary(first, types)?, unary(second, types)?)
        }
        Claim::Default(class, choices) => {
            let mut choice = |ty| {
                let before = types.variables.len();
                let member = types.member(*class, ty)?;
                let error = || Diagnostic::error(KIND, *ty.span(), "a default type cannot have variables");
                types.faults.extend((types.variables.len() > before).then(error));
                Some(member)
            };
            let choices = choices.iter().map(&mut choice).collect::<Option<_>>()?;
            DirectiveRule::Default(unary(class, types)?, choices)
        }
        Claim::Member(ty, set) | Claim::NotMember(ty, set) => {
            let sets = invariant([set, set]);
            let relation =
                if matches!(claim, Claim::Member(..)) { Invariant::Member } else { Invariant::NotMember };
            DirectiveRule::Invariant(relation(sets.element(ty, types)?, sets.set(set, types)?))
        }
        Claim::Subset(left, right) | Claim::Equal(left, right) => {
            let sets = invariant([left, right]);
            let relation =
                if matches!(claim, Claim::Subset(..)) { Invariant::Subset } else { Invariant::Equal };
            DirectiveRule::Invariant(relation(sets.set(left, types)?, sets.set(right, types)?))
        }
    })
}

/// A class that is a set of types.
fn unary(name: &Name, types: &mut Types<'_>) -> Option<Class> {
    let (class, parameters) = types.class(name)?;
    let error = || {
        Diagnostic::error(
            KIND,
            name.span,
            format!("only a class of one type can stand here, and `{name}` is not"),
        )
    };
    types.faults.extend((parameters != 1).then(error));
    (parameters == 1).then_some(class)
}

fn first_class(set: &Set) -> Option<Name> {
    match set {
        Set::Class(name) => Some(*name),
        Set::Literal(_) => None,
        Set::Intersection(left, right) | Set::Union(left, right) | Set::Difference(left, right) => {
            first_class(left).or_else(|| first_class(right))
        }
    }
}

/// Translates the sets of one invariant.
struct Sets {
    /// A class in it, which gives the kind of its types.
    example: Option<Name>,
}

impl Sets {
    /// The solver tells types apart by their constructors, so an element must be all of a constructor's types.
    fn element(&self, written: &helium_syntax::tree::TypeExpr, types: &mut Types<'_>) -> Option<Type> {
        types.variables = Variables::default();
        let ty = match self.example {
            Some(class) => types.member(class, written),
            None => types.ty(written),
        }?;
        let expanded = ty.expand_head();
        let (head, arguments) = expanded.spine();
        let is_plain = arguments.len() == types.variables.len()
            && arguments.iter().all(|ty| matches!(ty, Type::Bound(_)));
        if matches!(head, Type::Con(_)) && is_plain {
            return Some(ty.clone());
        }
        let message = "a type in an invariant is a constructor applied to distinct variables";
        types.faults.push(Diagnostic::error(KIND, *written.span(), message));
        None
    }

    fn set(&self, set: &Set, types: &mut Types<'_>) -> Option<TypeSet> {
        let mut both = |left, right| Some([self.set(left, types)?, self.set(right, types)?]);
        Some(match set {
            Set::Intersection(left, right) => TypeSet::Intersection(both(left, right)?.into()),
            Set::Union(left, right) => TypeSet::Union(both(left, right)?.into()),
            Set::Difference(left, right) => {
                let [left, right] = both(left, right)?.map(Box::new);
                TypeSet::Difference(left, right)
            }
            Set::Class(name) => TypeSet::Class(unary(name, types)?),
            Set::Literal(elements) => {
                TypeSet::Literal(elements.iter().map(|ty| self.element(ty, types)).collect::<Option<_>>()?)
            }
        })
    }
}

/// The attributes of thesis 11.1.5.
fn vocabulary(rule: &DirectiveRule) -> Vocabulary {
    let mut vocabulary = Vocabulary::default();
    vocabulary.add_fields("directive", Field::OF_TEXT, Attribute::Directive);
    vocabulary.add("reduction", Attribute::Reduction);
    let parties = [("", Party::First), ("1", Party::First), ("2", Party::Second)];
    let count = if matches!(rule, DirectiveRule::Never(_)) { 1 } else { parties.len() };
    for &(number, party) in &parties[..count] {
        let fields = [Field::OF_TEXT, &[("gentype", Field::Scheme)]].concat();
        vocabulary.add_fields(&format!("expr{number}"), &fields, |field| {
            Attribute::Term(Term::Needing(party), field)
        });
        vocabulary.add(format!("errorpredicate{number}"), Attribute::ErrorPredicate(party));
        vocabulary.add(format!("predicate{number}"), Attribute::Predicate(party));
        vocabulary.add(format!("typeclass{number}"), Attribute::Class(party));
    }
    vocabulary
}
