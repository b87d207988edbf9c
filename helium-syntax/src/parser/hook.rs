//! Expression forms that another crate adds.

use std::fmt;
use std::sync::Arc;

use super::{Expected, Failed, Parse, Parser};
use crate::diagnostic::Diagnostic;
use crate::symbol::Symbol;
use crate::token::{Kind, Token};
use crate::tree::{Expr, Name, Pat, Signature, Span};

type ParseFn = dyn Fn(&mut HookParser<'_, '_>) -> Result<Expr, Failed> + Send + Sync;

/// A new form of expression, which starts with a word or an operator of its own.
///
/// The form may stand wherever a variable may. Its words are reserved in every text that is parsed with it. The
/// parser wraps what the hook returns in [`Expr::Hooked`].
///
/// ```
/// use helium_syntax::tree::Expr;
/// use helium_syntax::{Dialect, ExpressionHook, ParseOptions, Source, parse_module};
///
/// // `given c pick a orelse b`
/// let hook = ExpressionHook::new("given", |parser| {
///     let guard = parser.expression()?.into();
///     parser.expect("pick")?;
///     let then = parser.expression()?.into();
///     parser.expect("orelse")?;
///     let r#else = parser.expression()?.into();
///     Ok(Expr::If { span: parser.span(), guard, then, r#else })
/// });
/// let options = ParseOptions::new(Dialect::Haskell).with_hook(hook.reserving(["pick", "orelse"]));
/// let source = Source::new("A.hs", "x = given True pick 1 orelse 2");
/// assert_eq!(parse_module(&source, &options, &|_| None).diagnostics, []);
/// ```
#[derive(Clone)]
pub struct ExpressionHook {
    opening: Symbol,
    reserved: Vec<Symbol>,
    parse: Arc<ParseFn>,
}

impl ExpressionHook {
    /// A form that starts with `opening`, a name or an operator that Haskell does not reserve. `parse` reads
    /// what follows it. Of two hooks with one opening, the first is used.
    pub fn new(
        opening: &str,
        parse: impl Fn(&mut HookParser<'_, '_>) -> Result<Expr, Failed> + Send + Sync + 'static,
    ) -> Self {
        Self { opening: Symbol::new(opening), reserved: Vec::new(), parse: Arc::new(parse) }
    }

    /// Reserves further names or operators, so that an expression or a pattern inside the form ends at them.
    #[must_use]
    pub fn reserving<'w>(mut self, words: impl IntoIterator<Item = &'w str>) -> Self {
        self.reserved.extend(words.into_iter().map(Symbol::new));
        self
    }
}

impl fmt::Debug for ExpressionHook {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ExpressionHook").field("opening", &self.opening).finish_non_exhaustive()
    }
}

/// Turns the names that `hooks` reserve into keywords.
pub(crate) fn reserve(hooks: &[ExpressionHook], tokens: &mut [Token]) {
    if hooks.is_empty() {
        return;
    }
    for token in tokens.iter_mut().filter(|token| !token.qualified) {
        let Some(symbol) = token.symbol else { continue };
        if hooks.iter().any(|hook| hook.opening == symbol) {
            token.kind = Kind::HookOpening;
        } else if hooks.iter().any(|hook| hook.reserved.contains(&symbol)) {
            token.kind = Kind::HookWord;
        }
    }
}

/// The parser as an [`ExpressionHook`] sees it. Layout and fixities apply as they do elsewhere.
pub struct HookParser<'p, 'a> {
    parser: &'p mut Parser<'a>,
    opening: Span,
    parts: Vec<Span>,
}

impl HookParser<'_, '_> {
    /// Reads an expression, which extends as far as it can.
    pub fn expression(&mut self) -> Result<Expr, Failed> {
        self.parser.expression().inspect(|expr| self.parts.push(*expr.span()))
    }

    /// Reads an expression that could be an argument: a name, a literal or something in brackets.
    pub fn argument(&mut self) -> Result<Expr, Failed> {
        self.parser.atom().inspect(|expr| self.parts.push(*expr.span()))
    }

    /// Reads a variable that the form binds.
    pub fn variable(&mut self) -> Result<Name, Failed> {
        let name = self.parser.new_variable()?;
        self.parser.operators.bind(name.symbol);
        self.parts.push(name.span);
        Ok(name)
    }

    /// Reads a pattern.
    pub fn pattern(&mut self) -> Result<Pat, Failed> {
        self.parser.pattern().inspect(|pat| self.parts.push(*pat.span()))
    }

    /// Reads a type, with any context.
    pub fn signature(&mut self) -> Result<Signature, Failed> {
        self.parser.signature()
    }

    /// Reads the token `text` if it is next, and says whether it was.
    pub fn eat(&mut self, text: &str) -> bool {
        let parser = &mut *self.parser;
        !parser.kind.is_layout() && parser.text(parser.token().span) == text && parser.eat(parser.kind)
    }

    /// Reads the token `text`, such as `in`, `=` or a reserved word, and gives its span.
    pub fn expect(&mut self, text: &str) -> Result<Span, Failed> {
        match self.eat(text) {
            true => Ok(self.parser.previous().span),
            false => Err(self.parser.unexpected(Expected::Token(Kind::HookWord, text))),
        }
    }

    /// The span of the form so far, from its opening to the token that was read last.
    pub fn span(&self) -> Span {
        self.parser.since(self.opening)
    }

    /// Gives up on the form with an error of the hook's own.
    pub fn fail(&mut self, error: Diagnostic) -> Failed {
        self.parser.fail(error)
    }
}

impl Parser<'_> {
    pub(super) fn hooked_expression(&mut self) -> Parse<Expr> {
        let opening = self.token();
        let Some(hook) = self.input.hooks.iter().find(|hook| Some(hook.opening) == opening.symbol) else {
            return Err(self.unexpected(Expected::Expression));
        };
        self.bump();
        let scope = self.operators.open_scope();
        let mut form = HookParser { parser: self, opening: opening.span, parts: Vec::new() };
        let expr = (hook.parse)(&mut form)?.into();
        let (span, parts) = (form.span(), form.parts);
        self.operators.close_scope(scope, &[span]);
        Ok(Expr::Hooked { span, parts, expr })
    }
}
