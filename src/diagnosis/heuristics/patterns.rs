//! Patterns that take their values apart too little, or too much.

use helium_rules::typing::Reason;
use helium_syntax::tree::Pat;
use helium_syntax::{HintKind, Name, Span};

use super::editing::enclosing;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;

/// `f x` for `f (C x)` or `f [x]`, where a use of `x` expects what is inside.
pub(super) fn missing_pattern(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let binder = scene.problem.own_constraints(id).find_map(|constraint| match constraint.info.reason {
        Reason::Variable(binder) => scene.outline().owner(binder),
        _ => None,
    });
    let (Some(binder), Some(clash)) = (binder, scene.clash(id)) else { return };
    let Some(Pat::Var { name, .. }) = scene[binder].pat() else { return };
    let inwards = clash.part(&clash.expected, &clash.actual).everyday(scene.environment());
    if clash.actual.list_element().is_some() {
        let advice = format!("match a list of one element, with the pattern `[{name}]`");
        proposals.push(Proposal::new(
            binder,
            38,
            HintKind::Insert,
            advice,
            enclosing(scene[binder].span, "[", "]"),
        ));
    }
    let constructors = scene
        .vocabulary()
        .iter()
        .filter(|word| word.arity == 1 && Name::new(Span::default(), word.name).is_constructor());
    let is_known = inwards.expected.head_constructor().is_some();
    for word in
        constructors.filter(|word| is_known && inwards.is_bridged_by(&word.scheme, scene.problem)).take(2)
    {
        let advice = format!("take the value apart, with the pattern `{} {name}`", word.name);
        proposals.push(Proposal::new(
            binder,
            30,
            HintKind::Insert,
            advice,
            scene.applying(word.name.as_str(), binder),
        ));
    }
}

/// `[x:xs]` for `(x:xs)`. Whoever writes one writes them all, and they may fit each other, so all are mended at once.
pub(super) fn bracketed_cons(scene: &Scene<'_>, proposals: &mut Vec<Proposal>) {
    let outline = scene.outline();
    let cons_inside = |list: TermId| match (scene[list].pat()?, &outline.children(list)[..]) {
        (Pat::List { .. }, &[cons]) if !scene[cons].is_parenthesised() => {
            matches!(scene[cons].pat()?, Pat::Infix { name, .. } if name.symbol == ":")
                .then_some((list, cons))
        }
        _ => None,
    };
    for declaration in outline.children(None).into_iter().filter(|id| scene.implicated.contains_key(id)) {
        let slips: Vec<_> = outline.subtree(declaration).filter_map(cons_inside).collect();
        let Some(&(_, first)) = slips.first() else { continue };
        let advice = format!("write {} in parentheses: brackets make a list of lists", scene.quote(first));
        let edits = slips.iter().flat_map(|&(list, cons)| scene.reducing(list, cons));
        proposals.push(Proposal::new(first, 5, HintKind::Replace, advice, edits));
    }
}
