//! Choosing the fixes of a file, by checking what they make of it.

use std::collections::{BTreeSet, HashSet};

use helium::{Checker, Diagnostic, Edit, Report, Source, Span};

use crate::cli::warnings::Warnings;

/// A fix may uncover further errors, as that of a syntax error does. This many layers are mended.
const ROUNDS: usize = 10;

/// How often one file is checked again.
const CHECKS: usize = 200;

pub(super) struct Mended {
    pub before: Report,
    pub had_errors: bool,
    pub after: Report,
    pub fixes: usize,
    /// The diagnostics of `after`, as the flags leave them.
    pub remaining: Vec<Diagnostic>,
}

/// Applies the clear fix of each error, and of each warning that was asked for by its code, if it holds.
pub(super) fn mend(checker: &Checker, warnings: &Warnings, before: Report) -> Mended {
    let remaining = warnings.promote(before.diagnostics());
    let had_errors = remaining.iter().any(Diagnostic::is_error);
    let mut mended = Mended { after: before.clone(), before, had_errors, fixes: 0, remaining };
    let mut checks = CHECKS;
    for _ in 0..ROUNDS {
        let mut round = Round { checker, report: &mended.after, checks: &mut checks };
        let Some((fixes, after)) = round.best(&candidates(&mended.remaining, warnings)) else { break };
        mended.fixes += fixes;
        mended.remaining = warnings.promote(after.diagnostics());
        mended.after = after;
    }
    mended
}

#[derive(Clone, Copy)]
struct Fix<'a> {
    diagnostic: &'a Diagnostic,
    edits: &'a [Edit],
}

/// The clear fixes, without those that touch an earlier one: they wait for the next round.
fn candidates<'a>(diagnostics: &'a [Diagnostic], warnings: &Warnings) -> Vec<Fix<'a>> {
    let wanted = diagnostics.iter().filter(|each| each.is_error() || warnings.is_requested(each.code));
    let fixes =
        wanted.filter_map(|diagnostic| Some(Fix { diagnostic, edits: &diagnostic.clear_fix()?.edits }));
    let mut taken = BTreeSet::<Span>::new();
    let mut candidates = Vec::new();
    for fix in fixes {
        let touches = |span: Span| {
            let before = taken.range(..=span).next_back().is_some_and(|other| span.start <= other.end);
            before || taken.range(span..).next().is_some_and(|other| other.start <= span.end)
        };
        if !fix.edits.iter().any(|edit| touches(edit.span)) {
            taken.extend(fix.edits.iter().map(|edit| edit.span));
            candidates.push(fix);
        }
    }
    candidates
}

struct Round<'a> {
    checker: &'a Checker,
    report: &'a Report,
    checks: &'a mut usize,
}

impl Round<'_> {
    /// The number of the fixes that hold together, and the file after them. Usually all do, which takes one
    /// check; a batch that fails is halved.
    fn best(&mut self, fixes: &[Fix]) -> Option<(usize, Report)> {
        let (mut accepted, mut best) = (Vec::new(), None);
        let mut batches = vec![fixes];
        while let Some(batch) = batches.pop().filter(|batch| !batch.is_empty() && *self.checks > 0) {
            let tried = [&accepted, batch].concat();
            match self.attempt(&tried) {
                Some(report) => (accepted, best) = (tried, Some(report)),
                None if batch.len() > 1 => {
                    let (first, second) = batch.split_at(batch.len() / 2);
                    batches.extend([second, first]);
                }
                None => {}
            }
        }
        Some((accepted.len(), best?))
    }

    /// The file after `fixes`, if their diagnostics are gone and they have caused no error.
    fn attempt(&mut self, fixes: &[Fix]) -> Option<Report> {
        *self.checks -= 1;
        let source = self.report.source();
        let edits: Vec<_> = fixes.iter().flat_map(|fix| fix.edits).cloned().collect();
        let edited = Source::decode(source.name(), source.edited_bytes(&edits)?);
        // The encoding is told from the bytes, so an edit could change how the rest is read.
        if source.edited_text(&edits)? != edited.text() {
            return None;
        }
        let after = self.checker.check(edited);

        let shift = Shift::new(&edits);
        let identity = |diagnostic: &Diagnostic| (diagnostic.code, diagnostic.span.start.index());
        let moved = |diagnostic: &Diagnostic| (diagnostic.code, shift.apply(diagnostic.span.start.index()));
        let known: HashSet<_> = self.report.diagnostics().iter().map(moved).collect();
        let mended: HashSet<_> = fixes.iter().map(|fix| moved(fix.diagnostic)).collect();
        if after.diagnostics().iter().any(|diagnostic| mended.contains(&identity(diagnostic))) {
            return None;
        }

        // An error of a later stage may only have been hidden, unless it is on the line of a guessed name.
        let latest = fixes.iter().map(|fix| Stage::of(fix.diagnostic)).max()?;
        let line = |offset: usize| after.source().line_index(Span::new(offset, offset).start);
        let guesses = fixes.iter().filter(|fix| Stage::of(fix.diagnostic) > Stage::Syntax);
        let guessed: BTreeSet<_> = guesses.map(|fix| line(moved(fix.diagnostic).1)).collect();
        let is_caused = |error: &Diagnostic| {
            let lines = line(error.span.start.index())..=line(error.span.end.index());
            Stage::of(error) <= latest || guessed.range(lines).next().is_some()
        };
        let mut new =
            after.diagnostics().iter().filter(|each| each.is_error() && !known.contains(&identity(each)));
        (!new.any(is_caused)).then_some(after)
    }
}

/// The stages of a check. The errors of one hide those of the later ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Syntax,
    Names,
    Types,
}

impl Stage {
    fn of(diagnostic: &Diagnostic) -> Self {
        match diagnostic.code.category() {
            _ if !diagnostic.is_error() => Stage::Types,
            "input" | "syntax" | "unsupported" | "limit" => Stage::Syntax,
            "scope" | "kind" => Stage::Names,
            _ => Stage::Types,
        }
    }
}

/// Where the offsets of a text are after some edits: the span of each edit, and that of its new text.
struct Shift(Vec<(Span, Span)>);

impl Shift {
    fn new(edits: &[Edit]) -> Self {
        let mut edits: Vec<_> = edits.iter().collect();
        edits.sort_by_key(|edit| edit.span);
        let mut shift = Self(Vec::new());
        for edit in edits {
            let start = shift.apply(edit.span.start.index());
            shift.0.push((edit.span, Span::new(start, start + edit.text.len())));
        }
        shift
    }

    /// An offset inside an edit goes to the start of the new text.
    fn apply(&self, offset: usize) -> usize {
        match self.0[..self.0.partition_point(|(old, _)| old.start.index() <= offset)].last() {
            Some((old, new)) if offset < old.end.index() => new.start.index(),
            Some((old, new)) => new.end.index() + (offset - old.end.index()),
            None => offset,
        }
    }
}
