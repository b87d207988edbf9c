//! A phrase: one premise, conclusion, constraint or directive, up to its message.

use super::scanner::{Kind, Scanner, Token};
use super::{Reading, SYNTAX, fault};
use crate::chars::{Class, quote};
use crate::diagnostic::Diagnostic;
use crate::name::Name;
use crate::parse::{ParseOptions, parse_assertion, parse_expression, parse_signature};
use crate::parser::operators::ImportedFixities;
use crate::source::Source;
use crate::span::Span;
use crate::symbol::Symbol;
use crate::tree::{Assertion, Expr, Signature, TypeExpr};

/// Some tokens of a phrase.
#[derive(Clone, Copy)]
pub(super) struct Part<'p> {
    pub tokens: &'p [Token<'p>],
    /// Where they are, or where they are missing.
    pub span: Span,
}

/// Takes the next phrase. It ends before a `;`, before the colon of its message, or with its line, unless
/// the next line is indented further and plainly goes on with it.
///
/// A colon is an operator as long as `is_message` is false of the tokens before it.
pub(super) fn take<'a>(scanner: &mut Scanner<'a>, is_message: fn(&[Token<'_>]) -> bool) -> Vec<Token<'a>> {
    let mut tokens = Vec::from_iter(scanner.next());
    let mut depth = tokens.iter().filter(|token| token.kind == Kind::Open).count();
    let mut margin = None;
    while let Some((token, last)) = scanner.peek().zip(tokens.last()) {
        if token.is_first {
            let column = |token: &Token<'_>| scanner.column(token.span.start.index());
            let joins = |token: &Token<'_>| token.text == "," || Class::of_first(token.text) == Class::Symbol;
            let is_indented = column(&token) > *margin.get_or_insert_with(|| column(&tokens[0]));
            let goes_on = depth > 0 || joins(last) || joins(&token);
            if token.kind == Kind::Line || !(is_indented && goes_on) {
                break;
            }
        }
        if token.text == ";" || depth == 0 && is_colon(&token) && is_message(&tokens) {
            break;
        }
        match token.kind {
            Kind::Open => depth += 1,
            Kind::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
        tokens.extend(scanner.next());
    }
    tokens
}

/// Whether the token starts with the colon before a message.
pub(super) fn is_colon(token: &Token<'_>) -> bool {
    token.text == ":" || token.text.starts_with(":@")
}

impl<'p> Part<'p> {
    /// `tokens`, or the place `missing` if there are none.
    pub fn new(tokens: &'p [Token<'p>], missing: Span) -> Self {
        let ends = tokens.first().zip(tokens.last());
        Self { tokens, span: ends.map_or(missing, |(first, last)| first.span.to(last.span)) }
    }

    /// All but the first token.
    pub fn tail(self) -> Self {
        Self::new(self.tokens.get(1..).unwrap_or_default(), self.span)
    }

    /// The positions of the tokens outside brackets that are one of `words`.
    pub fn positions(self, words: &[&str]) -> impl Iterator<Item = usize> {
        let mut depth = 0usize;
        self.tokens.iter().enumerate().filter_map(move |(position, token)| {
            match token.kind {
                Kind::Open => depth += 1,
                Kind::Close => depth = depth.saturating_sub(1),
                _ => {}
            }
            (depth == 0 && words.contains(&token.text)).then_some(position)
        })
    }

    /// What stands before and after the token at `position`.
    pub fn around(self, position: usize) -> (Self, Self) {
        let at = self.tokens[position].span;
        (Self::new(&self.tokens[..position], at), Self::new(&self.tokens[position + 1..], at))
    }

    /// What stands before and after the first of `words` outside brackets.
    pub fn split(self, words: &[&str]) -> Option<(Self, Self)> {
        self.positions(words).next().map(|position| self.around(position))
    }

    /// The parts between commas. There are none if this is empty.
    pub fn items(self) -> Vec<Self> {
        let (mut items, mut rest) = (Vec::new(), self);
        while let Some((item, more)) = rest.split(&[","]) {
            items.push(item);
            rest = more;
        }
        items.extend((!self.tokens.is_empty()).then_some(rest));
        items
    }

    /// What stands between `open` and `close`, if those are the first and the last token.
    pub fn inside(self, open: &str, close: &str) -> Option<Self> {
        let [first, inner @ .., last] = self.tokens else { return None };
        (first.text == open && last.text == close).then(|| Self::new(inner, self.span))
    }

    pub fn expected(self, what: &str) -> Box<Diagnostic> {
        match self.tokens.first() {
            Some(first) => fault(self.span, format!("expected {what}, but found {}", quote(first.text))),
            None => fault(self.span, format!("{what} is missing here")),
        }
    }

    /// The one name that this is. An operator may be bare or in parentheses.
    pub fn name(self, what: &str) -> Reading<Name> {
        let bare = self.inside("(", ")").or_else(|| self.inside("`", "`")).unwrap_or(self);
        let (token, extra) = bare.tokens.split_first().ok_or_else(|| bare.expected(what))?;
        if !matches!(Class::of_first(token.text), Class::Small | Class::Large | Class::Symbol) {
            return Err(bare.expected(what));
        }
        if !extra.is_empty() {
            return Err(fault(bare.tail().span, format!("there is more here than {what}")));
        }
        let mut start = 0;
        while Class::of_first(&token.text[start..]) == Class::Large
            && let Some(dot) = token.text[start..].find('.')
        {
            start += dot + 1;
        }
        let qualifier = start.checked_sub(1).map(|end| Symbol::new(&token.text[..end]));
        Ok(Name { span: self.span, qualifier, symbol: Symbol::new(&token.text[start..]) })
    }
}

/// Reads parts as Haskell.
pub(super) struct Haskell<'a> {
    pub source: &'a Source,
    pub options: &'a ParseOptions,
    pub fixities: &'a ImportedFixities<'a>,
}

impl Haskell<'_> {
    pub fn expression(&self, part: Part<'_>) -> Reading<Expr> {
        parsed(part, "an expression", |span| parse_expression(self.source, span, self.options, self.fixities))
    }

    pub fn signature(&self, part: Part<'_>) -> Reading<Signature> {
        let signature = parsed(part, "a type", |span| parse_signature(self.source, span, self.options))?;
        match signature.forall {
            Some(_) => Err(fault(signature.span, "a type in a directive has no `forall`")),
            None => Ok(signature),
        }
    }

    pub fn ty(&self, part: Part<'_>) -> Reading<TypeExpr> {
        let signature = self.signature(part)?;
        match signature.context.first() {
            Some(assertion) => Err(fault(assertion.span, "this type cannot have a context")),
            None => Ok(TypeExpr::clone(&signature.ty)),
        }
    }

    pub fn assertion(&self, part: Part<'_>) -> Reading<Assertion> {
        parsed(part, "a class with a type", |span| parse_assertion(self.source, span, self.options))
    }
}

fn parsed<T>(
    part: Part<'_>,
    what: &str,
    parse: impl FnOnce(Span) -> Result<T, Vec<Diagnostic>>,
) -> Reading<T> {
    if part.tokens.is_empty() {
        return Err(part.expected(what));
    }
    parse(part.span).map_err(|errors| match errors.into_iter().find(Diagnostic::is_error) {
        // The parser's advice is about Haskell modules.
        Some(error) => Box::new(Diagnostic::error(SYNTAX, error.span, error.message)),
        None => part.expected(what),
    })
}
