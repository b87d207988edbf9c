//! The `json` format.

use helium_syntax::{Detail, Diagnostic, Hint, Related, Source, Span};

use super::excerpt::{inside, source_of};
use super::text::{boundary, is_unprintable};

pub(super) fn render(source: &Source, diagnostic: &Diagnostic) -> String {
    let best = diagnostic.clear_fix();
    let is_best = |hint: &Hint| best.is_some_and(|best| std::ptr::eq(best, hint));
    let fields = [
        ("file", string(source.name())),
        ("severity", string(diagnostic.severity.name())),
        ("code", string(diagnostic.code.as_str())),
        ("message", string(&diagnostic.message)),
        ("span", span(source, diagnostic.span)),
        ("label", diagnostic.label.as_deref().map_or("null".into(), string)),
        ("details", array(diagnostic.details.iter().map(detail))),
        ("related", array(diagnostic.related.iter().filter_map(|each| related(source, each)))),
        ("hints", array(diagnostic.hints.iter().map(|each| hint(source, each, is_best(each))))),
    ];
    object(fields) + "\n"
}

fn span(source: &Source, span: Span) -> String {
    let span = inside(source, span);
    let (start, end) = (source.position(span.start), source.position(span.end));
    let fields =
        [("line", start.line), ("column", start.column), ("end_line", end.line), ("end_column", end.column)];
    object(fields.map(|(name, number)| (name, number.to_string())))
}

fn detail(Detail { label, text, marks, .. }: &Detail) -> String {
    let column = |at: usize| (text[..boundary(text, at)].chars().count() + 1).to_string();
    let marks =
        marks.iter().map(|mark| object([("column", column(mark.start)), ("end_column", column(mark.end))]));
    object([("label", string(label.trim())), ("text", string(text)), ("marks", array(marks))])
}

fn related(own: &Source, related: &Related) -> Option<String> {
    let source = source_of(related, own)?;
    let place = span(source, related.span);
    Some(object([("file", string(source.name())), ("span", place), ("message", string(&related.message))]))
}

fn hint(source: &Source, hint: &Hint, is_clear_best: bool) -> String {
    let edits = hint
        .edits
        .iter()
        .map(|edit| object([("span", span(source, edit.span)), ("text", string(&edit.text))]));
    object([
        ("kind", string(hint.kind.name())),
        ("message", string(&hint.message)),
        ("edits", array(edits)),
        ("clear", is_clear_best.to_string()),
    ])
}

fn object<const N: usize>(fields: [(&str, String); N]) -> String {
    format!("{{{}}}", fields.map(|(name, value)| format!("\"{name}\":{value}")).join(","))
}

fn array(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(","))
}

/// This escapes more than JSON asks and than `serde_json` does: the C1 controls command a terminal too, and
/// some readers split lines at U+2028.
fn string(text: &str) -> String {
    let mut quoted = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => quoted.extend(['\\', c]),
            '\n' => quoted += "\\n",
            _ if is_unprintable(c) => quoted += &format!("\\u{:04x}", u32::from(c)),
            _ => quoted.push(c),
        }
    }
    quoted + "\""
}
