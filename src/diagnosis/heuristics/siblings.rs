//! A function that is easily mistaken for the one that was written (thesis 9.2.3).

use helium_rules::directives::Referent;
use helium_syntax::tree::Expr;
use helium_syntax::{Edit, HintKind, Name};

use super::names::respelling;
use super::repairs::local_names;
use crate::diagnosis::cost::Cost;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;

/// The author of a library knows its pitfalls better than our heuristics do.
const DECLARED_BY_USER: Cost = 8;
const DECLARED_BY_LIBRARY: Cost = 20;

/// The siblings of `name` that can be written here, each with the cost of mistaking it for `name`.
fn siblings_of(scene: &Scene<'_>, name: &Name) -> Vec<(Name, Cost)> {
    let (case, scope) = (scene.problem.case, scene.environment().scope());
    let (Some(function), qualifiers) = (Referent::of(name, scope), case.qualifiers()) else {
        return Vec::new();
    };
    let mut siblings = Vec::new();
    for file in case.directives {
        let cost = if file.is_library { DECLARED_BY_LIBRARY } else { DECLARED_BY_USER };
        let names = file.siblings(function).filter_map(|sibling| sibling.spelling(scope, &qualifiers));
        siblings.extend(names.map(|sibling| (sibling, cost)));
    }
    let is_hidden = || name.qualifier.is_none() && local_names(scene).contains(&name.symbol);
    if siblings.is_empty() || is_hidden() { Vec::new() } else { siblings }
}

pub(super) fn sibling(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let (Some(name), Some(_)) = (scene[id].name(), scene.clash(id)) else { return };
    // In a chain of one operator, it is rather an operand that is odd.
    let is_chained = scene[id]
        .parent
        .filter(|&own| !scene[own].is_parenthesised())
        .and_then(|own| scene.infix(scene[own].parent?));
    let is_chained = is_chained.is_some_and(|[_, operator, _]| {
        name.is_operator() && scene.text(scene[operator].span) == scene.text(name.span)
    });
    let extra = if is_chained { 12 } else { 0 };
    proposals.extend(
        siblings_of(scene, name)
            .into_iter()
            .map(|(sibling, cost)| respelling(scene, id, sibling, cost + extra)),
    );

    // Comparing with the empty list needs an equality on the elements, which `null` does not.
    if let Some(parent) = scene[id].parent
        && let Some([list, _, empty]) = scene.infix(parent)
        && let Some(test) =
            [("==", "null"), ("/=", "not (null")].into_iter().find(|(operator, _)| name.symbol == *operator)
        && matches!(scene[empty].expr(), Some(Expr::List { elements, .. }) if elements.is_empty())
    {
        let new = format!("{} {}{}", test.1, scene.atom_text(list), if test.0 == "==" { "" } else { ")" });
        let advice = "use `null` to test for the empty list";
        proposals.push(Proposal::new(
            id,
            18,
            HintKind::Replace,
            advice,
            [Edit::replace(scene[parent].span, new)],
        ));
    }
}
