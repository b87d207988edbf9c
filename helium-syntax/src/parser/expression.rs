//! Expressions (Report ch. 3).

use ag_runtime::Child;

use super::layout::Items;
use super::operators::{Operator, Scope, Winner, winner};
use super::{Expected, Parse, Parser, push_snugly};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint};
use crate::fixity::Fixity;
use crate::language::{Dialect, Extension};
use crate::token::Kind;
use crate::tree::{Alt, Decl, Expr, FieldBind, Minus, Name, Pat, Slot, Span};

/// The start of an expression that waits for its last operand.
enum Pending {
    Infix(Expr, Operator),
    Negation(Minus, Operator),
    /// This extends as far to the right as it can, so no operator ends it.
    Open(Span, Head),
}

enum Head {
    Lambda(Vec<Pat>, Scope),
    Let(Vec<Decl>, Scope),
    If(Child<Expr>, Child<Expr>),
}

impl Pending {
    fn operator(&self) -> Option<Operator> {
        match self {
            Pending::Infix(_, operator) | Pending::Negation(_, operator) => Some(*operator),
            Pending::Open(..) => None,
        }
    }
}

/// Where a chain of operators stands.
#[derive(Clone, Copy)]
enum Place {
    Anywhere,
    /// Just inside `(`, so that it may end in the operator of a left section.
    InParentheses,
    /// After the operator of a right section.
    AfterOperator(Operator),
}

fn named(name: Name) -> Expr {
    let span = name.span;
    if name.is_constructor() { Expr::Con { span, name } } else { Expr::Var { span, name } }
}

