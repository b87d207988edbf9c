//! Textbook algorithms that share no code with the macro.

use std::collections::{HashMap, HashSet};

use super::random::{Attr, Grammar, Node, Place, Rule, Shape, mix};

/// A nonterminal, or the cons list of one.
type Symbol = (usize, bool);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Vertex {
    /// Position 0 is the left-hand side.
    Inherited(usize, Attr),
    Synthesized(usize, Attr),
    Local(usize),
}

/// The symbols of a production, the left-hand side first, and the edges of its rules.
type Plain = (Vec<Symbol>, Vec<(Vertex, Vertex)>);

/// The grammar with `Nil` and `Cons` productions for its lists and optional children.
fn desugar(grammar: &Grammar) -> Vec<Plain> {
    use Vertex::{Inherited, Local, Synthesized};
    let mut plain = Vec::new();
    for (id, nonterminal) in grammar.nonterminals.iter().enumerate() {
        for production in &nonterminal.productions {
            let children = production.children.iter().map(|&(id, shape)| (id, shape != Shape::One));
            let vertex = |place, is_target| match (place, is_target) {
                (Place::Lhs(attr), true) => Synthesized(0, attr),
                (Place::Lhs(attr), false) => Inherited(0, attr),
                (Place::Child(k, attr), true) => Inherited(k + 1, attr),
                (Place::Child(k, attr), false) => Synthesized(k + 1, attr),
                (Place::Local(k), _) => Local(k),
            };
            let edges = production
                .rules
                .iter()
                .flat_map(|rule| rule.sources.iter().map(|&source| (source, rule.target)));
            let edges = edges.map(|(source, target)| (vertex(source, false), vertex(target, true)));
            plain.push(([(id, false)].into_iter().chain(children).collect(), edges.collect()));
        }
        let (mut nil, mut cons) = (Vec::new(), Vec::new());
        for &attr in &nonterminal.inherited {
            if let Attr::Chained(k) = attr {
                let (first, second) = if grammar.backward[k] { (2, 1) } else { (1, 2) };
                nil.push((Inherited(0, attr), Synthesized(0, attr)));
                cons.push((Inherited(0, attr), Inherited(first, attr)));
                cons.push((Synthesized(first, attr), Inherited(second, attr)));
                cons.push((Synthesized(second, attr), Synthesized(0, attr)));
            } else {
                cons.extend([1, 2].map(|child| (Inherited(0, attr), Inherited(child, attr))));
            }
        }
        for &attr in nonterminal.synthesized.iter().filter(|attr| matches!(attr, Attr::Plain(_))) {
            cons.extend([1, 2].map(|child| (Synthesized(child, attr), Synthesized(0, attr))));
        }
        if elements(grammar).any(|element| element == id) {
            plain.extend([(vec![(id, true)], nil), (vec![(id, true), (id, false), (id, true)], cons)]);
        }
    }
    plain
}

/// The nonterminals that are elements of a list or an optional child.
fn elements(grammar: &Grammar) -> impl Iterator<Item = usize> {
    let children = grammar.nonterminals.iter().flat_map(|nt| &nt.productions).flat_map(|p| &p.children);
    children.filter(|child| child.1 != Shape::One).map(|child| child.0)
}

fn closure(mut edges: HashSet<(Vertex, Vertex)>) -> HashSet<(Vertex, Vertex)> {
    for middle in edges.iter().map(|edge| edge.0).collect::<HashSet<_>>() {
        let into: Vec<_> = edges.iter().filter(|edge| edge.1 == middle).map(|edge| edge.0).collect();
        let out: Vec<_> = edges.iter().filter(|edge| edge.0 == middle).map(|edge| edge.1).collect();
        edges.extend(into.iter().flat_map(|&from| out.iter().map(move |&to| (from, to))));
    }
    edges
}

