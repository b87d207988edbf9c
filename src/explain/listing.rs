//! Source text as HTML, with pieces marked and with the type of each term.
//!
//! Terms nest deeper than a browser lets elements nest. So a line is a flat series of segments, each of which
//! knows where it starts and which term is the smallest around it.

use std::cmp::Reverse;

use helium_syntax::{Offset, Source, Span};

use super::prose::{escape, shorten};

/// The most characters of a type on hover.
const MOST_TYPE: usize = 240;

/// The attribute that makes an element light up these pieces of source.
pub(super) fn shows(spans: &[Span]) -> String {
    let bounds = spans.iter().map(|span| format!("{}-{}", span.start.index(), span.end.index()));
    format!(r#" data-shows="{}""#, Vec::from_iter(bounds).join(" "))
}

/// What to mark in a listing.
#[derive(Default)]
pub(super) struct Marks {
    /// Each with its label.
    pub pieces: Vec<(Span, String)>,
    pub blamed: Vec<Span>,
}

pub(super) struct Listing<'a> {
    source: &'a Source,
    /// From each offset on, in ascending order, the smallest term and its type.
    terms: Vec<(Offset, Option<&'a (Span, String)>)>,
}

impl<'a> Listing<'a> {
    pub fn new(source: &'a Source, typed: &'a [(Span, String)]) -> Self {
        let mut sorted: Vec<_> = typed.iter().collect();
        sorted.sort_by_key(|(span, _)| (span.start, Reverse(span.end)));
        let (mut terms, mut open) = (vec![(Offset::new(0), None)], Vec::<&(Span, String)>::new());
        for next in sorted.into_iter().map(Some).chain([None]) {
            while let Some((closed, _)) =
                open.pop_if(|(it, _)| next.is_none_or(|(next, _)| it.end <= next.start))
            {
                terms.push((closed.end, open.last().copied()));
            }
            terms.extend(next.map(|term| (term.0.start, next)));
            open.extend(next);
        }
        Self { source, terms }
    }

    /// The lines at these indices, which ascend.
    pub fn lines(&self, indices: impl IntoIterator<Item = usize>, marks: &Marks) -> String {
        let mut html = String::from(r#"<pre class="source">"#);
        let mut previous = None;
        for index in indices {
            if previous.replace(index).is_some_and(|previous| previous + 1 < index) {
                html += r#"<span class="line" data-number="⋮"></span>"#;
            }
            html += &format!(
                r#"<span class="line" data-number="{}">{}</span>"#,
                index + 1,
                self.line(index, marks)
            );
        }
        html + "</pre>"
    }

    fn line(&self, index: usize, marks: &Marks) -> String {
        let line = self.source.lines()[index];
        // A piece of several lines is marked on its first.
        let pieces = Vec::from_iter(marks.pieces.iter().filter(|(piece, _)| line.contains(piece.before())));
        let term_at = |offset: Offset| self.terms.partition_point(|&(start, _)| start <= offset) - 1;
        let mut cuts = vec![line.start, line.end];
        cuts.extend(self.terms[term_at(line.start)..=term_at(line.end)].iter().map(|&(start, _)| start));
        cuts.extend(pieces.iter().map(|(it, _)| it).chain(&marks.blamed).flat_map(|it| [it.start, it.end]));
        cuts.retain(|cut| (line.start..=line.end).contains(cut));
        cuts.sort_unstable();
        cuts.dedup();

        let mut html = String::new();
        for segment in cuts.windows(2).map(|cut| Span { start: cut[0], end: cut[1] }) {
            let depth = pieces.iter().filter(|(piece, _)| piece.contains(segment)).count();
            let is_blamed = marks.blamed.iter().any(|blamed| blamed.contains(segment));
            let classes =
                [["", "piece", "piece inner"][depth.min(2)], if is_blamed { " blamed" } else { "" }];
            html += &format!(r#"<span data-at="{}""#, segment.start.index());
            if classes != ["", ""] {
                html += &format!(r#" class="{}""#, classes.concat().trim());
            }
            if let Some((span, ty)) = self.terms[term_at(segment.start)].1 {
                html += &format!(r#"{} data-type="{}""#, shows(&[*span]), escape(&shorten(ty, MOST_TYPE)));
            }
            html += &format!(">{}</span>", escape(self.source.slice(segment).trim_end_matches('\r')));
            for (piece, label) in pieces.iter().rev().filter(|(it, _)| it.end.min(line.end) == segment.end) {
                html += &format!(r#"<sup data-label="{label}"{}></sup>"#, shows(&[*piece]));
            }
        }
        html
    }
}
