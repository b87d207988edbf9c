//! Dependencies between the values of a production, and between the attributes of a nonterminal.

use std::collections::{BTreeSet, VecDeque};

use crate::model::{
    AttrId, ChildId, Direction, Grammar, Nonterminal, Production, RuleId, Tree, ValueId, ValueKind,
};

/// Pairs of attributes of one nonterminal: the second needs the first.
pub(crate) type Relation = BTreeSet<(AttrId, AttrId)>;

/// Why one value needs another.
#[derive(Clone, Copy)]
pub(crate) enum Edge {
    Rule(RuleId),
    /// Some tree below the child computes the one attribute from the other.
    Below(ChildId, AttrId, AttrId),
    /// Both come from one visit to a child, or the one is the tree that the other decorates.
    Implied,
    /// The order of the visits to the node, or to a child.
    Order(Option<ChildId>),
}

#[derive(Clone)]
pub(crate) struct Graph {
    /// For each value, those that need it.
    pub successors: Vec<Vec<(ValueId, Edge)>>,
}

impl Graph {
    /// The dependencies that the production's own rules give.
    pub fn of_rules(grammar: &Grammar, production: &Production) -> Graph {
        let mut graph = Graph { successors: vec![Vec::new(); production.values.len()] };
        for id in production.rule_ids() {
            let rule = &production.rules[id];
            for (used, _) in rule.used() {
                rule.defined().for_each(|defined| graph.add(used, defined, Edge::Rule(id)));
            }
        }
        for (id, value) in production.values.iter().enumerate() {
            if let ValueKind::Each(child, attribute) = value.kind {
                graph.add(production.children[child].value(attribute), ValueId(id), Edge::Implied);
            }
        }
        for child in &production.children {
            let Tree::Built(tree) = child.tree else { continue };
            for attribute in grammar.nonterminals[child.nonterminal].directed(Direction::Synthesized) {
                graph.add(tree, child.value(attribute), Edge::Implied);
            }
        }
        graph
    }

    /// The rules' dependencies, and below each child those that `relations` gives for its nonterminal.
    pub fn pasted(mut self, grammar: &Grammar, production: &Production, relations: &[Relation]) -> Graph {
        for id in production.child_ids() {
            let child = &production.children[id];
            let relation = &relations[child.nonterminal.0];
            let sequence =
                (!child.shape.is_one()).then(|| threaded(&grammar.nonterminals[child.nonterminal], relation));
            for &(from, to) in sequence.as_ref().unwrap_or(relation) {
                self.add(child.value(from), child.value(to), Edge::Below(id, from, to));
            }
        }
        self
    }

    pub fn add(&mut self, from: ValueId, to: ValueId, edge: Edge) {
        self.successors[from.0].push((to, edge));
    }

    /// For each value that needs `start`, directly or not, the last step of a shortest path to it.
    fn search(&self, start: ValueId) -> Vec<Option<(ValueId, Edge)>> {
        let mut reached = vec![None; self.successors.len()];
        let mut pending = VecDeque::from([start]);
        while let Some(from) = pending.pop_front() {
            for &(to, edge) in &self.successors[from.0] {
                if reached[to.0].is_none() {
                    reached[to.0] = Some((from, edge));
                    pending.push_back(to);
                }
            }
        }
        reached
    }

    /// The dependencies among the attributes that start at `first`, from those of one direction to the other's.
    pub fn project(&self, nonterminal: &Nonterminal, first: ValueId, from: Direction) -> Relation {
        let targets: Vec<_> = nonterminal.directed(from.opposite()).collect();
        let mut relation = Relation::new();
        for source in nonterminal.directed(from) {
            let reached = self.search(ValueId(first.0 + source.0));
            relation
                .extend(targets.iter().filter(|t| reached[first.0 + t.0].is_some()).map(|&t| (source, t)));
        }
        relation
    }

    /// A shortest path of at least one edge: each edge with the value that it leaves and the one that it enters.
    pub fn path(&self, start: ValueId, end: ValueId) -> Option<Vec<(ValueId, Edge, ValueId)>> {
        let reached = self.search(start);
        let (mut path, mut to) = (Vec::new(), end);
        loop {
            let (from, edge) = reached[to.0]?;
            path.push((from, edge, to));
            if from == start {
                path.reverse();
                return Some(path);
            }
            to = from;
        }
    }

    /// A shortest cycle, if there is one.
    pub fn cycle(&self) -> Option<Vec<(ValueId, Edge, ValueId)>> {
        let mut waiting = vec![0usize; self.successors.len()];
        self.successors.iter().flatten().for_each(|(to, _)| waiting[to.0] += 1);
        let mut ready: Vec<_> = (0..waiting.len()).filter(|&value| waiting[value] == 0).collect();
        while let Some(value) = ready.pop() {
            for (to, _) in &self.successors[value] {
                waiting[to.0] -= 1;
                ready.extend((waiting[to.0] == 0).then_some(to.0));
            }
        }
        let stuck = (0..waiting.len()).filter(|&value| waiting[value] > 0).map(ValueId);
        stuck.filter_map(|value| self.path(value, value)).min_by_key(Vec::len)
    }
}

/// The dependencies of a sequence of nodes, given those of one. A chained attribute that leaves one element
/// enters the next, and passes straight through an empty sequence.
pub(crate) fn threaded(nonterminal: &Nonterminal, element: &Relation) -> Relation {
    let mut relation = element.clone();
    relation.extend(nonterminal.chains());
    for (enters, leaves) in nonterminal.chains() {
        let sources: Vec<_> = relation.iter().filter(|pair| pair.1 == leaves).map(|pair| pair.0).collect();
        let targets: Vec<_> = relation.iter().filter(|pair| pair.0 == enters).map(|pair| pair.1).collect();
        relation
            .extend(sources.iter().flat_map(|&source| targets.iter().map(move |&target| (source, target))));
    }
    relation
}
