//! The choices that leave a module's verdict and types alone, and change only what is said about it.

use top_solver::Ordering;

/// How the constraints are solved, and so which place is blamed when they conflict.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// Solves each binding group greedily, and searches one that fails for the most likely mistake.
    #[default]
    Combined,
    /// Blames each constraint that fails when its turn comes, so the ordering decides.
    Greedy,
    /// Blames the constraints that the type graph's general heuristics choose: their share in the error paths,
    /// their trust factor and their number.
    TypeGraph,
}

#[derive(Clone)]
pub(crate) struct Settings {
    pub ordering: Ordering,
    pub strategy: Strategy,
    pub list_constraints: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            ordering: Ordering::hugs().phasing(true),
            strategy: Strategy::default(),
            list_constraints: false,
        }
    }
}

impl std::fmt::Debug for Settings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Settings").field("strategy", &self.strategy).finish_non_exhaustive()
    }
}
