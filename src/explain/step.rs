//! A chain of facts that leads from one type to another.

use helium_syntax::Span;

/// One link in a chain of facts.
#[derive(Debug, Default)]
pub(super) struct Step {
    pub sentence: String,
    /// The general rule behind it, the first time that the chain uses it.
    pub rule: Option<&'static str>,
    /// The pieces of source that it is about.
    pub pieces: Vec<Span>,
    /// The positions in their chunk of the constraints that it tells.
    pub constraints: Vec<usize>,
}

/// Facts that cannot all hold. The steps are numbered from 1.
#[derive(Debug, Default)]
pub(super) struct Chain {
    pub steps: Vec<Step>,
    pub conclusion: String,
}

impl Chain {
    /// Each piece of source with the numbers of its steps, such as `2,5`. A piece comes before those inside it.
    pub fn pieces(&self) -> Vec<(Span, String)> {
        let mut numbered: Vec<(Span, usize)> = Vec::new();
        for (number, step) in (1..).zip(&self.steps) {
            numbered.extend(step.pieces.iter().map(|&piece| (piece, number)));
        }
        numbered.sort_by_key(|&(span, number)| (span.start, std::cmp::Reverse(span.end), number));
        numbered.dedup();
        let label = |same: &[(Span, usize)]| {
            (same[0].0, Vec::from_iter(same.iter().map(|(_, number)| number.to_string())).join(","))
        };
        numbered.chunk_by(|a, b| a.0 == b.0).map(label).collect()
    }

    /// The numbers of the steps that tell the constraint at `position`.
    pub fn telling(&self, position: usize) -> Vec<usize> {
        let steps = (1..).zip(&self.steps).filter(|(_, step)| step.constraints.contains(&position));
        steps.map(|(number, _)| number).collect()
    }
}
