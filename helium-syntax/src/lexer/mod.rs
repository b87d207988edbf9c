//! Text to tokens (Report ch. 2). Layout is the parser's job, since its rule depends on the grammar.

pub(crate) mod file;
pub(crate) mod number;
pub(crate) mod pasted;
pub(crate) mod quoted;

use crate::chars::{self, Class};
use crate::diagnostic::{Diagnostic, Hint};
use crate::language::Dialect;
use crate::span::Span;
use crate::symbol::Symbol;
use crate::token::{Kind, Token};
use crate::{codes, limits};

const TAB_STOP: usize = 8;

/// What the lexer makes of a text.
#[derive(Debug, Default)]
pub(crate) struct Lexed {
    /// The last is `Kind::End`.
    pub(crate) tokens: Vec<Token>,
    /// The insides of the pragmas before the first token.
    pub(crate) pragmas: Vec<Span>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    /// The indices of the operators that are not ASCII.
    pub(crate) unicode_operators: Vec<usize>,
}

/// Reads the part `span` of `text`.
pub(crate) fn lex(text: &str, span: Span, dialect: Dialect) -> Lexed {
    let start = span.start.index();
    let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
    let mut lexer = Lexer {
        text: &text[..span.end.index()],
        is_ascii: text[span.range()].is_ascii(),
        dialect,
        at: line_start,
        column: 1,
        starts_line: true,
        in_pragma: false,
        out: Lexed { tokens: Vec::with_capacity(span.len() / 3 + 1), ..Lexed::default() },
    };
    lexer.skip_to(start);
    while lexer.at < lexer.text.len() && lexer.out.diagnostics.len() <= limits::SYNTAX_ERRORS {
        lexer.step();
    }
    lexer.finish(span)
}

