//! A binding group that fails, as constraints that can be solved again with a part left out.

use std::borrow::Cow;
use std::cell::RefCell;
use std::collections::BTreeSet;

use helium_rules::supply::Supply;
use helium_rules::typing::{Bindings, Constraint, Origin, Reason, Sites};
use helium_syntax::Span;
use rustc_hash::FxHashMap;
use top_solver::{ConstraintKind, ErrorKind, ErrorPath, Predicate, State, TyVar, Type, TypeError};

use super::case::{Budget, Case};
use super::graph;
use super::neighbourhood::{Dependencies, declarations_of};
use super::outline::{Outline, TermId};
use crate::infer::solver_options;

/// A way to relieve the constraints of one possible mistake.
#[derive(Clone, Debug)]
pub(super) enum Change {
    /// The term is replaced by a hole, which has any type (Generalizing Hindley-Milner, 6.2).
    Hole(TermId),
    /// So are these two siblings, and those between them.
    Holes(TermId, TermId),
    /// The term keeps its constraints, but its type need not be the one that its context expects.
    Cut(TermId),
    /// The signature or annotation with this site is left out.
    Unsign(TyVar),
    /// There is an instance for the predicate.
    Instance(Predicate),
}

/// The group, with the small definitions that it uses: their mistakes may show only here.
pub(super) struct Problem<'a> {
    pub case: &'a Case<'a>,
    /// The positions in the module of the declarations, with their signatures, in ascending order.
    pub declarations: Vec<usize>,
    /// The text of the failing group and of its signatures.
    focus: Vec<Span>,
    /// The text of the other declarations that are vouched for.
    vouched: Vec<Span>,
    pub outline: Outline<'a>,
    pub sites: Sites,
    pub constraints: Vec<Constraint>,
    /// For each constraint, the term that it is about.
    owners: Vec<Option<TermId>>,
    /// The minimal error paths in the type graph.
    paths: Vec<ErrorPath>,
    /// How many of them run through each term.
    shares: FxHashMap<TermId, usize>,
    /// How many uses there are of names that have no type.
    pub unknown: usize,
    /// The variables from here on occur in no constraint.
    spare: u32,
    solver: RefCell<State<Origin>>,
}

impl<'a> Problem<'a> {
    /// `None` if the group is too large to be solved more than a few times.
    pub fn new(case: &'a Case<'a>, dependencies: &Dependencies, group: usize) -> Option<Self> {
        let span = |index: usize| *case.module.decls[index].span();
        let focus: Vec<_> = declarations_of(case, group).into_iter().map(span).collect();
        if focus.iter().map(|span| span.len()).sum::<usize>() > Budget::GROUP / 25 {
            return None;
        }
        let declarations = dependencies.neighbourhood(case, group);
        let vouched = declarations
            .iter()
            .copied()
            .filter(|&index| dependencies.vouch_for(case, index))
            .map(span)
            .collect();
        let nodes = || declarations.iter().map(|&index| &case.module.decls[index]);
        let bindings = Bindings::new(declarations.iter().copied().zip(nodes()), case.environment);
        let chunk =
            bindings.collect(&bindings.groups(case.environment.scope()), case.environment, Supply::default());
        let constraints: Vec<_> = chunk.tree.flatten(&ordering()).into_iter().cloned().collect();
        let outline = Outline::new(nodes(), chunk.sites.as_slice());
        let owners: Vec<_> =
            constraints.iter().map(|constraint| outline.owner(constraint.info.subject)).collect();

        // A signature's variables fail on the spot, and an undetermined type stays visible as such.
        let mut options = solver_options(case.environment);
        options.rigid_skolems = true;
        options.every_predicate = true;
        options.defaults.clear();
        let mut solver = State::new(case.environment.classes().clone(), options);
        let paths = graph::error_paths(&mut solver, &constraints);
        case.budget.spend(steps(10 * constraints.len(), solver.work()));
        let mut shares = FxHashMap::default();
        for path in &paths {
            let terms: BTreeSet<_> =
                path.constraints.iter().filter_map(|&position| owners[position]).collect();
            terms.into_iter().for_each(|id| *shares.entry(id).or_default() += 1);
        }
        let solver = RefCell::new(solver);
        let (unknown, spare) = (chunk.unknown.len(), chunk.unique.drawn());
        Some(Self {
            case,
            declarations,
            focus,
            vouched,
            outline,
            sites: chunk.sites,
            constraints,
            owners,
            paths,
            shares,
            unknown,
            spare,
            solver,
        })
    }

