//! The heuristics: each knows one kind of mistake, and proposes how to mend it.

use super::proposal::Proposal;
use super::scene::Scene;

pub(super) fn propose(_scene: &Scene<'_>) -> Vec<Proposal> {
    Vec::new()
}
