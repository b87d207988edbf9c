//! Partitions a nonterminal's attributes into visits.

use super::graph::Relation;
use crate::model::{AttrId, Direction, Nonterminal};

/// What a parent gives in one visit, and what it gets back.
#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Visit {
    pub inherited: Vec<AttrId>,
    pub synthesized: Vec<AttrId>,
}

/// The fewest visits that respect `relation`, with each attribute as late as possible, so that little is kept
/// between visits. None if the relation has a cycle.
///
/// For a sequence, each visit is one loop over the elements. So both halves of a chained attribute share a
/// visit, and the chains of one visit run the same way.
pub(crate) fn partition(
    nonterminal: &Nonterminal,
    relation: &Relation,
    is_sequence: bool,
) -> Option<Vec<Visit>> {
    let attributes = &nonterminal.attributes;
    let chains: Vec<_> = nonterminal.chains().filter(|_| is_sequence).collect();
    let runs = |backward| chains.iter().any(|&(id, _)| attributes[id].backward == backward);
    let alternate = runs(true) && runs(false);
    // How many visits come after each attribute's.
    let mut later = vec![0; attributes.len()];
    loop {
        let before = later.clone();
        for &(from, to) in relation {
            let gap = usize::from(attributes[from].direction == Direction::Synthesized);
            later[from.0] = later[from.0].max(later[to.0] + gap);
        }
        for &(enters, leaves) in &chains {
            let level = later[enters.0].max(later[leaves.0]);
            let level = level + usize::from(alternate && (level % 2 == 1) != attributes[enters].backward);
            (later[enters.0], later[leaves.0]) = (level, level);
        }
        if later == before {
            break;
        }
        if later.iter().any(|&level| level > 2 * attributes.len()) {
            return None;
        }
    }
    let mut levels = later.clone();
    levels.sort_by(|a, b| b.cmp(a));
    levels.dedup();
    let at = |level, direction| nonterminal.directed(direction).filter(|id| later[id.0] == level).collect();
    let visit = |level| Visit {
        inherited: at(level, Direction::Inherited),
        synthesized: at(level, Direction::Synthesized),
    };
    Some(if levels.is_empty() { vec![Visit::default()] } else { levels.into_iter().map(visit).collect() })
}

/// The visit that an attribute is in.
pub(crate) fn position(visits: &[Visit], attribute: AttrId) -> usize {
    let has = |visit: &Visit| visit.inherited.contains(&attribute) || visit.synthesized.contains(&attribute);
    visits.iter().position(has).unwrap_or(0)
}

/// Whether a parent can follow `visits`, given which inherited attributes it computes from synthesized ones.
pub(crate) fn fits(
    nonterminal: &Nonterminal,
    visits: &[Visit],
    feedback: &Relation,
    is_sequence: bool,
) -> bool {
    let is_one_loop = |visit: &Visit| {
        let chains = || nonterminal.chains().filter(|(enters, _)| visit.inherited.contains(enters));
        let runs = |backward| chains().any(|(id, _)| nonterminal.attributes[id].backward == backward);
        chains().all(|(_, leaves)| visit.synthesized.contains(&leaves)) && !(runs(true) && runs(false))
    };
    feedback.iter().all(|&(from, to)| position(visits, from) < position(visits, to))
        && (!is_sequence || visits.iter().all(is_one_loop))
}
