//! Errors that come from a line's indentation.

use super::brackets::Fate;
use super::layout::{Block, EXPLICIT, Items};
use super::{Expected, Parser};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint, HintKind};
use crate::edit::Edit;
use crate::span::Span;
use crate::token::Kind;

/// By how much a fix indents a line that continues another.
const STEP: u32 = 2;

impl Parser<'_> {
    /// The error, if the parser is stuck because a line is indented wrongly.
    pub(super) fn indentation_error(&self) -> Option<Diagnostic> {
        self.short_of_its_block().or_else(|| self.cut_off()).or_else(|| self.past_its_block())
    }

    /// Whether the block that has just ended did so at a token that can follow it.
    pub(super) fn ends_properly(&self) -> bool {
        self.indentation_error().is_none() && self.slip(Expected::End).is_none()
    }

    /// The blocks that are open or have just ended, the innermost first.
    pub(super) fn nearby_blocks(&self) -> impl Iterator<Item = &Block> {
        self.ended_blocks().iter().chain(self.layout.open.iter().rev())
    }

    /// Whether the tokens from `start` read as a new item of a block of `items`.
    fn reads_as(&self, start: usize, items: Items) -> bool {
        items.can_start_with(self.token_at(start).kind)
            && match items {
                Items::TopLevel | Items::Declarations => self.looks_like_declaration(start),
                Items::Statements => {
                    self.token_at(start).kind == Kind::Let || !self.looks_like_declaration(start)
                }
                Items::Alternatives => self.find_in_item(start, |kind| kind == Kind::RightArrow).is_some(),
            }
    }

    /// The block in which the line that starts with the next token is a new item.
    pub(super) fn block_of_next_line(&self) -> Option<&Block> {
        let token = self.token();
        let aligned = self.nearby_blocks().find(|block| token.starts_line && block.column == token.column);
        aligned.filter(|block| self.reads_as(self.at, block.items))
    }

    /// The next line is an item of a block that has ended, because it is indented less than the others.
    fn short_of_its_block(&self) -> Option<Diagnostic> {
        let token = self.token();
        if !token.starts_line || self.block_of_next_line().is_some() {
            return None;
        }
        // The body of a class has not ended yet, since its items recover from errors.
        let ending = self.layout.open.last().filter(|_| self.kind == Kind::Dedent && self.previous_can_end());
        let blocks = self.ended_blocks().iter().chain(ending).filter(|block| block.column > token.column);
        let block =
            blocks.filter(|block| self.reads_as(self.at, block.items)).min_by_key(|block| block.column)?;
        Some(self.misaligned(self.at, block, "less"))
    }

    fn previous_can_end(&self) -> bool {
        let kind = self.previous().kind;
        kind.is_closing() || kind.is_literal() || matches!(kind, Kind::VarId | Kind::ConId)
    }

    /// The next line goes on with an item, but is not indented further than that item.
    fn cut_off(&self) -> Option<Diagnostic> {
        let token = self.token();
        if !token.starts_line || token.kind == Kind::Invalid {
            return None;
        }
        let block = if self.kind.is_layout() {
            let goes_on = self.block_of_next_line().is_none() || self.fate_of_bracket() == Some(Fate::Closed);
            // Two lines of which neither is a declaration do not make one together.
            let divides = matches!(token.kind, Kind::Equals | Kind::Bar | Kind::DoubleColon);
            let is_item = |block: &&Block| {
                divides || !block.items.are_declarations() || self.looks_like_declaration(block.item)
            };
            self.layout.open.last().filter(|block| goes_on && is_item(block))?
        } else {
            // The token is aligned with a block, and no item starts that way.
            let aligned =
                |block: &&Block| block.column == token.column && !block.items.can_start_with(token.kind);
            self.nearby_blocks().find(aligned).filter(|block| block.item < self.at)?
        };
        if token.kind.is_top_level_keyword()
            || (token.kind == Kind::Let && block.items == Items::TopLevel && !self.kind.is_layout())
        {
            return None;
        }
        let (noun, line) = (block.items.noun(), self.line_number(block.item));
        let message = format!("this line must be indented further to continue the {noun} on line {line}");
        let mut hint = Hint::new(HintKind::Regroup, format!("indent it past column {}", block.column));
        // The lines after it that are in the same plight move with it.
        let mut end = self.next_line_within(self.at, token.column);
        while self.token_at(end).column == token.column && !self.fits_somewhere(end) {
            end = self.next_line_within(end, token.column);
        }
        hint.edits = self.shift(self.at, end, block.column + STEP);
        let error = Diagnostic::error(codes::LAYOUT, token.span, message);
        Some(
            error
                .with_related(self.token_at(block.item).span, format!("the {noun} starts here"))
                .with_hint(hint),
        )
    }

    fn fits_somewhere(&self, start: usize) -> bool {
        let column = self.token_at(start).column;
        self.nearby_blocks().any(|block| block.column == column && self.reads_as(start, block.items))
    }

    /// This line was read as the rest of the item above it, though it is an item itself.
    fn past_its_block(&self) -> Option<Diagnostic> {
        let start = self.line_start(self.at);
        let column = self.token_at(start).column;
        let wanted = |items: Items| match self.kind {
            Kind::Equals | Kind::DoubleColon | Kind::Bar => items.are_declarations(),
            Kind::LeftArrow => items == Items::Statements,
            Kind::RightArrow => items == Items::Alternatives,
            Kind::Let if start == self.at => items == Items::Statements,
            kind if kind.is_top_level_keyword() => items == Items::TopLevel && start == self.at,
            Kind::Underscore | Kind::At => items != Items::Statements,
            _ => false,
        };
        // The token at which the parser is stuck is the first on its line that tells an item from an expression.
        let is_telling = |kind| matches!(kind, Kind::Equals | Kind::LeftArrow | Kind::RightArrow | Kind::Bar);
        if self.find_in_item(start, is_telling).is_some_and(|first| first < self.at)
            || self.opened_before(start)
        {
            return None;
        }
        let blocks = self.nearby_blocks().filter(|block| block.column != EXPLICIT && block.item < start);
        let blocks = blocks.filter(|block| wanted(block.items) && self.reads_as(start, block.items));
        let block = blocks.min_by_key(|block| block.column.abs_diff(column))?;
        let unfinished = !matches!(self.token_at(start - 1).kind, Kind::VarId | Kind::ConId)
            && !self.token_at(start - 1).kind.is_closing()
            && !self.token_at(start - 1).kind.is_literal();
        (!unfinished && block.column != column)
            .then(|| self.misaligned(start, block, if column > block.column { "more" } else { "less" }))
    }

    /// Whether a bracket that opens before `index`, in the innermost block, is still open.
    fn opened_before(&self, index: usize) -> bool {
        let item = self.nearby_blocks().next().map_or(0, |block| block.item);
        self.brackets.iter().any(|&open| (item..index).contains(&open))
    }

    /// The error for the line at `start`, which is indented `how` much than the items of `block`.
    fn misaligned(&self, start: usize, block: &Block, how: &str) -> Diagnostic {
        let (noun, line, token) = (block.items.noun(), self.line_number(block.item), self.token_at(start));
        let message =
            format!("this {noun} is indented {how} than the one on line {line}, and must be aligned with it");
        let mut hint = Hint::new(HintKind::Regroup, format!("start it in column {}", block.column));
        let mut end = self.next_line_within(start, token.column.max(block.column));
        while self.token_at(end).column == token.column && self.reads_as(end, block.items) {
            end = self.next_line_within(end, token.column.max(block.column));
        }
        hint.edits = self.shift(start, end, block.column);
        let reference = self.token_at(block.item).span;
        let error = Diagnostic::error(codes::LAYOUT, token.span, message)
            .with_related(reference, format!("this one starts in column {}", block.column))
            .with_hint(hint);
        match [reference, token.span].iter().any(|&span| self.text(self.before_on_line(span)).contains('\t'))
        {
            true => error.with_note(
                "a tab reaches to the next of the columns 9, 17, 25 and so on, whatever an editor shows",
            ),
            false => error,
        }
    }

    /// Reports a declaration left of the first in the file, and takes its column as that of the top level.
    pub(super) fn realign_top_level(&mut self) {
        let Some(&top) = self.layout.open.first() else { return };
        let column = self.token().column;
        // After an error, the block may well have opened at a token that starts no declaration.
        if self.errors == 0 {
            let mut error = self.misaligned(self.at, &top, "less");
            let before = &self.input.tokens[..top.item];
            // Where only the first declaration is out of line, it is the one to move.
            if !before.iter().any(|token| token.starts_line && token.column == top.column) {
                let message = format!("start line {} in column {column}", self.line_number(top.item));
                let edits = if self.token_at(top.item).starts_line {
                    self.shift(top.item, self.at, column)
                } else {
                    Vec::new()
                };
                error.hints = vec![Hint { edits, ..Hint::new(HintKind::Regroup, message) }];
            }
            self.report(error);
        }
        (self.layout.open[0].column, self.layout.column) = (column, column);
        self.look();
    }

    pub(super) fn line_number(&self, index: usize) -> usize {
        self.input.source.line_index(self.token_at(index).span.start) + 1
    }

    /// From the start of the line to `span`.
    fn before_on_line(&self, span: Span) -> Span {
        let source = self.input.source;
        Span { start: source.lines()[source.line_index(span.start)].start, end: span.start }
    }

    /// The edits that move the lines of the tokens `start..end` sideways, so that the first is at `column`.
    fn shift(&self, start: usize, end: usize, column: u32) -> Vec<Edit> {
        let from = self.token_at(start).column;
        let lines = self.input.tokens[start..end].iter().filter(|token| token.starts_line);
        let edits = lines.map(|token| {
            let before = self.before_on_line(token.span);
            let mark = if self.input.source.slice(before).starts_with('>') { ">" } else { "" };
            let blanks =
                ((token.column + column).saturating_sub(from + 1) as usize).saturating_sub(mark.len());
            self.text(before)
                .trim()
                .is_empty()
                .then(|| Edit::replace(before, format!("{mark}{}", " ".repeat(blanks))))
        });
        edits.collect::<Option<_>>().unwrap_or_default()
    }
}
