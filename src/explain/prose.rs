//! Sentences with code in them. Code stands between backquotes, until a format renders it.

use helium_syntax::{Source, Span};

use crate::report::printable;

/// Stands for a backquote inside code. Printable text has no such character.
const INNER_BACKQUOTE: &str = "\u{1}";

/// The most characters of a term that a sentence quotes.
const MOST_QUOTED: usize = 32;

/// Any text as code in a sentence.
pub(super) fn code(text: &str) -> String {
    format!("`{}`", printable(text).replace('`', INNER_BACKQUOTE))
}

/// The start of the text at `span`, on one line.
pub(super) fn snippet(source: &Source, span: Span) -> String {
    let text = helium_rules::wording::excerpt(source, span);
    let operator = text.strip_prefix('`').and_then(|it| it.strip_suffix('`')).filter(|it| !it.contains('`'));
    shorten(operator.unwrap_or(&text), MOST_QUOTED)
}

/// `text` in at most `limit` printable characters.
pub(super) fn shorten(text: &str, limit: usize) -> String {
    let text = printable(text);
    match text.chars().nth(limit) {
        Some(_) => format!("{}…", text.chars().take(limit - 1).collect::<String>().trim_end()),
        None => text.into_owned(),
    }
}

/// `line:column`
pub(super) fn place(source: &Source, span: Span) -> String {
    let at = source.position(span.start);
    format!("{}:{}", at.line, at.column)
}

pub(super) fn capitalised(sentence: &str) -> String {
    let mut letters = sentence.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// A sentence for a terminal, in lines of about `width` columns that are not broken inside code.
pub(super) fn wrapped(sentence: &str, width: usize) -> Vec<String> {
    let mut in_code = false;
    let words = sentence.split(|letter| {
        in_code ^= letter == '`';
        letter == ' ' && !in_code
    });
    let mut lines: Vec<String> = Vec::new();
    for word in words.map(|word| word.replace(INNER_BACKQUOTE, "`")) {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < width => *line += &format!(" {word}"),
            _ => lines.push(word),
        }
    }
    lines
}

/// A sentence as HTML.
pub(super) fn markup(sentence: &str) -> String {
    let part = |(position, part): (usize, &str)| {
        let part = escape(&part.replace(INNER_BACKQUOTE, "`"));
        if position % 2 == 1 { format!("<code>{part}</code>") } else { part }
    };
    sentence.split('`').enumerate().map(part).collect()
}

/// Any text as the content of an HTML or SVG element, or as the value of an attribute.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for (number, line) in text.split('\n').enumerate() {
        if number > 0 {
            escaped.push('\n');
        }
        for letter in printable(line).chars() {
            match letter {
                '&' => escaped += "&amp;",
                '<' => escaped += "&lt;",
                '>' => escaped += "&gt;",
                '"' => escaped += "&quot;",
                '\'' => escaped += "&#39;",
                _ => escaped.push(letter),
            }
        }
    }
    escaped
}
