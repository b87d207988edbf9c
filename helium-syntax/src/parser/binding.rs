//! Bindings, signatures and fixity declarations (Report 4.4).

use super::layout::Items;
use super::operators::{Operator, Winner, winner};
use super::{Expected, Failed, Parse, Parser, push_snugly};
use crate::chars::Class;
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint};
use crate::fixity::{Associativity, Precedence};
use crate::language::Extension;
use crate::token::Kind;
use crate::tree::{Clause, Decl, Fixity, Lhs, Literal, Name, Pat, Rhs, Span};

/// Where a declaration stands.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Level {
    /// At the top level or in a class.
    Global,
    Instance,
    Local,
}

/// What stands before the `=` of a binding.
enum Left {
    /// With the function's name.
    Function(Name, Lhs),
    Pattern(Pat),
}

/// Adds `decl` to the function `last`, if it is a further clause of it, and otherwise gives it back.
pub(super) fn merge(last: Option<&mut Decl>, decl: Decl) -> Option<Decl> {
    match (last, decl) {
        (
            Some(Decl::Function { span, name, clauses }),
            Decl::Function { span: end, name: next, clauses: more },
        ) if name.symbol == next.symbol => {
            *span = span.to(end);
            clauses.extend(more);
            None
        }
        (_, decl) => Some(decl),
    }
}

