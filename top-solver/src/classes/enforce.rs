//! What follows from the class directives (thesis 11.2).
//!
//! Each directive is a formula over the classes that one type is in. A type can meet some classes if
//! its other memberships can be chosen so that all formulas hold. Only the constructors that a directive
//! or an instance names need trying, and one stranger for all the rest.

use rustc_hash::FxHashSet;

use super::directive::{Directive, DirectiveRule, Tag};
use super::env::{ClassEnv, Instance};
use crate::substitution::Store;
use crate::types::{Class, Predicate, TyCon, Type};

/// A way in which a directive contradicts the instances or another directive.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum DirectiveFault {
    /// These instances, all for one type, break the directive.
    Instances(Vec<Instance>),
    /// The directive needs an instance for this type that does not exist.
    Missing(Type),
    /// This `never` overlaps with the one of that tag, and no third one covers just the overlap.
    Overlap(Tag),
    /// This `default` and the one of that tag, for the same class or a superclass, choose different types.
    Incoherent(Tag),
}

/// The types that the directives leave for a variable.
#[derive(Clone, Debug)]
pub(crate) enum Choice {
    Open,
    /// Only instances of this pattern.
    Only(Type),
    /// None, because of this directive.
    Impossible(Tag),
}

/// With more undecided classes than this, a type counts as possible.
const MOST_UNDECIDED: usize = 12;

fn first_argument(instance: &Instance) -> Option<&Type> {
    instance.head().arguments().first()
}

fn has_head(ty: &Type, head: Option<&TyCon>) -> bool {
    head.is_some() && ty.head_constructor().as_ref() == head
}

impl ClassEnv {
    fn instances_at(&self, class: &Class, head: Option<&TyCon>) -> Vec<&Instance> {
        self.candidates(&Predicate::new(class.clone(), head.map_or(Type::Bound(0), |con| con.clone().into())))
            .collect()
    }

    /// One type for each constructor that the directives or the instances of their classes name.
    fn named_types<'e>(&'e self, directives: &[&'e Directive]) -> Vec<(TyCon, &'e Type)> {
        let (mut seen, mut named) = (FxHashSet::default(), Vec::new());
        for directive in directives {
            let (classes, types) = directive.rule.mentions();
            let heads =
                classes.into_iter().flat_map(|class| self.instances(class)).filter_map(first_argument);
            let headed = types.into_iter().chain(heads).filter_map(|ty| Some((ty.head_constructor()?, ty)));
            named.extend(headed.filter(|(con, _)| seen.insert(con.clone())));
        }
        named
    }

    fn superclasses(&self, class: &Class) -> impl Iterator<Item = Class> + use<> {
        let implied = self.by_superclass(&Predicate::new(class.clone(), Type::Bound(0))).into_iter();
        implied.filter(|predicate| predicate.arguments() == [Type::Bound(0)]).map(|predicate| predicate.class)
    }

    /// The directives that bear on a type in these classes, directly or through each other.
    fn relevant(&self, classes: &[Class], advisory: bool) -> (Vec<&Directive>, Vec<Class>) {
        let mut involved: Vec<Class> = classes.to_vec();
        let mut rest: Vec<&Directive> = self.directives().filter(|d| advisory || !d.advisory).collect();
        let mut relevant = Vec::new();
        while let Some(next) =
            rest.iter().position(|d| d.rule.mentions().0.iter().any(|c| involved.contains(c)))
        {
            let directive = rest.remove(next);
            for class in directive.rule.mentions().0.into_iter().flat_map(|class| self.superclasses(class)) {
                if !involved.contains(&class) {
                    involved.push(class);
                }
            }
            relevant.push(directive);
        }
        // The more a directive says about the case at hand, the better its message.
        relevant.sort_by_key(|directive| matches!(directive.rule, DirectiveRule::Close(_)));
        (relevant, involved)
    }

    /// Whether a type with this head can be in the `required` classes.
    fn possible(
        &self,
        head: Option<&TyCon>,
        required: &[Class],
        involved: &[Class],
        directives: &[&Directive],
    ) -> bool {
        let (mut members, mut undecided) = (Vec::new(), Vec::new());
        for class in involved {
            let closed =
                directives.iter().any(|d| matches!(&d.rule, DirectiveRule::Close(own) if own == class));
            match (!self.instances_at(class, head).is_empty(), required.contains(class), closed) {
                (false, true, true) => return false,
                (true, ..) | (_, true, _) => members.push(class),
                (false, false, true) => {}
                (false, false, false) => {
                    undecided.push((class, self.superclasses(class).collect::<Vec<_>>()))
                }
            }
        }
        undecided.len() > MOST_UNDECIDED
            || (0..1u32 << undecided.len()).any(|chosen| {
                let joined =
                    || undecided.iter().enumerate().filter(|(bit, _)| chosen >> bit & 1 == 1).map(|(_, c)| c);
                let member =
                    |class: &Class| members.contains(&class) || joined().any(|(own, _)| *own == class);
                joined().all(|(_, superclasses)| superclasses.iter().all(member))
                    && directives
                        .iter()
                        .all(|directive| directive.rule.holds(&|ty| has_head(ty, head), &member))
            })
    }

