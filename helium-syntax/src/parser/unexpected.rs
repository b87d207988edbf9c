//! Choosing the explanation for a token at which the parser is stuck.

use std::fmt;

use super::layout::Items;
use super::{Expected, Failed, Parser};
use crate::diagnostic::Diagnostic;
use crate::span::Span;
use crate::token::Kind;
use crate::{codes, limits};

impl fmt::Display for Expected<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Expected::Expression => f.write_str("an expression"),
            Expected::Pattern => f.write_str("a pattern"),
            Expected::Type => f.write_str("a type"),
            Expected::Token(_, text) => write!(f, "`{text}`"),
            Expected::End => f.write_str("the end"),
            Expected::Other(words) => f.write_str(words),
        }
    }
}

impl Parser<'_> {
    /// Fails at the next token, with the most likely cause.
    #[cold]
    pub(super) fn unexpected(&mut self, expected: Expected) -> Failed {
        if self.kind == Kind::Invalid || self.has_given_up() {
            return Failed(());
        }
        // Withdrawn errors do not count towards giving up, so the work on them needs a bound of its own.
        if self.withdrawn > limits::SYNTAX_ERRORS {
            return self.fail(self.plainly_unexpected(expected));
        }
        let error = (self.foreign_comment())
            .or_else(|| self.keyword_as_name(expected))
            .or_else(|| self.bracket_error())
            .or_else(|| self.indentation_error())
            .or_else(|| self.slip(expected))
            .unwrap_or_else(|| self.plainly_unexpected(expected));
        self.fail(error)
    }

    fn plainly_unexpected(&self, expected: Expected) -> Diagnostic {
        let error = |span, message| Diagnostic::error(codes::UNEXPECTED, span, message);
        let (previous, found) = (self.previous().span, self.token().span);
        match (self.kind, expected) {
            (Kind::End, _) if self.at == 0 => error(found, format!("expected {expected}")),
            (Kind::End | Kind::NextItem | Kind::Dedent, _) => {
                error(previous, format!("expected {expected} after {}", self.quote(previous)))
            }
            (_, Expected::End) => error(found, format!("{} cannot stand here", self.quote(found))),
            _ => error(found, format!("expected {expected}, but found {}", self.quote(found))),
        }
    }

    /// The index of the `else` that is next, wherever layout puts it.
    #[inline]
    pub(super) fn find_else(&self) -> Option<usize> {
        let index = self.at + usize::from(self.kind == Kind::Semicolon);
        (self.token_at(index).kind == Kind::Else).then_some(index)
    }

    /// Fails because no `else` follows the first branch of the `if` at `keyword`.
    pub(super) fn missing_else(&mut self, keyword: Span) -> Failed {
        let ends_here = self.kind.is_layout()
            || self.kind.is_closing()
            || matches!(self.kind, Kind::End | Kind::Where | Kind::Semicolon);
        if !ends_here || self.bracket_error().or_else(|| self.indentation_error()).is_some() {
            return self.unexpected(Expected::Token(Kind::Else, "else"));
        }
        let advice = match self.layout.open.last().map(|block| block.items) {
            Some(Items::Statements) => "to do nothing in the other case, add `else return ()`",
            _ => "an `if` gives a value in both cases",
        };
        self.fail(Diagnostic::error(codes::UNEXPECTED, keyword, "this `if` has no `else`").with_note(advice))
    }
}
