//! The heuristics that the options have added.

use crate::diagnosis::cost::Cost;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;
use crate::diagnosis::selection::{Guess, Suspect};

pub(super) fn custom(scene: &Scene<'_>, proposals: &mut Vec<Proposal>) {
    for heuristic in &scene.problem.case.heuristics.added {
        for (&id, found) in &scene.suspects {
            let (clash, span) = (found.clash.everyday(scene.environment()), scene[id].span);
            let mut printer = clash.knowledge.printer();
            let (actual, expected) = (printer.ty(&clash.actual), printer.ty(&clash.expected));
            for Guess { hint, cost } in
                heuristic.guess(&Suspect { span, text: scene.text(span), actual, expected })
            {
                proposals.push(Proposal::new(id, Cost::from(cost), hint.kind, hint.message, hint.edits));
            }
        }
    }
}
