//! Lays out a type graph and draws it.
//!
//! The error path runs down the first column. The nodes near it hang to its right as trees, and a link that
//! skips a part of the column bows out to the left.

use std::collections::VecDeque;

use super::drawing::{Drawing, Link, Node, Shape};
use super::prose::{escape, shorten};
use crate::report::width;

/// How many nodes are drawn in the first column, how many beside it, and how far away those may be.
const MOST_IN_COLUMN: usize = 120;
const MOST_BESIDE: usize = 28;
const FARTHEST: usize = 3;

/// The path may turn back over this many nodes, which then stand beside the column.
const LONGEST_DETOUR: usize = 2;

const MOST_LABEL: usize = 44;

// In pixels. The first depends on the size of the font in page.css.
const LETTER: f32 = 7.3;
const HEIGHT: f32 = 26.0;
const ROW: f32 = 34.0;
const BETWEEN_TREES: f32 = 26.0;
const BETWEEN_COLUMNS: f32 = 140.0;
const MARGIN: f32 = 12.0;
const BOW: f32 = 56.0;

/// Where a node stands.
#[derive(Clone, Copy, Default)]
struct Place {
    column: usize,
    left: f32,
    right: f32,
    y: f32,
}

impl Place {
    fn x(self) -> f32 {
        (self.left + self.right) / 2.0
    }
}

/// The picture, and the number of nodes that are not in it.
pub(super) fn draw(drawing: &Drawing) -> (String, usize) {
    let places = layout(drawing);
    let placed = || drawing.nodes.iter().zip(&places).filter_map(|(node, place)| Some((node, (*place)?)));
    let extent = |(width, height): (f32, f32), (_, at): (_, Place)| (width.max(at.right), height.max(at.y));
    let (width, height) = placed().fold((0.0, 0.0), extent);
    let (width, height) = (width + BETWEEN_COLUMNS * 0.8, height + HEIGHT / 2.0 + MARGIN);

    let mut svg = format!(
        r#"<svg role="img" aria-label="The type graph" viewBox="0 0 {width:.0} {height:.0}" width="{width:.0}">"#
    );
    let column: Vec<f32> = placed().filter(|(_, at)| at.column == 0).map(|(_, at)| at.y).collect();
    for is_on_path in [false, true] {
        for each in drawing.links.iter().filter(|link| link.is_on_path == is_on_path) {
            if let [Some(a), Some(b)] = each.ends.map(|end| places[end]) {
                svg += &link(each, a, b, &column);
            }
        }
    }
    let ends = [drawing.route.first(), drawing.route.last()];
    for (number, (each, place)) in drawing.nodes.iter().zip(&places).enumerate() {
        svg.extend(place.map(|place| node(each, place, ends.contains(&Some(&number)))));
    }
    (svg + "</svg>", drawing.omitted + drawing.nodes.len() - placed().count())
}

/// The nodes of the first column: the route without its short detours.
fn spine(route: &[usize]) -> Vec<usize> {
    let mut spine: Vec<usize> = Vec::new();
    let mut aside = Vec::new();
    for &node in route {
        match spine.iter().rposition(|&known| known == node) {
            Some(position) if spine.len() - position == 2 && aside.len() < LONGEST_DETOUR => {
                aside.extend(spine.pop())
            }
            Some(_) => {}
            None if spine.len() == MOST_IN_COLUMN => break,
            None => {
                aside.clear();
                spine.push(node);
            }
        }
    }
    spine
}

fn layout(drawing: &Drawing) -> Vec<Option<Place>> {
    let spine = spine(&drawing.route);
    let mut places = vec![None; drawing.nodes.len()];
    spine.iter().for_each(|&node| places[node] = Some(Place::default()));

    let (neighbours, mut children) = (drawing.neighbours(), vec![Vec::new(); drawing.nodes.len()]);
    let mut queue: VecDeque<_> = spine.iter().map(|&node| (node, 0)).collect();
    let mut room = MOST_BESIDE;
    while let Some((node, column)) = queue.pop_front() {
        let mut near = neighbours[node].clone();
        near.sort_by_key(|&next| !drawing.nodes[next].is_on_path);
        for next in near {
            let is_on_path = drawing.nodes[next].is_on_path;
            if places[next].is_none() && column < FARTHEST && (is_on_path || room > 0) {
                room -= usize::from(!is_on_path);
                places[next] = Some(Place { column: column + 1, ..Place::default() });
                children[node].push(next);
                queue.push_back((next, column + 1));
            }
        }
    }

    let mut widths = [0f32; FARTHEST + 1];
    for (node, place) in drawing.nodes.iter().zip(&places) {
        place.iter().for_each(|at| widths[at.column] = widths[at.column].max(node_width(node)));
    }
    let mut y = MARGIN + HEIGHT / 2.0;
    for &root in &spine {
        // A node shares the row of its first child.
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            let Some(place) = &mut places[node] else { continue };
            let start = BOW + widths[..place.column].iter().map(|it| it + BETWEEN_COLUMNS).sum::<f32>();
            let own = node_width(&drawing.nodes[node]);
            let left = if place.column == 0 { start + (widths[0] - own) / 2.0 } else { start };
            *place = Place { left, right: left + own, y, ..*place };
            y += if children[node].is_empty() { ROW } else { 0.0 };
            pending.extend(children[node].iter().rev());
        }
        y += BETWEEN_TREES;
    }
    places
}

