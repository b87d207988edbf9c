//! Chooses, for each chunk that fails, between a search for the mistake and the greedy solver's word.

use helium_syntax::{Diagnostic, Edit, Hint};
use rustc_hash::FxHashSet;
use top_solver::{ErrorKind, Violation};

use super::case::Case;
use super::greedy::Greedy;
use super::message;
use super::neighbourhood::Dependencies;
use super::problem::Problem;
use super::scene::Scene;
use super::search::Search;
use super::trial::Trials;
use crate::infer::{Failure, Strategy};

/// The most mistakes that are searched for in one binding group.
const MOST_MISTAKES: usize = 12;

/// One diagnostic for each mistake.
pub(crate) fn diagnose(case: &Case<'_>) -> Vec<Diagnostic> {
    let scope = case.environment.scope();
    let dependencies = Dependencies::new(case);
    let mut by_group = Vec::new();
    // The groups whose errors only echo a mistake that another group shows.
    let mut echoes = FxHashSet::default();
    for failure in &case.inferred.failures {
        let members = failure.group.map_or(&[][..], |group| &case.inferred.groups[group].members);
        if members.iter().any(|index| scope.is_faulty(*index) || echoes.contains(index)) {
            continue;
        }
        case.budget.begin_group();
        let searches =
            case.settings.strategy != Strategy::Greedy && is_conflict(failure) && !case.budget.is_spent();
        let problem =
            failure.group.filter(|_| searches).and_then(|group| Problem::new(case, &dependencies, group));
        let mut found = match problem {
            Some(problem) if case.settings.strategy == Strategy::TypeGraph => {
                let greedy = Greedy::new(case.source, problem.sites.as_slice());
                problem.blamed_by_graph().iter().map(|error| greedy.message(error)).collect()
            }
            Some(problem) => mistakes(&problem, members[0], &mut echoes),
            None => Vec::new(),
        };
        if found.is_empty() {
            let greedy = Greedy::new(case.source, &failure.sites);
            found.extend(failure.errors.iter().map(|error| greedy.message(error)));
        }
        by_group.push((members.first(), super::scripted::reword(case, failure, found)));
    }
    by_group.retain(|(first, _)| first.is_none_or(|first| !echoes.contains(first)));
    let mut blamed = FxHashSet::default();
    let diagnostics = by_group.into_iter().flat_map(|(_, found)| found);
    let mut diagnostics: Vec<_> = diagnostics.filter(|diagnostic| blamed.insert(diagnostic.span)).collect();
    reconcile_fixes(case, &mut diagnostics);
    diagnostics
}

/// Whether there is a choice of places to blame.
fn is_conflict(failure: &Failure) -> bool {
    failure.errors.iter().all(|error| !matches!(error.kind, ErrorKind::Limit(_)))
        && failure.errors.iter().any(|error| match &error.kind {
            ErrorKind::TooGeneral { violations, .. } => {
                !violations.iter().all(|violation| matches!(violation, Violation::Escapes { .. }))
            }
            ErrorKind::MissingPredicate { signature, .. } => {
                signature.reason != helium_rules::typing::Reason::Method
            }
            ErrorKind::Mismatch(_)
            | ErrorKind::InfiniteType(_)
            | ErrorKind::NoInstance(_)
            | ErrorKind::FlexibleContext(_)
            | ErrorKind::Dependency { .. } => true,
            _ => false,
        })
}

