//! A recursive-descent parser for Haskell 2010 (Report ch. 10).
//!
//! It never backtracks: where the grammar needs it, a scan of the tokens ahead decides. Whatever can be as
//! long as a file is read by a loop, so the stack grows only with brackets and blocks.

mod binding;
mod brackets;
mod class;
mod data;
mod expression;
mod header;
pub(crate) mod hook;
mod indentation;
pub(crate) mod layout;
mod lookahead;
mod names;
pub(crate) mod operators;
mod pattern;
mod recovery;
mod slips;
mod statement;
mod top_level;
mod types;
mod unexpected;

use crate::diagnostic::Diagnostic;
use crate::language::{Dialect, Extension, Extensions};
use crate::source::Source;
use crate::span::Span;
use crate::token::{Kind, Token};
use crate::{chars, codes, limits};
use hook::ExpressionHook;
use layout::Layout;
use operators::Operators;

/// The stack that one level of nesting may use, and the size of a new segment.
const RED_ZONE: usize = 256 << 10;
const STACK_SEGMENT: usize = 4 << 20;

/// The text does not parse. The error has been recorded, so all that remains is to pass this on with `?`.
#[derive(Debug)]
pub struct Failed(());

type Parse<T> = Result<T, Failed>;

/// What the parser needed where it could not go on.
#[derive(Clone, Copy, PartialEq)]
enum Expected<'a> {
    Expression,
    Pattern,
    Type,
    /// A token, with its text.
    Token(Kind, &'a str),
    /// The end of a declaration or of the text.
    End,
    /// Something else, in words.
    Other(&'a str),
}

/// What the parser reads.
#[derive(Clone, Copy)]
pub(crate) struct Input<'a> {
    pub(crate) source: &'a Source,
    /// The source's text, without the prose of a literate file.
    pub(crate) text: &'a str,
    pub(crate) tokens: &'a [Token],
    pub(crate) dialect: Dialect,
    pub(crate) extensions: Extensions,
    pub(crate) hooks: &'a [ExpressionHook],
}

/// How far the parser has come. It is kept between a module's header and its body.
#[derive(Clone, Debug, Default)]
pub(crate) struct Progress {
    at: usize,
    layout: Layout,
    brackets: Vec<usize>,
    errors: usize,
}

pub(crate) struct Parser<'a> {
    input: Input<'a>,
    /// The index of the next token.
    at: usize,
    /// The kind of the next token, or of the one that layout puts before it.
    kind: Kind,
    layout: Layout,
    /// The indices of the brackets that are open.
    brackets: Vec<usize>,
    depth: usize,
    operators: Operators<'a>,
    /// The extensions that have been reported as off.
    missing_extensions: Vec<Extension>,
    diagnostics: Vec<Diagnostic>,
    /// The number of errors so far, those of the header too.
    errors: usize,
    /// The number of items whose errors were withdrawn, since they hold a token that is reported already.
    withdrawn: usize,
}

impl<'a> Parser<'a> {
    pub(crate) fn new(input: Input<'a>, progress: Progress, operators: Operators<'a>) -> Self {
        let mut parser = Self {
            input,
            at: progress.at,
            kind: Kind::End,
            layout: progress.layout,
            brackets: progress.brackets,
            depth: 0,
            operators,
            missing_extensions: Vec::new(),
            diagnostics: Vec::new(),
            errors: progress.errors,
            withdrawn: 0,
        };
        parser.look();
        parser
    }

    pub(crate) fn finish(self) -> (Progress, Operators<'a>, Vec<Diagnostic>) {
        (
            Progress { at: self.at, layout: self.layout, brackets: self.brackets, errors: self.errors },
            self.operators,
            self.diagnostics,
        )
    }

