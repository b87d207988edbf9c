//! Tuples where there should be none and the reverse, and tuples of the wrong shape (thesis 8.4).

use helium_rules::outline::Node;
use helium_rules::wording::count;
use helium_syntax::tree::{Expr, Lhs, Pat};
use helium_syntax::{Edit, HintKind};

use super::editing::{between, enclosing, orders};
use crate::diagnosis::outline::TermId;
use crate::diagnosis::phrases::ordinal;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;
use crate::diagnosis::trial::HOLE;

fn components(scene: &Scene<'_>, id: TermId) -> Option<Vec<TermId>> {
    let is_tuple = matches!(scene[id].node, Node::Expr(Expr::Tuple { .. }) | Node::Pat(Pat::Tuple { .. }));
    is_tuple.then(|| scene.outline().children(id))
}

/// `f (a, b)` for `f a b` and the reverse, for arguments and for parameters.
pub(super) fn currying(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let is_spread = |&child: &TermId| {
        scene.needs_atom(child) && (scene.misapplication(id).is_some() || scene[child].pat().is_some())
    };
    for (id, components) in scene
        .outline()
        .children(id)
        .into_iter()
        .filter(is_spread)
        .filter_map(|child| Some((child, components(scene, child)?)))
    {
        let what = if scene[id].pat().is_some() { "parameters" } else { "arguments" };
        let reordered =
            orders(&components).into_iter().filter(|&(_, is_swap)| is_swap).map(|(order, _)| (order, 10));
        for (order, extra) in [(components.clone(), 0)].into_iter().chain(reordered) {
            let text: Vec<_> = order.iter().map(|&component| scene.atom_text(component)).collect();
            let advice =
                format!("write the {what} one after the other, as `{}`, not as a tuple", text.join(" "));
            let edit = Edit::replace(scene[id].outer, scene.spaced(id, &text.join(" ")));
            proposals.push(Proposal::new(id, 15 + extra, HintKind::Regroup, advice, [edit]));
        }
    }
    let parts = match scene[id].node {
        Node::Expr(Expr::Lambda { pats, .. }) => {
            scene.outline().children(id).into_iter().take(pats.len()).collect()
        }
        Node::Clause(clause) if matches!(*clause.left, Lhs::Prefix { .. }) => scene
            .outline()
            .children(id)
            .first()
            .map(|&left| scene.outline().children(left))
            .unwrap_or_default(),
        _ => scene.misapplication(id).map(|parts| parts[1..].to_vec()).unwrap_or_default(),
    };
    let blamed =
        if scene[id].variable.is_some() { Some(id) } else { scene.outline().children(id).first().copied() };
    for (first, length) in
        (0..parts.len().min(5)).flat_map(|first| (2..=4).map(move |length| (first, length)))
    {
        let (Some(run), Some(blamed)) = (parts.get(first..first + length), blamed) else { continue };
        let span = scene[run[0]].outer.to(scene[run[length - 1]].outer);
        let mut edits = enclosing(span, "(", ")");
        edits.extend(
            run.windows(2)
                .map(|pair| Edit::replace(between(scene[pair[0]].outer, scene[pair[1]].outer), ", ")),
        );
        let advice = format!("make one tuple of {}", scene.quote_span(span));
        proposals.push(Proposal::new(blamed, 25, HintKind::Regroup, advice, edits));
    }
}

/// A tuple whose components are permuted, too few or too many.
pub(super) fn shape(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let (Some(components), Some(clash)) = (components(scene, id), scene.clash(id)) else { return };
    let Some(expected) = clash.expected.tuple_components() else { return };
    if expected.len() == components.len() {
        for (order, is_swap) in orders(&components) {
            let edits = scene.reordering(&components, &order);
            let cost = 20 + if is_swap { 0 } else { 3 };
            proposals.push(Proposal::new(
                id,
                cost,
                HintKind::Reorder,
                "put the components of the tuple in another order",
                edits,
            ));
        }
        return;
    }
    // Each choice of the shorter tuple's positions among the longer one's.
    let (short, long) = (expected.len().min(components.len()), expected.len().max(components.len()));
    let is_short = components.len() < expected.len();
    let hole = if scene[id].pat().is_some() { "_" } else { HOLE };
    for kept in (0_u32..1 << long.min(6)).filter(|kept| kept.count_ones() as usize == short && long <= 6) {
        let is_kept = |position: &usize| kept & 1 << position != 0;
        let mut written = components.iter().map(|&component| scene.outer_text(component));
        let texts: Vec<_> = if is_short {
            (0..long)
                .filter_map(|position| if is_kept(&position) { written.next() } else { Some(hole) })
                .collect()
        } else {
            written.enumerate().filter(|(position, _)| is_kept(position)).map(|(_, text)| text).collect()
        };
        let others: Vec<_> = (0..long).filter(|position| !is_kept(position)).map(ordinal).collect();
        let others = format!("{} component{}", others.join(" and "), if others.len() > 1 { "s" } else { "" });
        let size = count(expected.len(), "component");
        let (kind, advice) = if is_short {
            (HintKind::Insert, format!("the tuple should have {size}: it lacks the {others}"))
        } else {
            (HintKind::Remove, format!("the tuple should have {size}: it would fit without the {others}"))
        };
        let proposal = Proposal::new(
            id,
            30,
            kind,
            advice,
            [Edit::replace(scene[id].span, format!("({})", texts.join(", ")))],
        );
        proposals.push(if is_short && hole == "_" { proposal } else { proposal.only_to_test() });
    }
}