struct Lexer<'a> {
    text: &'a str,
    /// If so, a token that holds no blanks is as many columns wide as it has bytes.
    is_ascii: bool,
    dialect: Dialect,
    at: usize,
    column: usize,
    starts_line: bool,
    in_pragma: bool,
    out: Lexed,
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    /// Reads one token, comment or blank.
    #[inline]
    fn step(&mut self) {
        match &self.text.as_bytes()[self.at..] {
            [b' ', ..] => (self.at, self.column) = (self.at + 1, self.column + 1),
            [b'\n', ..] => (self.at, self.column, self.starts_line) = (self.at + 1, 1, true),
            [b'{', b'-', ..] => self.block_comment(),
            [b'a'..=b'z', ..] => self.variable(),
            [byte @ (b'(' | b')' | b'[' | b']' | b'{' | b'}' | b',' | b';' | b'`'), ..] => {
                self.push(Kind::of_special(*byte), 1);
            }
            [b'0'..=b'9', ..] => self.number(),
            [b'"' | b'\'', ..] => self.quoted(),
            [b'#', b'!', ..] if self.column == 1 => self.line_comment(),
            [b'#', b'-', b'}', ..] if self.in_pragma => {
                self.in_pragma = false;
                self.push(Kind::ClosePragma, 3);
            }
            _ => match Class::of_first(self.rest()) {
                Class::Small => self.variable(),
                Class::Large => self.constructor_or_qualified(),
                Class::Symbol => self.operator(),
                Class::Space => self.skip_to(self.at + self.rest().chars().next().map_or(1, char::len_utf8)),
                Class::Inner | Class::Graphic | Class::Unprintable => self.stray_character(),
            },
        }
    }

    /// Moves on to `end`, counting columns.
    fn skip_to(&mut self, end: usize) {
        for &byte in &self.text.as_bytes()[self.at..end] {
            match byte {
                b' '..=b'~' => self.column += 1,
                b'\n' => self.column = 1,
                b'\t' => self.column = self.column.next_multiple_of(TAB_STOP) + 1,
                0x80..0xc0 => {}
                _ => self.column += 1,
            }
        }
        self.at = end;
    }

    #[inline(always)]
    fn push(&mut self, kind: Kind, length: usize) -> &mut Token {
        let token = Token {
            span: Span::new(self.at, self.at + length),
            symbol: None,
            column: self.column as u32,
            kind,
            starts_line: std::mem::take(&mut self.starts_line),
            qualified: false,
            faulty: kind == Kind::Invalid,
        };
        if self.is_ascii && !matches!(kind, Kind::Char | Kind::String | Kind::OpenMinimal | Kind::Invalid) {
            (self.at, self.column) = (self.at + length, self.column + length);
        } else {
            self.skip_to(self.at + length);
        }
        let index = self.out.tokens.len();
        self.out.tokens.push(token);
        &mut self.out.tokens[index]
    }

    /// Adds a name of `length` bytes, of which the first `qualifier` are its qualifier and a dot.
    #[inline]
    fn push_name(&mut self, kind: Kind, qualifier: usize, length: usize) {
        let symbol = Symbol::new(&self.rest()[qualifier..length]);
        let token = self.push(kind, length);
        (token.symbol, token.qualified) = (Some(symbol), qualifier > 0);
    }

    fn push_faulty(&mut self, kind: Kind, length: usize, error: Diagnostic) {
        self.out.diagnostics.push(error);
        self.push(kind, length).faulty = true;
    }

    fn variable(&mut self) {
        let word = leading_name(self.rest());
        match Kind::of_word(word) {
            Kind::VarId => self.push_name(Kind::VarId, 0, word.len()),
            keyword => _ = self.push(keyword, word.len()),
        }
    }

    fn constructor_or_qualified(&mut self) {
        let rest = self.rest();
        let mut qualifier = 0;
        loop {
            let end = qualifier + leading_name(&rest[qualifier..]).len();
            let after = rest[end..].strip_prefix('.').unwrap_or_default();
            let (kind, name) = match Class::of_first(after) {
                Class::Large => {
                    qualifier = end + 1;
                    continue;
                }
                Class::Small => (Kind::VarId, leading_name(after)),
                Class::Symbol if after.starts_with(':') => (Kind::ConSym, leading_symbols(after)),
                Class::Symbol => (Kind::VarSym, leading_symbols(after)),
                _ => return self.push_name(Kind::ConId, qualifier, end),
            };
            return self.push_name(kind, end + 1, end + 1 + name.len());
        }
    }

    fn operator(&mut self) {
        let symbols = leading_symbols(self.rest());
        let kind = match symbols {
            "!" if self.is_prefix_occurrence() => Kind::Bang,
            "~" if self.is_prefix_occurrence() || self.dialect != Dialect::Haskell => Kind::Tilde,
            "-." if self.dialect == Dialect::Simple => Kind::FloatMinus,
            _ if symbols.len() > 1 && symbols.bytes().all(|byte| byte == b'-') => return self.line_comment(),
            _ => Kind::of_punctuation(symbols),
        };
        if !symbols.is_ascii() {
            self.out.unicode_operators.push(self.out.tokens.len());
        }
        if kind.is_symbol() {
            self.push_name(kind, 0, symbols.len());
        } else {
            self.push(kind, symbols.len());
        }
    }

    /// GHC's rule for telling `f !x` from `a ! i` and `a!i`, for the one-byte operator here.
    fn is_prefix_occurrence(&self) -> bool {
        let (before, after) = (&self.text[..self.at], &self.rest()[1..]);
        let closes = before.ends_with(|c| Class::of(c).is_in_name() || matches!(c, ')' | ']' | '}' | '"'));
        let opens = after.starts_with(|c| Class::of(c).is_in_name() || matches!(c, '(' | '[' | '{' | '"'));
        (!closes || before.ends_with("-}")) && opens && !after.starts_with("{-")
    }

    fn number(&mut self) {
        let numeral = number::scan(self.rest());
        if numeral.is_too_long() {
            let span = Span::new(self.at, self.at + numeral.length);
            let message = format!("this literal has more than {} digits", limits::RADIX_DIGITS);
            let error = Diagnostic::error(codes::LITERAL_SIZE, span, message);
            return self.push_faulty(Kind::Invalid, numeral.length, error);
        }
        self.push(numeral.kind, numeral.length);
    }

    fn quoted(&mut self) {
        let literal = quoted::scan(self.text, self.at, &mut |_| {});
        match literal.error {
            None => _ = self.push(literal.kind, literal.end - self.at),
            Some(error) => self.push_faulty(literal.kind, literal.end - self.at, error),
        }
    }

    fn line_comment(&mut self) {
        self.at += self.rest().find('\n').unwrap_or(self.rest().len());
    }

    fn block_comment(&mut self) {
        let rest = self.rest();
        let pragma = rest.strip_prefix("{-#").map(str::trim_start);
        if let Some(inside) = pragma.filter(|inside| leading_name(inside).eq_ignore_ascii_case("MINIMAL")) {
            self.in_pragma = true;
            self.push(Kind::OpenMinimal, rest.len() - inside.len() + "MINIMAL".len());
            return;
        }
        let Some(length) = comment_length(rest) else {
            let error = Diagnostic::error(
                codes::UNCLOSED,
                Span::new(self.at, self.at + 2),
                "this comment is never closed",
            )
            .with_note("end it with `-}`; comments nest, so each `{-` inside it needs a `-}` too");
            return self.push_faulty(Kind::Invalid, rest.len(), error);
        };
        if pragma.is_some() && self.out.tokens.is_empty() {
            let inside = rest[3..length - 2].trim_end_matches('#');
            self.out.pragmas.push(Span::new(self.at + 3, self.at + 3 + inside.len()));
        }
        self.skip_to(self.at + length);
    }

    /// Reports a character that starts no token, with any like it that follow.
    fn stray_character(&mut self) {
        if let Some((kind, end, error)) = pasted::curly_literal(self.text, self.at) {
            return self.push_faulty(kind, end - self.at, error);
        }
        let rest = self.rest();
        let c = rest.chars().next().unwrap_or_default();
        let length = rest.len() - rest.trim_start_matches(c).len();
        let span = Span::new(self.at, self.at + length);
        let message = format!("the character {} cannot stand here", chars::describe(c));
        let hint = match chars::lookalike(c) {
            Some((_, "")) => Some(Hint::remove(span, "delete it")),
            Some((_, ascii)) => {
                let text = ascii.repeat(length / c.len_utf8());
                Some(Hint::replace(span, text, format!("write {}", chars::quote(ascii))))
            }
            None if Class::of(c) == Class::Unprintable => Some(Hint::remove(span, "delete it")),
            None => None,
        };
        self.push_faulty(
            Kind::Invalid,
            length,
            Diagnostic::error(codes::CHARACTER, span, message).with_hints(hint),
        );
    }

    fn finish(mut self, span: Span) -> Lexed {
        self.at = self.out.tokens.last().map_or(span.start, |last| last.span.end).index();
        (self.column, self.starts_line) = (0, false);
        self.push(Kind::End, 0);
        self.out
    }
}

