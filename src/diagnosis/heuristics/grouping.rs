//! Parentheses that are missing or misplaced (thesis 8.4), and operators that were left out.

use helium_syntax::tree::{Expr, Pat};
use helium_syntax::{Edit, HintKind, Span};

use super::editing::{between, enclosing};
use crate::diagnosis::cost::Cost;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;

/// Longer applications are not regrouped.
const MOST_PARTS: usize = 9;

pub(super) fn parentheses(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let grouping = |cost: Cost, span: Span| {
        let advice = format!("put parentheses around {}", scene.quote_span(span));
        Proposal::new(id, cost, HintKind::Regroup, advice, enclosing(span, "(", ")"))
    };
    let from_to = |first: TermId, last: TermId| scene[first].outer.to(scene[last].outer);
    // The parts of a term that is not in parentheses of its own.
    let open_parts =
        |id: TermId| if scene[id].is_parenthesised() { Vec::new() } else { scene.outline().children(id) };
    let is_application = |id: TermId| matches!(scene[id].expr(), Some(Expr::Apply { .. }));

    if let Some(parts) = scene.misapplication(id).filter(|parts| parts.len() <= MOST_PARTS) {
        // Grouping leaves the function fewer arguments, which is likely meant only if it has too many.
        let cost = 14 + if scene.is_overapplied(&parts) { 0 } else { 22 };
        for first in 1..parts.len() {
            let could_be_function = !matches!(
                scene[parts[first]].expr(),
                Some(Expr::Lit { .. } | Expr::List { .. } | Expr::Tuple { .. })
            );
            let runs = parts[first + 1..].iter().filter(|_| could_be_function);
            proposals.extend(runs.map(|&last| grouping(cost, from_to(parts[first], last))));
        }
        if let [_, .., middle, _, last] = parts[..] {
            // `f g h x` for `f (g (h x))`.
            let mut nested = grouping(cost + 8, from_to(middle, last));
            nested.hint.edits = vec![
                Edit::insert_before(scene[middle].outer, "("),
                Edit::insert_before(scene[parts[parts.len() - 2]].outer, "("),
                Edit::insert_after(scene[last].outer, "))"),
            ];
            nested.hint.message = format!(
                "apply the functions in {} one inside the other",
                scene.quote_span(from_to(middle, last))
            );
            proposals.push(nested);
        }
        for &argument in parts[1..]
            .iter()
            .filter(|&&argument| scene[argument].is_parenthesised() && !scene.is_bare_atom(argument))
        {
            let (outer, inner) = (scene[argument].outer, scene[argument].span);
            let edits = [Edit::replace(outer, scene.spaced(argument, scene.text(inner)))];
            let advice = format!("leave out the parentheses around {}", scene.quote(argument));
            proposals.push(Proposal::new(id, 20, HintKind::Regroup, advice, edits));
        }
    }

    if let Some([left, operator, right]) = scene.infix(id) {
        let is_involved = |id: TermId| scene.suspects.contains_key(&id) || scene.misapplication(id).is_some();
        if ![left, operator, right].into_iter().any(is_involved) {
            return;
        }
        // `f x + 1` for `f (x + 1)`, and `a : b == c` grouped the other way.
        let parts = open_parts(left);
        let starts =
            if is_application(left) { parts.get(1..) } else { scene.infix(left).and(parts.get(2..)) };
        let cost = if is_application(left) { 18 } else { 22 };
        proposals.extend(
            starts
                .unwrap_or_default()
                .iter()
                .take(MOST_PARTS)
                .map(|&start| grouping(cost, from_to(start, right))),
        );
        // `f x + 1 y` for `f (x + 1) y`.
        if let (true, true, Some(&start)) = (is_application(left), is_application(right), parts.last()) {
            let ends = open_parts(right);
            proposals.extend(
                ends.iter().rev().skip(1).rev().take(2).map(|&end| grouping(cost, from_to(start, end))),
            );
        }
        // `f . g x` for `(f . g) x`.
        let parts = open_parts(right);
        let ends = if is_application(right) {
            parts.split_last().map(|(_, ends)| ends)
        } else {
            scene.infix(right).and(parts.get(..1))
        };
        proposals.extend(
            ends.unwrap_or_default().iter().take(MOST_PARTS).map(|&end| grouping(22, from_to(left, end))),
        );
        // `f -1` for `f (-1)`, and `map + 1 xs` for `map (+ 1) xs`.
        let operand = if is_application(right) { parts.first().copied() } else { Some(right) };
        let operand = operand.filter(|_| {
            scene.parameters(left) > 0 || scene[left].name().is_some_and(|_| scene.is_global(left))
        });
        proposals.extend(operand.map(|operand| grouping(18, from_to(operator, operand))));
    }

    // `C x : xs` for `C (x : xs)`.
    if let (Some(Pat::Infix { .. }), &[left, right]) = (scene[id].pat(), &scene.outline().children(id)[..])
        && let (Some(Pat::Con { .. }), Some(&last)) = (scene[left].pat(), open_parts(left).last())
    {
        proposals.push(grouping(9, from_to(last, right)));
    }
}

/// Two terms side by side that lack an operator or a comma between them, or backquotes around a function.
pub(super) fn missing_operator(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let Some(parts) = scene.misapplication(id).filter(|parts| parts.len() <= MOST_PARTS) else { return };
    let taken = scene.parameters(parts[0]);
    if taken > 0 {
        proposals.extend(inserting(scene, id, &parts, taken - 1, " .", "the operator `.`", 24));
    }
    // Only what is applied to more than it takes can have swallowed its neighbour.
    if !scene.is_overapplied(&parts) {
        return;
    }
    for &function in parts[1..parts.len() - 1].iter().filter(|&&part| !scene[part].is_parenthesised()) {
        if let Some(name) = scene[function].name().filter(|name| !name.is_operator()) {
            let advice = format!("put backquotes around `{name}` to use it as an operator");
            proposals.push(Proposal::new(id, 12, HintKind::Insert, advice, enclosing(name.span, "`", "`")));
        }
    }
    let in_list = scene[id]
        .parent
        .is_some_and(|parent| matches!(scene[parent].expr(), Some(Expr::List { .. } | Expr::Tuple { .. })));
    if in_list && !scene[id].is_parenthesised() {
        proposals.extend(inserting(scene, id, &parts, taken, ",", "a comma", 20));
    }
    for (operator, cost) in [("++", 24), (":", 30), ("&&", 38), ("*", 37), ("+", 38), (">>", 38)] {
        proposals.extend(inserting(
            scene,
            id,
            &parts,
            taken,
            &format!(" {operator}"),
            &format!("the operator `{operator}`"),
            cost,
        ));
    }
}

/// The proposal to put `separator` after the part at `position`.
fn inserting(
    scene: &Scene<'_>,
    id: TermId,
    parts: &[TermId],
    position: usize,
    separator: &str,
    name: &str,
    cost: Cost,
) -> Option<Proposal> {
    let &[before, after] = parts.get(position..position + 2)? else { return None };
    let gap = between(scene[before].outer, scene[after].outer);
    let text = if gap.is_empty() { format!("{separator} ") } else { separator.to_owned() };
    let advice = format!("{name} may be missing before {}", scene.quote(after));
    Some(Proposal::new(id, cost, HintKind::Insert, advice, [Edit::insert_before(gap, text)]))
}
