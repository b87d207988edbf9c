//! A position in a slice of tokens.

use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};
use syn::parse::{Parse, Parser};
use syn::{Attribute, Error, Result};

pub(super) fn is_punct(token: Option<&TokenTree>, wanted: char) -> bool {
    matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == wanted)
}

/// Whether `tokens` start with a two-character operator.
pub(super) fn is_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens.first(), Some(TokenTree::Punct(p)) if p.as_char() == first && p.spacing() == Spacing::Joint)
        && is_punct(tokens.get(1), second)
}

pub(super) fn is_word(token: Option<&TokenTree>, wanted: &str) -> bool {
    matches!(token, Some(TokenTree::Ident(ident)) if ident == wanted)
}

pub(super) fn group(token: Option<&TokenTree>, delimiter: Delimiter) -> Option<&Group> {
    match token {
        Some(TokenTree::Group(group)) if group.delimiter() == delimiter => Some(group),
        _ => None,
    }
}

pub(super) fn tokens_of(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

/// Parses all of `tokens`. Running out of them is an error at the last one, not at the whole invocation.
pub(super) fn parse_with<T>(parser: impl Parser<Output = T>, tokens: &[TokenTree], end: Span) -> Result<T> {
    parser.parse2(tokens.iter().cloned().collect()).map_err(|error| {
        if format!("{:?}", error.span()) == format!("{:?}", Span::call_site()) {
            Error::new(tokens.last().map_or(end, TokenTree::span), error)
        } else {
            error
        }
    })
}

#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    pub rest: &'a [TokenTree],
    /// Where an error goes when no token is left.
    end: Span,
}

impl<'a> Cursor<'a> {
    pub fn new(tokens: &'a [TokenTree], end: Span) -> Self {
        Cursor { rest: tokens, end }
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    pub fn span(&self) -> Span {
        self.rest.first().map_or(self.end, TokenTree::span)
    }

    pub fn expected<T>(&self, what: &str) -> Result<T> {
        Err(Error::new(self.span(), format!("expected {what}")))
    }

    pub fn take(&mut self, count: usize) -> &'a [TokenTree] {
        let (taken, rest) = self.rest.split_at(count.min(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn take_if(&mut self, condition: bool) -> bool {
        self.take(usize::from(condition));
        condition
    }

    pub fn at_punct(&self, punct: char) -> bool {
        is_punct(self.rest.first(), punct)
    }

    pub fn punct(&mut self, punct: char) -> bool {
        self.take_if(self.at_punct(punct))
    }

    pub fn word(&mut self, word: &str) -> bool {
        self.take_if(is_word(self.rest.first(), word))
    }

    pub fn group(&mut self, delimiter: Delimiter) -> Option<&'a Group> {
        group(self.rest.first(), delimiter).inspect(|_| _ = self.take(1))
    }

    /// The contents of a pair of braces, which must be a Rust expression or an operator.
    pub fn braced(&mut self, what: &str) -> Result<TokenStream> {
        let start = *self;
        match self.group(Delimiter::Brace) {
            Some(group) if !group.stream().is_empty() => Ok(group.stream()),
            _ => start.expected(what),
        }
    }

    /// An identifier. A keyword becomes a raw identifier, so that a field can be called `else`.
    pub fn name(&mut self, what: &str) -> Result<Ident> {
        let Some(TokenTree::Ident(ident)) = self.rest.first() else { return self.expected(what) };
        if ["_", "self", "Self", "super", "crate", "$crate"].iter().any(|reserved| ident == reserved) {
            return self.expected(&format!("{what}, and `{ident}` cannot be one"));
        }
        self.take(1);
        Ok(super::code::identifier(&ident.to_string(), ident.span()))
    }

    pub fn attributes(&mut self) -> Result<Vec<Attribute>> {
        let is_attribute = |pair: &&[TokenTree]| {
            is_punct(pair.first(), '#') && group(pair.get(1), Delimiter::Bracket).is_some()
        };
        match self.rest.chunks(2).take_while(is_attribute).count() {
            0 => Ok(Vec::new()),
            count => parse_with(Attribute::parse_outer, self.take(2 * count), self.end),
        }
    }

    /// The tokens up to the first place outside angle brackets where `stop` holds.
    pub fn until(&mut self, stop: impl Fn(&[TokenTree]) -> bool) -> &'a [TokenTree] {
        let (mut length, mut depth) = (0, 0usize);
        while length < self.rest.len() {
            let rest = &self.rest[length..];
            if is_pair(rest, '-', '>') || is_pair(rest, ':', ':') {
                length += 2;
                continue;
            }
            if depth == 0 && stop(rest) {
                break;
            }
            depth += usize::from(is_punct(rest.first(), '<'));
            depth = depth.saturating_sub(usize::from(is_punct(rest.first(), '>')));
            length += 1;
        }
        self.take(length)
    }

    /// The tokens before the next `;`, which is skipped.
    pub fn statement(&mut self) -> Cursor<'a> {
        let length = self.rest.iter().take_while(|token| !is_punct(Some(token), ';')).count();
        let tokens = self.take(length);
        let end = self.span();
        self.take(1);
        Cursor::new(tokens, end)
    }

    /// Parses a piece of Rust that ends where `stop` holds.
    pub fn rust<T: Parse>(&mut self, what: &str, stop: impl Fn(&[TokenTree]) -> bool) -> Result<T> {
        match self.until(stop) {
            [] => self.expected(what),
            tokens => parse_with(T::parse, tokens, self.end),
        }
    }

    pub fn finish(&self, what: &str) -> Result<()> {
        if self.is_empty() { Ok(()) } else { self.expected(what) }
    }
}
