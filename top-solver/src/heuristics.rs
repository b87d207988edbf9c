//! Choosing which constraint of an inconsistent type graph to blame (thesis ch. 8).

use rustc_hash::FxHashMap;

use crate::constraint::Constraint;
use crate::graph::{ErrorPath, TypeGraph};

/// What heuristics go by.
#[non_exhaustive]
pub struct Evidence<'a, I> {
    /// The graph, without the constraints that were blamed before.
    pub graph: &'a TypeGraph,
    /// The chunk, in which constraints have their positions.
    pub chunk: &'a [&'a Constraint<I>],
    /// The minimal error paths of one conflict: each shares a constraint with another.
    pub paths: &'a [ErrorPath],
}

impl<'a, I> Evidence<'a, I> {
    /// The evidence of these paths.
    pub fn new(graph: &'a TypeGraph, chunk: &'a [&'a Constraint<I>], paths: &'a [ErrorPath]) -> Self {
        Evidence { graph, chunk, paths }
    }

    /// For each constraint on a path, the number of paths that it is on.
    fn shares(&self) -> FxHashMap<usize, usize> {
        let mut shares = FxHashMap::default();
        for &constraint in self.paths.iter().flat_map(|path| &path.constraints) {
            *shares.entry(constraint).or_default() += 1;
        }
        shares
    }

    /// Each constraint on a path as a candidate, in the order of the chunk.
    pub fn candidates(&self) -> Vec<Candidate<I>>
    where
        I: Clone,
    {
        let mut positions: Vec<usize> = self.shares().into_keys().collect();
        positions.sort_unstable();
        positions
            .into_iter()
            .map(|index| Candidate { index, info: self.chunk[index].info.clone(), also: Vec::new() })
            .collect()
    }
}

/// A constraint that may get the blame.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Candidate<I> {
    /// The constraint's position in the chunk.
    pub index: usize,
    /// The information that the error will carry. A heuristic may change it, to add a hint for instance.
    pub info: I,
    /// The positions of other constraints that the same error accounts for.
    pub also: Vec<usize>,
}

/// One stage in narrowing the candidates down to one.
pub trait Heuristic<I> {
    /// A short name.
    fn name(&self) -> &str;

    /// Drops or changes candidates. A stage that drops them all is ignored.
    fn narrow(&self, evidence: &Evidence<'_, I>, candidates: &mut Vec<Candidate<I>>);
}

/// Keeps the candidates with the highest score.
fn keep_best<I, S: Ord>(candidates: &mut Vec<Candidate<I>>, score: impl Fn(&Candidate<I>) -> S) {
    let best = candidates.iter().map(&score).max();
    candidates.retain(|candidate| Some(score(candidate)) == best);
}

/// Keeps the constraints that are on the most error paths (thesis 8.1).
#[derive(Clone, Copy, Debug)]
pub struct ShareInErrorPaths {
    percentage: usize,
}

impl ShareInErrorPaths {
    /// Keeps the constraints whose number of paths is at least this percentage of the highest.
    pub fn at_least(percentage: usize) -> Self {
        ShareInErrorPaths { percentage }
    }
}

impl Default for ShareInErrorPaths {
    fn default() -> Self {
        ShareInErrorPaths::at_least(100)
    }
}

impl<I> Heuristic<I> for ShareInErrorPaths {
    fn name(&self) -> &str {
        "share in error paths"
    }

    fn narrow(&self, evidence: &Evidence<'_, I>, candidates: &mut Vec<Candidate<I>>) {
        let shares = evidence.shares();
        let share = |candidate: &Candidate<I>| shares.get(&candidate.index).copied().unwrap_or(0);
        let highest = candidates.iter().map(share).max().unwrap_or(0);
        candidates.retain(|candidate| share(candidate) * 100 >= highest.saturating_mul(self.percentage));
    }
}

/// Keeps the one candidate that is first to complete an error path (thesis 8.2). On its own it blames what
/// the greedy solver does.
#[derive(Clone, Copy, Debug, Default)]
pub struct ConstraintNumber;

impl<I> Heuristic<I> for ConstraintNumber {
    fn name(&self) -> &str {
        "constraint number"
    }

    fn narrow(&self, evidence: &Evidence<'_, I>, candidates: &mut Vec<Candidate<I>>) {
        let positions: rustc_hash::FxHashSet<usize> =
            candidates.iter().map(|candidate| candidate.index).collect();
        let completing =
            |path: &ErrorPath| path.constraints.iter().copied().rfind(|index| positions.contains(index));
        let first = evidence.paths.iter().filter_map(completing).min();
        candidates.retain(|candidate| Some(candidate.index) == first);
    }
}

/// Keeps the least trusted constraints, by the factor that the function gives (thesis 8.3).
#[derive(Clone, Copy, Debug)]
pub struct Trust<F>(pub F);

impl<I, F: Fn(&I) -> i32> Heuristic<I> for Trust<F> {
    fn name(&self) -> &str {
        "trust factor"
    }

    fn narrow(&self, _: &Evidence<'_, I>, candidates: &mut Vec<Candidate<I>>) {
        keep_best(candidates, |candidate| std::cmp::Reverse(self.0(&candidate.info)));
    }
}

/// A heuristic that recognises one kind of mistake, and competes with others in a [`Voting`].
pub trait Selector<I> {
    /// A short name.
    fn name(&self) -> &str;

    /// If the candidate looks like the mistake: how strongly, and the candidate as it should be reported.
    fn vote(&self, evidence: &Evidence<'_, I>, candidate: &Candidate<I>) -> Option<(i32, Candidate<I>)>;
}

/// Keeps the candidates with the strongest vote of any selector, or all of them if no selector votes.
pub struct Voting<'h, I>(Vec<Box<dyn Selector<I> + 'h>>);

impl<'h, I> Voting<'h, I> {
    /// A voting without selectors.
    pub fn new() -> Self {
        Voting(Vec::new())
    }

    /// Adds a selector. Of equal votes for one candidate, the earlier selector's counts.
    #[must_use]
    pub fn with(mut self, selector: impl Selector<I> + 'h) -> Self {
        self.0.push(Box::new(selector));
        self
    }
}

impl<I> Default for Voting<'_, I> {
    fn default() -> Self {
        Voting::new()
    }
}

impl<I> Heuristic<I> for Voting<'_, I> {
    fn name(&self) -> &str {
        "voting"
    }

    fn narrow(&self, evidence: &Evidence<'_, I>, candidates: &mut Vec<Candidate<I>>) {
        let strongest = |candidate| {
            self.0
                .iter()
                .rev()
                .filter_map(|selector| selector.vote(evidence, candidate))
                .max_by_key(|vote| vote.0)
        };
        let votes: Vec<(i32, Candidate<I>)> = candidates.iter().filter_map(strongest).collect();
        if let Some(best) = votes.iter().map(|vote| vote.0).max() {
            *candidates = votes.into_iter().filter(|vote| vote.0 == best).map(|vote| vote.1).collect();
        }
    }
}
