//! The type graph solver (thesis 7.2.2 and ch. 8).

use rustc_hash::FxHashSet;

use super::blame;
use super::compose::Solver;
use crate::constraint::Constraint;
use crate::error::{ErrorKind, TypeError};
use crate::graph::{ErrorPath, TypeGraph};
use crate::heuristics::{Candidate, ConstraintNumber, Evidence, Heuristic, ShareInErrorPaths};
use crate::state::State;

/// Removes constraints from a chunk's [`TypeGraph`] until it is consistent, with heuristics choosing which,
/// and reports an error for each.
///
/// Errors without a path (ambiguity, for one), and all that remain when the work reaches its bound, are
/// reported as the greedy solver does. Put it behind [`Switch::on_error`](crate::Switch::on_error), so that a
/// chunk without errors costs no graph.
pub struct GraphSolver<'h, I> {
    heuristics: Vec<Box<dyn Heuristic<I> + 'h>>,
    steps: u32,
}

/// What a round costs for each vertex of its graph, in steps.
const VERTEX_STEPS: u32 = 4;
/// The most rounds, each of which blames one constraint.
const MOST_ROUNDS: usize = 32;

impl<'h, I> GraphSolver<'h, I> {
    /// A solver without heuristics. [`ConstraintNumber`] always breaks the last ties.
    pub fn new() -> Self {
        GraphSolver { heuristics: Vec::new(), steps: TypeGraph::DEFAULT_STEPS }
    }

    /// Adds a heuristic, which sees the candidates that the earlier ones leave.
    #[must_use]
    pub fn with(mut self, heuristic: impl Heuristic<I> + 'h) -> Self {
        self.heuristics.push(Box::new(heuristic));
        self
    }

    /// Sets the bound on the steps of each search for paths, and on the sizes of a chunk's graphs together.
    #[must_use]
    pub fn steps(self, steps: u32) -> Self {
        GraphSolver { steps, ..self }
    }

    /// The candidate that the heuristics choose.
    pub fn select(&self, evidence: &Evidence<'_, I>) -> Option<Candidate<I>>
    where
        I: Clone,
    {
        let mut candidates = evidence.candidates();
        let last: &dyn Heuristic<I> = &ConstraintNumber;
        for heuristic in self.heuristics.iter().map(|heuristic| &**heuristic).chain([last]) {
            let mut narrowed = candidates.clone();
            heuristic.narrow(evidence, &mut narrowed);
            if !narrowed.is_empty() {
                candidates = narrowed;
            }
        }
        candidates.into_iter().next()
    }
}

impl<I> Default for GraphSolver<'_, I> {
    /// A solver with the heuristic [`ShareInErrorPaths`].
    fn default() -> Self {
        GraphSolver::new().with(ShareInErrorPaths::default())
    }
}

impl<I: Clone> Solver<I> for GraphSolver<'_, I> {
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>> {
        let (mut removed, mut errors, mut budget) = (FxHashSet::default(), Vec::new(), self.steps);
        let remaining = |removed: &FxHashSet<usize>| -> Vec<_> {
            chunk.iter().copied().enumerate().filter(|(position, _)| !removed.contains(position)).collect()
        };
        // Removing a constraint changes the schemes after it, so each round needs a new graph.
        while errors.len() < MOST_ROUNDS && chunk.len() as u64 * u64::from(VERTEX_STEPS) <= u64::from(budget)
        {
            let (graph, greedy) = TypeGraph::with_errors(state, remaining(&removed));
            let limited = greedy.iter().any(|error| matches!(error.kind, ErrorKind::Limit(_)));
            let Some(graph) = graph.ok().filter(|_| !greedy.is_empty() && !limited) else { break };
            let Some(left) = budget.checked_sub((graph.vertices().len() as u32).saturating_mul(VERTEX_STEPS))
            else {
                break;
            };
            let Some(found) = graph.error_paths(self.steps) else { break };
            budget = left.saturating_sub(if found.exhaustive { 0 } else { self.steps / 4 });
            let paths = first_conflict(found.minimal());
            let evidence = Evidence::new(&graph, chunk, &paths);
            let Some(candidate) = self.select(&evidence) else { break };
            removed.extend(candidate.also.iter().chain([&candidate.index]));
            errors.extend(blame::explain(state, &evidence, candidate, greedy));
        }
        let mut rest = state.solve_numbered(remaining(&removed));
        if !removed.is_empty() {
            // A removed constraint may be the one that determined the variable.
            rest.retain(|error| !matches!(error.kind, ErrorKind::Ambiguous { .. }));
            state.note_failure();
        }
        errors.extend(rest);
        errors.sort_by_key(|error| error.index);
        errors
    }
}

/// The path that is complete first, and those that are linked to it by shared constraints.
fn first_conflict(mut rest: Vec<ErrorPath>) -> Vec<ErrorPath> {
    let first = rest.iter().filter_map(|path| path.constraints.last()).min();
    let (mut involved, mut paths): (FxHashSet<usize>, _) = (first.copied().into_iter().collect(), Vec::new());
    loop {
        let linked: Vec<_> =
            rest.extract_if(.., |path| path.constraints.iter().any(|c| involved.contains(c))).collect();
        if linked.is_empty() {
            return paths;
        }
        involved.extend(linked.iter().flat_map(|path| &path.constraints));
        paths.extend(linked);
    }
}
