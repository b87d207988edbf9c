//! A binding group that fails, solved by the specialised type rules.

use std::sync::Arc;

use helium_rules::directives::{Application, Attribute, Field, Scripted, specialise};
use helium_rules::supply::Supply;
use helium_rules::typing::{Constraint, Origin, Reason, Sites};
use helium_syntax::{Diagnostic, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{ConstraintKind, ErrorKind, Ordering, Printer, Rho, Scheme, State, TyVar, Type, TypeError};

use super::script::{Script, overlap};
use super::text;
use crate::diagnosis::case::Case;
use crate::diagnosis::codes;
use crate::diagnosis::greedy::Greedy;
use crate::infer::{Strategy, solver_options};

/// The most numeric literals in one group whose errors are traced back to a rule.
const MOST_LITERALS: usize = 4;

/// The most scripted messages for one group.
const MOST_SCRIPTS: usize = 12;

pub(super) struct Attempt<'a> {
    case: &'a Case<'a>,
    sites: Sites,
    constraints: Vec<Constraint>,
    scripted: Vec<Scripted<'a>>,
    solver: State<Origin>,
    errors: Vec<TypeError<Origin>>,
    /// The positions of the constraints that were left out, because they give a literal a type that it cannot have.
    against_literals: Vec<usize>,
}

impl<'a> Attempt<'a> {
    /// `None` if no specialised rule applies in the group, or if it fails only beside other groups.
    pub fn new(case: &'a Case<'a>, group: usize) -> Option<Self> {
        let (bindings, group) = (&case.inferred.declarations, &case.inferred.groups[group]);
        let (chunk, scripted) =
            specialise(bindings, group, case.environment, Supply::default(), case.directives)?;
        let mut options = solver_options(case.environment);
        options.rigid_skolems = true;
        let solver = State::new(case.environment.classes().clone(), options);
        let (constraints, errors, against_literals) = Default::default();
        let mut attempt =
            Self { case, sites: chunk.sites, constraints, scripted, solver, errors, against_literals };
        // A message may rely on the constraints that are listed before its own.
        attempt.solve_in_order(chunk.tree.flatten(&case.settings.ordering.clone().reversed(false)));
        let is_silent = attempt.first_failures().iter().all(|(_, script)| script.message.is_none());
        if is_silent && case.settings.strategy != Strategy::Greedy {
            // A message about a rule's context needs that context to be known first.
            attempt.solve_in_order(chunk.tree.flatten(&Ordering::m().phasing(true)));
        }
        (!attempt.errors.is_empty() || !attempt.against_literals.is_empty()).then_some(attempt)
    }

    fn solve_in_order(&mut self, constraints: Vec<&Constraint>) {
        self.constraints = constraints.into_iter().cloned().collect();
        self.against_literals.clear();
        self.solve(|_, _| {});
        self.trace_literals();
    }

    /// Solves the constraints afresh, and lets `watch` see the state after each.
    fn solve(&mut self, mut watch: impl FnMut(usize, &State<Origin>)) {
        self.solver.reset();
        self.errors = self.solver.session(|session| {
            for (index, constraint) in self.constraints.iter().enumerate() {
                if !self.against_literals.contains(&index) {
                    session.solve(index, constraint);
                    watch(index, session);
                }
            }
        });
    }

    /// An overloaded literal meets any equality, and fails later for lack of an instance. If a rule's equality
    /// gave it that type, then it is that equality which does not hold.
    fn trace_literals(&mut self) {
        let mut traced = Vec::new();
        while traced.len() < MOST_LITERALS {
            let lacking = self.errors.iter().filter(|error| {
                matches!(error.kind, ErrorKind::NoInstance(_) | ErrorKind::FlexibleContext(_))
                    && error.info.reason == Reason::Literal
            });
            let mut literals = lacking.map(|error| error.info.subject);
            let Some(literal) = literals.find(|literal| !traced.contains(literal)) else { return };
            traced.push(literal);
            let mut culprit = None;
            self.solve(|index, state| {
                if culprit.is_none() && state.resolve(&literal.into()).as_var().is_none() {
                    culprit = Some(index);
                }
            });
            let has_message = |&index: &usize| {
                self.script(self.constraints[index].info).is_some_and(|s| s.message.is_some())
            };
            if let Some(culprit) = culprit.filter(has_message) {
                self.against_literals.push(culprit);
                self.solve(|_, _| {});
            }
        }
    }

