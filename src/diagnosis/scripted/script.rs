//! A scripted message, and how it takes the place of ours.

use helium_syntax::{Diagnostic, HintKind, Span};

/// A scripted message.
pub(super) struct Script {
    pub diagnostic: Diagnostic,
    /// The expression that it speaks for. Among several mistakes, only fixes that reach into it are attached.
    pub extent: Span,
    /// The places of the greedy solver's errors that it stands for.
    pub echoes: Vec<Span>,
}

impl Script {
    /// Takes out of `found` the message about the same mistake, and keeps its advice.
    pub fn replace(self, found: &mut Vec<Diagnostic>) -> Diagnostic {
        let is_inside = |span: Span| overlap(self.extent, span);
        let remoteness =
            |other: &Diagnostic| (!is_inside(other.span), distance(other.span, self.diagnostic.span));
        let nearest = (0..found.len()).min_by_key(|&position| remoteness(&found[position]));
        let Some(same) = nearest.map(|position| found.remove(position)) else { return self.diagnostic };
        found.retain(|other| !self.echoes.contains(&other.span));
        let hints = same.hints.into_iter().filter(|hint| match &hint.edits[..] {
            [] => hint.kind != HintKind::Note && is_inside(same.span),
            edits => found.is_empty() || edits.iter().any(|edit| is_inside(edit.span)),
        });
        let hints: Vec<_> = hints.collect();
        self.diagnostic.with_hints(hints)
    }
}

pub(super) fn overlap(a: Span, b: Span) -> bool {
    distance(a, b) == 0
}

pub(super) fn distance(a: Span, b: Span) -> usize {
    a.start.max(b.start).index().saturating_sub(a.end.min(b.end).index())
}
