//! The protocol's positions: lines and columns from 0, with columns in the units that the client chose.

use helium::{Offset, Source, Span};
use serde_json::{Value, json};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Units {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Units {
    /// The first of the client's `positionEncodings` that is known.
    pub fn negotiate(offered: &Value) -> Self {
        let known = |name: &Value| {
            [Units::Utf8, Units::Utf16, Units::Utf32].into_iter().find(|units| name == units.name())
        };
        offered.as_array().into_iter().flatten().find_map(known).unwrap_or_default()
    }

    pub fn name(self) -> &'static str {
        match self {
            Units::Utf8 => "utf-8",
            Units::Utf16 => "utf-16",
            Units::Utf32 => "utf-32",
        }
    }

    fn count(self, text: &str) -> usize {
        match self {
            Units::Utf16 if !text.is_ascii() => text.encode_utf16().count(),
            Units::Utf32 => text.chars().count(),
            _ => text.len(),
        }
    }

    /// A client that leaves the byte order mark in its text counts it, but a `Source` has none.
    fn hidden(self, source: &Source, line: usize) -> usize {
        const MARK: &str = "\u{feff}";
        if line == 0 && source.bytes().starts_with(MARK.as_bytes()) { self.count(MARK) } else { 0 }
    }

    pub fn position(self, source: &Source, offset: Offset) -> Value {
        let line = source.line_index(offset);
        let before = source.slice(Span { start: source.lines()[line].start, end: offset });
        json!({"line": line, "character": self.hidden(source, line) + self.count(before)})
    }

    pub fn range(self, source: &Source, span: Span) -> Value {
        json!({"start": self.position(source, span.start), "end": self.position(source, span.end)})
    }

    /// A position past the end of its line, or of the text, is that end. One inside a character is its start.
    pub fn offset(self, source: &Source, position: &Value) -> Option<Offset> {
        let number = |field: &str| usize::try_from(position[field].as_u64()?).ok();
        let (index, column) = (number("line")?, number("character")?);
        let Some(&line) = source.lines().get(index) else { return Some(source.span().end) };
        let mut counted = self.hidden(source, index);
        let found = source.slice(line).char_indices().find(|(_, c)| {
            counted += self.count(c.encode_utf8(&mut [0; 4]));
            counted > column
        });
        Some(found.map_or(line.end, |(at, _)| Offset::new(line.start.index() + at)))
    }

    pub fn span(self, source: &Source, range: &Value) -> Option<Span> {
        let (start, end) = (self.offset(source, &range["start"])?, self.offset(source, &range["end"])?);
        Some(Span { start: start.min(end), end: start.max(end) })
    }
}