/// Kennedy and Warren's test.
pub fn is_absolutely_non_circular(grammar: &Grammar) -> bool {
    let productions = desugar(grammar);
    let mut induced: HashSet<(Symbol, Attr, Attr)> = HashSet::new();
    loop {
        let known = induced.len();
        for (symbols, rules) in &productions {
            let mut edges: HashSet<_> = rules.iter().copied().collect();
            for (k, symbol) in symbols.iter().enumerate().skip(1) {
                let below = induced.iter().filter(|entry| entry.0 == *symbol);
                edges.extend(
                    below.map(|entry| (Vertex::Inherited(k, entry.1), Vertex::Synthesized(k, entry.2))),
                );
            }
            for edge in closure(edges) {
                match edge {
                    (from, to) if from == to => return false,
                    (Vertex::Inherited(0, from), Vertex::Synthesized(0, to)) => {
                        _ = induced.insert((symbols[0], from, to))
                    }
                    _ => {}
                }
            }
        }
        if induced.len() == known {
            return true;
        }
    }
}

/// The way from the root to a node: at each step a child, and an element of it.
type Address = Vec<(usize, usize)>;

/// Computes each attribute when it is asked for, and remembers it.
pub struct OnDemand<'a> {
    grammar: &'a Grammar,
    root: &'a Node,
    known: HashMap<(Address, Place, usize), u64>,
}

/// What the root is given.
pub fn given(attr: Attr) -> u64 {
    match attr {
        Attr::Plain(k) => 10 + k as u64,
        Attr::Chained(k) => 20 + k as u64,
    }
}

impl<'a> OnDemand<'a> {
    pub fn new(grammar: &'a Grammar, root: &'a Node) -> Self {
        OnDemand { grammar, root, known: HashMap::new() }
    }

    fn node(&self, at: &[(usize, usize)]) -> &'a Node {
        at.iter().fold(self.root, |node, &(child, element)| &node.children[child][element])
    }

    fn rule(&self, at: &[(usize, usize)], target: Place) -> &'a Rule {
        let node = self.node(at);
        let production = &self.grammar.nonterminals[node.nonterminal].productions[node.production];
        production.rules.iter().find(|rule| rule.target == target).unwrap()
    }

    /// The value of the rule for `target` in the node at `at`.
    pub fn defined(&mut self, at: &[(usize, usize)], target: Place, element: usize) -> u64 {
        let (key, rule) = ((at.to_vec(), target, element), self.rule(at, target));
        if !self.known.contains_key(&key) {
            let values: Vec<_> = rule.sources.iter().map(|&source| self.read(at, source)).collect();
            self.known.insert(
                key.clone(),
                mix(rule.salt + if rule.by_element { element as u64 } else { 0 }, values),
            );
        }
        self.known[&key]
    }

    fn of_element(&mut self, at: &[(usize, usize)], child: usize, element: usize, attr: Attr) -> u64 {
        self.defined(&[at, &[(child, element)]].concat(), Place::Lhs(attr), 0)
    }

    /// The chain after it has passed `passed` elements of a child.
    fn chain(&mut self, at: &[(usize, usize)], child: usize, k: usize, passed: usize) -> u64 {
        let length = self.node(at).children[child].len();
        match passed {
            0 => self.defined(at, Place::Child(child, Attr::Chained(k)), 0),
            _ if self.grammar.backward[k] => self.of_element(at, child, length - passed, Attr::Chained(k)),
            _ => self.of_element(at, child, passed - 1, Attr::Chained(k)),
        }
    }

    fn read(&mut self, at: &[(usize, usize)], source: Place) -> u64 {
        match (source, at) {
            (Place::Local(_), _) => self.defined(at, source, 0),
            (Place::Lhs(attr), []) => given(attr),
            (Place::Lhs(Attr::Chained(k)), &[ref parent @ .., (child, element)]) => {
                let later = self.node(parent).children[child].len() - 1 - element;
                self.chain(parent, child, k, if self.grammar.backward[k] { later } else { element })
            }
            (Place::Lhs(attr), &[ref parent @ .., (child, element)]) => {
                self.defined(parent, Place::Child(child, attr), element)
            }
            (Place::Child(child, Attr::Chained(k)), _) => {
                self.chain(at, child, k, self.node(at).children[child].len())
            }
            (Place::Child(child, attr), _) => {
                let node = self.node(at);
                let shape = self.grammar.nonterminals[node.nonterminal].productions[node.production].children
                    [child]
                    .1;
                let values =
                    (0..node.children[child].len()).map(|element| self.of_element(at, child, element, attr));
                if shape == Shape::One || attr == Attr::Plain(0) {
                    values.fold(0, u64::wrapping_add)
                } else {
                    mix(0, values)
                }
            }
        }
    }
}
