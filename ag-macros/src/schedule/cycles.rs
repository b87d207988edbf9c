//! Finds circular dependencies, and shows each as the chain of rules that forms it.

use proc_macro2::Span;
use rustc_hash::FxHashSet;

use super::dependencies::{Dependencies, Path};
use super::graph::{Edge, Graph, threaded};
use crate::diagnostics::{Diagnostics, text};
use crate::model::{AttrId, ChildId, Grammar, NtId, Origin, Production, ValueId};

/// Reports the cycles that make the grammar not absolutely non-circular.
pub(crate) fn check(grammar: &Grammar, dependencies: &Dependencies, diagnostics: &mut Diagnostics) {
    for (position, production) in grammar.productions.iter().enumerate() {
        if let Some(cycle) = dependencies.graph(grammar, position).cycle() {
            report(grammar, dependencies, production, &cycle, diagnostics);
        }
        for child in production.children.iter().filter(|child| !child.shape.is_one()) {
            let nonterminal = &grammar.nonterminals[child.nonterminal];
            let relation = threaded(nonterminal, &dependencies.induced[child.nonterminal.0]);
            let (backward, forward): (Vec<_>, Vec<_>) =
                nonterminal.chains().partition(|&(id, _)| nonterminal.attributes[id].backward);
            let mut pairs = backward.iter().flat_map(|back| forward.iter().map(move |forth| (back, forth)));
            let entangled =
                pairs.find(|(b, f)| relation.contains(&(b.0, f.1)) && relation.contains(&(f.0, b.1)));
            if let Some((back, forth)) = entangled {
                let (back, forth) = (&nonterminal.attributes[back.0], &nonterminal.attributes[forth.0]);
                let message = format!(
                    "circular dependency in the child `{}` of `{}`: `{}` runs backward and `{}` forward, and each needs the other",
                    text(&child.name),
                    grammar.title(production),
                    back.text,
                    forth.text
                );
                diagnostics.error(back.name.span(), message);
            }
        }
    }
}

/// One dependency in a cycle.
struct Link {
    /// The rule, if it is written.
    span: Option<Span>,
    text: String,
}

pub(crate) fn report(
    grammar: &Grammar,
    dependencies: &Dependencies,
    production: &Production,
    cycle: &Path,
    diagnostics: &mut Diagnostics,
) {
    let mut chain = Chain { grammar, dependencies, links: Vec::new(), explained: FxHashSet::default() };
    // Start at a rule of this production, a written one if possible.
    let rule = |edge: Edge| if let Edge::Rule(id) = edge { Some(&production.rules[id]) } else { None };
    let rank = |&at: &usize| {
        rule(cycle[at].1).map_or(2, |rule| usize::from(!matches!(rule.origin, Origin::Written)))
    };
    let mut cycle = cycle.clone();
    let start = (0..cycle.len()).min_by_key(rank).unwrap_or(0);
    let span = rule(cycle[start].1).map_or(grammar.constructor(production).name.span(), |rule| rule.span);
    let subject = &production.values[cycle[start].2].label;
    cycle.rotate_left(start + 1);
    chain.follow(production, &cycle);

    let mut message =
        format!("circular dependency: `{subject}` of `{}` needs itself", grammar.title(production));
    for (number, link) in (1..).zip(&chain.links) {
        message += &format!("\n{number}. {}", link.text);
    }
    if diagnostics.error(span, message) {
        for (number, link) in (1..).zip(&chain.links).skip(1) {
            if let Some(span) = link.span {
                diagnostics.error(span, format!("note: step {number} of the cycle: {}", link.text));
            }
        }
    }
}

struct Chain<'a> {
    grammar: &'a Grammar,
    dependencies: &'a Dependencies,
    links: Vec<Link>,
    explained: FxHashSet<(NtId, AttrId, AttrId)>,
}

impl Chain<'_> {
    /// Adds the links of a path from its end to its start: each needs the next.
    fn follow(&mut self, production: &Production, path: &Path) {
        let title = self.grammar.title(production);
        for &(from, edge, to) in path.iter().rev() {
            let (needed, defined) = (&production.values[from].label, &production.values[to].label);
            match edge {
                Edge::Rule(rule) => {
                    let rule = &production.rules[rule];
                    let written = matches!(rule.origin, Origin::Written);
                    let by = if written { "" } else { ", by a default rule" };
                    let text = format!("in `{title}`, `{defined}` needs `@{needed}`{by}");
                    self.links.push(Link { span: written.then_some(rule.span), text });
                }
                Edge::Below(child, from, to) => self.descend(production, child, from, to),
                Edge::Order(None) => self.say(format!(
                    "the host grammar computes `{needed}` in an earlier visit than the one that brings `@{defined}`"
                )),
                Edge::Order(Some(_)) => {
                    self.say(format!("the host grammar takes `{needed}` before it computes `@{defined}`"));
                }
                Edge::Implied if needed != defined => self.say(format!("in `{title}`, `@{defined}` needs `{needed}`")),
                Edge::Implied => {}
            }
        }
    }

    fn say(&mut self, text: String) {
        self.links.push(Link { span: None, text });
    }

    /// Explains why a child's synthesized attribute needs an inherited one.
    fn descend(&mut self, production: &Production, child: ChildId, from: AttrId, to: AttrId) {
        let child = &production.children[child];
        let (id, name) = (child.nonterminal, text(&child.name));
        let nonterminal = &self.grammar.nonterminals[id];
        // In a sequence the dependency may pass from element to element.
        let mut elements = Graph { successors: vec![Vec::new(); nonterminal.attributes.len()] };
        for &(from, to) in &self.dependencies.induced[id.0] {
            elements.add(ValueId(from.0), ValueId(to.0), Edge::Order(None));
        }
        for (enters, leaves) in nonterminal.chains() {
            elements.add(ValueId(leaves.0), ValueId(enters.0), Edge::Implied);
            elements.add(ValueId(enters.0), ValueId(leaves.0), Edge::Implied);
        }
        for (from, edge, to) in
            elements.path(ValueId(from.0), ValueId(to.0)).unwrap_or_default().into_iter().rev()
        {
            let (needed, defined) =
                (&nonterminal.attributes[from.0].text, &nonterminal.attributes[to.0].text);
            let key = (id, AttrId(from.0), AttrId(to.0));
            match (edge, self.dependencies.witnesses.get(&key)) {
                (Edge::Implied, _) => {
                    self.say(format!("`{needed}` is chained through the elements of `{name}`"))
                }
                (_, Some((position, path))) if self.explained.insert(key) => {
                    self.follow(&self.grammar.productions[*position], path);
                }
                (_, witness) => {
                    let why = if witness.is_some() { "as above" } else { "in the host grammar" };
                    self.say(format!("`@{name}.{defined}` needs `{name}.{needed}`, {why}"));
                }
            }
        }
    }
}
