//! A production's dependencies in Graphviz's DOT language.

use std::collections::BTreeSet;

use crate::diagnostics::text;
use crate::model::{Direction, Grammar, Origin, ValueId, ValueKind};
use crate::schedule::dependencies::Dependencies;
use crate::schedule::graph::Edge;

/// Each node is a row of its attributes, inherited to the left of its name and synthesized to the right. A
/// written rule is a solid arrow, a default rule a grey one, and a dependency inside a child is dashed.
///
/// All text in it is Rust identifiers, which need no escaping between quotes.
pub(crate) fn production(grammar: &Grammar, dependencies: &Dependencies, position: usize) -> String {
    let production = &grammar.productions[position];
    let title = grammar.title(production);
    let mut lines = vec![format!("digraph \"{title}\" {{"), "  node [shape=box, height=0.3];".to_owned()];
    let children =
        production.children.iter().map(|child| (text(&child.name), child.nonterminal, child.first));
    for (name, id, first) in [(title, production.nonterminal, ValueId(0))].into_iter().chain(children) {
        let nonterminal = &grammar.nonterminals[id];
        let side = |direction| {
            nonterminal.directed(direction).map(|a| (first.0 + a.0, &nonterminal.attributes[a].text))
        };
        for (value, label) in side(Direction::Inherited).chain(side(Direction::Synthesized)) {
            lines.push(format!("  v{value} [label=\"{label}\"];"));
        }
        let row = |direction| side(direction).map(|(value, _)| format!("v{value}"));
        let row: Vec<_> = row(Direction::Inherited)
            .chain([format!("\"{name}\"")])
            .chain(row(Direction::Synthesized))
            .collect();
        lines.push(format!("  \"{name}\" [shape=ellipse, style=filled];"));
        lines.push(format!("  {{ rank=same; {} [style=invis]; }}", row.join(" -> ")));
        if first != ValueId(0) {
            let parent = grammar.title(production);
            lines.push(format!("  \"{parent}\" -> \"{name}\" [arrowhead=none, style=dotted, minlen=3];"));
        }
    }
    // What a list gives for each element is drawn as the attribute itself.
    let vertex = |value: ValueId| match production.values[value].kind {
        ValueKind::Each(child, attribute) => production.children[child].value(attribute).0,
        _ => value.0,
    };
    for (id, value) in production.values.iter().enumerate() {
        if matches!(value.kind, ValueKind::Local | ValueKind::Intermediate | ValueKind::Tree(_)) {
            lines.push(format!("  v{id} [label=\"{}\", style=rounded];", value.label));
        }
    }
    let mut arrows = BTreeSet::new();
    for (from, successors) in dependencies.graph(grammar, position).successors.iter().enumerate() {
        for &(to, edge) in successors.iter().filter(|(to, _)| vertex(*to) != vertex(ValueId(from))) {
            let style = match edge {
                Edge::Rule(rule) if matches!(production.rules[rule].origin, Origin::Written) => "color=black",
                Edge::Rule(_) => "color=grey60",
                _ => "style=dashed",
            };
            arrows.insert((vertex(ValueId(from)), vertex(to), style));
        }
    }
    lines.extend(
        arrows.iter().map(|(from, to, style)| format!("  v{from} -> v{to} [{style}, constraint=false];")),
    );
    lines.join("\n") + "\n}\n"
}