    /// Whether `span` lies in the failing group, and not in a definition that it uses.
    pub fn is_in_focus(&self, span: Span) -> bool {
        self.focus.iter().any(|focus| focus.contains(span))
    }

    /// Whether `span` lies in a definition that a definition with a signature uses without fail.
    pub fn is_vouched_for(&self, span: Span) -> bool {
        self.vouched.iter().any(|vouched| vouched.contains(span))
    }

    /// The errors as the type graph's general heuristics see them.
    pub fn blamed_by_graph(&self) -> Vec<TypeError<Origin>> {
        self.case.budget.spend(Budget::GROUP / 10);
        let mut solver =
            State::new(self.case.environment.classes().clone(), solver_options(self.case.environment));
        graph::blamed(&mut solver, &self.constraints)
    }

    /// The number of error paths that run through the term `id`.
    pub fn share(&self, id: TermId) -> usize {
        self.shares.get(&id).copied().unwrap_or(0)
    }

    /// The terms on each error path that runs through the term `id`, the shortest path first.
    pub fn paths_through(&self, id: TermId) -> impl Iterator<Item = Vec<TermId>> {
        let terms = |path: &ErrorPath| {
            Vec::from_iter(path.constraints.iter().filter_map(|&position| self.owners[position]))
        };
        self.paths.iter().map(terms).filter(move |terms| terms.contains(&id))
    }

