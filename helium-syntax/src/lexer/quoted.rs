//! Character and string literals (Report 2.6).

use crate::chars::{self, Class};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint};
use crate::span::Span;
use crate::token::Kind;

/// The names of the characters 0 to 32.
const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI",
    "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS",
    "US", "SP",
];

/// The extent of a literal, and the first thing that is wrong with it.
pub(crate) struct Quoted {
    pub(crate) kind: Kind,
    pub(crate) end: usize,
    pub(crate) error: Option<Diagnostic>,
}

impl Quoted {
    fn invalid(end: usize, error: Diagnostic) -> Self {
        Self { kind: Kind::Invalid, end, error: Some(error) }
    }
}

/// Reads the literal whose quote is at `start`, and gives its characters to `emit`.
pub(crate) fn scan(text: &str, start: usize, emit: &mut impl FnMut(char)) -> Quoted {
    if text[start..].starts_with('"') { string(text, start, emit) } else { character(text, start, emit) }
}

fn string(text: &str, start: usize, emit: &mut impl FnMut(char)) -> Quoted {
    let (mut at, mut fault) = (start + 1, None);
    loop {
        let rest = &text[at..];
        at += match rest.as_bytes() {
            [] | [b'\n', ..] => return unclosed_string(text, start, at),
            [b'"', ..] => {
                let error = fault.map(|span| element_error(text, span));
                return Quoted { kind: Kind::String, end: at + 1, error };
            }
            [b'\\', b'&', ..] => 2,
            _ => gap(rest).unwrap_or_else(|| {
                let (value, length) = element(rest);
                match value {
                    Some(c) => emit(c),
                    None => fault = fault.or(Some(Span::new(at, at + length))),
                }
                length
            }),
        };
    }
}

/// The length of the gap, blanks between two backslashes, that `text` starts with.
fn gap(text: &str) -> Option<usize> {
    let blanks = text.strip_prefix('\\')?;
    let after = blanks.trim_start_matches(|c: char| c.is_ascii() && Class::of(c) == Class::Space);
    (after.len() < blanks.len() && after.starts_with('\\')).then(|| text.len() - after.len() + 1)
}

/// The character or escape that `text` starts with: its value, if it is legal, and its length.
fn element(text: &str) -> (Option<char>, usize) {
    match text.chars().next() {
        None => (None, 0),
        Some('\\') => {
            let (value, length) = escape(&text[1..]);
            (value, length + 1)
        }
        Some(c) => ((!c.is_control() && Class::of(c) != Class::Unprintable).then_some(c), c.len_utf8()),
    }
}

/// Like [`element`], for what follows a backslash.
fn escape(text: &str) -> (Option<char>, usize) {
    let numeric = |prefix: usize, radix: u32| {
        let count = text[prefix..].bytes().take_while(|&byte| char::from(byte).is_digit(radix)).count();
        let code = u32::from_str_radix(&text[prefix..prefix + count], radix).ok();
        // A surrogate is a legal `Char`, but not a `char`.
        let legal = code.filter(|&code| code <= char::MAX.into());
        (legal.map(|code| char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)), prefix + count)
    };
    let single = match text.as_bytes() {
        [b'a', ..] => '\x07',
        [b'b', ..] => '\x08',
        [b'f', ..] => '\x0c',
        [b'n', ..] => '\n',
        [b'r', ..] => '\r',
        [b't', ..] => '\t',
        [b'v', ..] => '\x0b',
        [byte @ (b'\\' | b'"' | b'\''), ..] => char::from(*byte),
        [b'^', byte @ b'@'..=b'_', ..] => return (Some(char::from(byte - b'@')), 2),
        [b'0'..=b'9', ..] => return numeric(0, 10),
        [b'o' | b'O', b'0'..=b'7', ..] => return numeric(1, 8),
        [b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => return numeric(1, 16),
        [b'D', b'E', b'L', ..] => return (Some('\x7f'), 3),
        _ => {
            // `SOH` comes before `SO`, so the longer name wins.
            let named = CONTROL_NAMES.iter().zip('\0'..).find(|(name, _)| text.starts_with(*name));
            return named.map_or((None, 0), |(name, c)| (Some(c), name.len()));
        }
    };
    (Some(single), 1)
}

/// Explains the illegal [`element`] at `span`.
fn element_error(text: &str, span: Span) -> Diagnostic {
    let written = &text[span.range()];
    let error = |message: String| Diagnostic::error(codes::LITERAL, span, message);
    match written.chars().next().unwrap_or_default() {
        '\\' if written.len() > 1 => error("this code is beyond the last character, `\\1114111`".into()),
        '\\' => error("this backslash starts no escape".into()).with_hint(Hint::replace(
            span,
            "\\\\",
            "write `\\\\` for a backslash itself",
        )),
        c => {
            let digit_follows = text[span.end.index()..].starts_with(|c: char| c.is_ascii_digit());
            let escape = match c {
                '\t' => "\\t".into(),
                _ => format!("\\{}{}", u32::from(c), if digit_follows { "\\&" } else { "" }),
            };
            let hint = Hint::replace(span, &escape, format!("write `{escape}`"));
            error(format!("{} cannot stand in a literal as it is", chars::describe(c))).with_hint(hint)
        }
    }
}

fn first_line(text: &str) -> &str {
    text.split('\n').next().unwrap_or_default()
}