impl Parser<'_> {
    /// The block after `let` or `where`. The caller closes the scope of what it binds.
    pub(super) fn local_declarations(&mut self) -> Parse<Vec<Decl>> {
        let mut decls = Vec::new();
        self.block(Items::Declarations, |parser| {
            let decl = parser.declaration(Level::Local)?;
            if let Some(decl) = merge(decls.last_mut(), decl) {
                push_snugly(&mut decls, decl);
            }
            Ok(())
        })?;
        Ok(decls)
    }

    pub(super) fn declaration(&mut self, level: Level) -> Parse<Decl> {
        let after_name = match self.kind {
            Kind::VarId => self.ahead(1),
            _ if self.at_parenthesised(Kind::is_variable_symbol) => self.ahead(3),
            kind if kind.is_fixity_keyword() => return self.fixity_declaration(level),
            _ => Kind::End,
        };
        match after_name {
            Kind::DoubleColon | Kind::Comma => self.type_signature(),
            _ => self.binding(level),
        }
    }

    fn type_signature(&mut self) -> Parse<Decl> {
        let start = self.token().span;
        let names = self.separated(Kind::Comma, Self::new_variable)?;
        self.expect(Kind::DoubleColon, "::")?;
        let ty = self.signature()?;
        let span = self.since(start);
        match names[..] {
            [name]
                if self.kind == Kind::Equals
                    && ty.context.is_empty()
                    && (self.has(Extension::ScopedTypeVariables)
                        || self.line_start(self.at) <= self.item_start()) =>
            {
                self.operators.bind(name.symbol);
                let pat = Pat::Var { span: name.span, name }.into();
                let decl = self.pattern_binding(Pat::Typed { span, pat, ty: ty.ty })?;
                self.require(
                    Extension::ScopedTypeVariables,
                    span,
                    "a definition on the line of its signature",
                );
                Ok(decl)
            }
            _ => Ok(Decl::Signature { span, names, ty: ty.into() }),
        }
    }

    fn fixity_declaration(&mut self, level: Level) -> Parse<Decl> {
        let keyword = self.bump();
        let associativity = match keyword.kind {
            Kind::Infixl => Associativity::Left,
            Kind::Infixr => Associativity::Right,
            _ => Associativity::None,
        };
        let fixity = Fixity { associativity, precedence: self.precedence() };
        let names = self
            .separated(Kind::Comma, |parser| parser.operator_name().map(|name| parser.unqualified(name)))?;
        let span = self.since(keyword.span);
        for name in &names {
            match level {
                Level::Global => self.operators.declare_global(name.symbol, fixity),
                Level::Local => self.operators.declare_local(name.symbol, fixity),
                Level::Instance => {
                    let error =
                        Diagnostic::error(codes::DECLARATION, span, "an instance cannot declare a fixity");
                    return Err(self.fail(error.with_note("declare it with the class")));
                }
            }
        }
        Ok(Decl::Fixity { span, fixity, names })
    }

    fn precedence(&mut self) -> Precedence {
        if self.kind != Kind::Integer {
            return Fixity::DEFAULT.precedence;
        }
        let level = match self.literal() {
            Literal::Integer(number) => number.to_u64().and_then(|level| u8::try_from(level).ok()),
            _ => None,
        };
        level.and_then(Precedence::new).unwrap_or_else(|| {
            self.report(Diagnostic::error(
                codes::FIXITY,
                self.previous().span,
                "a precedence lies between 0 and 9",
            ));
            Fixity::DEFAULT.precedence
        })
    }

    fn binding(&mut self, level: Level) -> Parse<Decl> {
        let scope = self.operators.open_scope();
        match self.left_hand_side(level)? {
            Left::Function(name, left) => {
                let rhs = self.right_hand_side(Kind::Equals, "=")?;
                self.operators.close_scope(scope, &[*rhs.span()]);
                self.operators.bind(name.symbol);
                let span = left.span().to(*rhs.span());
                Ok(Decl::Function {
                    span,
                    name,
                    clauses: vec![Clause { span, left: left.into(), rhs: rhs.into() }],
                })
            }
            Left::Pattern(pat) if self.kind == Kind::DoubleColon && !self.has_equals() => {
                Err(self.signature_of_pattern(&pat))
            }
            Left::Pattern(pat) => {
                let pat = self.annotate(pat)?;
                self.pattern_binding(pat)
            }
        }
    }

    fn has_equals(&self) -> bool {
        self.find_in_item(self.item_start(), |kind| kind == Kind::Equals).is_some()
    }

    fn signature_of_pattern(&mut self, pat: &Pat) -> Failed {
        let error = match pat {
            Pat::Con { span, name, .. }
                if *span == name.span && !name.is_operator() && name.special().is_none() =>
            {
                self.wrong_initial(*span, Class::Small, "the name of a function")
            }
            _ => Diagnostic::error(
                codes::DECLARATION,
                *pat.span(),
                "only names can stand before the `::` of a signature",
            ),
        };
        self.fail(error)
    }

    fn pattern_binding(&mut self, pat: Pat) -> Parse<Decl> {
        let rhs = self.right_hand_side(Kind::Equals, "=")?;
        Ok(Decl::Pattern { span: pat.span().to(*rhs.span()), pat: pat.into(), rhs: rhs.into() })
    }

    fn left_hand_side(&mut self, level: Level) -> Parse<Left> {
        let start = self.token().span;
        let is_operator = self.at_parenthesised(Kind::is_variable_symbol);
        if (self.kind == Kind::VarId || is_operator)
            && self.ahead(if is_operator { 3 } else { 1 }).starts_atomic_pattern()
        {
            let name = self.new_variable()?;
            let pats = self.parameters()?;
            return Ok(Left::Function(name, Lhs::Prefix { span: self.since(start), name, pats }));
        }
        if self.at_parenthesised_left() {
            return self.parenthesised_left(level);
        }
        let (left, left_root) = self.pattern_chain()?;
        if !self.at_variable_operator() {
            return Ok(Left::Pattern(left));
        }
        let name = self.operator_name()?;
        let name = self.unqualified(name);
        let fixity = self.operators.look_up(&name);
        let (right, right_root) = self.pattern_chain()?;
        // A method whose class is imported qualified has a fixity that its bare name does not reveal.
        if let Some(fixity) = fixity.or((level != Level::Instance).then_some(Fixity::DEFAULT)) {
            let defined = Operator { name, fixity };
            self.check_operand(
                &left,
                left_root.filter(|root| winner(root.fixity, fixity) != Winner::Left),
                defined,
            );
            self.check_operand(
                &right,
                right_root.filter(|root| winner(fixity, root.fixity) != Winner::Right),
                defined,
            );
        }
        Ok(Left::Function(
            name,
            Lhs::Infix { span: self.since(start), left: left.into(), name, right: right.into() },
        ))
    }

    /// Reports the operand `pat` of the operator being `defined`, if its own operator is `too_loose`.
    fn check_operand(&mut self, pat: &Pat, too_loose: Option<Operator>, defined: Operator) {
        if let Some(inner) = too_loose {
            let (inner, outer) = (self.quote(inner.name.span), self.quote(defined.name.span));
            let message =
                format!("this pattern needs parentheses, since {inner} does not bind tighter than {outer}");
            self.report(needs_parentheses(*pat.span(), message));
        }
    }

    /// The patterns after a function's name.
    fn parameters(&mut self) -> Parse<Vec<Pat>> {
        let pats = self.atomic_patterns()?;
        let is_negative = self.kind == Kind::Minus && self.ahead(1).is_literal();
        if (self.at_constructor_operator() || is_negative) && self.has_equals() {
            let start = pats.last().filter(|_| !is_negative).map_or(self.token().span, |last| *last.span());
            while self.at_constructor_operator() || self.kind == Kind::Minus {
                self.operator_name()?;
                self.atomic_pattern()?;
            }
            return Err(
                self.fail(needs_parentheses(self.since(start), "this pattern needs parentheses".into()))
            );
        }
        Ok(pats)
    }

    /// Whether the `(f . g)` of `(f . g) x = …` is next.
    fn at_parenthesised_left(&self) -> bool {
        self.kind == Kind::OpenParen
            && self.ahead(1).starts_pattern()
            && self.kind_at(self.after_brackets(self.at)).starts_atomic_pattern()
    }

    fn parenthesised_left(&mut self, level: Level) -> Parse<Left> {
        let start = self.token().span;
        let (name, inner) = self.bracketed(|parser| parser.inner_left(level))?;
        let pats = self.parameters()?;
        Ok(Left::Function(name, Lhs::Parenthesised { span: self.since(start), inner: inner.into(), pats }))
    }

    fn inner_left(&mut self, level: Level) -> Parse<(Name, Lhs)> {
        let doubled =
            self.kind == Kind::OpenParen && self.kind_at(self.after_brackets(self.at)) == Kind::CloseParen;
        if doubled && !self.at_parenthesised(Kind::is_symbol) {
            return self.bracketed(|parser| parser.inner_left(level));
        }
        let scope = self.operators.open_scope();
        match self.left_hand_side(level)? {
            Left::Function(name, lhs) => Ok((name, lhs)),
            Left::Pattern(Pat::Var { span, name }) => {
                self.operators.forget(scope);
                Ok((name, Lhs::Prefix { span, name, pats: Vec::new() }))
            }
            Left::Pattern(_) => Err(self.unexpected(Expected::Other("the operator that is being defined"))),
        }
    }

    /// `= e` or guards, and any `where`; `equals` is `=` or `->`.
    pub(super) fn right_hand_side(&mut self, equals: Kind, text: &str) -> Parse<Rhs> {
        let start = self.token().span;
        if self.kind == Kind::Bar {
            let alternatives =
                self.repeated(|kind| kind == Kind::Bar, |parser| parser.guarded(equals, text))?;
            let decls = self.where_declarations(start)?;
            return Ok(Rhs::Guarded { span: self.since(start), alternatives, decls });
        }
        self.expect(equals, text)?;
        let expr = self.expression()?.into();
        let decls = self.where_declarations(start)?;
        Ok(Rhs::Simple { span: self.since(start), expr, decls })
    }

    /// The `where` of the right-hand side that starts at `start`, if it has one.
    fn where_declarations(&mut self, start: Span) -> Parse<Vec<Decl>> {
        if !self.eat(Kind::Where) {
            return Ok(Vec::new());
        }
        let scope = self.operators.open_scope();
        let decls = self.local_declarations()?;
        self.operators.close_scope(scope, &[self.since(start)]);
        Ok(decls)
    }

    /// The index of the first token of the current item of the innermost block.
    pub(super) fn item_start(&self) -> usize {
        self.layout.open.last().map_or(0, |block| block.item)
    }
}

fn needs_parentheses(span: Span, message: String) -> Diagnostic {
    let hint = Hint::parenthesise(span, "put it in parentheses");
    Diagnostic::error(codes::PATTERN, span, message).with_hint(hint)
}
