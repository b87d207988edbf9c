//! All that diagnosis may consult about a module, and the bound on its work.

use std::cell::{Cell, OnceCell};
use std::sync::Arc;

use helium_rules::directives::Directives;
use helium_rules::environment::Environment;
use helium_syntax::tree::Module;
use helium_syntax::{Edit, ImportedFixities, ParseOptions, Source, Symbol};
use rustc_hash::FxHashSet;

use super::selection::Selection;
use super::vocabulary::Word;
use crate::infer::{Inferred, Settings};

/// A module with type errors.
pub(crate) struct Case<'a> {
    pub source: &'a Source,
    pub module: &'a Module,
    pub environment: &'a Environment,
    pub inferred: &'a Inferred<'a>,
    pub settings: &'a Settings,
    pub heuristics: &'a Selection,
    /// In the order of their precedence: the module's own, its imports', and the library's.
    pub directives: &'a [Arc<Directives>],
    /// How to parse a piece of the module, with its extensions and all its top-level fixities.
    pub parsing: &'a ParseOptions,
    pub fixities: &'a ImportedFixities<'a>,
    pub verdict: Verdict,
    /// Whether there are errors that are shown only once the type errors are gone.
    pub has_withheld_errors: bool,
    /// Checks an edited text, given the declarations that differ if only their users can be affected.
    pub recheck: &'a dyn Fn(String, Option<&[usize]>) -> Verdict,
    pub budget: Budget,
    /// Filled when a heuristic first asks.
    pub vocabulary: OnceCell<Vec<Word>>,
}

/// The errors that a check finds, counted.
#[derive(Clone, Debug, Default)]
pub(crate) struct Verdict {
    /// Errors before inference.
    pub static_errors: usize,
    /// For each chunk that fails, its first declaration and its number of errors; in ascending order.
    pub failures: Vec<(Option<usize>, usize)>,
    /// The first declarations of the groups that were not inferred, in no particular order.
    skipped: FxHashSet<usize>,
}

impl Verdict {
    pub fn of(static_errors: usize, inferred: &Inferred<'_>) -> Self {
        let first = |group: usize| inferred.groups[group].members[0];
        let failures =
            inferred.failures.iter().map(|failure| (failure.group.map(first), failure.errors.len()));
        let skipped = inferred
            .needed
            .iter()
            .flatten()
            .enumerate()
            .filter(|(_, needed)| !**needed)
            .map(|(group, _)| first(group));
        let mut failures: Vec<_> = failures.collect();
        failures.sort_unstable();
        Self { static_errors, failures, skipped: skipped.collect() }
    }

    pub(super) fn errors_in(&self, declaration: Option<usize>) -> usize {
        let from = &self.failures[self.failures.partition_point(|(first, _)| *first < declaration)..];
        from.iter().take_while(|(first, _)| *first == declaration).map(|(_, errors)| errors).sum()
    }

    /// Whether another group than the one that starts at `declaration` has more errors than `before`.
    pub(super) fn worsens_other_than(&self, declaration: usize, before: &Verdict) -> bool {
        self.failures
            .iter()
            .any(|&(first, errors)| first != Some(declaration) && errors > before.errors_in(first))
    }
}

impl Case<'_> {
    /// The qualifiers that the module's imports bring in.
    pub(super) fn qualifiers(&self) -> Vec<Symbol> {
        self.module.imports.iter().map(|import| import.alias.unwrap_or(import.module).symbol).collect()
    }

    /// Checks the module again with `edits` made. `None` if they overlap.
    pub(super) fn check_with(&self, edits: &[Edit]) -> Option<Verdict> {
        let text = self.source.edited_text(edits)?;
        self.budget.spend(text.len() / BYTES_PER_STEP);
        let enclosing = |edit: &Edit| {
            let index =
                self.module.decls.partition_point(|declaration| declaration.span().end < edit.span.end);
            let declaration = self.module.decls.get(index)?;
            let is_binding = matches!(declaration, helium_syntax::tree::TopDecl::Value { .. });
            (is_binding && declaration.span().contains(edit.span)).then_some(index)
        };
        let edited: Option<Vec<usize>> = edits.iter().map(enclosing).collect();
        let mut verdict = (self.recheck)(text, edited.as_deref().filter(|_| !self.inferred.has_open_types));
        self.budget.spend(STEPS_PER_FAILURE * verdict.failures.len());
        let stands = |(first, _): &&(Option<usize>, usize)| {
            first.is_some_and(|first| verdict.skipped.contains(&first))
        };
        let standing: Vec<_> = self.verdict.failures.iter().filter(stands).copied().collect();
        verdict.failures.extend(standing);
        verdict.failures.sort_unstable();
        Some(verdict)
    }
}

/// Checking this much text takes about as long as solving one constraint.
const BYTES_PER_STEP: usize = 1;

/// A group that fails costs this much besides its text.
const STEPS_PER_FAILURE: usize = 50;

/// The steps that diagnosis may still take. One step is one constraint solved. Counting steps, not time,
/// keeps the messages the same on every machine.
pub(crate) struct Budget {
    module: Cell<usize>,
    group: Cell<usize>,
}

impl Budget {
    const MODULE: usize = 3_000_000;
    pub(super) const GROUP: usize = 500_000;

    pub fn new() -> Self {
        Self { module: Cell::new(Self::MODULE), group: Cell::new(0) }
    }

    /// Allots the steps for one binding group.
    pub(super) fn begin_group(&self) {
        self.group.set(self.module.get().min(Self::GROUP));
    }

    pub(super) fn spend(&self, steps: usize) {
        for left in [&self.module, &self.group] {
            left.set(left.get().saturating_sub(steps));
        }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.group.get() == 0
    }
}