    /// Parses all of the input with `parse`.
    pub(crate) fn whole<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        let result = self.nested(parse)?;
        if self.kind == Kind::End { Ok(result) } else { Err(self.unexpected(Expected::End)) }
    }

    /// The token at `index`; past the last, the end.
    #[inline]
    fn token_at(&self, index: usize) -> &'a Token {
        let tokens = self.input.tokens;
        &tokens[index.min(tokens.len() - 1)]
    }

    /// The next token, whatever layout puts before it.
    #[inline]
    fn token(&self) -> &'a Token {
        self.token_at(self.at)
    }

    /// The token that was read last.
    #[inline]
    fn previous(&self) -> &'a Token {
        self.token_at(self.at.saturating_sub(1))
    }

    /// The kind of the token `distance` after the next.
    #[inline]
    fn ahead(&self, distance: usize) -> Kind {
        self.kind_at(self.at + distance)
    }

    #[inline]
    fn look(&mut self) {
        self.kind = self.kind_at(self.at);
    }

    fn move_to(&mut self, index: usize) {
        self.at = index.min(self.input.tokens.len() - 1);
        self.look();
    }

    /// Reads the next token, which is a real one.
    #[inline]
    fn bump(&mut self) -> &'a Token {
        let token = self.token();
        self.move_to(self.at + 1);
        token
    }

    #[inline]
    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind == kind;
        if found {
            self.bump();
        }
        found
    }

    /// Whether the next token is `word`, which is not reserved.
    fn at_word(&self, word: &str) -> bool {
        !self.kind.is_layout() && self.token().is(word)
    }

    fn eat_word(&mut self, word: &str) -> bool {
        self.at_word(word) && self.eat(self.kind)
    }

    #[inline]
    fn expect(&mut self, kind: Kind, text: &str) -> Parse<Span> {
        if self.kind == kind {
            Ok(self.bump().span)
        } else {
            Err(self.unexpected(Expected::Token(kind, text)))
        }
    }

    /// From `start` to the end of the token that was read last.
    #[inline]
    fn since(&self, start: Span) -> Span {
        Span { start: start.start, end: self.previous().span.end.max(start.start) }
    }

    fn text(&self, span: Span) -> &'a str {
        &self.input.text[span.range()]
    }

    /// The text of `span`, for a message.
    fn quote(&self, span: Span) -> String {
        chars::quote(self.text(span))
    }

    /// One or more of `item`, with `separator` between them.
    fn separated<T>(
        &mut self,
        separator: Kind,
        mut item: impl FnMut(&mut Self) -> Parse<T>,
    ) -> Parse<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// `item`, for as long as the next token can start one.
    #[inline]
    fn repeated<T>(
        &mut self,
        starts: impl Fn(Kind) -> bool,
        mut item: impl FnMut(&mut Self) -> Parse<T>,
    ) -> Parse<Vec<T>> {
        let mut items = Vec::new();
        while starts(self.kind) {
            push_snugly(&mut items, item(self)?);
        }
        Ok(items)
    }

    /// Runs `inner` one level of nesting deeper. Every cycle of the grammar passes through here.
    #[inline]
    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        if self.depth >= limits::NESTING {
            return Err(self.too_deep());
        }
        self.depth += 1;
        let result = stacker::maybe_grow(RED_ZONE, STACK_SEGMENT, || inner(self));
        self.depth -= 1;
        result
    }

    #[cold]
    fn too_deep(&mut self) -> Failed {
        let message = format!("this is nested more than {} levels deep", limits::NESTING);
        let error = Diagnostic::error(codes::NESTING, self.previous().span, message);
        self.fail(error.with_note("give the inner parts names of their own"))
    }

    fn check_tuple_size(&mut self, size: usize, span: Span) {
        if size > limits::TUPLE_SIZE {
            let message = format!("this tuple has {size} components, and the most is {}", limits::TUPLE_SIZE);
            self.report(
                Diagnostic::error(codes::TUPLE_SIZE, span, message).with_note("use a list or a record"),
            );
        }
    }

    fn has(&self, extension: Extension) -> bool {
        self.input.extensions.contains(extension)
    }

    /// Reports, once a file, that `what` at `span` needs an extension that is off.
    fn require(&mut self, extension: Extension, span: Span, what: &str) {
        if !self.has(extension) && !self.missing_extensions.contains(&extension) {
            self.missing_extensions.push(extension);
            let error = Diagnostic::error(
                codes::EXTENSION,
                span,
                format!("{what} needs the extension `{extension}`"),
            );
            self.report(error.with_hint(extension.hint(self.input.source)));
        }
    }

    /// Fails because `what` at `span` belongs to an extension of GHC's that we lack.
    fn unsupported(&mut self, extension: &str, span: Span, what: &str) -> Failed {
        let message = format!("{what} needs the extension `{extension}`, which is not supported");
        self.fail(Diagnostic::error(codes::UNSUPPORTED_EXTENSION, span, message))
    }

    /// Records a diagnostic after which parsing can go on.
    #[cold]
    fn report(&mut self, diagnostic: Diagnostic) {
        let is_repeat =
            self.diagnostics.last().is_some_and(|last| last.is_error() && last.span == diagnostic.span);
        if !is_repeat && !self.has_given_up() {
            self.errors += usize::from(diagnostic.is_error());
            self.diagnostics.push(diagnostic);
        }
    }

    /// Whether there are too many errors for any more to be shown.
    fn has_given_up(&self) -> bool {
        self.errors > limits::SYNTAX_ERRORS
    }

    #[cold]
    fn fail(&mut self, error: Diagnostic) -> Failed {
        self.report(error);
        Failed(())
    }
}

/// Most lists in a tree have one or two elements, and a vector would make room for four.
#[inline]
fn push_snugly<T>(items: &mut Vec<T>, item: T) {
    if items.capacity() == 0 {
        *items = Vec::with_capacity(2);
    }
    items.push(item);
}
