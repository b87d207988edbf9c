//! What a heuristic puts forward.

use helium_syntax::{Code, Detail, Edit, Hint, HintKind, Span};

use super::cost::Cost;
use super::outline::TermId;
use super::problem::Change;

/// A guess at the mistake, to be tried before it is believed.
#[derive(Clone, Debug)]
pub(super) struct Proposal {
    /// The term that is blamed.
    pub term: TermId,
    /// The name of the heuristic that made it.
    pub heuristic: &'static str,
    /// How unlikely a mistake of this kind is.
    pub cost: Cost,
    pub hint: Hint,
    /// Whether the edits are a fix. Otherwise they only test the guess: they put in a hole, or take out
    /// what the programmer wrote.
    pub is_fix: bool,
    /// Cheaper and more definite guesses, worth trying only if this one holds.
    pub refinements: Vec<Proposal>,
    /// What to say, if it is not that the term has the wrong type.
    pub complaint: Option<Complaint>,
}

/// A message of a heuristic's own.
#[derive(Clone, Debug)]
pub(super) struct Complaint {
    pub code: Code,
    pub span: Span,
    pub message: String,
    pub details: Vec<Detail>,
    /// What stands in for the mistake while the search goes on.
    pub change: Change,
}

impl Proposal {
    pub fn new(
        term: TermId,
        cost: Cost,
        kind: HintKind,
        advice: impl Into<String>,
        edits: impl IntoIterator<Item = Edit>,
    ) -> Self {
        let hint = edits.into_iter().fold(Hint::new(kind, advice), Hint::with_edit);
        Self { term, heuristic: "", cost, hint, is_fix: true, refinements: Vec::new(), complaint: None }
    }

    /// Keeps the edits from being offered.
    #[must_use]
    pub fn only_to_test(self) -> Self {
        Self { is_fix: false, ..self }
    }

    /// The cost of this or of its cheapest refinement.
    pub fn least_cost(&self) -> Cost {
        self.refinements.iter().map(Proposal::least_cost).fold(self.cost, Cost::min)
    }
}