    fn with_superclasses(&self, classes: &[Class]) -> Vec<Class> {
        let mut all: Vec<Class> = classes.iter().flat_map(|class| self.superclasses(class)).collect();
        all.sort();
        all.dedup();
        all
    }

    /// The types left for a variable that must be in all of `classes`. Advisory directives count only
    /// if `advisory`.
    pub(crate) fn choice(&self, classes: &[Class], advisory: bool) -> Choice {
        let required = self.with_superclasses(classes);
        let (directives, involved) = self.relevant(&required, advisory);
        if self.possible(None, &required, &involved, &directives) {
            return Choice::Open;
        }
        let named = self.named_types(&directives);
        let possible = |directives: &[&Directive]| {
            let named =
                named.iter().filter(|(head, _)| self.possible(Some(head), &required, &involved, directives));
            named.take(2).collect::<Vec<_>>()
        };
        match possible(&directives)[..] {
            [] => {
                let rules_out = |some: &[&Directive]| {
                    !self.possible(None, &required, &involved, some) && possible(some).is_empty()
                };
                culprit(&directives, rules_out).map_or(Choice::Open, Choice::Impossible)
            }
            [(head, ty)] => {
                let closed = directives.iter().filter_map(|directive| match &directive.rule {
                    DirectiveRule::Close(class) if required.contains(class) => {
                        Some(self.instances_at(class, Some(head)))
                    }
                    _ => None,
                });
                let mut only =
                    closed.filter(|found| found.len() == 1).filter_map(|found| first_argument(found[0]));
                let arity = ty.expand_head().spine().1.len() as u32;
                let general = || Type::apply_all(head.clone(), (0..arity).map(Type::Bound));
                Choice::Only(only.find(|ty| has_head(ty, Some(head))).cloned().unwrap_or_else(general))
            }
            _ => Choice::Open,
        }
    }

    /// The directive that says why no instance will ever match the predicate: the most specific `never`,
    /// or else an invariant or a `disjoint`, or else a `close`.
    pub fn forbidding(&self, predicate: &Predicate) -> Option<Tag> {
        self.forbidding_among(predicate, true)
    }

    /// The directive that says why no type is in all of `classes`.
    pub fn separating(&self, classes: &[Class]) -> Option<Tag> {
        if let Choice::Impossible(tag) = self.choice(classes, true) { Some(tag) } else { None }
    }

    pub(crate) fn forbidding_among(&self, predicate: &Predicate, advisory: bool) -> Option<Tag> {
        let applicable = || self.directives().filter(|directive| advisory || !directive.advisory);
        let nevers = applicable().filter_map(|directive| match &directive.rule {
            DirectiveRule::Never(pattern) if pattern.subsumes(predicate) => Some((pattern, directive.tag)),
            _ => None,
        });
        // Of two equal directives the later wins, so that a module can reword its imports' message.
        if let Some((_, tag)) = nevers.reduce(|best, next| if best.0.subsumes(next.0) { next } else { best })
        {
            return Some(tag);
        }
        let close =
            applicable().filter(|d| matches!(&d.rule, DirectiveRule::Close(own) if *own == predicate.class));
        let close = close.last().map(|directive| directive.tag);
        let [ty] = predicate.arguments() else { return close };
        let head = ty.head_constructor()?;
        let required = self.with_superclasses(std::slice::from_ref(&predicate.class));
        let (directives, involved) = self.relevant(&required, advisory);
        let rules_out = |some: &[&Directive]| !self.possible(Some(&head), &required, &involved, some);
        let own = |d: &&Directive| {
            matches!(d.rule, DirectiveRule::Invariant(_)) && d.rule.mentions().0 == [&predicate.class]
        };
        let invariant = directives.iter().copied().filter(own).find(|directive| rules_out(&[directive]));
        invariant.map(|directive| directive.tag).or(close).or_else(|| culprit(&directives, rules_out))
    }

    /// The `close` directive that forbids a new instance of the class. Ask the environment of a module's
    /// imports, since a module may give instances of a class that it closes.
    pub fn closing(&self, class: &Class) -> Option<&Directive> {
        self.directives()
            .find(|directive| matches!(&directive.rule, DirectiveRule::Close(own) if own == class))
    }

    /// The ways in which a directive contradicts the instances and the other directives. For `close`,
    /// see [`ClassEnv::closing`].
    pub fn check_directive(&self, directive: &Directive) -> Vec<DirectiveFault> {
        match &directive.rule {
            DirectiveRule::Never(pattern) => self.check_never(directive, pattern),
            DirectiveRule::Default(class, types) => self.check_default(directive, class, types),
            DirectiveRule::Close(_) => Vec::new(),
            rule => {
                let classes = rule.mentions().0;
                let named = self.named_types(&[directive]);
                let broken = named.iter().filter(|(head, _)| {
                    !rule.holds(&|ty| has_head(ty, Some(head)), &|class| {
                        !self.instances_at(class, Some(head)).is_empty()
                    })
                });
                let fault = |(head, ty): &(TyCon, &Type)| {
                    let instances = classes.iter().flat_map(|class| self.instances_at(class, Some(head)));
                    match instances.cloned().collect::<Vec<_>>() {
                        instances if instances.is_empty() => DirectiveFault::Missing((*ty).clone()),
                        instances => DirectiveFault::Instances(instances),
                    }
                };
                broken.map(fault).collect()
            }
        }
    }