/// Explains one mistake after the other, each with the earlier ones set aside.
fn mistakes(problem: &Problem<'_>, group: usize, echoes: &mut FxHashSet<usize>) -> Vec<Diagnostic> {
    let trials = Trials::new(problem);
    let (mut changes, mut edits, mut diagnostics) = (Vec::new(), Vec::<Vec<Edit>>::new(), Vec::new());
    while diagnostics.len() < MOST_MISTAKES {
        let mut scene = Scene::survey(problem, &changes);
        let Some(error) = scene.errors.first().cloned() else { break };
        let is_complete = !problem.case.budget.is_spent();
        let explanations = if is_complete {
            Search::new(&scene, &trials, group, &edits.concat()).explanations()
        } else {
            Vec::new()
        };
        let Some(best) = explanations.first() else {
            // No single change helps, or the work has reached its bound.
            let greedy = Greedy::new(problem.case.source, problem.sites.as_slice());
            diagnostics.extend((!diagnostics.is_empty()).then(|| greedy.message(&error)));
            break;
        };
        let change = best.change(&scene);
        scene.narrow(&change, best.remaining);
        diagnostics.extend(message::diagnostic(&scene, &explanations));
        echoes.extend(&best.also_mends);
        let (is_last, more_edits) = (best.remaining == 0, best.edits(&scene));
        changes.push(change);
        edits.push(more_edits);
        if is_last {
            break;
        }
    }
    // A mistake that was found later may account for one that was found before.
    for position in (0..changes.len().min(diagnostics.len()).saturating_sub(1)).rev() {
        let others = [&changes[..position], &changes[position + 1..]].concat();
        if problem.errors_with(&others) <= problem.errors_with(&changes) {
            changes = others;
            edits.remove(position);
            diagnostics.remove(position);
        }
    }
    if edits.len() > 1 {
        drop_half_fixes(&trials, &edits, problem.errors_with(&changes), &mut diagnostics);
    }
    diagnostics
}

/// An edit may leave fewer errors only by merging two. With the other mistakes set aside by their
/// `stand_ins`, a fix has to leave no more errors than the `unexplained` ones.
fn drop_half_fixes(
    trials: &Trials<'_>,
    stand_ins: &[Vec<Edit>],
    unexplained: usize,
    diagnostics: &mut [Diagnostic],
) {
    // A pattern has no stand-in, and its errors stay.
    let is_complete = stand_ins.iter().all(|edits| !edits.is_empty());
    let least = if is_complete { Some(unexplained) } else { trials.errors_with(&stand_ins.concat()) };
    let Some(least) = least else { return };
    for (position, diagnostic) in diagnostics.iter_mut().enumerate().take(stand_ins.len()) {
        let others = [&stand_ins[..position], &stand_ins[position + 1..]].concat().concat();
        let errors = |hint: &Hint| trials.errors_with(&[&others[..], &hint.edits].concat());
        diagnostic
            .hints
            .retain(|hint| hint.edits.is_empty() || errors(hint).is_none_or(|errors| errors <= least));
    }
}

/// Each fix has been checked by itself. If every error has one, they must also work together; those of a
/// group in which they don't are only advice.
fn reconcile_fixes(case: &Case<'_>, diagnostics: &mut [Diagnostic]) {
    if case.has_withheld_errors {
        // An error would appear that the programmer has not been shown, so no fix passes its check.
        diagnostics.iter_mut().for_each(withdraw_fixes);
    }
    let first_fix = |diagnostic: &Diagnostic| {
        diagnostic.hints.iter().map(|hint| hint.edits.clone()).find(|edits| !edits.is_empty())
    };
    let Some(fixes) = diagnostics.iter().map(first_fix).collect::<Option<Vec<Vec<Edit>>>>() else { return };
    let is_settled =
        fixes.len() == 1 && case.verdict.failures.iter().map(|(_, errors)| errors).sum::<usize>() == 1;
    if is_settled || case.verdict.static_errors > 0 {
        return;
    }
    let verdict = case.check_with(&fixes.concat());
    if verdict.as_ref().is_some_and(|verdict| verdict.failures.is_empty() && verdict.static_errors == 0) {
        return;
    }
    let failing = case.inferred.groups.iter().filter(|group| {
        verdict.as_ref().is_some_and(|verdict| verdict.errors_in(Some(group.members[0])) > 0)
    });
    let failing: Vec<_> =
        failing.flat_map(|group| &group.members).map(|&index| case.module.decls[index].span()).collect();
    let is_in_failing = |diagnostic: &Diagnostic| failing.iter().any(|span| span.contains(diagnostic.span));
    let is_traced = diagnostics.iter().any(is_in_failing);
    diagnostics
        .iter_mut()
        .filter(|diagnostic| !is_traced || is_in_failing(diagnostic))
        .for_each(withdraw_fixes);
}

fn withdraw_fixes(diagnostic: &mut Diagnostic) {
    diagnostic.hints.iter_mut().for_each(|hint| hint.edits.clear());
}
