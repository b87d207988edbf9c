//! Brackets, and what to say when they do not pair up.

use super::layout::EXPLICIT;
use super::lookahead::FARTHEST;
use super::{Expected, Parse, Parser};
use crate::codes;
use crate::diagnostic::{Confidence, Diagnostic, Hint};
use crate::token::Kind;

/// What becomes of a bracket that is open.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    Closed,
    /// It meets a closing bracket of another sort, at this index.
    Mismatched(usize),
    Unclosed,
}

impl Parser<'_> {
    /// Parses `inside` between the opening bracket that is next and its partner.
    #[inline]
    pub(super) fn bracketed<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parse<T>) -> Parse<T> {
        let Some((closer, text)) = self.kind.closer() else {
            return Err(self.unexpected(Expected::Other("`(`")));
        };
        let column = self.layout.column;
        if self.kind == Kind::OpenBrace {
            self.layout.column = EXPLICIT;
        }
        self.brackets.push(self.at);
        self.bump();
        let result = self.nested(inside)?;
        self.layout.column = column;
        self.expect(closer, text)?;
        self.brackets.pop();
        Ok(result)
    }

    /// Any number of `item`, with commas between them, in the bracket that is next.
    pub(super) fn bracketed_list<T>(&mut self, item: impl FnMut(&mut Self) -> Parse<T>) -> Parse<Vec<T>> {
        self.bracketed(|parser| match parser.kind.is_closing() {
            true => Ok(Vec::new()),
            false => parser.separated(Kind::Comma, item),
        })
    }

    /// Looks for the partner of the innermost open bracket, as far as the next declaration.
    pub(super) fn fate_of_bracket(&self) -> Option<Fate> {
        let (closer, _) = self.token_at(*self.brackets.last()?).kind.closer()?;
        let margin = self.margin();
        let mut depth = 0_usize;
        for index in self.at..self.at + FARTHEST {
            let token = self.token_at(index);
            let at_margin = token.starts_line && token.column <= margin;
            match token.kind {
                Kind::End => return Some(Fate::Unclosed),
                _ if at_margin && self.looks_like_declaration(index) => return Some(Fate::Unclosed),
                kind if kind.is_opening() => depth += 1,
                kind if !kind.is_closing() => {}
                _ if depth > 0 => depth -= 1,
                kind if kind == closer => break,
                _ => return Some(Fate::Mismatched(index)),
            }
        }
        Some(Fate::Closed)
    }

    /// The error, if the parser is stuck because the brackets do not pair up.
    pub(super) fn bracket_error(&self) -> Option<Diagnostic> {
        let Some(fate) = self.fate_of_bracket() else { return self.stray_closer() };
        let open = *self.brackets.last()?;
        let opener = self.token_at(open);
        let (_, closer) = opener.kind.closer()?;
        let message = format!("this {} is never closed", self.quote(opener.span));
        let error = Diagnostic::error(codes::UNCLOSED, opener.span, message);
        let insertion = |after: usize, closers: &str| {
            let span = self.token_at(after).span;
            let hint =
                Hint::insert(span.after(), closers, format!("insert `{closers}` after {}", self.quote(span)));
            // Among operators, a bracket could close in several places.
            let is_guess =
                self.input.tokens[open..=after].iter().any(|token| token.kind.is_variable_symbol());
            hint.with_confidence(if is_guess { Confidence::Doubtful } else { Confidence::Likely })
        };
        match fate {
            Fate::Closed => None,
            Fate::Unclosed => {
                // Inside braces the parser reads on into the next declaration.
                let end = self.next_line_within(open, self.margin());
                let closers = match end <= self.at {
                    true => self.all_closers(),
                    false => closer.into(),
                };
                Some(error.with_hint(insertion(end.min(self.at) - 1, &closers)))
            }
            // Braces span whole declarations, so the fault lies with the other bracket.
            Fate::Mismatched(_) if opener.kind == Kind::OpenBrace && self.opens_block(open) => {
                self.stray_closer()
            }
            Fate::Mismatched(index) => {
                let found = self.token_at(index);
                let closes = |&open: &usize| {
                    self.token_at(open).kind.closer().is_some_and(|(kind, _)| kind == found.kind)
                };
                let hint = match self.brackets.iter().any(closes) && !self.closers_suffice(index) {
                    true => insertion(index - 1, closer),
                    false => Hint::replace(
                        found.span,
                        closer,
                        format!("write `{closer}` for {}", self.quote(found.span)),
                    ),
                };
                Some(
                    error
                        .with_related(found.span, format!("{} comes first", self.quote(found.span)))
                        .with_hint(hint),
                )
            }
        }
    }

    fn opens_block(&self, brace: usize) -> bool {
        brace == 0 || matches!(self.token_at(brace - 1).kind, Kind::Where | Kind::Let | Kind::Do | Kind::Of)
    }

    /// What closes the brackets that the current top-level declaration has open.
    fn all_closers(&self) -> String {
        let start = self.layout.open.first().map_or(0, |top| top.item);
        let own = self
            .brackets
            .iter()
            .rev()
            .enumerate()
            .take_while(|&(outwards, &open)| outwards == 0 || open >= start);
        own.filter_map(|(_, &open)| Some(self.token_at(open).kind.closer()?.1)).collect()
    }

    /// Whether the declaration has, from `index` on, a closing bracket for each one that is open.
    fn closers_suffice(&self, index: usize) -> bool {
        let margin = self.margin();
        let rest = &self.input.tokens[index..self.next_line_within(index, margin)];
        let count = |wanted: fn(Kind) -> bool| rest.iter().filter(|token| wanted(token.kind)).count();
        count(Kind::is_closing) >= count(Kind::is_opening) + self.brackets.len()
    }

    fn stray_closer(&self) -> Option<Diagnostic> {
        let span = self.kind.is_closing().then(|| self.token().span)?;
        let error =
            Diagnostic::error(codes::UNEXPECTED, span, format!("this {} closes nothing", self.quote(span)));
        Some(error.with_hint(
            Hint::remove(span, "remove it, or add the opening bracket").with_confidence(Confidence::Doubtful),
        ))
    }
}