fn unclosed_string(text: &str, start: usize, line_end: usize) -> Quoted {
    let error = Diagnostic::error(
        codes::UNCLOSED,
        Span::new(start, start + 1),
        "this string is not closed on its line",
    );
    let written = text[start..line_end].trim_end();
    if let Some((at, curly)) = written.char_indices().rfind(|&(_, c)| matches!(c, '“' | '”')) {
        let span = Span::new(start + at, start + at + curly.len_utf8());
        let message = format!("write `\"` for {}", chars::describe(curly));
        return Quoted::invalid(line_end, error.with_hint(Hint::replace(span, "\"", message)));
    }
    // A lone quote on the next line most likely ends this string, and is not a second mistake.
    let next = first_line(text.get(line_end + 1..).unwrap_or_default());
    if let Some(at) = next.find('"').filter(|_| next.matches('"').count() == 1 && !next.contains(" = ")) {
        let close = line_end + 1 + at;
        let error = error
            .with_related(Span::new(close, close + 1), "it seems to end here")
            .with_note("to go on with a string, end the line with `\\` and start the next with `\\`");
        return Quoted::invalid(close + 1, error);
    }
    if written.ends_with("\\\"") {
        return Quoted::invalid(
            line_end,
            error.with_note("`\\\"` is a quote inside the string; a backslash is `\\\\`"),
        );
    }
    // Brackets that the string does not open belong to the code around it.
    let inside = if written.contains(['(', '[']) { written } else { written.trim_end_matches([')', ']']) };
    let end = start + inside.len();
    Quoted::invalid(line_end, error.with_hint(Hint::insert(Span::new(end, end), "\"", "end it with `\"`")))
}

fn character(text: &str, start: usize, emit: &mut impl FnMut(char)) -> Quoted {
    let inside = &text[start + 1..];
    let (value, length) = element(inside);
    if inside.starts_with(['\'', '\n']) || !inside[length..].starts_with('\'') {
        return malformed_character(text, start);
    }
    let span = Span::new(start + 1, start + 1 + length);
    value.into_iter().for_each(emit);
    Quoted {
        kind: Kind::Char,
        end: span.end.index() + 1,
        error: value.is_none().then(|| element_error(text, span)),
    }
}

fn malformed_character(text: &str, start: usize) -> Quoted {
    let line = first_line(&text[start + 1..]);
    let error = |length: usize, message: &str| {
        Diagnostic::error(codes::LITERAL, Span::new(start, start + length), message)
    };
    let replaced = |length: usize, message: &str, new: String, advice: &str| {
        let hint =
            Hint::replace(Span::new(start, start + length), &new, format!("{advice} {}", chars::quote(&new)));
        Quoted::invalid(start + length, error(length, message).with_hint(hint))
    };
    if line.starts_with("''") {
        return replaced(3, "a quote in a character literal needs a backslash", "'\\''".into(), "write");
    }
    if line.starts_with("\\'") {
        return replaced(3, "a backslash in a character literal is written twice", "'\\\\'".into(), "write");
    }
    let closed = line.split_once('\'').map(|(inside, _)| inside);
    // In `['a, 'b']` the next quote opens another literal.
    let Some(inside) = closed.filter(|inside| !inside.ends_with([' ', ',', '(', '[', ':'])) else {
        let error = Diagnostic::error(
            codes::UNCLOSED,
            Span::new(start, start + 1),
            "this character literal is not closed",
        );
        let (value, length) = element(line);
        let end = start + 1 + length;
        let hint = match line[length..].chars().next() {
            Some('’') => Some(Hint::replace(
                Span::new(end, end + '’'.len_utf8()),
                "'",
                "write `'` for the curly quote",
            )),
            Some(c) if Class::of(c).is_in_name() => None,
            _ => value.map(|_| Hint::insert(Span::new(end, end), "'", "end it with `'`")),
        };
        return Quoted::invalid(end, error.with_hints(hint));
    };
    let length = inside.len() + 2;
    if inside.starts_with('\\') && element(inside).0.is_none() {
        return Quoted::invalid(start + length, error(length, "this is not the escape of a character"));
    }
    if stands_between_operands(&text[..start], inside, &line[length - 1..]) {
        let message = "a function between its arguments stands in backquotes, not in quotes";
        return replaced(length, message, format!("`{inside}`"), "write");
    }
    let string = format!("\"{}\"", inside.replace('"', "\\\""));
    replaced(length, "a character literal holds exactly one character", string, "for a string, write")
}

/// Whether `word` is a variable, with the end of an operand before it and the start of one after it.
pub(crate) fn stands_between_operands(before: &str, word: &str, after: &str) -> bool {
    const USUALLY_INFIX: [&str; 7] = ["div", "mod", "quot", "rem", "elem", "notElem", "seq"];
    let is_operand = |word: &str| !word.is_empty() && Kind::of_word(word) == Kind::VarId;
    let in_name = |c| Class::of(c).is_in_name();
    let (before, after) = (before.trim_end_matches(' '), after.trim_start_matches(' '));
    let left =
        before.ends_with([')', ']', '"']) || is_operand(&before[before.trim_end_matches(in_name).len()..]);
    let right = after.starts_with(['(', '[', '"'])
        || is_operand(after.split(|c| !in_name(c)).next().unwrap_or_default());
    let is_variable = Class::of_first(word) == Class::Small && word.chars().all(in_name);
    is_variable && ((left && right) || USUALLY_INFIX.contains(&word))
}