    /// Solves any constraints afresh, and lets `read` look at the errors and the solution.
    pub fn solve<'c, T>(
        &self,
        constraints: impl IntoIterator<Item = &'c Constraint, IntoIter: ExactSizeIterator>,
        read: impl FnOnce(Vec<TypeError<Origin>>, &State<Origin>) -> T,
    ) -> T {
        let constraints = constraints.into_iter();
        let mut solver = self.solver.borrow_mut();
        let (count, before) = (constraints.len(), solver.work());
        solver.reset();
        let mut errors = solver.solve(constraints);
        self.case.budget.spend(steps(count + 10, solver.work() - before));
        // Leaving constraints out makes types ambiguous.
        errors.retain(|error| !matches!(error.kind, ErrorKind::Ambiguous { .. }));
        read(errors, &solver)
    }

    /// Solves the problem with `changes` made.
    pub fn solve_with<T>(
        &self,
        changes: &[Change],
        read: impl FnOnce(Vec<TypeError<Origin>>, &State<Origin>) -> T,
    ) -> T {
        let change = |(constraint, &owner)| {
            let apply = |constraint, change| self.apply(change, constraint, owner);
            changes.iter().try_fold(Cow::Borrowed(constraint), apply)
        };
        let constraints: Vec<Cow<'_, Constraint>> =
            self.constraints.iter().zip(&self.owners).filter_map(change).collect();
        let is_granted = |error: &TypeError<Origin>| match &error.kind {
            ErrorKind::NoInstance(unproved) => changes.iter().any(
                |change| matches!(change, Change::Instance(granted) if is_like(granted, &unproved.predicate)),
            ),
            _ => false,
        };
        self.solve(constraints.iter().map(Cow::as_ref), |mut errors, solution| {
            errors.retain(|error| !is_granted(error));
            read(errors, solution)
        })
    }

    /// The number of errors with `changes` made.
    pub fn errors_with(&self, changes: &[Change]) -> usize {
        self.solve_with(changes, |errors, _| errors.len())
    }

    /// The variable that stands for a term's own type once it is cut loose. Its old one is then the type
    /// that its context expects.
    pub fn loose(&self, variable: TyVar) -> TyVar {
        TyVar::new(self.spare + variable.index())
    }

    /// The constraints whose subject is the term.
    pub fn own_constraints(&self, id: TermId) -> impl Iterator<Item = &Constraint> {
        let variable = self.outline[id].variable;
        self.constraints.iter().filter(move |constraint| Some(constraint.info.subject) == variable)
    }

    /// The constraint that says what the context demands of a term, if there is a separate one.
    pub fn demand(&self, id: TermId) -> Option<&Constraint> {
        self.own_constraints(id).find(|constraint| constraint.info.reason.is_demand())
    }

    /// The variable of the term that the signature or annotation with this site is about.
    pub fn signed(&self, site: TyVar) -> Option<TyVar> {
        let is_about = |origin: &Origin| matches!(origin.reason, Reason::Signature(at) | Reason::Annotation(at) if at == site);
        self.constraints.iter().map(|constraint| constraint.info).find(is_about).map(|origin| origin.subject)
    }

    fn apply<'c>(
        &self,
        change: &Change,
        constraint: Cow<'c, Constraint>,
        owner: Option<TermId>,
    ) -> Option<Cow<'c, Constraint>> {
        let origin = constraint.info;
        let is_inside = |id: TermId| {
            let is_demand = Some(origin.subject) == self.outline[id].variable && origin.reason.is_demand();
            owner.is_some_and(|owner| self.outline.holds(id, owner))
                && !is_demand
                && origin.reason != Reason::Generalization
        };
        match *change {
            Change::Hole(id) if is_inside(id) => None,
            Change::Holes(first, last)
                if is_inside(last) || owner.is_some_and(|owner| (first..last).contains(&owner)) =>
            {
                Some(constraint).filter(|_| origin.reason == Reason::Generalization)
            }
            Change::Cut(id) if is_inside(id) => Some(match self.outline[id].variable {
                Some(variable) => renamed(constraint, variable, self.loose(variable)),
                None => constraint,
            }),
            Change::Unsign(site) => match origin.reason {
                Reason::Signature(at) | Reason::Annotation(at) if at == site => None,
                Reason::Declared(at) if at == site => {
                    Some(Cow::Owned(Constraint::equal(origin.subject, self.signed(site)?, origin)))
                }
                Reason::Annotated if owner == self.outline.owner(site) => {
                    Some(Cow::Owned(Constraint::equal(origin.subject, self.signed(site)?, origin)))
                }
                _ => Some(constraint),
            },
            _ => Some(constraint),
        }
    }
}

/// Signatures and patterns come before the terms that they govern, so that each term that disagrees with
/// them fails by itself.
pub(super) fn ordering() -> top_solver::Ordering {
    top_solver::Ordering::ghc()
}

/// What a solution costs: a step for each constraint, unless the types are so large that their nodes take longer.
fn steps(constraints: usize, nodes: u64) -> usize {
    const NODES_PER_STEP: u64 = 10;
    constraints.max((nodes / NODES_PER_STEP) as usize)
}

/// Whether one instance would serve both predicates.
fn is_like(a: &Predicate, b: &Predicate) -> bool {
    a.class == b.class
        && a.arguments()
            .iter()
            .map(Type::head_constructor)
            .eq(b.arguments().iter().map(Type::head_constructor))
}

/// The constraint with the variable `new` in place of `old`.
fn renamed(constraint: Cow<'_, Constraint>, old: TyVar, new: TyVar) -> Cow<'_, Constraint> {
    let rename = |ty: &Type| ty.substitute(&mut |variable| (variable == old).then(|| new.into()));
    let kind = match &constraint.kind {
        ConstraintKind::Equal(left, right) => ConstraintKind::Equal(rename(left), rename(right)),
        ConstraintKind::Instantiate(ty, rho) => ConstraintKind::Instantiate(rename(ty), rho.clone()),
        ConstraintKind::Prove(predicate) => ConstraintKind::Prove(predicate.map(rename)),
        _ => return constraint,
    };
    Cow::Owned(Constraint { kind, info: constraint.info })
}
