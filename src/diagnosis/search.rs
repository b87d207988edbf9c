//! Finds the cheapest explanation of a conflict. Guesses are tried in the order of their cost, and a test
//! only raises that cost, so the first to pass all its tests is the best.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use helium_syntax::tree::Expr;
use helium_syntax::{Edit, HintKind, Source};

use super::cost::{self, Cost};
use super::heuristics;
use super::outline::TermId;
use super::problem::Change;
use super::proposal::Proposal;
use super::role::Role;
use super::scene::{Scene, Suspect};
use super::trial::{HOLE, Trials};

/// The most proposals that one message shows.
const MOST_HINTS: usize = 3;

/// How much dearer than the best a proposal may be and still be shown, and how much if it is the first fix.
const RIVAL_MARGIN: Cost = 10;
const FIX_MARGIN: Cost = 16;

/// In a longer file, checking it again for second-best fixes is not worth the wait.
const MOST_TEXT_FOR_RIVALS: usize = 30_000;

/// A guess that has passed its tests, or a suspect for which there is no guess.
#[derive(Clone, Debug)]
pub(super) struct Explanation {
    pub cost: Cost,
    pub term: TermId,
    pub proposal: Option<Proposal>,
    /// The errors that are left once this mistake is mended.
    pub remaining: usize,
    /// The other failing groups, by their first declarations, that the proposal mends too.
    pub also_mends: Vec<usize>,
}

impl Explanation {
    /// What stands in for the mistake while the search goes on.
    pub fn change(&self, scene: &Scene<'_>) -> Change {
        if let Some(complaint) = self.proposal.as_ref().and_then(|proposal| proposal.complaint.as_ref()) {
            return complaint.change.clone();
        }
        if scene.suspects.get(&self.term).is_some_and(|suspect| suspect.remaining <= self.remaining) {
            return Change::Cut(self.term);
        }
        // The smallest hole that does as much good as the repair.
        let is_as_good = |id: &TermId| scene.implicated.get(id).is_some_and(|&left| left <= self.remaining);
        Change::Hole(scene.outline().ancestry(self.term).find(is_as_good).unwrap_or(self.term))
    }

    /// What stands in for the mistake in later trials.
    pub fn edits(&self, scene: &Scene<'_>) -> Vec<Edit> {
        let edits = match (&self.proposal, scene[self.term].expr()) {
            (Some(proposal), _) => proposal.hint.edits.clone(),
            (None, Some(_)) if Role::of(self.term, scene.problem) == Role::Operator => {
                vec![Edit::replace(scene[self.term].span, format!("`{HOLE}`"))]
            }
            (None, Some(_)) => vec![Edit::replace(scene[self.term].span, format!("({HOLE})"))],
            (None, None) => Vec::new(),
        };
        edits.into_iter().filter(|edit| scene.outline().around(edit.span).next().is_some()).collect()
    }

    pub fn is_fix(&self) -> bool {
        self.proposal.as_ref().is_some_and(|proposal| proposal.is_fix)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Guessed,
    /// It relieves the problem.
    Tried,
    /// It causes no error elsewhere in the module either, or it is no fix.
    Confirmed,
}

/// By least cost; then the smaller term, the later term, and the position of the earlier entry.
type Rank = (Cost, usize, Reverse<TermId>, usize);

pub(super) struct Search<'a> {
    scene: &'a Scene<'a>,
    trials: &'a Trials<'a>,
    /// The first declaration of the group that fails.
    group: usize,
    /// The edits that set the earlier mistakes aside in a trial, and the errors of those that they don't.
    earlier_edits: &'a [Edit],
    earlier_errors: usize,
    order: BinaryHeap<Reverse<Rank>>,
    entries: Vec<Option<(Stage, Explanation)>>,
    /// The proposals that mend a part, with the errors that they leave.
    partial: Vec<(Proposal, usize)>,
}

impl<'a> Search<'a> {
    pub fn new(
        scene: &'a Scene<'a>,
        trials: &'a Trials<'a>,
        group: usize,
        earlier_edits: &'a [Edit],
    ) -> Self {
        let earlier_errors = if scene.changes.is_empty() { None } else { trials.errors_with(earlier_edits) };
        let earlier_errors = earlier_errors.map_or(0, |errors| errors.saturating_sub(scene.errors.len()));
        let (order, entries, partial) = Default::default();
        let mut search =
            Self { scene, trials, group, earlier_edits, earlier_errors, order, entries, partial };
        for (&term, &Suspect { remaining, .. }) in &scene.suspects {
            let cost = cost::of_bare_blame(scene, term) + cost::of_errors_left_by(scene, term);
            search.push(
                cost,
                Stage::Confirmed,
                Explanation { cost, term, remaining, proposal: None, also_mends: Vec::new() },
            );
        }
        heuristics::propose(scene).into_iter().for_each(|proposal| search.guess(proposal));
        search
    }

