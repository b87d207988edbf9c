//! Statements, qualifiers and guards (Report 3.11, 3.13, 3.14), which share one syntax.

use ag_runtime::Child;

use super::layout::Items;
use super::operators::Scope;
use super::{Expected, Parse, Parser};
use crate::codes;
use crate::diagnostic::{Confidence, Diagnostic, Hint};
use crate::token::Kind;
use crate::tree::{Decl, Expr, Guarded, Guards, Pat, Quals, Span, Stmts};

struct Statement {
    span: Span,
    scope: Scope,
    form: Form,
}

enum Form {
    Expression(Child<Expr>),
    Let(Vec<Decl>),
    Bind(Child<Pat>, Child<Expr>),
}

impl Parser<'_> {
    fn statement(&mut self) -> Parse<Statement> {
        let (start, scope) = (self.token().span, self.operators.open_scope());
        let form = if self.kind == Kind::Let {
            let (decls, scope) = self.let_declarations()?;
            match self.eat(Kind::In) {
                true => Form::Expression(self.let_body(start, decls, scope)?.into()),
                false => Form::Let(decls),
            }
        } else if self.at_generator() {
            let pat = self.annotated_pattern()?;
            self.expect(Kind::LeftArrow, "<-")?;
            Form::Bind(pat.into(), self.expression()?.into())
        } else {
            Form::Expression(self.expression()?.into())
        };
        Ok(Statement { span: self.since(start), scope, form })
    }

    /// Nests `statements` around `last` from the inside out. What they bind is visible from there to the token
    /// that was read last, and in `also`.
    fn nest<T>(
        &mut self,
        statements: Vec<Statement>,
        last: T,
        also: Span,
        wrap: impl Fn(Span, Form, Child<T>) -> T,
    ) -> T {
        statements.into_iter().rfold(last, |rest, Statement { span, scope, form }| {
            let visible_from = if matches!(form, Form::Let(_)) { span } else { span.after() };
            self.operators.close_scope(scope, &[self.since(visible_from), also]);
            wrap(span, form, rest.into())
        })
    }

    pub(super) fn do_expression(&mut self) -> Parse<Expr> {
        let keyword = self.bump().span;
        let mut statements = Vec::new();
        self.block(Items::Statements, |parser| {
            parser.statement().map(|statement| statements.push(statement))
        })?;
        let last = match statements.pop() {
            Some(Statement { span, form: Form::Expression(expr), .. }) => Stmts::Last { span, expr },
            Some(last) if self.ends_properly() => return Err(self.fail(unfinished_do(&last))),
            _ => return Err(self.unexpected(Expected::Other("a statement"))),
        };
        let stmts = self.nest(statements, last, Span::default(), |span, form, rest| match form {
            Form::Expression(expr) => Stmts::Then { span, expr, rest },
            Form::Let(decls) => Stmts::Let { span, decls, rest },
            Form::Bind(pat, expr) => Stmts::Bind { span, pat, expr, rest },
        });
        Ok(Expr::Do { span: self.since(keyword), stmts: stmts.into() })
    }

    /// The qualifiers after the bar of a comprehension.
    pub(super) fn qualifiers(&mut self, result: Expr) -> Parse<Quals> {
        let statements = self.separated(Kind::Comma, Self::statement)?;
        let span = *result.span();
        Ok(self.nest(statements, Quals::Result { span, expr: result.into() }, span, |span, form, rest| {
            match form {
                Form::Expression(guard) => Quals::Guard { span, guard, rest },
                Form::Let(decls) => Quals::Let { span, decls, rest },
                Form::Bind(pat, expr) => Quals::Generator { span, pat, expr, rest },
            }
        }))
    }

    /// `| guards = e`, where `equals` is `=` or `->`.
    pub(super) fn guarded(&mut self, equals: Kind, text: &str) -> Parse<Guarded> {
        let bar = self.bump().span;
        let statements = self.separated(Kind::Comma, Self::statement)?;
        self.expect(equals, text)?;
        let expr = self.expression()?;
        let body = Guards::Body { span: *expr.span(), expr: expr.into() };
        let guards = self.nest(statements, body, Span::default(), |span, form, rest| match form {
            Form::Expression(guard) => Guards::Condition { span, guard, rest },
            Form::Let(decls) => Guards::Let { span, decls, rest },
            Form::Bind(pat, expr) => Guards::Match { span, pat, expr, rest },
        });
        Ok(Guarded { span: self.since(bar), guards: guards.into() })
    }
}

fn unfinished_do(last: &Statement) -> Diagnostic {
    let message = "the last statement of a `do` block must be an expression";
    let error = Diagnostic::error(codes::UNEXPECTED, last.span, message);
    let error = match &last.form {
        Form::Bind(_, expr) => {
            let binding = Span { start: last.span.start, end: expr.span().start };
            let hint = Hint::remove(binding, "to give this action's result, leave out the pattern and `<-`");
            error.with_hint(hint.with_confidence(Confidence::Doubtful))
        }
        _ => error,
    };
    error.with_note("or add a statement after it, such as `return ()`")
}
