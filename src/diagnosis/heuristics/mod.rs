//! The heuristics (thesis ch. 8 and 9.2): each knows one kind of mistake, and proposes how to mend it.
//!
//! A heuristic need not be right. Its proposals are tried, and those that don't relieve the conflict are
//! dropped. To add one, write a function like the others and list it in [`HEURISTICS`].

mod arguments;
mod deriving;
mod editing;
mod grouping;
mod literals;
mod names;
mod siblings;
mod signatures;
mod statements;
mod tuples;
mod wrapping;

use super::outline::TermId;
use super::proposal::Proposal;
use super::scene::Scene;

/// What a heuristic looks at.
enum Heuristic {
    /// Each term that takes part in the conflict.
    Term(fn(&Scene<'_>, TermId, &mut Vec<Proposal>)),
    /// The conflict as a whole.
    Conflict(fn(&Scene<'_>, &mut Vec<Proposal>)),
}

const HEURISTICS: &[(&str, Heuristic)] = &[
    ("similar-literal", Heuristic::Term(literals::similar_literal)),
    ("similar-negation", Heuristic::Term(literals::similar_negation)),
    ("sibling", Heuristic::Term(siblings::sibling)),
    ("other-name", Heuristic::Term(names::other_name)),
    ("permuted-arguments", Heuristic::Term(arguments::permuted)),
    ("too-few-arguments", Heuristic::Term(arguments::too_few)),
    ("too-many-arguments", Heuristic::Term(arguments::too_many)),
    ("currying", Heuristic::Term(tuples::currying)),
    ("tuple-shape", Heuristic::Term(tuples::shape)),
    ("parentheses", Heuristic::Term(grouping::parentheses)),
    ("missing-operator", Heuristic::Term(grouping::missing_operator)),
    ("brackets", Heuristic::Term(wrapping::brackets)),
    ("wrap", Heuristic::Term(wrapping::wrap)),
    ("unwrap", Heuristic::Term(wrapping::unwrap)),
    ("mapping", Heuristic::Term(wrapping::mapping)),
    ("let-or-bind", Heuristic::Term(statements::let_or_bind)),
    ("signature", Heuristic::Conflict(signatures::signature)),
    ("deriving", Heuristic::Conflict(deriving::deriving)),
];

/// The names of the heuristics.
pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    HEURISTICS.iter().map(|&(name, _)| name)
}

/// The proposals of all the heuristics that are switched on.
pub(super) fn propose(scene: &Scene<'_>) -> Vec<Proposal> {
    let mut proposals = Vec::new();
    let disabled = &scene.problem.case.settings.disabled_heuristics;
    for (name, heuristic) in HEURISTICS.iter().filter(|(name, _)| !disabled.iter().any(|off| off == name)) {
        let start = proposals.len();
        match heuristic {
            Heuristic::Term(propose) => {
                scene.implicated.keys().for_each(|&id| propose(scene, id, &mut proposals))
            }
            Heuristic::Conflict(propose) => propose(scene, &mut proposals),
        }
        proposals[start..].iter_mut().for_each(|proposal| {
            proposal.heuristic = name;
            proposal.cost += super::cost::w(name, 0)
        });
    }
    proposals
}
