//! The `classic` format: the tables of the thesis.

use helium_syntax::{Diagnostic, HintKind, Position, Source, Span};

use super::excerpt::{inside, source_of};
use super::table::left_columns;
use super::text::{hanging, one_line, printable, width};

pub(super) fn render(source: &Source, diagnostic: &Diagnostic) -> String {
    let mut rows: Vec<(String, &str)> = Vec::new();
    for detail in &diagnostic.details {
        let nesting = if detail.label.starts_with(' ') { "  " } else { "" };
        rows.push((format!("{nesting}{}", one_line(&detail.label)), &detail.text));
    }
    if rows.is_empty() {
        rows.extend(diagnostic.label.as_deref().map(|label| ("here".into(), label)));
    }
    for related in &diagnostic.related {
        let label = match source_of(related, source) {
            Some(file) if std::ptr::eq(file, source) => format!("at {}", position(file, related.span)),
            Some(file) => format!("at {}", place(file, related.span)),
            None => "in an import".into(),
        };
        rows.push((label, &related.message));
    }
    for hint in &diagnostic.hints {
        let label = if hint.kind == HintKind::Note { "hint" } else { "probable fix" };
        rows.push((label.into(), &hint.message));
    }

    let mut message = hanging(&diagnostic.message, 2);
    if !diagnostic.is_error() {
        message.insert_str(0, "Warning: ");
    } else if let Some(initial) = message.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    let mut output = format!("{}: {message}\n", place(source, diagnostic.span));
    let (labels, texts): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
    for (left, text) in left_columns(&labels).into_iter().zip(texts) {
        output += &format!("{left}{}\n", hanging(text, width(&left)));
    }
    output + "\n"
}

fn position(source: &Source, span: Span) -> String {
    let Position { line, column } = source.position(inside(source, span).start);
    format!("({line},{column})")
}

fn place(source: &Source, span: Span) -> String {
    format!("{}:{}", printable(source.name()), position(source, span))
}
