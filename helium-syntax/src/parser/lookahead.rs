//! Questions about the tokens ahead.

use super::Parser;
use crate::limits;
use crate::token::Kind;

/// How many tokens ahead the explanation of an error looks.
pub(super) const FARTHEST: usize = 10_000;

impl Parser<'_> {
    /// Whether a pattern and `<-` come next. The scan stops at the first token that no pattern holds, so it
    /// never passes over a statement inside this one.
    pub(super) fn at_generator(&self) -> bool {
        let (mut depth, mut braces) = (0_usize, 0_usize);
        let mut is_expression = self.kind == Kind::VarId && self.ahead(1).starts_atomic_pattern();
        for index in self.at.. {
            // An arrow on a later line then belongs to a statement that is indented too far.
            if is_expression && index > self.at && self.token_at(index).starts_line {
                break;
            }
            is_expression |= self.token_at(index).kind == Kind::VarSym && depth == 0;
            let kind = if braces > 0 { self.token_at(index).kind } else { self.kind_at(index) };
            match kind {
                Kind::LeftArrow => return depth == 0,
                Kind::OpenBrace => (depth, braces) = (depth + 1, braces + 1),
                Kind::OpenParen | Kind::OpenBracket => depth += 1,
                Kind::CloseBrace if braces > 0 => (depth, braces) = (depth.saturating_sub(1), braces - 1),
                Kind::CloseParen | Kind::CloseBracket if depth > 0 => depth -= 1,
                Kind::Comma | Kind::Equals if depth > 0 => {}
                Kind::At | Kind::Backquote | Kind::DoubleColon | Kind::RightArrow | Kind::DotDot => {}
                _ if kind.starts_pattern() || kind.is_symbol() => {}
                _ => break,
            }
        }
        false
    }

    /// The index after the partner of the opening bracket at `open`. The search also stops at the end of
    /// the item, and at nesting that the parser will refuse.
    pub(super) fn after_brackets(&self, open: usize) -> usize {
        let mut depth = 0_usize;
        for index in open.. {
            match self.kind_at(index) {
                Kind::End | Kind::NextItem | Kind::Dedent => return index,
                _ if depth > limits::NESTING => return index,
                kind if kind.is_opening() => depth += 1,
                kind if kind.is_closing() && depth <= 1 => return index + 1,
                kind if kind.is_closing() => depth -= 1,
                _ => {}
            }
        }
        open
    }

    /// The index of the first token after `from` that starts a line at or left of `column`, or that of the end.
    pub(super) fn next_line_within(&self, from: usize, column: u32) -> usize {
        let tokens = self.input.tokens;
        let last = tokens.len() - 1;
        (from + 1..last)
            .find(|&index| tokens[index].starts_line && tokens[index].column <= column)
            .unwrap_or(last)
    }

    /// The index of the first token on the line of the token at `index`.
    pub(super) fn line_start(&self, index: usize) -> usize {
        (0..=index).rfind(|&index| self.token_at(index).starts_line).unwrap_or(0)
    }

    /// The index of the first token that is `wanted`, outside brackets, in the item that starts at `start`.
    pub(super) fn find_in_item(&self, start: usize, wanted: impl Fn(Kind) -> bool) -> Option<usize> {
        self.find_between(start, start + FARTHEST, wanted)
    }

    /// Like `find_in_item`, among the tokens before `end`.
    pub(super) fn find_between(
        &self,
        start: usize,
        end: usize,
        wanted: impl Fn(Kind) -> bool,
    ) -> Option<usize> {
        let column = self.token_at(start).column;
        let mut depth = 0_usize;
        for index in start..end {
            let token = self.token_at(index);
            match token.kind {
                _ if index > start && token.starts_line && token.column <= column => break,
                Kind::End => break,
                kind if depth == 0 && wanted(kind) => return Some(index),
                kind if kind.is_opening() => depth += 1,
                kind if kind.is_closing() => depth = depth.checked_sub(1)?,
                _ => {}
            }
        }
        None
    }

    /// Whether the tokens from `start` read as a declaration rather than as the rest of an expression.
    pub(super) fn looks_like_declaration(&self, start: usize) -> bool {
        let first = self.token_at(start).kind;
        let divides = |kind| matches!(kind, Kind::Equals | Kind::DoubleColon | Kind::Bar);
        let found = || self.find_in_item(start, |kind| divides(kind) || kind.starts_open_expression());
        first.is_top_level_keyword()
            || first.is_fixity_keyword()
            || (first.starts_pattern() && found().is_some_and(|index| divides(self.token_at(index).kind)))
    }
}
