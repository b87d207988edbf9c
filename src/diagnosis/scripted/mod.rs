//! The messages that type inference directives script (thesis ch. 9 and 11).
//!
//! The verdict and the search for the mistake use the standard rules. A group that fails is then solved once
//! more with the specialised rules, and what a library's author has written takes the place of our wording.

mod classes;
mod rules;
pub(super) mod text;

use helium_syntax::{Diagnostic, HintKind, Span};

use super::case::Case;
use crate::infer::{Failure, Strategy};
use rules::Attempt;

/// A scripted message.
struct Script {
    diagnostic: Diagnostic,
    /// The expression that it speaks for. Among several mistakes, only fixes that reach into it are attached.
    extent: Span,
    /// The places of the greedy solver's errors that it stands for.
    echoes: Vec<Span>,
}

/// The diagnostics for `failure`, given those that were `found` without directives.
pub(super) fn reword(case: &Case<'_>, failure: &Failure, mut found: Vec<Diagnostic>) -> Vec<Diagnostic> {
    let attempt = failure.group.and_then(|group| Attempt::new(case, group));
    let mut scripts = attempt.as_ref().map(Attempt::scripts).unwrap_or_default();
    let is_free = |script: &Script| !scripts.iter().any(|rule| overlap(rule.extent, script.diagnostic.span));
    let about_classes: Vec<_> = classes::scripts(case, failure).into_iter().filter(is_free).collect();

    let mut diagnostics = Vec::new();
    if let Some(attempt) = attempt.filter(|_| case.settings.strategy == Strategy::Greedy) {
        // The order of the constraints decides what is blamed, and the rules have a say in it.
        found = attempt.unscripted();
        diagnostics.extend(scripts.drain(..).map(|script| script.diagnostic));
    }
    diagnostics.extend(scripts.into_iter().chain(about_classes).map(|script| script.replace(&mut found)));
    classes::add_notes(case, failure, &mut found);
    diagnostics.append(&mut found);
    diagnostics
}

impl Script {
    /// Takes out of `found` the message about the same mistake, and keeps its advice.
    fn replace(self, found: &mut Vec<Diagnostic>) -> Diagnostic {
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

fn overlap(a: Span, b: Span) -> bool {
    distance(a, b) == 0
}

fn distance(a: Span, b: Span) -> usize {
    a.start.max(b.start).index().saturating_sub(a.end.min(b.end).index())
}
