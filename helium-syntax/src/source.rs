//! The text of a file.

use std::fmt;
use std::sync::OnceLock;

use crate::edit::{self, Edit};
use crate::encoding::{self, Encoding};
use crate::span::{Offset, Position, Span};
use crate::{limits, literate};

/// A file's name and decoded text, with an index of its lines.
///
/// The text has no byte order mark, and every line ends in `\n` whatever the file has. All spans refer to it.
#[derive(Clone)]
pub struct Source {
    name: String,
    text: String,
    encoding: Encoding,
    /// The file's bytes, where they differ from the text's.
    saved: Option<Vec<u8>>,
    derived: Derived,
}

/// What is worked out from the text when it is first asked for.
#[derive(Clone, Default)]
struct Derived {
    lines: OnceLock<Vec<Span>>,
    /// The number of characters before each multiple of `STRIDE` bytes, so that a column is found quickly
    /// however long its line is.
    character_counts: OnceLock<Vec<usize>>,
    literate_code: OnceLock<String>,
}

const STRIDE: usize = 1024;

fn count_characters(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| !matches!(byte, 0x80..0xc0)).count()
}

impl Source {
    /// Text from memory. A `name` that ends in `.lhs` makes it literate Haskell.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        let text = text.into();
        if encoding::is_plain(&text) {
            return Self {
                name: name.into(),
                text,
                encoding: Encoding::Utf8,
                saved: None,
                derived: Derived::default(),
            };
        }
        Self::decode_as(name.into(), text.into_bytes(), Encoding::Utf8)
    }

    /// The contents of a file, in any [`Encoding`]. This never fails: the parser reports a binary file,
    /// and one past [`limits::FILE_SIZE`], whose text is left empty.
    pub fn decode(name: impl Into<String>, bytes: Vec<u8>) -> Self {
        if bytes.len() > limits::FILE_SIZE {
            let (text, derived) = Default::default();
            return Self { name: name.into(), text, encoding: Encoding::Utf8, saved: Some(bytes), derived };
        }
        let bytes = match String::from_utf8(bytes) {
            Ok(text) if !text.contains('\0') => return Self::new(name, text),
            Ok(text) => text.into_bytes(),
            Err(error) => error.into_bytes(),
        };
        let encoding = Encoding::detect(&bytes);
        Self::decode_as(name.into(), bytes, encoding)
    }

    fn decode_as(name: String, bytes: Vec<u8>, encoding: Encoding) -> Self {
        let text = encoding.characters(&bytes).map(|(_, c)| c).collect();
        Self { name, text, encoding, saved: Some(bytes), derived: Derived::default() }
    }

    /// The name that messages show, usually a path.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The text without the prose and the `>` marks of a literate file, which become spaces. It has the same
    /// offsets as the text.
    pub fn code(&self) -> &str {
        match self.is_literate() {
            true => self.derived.literate_code.get_or_init(|| literate::code(&self.text)),
            false => &self.text,
        }
    }

    /// The bytes that the text was decoded from.
    pub fn bytes(&self) -> &[u8] {
        self.saved.as_deref().unwrap_or(self.text.as_bytes())
    }

    /// The encoding of [`bytes`](Self::bytes).
    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// Whether this is literate Haskell.
    pub fn is_literate(&self) -> bool {
        self.name.ends_with(".lhs")
    }

    /// Whether the file is data rather than text: near its start it has several control characters, which
    /// include a NUL or make up a twentieth of it.
    pub fn is_binary(&self) -> bool {
        const SAMPLE: usize = 4096;
        let sample = &self.text.as_bytes()[..self.text.len().min(SAMPLE)];
        let controls = sample.iter().filter(|byte| matches!(byte, 0..=8 | 14..=31 | 127)).count();
        controls > 2 && (20 * controls > sample.len() || sample.contains(&0))
    }

    /// The text of `span`; empty if the span is not of this text.
    pub fn slice(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    /// The span of the whole text.
    pub fn span(&self) -> Span {
        Span::new(0, self.text.len())
    }

    /// The span of each line, without its line end. There is always one after the last `\n`.
    pub fn lines(&self) -> &[Span] {
        self.derived.lines.get_or_init(|| {
            let mut next = 0;
            let spans = self.text.split('\n').map(|line| {
                let start = next;
                next += line.len() + 1;
                Span::new(start, start + line.len())
            });
            spans.collect()
        })
    }

    /// The index in [`lines`](Self::lines) of the line that `offset` is on.
    pub fn line_index(&self, offset: Offset) -> usize {
        self.lines().partition_point(|line| line.start <= offset) - 1
    }

    /// The line and column of `offset`.
    pub fn position(&self, offset: Offset) -> Position {
        let index = self.line_index(offset);
        let column = self.characters_before(offset) - self.characters_before(self.lines()[index].start);
        Position { line: index + 1, column: column + 1 }
    }

    fn characters_before(&self, offset: Offset) -> usize {
        let bytes = self.text.as_bytes();
        let counts = self.derived.character_counts.get_or_init(|| {
            let mut total = 0;
            let totals = bytes.chunks(STRIDE).map(|chunk| {
                total += count_characters(chunk);
                total
            });
            std::iter::once(0).chain(totals).collect()
        });
        let end = offset.index().min(bytes.len());
        counts[end / STRIDE] + count_characters(&bytes[end - end % STRIDE..end])
    }

    /// The offset of `position`, or `None` if there is no such line. A column past the line's end is its end.
    pub fn offset(&self, position: Position) -> Option<Offset> {
        let line = *self.lines().get(position.line.checked_sub(1)?)?;
        let found = self.slice(line).char_indices().nth(position.column.saturating_sub(1));
        Some(found.map_or(line.end, |(at, _)| Offset::new(line.start.index() + at)))
    }

    /// The text after `edits`, or `None` if two overlap or one lies outside the text.
    pub fn edited_text(&self, edits: &[Edit]) -> Option<String> {
        let mut result = String::with_capacity(self.text.len());
        let mut copied = 0;
        for edit in edit::in_order(&self.text, edits)? {
            result += &self.text[copied..edit.span.start.index()];
            result += &edit.text;
            copied = edit.span.end.index();
        }
        Some(result + &self.text[copied..])
    }

    /// The file's bytes after `edits`. Every byte outside them is kept, and new text takes the file's encoding
    /// and line ends. `None` as for [`edited_text`](Self::edited_text), or if the encoding lacks a character.
    pub fn edited_bytes(&self, edits: &[Edit]) -> Option<Vec<u8>> {
        let bytes = self.bytes();
        let line_end = self.encoding.line_end(bytes);
        let mut characters = self.encoding.characters(bytes).peekable();
        let mut decoded = 0;
        let mut in_bytes = |offset: Offset| {
            while let Some((_, c)) = characters.next_if(|_| decoded < offset.index()) {
                decoded += c.len_utf8();
            }
            characters.peek().map_or(bytes.len(), |&(at, _)| at)
        };
        let mut result = Vec::with_capacity(bytes.len());
        let mut copied = 0;
        for edit in edit::in_order(&self.text, edits)? {
            result.extend(&bytes[copied..in_bytes(edit.span.start)]);
            result.extend(self.encoding.encode(&edit.text.replace('\n', line_end))?);
            copied = in_bytes(edit.span.end);
        }
        result.extend(&bytes[copied..]);
        Some(result)
    }
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.bytes() == other.bytes()
    }
}

impl Eq for Source {}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Source").field("name", &self.name).finish_non_exhaustive()
    }
}
