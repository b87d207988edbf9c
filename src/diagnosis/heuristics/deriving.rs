//! A data type that lacks a `deriving` clause.

use helium_rules::declarations::derive_hint;
use top_solver::ErrorKind;

use crate::diagnosis::codes;
use crate::diagnosis::problem::Change;
use crate::diagnosis::proposal::{Complaint, Proposal};
use crate::diagnosis::scene::Scene;

pub(super) fn deriving(scene: &Scene<'_>, proposals: &mut Vec<Proposal>) {
    let case = scene.problem.case;
    for error in &scene.errors {
        let ErrorKind::NoInstance(unproved) = &error.kind else { continue };
        let Some(hint) = derive_hint(case.module, case.source, case.environment, &unproved.predicate) else {
            continue;
        };
        let Some(term) = scene.outline().owner(unproved.info.subject) else { continue };
        let ty = error.printer().ty(&unproved.predicate.arguments()[0]);
        let message = format!(
            "{} needs an instance of `{}` for the type `{ty}`, and there is none",
            scene.quote(term),
            unproved.predicate.class.name()
        );
        let change = Change::Instance(unproved.predicate.clone());
        let complaint = Complaint {
            code: codes::NO_INSTANCE,
            span: scene[term].span,
            message,
            details: Vec::new(),
            change,
        };
        let proposal = Proposal::new(term, 22, hint.kind, hint.message, hint.edits);
        proposals.push(Proposal { complaint: Some(complaint), ..proposal });
    }
}