    fn check_never(&self, directive: &Directive, pattern: &Predicate) -> Vec<DirectiveFault> {
        let mut store = Store::default();
        let instances =
            self.rivals(pattern).filter(|instance| store.unifiable(instance.head(), pattern, false));
        let mut faults: Vec<_> =
            instances.map(|instance| DirectiveFault::Instances(vec![instance.clone()])).collect();
        let nevers = || {
            self.directives().filter_map(|other| match &other.rule {
                DirectiveRule::Never(own) if own.class == pattern.class => Some((own, other)),
                _ => None,
            })
        };
        for (other, Directive { tag, .. }) in
            nevers().filter(|(_, other)| other.tag != directive.tag && !other.advisory)
        {
            let mut store = Store::default();
            let (ours, theirs) = (store.open(pattern), store.open(other));
            if store.unify_all(ours.arguments(), theirs.arguments()) {
                let overlap = ours.map(|ty| store.apply(ty, &mut { crate::limits::Fuel::DEFAULT }));
                let covers = |third: &Predicate| {
                    third.subsumes(&overlap) && pattern.subsumes(third) && other.subsumes(third)
                };
                let repeated = pattern.subsumes(other) && other.subsumes(pattern);
                if repeated || !(covers(pattern) || nevers().any(|(third, _)| covers(third))) {
                    faults.push(DirectiveFault::Overlap(*tag));
                }
            }
        }
        faults
    }

    fn check_default(&self, directive: &Directive, class: &Class, types: &[Type]) -> Vec<DirectiveFault> {
        let classes = std::slice::from_ref(class);
        let outsiders =
            types.iter().filter(|ty| self.first_member(std::slice::from_ref(ty), classes).is_none());
        let mut faults: Vec<_> = outsiders.cloned().map(DirectiveFault::Missing).collect();
        let superclasses = self.with_superclasses(classes);
        for other in self.directives().filter(|other| other.tag != directive.tag && !other.advisory) {
            if let DirectiveRule::Default(own, theirs) = &other.rule
                && superclasses.contains(own)
                && let (Some(a), Some(b)) =
                    (self.first_member(types, classes), self.first_member(theirs, classes))
                && !a.equivalent(b)
            {
                faults.push(DirectiveFault::Incoherent(other.tag));
            }
        }
        faults
    }

    fn first_member<'t>(&self, types: &'t [Type], classes: &[Class]) -> Option<&'t Type> {
        let member =
            |ty: &Type, class: &Class| self.entails(&[], &Predicate::new(class.clone(), ty)) == Ok(true);
        types.iter().find(|ty| classes.iter().all(|class| member(ty, class)))
    }

    /// The type for an ambiguous variable that must be in `classes`: by the `default` directives of those
    /// classes if there are any (thesis 11.1.4), and otherwise by Haskell's rule from `defaults`.
    pub fn default_type(&self, classes: &[Class], defaults: &[Type]) -> Option<Type> {
        let mut directed =
            self.directives().filter(|d| !d.advisory).filter_map(|directive| match &directive.rule {
                DirectiveRule::Default(class, types) if self.with_superclasses(classes).contains(class) => {
                    Some((classes.contains(class), self.first_member(types, classes)))
                }
                _ => None,
            });
        // A superclass's directive has a say only where it has a type to offer.
        let mut choices = directed
            .by_ref()
            .filter(|(direct, choice)| *direct || choice.is_some())
            .map(|(_, choice)| choice);
        if let Some(first) = choices.next() {
            return first
                .filter(|first| choices.all(|other| other.is_some_and(|other| other.equivalent(first))))
                .cloned();
        }
        let is_numeric = |class: &Class| self.class(class).is_some_and(|class| class.numeric);
        let numeric =
            classes.iter().any(is_numeric) || self.with_superclasses(classes).iter().any(is_numeric);
        let standard = classes.iter().all(|class| self.class(class).is_some_and(|class| class.standard));
        self.first_member(defaults, classes).filter(|_| numeric && standard).cloned()
    }
}

/// A directive that rules a case out alone, or else the one that does so with those before it.
fn culprit(directives: &[&Directive], rules_out: impl Fn(&[&Directive]) -> bool) -> Option<Tag> {
    let alone = directives.iter().position(|directive| rules_out(&[directive]));
    let position = alone.or_else(|| (0..directives.len()).find(|&last| rules_out(&directives[..=last])))?;
    Some(directives[position].tag)
}
