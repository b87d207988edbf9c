//! An account for a terminal.

use helium_syntax::{Source, Span};

use super::account::Account;
use super::catalogue::Entry;
use super::prose::{self, code, wrapped};
use super::step::Chain;
use crate::report::{Format, Line, Paint, Renderer, width};

/// The columns of a line of prose.
pub(super) const WIDTH: usize = 88;

/// Of a line with more bytes, only the surroundings of the pieces are shown.
const MOST_LINE: usize = 160;

pub(super) fn account(source: &Source, account: &Account, color: bool) -> String {
    let mut text = Renderer::new(Format::Human).color(color).render(source, &account.error);
    let (chain, heading) = (&account.chain, Paint::Margin.when(color));
    if chain.steps.is_empty() {
        let about = Entry::find(account.error.code.as_str()).map(|entry| entry.description());
        text.extend(about.map(|about| paragraph("  ", &about) + "\n"));
    } else {
        text += &format!("  {}\n\n", heading.on("These pieces take part:"));
        text += &pieces(source, chain, color);
        text += &format!("\n  {}\n\n", heading.on("Why they do not fit:"));
        let digits = chain.steps.len().to_string().len();
        for (number, step) in (1..).zip(&chain.steps) {
            text += &paragraph(&format!("  {number:digits$}. "), &step.sentence);
            text.extend(step.rule.map(|rule| paragraph(&" ".repeat(digits + 4), &format!("({rule})"))));
        }
        text += &format!("\n{}\n", paragraph("  ", &chain.conclusion));
    }
    if !account.blames.is_empty() {
        text += &format!("  {}\n\n", heading.on("Where the blame falls:"));
        for blame in &account.blames {
            let (at, term) = (prose::place(source, blame.span), code(&prose::snippet(source, blame.span)));
            text += &paragraph(&format!("  {}  ", blame.algorithm), &format!("{at} {term}"));
        }
        text += "\n";
    }
    text
}

/// A sentence after `lead`, with its later lines indented as far.
pub(super) fn paragraph(lead: &str, sentence: &str) -> String {
    let lines = wrapped(sentence, WIDTH - lead.len());
    format!("{lead}{}\n", lines.join(&format!("\n{}", " ".repeat(lead.len()))))
}

/// The lines that hold pieces, each piece underlined and followed by the numbers of its steps.
fn pieces(source: &Source, chain: &Chain, color: bool) -> String {
    let pieces = chain.pieces();
    let line_of = |span: Span| source.line_index(span.start);
    let digits = pieces.last().map_or(1, |&(span, _)| (line_of(span) + 1).to_string().len());
    let (margin, stroke) = (Paint::Margin.when(color), Paint::Difference.when(color));
    let mut text = String::new();
    for pieces in pieces.chunk_by(|a, b| line_of(a.0) == line_of(b.0)) {
        let index = line_of(pieces[0].0);
        let whole = source.lines()[index];
        let range = |span: Span| {
            span.start.index() - whole.start.index()..span.end.min(whole.end).index() - whole.start.index()
        };
        // A long line is shown once for each piece.
        for pieces in pieces.chunks(if whole.len() > MOST_LINE { 1 } else { pieces.len() }) {
            let shown = |span| Line::new(source.slice(whole), &[range(span)], MOST_LINE);
            let mut smallest_first = Vec::from_iter(pieces);
            smallest_first.sort_by_key(|(span, _)| span.len());
            let mut rows: Vec<String> = Vec::new();
            for (span, numbers) in smallest_first {
                let line = shown(*span);
                let (Some(first), Some(last)) = (line.marks.first(), line.marks.last()) else { continue };
                let strokes = "^".repeat(width(&line.text[first.start..last.end]).max(1));
                place(&mut rows, width(&line.text[..first.start]), &(strokes + numbers));
            }
            let number = margin.on(&format!("{:digits$} │", index + 1));
            text += &format!("  {number} {}\n", shown(pieces[0].0).text.trim_end());
            for row in rows {
                text += &format!("  {} {}\n", margin.on(&format!("{:digits$} │", "")), stroke.on(&row));
            }
        }
    }
    text
}

/// Writes an ASCII `mark` at `column` of the first row that has room for it and a space on either side.
fn place(rows: &mut Vec<String>, column: usize, mark: &str) {
    let (start, end) = (column.saturating_sub(1), column + mark.len());
    let has_room = |row: &String| row.bytes().take(end + 1).skip(start).all(|byte| byte == b' ');
    match rows.iter_mut().find(|row| has_room(row)) {
        Some(row) => {
            *row = format!("{row:end$}");
            row.replace_range(column..end, mark);
        }
        None => rows.push(" ".repeat(column) + mark),
    }
}