fn labels(node: &Node) -> (String, String) {
    (
        shorten(&node.label, MOST_LABEL),
        node.term.as_ref().map_or_else(String::new, |(text, _)| format!(" {text}")),
    )
}

fn node_width(node: &Node) -> f32 {
    let (label, term) = labels(node);
    (width(&label) + width(&term)) as f32 * LETTER + 20.0
}

fn node(node: &Node, at: Place, is_end: bool) -> String {
    let ((label, term), is_variable) = (labels(node), node.shape == Shape::Variable);
    let classes = [(" variable", is_variable), (" path", node.is_on_path), (" end", is_end && !is_variable)];
    let classes: String = classes.into_iter().filter_map(|(class, is_on)| is_on.then_some(class)).collect();
    let shows = node.term.iter().map(|(_, span)| super::listing::shows(&[*span])).collect::<String>();
    let (left, top, own, radius) =
        (at.left, at.y - HEIGHT / 2.0, at.right - at.left, if is_variable { 13 } else { 3 });
    format!(
        r#"<g class="node{classes}"{shows}><title>{}</title>
<rect x="{left:.0}" y="{top:.0}" width="{own:.0}" height="{HEIGHT}" rx="{radius}"/>
<text x="{:.0}" y="{:.0}"><tspan class="label">{}</tspan>{}</text></g>"#,
        escape(&node.label),
        at.x(),
        at.y + 4.0,
        escape(&label),
        escape(&term),
    )
}

/// `column` holds the heights of the nodes in the first column.
fn link(link: &Link, a: Place, b: Place, column: &[f32]) -> String {
    let (a, b) = if (a.column, a.y) <= (b.column, b.y) { (a, b) } else { (b, a) };
    let is_straight = b.column == 0 && !column.iter().any(|&y| a.y < y && y < b.y);
    let curve = |x1: f32, x2: f32, x3: f32, x4: f32| {
        format!("M{x1:.0} {0:.0}C{x2:.0} {0:.0} {x3:.0} {1:.0} {x4:.0} {1:.0}", a.y, b.y)
    };
    let middle = (a.y + b.y) / 2.0;
    let (path, (x, y), anchor) = if is_straight {
        (format!("M{:.0} {:.0}V{:.0}", a.x(), a.y, b.y), (a.x() + 8.0, b.y - HEIGHT / 2.0 - 12.0), "start")
    } else if b.column == 0 {
        (curve(a.left, 0.0, 0.0, b.left), ((a.left + b.left) / 8.0 + 6.0, middle), "start")
    } else if a.column == b.column {
        let bow = a.right.max(b.right) + BOW / 2.0;
        (curve(a.right, bow, bow, b.right), (bow - 4.0, middle + 4.0), "start")
    } else {
        let bend = (a.right + (b.left - a.right) / 4.0).min(a.right + BOW);
        (curve(a.right, bend, a.right, b.left), (b.left - 6.0, b.y - 6.0), "end")
    };
    let steps: Vec<_> = link.steps.iter().map(usize::to_string).collect();
    format!(
        r#"<g class="link{}{}" data-steps="{}"><path d="{path}"/>
<text x="{x:.0}" y="{y:.0}" text-anchor="{anchor}"><tspan class="steps">{}</tspan> {}</text></g>"#,
        if link.is_on_path { " path" } else { "" },
        if link.label.is_empty() { " part" } else { "" },
        steps.join(" "),
        steps.join(","),
        escape(&link.label),
    )
}
