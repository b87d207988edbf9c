//! Messages: layout-sensitive text (thesis 9.2.1) or a string, with attributes between `@` signs.

use super::phrase::is_colon;
use super::scanner::{Scanner, advance, quoted_length, run};
use super::tree::{Message, Piece};
use super::{Reading, fault};
use crate::chars::Class;
use crate::span::Span;
use crate::symbol::Symbol;

/// Takes the message that follows the phrase which starts at `phrase`, if it has one.
pub(super) fn take(scanner: &mut Scanner<'_>, phrase: Span) -> Reading<Option<Message>> {
    let Some(colon) = scanner.peek().filter(is_colon) else { return Ok(None) };
    let start = colon.span.start.index();
    scanner.at = start + 1;
    let mut text = *scanner;
    text.at += run(text.rest(), |class| class == Class::Space);
    let is_below = scanner.text[start..text.at].contains('\n');
    if text.rest().is_empty() || is_below && text.column(text.at) <= text.column(phrase.start.index()) {
        let mut error = fault(colon.span, "a message is missing after this colon");
        *error = error.with_note("on a line of its own, it must be indented further than what it belongs to");
        return Err(error);
    }
    *scanner = text;
    let mut pieces = Vec::new();
    if scanner.rest().starts_with('"') {
        let Some(length) = quoted_length(scanner.rest()) else {
            let line = Span::new(scanner.at, scanner.at + scanner.rest_of_line().len());
            scanner.at = line.end.index();
            return Err(fault(line, "this string is never closed"));
        };
        let after = Scanner { at: scanner.at + length, ..*scanner };
        if after.peek().is_none_or(|next| next.is_first || next.text == ";") {
            let inside = Span::new(scanner.at + 1, after.at - 1);
            *scanner = after;
            push_pieces(scanner.text, inside, unescape, &mut pieces)?;
            return Ok(Some(pieces));
        }
    }
    for (position, (indentation, line)) in lines(scanner).into_iter().enumerate() {
        pieces.extend((position > 0).then(|| Piece::Text(format!("\n{}", " ".repeat(indentation)))));
        push_pieces(scanner.text, line, |text| Some(text.to_owned()), &mut pieces)?;
    }
    Ok(Some(pieces))
}

/// Takes the lines up to the first that is empty or is indented less than the message's first character.
/// Each comes with how much more it is indented.
fn lines(scanner: &mut Scanner<'_>) -> Vec<(usize, Span)> {
    let margin = scanner.column(scanner.at);
    let (mut lines, mut indentation) = (Vec::new(), 0);
    loop {
        let line = scanner.rest_of_line();
        lines.push((indentation, Span::new(scanner.at, scanner.at + line.trim_end().len())));
        scanner.at += line.len();
        let Some(next) = scanner.rest().split('\n').nth(1) else { return lines };
        let blank = &next[..next.len() - next.trim_start().len()];
        match blank.chars().fold(0, advance).checked_sub(margin) {
            Some(more) if blank.len() < next.len() => indentation = more,
            _ => return lines,
        }
        scanner.at += 1 + blank.len();
    }
}

/// Splits the text at `span` into attributes and what stands between them, which `plain` decodes.
fn push_pieces(
    text: &str,
    span: Span,
    plain: fn(&str) -> Option<String>,
    pieces: &mut Vec<Piece>,
) -> Reading<()> {
    let (mut at, end) = (span.start.index(), span.end.index());
    loop {
        let sign = text[at..end].find('@').map_or(end, |found| at + found);
        let escapes =
            || fault(Span::new(at, sign), r#"a message has only the escapes \n, \t, \", \' and \\"#);
        pieces.push(Piece::Text(plain(&text[at..sign]).ok_or_else(escapes)?));
        let Some(rest) = text[sign..end].strip_prefix('@') else { return Ok(()) };
        let first = run(rest, Class::is_in_name);
        let second = rest[first..].strip_prefix('.').map_or(0, |more| run(more, Class::is_in_name));
        let length = if second > 0 { first + 1 + second } else { first };
        let is_closed = rest[length..].starts_with('@');
        at = sign + 1;
        if is_closed && first > 0 {
            at += length + 1;
            let (subject, field) = (&rest[..first], rest.get(first + 1..length));
            let (subject, field) = (Symbol::new(subject), field.map(Symbol::new));
            pieces.push(Piece::Attribute { span: Span::new(sign, at), subject, field });
        } else if first > 0 && !text[..sign].ends_with(char::is_alphanumeric) {
            let mut error = fault(Span::new(sign, at + length), "this attribute has no closing `@`");
            *error = error.with_note("write `@@` for the sign itself");
            return Err(error);
        } else {
            at += usize::from(rest.starts_with('@'));
            pieces.push(Piece::Text("@".to_owned()));
        }
    }
}

fn unescape(text: &str) -> Option<String> {
    let (mut plain, mut characters) = (String::new(), text.chars());
    while let Some(character) = characters.next() {
        match if character == '\\' { Err(characters.next()?) } else { Ok(character) } {
            Ok(character) | Err(character @ ('"' | '\'' | '\\')) => plain.push(character),
            Err('n') => plain.push('\n'),
            Err('t') => plain.push('\t'),
            Err(gap) if gap.is_whitespace() => drop(characters.find(|&end| end == '\\')),
            Err(_) => return None,
        }
    }
    Some(plain)
}
