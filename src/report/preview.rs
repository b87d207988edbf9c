//! The lines of a file as a fix leaves them.

use helium_syntax::{Edit, Source};

use super::excerpt::inside;
use super::text::{Line, Paint, SOURCE_LINE, boundary};

/// How many changed lines of one fix are shown.
const LINES: usize = 8;

/// Each changed line with its number, after a newline, and with the new text underlined.
pub(crate) fn render(source: &Source, edits: &[Edit], color: bool) -> String {
    let mut edits: Vec<_> =
        edits.iter().map(|edit| Edit::replace(inside(source, edit.span), &edit.text)).collect();
    edits.sort_by_key(|edit| edit.span);
    let are_near = |a: &Edit, b: &Edit| {
        source.line_index(a.span.end) == source.line_index(b.span.start)
            && b.span.start.index() <= a.span.end.index() + SOURCE_LINE
    };
    let mut lines = edits.chunk_by(are_near).flat_map(|near| changed_lines(source, near));
    let shown: Vec<_> = lines.by_ref().take(LINES).collect();

    let digits = shown.iter().map(|(number, _)| number.to_string().len()).max().unwrap_or(0);
    let margin = |number: &str| Paint::Margin.when(color).on(&format!("{number:>digits$} │"));
    let paint = Paint::Addition.when(color);
    let mut output = String::new();
    for (number, line) in shown {
        output += &format!("\n{} {}", margin(&number.to_string()), line.painted(paint));
        if line.pieces().len() > 1 {
            output += &format!("\n{} {}", margin(""), paint.on(&line.underline("+")));
        }
    }
    if lines.next().is_some() {
        output += &format!("\n{} …", margin(""));
    }
    output
}

/// The numbered lines that some edits make, each of which starts on the line where the one before ends.
fn changed_lines(source: &Source, edits: &[Edit]) -> Vec<(usize, Line)> {
    let whole = source.text();
    let (start, end) = (edits[0].span.start, edits[edits.len() - 1].span.end);
    let first = source.line_index(start);
    // More than can be shown is taken on either side, so that `Line` marks the cut.
    let from = boundary(whole, start.index().saturating_sub(2 * SOURCE_LINE));
    let to = boundary(whole, end.index() + 2 * SOURCE_LINE);
    let mut copied = from.max(source.lines()[first].start.index());
    let to = to.min(source.lines()[source.line_index(end)].end.index());

    let (mut text, mut marks) = (String::new(), Vec::new());
    for edit in edits {
        text += whole.get(copied..edit.span.start.index()).unwrap_or_default();
        marks.push(text.len()..text.len() + edit.text.len());
        text += &edit.text;
        copied = edit.span.end.index();
    }
    text += &whole[copied..to];
    (first + 1..).zip(Line::split(&text, &marks, SOURCE_LINE)).take(LINES + 1).collect()
}
