//! Just enough of Haskell's lexical syntax to find where the phrases of a directive end.

use crate::chars::Class;
use crate::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Open,
    Close,
    /// Three or more dashes, alone on their line.
    Line,
    /// A `{-` with no `-}`.
    OpenComment,
    Other,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub span: Span,
    pub text: &'a str,
    /// Whether only spaces and comments stand before it on its line.
    pub is_first: bool,
}

/// A position in the text. A copy of it looks ahead.
#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    pub text: &'a str,
    pub at: usize,
}

impl<'a> Scanner<'a> {
    pub fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    pub fn rest_of_line(&self) -> &'a str {
        self.rest().split('\n').next().unwrap_or_default()
    }

    pub fn peek(mut self) -> Option<Token<'a>> {
        self.next()
    }

    /// The column of `offset`, from 0, with tab stops as in Haskell's layout rule.
    pub fn column(&self, offset: usize) -> usize {
        let before = self.text[..offset].rsplit('\n').next().unwrap_or_default();
        before.chars().fold(0, advance)
    }

    fn take(&mut self, kind: Kind, length: usize, is_first: bool) -> Option<Token<'a>> {
        let span = Span::new(self.at, self.at + length);
        self.at += length;
        Some(Token { kind, span, text: &self.text[span.range()], is_first })
    }
}

/// The column after `character`.
pub(super) fn advance(column: usize, character: char) -> usize {
    if character == '\t' { column / 8 * 8 + 8 } else { column + 1 }
}

impl<'a> Iterator for Scanner<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let mut is_first = self.at == 0;
        loop {
            let rest = self.rest();
            let first = rest.chars().next()?;
            let (kind, length) = match (first, Class::of(first)) {
                (_, Class::Space) => {
                    is_first |= first == '\n';
                    self.at += first.len_utf8();
                    continue;
                }
                ('{', _) if rest.starts_with("{-") => match comment_length(rest) {
                    Some(length) => {
                        self.at += length;
                        continue;
                    }
                    None => (Kind::OpenComment, rest.len()),
                },
                ('(' | '[' | '{', _) => (Kind::Open, 1),
                (')' | ']' | '}', _) => (Kind::Close, 1),
                ('"' | '\'', _) => {
                    (Kind::Other, quoted_length(rest).unwrap_or_else(|| self.rest_of_line().len()))
                }
                (_, Class::Symbol) => {
                    let length = run(rest, |class| class == Class::Symbol);
                    if length < 2 || rest[..length].bytes().any(|byte| byte != b'-') {
                        (Kind::Other, length)
                    } else if is_first && length >= 3 && self.rest_of_line().trim_end().len() == length {
                        (Kind::Line, length)
                    } else {
                        self.at += self.rest_of_line().len();
                        continue;
                    }
                }
                (_, class) if class.is_in_name() => (Kind::Other, name_length(rest)),
                _ => (Kind::Other, first.len_utf8()),
            };
            return self.take(kind, length, is_first);
        }
    }
}

/// The length of the characters at the start of `text` whose class `belongs`.
pub(super) fn run(text: &str, belongs: impl Fn(Class) -> bool) -> usize {
    text.find(|character| !belongs(Class::of(character))).unwrap_or(text.len())
}

/// The length of a name, with any qualifier.
fn name_length(text: &str) -> usize {
    let mut start = 0;
    loop {
        let end = start + run(&text[start..], Class::is_in_name);
        let is_module = Class::of_first(&text[start..]) == Class::Large;
        match text[end..].strip_prefix('.').filter(|_| is_module).map(Class::of_first) {
            Some(Class::Small | Class::Large) => start = end + 1,
            Some(Class::Symbol) => return end + run(&text[end..], |class| class == Class::Symbol),
            _ => return end,
        }
    }
}

/// The length of the string or character literal at the start of `text`, if it is closed.
pub(super) fn quoted_length(text: &str) -> Option<usize> {
    let mut characters = text.char_indices();
    let (_, quote) = characters.next()?;
    loop {
        match characters.next()? {
            (_, '\n') => return None,
            (_, '\\') if characters.next()?.1.is_whitespace() => {
                characters
                    .find(|(_, character)| !character.is_whitespace())
                    .filter(|&(_, end)| end == '\\')?;
            }
            (index, character) if character == quote => return Some(index + 1),
            _ => {}
        }
    }
}

/// The length of the nested comment at the start of `text`, if it is closed.
fn comment_length(text: &str) -> Option<usize> {
    let (mut depth, mut at) = (0usize, 0);
    loop {
        match text.as_bytes().get(at..at + 2)? {
            b"{-" => (depth, at) = (depth + 1, at + 2),
            b"-}" if depth == 1 => return Some(at + 2),
            b"-}" => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
}
