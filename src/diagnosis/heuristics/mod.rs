//! The heuristics (thesis ch. 8 and 9.2): each knows one kind of mistake, and proposes how to mend it.
//!
//! A heuristic need not be right. Its proposals are tried, and those that don't relieve the conflict are
//! dropped. To add one, write a function like the others and list it in [`HEURISTICS`].

mod arguments;
mod custom;
mod deriving;
mod editing;
mod grouping;
mod literals;
mod names;
mod patterns;
mod repairs;
mod siblings;
mod signatures;
mod statements;
mod tuples;
mod wrapping;

use super::outline::TermId;
use super::proposal::Proposal;
use super::scene::Scene;

/// What a heuristic looks at.
enum Unit {
    /// Each term that takes part in the conflict.
    Term(fn(&Scene<'_>, TermId, &mut Vec<Proposal>)),
    /// The conflict as a whole.
    Conflict(fn(&Scene<'_>, &mut Vec<Proposal>)),
}

const HEURISTICS: &[(&str, Unit)] = &[
    ("similar-literal", Unit::Term(literals::similar_literal)),
    ("similar-negation", Unit::Term(literals::similar_negation)),
    ("sibling", Unit::Term(siblings::sibling)),
    ("repair", Unit::Conflict(repairs::repairs)),
    ("other-name", Unit::Term(names::other_name)),
    ("permuted-arguments", Unit::Term(arguments::permuted)),
    ("too-few-arguments", Unit::Term(arguments::too_few)),
    ("too-many-arguments", Unit::Term(arguments::too_many)),
    ("currying", Unit::Term(tuples::currying)),
    ("tuple-shape", Unit::Term(tuples::shape)),
    ("parentheses", Unit::Term(grouping::parentheses)),
    ("missing-operator", Unit::Term(grouping::missing_operator)),
    ("brackets", Unit::Term(wrapping::brackets)),
    ("wrap", Unit::Term(wrapping::wrap)),
    ("unwrap", Unit::Term(wrapping::unwrap)),
    ("mapping", Unit::Term(wrapping::mapping)),
    ("missing-pattern", Unit::Term(patterns::missing_pattern)),
    ("bracketed-cons", Unit::Conflict(patterns::bracketed_cons)),
    ("let-or-bind", Unit::Term(statements::let_or_bind)),
    ("signature", Unit::Conflict(signatures::signature)),
    ("deriving", Unit::Conflict(deriving::deriving)),
];

/// The names of the heuristics.
pub(crate) fn names() -> impl Iterator<Item = &'static str> {
    HEURISTICS.iter().map(|&(name, _)| name)
}

/// The proposals of all the heuristics that are switched on.
pub(super) fn propose(scene: &Scene<'_>) -> Vec<Proposal> {
    let mut proposals = Vec::new();
    let disabled = &scene.problem.case.heuristics.disabled;
    for (name, heuristic) in HEURISTICS.iter().filter(|(name, _)| !disabled.iter().any(|off| off == name)) {
        let start = proposals.len();
        match heuristic {
            Unit::Term(propose) => scene.implicated.keys().for_each(|&id| propose(scene, id, &mut proposals)),
            Unit::Conflict(propose) => propose(scene, &mut proposals),
        }
        proposals[start..].iter_mut().for_each(|proposal| proposal.heuristic = name);
    }
    custom::custom(scene, &mut proposals);
    proposals
}