    fn script(&self, origin: Origin) -> Option<&Scripted<'a>> {
        if let Reason::Specialised(number) = origin.reason {
            self.scripted.get(number as usize)
        } else {
            None
        }
    }

    /// For each application of a rule, the first of its constraints that fails, in the order of solving.
    fn first_failures(&self) -> Vec<(usize, &Scripted<'a>)> {
        let broken = self.errors.iter().filter(|error| {
            use ErrorKind::*;
            matches!(
                error.kind,
                Mismatch(_) | InfiniteType(_) | NoInstance(_) | FlexibleContext(_) | MissingPredicate { .. }
            )
        });
        let mut positions: Vec<_> =
            broken.filter_map(|error| error.index).chain(self.against_literals.clone()).collect();
        positions.sort_unstable();
        let failures = positions
            .into_iter()
            .filter_map(|index| Some((index, self.script(self.constraints[index].info)?)));
        let mut seen = FxHashSet::default();
        failures.filter(|(_, script)| seen.insert(Arc::as_ptr(&script.application))).collect()
    }

    /// The scripted messages. Where expressions lie inside each other, the first to fail speaks for both.
    pub fn scripts(&self) -> Vec<Script> {
        let mut scripts: Vec<Script> = Vec::new();
        for (index, Scripted { application, message }) in self.first_failures() {
            let (Some(message), Some(&extent)) = (message, application.spans.last()) else { continue };
            if scripts.len() == MOST_SCRIPTS || scripts.iter().any(|earlier| overlap(earlier.extent, extent))
            {
                continue;
            }
            let mut printer = Printer::new();
            self.solver.skolems().iter().for_each(|(variable, name)| printer.name(*variable, name));
            let message = message.render(|attribute| self.value(attribute, application, &mut printer));
            let subject = self.constraints[index].info.subject;
            let place =
                application.variables.iter().zip(&application.spans).find(|(own, _)| **own == subject);
            let diagnostic =
                Diagnostic::error(codes::SCRIPTED, place.map_or(extent, |(_, span)| *span), message);
            scripts.push(Script { diagnostic, extent, echoes: Vec::new() });
        }
        scripts
    }

    /// The greedy solver's messages for the errors that no script stands for.
    pub fn unscripted(&self) -> Vec<Diagnostic> {
        let greedy = Greedy::new(self.case.source, self.sites.as_slice());
        let first: FxHashMap<_, _> = self.first_failures().into_iter().collect();
        let standard = |error: &TypeError<Origin>| {
            let mut error = error.clone();
            if let Some(script) = self.script(error.info) {
                let is_ambiguity =
                    matches!(error.kind, ErrorKind::Ambiguous { .. } | ErrorKind::Contradiction { .. });
                if !is_ambiguity && first.get(&error.index?)?.message.is_some() {
                    return None;
                }
                let Application { spans, variables } = &*script.application;
                error.info.reason = match variables[spans.len() - 1] == error.info.subject {
                    true => Reason::Form(Symbol::new("expression")),
                    false => Reason::Part(Symbol::new("operand")),
                };
            }
            Some(greedy.message(&error))
        };
        self.errors.iter().filter_map(standard).collect()
    }

    fn value(&self, attribute: Attribute, application: &Application, printer: &mut Printer) -> String {
        let ty = |position: usize| self.solver.resolve(&application.variables[position].into());
        let (position, field) = match attribute {
            Attribute::Variable(position) => return printer.ty(&ty(position)),
            Attribute::Term(term, field) => (text::position(term, application.spans.len()), field),
            _ => return String::new(),
        };
        match field {
            Field::Type => printer.ty(&ty(position)),
            Field::Scheme => match self.scheme(application.variables[position]) {
                Some(scheme) => printer.scheme(&scheme),
                None => self.with_context(&ty(position), printer),
            },
            _ => text::field(self.case.source, application.spans[position], field),
        }
    }

    /// The scheme of the term whose type is `variable`, if it is a polymorphic name.
    fn scheme(&self, variable: TyVar) -> Option<Scheme> {
        let is_own = |constraint: &&Constraint| {
            constraint.info.subject == variable && constraint.info.reason != Reason::Annotated
        };
        let scheme = self.constraints.iter().filter(is_own).find_map(|constraint| match &constraint.kind {
            ConstraintKind::Instantiate(_, Rho::Scheme(scheme)) => Some(self.solver.resolve_scheme(scheme)),
            ConstraintKind::Instantiate(_, Rho::Var(scheme)) => self.solver.scheme(*scheme),
            _ => None,
        });
        scheme.filter(|scheme| scheme.arity() > 0)
    }

    /// A bare variable says nothing without its classes.
    fn with_context(&self, ty: &Type, printer: &mut Printer) -> String {
        let about = self
            .solver
            .predicates()
            .filter(|predicate| ty.as_var().is_some() && predicate.arguments() == [ty.clone()]);
        printer.qualified(&self.case.environment.classes().simplify(about.collect()), ty)
    }
}
