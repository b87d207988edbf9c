//! The few lines of a file that a diagnostic shows.
//!
//! `codespan-reporting` prints a line as it is, and visits every line of a span. So it is given excerpts in
//! place of files: their lines are printable and short, and they keep their numbers.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use codespan_reporting::files::{Error, Files};
use helium_syntax::{Offset, OtherFile, Related, Source, Span};

use super::text::{Line, SOURCE_LINE, boundary, printable};

/// How many lines after the first of a long span are shown.
pub(super) const LINES_AFTER_START: usize = 2;
/// How many lines before its last.
pub(super) const LINES_BEFORE_END: usize = 1;

/// The file of a related place, if its text is known.
pub(super) fn source_of<'a>(related: &'a Related, own: &'a Source) -> Option<&'a Source> {
    match &related.file {
        None => Some(own),
        Some(OtherFile::Source(source)) => Some(source),
        Some(_) => None,
    }
}

/// `span` moved into the text and onto whole characters, if a parser hook has made one that is not.
pub(super) fn inside(source: &Source, span: Span) -> Span {
    let [start, end] = [span.start, span.end].map(|offset| boundary(source.text(), offset.index()));
    Span::new(start, end.max(start))
}

struct NumberedLine {
    number: usize,
    range: Range<usize>,
}

pub(super) struct Excerpt<'a> {
    source: &'a Source,
    text: String,
    lines: Vec<NumberedLine>,
    /// For each end of a span, its place in `text`.
    moved: BTreeMap<Offset, usize>,
}

impl<'a> Excerpt<'a> {
    /// The lines of `source` that show `spans`, which lie inside it.
    pub fn new(source: &'a Source, spans: &[Span]) -> Self {
        let mut wanted = BTreeSet::new();
        for span in spans {
            let (first, last) = (source.line_index(span.start), source.line_index(span.end));
            wanted.extend(first..=last.min(first + LINES_AFTER_START));
            wanted.extend(first.max(last.saturating_sub(LINES_BEFORE_END))..=last);
        }
        let ends: BTreeSet<_> = spans.iter().flat_map(|span| [span.start, span.end]).collect();
        let mut excerpt = Self { source, text: String::new(), lines: Vec::new(), moved: BTreeMap::new() };
        let mut next = wanted.first().copied().unwrap_or(0);
        for index in wanted {
            // A gap of one line is shown; two lines stand for any longer gap.
            (next..index).take(2).chain([index]).for_each(|index| excerpt.push(index, &ends));
            next = index + 1;
        }
        excerpt
    }

    fn push(&mut self, index: usize, ends: &BTreeSet<Offset>) {
        let span = self.source.lines()[index];
        let own = ends.range(span.start..=span.end);
        let marks: Vec<_> =
            own.clone().map(|end| end.index() - span.start.index()).map(|at| at..at).collect();
        let line = Line::new(self.source.slice(span), &marks, SOURCE_LINE);
        let start = self.text.len();
        self.moved.extend(own.zip(line.marks).map(|(&end, mark)| (end, start + mark.start)));
        self.text += &line.text;
        self.text.push('\n');
        self.lines.push(NumberedLine { number: index + 1, range: start..self.text.len() });
    }

    /// Where one of the spans is in the excerpt.
    pub fn range(&self, span: Span) -> Range<usize> {
        self.moved[&span.start]..self.moved[&span.end]
    }
}

/// The excerpts of one diagnostic. A file's id is its index.
pub(super) struct Excerpts<'a>(pub Vec<Excerpt<'a>>);

impl<'a> Files<'a> for Excerpts<'_> {
    type FileId = usize;
    type Name = std::borrow::Cow<'a, str>;
    type Source = &'a str;

    fn name(&'a self, file: usize) -> Result<Self::Name, Error> {
        Ok(printable(self.0[file].source.name()))
    }

    fn source(&'a self, file: usize) -> Result<&'a str, Error> {
        Ok(&self.0[file].text)
    }

    fn line_index(&'a self, file: usize, at: usize) -> Result<usize, Error> {
        Ok(self.0[file].lines.partition_point(|line| line.range.end <= at))
    }

    fn line_number(&'a self, file: usize, line: usize) -> Result<usize, Error> {
        Ok(self.0[file].lines[line].number)
    }

    fn column_number(&'a self, file: usize, _line: usize, at: usize) -> Result<usize, Error> {
        let Excerpt { source, moved, .. } = &self.0[file];
        let original = moved.iter().find(|&(_, &new)| new == at);
        Ok(original.map_or(1, |(&offset, _)| source.position(offset).column))
    }

    fn line_range(&'a self, file: usize, line: usize) -> Result<Range<usize>, Error> {
        Ok(self.0[file].lines[line].range.clone())
    }
}