impl Parser<'_> {
    #[inline]
    pub(crate) fn expression(&mut self) -> Parse<Expr> {
        self.chain(Place::Anywhere)
    }

    /// Operands and operators, by the shunting-yard algorithm. Lambdas, `let` and `if` wait on the same stack,
    /// since they too form chains as long as a file.
    fn chain(&mut self, place: Place) -> Parse<Expr> {
        let mut pending = Vec::new();
        let section = if let Place::AfterOperator(operator) = place { Some(operator) } else { None };
        loop {
            let mut operand = self.operand(&mut pending, section)?;
            if !self.at_operator() {
                return self.finish_chain(pending, operand, section.is_none());
            }
            let operator = self.operator()?;
            while let Some(left) =
                pending.pop_if(|top| top.operator().is_some_and(|left| self.groups_left(left, operator)))
            {
                operand = self.complete(left, operand);
            }
            if let (Some(section), true) = (section, pending.is_empty())
                && winner(section.fixity, operator.fixity) != Winner::Right
            {
                self.report_section(section, operator);
            }
            if self.kind == Kind::CloseParen && matches!(place, Place::InParentheses) {
                return self.left_section(&pending, operand, operator);
            }
            push_snugly(&mut pending, Pending::Infix(operand, operator));
        }
    }

    fn operator(&mut self) -> Parse<Operator> {
        let (before, token, after) = (self.previous(), self.token(), self.token_at(self.at + 1));
        if token.kind == Kind::Bang && self.input.dialect == Dialect::Haskell {
            let error = Diagnostic::error(
                codes::UNEXPECTED,
                token.span,
                "`!` with a space only before it is a bang pattern",
            );
            self.report(error.with_hint(Hint::insert(
                after.span,
                " ",
                "for the operator, put a space after it too",
            )));
        } else if after.kind == Kind::Integer && token.touches(after) && token.is(".") {
            let after_operand = before.touches(token) && before.kind != Kind::OpenParen;
            if !after_operand {
                let message = "this `.` is function composition, not a decimal point";
                let warning = Diagnostic::warning(codes::LEADING_DOT, token.span.to(after.span), message);
                self.report(warning.with_hint(self.leading_zero(self.at)));
            }
        }
        let name = self.operator_name()?;
        Ok(self.operators.operator(name))
    }

    /// Reads an operand, and pushes the minus signs and heads before it.
    fn operand(&mut self, pending: &mut Vec<Pending>, section: Option<Operator>) -> Parse<Expr> {
        // The operator that a minus sign may not follow.
        let mut too_tight = None;
        let first = self.token().span;
        loop {
            let token = self.token();
            if let Some(minus) = self.try_minus() {
                let left = pending.last().map_or(section, Pending::operator);
                too_tight =
                    too_tight.or(left.filter(|left| left.fixity.precedence >= Fixity::NEGATION.precedence));
                let name = token.name(self.input.text);
                pending.push(Pending::Negation(minus, Operator { name, fixity: Fixity::NEGATION }));
            } else if let Some(head) = self.head()? {
                pending.push(Pending::Open(token.span, head));
            } else {
                break;
            }
        }
        let operand = self.application()?;
        if let Some(left) = too_tight {
            let span = Span { start: first.start.max(left.name.span.end), end: operand.span().end };
            let message =
                format!("a minus sign cannot follow {} without parentheses", self.quote(left.name.span));
            let hint = Hint::parenthesise(span, "put the negated operand in parentheses");
            self.report(Diagnostic::error(codes::FIXITY, span, message).with_hint(hint));
        }
        Ok(operand)
    }

    /// A lambda, `let` or `if` up to its last expression, if one is next.
    #[inline]
    fn head(&mut self) -> Parse<Option<Head>> {
        match self.kind {
            Kind::Backslash if self.ahead(1) != Kind::Case => self.lambda_head().map(Some),
            Kind::Let => {
                let (decls, scope) = self.let_declarations()?;
                self.expect(Kind::In, "in")?;
                Ok(Some(Head::Let(decls, scope)))
            }
            Kind::If => self.nested(Self::if_head).map(Some),
            _ => Ok(None),
        }
    }

    fn lambda_head(&mut self) -> Parse<Head> {
        self.bump();
        let scope = self.operators.open_scope();
        let pats = self.atomic_patterns()?;
        if pats.is_empty() {
            return Err(self.unexpected(Expected::Pattern));
        }
        self.expect(Kind::RightArrow, "->")?;
        Ok(Head::Lambda(pats, scope))
    }

    /// `let decls`, and their scope, which the caller closes.
    pub(super) fn let_declarations(&mut self) -> Parse<(Vec<Decl>, Scope)> {
        self.bump();
        let scope = self.operators.open_scope();
        Ok((self.local_declarations()?, scope))
    }

    /// The rest of `let decls in e`, for a statement that has turned out to be an expression.
    pub(super) fn let_body(&mut self, start: Span, decls: Vec<Decl>, scope: Scope) -> Parse<Expr> {
        let body = self.expression()?;
        Ok(self.complete(Pending::Open(start, Head::Let(decls, scope)), body))
    }

    fn if_head(&mut self) -> Parse<Head> {
        let keyword = self.bump().span;
        if self.kind == Kind::Bar {
            return Err(self.unsupported("MultiWayIf", keyword, "an `if` with guards"));
        }
        let guard = self.expression()?;
        self.branch_keyword(Kind::Then, "then")?;
        let then = self.expression()?;
        if self.find_else().is_none() {
            return Err(self.missing_else(keyword));
        }
        self.branch_keyword(Kind::Else, "else")?;
        Ok(Head::If(guard.into(), then.into()))
    }

    /// `then` or `else`, either of which may follow a semicolon.
    fn branch_keyword(&mut self, kind: Kind, text: &str) -> Parse<Span> {
        let next = if self.kind == Kind::Semicolon { self.ahead(1) } else { self.token().kind };
        if self.at_separator() && next == kind {
            self.skip_separator();
        }
        self.expect(kind, text)
    }

    #[inline]
    fn finish_chain(&mut self, mut pending: Vec<Pending>, mut expr: Expr, annotated: bool) -> Parse<Expr> {
        loop {
            while let Some(top) = pending.pop_if(|top| top.operator().is_some()) {
                expr = self.complete(top, expr);
            }
            if (annotated || !pending.is_empty()) && self.eat(Kind::DoubleColon) {
                let ty = self.signature()?;
                expr = Expr::Typed { span: expr.span().to(ty.span), expr: expr.into(), ty: ty.into() };
            }
            match pending.pop() {
                Some(head) => expr = self.complete(head, expr),
                None => return Ok(expr),
            }
        }
    }

    fn complete(&mut self, pending: Pending, last: Expr) -> Expr {
        let end = *last.span();
        let last = Child::new(last);
        match pending {
            Pending::Infix(left, operator) => Expr::Infix {
                span: left.span().to(end),
                left: left.into(),
                op: named(operator.name).into(),
                right: last,
            },
            Pending::Negation(minus, operator) => {
                Expr::Negate { span: operator.name.span.to(end), minus, expr: last }
            }
            Pending::Open(start, Head::If(guard, then)) => {
                Expr::If { span: start.to(end), guard, then, r#else: last }
            }
            Pending::Open(start, Head::Lambda(pats, scope)) => {
                self.operators.close_scope(scope, &[end]);
                Expr::Lambda { span: start.to(end), pats, body: last }
            }
            Pending::Open(start, Head::Let(decls, scope)) => {
                self.operators.close_scope(scope, &[start.to(end)]);
                Expr::Let { span: start.to(end), decls, body: last }
            }
        }
    }

    fn left_section(&mut self, pending: &[Pending], left: Expr, operator: Operator) -> Parse<Expr> {
        if pending.iter().any(|pending| pending.operator().is_none()) {
            return Err(self.unexpected(Expected::Expression));
        }
        if let Some(inner) = pending.first().and_then(Pending::operator) {
            self.report_section(operator, inner);
        }
        let open = self.brackets.last().map_or(*left.span(), |&index| self.token_at(index).span);
        Ok(Expr::LeftSection {
            span: open.to(self.token().span),
            left: left.into(),
            op: named(operator.name).into(),
        })
    }

    fn report_section(&mut self, section: Operator, inner: Operator) {
        let Some(&open) = self.brackets.last() else { return };
        let (outer, other) = (self.quote(section.name.span), self.quote(inner.name.span));
        let message = format!(
            "the operand of this section needs parentheses, since {other} does not bind tighter than {outer}"
        );
        let (first, last) = match section.name.span < inner.name.span {
            true => (self.index_after(section.name.span), self.after_brackets(open).saturating_sub(2)),
            false => (open + 1, self.index_after(section.name.span.before()) - 1),
        };
        let operand = self.token_at(first).span.to(self.token_at(last).span);
        let error = Diagnostic::error(codes::FIXITY, operand, message)
            .with_related(
                section.name.span,
                format!("this is `{}`, and {other} is `{}`", section.fixity, inner.fixity),
            )
            .with_hint(Hint::parenthesise(operand, "put the operand in parentheses"));
        self.report(error);
    }

    /// The index of the first token after `span`.
    fn index_after(&self, span: Span) -> usize {
        self.input.tokens.partition_point(|token| token.span.start < span.end)
    }

    /// An operand with no minus sign or head before it.
    fn application(&mut self) -> Parse<Expr> {
        match self.kind {
            Kind::Do => return self.do_expression(),
            Kind::Case | Kind::Backslash => return self.case_expression(),
            _ => {}
        }
        let function = self.atom()?;
        let args = self.repeated(Kind::starts_atomic_expression, Self::atom)?;
        Ok(match args.is_empty() {
            true => function,
            false => Expr::Apply { span: self.since(*function.span()), function: function.into(), args },
        })
    }

    /// `case e of alts` or `\case alts`.
    fn case_expression(&mut self) -> Parse<Expr> {
        let first = self.bump();
        let scrutinee = if first.kind == Kind::Backslash {
            let keyword = self.bump().span;
            self.require(Extension::LambdaCase, first.span.to(keyword), "`\\case`");
            None
        } else {
            let scrutinee = self.nested(Self::expression)?;
            self.expect(Kind::Of, "of")?;
            Some(scrutinee)
        };
        let mut alts = Vec::new();
        self.block(Items::Alternatives, |parser| {
            parser.alternative().map(|alt| push_snugly(&mut alts, alt))
        })?;
        if alts.is_empty() {
            return Err(self.unexpected(Expected::Other("an alternative")));
        }
        let span = self.since(first.span);
        Ok(match scrutinee {
            Some(scrutinee) => Expr::Case { span, scrutinee: scrutinee.into(), alts },
            None => Expr::LambdaCase { span, alts },
        })
    }

    fn alternative(&mut self) -> Parse<Alt> {
        let scope = self.operators.open_scope();
        let pat = self.pattern()?;
        let rhs = self.right_hand_side(Kind::RightArrow, "->")?;
        self.operators.close_scope(scope, &[*rhs.span()]);
        Ok(Alt { span: pat.span().to(*rhs.span()), pat: pat.into(), rhs: rhs.into() })
    }

    /// The Report's *aexp*.
    #[inline]
    pub(super) fn atom(&mut self) -> Parse<Expr> {
        let span = self.token().span;
        let mut atom = match self.kind {
            Kind::VarId => Expr::Var { span, name: self.bump_name() },
            Kind::ConId => Expr::Con { span, name: self.bump_name() },
            Kind::OpenParen => self.parenthesised()?,
            Kind::OpenBracket => self.bracketed(|parser| parser.list(span))?,
            Kind::HookOpening => self.nested(Self::hooked_expression)?,
            kind if kind.is_literal() => Expr::Lit { span, literal: self.literal() },
            _ => return Err(self.unexpected(Expected::Expression)),
        };
        while self.kind == Kind::OpenBrace {
            atom = self.record(atom)?;
        }
        Ok(atom)
    }

    fn record(&mut self, record: Expr) -> Parse<Expr> {
        let braces = self.token().span;
        let fields = self.bracketed_list(|parser| {
            let label = parser.field_label()?;
            let expr = parser.expression()?;
            Ok(FieldBind { span: parser.since(label.span), label, expr: expr.into() })
        })?;
        let span = self.since(*record.span());
        match record {
            Expr::Con { name, .. } => Ok(Expr::Construct { span, name, fields }),
            _ if fields.is_empty() => {
                let message = "an update of a record must give at least one field";
                Err(self.fail(Diagnostic::error(codes::UNEXPECTED, self.since(braces), message)))
            }
            _ => Ok(Expr::Update { span, record: record.into(), fields }),
        }
    }

    /// `label =` in the braces of an expression or a pattern.
    pub(super) fn field_label(&mut self) -> Parse<Name> {
        if self.kind == Kind::DotDot {
            return Err(self.unsupported("RecordWildCards", self.token().span, "`..` for fields"));
        }
        let label = self.variable()?;
        if matches!(self.kind, Kind::Comma | Kind::CloseBrace) {
            return Err(self.unsupported("NamedFieldPuns", label.span, "a field without `=`"));
        }
        self.expect(Kind::Equals, "=")?;
        Ok(label)
    }

    fn parenthesised(&mut self) -> Parse<Expr> {
        let open = self.token().span;
        if self.at_parenthesised(Kind::is_symbol) {
            return Ok(named(self.enclosed_name()));
        }
        if let Some(name) = self.try_tuple_constructor() {
            return Ok(named(name));
        }
        self.bracketed(|parser| {
            if parser.at_operator() && !matches!(parser.kind, Kind::Minus | Kind::FloatMinus) {
                let operator = parser.operator()?;
                let right = parser.chain(Place::AfterOperator(operator))?.into();
                return Ok(Expr::RightSection {
                    span: parser.through_next(open),
                    op: named(operator.name).into(),
                    right,
                });
            }
            if parser.kind == Kind::Comma {
                return parser.tuple(open, None);
            }
            let first = parser.chain(Place::InParentheses)?;
            match parser.kind {
                // Only a left section covers its own parentheses.
                _ if first.span().start == open.start => Ok(first),
                Kind::Comma => parser.tuple(open, Some(first)),
                _ => Ok(Expr::Parens { span: parser.through_next(open), expr: first.into() }),
            }
        })
    }

    /// From the bracket `open` to its partner, which is the next token.
    #[inline]
    pub(super) fn through_next(&self, open: Span) -> Span {
        open.to(self.token().span)
    }

    /// The rest of a tuple or a tuple section, from the first comma.
    fn tuple(&mut self, open: Span, first: Option<Expr>) -> Parse<Expr> {
        let mut slots = vec![first.ok_or(open.after())];
        while self.kind == Kind::Comma {
            let comma = self.bump().span;
            let absent = matches!(self.kind, Kind::Comma | Kind::CloseParen);
            slots.push(if absent { Err(comma.after()) } else { Ok(self.expression()?) });
        }
        let span = self.through_next(open);
        self.check_tuple_size(slots.len(), span);
        if slots.iter().all(Result::is_ok) {
            return Ok(Expr::Tuple { span, components: slots.into_iter().flatten().collect() });
        }
        self.require(Extension::TupleSections, span, "a tuple with a component left out");
        let slots = slots.into_iter().map(|slot| match slot {
            Ok(expr) => Slot { span: *expr.span(), expr: Some(expr.into()) },
            Err(span) => Slot { span, expr: None },
        });
        Ok(Expr::TupleSection { span, slots: slots.collect() })
    }

    /// What stands between `[` and `]`.
    fn list(&mut self, open: Span) -> Parse<Expr> {
        let mut elements = match self.kind {
            Kind::CloseBracket => Vec::new(),
            _ => self.separated(Kind::Comma, Self::expression)?,
        };
        let (kind, count) = (self.kind, elements.len());
        if !matches!((kind, count), (Kind::Bar, 1) | (Kind::DotDot, 1 | 2)) {
            return Ok(Expr::List { span: self.through_next(open), elements });
        }
        self.bump();
        let first = elements.remove(0);
        if kind == Kind::Bar {
            let quals = self.qualifiers(first)?.into();
            return Ok(Expr::Comprehension { span: self.through_next(open), quals });
        }
        let to = if self.kind.starts_statement() { Some(self.expression()?.into()) } else { None };
        Ok(Expr::Enum {
            span: self.through_next(open),
            from: first.into(),
            then: elements.pop().map(Child::new),
            to,
        })
    }
}
