//! The user's text on a terminal: no control characters, known widths, and a bounded length.

use std::borrow::Cow;
use std::ops::Range;

use unicode_width::UnicodeWidthChar;

/// As in Haskell's layout rule, so that what lines up for the parser lines up in a message.
const TAB_STOP: usize = 8;

/// The bytes of a line of source that are shown whole.
pub(super) const SOURCE_LINE: usize = 200;

/// The bytes of a line of a message, or of a type, that are shown whole.
pub(super) const MESSAGE_LINE: usize = 1000;

/// The lines of one message that are shown.
const MESSAGE_LINES: usize = 40;

/// Whether `c` commands the terminal, changes the direction of the text, or cannot be seen.
pub(super) fn is_unprintable(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}' | '\u{2028}'..='\u{202e}')
        || matches!(c, '\u{2060}'..='\u{2069}' | '\u{feff}')
}

fn visible(c: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match c {
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER),
        _ if is_unprintable(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    }
}

/// One line of text with a symbol in place of each control character but the tab.
#[doc(hidden)]
pub fn printable(text: &str) -> Cow<'_, str> {
    let is_kept = |c| c == '\t' || !is_unprintable(c);
    if text.chars().all(is_kept) {
        return Cow::Borrowed(text);
    }
    text.chars().map(|c| if is_kept(c) { c } else { visible(c) }).collect()
}

/// The columns that printable text takes. They are counted by character, as the underliner counts them.
pub(crate) fn width(text: &str) -> usize {
    text.chars().map(|c| c.width().unwrap_or(0)).sum()
}

/// The last character boundary at or before `index`.
pub(super) fn boundary(text: &str, index: usize) -> usize {
    (0..=index.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

/// A line as it is shown, with some ranges of it marked.
#[derive(Debug, Default)]
pub(crate) struct Line {
    pub text: String,
    pub marks: Vec<Range<usize>>,
}

impl Line {
    /// Makes `line` printable and expands its tabs. Of a line longer than `limit`, only the surroundings of
    /// the marks' ends are kept. The result has one mark for each of `marks`.
    pub fn new(line: &str, marks: &[Range<usize>], limit: usize) -> Self {
        let mut anchors: Vec<_> =
            marks.iter().flat_map(|mark| [mark.start, mark.end]).map(|at| boundary(line, at)).collect();
        anchors.sort_unstable();
        anchors.dedup();

        let mut text = String::new();
        let mut moved = Vec::with_capacity(anchors.len());
        let (mut column, mut copied) = (0, 0);
        for window in windows(line, &anchors, limit) {
            if window.start > copied {
                text.push('…');
                column += 1;
            }
            for (at, c) in line[window.clone()].char_indices() {
                if anchors.get(moved.len()) == Some(&(window.start + at)) {
                    moved.push(text.len());
                }
                let (c, count) =
                    if c == '\t' { (' ', TAB_STOP - column % TAB_STOP) } else { (visible(c), 1) };
                text.extend(std::iter::repeat_n(c, count));
                column += count * c.width().unwrap_or(0);
            }
            copied = window.end;
        }
        if copied < line.len() {
            text.push('…');
        }

        let new = |at| {
            let index = anchors.partition_point(|&anchor| anchor < boundary(line, at));
            moved.get(index).copied().unwrap_or(text.len())
        };
        let marks = marks.iter().map(|mark| new(mark.start)..new(mark.end.max(mark.start))).collect();
        Self { text, marks }
    }

    /// The lines of `text`, each with its share of `marks`.
    pub fn split(text: &str, marks: &[Range<usize>], limit: usize) -> impl Iterator<Item = Self> {
        let mut next = 0;
        text.split('\n').map(move |line| {
            let (start, end) = (next, next + line.len());
            next = end + 1;
            let touching = marks.iter().filter(|mark| mark.start <= end && start <= mark.end);
            let own = touching.map(|mark| mark.start.max(start) - start..mark.end.min(end) - start);
            Self::new(line, &own.collect::<Vec<_>>(), limit)
        })
    }

    /// The text in pieces, unmarked and marked by turns. The first and the last are unmarked.
    pub fn pieces(&self) -> Vec<&str> {
        let mut marks = self.marks.clone();
        marks.sort_by_key(|mark| mark.start);
        let mut pieces = Vec::new();
        let mut copied = 0;
        for mark in marks {
            let start = mark.start.max(copied);
            if start < mark.end {
                pieces.extend([&self.text[copied..start], &self.text[start..mark.end]]);
                copied = mark.end;
            }
        }
        pieces.push(&self.text[copied..]);
        pieces
    }

    /// The text with its marks in `paint`.
    pub fn painted(&self, paint: Paint) -> String {
        let pieces = self.pieces().into_iter().enumerate();
        pieces.map(|(index, piece)| if index % 2 == 1 { paint.on(piece) } else { piece.into() }).collect()
    }

    /// A line with `stroke` under each mark.
    pub fn underline(&self, stroke: &str) -> String {
        let pieces = self.pieces().into_iter().enumerate();
        let line: String =
            pieces.map(|(index, piece)| [" ", stroke][index % 2].repeat(width(piece))).collect();
        line.trim_end().into()
    }
}

/// The parts of `line` to show, in order and apart. Each anchor lies inside one, or at the end of the line.
fn windows(line: &str, anchors: &[usize], limit: usize) -> Vec<Range<usize>> {
    let reach = limit / 5;
    let mut windows = Vec::<Range<usize>>::new();
    if line.len() <= limit || anchors.is_empty() {
        windows.push(0..boundary(line, limit));
        return windows;
    }
    for &anchor in anchors {
        let (start, end) = (boundary(line, anchor.saturating_sub(reach)), boundary(line, anchor + reach));
        match windows.last_mut() {
            Some(last) if start <= last.end => last.end = end,
            _ => windows.push(start..end),
        }
    }
    windows
}

/// The printable lines of a message, each with its share of `marks`.
pub(super) fn message_lines(text: &str, marks: &[Range<usize>]) -> Vec<Line> {
    let mut lines: Vec<_> =
        Line::split(text.trim_end(), marks, MESSAGE_LINE).take(MESSAGE_LINES + 1).collect();
    if let Some(last) = lines.get_mut(MESSAGE_LINES) {
        *last = Line { text: "…".into(), marks: Vec::new() };
    }
    lines
}

/// A printable message whose later lines are indented by `indent` columns.
pub(super) fn hanging(text: &str, indent: usize) -> String {
    let lines: Vec<_> = message_lines(text, &[]).into_iter().map(|line| line.text).collect();
    lines.join(&format!("\n{:indent$}", ""))
}

/// A printable message on one line.
pub(super) fn one_line(text: &str) -> String {
    let lines = message_lines(text, &[]);
    lines.iter().map(|line| line.text.trim()).collect::<Vec<_>>().join(" ")
}

/// A colour for text that the renderer lays out itself.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Paint {
    None,
    Difference,
    Addition,
    Margin,
}

impl Paint {
    pub fn when(self, color: bool) -> Self {
        if color { self } else { Paint::None }
    }

    pub fn on(self, text: &str) -> String {
        let style = match self {
            Paint::None => return text.into(),
            Paint::Difference => "1;31",
            Paint::Addition => "1;32",
            Paint::Margin => "36",
        };
        format!("\x1b[{style}m{text}\x1b[0m")
    }
}
