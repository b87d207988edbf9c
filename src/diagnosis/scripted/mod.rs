//! The messages that type inference directives script (thesis ch. 9 and 11).
//!
//! The verdict and the search for the mistake use the standard rules. A group that fails is then solved once
//! more with the specialised rules, and what a library's author has written takes the place of our wording.

mod classes;
mod rules;
mod script;
pub(super) mod text;

use helium_syntax::Diagnostic;

use super::case::Case;
use crate::infer::{Failure, Strategy};
use rules::Attempt;
use script::{Script, overlap};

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
