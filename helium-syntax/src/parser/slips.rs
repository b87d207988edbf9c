//! The slips that beginners make, recognised from where the parser is stuck.

use super::layout::Items;
use super::{Expected, Parser};
use crate::chars::{self, Class};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint, HintKind};
use crate::edit::Edit;
use crate::span::Span;
use crate::token::Kind;

fn error(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(codes::UNEXPECTED, span, message)
}

/// The error for writing the wrong thing at `span`, where `right` should be.
fn should_be(span: Span, right: &str, message: &str) -> Diagnostic {
    error(span, message).with_hint(Hint::replace(span, right, format!("write {}", chars::quote(right))))
}

impl Parser<'_> {
    pub(super) fn slip(&self, expected: Expected) -> Option<Diagnostic> {
        (self.single_colon())
            .or_else(|| self.wrong_token(expected))
            .or_else(|| self.missing_token(expected))
            .or_else(|| self.misshapen_declaration(expected))
            .or_else(|| self.misplaced_token(expected))
    }

    /// A comment in another language's syntax.
    pub(super) fn foreign_comment(&self) -> Option<Diagnostic> {
        let token = self.token();
        let text = self.text(token.span);
        if self.kind != Kind::VarSym {
            None
        } else if text.starts_with("--") {
            let at = token.span.start.index() + text.bytes().take_while(|&byte| byte == b'-').count();
            let message = format!("{} is an operator, not the start of a comment", self.quote(token.span));
            Some(error(token.span, message).with_hint(Hint::insert(
                Span::new(at, at),
                " ",
                "put a space after the dashes",
            )))
        } else if text.starts_with("/*") {
            Some(error(token.span, "a comment stands between `{-` and `-}`"))
        } else {
            let is_comment = token.starts_line && matches!(text, "//" | "#" | "%");
            is_comment.then(|| should_be(token.span, "--", "a comment starts with `--`"))
        }
    }

    /// Whether the next token is a keyword that is being given a definition or a type.
    pub(super) fn at_keyword_as_name(&self) -> bool {
        self.kind.is_top_level_keyword() && matches!(self.ahead(1), Kind::Equals | Kind::DoubleColon)
    }

    pub(super) fn keyword_as_name(&self, expected: Expected) -> Option<Diagnostic> {
        let token = self.token();
        let is_rare = self.kind.is_top_level_keyword() || self.kind.is_fixity_keyword();
        let is_keyword =
            is_rare || matches!(self.kind, Kind::In | Kind::Of | Kind::Where | Kind::Then | Kind::Else);
        let is_defined = matches!(self.ahead(1), Kind::Equals | Kind::DoubleColon | Kind::LeftArrow);
        let follows_block_keyword =
            matches!(self.previous().kind, Kind::Where | Kind::Let) && expected != Expected::Pattern;
        let is_name = (is_keyword && is_defined) || (is_rare && !token.starts_line && !follows_block_keyword);
        (is_name && (self.previous().kind, self.kind) != (Kind::Bar, Kind::Else)).then(|| {
            let word = self.text(token.span);
            error(token.span, format!("`{word}` is a keyword, so it cannot be a name"))
                .with_note(format!("choose another name, such as `{word}'`"))
        })
    }

    /// `f : Int`
    fn single_colon(&self) -> Option<Diagnostic> {
        let block = self.layout.open.last().filter(|block| block.items.are_declarations())?;
        let (first, second) = (self.token_at(block.item), self.token_at(block.item + 1));
        let is_signature =
            first.kind == Kind::VarId && second.is(":") && !self.looks_like_declaration(block.item);
        is_signature.then(|| should_be(second.span, "::", "a type signature takes `::`"))
    }

    /// One token written for another.
    fn wrong_token(&self, expected: Expected) -> Option<Diagnostic> {
        let token = self.token();
        let wanted = if let Expected::Token(kind, _) = expected { kind } else { Kind::End };
        let (right, message) = match (wanted, self.kind) {
            (Kind::RightArrow, Kind::Equals | Kind::DoubleArrow) => {
                ("->", "a lambda and an alternative of a `case` take `->`")
            }
            (Kind::RightArrow, Kind::VarSym) if token.is(".") => {
                ("->", "the patterns of a lambda end in `->`")
            }
            (Kind::Equals, Kind::RightArrow) => {
                ("=", "a definition takes `=`; `->` is for a lambda or a `case`")
            }
            (Kind::Equals, Kind::LeftArrow) => return self.arrow_in_let(),
            (Kind::Equals, Kind::DoubleColon) if !self.brackets.is_empty() => {
                ("=", "a field gets its value with `=`")
            }
            (Kind::DoubleColon, Kind::Equals) if !self.brackets.is_empty() => {
                ("::", "a field gets its type with `::`")
            }
            (Kind::DoubleColon, Kind::ConSym) if token.is(":") => ("::", "a type follows `::`"),
            (Kind::Then | Kind::CloseParen, Kind::Equals) => ("==", "`=` defines, and `==` compares"),
            (Kind::CloseBracket, Kind::Semicolon) => (",", "the elements of a list have commas between them"),
            (Kind::CloseBracket, Kind::Equals) => ("==", "`=` defines, and `==` compares"),
            (_, Kind::Equals) => return self.equals_in_guard().or_else(|| self.definition_as_statement()),
            (_, Kind::DoubleArrow) if self.in_guard() => (">=", "`=>` is not a comparison"),
            (Kind::Then, Kind::DoubleArrow) => (">=", "`=>` is not a comparison"),
            _ => return None,
        };
        Some(should_be(token.span, right, message))
    }

    /// `let x <- e`
    fn arrow_in_let(&self) -> Option<Diagnostic> {
        let [.., outer, block] = self.layout.open[..] else { return None };
        let error = should_be(self.token().span, "=", "a `let` or `where` binds with `=`");
        let is_statement = outer.items == Items::Statements && block.item == outer.item + 1;
        let keyword =
            Span { start: self.token_at(outer.item).span.start, end: self.token_at(block.item).span.start };
        Some(error.with_hints(
            is_statement.then(|| Hint::remove(keyword, "to name the result of an action, leave out `let`")),
        ))
    }

    /// The index of the nearest token before `index`, on its line, that is `wanted`.
    fn find_back(&self, index: usize, wanted: Kind) -> Option<usize> {
        (self.line_start(index)..index).rfind(|&index| self.token_at(index).kind == wanted)
    }

    fn in_guard(&self) -> bool {
        self.find_back(self.at, Kind::Bar) > self.find_back(self.at, Kind::Equals)
    }

    /// `| x = 0 = …`
    fn equals_in_guard(&self) -> Option<Diagnostic> {
        let first = self.find_back(self.at, Kind::Equals)?;
        let is_data = matches!(self.token_at(self.item_start()).kind, Kind::Data | Kind::Newtype);
        self.find_back(first, Kind::Bar).filter(|_| !is_data)?;
        Some(should_be(self.token_at(first).span, "==", "`=` defines, and `==` compares"))
    }

    /// `do x = e`
    fn definition_as_statement(&self) -> Option<Diagnostic> {
        let block = self.ended_blocks().first().filter(|block| block.items == Items::Statements)?;
        let first = self.token_at(block.item);
        self.find_in_item(block.item, |kind| kind == Kind::Equals || kind == Kind::LeftArrow)
            .filter(|&index| index == self.at)?;
        let error = error(self.token().span, "a definition in a `do` block starts with `let`");
        Some(
            error
                .with_hint(Hint::insert(first.span, "let ", "to name a value, put `let` before it"))
                .with_hint(Hint::replace(
                    self.token().span,
                    "<-",
                    "to name the result of an action, write `<-`",
                )),
        )
    }

    /// A keyword, comma or bracket that was left out.
    fn missing_token(&self, expected: Expected) -> Option<Diagnostic> {
        let (previous, token) = (self.previous(), self.token());
        match (expected, self.kind) {
            (Expected::Token(Kind::Where, _), _) => {
                Some(error(previous.span, "the header of a module ends in `where`").with_hint(Hint::insert(
                    previous.span.after(),
                    " where",
                    "insert it",
                )))
            }
            (Expected::Token(Kind::In, _), Kind::End | Kind::NextItem | Kind::Dedent | Kind::Where) => {
                let keyword = (0..self.at).rfind(|&index| self.token_at(index).kind == Kind::Let)?;
                let message = "this `let` has no `in`";
                Some(
                    error(self.token_at(keyword).span, message)
                        .with_note("outside a `do` block, write `let x = … in …`"),
                )
            }
            (Expected::Token(Kind::Of, _), Kind::RightArrow | Kind::Underscore) => {
                let line = self.line_start(self.at);
                let before = self.token_at(line.checked_sub(1)?).span;
                let hint = Hint::insert(before.after(), " of", "insert it");
                self.find_back(self.at, Kind::Case)
                    .is_none()
                    .then(|| error(before, "expected `of` before the alternatives").with_hint(hint))
            }
            (Expected::Token(Kind::Then, _), Kind::Else) => {
                Some(error(token.span, "this `else` has no `then` before it"))
            }
            (Expected::Expression, Kind::VarSym) if token.is(".") && self.ahead(1) == Kind::Integer => Some(
                error(token.span, "a number has a digit before its point")
                    .with_hint(self.leading_zero(self.at)),
            ),
            (Expected::Expression, _)
                if previous.is(".") && self.token_at(self.at.saturating_sub(2)).kind == Kind::Integer =>
            {
                Some(error(previous.span, "a number has a digit after its point").with_hint(Hint::insert(
                    previous.span.after(),
                    "0",
                    "add a zero",
                )))
            }
            (Expected::Other("a declaration" | "a name"), kind)
                if kind.is_symbol() && !self.ahead(1).starts_pattern() =>
            {
                let hint = Hint::parenthesise(token.span, "put it in parentheses");
                Some(error(token.span, "an operator on its own stands in parentheses").with_hint(hint))
            }
            (Expected::End, Kind::Comma)
                if self.token_at(self.at.saturating_sub(2)).kind == Kind::Deriving =>
            {
                let last = self.token_at(self.next_line_within(self.at, self.layout.column) - 1);
                let span = previous.span.to(last.span);
                Some(
                    error(span, "several classes after `deriving` stand in parentheses")
                        .with_hint(Hint::parenthesise(span, "add them")),
                )
            }
            (_, Kind::LeftArrow) if !self.nearby_blocks().any(|block| block.items == Items::Statements) => {
                self.missing_do()
            }
            _ => None,
        }
    }

    /// The hint for the `.5` whose point is at `index`.
    pub(super) fn leading_zero(&self, index: usize) -> Hint {
        let (point, digits) = (self.token_at(index).span, self.token_at(index + 1).span);
        Hint::insert(
            point,
            "0",
            format!("for a number, write {}", chars::quote(&format!("0.{}", self.text(digits)))),
        )
    }

    fn missing_do(&self) -> Option<Diagnostic> {
        let error =
            error(self.token().span, "`<-` can stand only in a `do` block, a list comprehension or a guard");
        let item = self.nearby_blocks().next()?.item;
        let equals = self.find_in_item(item, |kind| kind == Kind::Equals).filter(|&index| index < self.at);
        // On the same line, `do` would move the first statement out of line with the rest.
        let equals = equals.filter(|&index| self.brackets.is_empty() && self.token_at(index + 1).starts_line);
        Some(error.with_hints(
            equals.map(|index| Hint::insert(self.token_at(index).span.after(), " do", "insert `do`")),
        ))
    }

    /// A declaration that is of no known form as a whole.
    pub(super) fn misshapen_declaration(&self, expected: Expected) -> Option<Diagnostic> {
        let block = self.layout.open.last().filter(|block| block.items.are_declarations())?;
        let (first, second) = (self.token_at(block.item), self.token_at(block.item + 1));
        if self.kind == Kind::Let
            && block.items == Items::TopLevel
            && expected == Expected::Other("a declaration")
        {
            let span = Span {
                start: self.token().span.start,
                end: self.token_at(self.at + 1).span.start.max(self.token().span.end),
            };
            return Some(
                error(self.token().span, "a definition in a file needs no `let`")
                    .with_hint(Hint::remove(span, "remove it")),
            );
        }
        if !first.kind.starts_pattern() || expected == Expected::Other("a declaration") {
            return None;
        }
        let word = self.text(first.span).to_lowercase();
        if first.kind == Kind::ConId
            && second.kind == Kind::ConId
            && Kind::of_word(&word).is_top_level_keyword()
        {
            return Some(should_be(first.span, &word, "a keyword is written in small letters"));
        }
        if self.looks_like_declaration(block.item) {
            return self.signature_with_parameters(block.item, expected);
        }

        let line = first.span.to(self.token_at(self.next_line_within(block.item, u32::MAX) - 1).span);
        let advice = match block.items {
            Items::TopLevel => "a file holds only declarations: give an expression a name, as in `main = …`",
            _ => "a `let` or `where` holds only declarations, such as `x = …`",
        };
        Some(error(line, "this is not a declaration, since it has no `=`").with_note(advice))
    }

    /// `f x :: Int`
    fn signature_with_parameters(&self, start: usize, expected: Expected) -> Option<Diagnostic> {
        let is_signature =
            self.kind == Kind::DoubleColon && matches!(expected, Expected::Token(Kind::Equals, _));
        let name = self.token_at(start);
        if !is_signature
            || name.kind != Kind::VarId
            || self.find_in_item(start, |kind| kind == Kind::Equals).is_some()
        {
            return None;
        }
        let span = self.token_at(start + 1).span.to(self.previous().span);
        let hint = Hint::remove(Span { start: name.span.end, end: span.end }, "leave them out");
        Some(error(span, "a type signature names no parameters").with_hint(hint))
    }

    /// A token that has its place, but not here.
    fn misplaced_token(&self, expected: Expected) -> Option<Diagnostic> {
        let (previous, token) = (self.previous(), self.token());
        let in_expression =
            expected != Expected::Pattern && expected != Expected::Type && self.is_past_equals();
        Some(match (previous.kind, self.kind) {
            (Kind::Comma, kind) if kind.is_closing() || kind == Kind::Comma => {
                error(previous.span, "nothing follows this comma")
                    .with_hint(Hint::remove(previous.span, "remove it"))
            }
            (Kind::Equals, Kind::Bar) if expected == Expected::Expression => {
                let span = Span { start: self.token_at(self.at - 2).span.end, end: previous.span.end };
                error(previous.span, "no `=` stands before the first guard")
                    .with_hint(Hint::remove(span, "remove it"))
            }
            (Kind::Bar, Kind::Else) => should_be(token.span, "otherwise", "the last guard is `otherwise`"),
            (Kind::VarId, Kind::Comma)
                if matches!(expected, Expected::Token(Kind::RightArrow | Kind::Equals, _)) =>
            {
                let hint = Hint::replace(
                    token.span,
                    if token.touches(self.token_at(self.at + 1)) { " " } else { "" },
                    "remove the comma",
                );
                error(token.span, "parameters have only spaces between them").with_hint(hint)
            }
            (_, Kind::Underscore | Kind::At | Kind::Tilde) if in_expression => {
                error(token.span, format!("{} can stand only in a pattern", self.quote(token.span)))
            }
            (_, kind)
                if kind.starts_open_expression()
                    && in_expression
                    && self
                        .ended_blocks()
                        .iter()
                        .all(|block| block.column < token.column || !token.starts_line) =>
            {
                let message = format!(
                    "as an argument, an expression that starts with {} needs parentheses",
                    self.quote(token.span)
                );
                let hint = Hint::new(HintKind::Regroup, "put `$` before it")
                    .with_edit(Edit::insert_before(token.span, "$ "));
                error(token.span, message).with_hint(hint)
            }
            (_, Kind::Where) if !self.brackets.is_empty() || expected != Expected::End => {
                error(token.span, format!("expected {expected}, but found `where`"))
                    .with_note("a `where` follows a whole definition; inside an expression, use `let`")
            }
            (_, kind)
                if kind.is_top_level_keyword() && Class::of_first(self.text(token.span)) == Class::Small =>
            {
                error(
                    token.span,
                    format!("{} can stand only at the top level of a file", self.quote(token.span)),
                )
            }
            _ => return None,
        })
    }

    /// Whether the next token is in the right-hand side of a definition, or in a statement.
    fn is_past_equals(&self) -> bool {
        self.nearby_blocks().next().is_none_or(|block| {
            let divider = self
                .find_in_item(block.item, |kind| matches!(kind, Kind::Equals | Kind::Bar | Kind::RightArrow));
            let is_value = self.token_at(block.item).kind.starts_pattern();
            block.items == Items::Statements || (is_value && divider.is_some_and(|index| index < self.at))
        })
    }
}
