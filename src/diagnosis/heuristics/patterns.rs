//! A variable pattern that should take its value apart.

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
