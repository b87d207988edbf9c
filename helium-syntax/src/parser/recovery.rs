//! Going on at the next declaration after an error.

use super::layout::EXPLICIT;
use super::{Expected, Parse, Parser};
use crate::codes;
use crate::token::Kind;
use crate::tree::{Decl, Name};

impl Parser<'_> {
    /// Parses one whole item of the innermost block. If that fails, the parser moves to the next item, and
    /// what it skipped comes back as `Decl::Invalid`.
    pub(super) fn recovering<T>(&mut self, item: impl FnOnce(&mut Self) -> Parse<T>) -> Result<T, Vec<Decl>> {
        let (start, reported) = (self.at, self.diagnostics.len());
        let (column, blocks, brackets) = (self.layout.column, self.layout.open.len(), self.brackets.len());
        let scope = self.operators.open_scope();
        let outcome = item(self).and_then(|item| match self.at_end_of_item(blocks) {
            true => Ok(item),
            false => Err(self.unexpected(Expected::End)),
        });
        self.operators.forget(scope);
        outcome.map_err(|_| {
            self.layout.column = column;
            self.layout.open.truncate(blocks);
            self.brackets.truncate(brackets);
            self.skip_item(start, reported)
        })
    }

    /// Whether an item of the block number `depth` may end here.
    fn at_end_of_item(&self, depth: usize) -> bool {
        match self.kind {
            Kind::Semicolon | Kind::NextItem | Kind::End => true,
            // A line that ends the body of a class must be aligned with something outside it.
            Kind::Dedent => {
                let token = self.token();
                depth <= 1
                    || self.margin() == EXPLICIT
                    || token.column <= self.margin()
                    || token.kind == Kind::Semicolon
            }
            Kind::CloseBrace => !self.brackets.is_empty(),
            _ => false,
        }
    }

    /// Skips the broken item at `start`, for which the diagnostics from number `reported` on were made.
    fn skip_item(&mut self, start: usize, reported: usize) -> Vec<Decl> {
        let mut invalid = Vec::new();
        let mut end = start;
        let is_layout_error = self.diagnostics.last().is_some_and(|error| error.code == codes::LAYOUT);
        // The parser may have read past several items, and lines that are no declaration are the same mistake.
        while end == start
            || (self.kind_at(end) != Kind::End && (end < self.at || self.is_debris(end, is_layout_error)))
        {
            let next = self.end_of_item(end);
            let span = self.token_at(end).span.to(self.token_at(next.saturating_sub(1).max(end)).span);
            let names = self.seeming_names(end, next);
            if names.is_empty() {
                invalid.push(Decl::Invalid { span, name: None });
            }
            invalid.extend(names.into_iter().map(|name| Decl::Invalid { span, name: Some(name) }));
            if next <= end {
                break;
            }
            end = next;
        }
        if self.input.tokens[start..end].iter().any(|token| token.faulty) {
            self.withdrawn += 1;
            self.errors -=
                self.diagnostics.drain(reported..).filter(|diagnostic| diagnostic.is_error()).count();
        }
        self.move_to(end);
        invalid
    }

    /// Whether the line at `index`, which follows a broken item, is the rest of it.
    fn is_debris(&self, index: usize, after_layout_error: bool) -> bool {
        let token = self.token_at(index);

        let in_block = token.column >= self.layout.column || token.column > self.margin();
        let starts_item = match after_layout_error {
            true => self.looks_like_declaration(index),
            false => token.kind.starts_declaration() || token.kind.is_top_level_keyword(),
        };
        self.layout.column != EXPLICIT && in_block && (!starts_item || token.column < self.layout.column)
    }

    /// The index after the item at `start`, judged by indentation, or by semicolons between explicit braces.
    fn end_of_item(&self, start: usize) -> usize {
        if self.layout.column != EXPLICIT {
            return self.next_line_within(start, self.layout.column);
        }
        let mut depth = 0_usize;
        let ends = |&index: &usize| {
            match self.token_at(index).kind {
                Kind::OpenBrace => depth += 1,
                Kind::CloseBrace if depth > 0 => depth -= 1,
                Kind::CloseBrace | Kind::Semicolon => return depth == 0 && index > start,
                _ => {}
            }
            false
        };
        let last = self.input.tokens.len() - 1;
        (start..last).find(ends).unwrap_or(last)
    }

    /// The names that the tokens `start..end` seem to declare.
    fn seeming_names(&self, start: usize, end: usize) -> Vec<Name> {
        let kind = |index: usize| if index < end { self.token_at(index).kind } else { Kind::End };
        let is_name =
            |index: usize| matches!(kind(index), Kind::VarId | Kind::ConId) || kind(index).is_symbol();
        // The name in a signature, with or without parentheses.
        let has_signature = |index: usize| {
            let after = index + 1 + usize::from(kind(index).is_symbol());
            kind(index) != Kind::ConId && matches!(kind(after), Kind::DoubleColon | Kind::Comma)
        };
        let divider = self.find_between(start, end, |kind| {
            matches!(kind, Kind::Equals | Kind::Bar | Kind::DoubleColon | Kind::Where)
        });
        let divider = divider.unwrap_or(end);
        let chosen: Vec<usize> = match kind(start) {
            Kind::Data | Kind::Newtype | Kind::Type | Kind::Class => {
                let head =
                    (start..divider).rfind(|&index| kind(index) == Kind::DoubleArrow).unwrap_or(start) + 1;
                let is_constructor = |index: usize| {
                    kind(index) == Kind::ConSym
                        || (matches!(kind(index - 1), Kind::Equals | Kind::Bar)
                            && kind(index + 1) != Kind::ConSym)
                };
                let members = (head + 1..end).filter(|&index| has_signature(index) || is_constructor(index));
                std::iter::once(head).chain(members).collect()
            }
            Kind::Foreign => (start..end).filter(|&index| has_signature(index)).collect(),
            Kind::Let => vec![start + 1],
            first if !first.starts_pattern() => Vec::new(),
            Kind::OpenParen if kind(start + 1).is_symbol() => vec![start + 1],
            first => match self
                .find_between(start, end, |kind| kind == Kind::VarSym || kind == Kind::Backquote)
            {
                Some(operator) if operator < divider && divider < end => {
                    // With several tokens before it, the operator may be a slip among a function's parameters.
                    let function = (first == Kind::VarId && operator > start + 1).then_some(start);
                    function
                        .into_iter()
                        .chain([operator + usize::from(kind(operator) == Kind::Backquote)])
                        .collect()
                }
                _ if first == Kind::VarId && kind(start + 1) != Kind::Comma => vec![start],
                _ => (start..divider).filter(|&index| index == start || kind(index) == Kind::VarId).collect(),
            },
        };
        chosen
            .into_iter()
            .filter(|&index| is_name(index))
            .map(|index| self.token_at(index).name(self.input.text))
            .collect()
    }

    /// Skips the broken module header at `start`.
    pub(super) fn skip_header(&mut self, start: usize) {
        self.brackets.clear();
        let column = self.token_at(start).column;
        let mut index = start + 1;
        loop {
            let token = self.token_at(index);
            let at_margin = token.starts_line && token.column <= column;
            match token.kind {
                Kind::Where => break self.move_to(index + 1),
                Kind::End | Kind::Import => break self.move_to(index),
                _ if at_margin && self.looks_like_declaration(index) => break self.move_to(index),
                _ => index += 1,
            }
        }
    }
}