    /// The best explanation, followed by the proposals that come close.
    pub fn explanations(mut self) -> Vec<Explanation> {
        let case = self.scene.problem.case;
        let mut found: Vec<Explanation> = Vec::new();
        while let Some(Reverse((least, .., entry))) = self.order.pop() {
            let Some((stage, explanation)) = self.entries[entry].take() else { continue };
            if let Some(best) = found.first() {
                let has_fix = found.iter().any(Explanation::is_fix);
                let margin = if has_fix { RIVAL_MARGIN } else { FIX_MARGIN };
                let is_enough = found.iter().filter(|found| found.proposal.is_some()).count() == MOST_HINTS
                    || (has_fix && case.source.text().len() > MOST_TEXT_FOR_RIVALS);
                if least > best.cost + margin || is_enough {
                    break;
                }
            }
            match stage {
                Stage::Guessed if !case.budget.is_spent() => self.try_out(explanation).unwrap_or(()),
                Stage::Tried if found.is_empty() || !case.budget.is_spent() => {
                    self.confirm(explanation).unwrap_or(())
                }
                Stage::Confirmed if self.is_worth_showing(&explanation, &found) => found.push(explanation),
                _ => {}
            }
        }
        found
    }

    /// Whether the explanation is the best, or another way to mend what the best one mends.
    fn is_worth_showing(&self, explanation: &Explanation, found: &[Explanation]) -> bool {
        let is_rival = |best: &Explanation| {
            explanation.remaining <= best.remaining
                && self.scene.are_rivals(
                    &best.change(self.scene),
                    best.remaining,
                    explanation.change(self.scene),
                )
        };
        !found.iter().any(|earlier| adds_nothing(self.scene.problem.case.source, explanation, earlier))
            && found.first().is_none_or(is_rival)
    }

    fn push(&mut self, least: Cost, stage: Stage, explanation: Explanation) {
        let size = self.scene.outline().subtree(explanation.term).len();
        self.order.push(Reverse((least, size, Reverse(explanation.term), self.entries.len())));
        self.entries.push(Some((stage, explanation)));
    }

    fn guess(&mut self, proposal: Proposal) {
        let is_explained =
            |change: &Change| matches!(change, Change::Hole(id) | Change::Cut(id) if *id == proposal.term);
        if !self.scene.changes.iter().any(is_explained) {
            let (term, place) = (proposal.term, self.base_cost(&proposal));
            let (least, cost) = (place + proposal.least_cost(), place + proposal.cost);
            self.push(
                least,
                Stage::Guessed,
                Explanation { cost, term, remaining: 0, proposal: Some(proposal), also_mends: Vec::new() },
            );
        }
    }

    fn base_cost(&self, proposal: &Proposal) -> Cost {
        cost::of_place(self.scene, proposal.term) - self.hope(proposal)
    }

    /// What a proposal gains if it also mends other groups, as a change of signature may.
    fn hope(&self, proposal: &Proposal) -> Cost {
        let is_signature = proposal
            .complaint
            .as_ref()
            .is_some_and(|complaint| matches!(complaint.change, Change::Unsign(_)));
        if is_signature && self.scene.problem.case.verdict.failures.len() > 1 {
            cost::MENDS_OTHERS
        } else {
            0
        }
    }

    fn errors_with(&self, edits: &[Edit]) -> Option<usize> {
        let is_local = edits.iter().all(|edit| self.scene.outline().around(edit.span).next().is_some());
        let errors =
            if is_local { self.trials.errors_with(&[self.earlier_edits, edits].concat())? } else { 0 };
        Some(errors.saturating_sub(self.earlier_errors))
    }

    /// Tries a guess on the problem's declarations.
    fn try_out(&mut self, explanation: Explanation) -> Option<()> {
        let (scene, mut proposal) = (self.scene, explanation.proposal?);
        // A repair that leaves more than a hole in its place would has not mended that place.
        let most = scene.implicated.get(&proposal.term).copied().unwrap_or(scene.errors.len() - 1);
        // Another order has to mend the whole term; another repair may leave a mistake inside it.
        let suspect = scene.suspects.get(&proposal.term).filter(|_| proposal.hint.kind != HintKind::Reorder);
        let most = suspect.map_or(most, |suspect| suspect.remaining.max(most));
        let remaining = self.errors_with(&proposal.hint.edits).filter(|&remaining| remaining <= most)?;
        for refinement in std::mem::take(&mut proposal.refinements) {
            self.guess(Proposal { heuristic: proposal.heuristic, ..refinement });
        }
        if remaining > 0 {
            self.try_repeated(&proposal, remaining);
            self.partial.push((proposal.clone(), remaining));
        }
        self.tried(proposal, remaining, cost::of_remaining(remaining));
        Some(())
    }