#[inline(always)]
fn leading(text: &str, belongs: impl Fn(Class) -> bool) -> &str {
    let end = text.bytes().position(|byte| !byte.is_ascii() || !belongs(Class::of(char::from(byte))));
    match end {
        Some(end) if text.as_bytes()[end].is_ascii() => &text[..end],
        _ => leading_beyond_ascii(text, &belongs),
    }
}

#[cold]
fn leading_beyond_ascii<'a>(text: &'a str, belongs: &dyn Fn(Class) -> bool) -> &'a str {
    &text[..text.find(|c| !belongs(Class::of(c))).unwrap_or(text.len())]
}

#[inline]
fn leading_name(text: &str) -> &str {
    leading(text, Class::is_in_name)
}

#[inline]
fn leading_symbols(text: &str) -> &str {
    leading(text, |class| class == Class::Symbol)
}

/// The length of the nested comment that `text` starts with, if it is closed.
fn comment_length(text: &str) -> Option<usize> {
    let (mut at, mut depth) = (2, 1_usize);
    while depth > 0 {
        (at, depth) = match text.as_bytes().get(at..at + 2)? {
            b"{-" => (at + 2, depth + 1),
            b"-}" => (at + 2, depth - 1),
            _ => (at + 1, depth),
        };
    }
    Some(at)
}
