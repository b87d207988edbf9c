//! Drawings in Graphviz's language.

use super::account::Figures;
use super::drawing::{Drawing, Link, Node, Shape};
use crate::report::printable;

const ON_PATH: &str = r##", color="#c0262d", penwidth=2"##;

pub(super) fn type_graphs<'a>(figures: impl Iterator<Item = &'a Figures>) -> String {
    document("type graph", "", figures.map(|it| (&it.title, &it.graph)))
}

pub(super) fn constraint_trees<'a>(figures: impl Iterator<Item = &'a Figures>) -> String {
    document("constraint tree", "  rankdir=LR; ordering=out;\n", figures.map(|it| (&it.title, &it.tree)))
}

/// One graph, with a cluster for each drawing.
fn document<'a>(
    name: &str,
    layout: &str,
    drawings: impl Iterator<Item = (&'a String, &'a Drawing)>,
) -> String {
    let mut text = format!("graph {} {{\n{layout}  labelloc=t; labeljust=l;\n", quoted(&[name]));
    text += "  node [fontname=monospace, fontsize=11]; edge [fontsize=10];\n";
    for (cluster, (title, drawing)) in drawings.enumerate() {
        let omitted = (drawing.omitted > 0).then(|| format!("({} more nodes are left out)", drawing.omitted));
        let title: Vec<_> = title.lines().chain(omitted.as_deref()).collect();
        text += &format!("  subgraph cluster_{cluster} {{\n    label={};\n", quoted(&title));
        for (number, node) in drawing.nodes.iter().enumerate() {
            text += &format!("    n{cluster}_{number} [{}];\n", node_attributes(node));
        }
        for link @ Link { ends: [from, to], .. } in &drawing.links {
            text += &format!("    n{cluster}_{from} -- n{cluster}_{to} [{}];\n", link_attributes(link));
        }
        text += "  }\n";
    }
    text + "}\n"
}

fn node_attributes(node: &Node) -> String {
    let lines: Vec<_> =
        [&node.label[..]].into_iter().chain(node.term.as_ref().map(|(it, _)| &it[..])).collect();
    let shape = match node.shape {
        Shape::Variable => "shape=box, style=rounded",
        Shape::Type => "shape=box",
        Shape::Branch => "shape=ellipse",
    };
    format!("label={}, {shape}{}", quoted(&lines), if node.is_on_path { ON_PATH } else { "" })
}

fn link_attributes(link: &Link) -> String {
    let steps: String = link.steps.iter().map(|step| format!("({step}) ")).collect();
    let style = match &link.label[..] {
        "" => "style=dashed, dir=forward".to_owned(),
        label => format!("label={}", quoted(&[&(steps + label)])),
    };
    style + if link.is_on_path { ON_PATH } else { "" }
}

/// Lines of any text as a string. Graphviz reads escapes and HTML entities in one, so both are disarmed.
fn quoted(lines: &[&str]) -> String {
    let escape =
        |line: &&str| printable(line).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
    format!("\"{}\"", Vec::from_iter(lines.iter().map(escape)).join("\\n"))
}
