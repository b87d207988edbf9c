//! Specialised type rules (thesis 9.2.1, 9.2.2 and 11.4).

use helium_syntax::directives as written;
use helium_syntax::tree::{Signature, TypeExpr};
use helium_syntax::{Diagnostic, Name, Source, Span, Symbol};
use top_solver::{Constraint, Predicate, Type};

use super::codes::{META_VARIABLE, ORDER};
use super::message::{Attribute, Field, Message, Term, Vocabulary};
use super::names::Types;
use super::pattern::Pattern;
use crate::environment::{Environment, Variables};
use crate::typing::Tree;

/// The variables of a rule are `Type::Bound`. The first stand for the types of the meta-variables, from
/// left to right, and the next for that of the conclusion.
#[derive(Debug)]
pub(super) struct Rule {
    pub pattern: Pattern,
    pub variables: usize,
    /// In the order of solving, apart from phases.
    pub steps: Vec<Step>,
}

#[derive(Debug)]
pub(super) enum Step {
    /// The constraints of what the meta-variable at this position matches.
    Operand(usize),
    Require(Requirement),
}

#[derive(Debug)]
pub(super) struct Requirement {
    pub span: Span,
    pub phase: i32,
    pub demand: Demand,
    pub message: Option<Message>,
}

#[derive(Debug)]
pub(super) enum Demand {
    Equal(Type, Type),
    Prove(Predicate),
}

impl Demand {
    /// The constraint with these types for the rule's variables.
    pub fn constraint<I>(&self, types: &[Type], info: I) -> Constraint<I> {
        match self {
            Demand::Equal(left, right) => {
                Constraint::equal(left.instantiate(types), right.instantiate(types), info)
            }
            Demand::Prove(predicate) => Constraint::prove(predicate.instantiate(types), info),
        }
    }

    /// The first of so many meta-variables whose whole type this is about.
    pub fn subject(&self, metas: usize) -> Option<usize> {
        let meta = |ty: &Type| match *ty {
            Type::Bound(index) => Some(index as usize).filter(|&index| index < metas),
            _ => None,
        };
        match self {
            Demand::Equal(left, right) => meta(left).or_else(|| meta(right)),
            Demand::Prove(predicate) => predicate.arguments().iter().find_map(meta),
        }
    }
}

impl Rule {
    /// Makes the checks of the first step of thesis 9.3.2.
    pub fn new(
        rule: &written::Rule,
        environment: &Environment,
        source: &Source,
        faults: &mut Vec<Diagnostic>,
    ) -> Option<Self> {
        let earlier = faults.len();
        let declared: Vec<Name> = rule.premises.iter().map(|&(name, _)| name).collect();
        let is_meta = |name: &Name| declared.iter().any(|meta| meta.symbol == name.symbol);
        let pattern = Pattern::new(&rule.conclusion, is_meta, environment.scope(), faults)?;
        pattern.check_shape(faults);
        pattern.check_uses(&declared, "the conclusion", faults);
        if faults.len() > earlier {
            return None;
        }

        // Each judgement, with the variable that stands for the type of its term.
        let premises =
            rule.premises.iter().filter_map(|(name, ty)| Some((pattern.position(name.symbol)?, ty)));
        let judgements: Vec<_> = premises.chain([(pattern.metas.len(), &rule.ty)]).collect();
        let mut types = Types { environment, source, variables: own_variables(&judgements), faults };
        let (implied, assertions) = implied(&judgements, &mut types);
        let mut listed = listed(&rule.steps, &pattern, &mut types);

        let vocabulary = vocabulary(&pattern, &types.variables);
        for (step, message) in &mut listed {
            if let Step::Require(requirement) = step {
                requirement.message = vocabulary.message(*message, types.faults);
            }
        }
        let is_placed =
            |meta: &usize| listed.iter().any(|(step, _)| matches!(step, Step::Operand(own) if own == meta));
        let unplaced =
            judgements[..pattern.metas.len()].iter().map(|&(meta, _)| meta).filter(|meta| !is_placed(meta));
        let mut steps: Vec<Step> = unplaced.map(Step::Operand).chain(implied).collect();
        steps.extend(listed.into_iter().map(|(step, _)| step).chain(assertions));
        let variables = types.variables.len();
        (faults.len() == earlier).then_some(Rule { pattern, variables, steps })
    }

