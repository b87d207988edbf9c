//! Phrases that messages share.

use std::fmt::Display;

use helium_syntax::{Source, Span};

/// A longer list ends in a count.
const MOST_LISTED: usize = 5;

/// The most characters of source text that a message quotes.
const MOST_QUOTED: usize = 60;

/// `1 argument`, `no arguments`
pub fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}

/// `` `a`, `b` and `c` ``
pub fn listing<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(MOST_LISTED).map(|item| format!("`{item}`")).collect();
    let last = match items.count() {
        0 => shown.pop().unwrap_or_default(),
        rest => format!("{rest} more"),
    };
    if shown.is_empty() { last } else { format!("{} and {last}", shown.join(", ")) }
}

/// The start of the text at `span`, on one line.
pub fn excerpt(source: &Source, span: Span) -> String {
    excerpt_up_to(source, span, MOST_QUOTED)
}

/// As [`excerpt`], cut after `most` characters.
pub fn excerpt_up_to(source: &Source, span: Span, most: usize) -> String {
    let words = source.slice(span).split_whitespace();
    let mut characters = words.flat_map(|word| std::iter::once(' ').chain(word.chars())).skip(1);
    let mut text: String = characters.by_ref().take(most).collect();
    if characters.next().is_some() {
        text.push_str("...");
    }
    text
}
