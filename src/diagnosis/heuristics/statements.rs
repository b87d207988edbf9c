//! `<-` where `let` is meant, and the reverse.

use helium_rules::outline::Node;
use helium_syntax::tree::{Decl, Quals, Stmts};
use helium_syntax::{Edit, HintKind};

use super::editing::between;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;

pub(super) fn let_or_bind(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let parts = scene.outline().children(id);
    match (scene[id].node, &parts[..]) {
        (
            Node::Statement(Stmts::Bind { .. }) | Node::Qualifier(Quals::Generator { .. }),
            &[pattern, value],
        ) => {
            let advice = format!(
                "name {} with `let`, since there is nothing to take out of it with `<-`",
                scene.quote(value)
            );
            let edits = [
                Edit::insert_before(scene[pattern].outer, "let "),
                Edit::replace(between(scene[pattern].outer, scene[value].outer), " = "),
            ];
            // Where the expression is an action or a list of the right sort, `<-` was probably meant.
            let is_misfit = scene
                .clash(value)
                .is_some_and(|clash| clash.actual.head_constructor() != clash.expected.head_constructor());
            let cost = if is_misfit && matches!(scene[id].node, Node::Statement(_)) { 18 } else { 36 };
            proposals.push(Proposal::new(value, cost, HintKind::Replace, advice, edits));
        }
        (Node::Statement(Stmts::Let { .. }), &[binding]) => {
            let (Node::Decl(Decl::Pattern { .. }), &[pattern, value]) =
                (scene[binding].node, &scene.outline().children(binding)[..])
            else {
                return;
            };
            let advice =
                format!("{} is an action: use `<-` to run it and name its result", scene.quote(value));
            let edits = [
                Edit::remove(scene[id].span.before().to(scene[pattern].outer.before())),
                Edit::replace(between(scene[pattern].outer, scene[value].outer), " <- "),
            ];
            proposals.push(Proposal::new(value, 18, HintKind::Replace, advice, edits));
        }
        _ => {}
    }
}