    /// A misunderstanding shows wherever it can: where the same repair mends the rest, the rest costs little.
    fn try_repeated(&mut self, proposal: &Proposal, remaining: usize) {
        let (mut edits, mut left) = (proposal.hint.edits.clone(), remaining);
        // Two parts of one application or list that both need it rather point at the whole.
        let is_elsewhere = |a: TermId, b: TermId| {
            let is_whole = |parent: TermId| {
                matches!(self.scene[parent].expr(), Some(Expr::Apply { .. } | Expr::List { .. }))
            };
            let share_whole =
                self.scene[a].parent == self.scene[b].parent && self.scene[a].parent.is_some_and(is_whole);
            self.scene.outline().are_apart(a, b) && !share_whole
        };
        let mut repeats = vec![(proposal.clone(), remaining)];
        for (other, other_remaining) in &self.partial {
            let is_alike = (other.heuristic, other.cost, other.is_fix)
                == (proposal.heuristic, proposal.cost, proposal.is_fix);
            if is_alike && left > 0 && repeats.iter().all(|(repeat, _)| is_elsewhere(repeat.term, other.term))
            {
                let together = [&edits[..], &other.hint.edits].concat();
                if let Some(fewer) =
                    self.errors_with(&together).filter(|&fewer| fewer < left.min(*other_remaining))
                {
                    (edits, left) = (together, fewer);
                    repeats.push((other.clone(), *other_remaining));
                }
            }
        }
        if repeats.len() > 1 {
            repeats
                .into_iter()
                .for_each(|(repeat, remaining)| self.tried(repeat, remaining, cost::of_repetition(left)));
        }
    }

    fn tried(&mut self, proposal: Proposal, remaining: usize, cost_of_rest: Cost) {
        let (term, cost) = (proposal.term, self.base_cost(&proposal) + proposal.cost + cost_of_rest);
        let stage = if proposal.is_fix { Stage::Tried } else { Stage::Confirmed };
        self.push(
            cost,
            stage,
            Explanation { cost, term, remaining, proposal: Some(proposal), also_mends: Vec::new() },
        );
    }

    /// Checks the whole module with a fix made.
    fn confirm(&mut self, mut explanation: Explanation) -> Option<()> {
        let (case, proposal) = (self.scene.problem.case, explanation.proposal.as_mut()?);
        let verdict = case
            .check_with(&proposal.hint.edits)
            .filter(|verdict| verdict.static_errors <= case.verdict.static_errors)?;
        let others =
            case.verdict.failures.iter().filter_map(|&(first, _)| first).filter(|&first| first != self.group);
        explanation.also_mends = others.filter(|&other| verdict.errors_in(Some(other)) == 0).collect();
        if explanation.also_mends.is_empty() {
            explanation.cost += self.hope(proposal);
        }
        // Beside another mistake, the count of a group's errors says little; the trial has shown this one gone.
        let is_alone = explanation.remaining == 0 && self.scene.changes.is_empty();
        let is_gone = !is_alone || verdict.errors_in(Some(self.group)) == 0;
        if !is_gone || verdict.errors_in(None) > case.verdict.errors_in(None) {
            return None;
        }
        if verdict.worsens_other_than(self.group, &case.verdict) {
            // The rest of the module speaks against it, though that may have a mistake of its own.
            proposal.is_fix = false;
            explanation.cost += cost::REFUTED;
            explanation.also_mends.clear();
        }
        self.push(explanation.cost, Stage::Confirmed, explanation);
        Some(())
    }
}

/// Whether `later` says nothing that is worth a hint after `earlier`.
fn adds_nothing(source: &Source, later: &Explanation, earlier: &Explanation) -> bool {
    let (Some(later), earlier) = (&later.proposal, &earlier.proposal) else { return true };
    earlier.as_ref().is_some_and(|earlier| {
        let is_vaguer = !later.is_fix && later.term == earlier.term && later.hint.kind == earlier.hint.kind;
        is_vaguer
            || source.edited_text(&later.hint.edits) == source.edited_text(&earlier.hint.edits)
            || later.hint.message == earlier.hint.message
    })
}
