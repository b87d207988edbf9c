//! Finds the cheapest explanation of a conflict. Guesses are tried in the order of their cost, and each
//! test can only raise that cost, so the first to pass all its tests is the best.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cost::{self, Cost, w};
use super::heuristics;
use super::outline::TermId;
use super::problem::Change;
use super::proposal::Proposal;
use super::scene::Scene;
use super::trial::Trials;

/// The most proposals that one message shows.
const MOST_HINTS: usize = 3;

/// In a longer file, checking it again for second-best fixes is not worth the wait.
const MOST_TEXT_FOR_RIVALS: usize = 30_000;

/// A guess that has passed its tests, or a suspect for which there is no guess.
#[derive(Clone, Debug)]
pub(super) struct Explanation {
    pub cost: Cost,
    pub term: TermId,
    pub proposal: Option<Proposal>,
}

impl Explanation {
    /// What stands in for the mistake while the search goes on.
    pub fn change(&self, scene: &Scene<'_>) -> Change {
        if let Some(complaint) = self.proposal.as_ref().and_then(|proposal| proposal.complaint.as_ref()) {
            return complaint.change;
        }
        match scene.suspects.get(&self.term) {
            Some(suspect)
                if self.proposal.is_none()
                    || Some(&suspect.remaining) == scene.implicated.get(&self.term) =>
            {
                Change::Cut(self.term)
            }
            _ => Change::Hole(self.term),
        }
    }

    pub fn is_fix(&self) -> bool {
        self.proposal.as_ref().is_some_and(|proposal| proposal.is_fix)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Guessed,
    /// It relieves the problem, leaving this many errors.
    Tried(usize),
    /// It causes no error elsewhere in the module either.
    Confirmed,
}

#[derive(Default)]
struct Queue {
    /// By least cost; then the smaller term, the later term, and the earlier guess.
    order: BinaryHeap<Reverse<(Cost, usize, Reverse<TermId>, usize)>>,
    entries: Vec<Option<(Stage, Explanation)>>,
}

impl Queue {
    fn push(&mut self, scene: &Scene<'_>, least: Cost, stage: Stage, explanation: Explanation) {
        let term = explanation.term;
        self.order.push(Reverse((
            least,
            scene.outline().subtree(term).len(),
            Reverse(term),
            self.entries.len(),
        )));
        self.entries.push(Some((stage, explanation)));
    }

    fn guess(&mut self, scene: &Scene<'_>, proposal: Proposal) {
        let (term, place) = (proposal.term, cost::of_place(scene, proposal.term));
        let least = place + proposal.least_cost();
        self.push(
            scene,
            least,
            Stage::Guessed,
            Explanation { cost: place + proposal.cost, term, proposal: Some(proposal) },
        );
    }

    fn pop(&mut self) -> Option<(Cost, Stage, Explanation)> {
        let Reverse((least, .., entry)) = self.order.pop()?;
        self.entries[entry].take().map(|(stage, explanation)| (least, stage, explanation))
    }
}

/// The best explanation, followed by the proposals that come close. `group` is the first declaration of the
/// group that fails.
pub(super) fn explanations(scene: &Scene<'_>, trials: &Trials<'_>, group: usize) -> Vec<Explanation> {
    let case = scene.problem.case;
    let mut queue = Queue::default();
    for (&term, suspect) in &scene.suspects {
        let cost = cost::of_bare_blame(scene, term) + cost::of_remaining(suspect.remaining);
        queue.push(scene, cost, Stage::Confirmed, Explanation { cost, term, proposal: None });
    }
    heuristics::propose(scene).into_iter().for_each(|proposal| queue.guess(scene, proposal));

    // Trials start from the text as it is, in which the earlier mistakes are not mended.
    let earlier_errors = scene.problem.errors_with(&[]).saturating_sub(scene.errors.len());
    let mut found: Vec<Explanation> = Vec::new();
    while let Some((least, stage, mut explanation)) = queue.pop() {
        let has_fix = found.iter().any(Explanation::is_fix);
        if let Some(best) = found.first() {
            let margin = if has_fix { w("margin", 12) } else { w("margin2", 30) };
            let is_enough = found.iter().filter(|found| found.proposal.is_some()).count() == MOST_HINTS;
            if least > best.cost + margin
                || is_enough
                || (has_fix && case.source.text().len() > MOST_TEXT_FOR_RIVALS)
            {
                break;
            }
        }
        let Some(proposal) = &mut explanation.proposal else {
            found.extend(found.is_empty().then_some(explanation));
            continue;
        };
        let overlaps =
            |change: &Change| matches!(change, Change::Hole(id) | Change::Cut(id) if *id == proposal.term);
        if std::env::var_os("DBG").is_some() && stage != Stage::Guessed {
            eprintln!(
                "{least} {} {:?} {}",
                stage == Stage::Confirmed,
                scene.text(scene[proposal.term].span),
                proposal.hint.message
            );
        }
        match stage {
            Stage::Guessed if case.budget.is_spent() || scene.changes.iter().any(overlaps) => {}
            Stage::Guessed => {
                let is_local =
                    proposal.hint.edits.iter().all(|edit| scene.outline().around(edit.span).next().is_some());
                let errors = if is_local { trials.errors_with(&proposal.hint.edits) } else { Some(0) };
                let remaining = errors.map(|errors| errors.saturating_sub(earlier_errors));
                // A repair that leaves more than a hole in its place would has not mended that place.
                let most = scene.implicated.get(&proposal.term).copied().unwrap_or(scene.errors.len() - 1);
                let most =
                    scene.suspects.get(&proposal.term).map_or(most, |suspect| suspect.remaining.max(most));
                if let Some(remaining) = remaining.filter(|&remaining| remaining <= most) {
                    std::mem::take(&mut proposal.refinements)
                        .into_iter()
                        .for_each(|refinement| queue.guess(scene, refinement));
                    explanation.cost += cost::of_remaining(remaining);
                    let stage = if proposal.is_fix { Stage::Tried(remaining) } else { Stage::Confirmed };
                    queue.push(scene, explanation.cost, stage, explanation);
                }
            }
            Stage::Tried(_) if case.budget.is_spent() && !found.is_empty() => {}
            Stage::Tried(remaining) => {
                let Some(verdict) = case.check_with(&proposal.hint.edits) else { continue };
                let (before, after) = (case.verdict.errors_in(Some(group)), verdict.errors_in(Some(group)));
                let is_gone = after < before && (after == 0 || remaining + earlier_errors > 0);
                if is_gone && verdict.is_no_worse_than(&case.verdict) {
                    queue.push(scene, explanation.cost, Stage::Confirmed, explanation);
                } else if verdict.static_errors <= case.verdict.static_errors && after <= before {
                    // The rest of the module speaks against it, unless that has a mistake of its own.
                    proposal.is_fix = false;
                    explanation.cost += w("refuted", 30);
                    queue.push(scene, explanation.cost, Stage::Confirmed, explanation);
                }
            }
            Stage::Confirmed => {
                let repeats = |earlier: &Explanation| {
                    let same = |other: &Proposal| {
                        other.hint.edits == proposal.hint.edits || other.hint.message == proposal.hint.message
                    };
                    let is_vaguer = |other: &Proposal| {
                        !proposal.is_fix
                            && other.term == proposal.term
                            && other.hint.kind == proposal.hint.kind
                    };
                    earlier.proposal.as_ref().is_some_and(|other| same(other) || is_vaguer(other))
                };
                if !found.iter().any(repeats) {
                    found.push(explanation);
                }
            }
        }
    }
    found
}
