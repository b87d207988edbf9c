//! The places that take part in a conflict, each confirmed by solving the problem without it.

use std::collections::BTreeMap;
use std::ops::Index;

use helium_rules::environment::Environment;
use helium_rules::typing::{Origin, Sort};
use helium_syntax::Span;
use helium_syntax::tree::Pat;
use top_solver::{TyVar, TypeError};

use super::clash::Clash;
use super::outline::{Outline, Term, TermId};
use super::problem::{Change, Problem};
use super::vocabulary::{Word, vocabulary};

/// A term that is right in itself, and would relieve the problem if it had another type.
pub(super) struct Suspect {
    pub clash: Clash,
    /// The errors that would remain.
    pub remaining: usize,
    /// Whether its two types differ. If not, the conflict is where its definition is used.
    pub is_plain: bool,
}

pub(super) struct Scene<'a> {
    pub problem: &'a Problem<'a>,
    /// What stands in for the mistakes that have been found before.
    pub changes: &'a [Change],
    pub errors: Vec<TypeError<Origin>>,
    /// The terms in whose place a hole leaves fewer errors, with the number that it leaves.
    pub implicated: BTreeMap<TermId, usize>,
    pub suspects: BTreeMap<TermId, Suspect>,
    /// The sites of the signatures without which there are fewer errors.
    pub signatures: Vec<TyVar>,
}

impl<'a> Scene<'a> {
    /// Searches from the top down: where a hole doesn't help, nothing inside it can.
    pub fn survey(problem: &'a Problem<'a>, changes: &'a [Change]) -> Self {
        let errors = problem.solve_with(changes, |errors, _| errors);
        let (implicated, suspects, signatures) = Default::default();
        let mut scene = Self { problem, changes, errors, implicated, suspects, signatures };
        let mut pending = vec![problem.outline.children(None)];
        while let Some(terms) =
            pending.pop().filter(|_| !scene.errors.is_empty() && !problem.case.budget.is_spent())
        {
            // Among many siblings, halving finds the few that matter.
            if terms.len() > 6 {
                let halves = terms.chunks(terms.len().div_ceil(2));
                pending.extend(halves.filter(|half| scene.may_help(half)).map(<[_]>::to_vec));
                continue;
            }
            for id in terms {
                if scene.examine(id) {
                    pending.push(problem.outline.children(id));
                }
            }
        }
        let signatures = problem.sites.as_slice().iter().filter(|site| site.sort == Sort::Signature);
        let helps = |&site: &TyVar| {
            !problem.case.budget.is_spent()
                && problem.errors_with(&scene.and([Change::Unsign(site)])) < scene.errors.len()
        };
        scene.signatures = signatures.map(|site| site.variable).filter(helps).collect();
        scene
    }

    /// The changes so far, and `more`.
    pub fn and(&self, more: impl IntoIterator<Item = Change>) -> Vec<Change> {
        self.changes.iter().cloned().chain(more).collect()
    }

    /// Whether two changes relieve the same conflict, so that making both does no more than the first.
    pub fn are_rivals(&self, first: &Change, remaining: usize, second: Change) -> bool {
        remaining == 0 || self.problem.errors_with(&self.and([first.clone(), second])) >= remaining
    }

    /// Forgets the suspects of other conflicts than the one that `change` relieves.
    pub fn narrow(&mut self, change: &Change, remaining: usize) {
        let others: Vec<_> = self
            .suspects
            .keys()
            .copied()
            .filter(|&id| !self.are_rivals(change, remaining, Change::Cut(id)))
            .collect();
        let blamed = if let Change::Cut(id) | Change::Hole(id) = change { Some(*id) } else { None };
        let outline = self.outline();
        self.suspects
            .retain(|id, _| !others.contains(id) || blamed.is_some_and(|blamed| outline.holds(blamed, *id)));
        let signatures = self
            .signatures
            .iter()
            .copied()
            .filter(|&site| self.are_rivals(change, remaining, Change::Unsign(site)));
        self.signatures = signatures.collect();
    }

    fn may_help(&self, siblings: &[TermId]) -> bool {
        let (&first, &last) = (&siblings[0], &siblings[siblings.len() - 1]);
        self.problem.errors_with(&self.and([Change::Holes(first, last)])) < self.errors.len()
    }

    /// Whether the term is implicated.
    fn examine(&mut self, id: TermId) -> bool {
        let (problem, term) = (self.problem, &self.problem.outline[id]);
        // A variable pattern has no type of its own to be wrong about.
        if matches!(term.pat(), Some(Pat::Var { .. } | Pat::Wildcard { .. })) {
            return false;
        }
        let cut = |variable| {
            problem.solve_with(&self.and([Change::Cut(id)]), |errors, solution| {
                let remaining = errors.len();
                let clash = || Clash::read(problem.loose(variable), variable, solution);
                (remaining < self.errors.len()).then(|| (clash(), remaining))
            })
        };
        let is_leaf = problem.outline.subtree(id).len() == 1;
        let with_hole = (!is_leaf).then(|| problem.errors_with(&self.and([Change::Hole(id)])));
        if with_hole.is_some_and(|remaining| remaining >= self.errors.len()) {
            return false;
        }
        let suspect = term.variable.filter(|_| !matches!(term.pat(), Some(Pat::As { .. }))).and_then(cut);
        let suspect = suspect.map(|(clash, remaining)| Suspect {
            is_plain: clash.failure(problem).is_some(),
            clash,
            remaining,
        });
        let Some(remaining) = with_hole.or(suspect.as_ref().map(|suspect| suspect.remaining)) else {
            return false;
        };
        self.implicated.insert(id, remaining);
        self.suspects.extend(suspect.map(|suspect| (id, suspect)));
        true
    }

    pub fn outline(&self) -> &'a Outline<'a> {
        &self.problem.outline
    }

    pub fn environment(&self) -> &'a Environment {
        self.problem.case.environment
    }

    pub fn vocabulary(&self) -> &'a [Word] {
        self.problem.case.vocabulary.get_or_init(|| vocabulary(self.environment()))
    }

    pub fn clash(&self, id: TermId) -> Option<&Clash> {
        self.suspects.get(&id).map(|suspect| &suspect.clash)
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.problem.case.source.slice(span)
    }
}

impl<'a> Index<TermId> for Scene<'a> {
    type Output = Term<'a>;

    fn index(&self, id: TermId) -> &Term<'a> {
        &self.problem.outline[id]
    }
}