    pub fn requirements(&self) -> impl Iterator<Item = &Requirement> {
        self.steps
            .iter()
            .filter_map(|step| if let Step::Require(required) = step { Some(required) } else { None })
    }
}

/// Where a judgement gives its term a plain type variable, that is the term's own, and needs no constraint.
fn own_variables(judgements: &[(usize, &Signature)]) -> Variables {
    let mut names = vec![Name::new(Span::default(), Symbol::new("")); judgements.len()];
    for &(position, signature) in judgements {
        if let TypeExpr::Var { name, .. } = &*signature.ty
            && !names.iter().any(|taken| taken.symbol == name.symbol)
        {
            names[position] = *name;
        }
    }
    Variables::parameters(&names)
}

fn require(span: Span, phase: i32, demand: Demand) -> Step {
    Step::Require(Requirement { span, phase, demand, message: None })
}

/// The equalities and the class assertions that stand in the deduction rule itself.
fn implied(judgements: &[(usize, &Signature)], types: &mut Types<'_>) -> (Vec<Step>, Vec<Step>) {
    let (mut equalities, mut assertions) = (Vec::new(), Vec::new());
    for &(position, signature) in judgements {
        let own = Type::Bound(position as u32);
        let ty = types.ty(&signature.ty).filter(|ty| *ty != own);
        equalities.extend(ty.map(|ty| require(signature.span, Tree::DEFAULT_PHASE, Demand::Equal(own, ty))));
        for assertion in &signature.context {
            let demand = types.predicate(assertion).map(Demand::Prove);
            assertions.extend(demand.map(|demand| require(assertion.span, Tree::DEFAULT_PHASE, demand)));
        }
    }
    (equalities, assertions)
}

/// The steps below the conclusion. Their messages can be resolved once all variables are known.
fn listed<'w>(
    steps: &'w [written::Step],
    pattern: &Pattern,
    types: &mut Types<'_>,
) -> Vec<(Step, Option<&'w written::Message>)> {
    let (mut listed, mut phase, mut assertion) = (Vec::new(), Tree::DEFAULT_PHASE, None);
    let mut is_placed = vec![false; pattern.metas.len()];
    for step in steps {
        match step {
            written::Step::Phase(number) => phase = *number,
            written::Step::Constraints(name) => {
                let message = match pattern.position(name.symbol).filter(|_| name.qualifier.is_none()) {
                    Some(meta) if !std::mem::replace(&mut is_placed[meta], true) => {
                        listed.push((Step::Operand(meta), None));
                        continue;
                    }
                    Some(_) => format!("the constraints of `{name}` have been placed already"),
                    None => format!("`{name}` is not a meta-variable of this rule"),
                };
                types.faults.push(Diagnostic::error(META_VARIABLE, name.span, message));
            }
            written::Step::Equal(left, right, message) => {
                let span = left.span().to(*right.span());
                if let Some(assertion) = assertion.take() {
                    let error =
                        Diagnostic::error(ORDER, span, "an equality cannot come after a class assertion")
                            .with_related(assertion, "the class assertion")
                            .with_note("class assertions are checked once all equalities have been solved");
                    types.faults.push(error);
                }
                let demand =
                    types.ty(left).zip(types.ty(right)).map(|(left, right)| Demand::Equal(left, right));
                listed.extend(demand.map(|demand| (require(span, phase, demand), message.as_ref())));
            }
            written::Step::Assert(written, message) => {
                assertion = Some(written.span);
                let demand = types.predicate(written).map(Demand::Prove);
                listed.extend(demand.map(|demand| (require(written.span, phase, demand), message.as_ref())));
            }
        }
    }
    listed
}

fn vocabulary(pattern: &Pattern, variables: &Variables) -> Vocabulary {
    let mut vocabulary = Vocabulary::default();
    vocabulary
        .add_terms(pattern.metas.iter().map(|meta| meta.symbol), &[Field::OF_TEXT, Field::OF_TYPE].concat());
    for (position, (name, _)) in variables.named().enumerate().filter(|(_, (name, _))| *name != "") {
        let is_meta = position < pattern.metas.len();
        let of_meta = Attribute::Term(Term::Meta(position), Field::Scheme);
        vocabulary.add(name.as_str(), if is_meta { of_meta } else { Attribute::Variable(position) });
    }
    vocabulary
}
