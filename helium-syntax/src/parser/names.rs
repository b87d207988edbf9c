//! Names and literals (Report 3.2).

use super::{Expected, Failed, Parse, Parser};
use crate::chars::{self, Class};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint};
use crate::lexer::{number, quoted};
use crate::literal::Literal;
use crate::name::{Name, Special};
use crate::parts::Minus;
use crate::span::Span;
use crate::token::Kind;

impl Parser<'_> {
    /// Reads the next token, which is a name.
    #[inline]
    pub(super) fn bump_name(&mut self) -> Name {
        self.bump().name(self.input.text)
    }

    /// Whether `(op)` is next, for an operator of a `wanted` kind.
    #[inline]
    pub(super) fn at_parenthesised(&self, wanted: impl Fn(Kind) -> bool) -> bool {
        self.kind == Kind::OpenParen && wanted(self.ahead(1)) && self.ahead(2) == Kind::CloseParen
    }

    /// Reads the three tokens of `(op)` or `` `name` ``.
    pub(super) fn enclosed_name(&mut self) -> Name {
        let start = self.bump().span;
        let name = self.bump_name();
        Name { span: start.to(self.bump().span), ..name }
    }

    /// `x` or `(+)`, if it is next.
    #[inline]
    pub(super) fn try_variable(&mut self) -> Option<Name> {
        match self.kind {
            Kind::VarId => Some(self.bump_name()),
            _ => self.at_parenthesised(Kind::is_variable_symbol).then(|| self.enclosed_name()),
        }
    }

    /// `C` or `(:+)`, if it is next.
    #[inline]
    pub(super) fn try_constructor(&mut self) -> Option<Name> {
        match self.kind {
            Kind::ConId => Some(self.bump_name()),
            _ => self.at_parenthesised(|kind| kind == Kind::ConSym).then(|| self.enclosed_name()),
        }
    }

    /// `()`, `(,)` and so on, if it is next.
    pub(super) fn try_tuple_constructor(&mut self) -> Option<Name> {
        if self.kind != Kind::OpenParen {
            return None;
        }
        let commas = (1..).take_while(|&distance| self.ahead(distance) == Kind::Comma).count();
        if self.ahead(commas + 1) != Kind::CloseParen {
            return None;
        }
        let start = self.token().span;
        self.move_to(self.at + commas + 2);
        let span = self.since(start);
        self.check_tuple_size(commas + 1, span);
        let special = if commas == 0 { Special::Unit } else { Special::Tuple(commas + 1) };
        Some(Name::new(span, special.symbol()))
    }

    pub(super) fn variable(&mut self) -> Parse<Name> {
        self.try_variable().ok_or_else(|| self.wrong_name(Class::Small, "a variable"))
    }

    /// A variable that is being declared.
    pub(super) fn new_variable(&mut self) -> Parse<Name> {
        let name = self.variable()?;
        self.operators.note_definition(name.symbol);
        Ok(self.unqualified(name))
    }

    /// Fails where `what` should be, a name whose first letter is of the class `initial`.
    pub(super) fn wrong_name(&mut self, initial: Class, what: &str) -> Failed {
        let token = self.token();
        let other = if initial == Class::Large { Kind::VarId } else { Kind::ConId };
        if self.kind != other || token.qualified {
            return self.unexpected(Expected::Other(what));
        }
        let error = self.wrong_initial(token.span, initial, what);
        self.fail(error)
    }

    /// The error for the name at `span`, which as `what` needs a first letter of the class `initial`.
    pub(super) fn wrong_initial(&self, span: Span, initial: Class, what: &str) -> Diagnostic {
        let case = if initial == Class::Large { "a capital" } else { "a small" };
        let changed = chars::with_initial(self.text(span), initial);
        let hint = (Class::of_first(&changed) == initial)
            .then(|| Hint::replace(span, &changed, format!("write {}", chars::quote(&changed))));
        Diagnostic::error(codes::UNEXPECTED, span, format!("{what} starts with {case} letter"))
            .with_hints(hint)
    }

    /// Checks a name that is being declared.
    #[inline]
    pub(super) fn unqualified(&mut self, name: Name) -> Name {
        if name.qualifier.is_some() || name.special().is_some() {
            self.report_undeclarable(name);
        }
        Name { qualifier: None, ..name }
    }

    fn report_undeclarable(&mut self, name: Name) {
        let error = |message| Diagnostic::error(codes::DECLARATION, name.span, message);
        self.report(match name.qualifier {
            Some(qualifier) => {
                let plain = self.text(name.span).replacen(&format!("{qualifier}."), "", 1);
                error(format!("a name cannot be qualified here, as {} is", self.quote(name.span)))
                    .with_hint(Hint::replace(name.span, plain, "leave out the qualifier"))
            }
            None => error(format!("`{name}` is built in, and cannot be declared")),
        });
    }

    /// Whether an operator is next that is not a constructor.
    pub(super) fn at_variable_operator(&self) -> bool {
        self.kind.is_variable_symbol() || (self.kind == Kind::Backquote && self.ahead(1) != Kind::ConId)
    }

    #[inline]
    pub(super) fn at_constructor_operator(&self) -> bool {
        self.kind == Kind::ConSym || (self.kind == Kind::Backquote && self.ahead(1) == Kind::ConId)
    }

    #[inline]
    pub(super) fn at_operator(&self) -> bool {
        self.kind.is_symbol() || self.kind == Kind::Backquote
    }

    /// `+` or `` `div` ``.
    pub(super) fn operator_name(&mut self) -> Parse<Name> {
        if self.kind.is_symbol() {
            return Ok(self.bump_name());
        }
        if self.kind != Kind::Backquote {
            return Err(self.unexpected(Expected::Other("an operator")));
        }
        let (open, inside) = (self.token().span, self.token_at(self.at + 1).span);
        let error = match (self.ahead(1), self.ahead(2)) {
            (Kind::VarId | Kind::ConId, Kind::Backquote) => return Ok(self.enclosed_name()),
            (kind, Kind::Backquote) if kind.is_symbol() => {
                let span = open.to(self.token_at(self.at + 2).span);
                Diagnostic::error(codes::UNEXPECTED, span, "an operator needs no backquotes")
                    .with_hint(Hint::replace(span, self.text(inside), "remove them"))
            }
            (Kind::VarId | Kind::ConId, _) => {
                let advice = "a backquote stands on each side of one name";
                let name = self.text(inside).trim_end_matches('\'');
                Diagnostic::error(codes::UNCLOSED, open, "this backquote is not closed")
                    .with_hint(Hint::replace(inside, format!("{name}`"), advice))
            }
            _ => Diagnostic::error(codes::UNEXPECTED, open, "only a name can stand between backquotes"),
        };
        Err(self.fail(error))
    }

    /// A prefix minus, if it is next.
    #[inline]
    pub(super) fn try_minus(&mut self) -> Option<Minus> {
        let minus = match self.kind {
            Kind::Minus => Minus::Number,
            Kind::FloatMinus => Minus::Float,
            _ => return None,
        };
        self.bump();
        Some(minus)
    }

    /// Reads the next token, which is a literal.
    pub(super) fn literal(&mut self) -> Literal {
        let token = self.bump();
        if matches!(token.kind, Kind::Integer | Kind::Float) {
            return number::scan(self.text(token.span)).value();
        }
        let mut value = String::with_capacity(token.span.len() - 2);
        quoted::scan(self.text(token.span), 0, &mut |c| value.push(c));
        match token.kind {
            Kind::Char => Literal::Char(value.chars().next().unwrap_or_default()),
            _ => Literal::String(value.into()),
        }
    }
}
