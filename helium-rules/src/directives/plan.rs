//! Where the specialised rules apply in a binding group, and what their constraints stand for.

use std::sync::Arc;

use helium_syntax::{Name, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{TyVar, Type};

use super::matching::{Match, Matcher, Policy};
use super::message::Message;
use super::referent::Referent;
use super::rule::{Requirement, Rule, Step};
use super::tables::Directives;
use crate::environment::Environment;
use crate::supply::Supply;
use crate::typing::{BindingGroup, Bindings, Chunk, Item, Origin, Plan, Reason, Sort};

/// One use of a specialised rule.
#[derive(Debug)]
pub struct Application {
    /// The expressions that the meta-variables match, and then the whole.
    pub spans: Vec<Span>,
    /// For the rule's variables. The first are the types of those expressions.
    pub variables: Vec<TyVar>,
}

/// What a constraint with [`Reason::Specialised`] stands for.
#[derive(Debug)]
pub struct Scripted<'d> {
    pub application: Arc<Application>,
    pub message: Option<&'d Message>,
}

/// The constraints of a group by the specialised rules among `directives`, of which the earlier have
/// precedence, and by the standard rules elsewhere. `None` if no specialised rule applies.
pub fn specialise<'d>(
    bindings: &Bindings<'_>,
    group: &BindingGroup,
    environment: &Environment,
    unique: Supply,
    directives: &'d [Arc<Directives>],
) -> Option<(Chunk, Vec<Scripted<'d>>)> {
    let rules: Vec<&Rule> = directives.iter().flat_map(|file| &file.rules).collect();
    if rules.is_empty() {
        return None;
    }
    // The standard rules tell which names no local binding hides, and give each term its type variable.
    let groups = std::slice::from_ref(group);
    let standard = bindings.collect(groups, environment, unique);
    let sites = standard.sites.as_slice().iter().filter(|site| site.sort == Sort::Expression);
    // The nodes of a translation share a span, which stands for the outermost: the last.
    let betas: FxHashMap<Span, TyVar> = sites.map(|site| (site.span, site.variable)).collect();
    let origins = standard.tree.constraints().map(|(_, constraint)| constraint.info);
    let globals: FxHashSet<TyVar> =
        origins.filter(|origin| origin.reason == Reason::Global).map(|origin| origin.subject).collect();
    let meaning = |name: &Name| {
        let is_global =
            name.is_constructor() || betas.get(&name.span).is_some_and(|beta| globals.contains(beta));
        Referent::of(name, environment.scope()).filter(|_| is_global)
    };

    let matcher = Matcher::new(rules.iter().map(|rule| &rule.pattern), &meaning, Policy::FirstFromTheTop);
    let mut planner =
        Planner { betas: &betas, unique: standard.unique, plan: Plan::default(), scripts: Vec::new() };
    for found in bindings.members(group).flat_map(|declaration| matcher.in_declaration(declaration)) {
        planner.apply(rules[found.pattern], &found);
    }
    let Planner { unique: rest, plan, scripts, .. } = planner;
    (!plan.is_empty()).then(|| {
        let mut chunk = bindings.collect_by(Some(&plan), groups, environment, unique);
        chunk.unique = rest;
        (chunk, scripts)
    })
}

struct Planner<'a, 'd> {
    betas: &'a FxHashMap<Span, TyVar>,
    unique: Supply,
    plan: Plan,
    scripts: Vec<Scripted<'d>>,
}

impl<'d> Planner<'_, 'd> {
    fn apply(&mut self, rule: &'d Rule, found: &Match<'_>) -> Option<()> {
        let betas = |spans: &[Span]| {
            spans.iter().map(|span| self.betas.get(span).copied()).collect::<Option<Vec<_>>>()
        };
        let spans: Vec<Span> =
            found.capture.operands.iter().chain([&found.expr]).map(|expr| *expr.span()).collect();
        let (terms, names) = (betas(&spans)?, betas(&found.capture.names)?);
        let (&whole, operands) = terms.split_last()?;
        let fresh;
        (fresh, self.unique) = self.unique.take(rule.variables - terms.len());
        let application = Arc::new(Application { spans, variables: [&terms[..], &fresh].concat() });
        let types: Vec<Type> = application.variables.iter().map(Type::from).collect();

        let item = |step: &'d Step| match step {
            Step::Operand(position) => Item::Operand(*position),
            Step::Require(Requirement { phase, demand, message, .. }) => {
                let reason = Reason::Specialised(self.scripts.len() as u32);
                let subject = demand.subject(operands.len()).map_or(whole, |meta| operands[meta]);
                let (application, message) = (application.clone(), message.as_ref());
                self.scripts.push(Scripted { application, message });
                Item::Constraint(*phase, demand.constraint(&types, Origin::new(reason, subject)))
            }
        };
        self.plan.add(whole, operands, &names, rule.steps.iter().map(item).collect());
        Some(())
    }
}
