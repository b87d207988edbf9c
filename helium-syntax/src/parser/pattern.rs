//! Patterns (Report 3.17).

use super::layout::Block;
use super::operators::Operator;
use super::{Expected, Failed, Parse, Parser, push_snugly};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint};
use crate::language::{Dialect, Extension};
use crate::token::Kind;
use crate::tree::{FieldPat, Name, Pat, Span};

fn infix((left, operator): (Pat, Operator), right: Pat) -> Pat {
    Pat::Infix {
        span: left.span().to(*right.span()),
        left: left.into(),
        name: operator.name,
        right: right.into(),
    }
}

impl Parser<'_> {
    pub(super) fn pattern(&mut self) -> Parse<Pat> {
        let pat = self.pattern_chain()?.0;
        self.refuse_expression(*pat.span())?;
        Ok(pat)
    }

    /// A pattern that may have a signature.
    pub(super) fn annotated_pattern(&mut self) -> Parse<Pat> {
        let pat = self.pattern()?;
        self.annotate(pat)
    }

    pub(super) fn annotate(&mut self, pat: Pat) -> Parse<Pat> {
        if !self.eat(Kind::DoubleColon) {
            return Ok(pat);
        }
        let ty = self.ty()?;
        let span = self.since(*pat.span());
        self.require(Extension::ScopedTypeVariables, span, "a type signature in a pattern");
        Ok(Pat::Typed { span, pat: pat.into(), ty: ty.into() })
    }

    /// Patterns joined by constructor operators, and the operator at the root.
    pub(super) fn pattern_chain(&mut self) -> Parse<(Pat, Option<Operator>)> {
        let mut pending: Vec<(Pat, Operator)> = Vec::new();
        let mut pat = self.pattern_operand()?;
        while self.at_constructor_operator() {
            let name = self.operator_name()?;
            let operator = self.operators.operator(name);
            while let Some(left) = pending.pop_if(|(_, left)| self.groups_left(*left, operator)) {
                pat = infix(left, pat);
            }
            push_snugly(&mut pending, (pat, operator));
            pat = self.pattern_operand()?;
        }
        let root = pending.first().map(|(_, operator)| *operator);
        Ok((pending.into_iter().rfold(pat, |right, left| infix(left, right)), root))
    }

    /// The Report's *lpat*.
    fn pattern_operand(&mut self) -> Parse<Pat> {
        let start = self.token().span;
        if let Some(minus) = self.try_minus() {
            if !matches!(self.kind, Kind::Integer | Kind::Float) {
                let message = "in a pattern, a minus sign can stand only before a number";
                return Err(self.fail(Diagnostic::error(codes::PATTERN, start, message)));
            }
            let literal = self.literal();
            return Ok(Pat::Negate { span: self.since(start), minus, literal });
        }
        match self.atomic_pattern()? {
            Pat::Con { name, .. } if self.kind.starts_atomic_pattern() => {
                let args = self.atomic_patterns()?;
                Ok(Pat::Con { span: self.since(start), name, args })
            }
            pat => Ok(pat),
        }
    }

    #[inline]
    pub(super) fn atomic_patterns(&mut self) -> Parse<Vec<Pat>> {
        self.repeated(Kind::starts_atomic_pattern, Self::atomic_pattern)
    }

    /// The Report's *apat*.
    pub(super) fn atomic_pattern(&mut self) -> Parse<Pat> {
        let start = self.token().span;
        if let Some(name) = self.try_variable() {
            return self.variable_pattern(name);
        }
        if let Some(name) = self.try_constructor().or_else(|| self.try_tuple_constructor()) {
            return self.constructor_pattern(name);
        }
        Ok(match self.kind {
            Kind::Underscore => Pat::Wildcard { span: self.bump().span },
            Kind::Tilde | Kind::Bang => {
                let is_bang = self.bump().kind == Kind::Bang;
                let pat = self.nested(Self::atomic_pattern)?.into();
                let span = self.since(start);
                if !is_bang {
                    return Ok(Pat::Lazy { span, pat });
                }
                self.require(Extension::BangPatterns, span, "a bang pattern");
                Pat::Bang { span, pat }
            }
            Kind::OpenBracket => {
                let elements = self.bracketed_list(Self::annotated_pattern)?;
                Pat::List { span: self.since(start), elements }
            }
            Kind::OpenParen => {
                let mut components = self.bracketed_list(Self::annotated_pattern)?;
                let span = self.since(start);
                self.check_tuple_size(components.len(), span);
                match components.len() {
                    1 => Pat::Parens { span, pat: components.remove(0).into() },
                    _ => Pat::Tuple { span, components },
                }
            }
            kind if kind.is_literal() => Pat::Lit { span: start, literal: self.literal() },
            _ => return Err(self.unexpected(Expected::Pattern)),
        })
    }

    fn variable_pattern(&mut self, name: Name) -> Parse<Pat> {
        let name = self.unqualified(name);
        self.operators.bind(name.symbol);
        if self.kind != Kind::At {
            return Ok(Pat::Var { span: name.span, name });
        }
        self.bump();
        let pat = self.nested(Self::atomic_pattern)?;
        let between = Span { start: name.span.end, end: pat.span().start };
        if between.len() > 1 && self.input.dialect == Dialect::Haskell {
            let error = Diagnostic::error(
                codes::PATTERN,
                between,
                "the `@` of a pattern takes no space on either side",
            );
            self.report(error.with_hint(Hint::replace(between, "@", "remove the space")));
        }
        Ok(Pat::As { span: self.since(name.span), name, pat: pat.into() })
    }

    fn constructor_pattern(&mut self, name: Name) -> Parse<Pat> {
        if self.kind != Kind::OpenBrace {
            return Ok(Pat::Con { span: name.span, name, args: Vec::new() });
        }
        let fields = self.bracketed_list(|parser| {
            let label = parser.field_label()?;
            let pat = parser.annotated_pattern()?;
            Ok(FieldPat { span: parser.since(label.span), label, pat: pat.into() })
        })?;
        Ok(Pat::Record { span: self.since(name.span), name, fields })
    }

    /// Fails if the pattern at `span` goes on as only an expression can.
    #[inline]
    fn refuse_expression(&mut self, span: Span) -> Parse<()> {
        let goes_on =
            self.at_variable_operator() || self.kind.starts_atomic_pattern() || self.kind == Kind::DotDot;
        if goes_on { Err(self.not_a_pattern(span)) } else { Ok(()) }
    }

    fn not_a_pattern(&mut self, span: Span) -> Failed {
        let (previous, token) = (self.previous(), self.token());
        let error = |span, message: String| Diagnostic::error(codes::PATTERN, span, message);
        let error = if let Some(error) = self
            .bracket_error()
            .or_else(|| self.indentation_error())
            .or_else(|| self.misshapen_declaration(Expected::Pattern))
        {
            error
        } else if token.is("+") && previous.kind == Kind::VarId && self.ahead(1) == Kind::Integer {
            error(
                previous.span.to(self.token_at(self.at + 1).span),
                "Haskell 2010 has no n+k patterns".into(),
            )
            .with_note("match a variable, and subtract from it on the right-hand side")
        } else if self.kind == Kind::DotDot {
            error(token.span, "a range cannot stand in a pattern".into())
                .with_note("match a variable, and test it in a guard")
        } else if self.at_variable_operator() {
            let operator = self.token_at(self.at + usize::from(self.kind == Kind::Backquote)).span;
            let advice = match token.is("++") {
                true => "a list is taken apart with `:`, as in `(x:xs)`",
                false => "match a variable, and test it in a guard",
            };
            error(
                operator,
                format!("{} is not a constructor, so it cannot stand in a pattern", self.quote(operator)),
            )
            .with_note(advice)
        } else if previous.kind == Kind::VarId && previous.span == span && !self.lacks_arrow() {
            error(span, format!("{} is not a constructor, so it takes no arguments in a pattern", self.quote(span)))
                .with_note("a constructor starts with a capital letter, and the parts of a tuple have commas between them")
        } else {
            return self.unexpected(Expected::Other("the end of the pattern"));
        };
        self.fail(error)
    }

    /// Whether the pattern is an alternative's, and no `->` follows.
    fn lacks_arrow(&self) -> bool {
        let arrow = |block: &Block| {
            self.find_in_item(block.item, |kind| matches!(kind, Kind::RightArrow | Kind::LeftArrow))
        };
        self.brackets.is_empty() && self.layout.open.last().is_some_and(|block| arrow(block).is_none())
    }
}
