//! The dependencies that productions induce on nonterminals.

use rustc_hash::FxHashMap;

use super::graph::{Edge, Graph, Relation};
use crate::model::{AttrId, Direction, Grammar, NtId, ValueId};

pub(crate) type Path = Vec<(ValueId, Edge, ValueId)>;

pub(crate) struct Dependencies {
    /// For each nonterminal, which synthesized attribute may need which inherited one: Knuth's IO graph.
    pub induced: Vec<Relation>,
    /// For each induced pair, the production that first showed it, and how.
    pub witnesses: FxHashMap<(NtId, AttrId, AttrId), (usize, Path)>,
    /// For each production, what its own rules give.
    direct: Vec<Graph>,
}

impl Dependencies {
    /// Takes `induced` as it is: for an extension, which must live with its host's.
    pub fn given(grammar: &Grammar, induced: Vec<Relation>) -> Dependencies {
        let direct =
            grammar.productions.iter().map(|production| Graph::of_rules(grammar, production)).collect();
        Dependencies { induced, witnesses: FxHashMap::default(), direct }
    }

    pub fn new(grammar: &Grammar) -> Dependencies {
        let mut all = Dependencies::given(grammar, vec![Relation::new(); grammar.nonterminals.len()]);
        until_stable(grammar, |position| {
            let (id, graph) = (grammar.productions[position].nonterminal, all.graph(grammar, position));
            let mut changed = Vec::new();
            for (from, to) in graph.project(&grammar.nonterminals[id], ValueId(0), Direction::Inherited) {
                if all.induced[id.0].insert((from, to)) {
                    let path = graph.path(ValueId(from.0), ValueId(to.0)).unwrap_or_default();
                    all.witnesses.insert((id, from, to), (position, path));
                    changed.push(id);
                }
            }
            changed
        });
        all
    }

    /// A production's dependencies, with those induced on its children.
    pub fn graph(&self, grammar: &Grammar, position: usize) -> Graph {
        self.direct[position].clone().pasted(grammar, &grammar.productions[position], &self.induced)
    }

    /// For each nonterminal, the dependencies of all its trees and all its contexts together, as in Kastens's
    /// ordered grammars. Where they have no cycle, one protocol is likely to serve everywhere.
    pub fn in_all_contexts(&self, grammar: &Grammar) -> Vec<Relation> {
        let mut relations = self.induced.clone();
        until_stable(grammar, |position| {
            let production = &grammar.productions[position];
            let mut graph = self.direct[position].clone().pasted(grammar, production, &relations);
            for &(from, to) in &relations[production.nonterminal.0] {
                graph.add(production.lhs(from), production.lhs(to), Edge::Order(None));
            }
            let children =
                production.children.iter().map(|c| (c.nonterminal, c.first, Direction::Synthesized));
            let mut changed = Vec::new();
            for (id, first, from) in
                children.chain([(production.nonterminal, ValueId(0), Direction::Inherited)])
            {
                let known = relations[id.0].len();
                relations[id.0].extend(graph.project(&grammar.nonterminals[id], first, from));
                changed.extend((relations[id.0].len() > known).then_some(id));
            }
            changed
        });
        relations
    }
}

/// Runs `step` on each production, and again on those that touch a nonterminal that it says has changed.
fn until_stable(grammar: &Grammar, mut step: impl FnMut(usize) -> Vec<NtId>) {
    let mut stale = vec![true; grammar.productions.len()];
    while stale.contains(&true) {
        for position in 0..stale.len() {
            if !std::mem::take(&mut stale[position]) {
                continue;
            }
            let mut changed = step(position);
            changed.dedup();
            for id in changed {
                for (stale, production) in stale.iter_mut().zip(&grammar.productions) {
                    *stale |= production.nonterminal == id
                        || production.children.iter().any(|c| c.nonterminal == id);
                }
            }
        }
    }
}
