//! The application heuristic (thesis 8.5 and 9.2.4): arguments that are permuted, missing or superfluous.

use helium_rules::wording::count;
use helium_syntax::tree::{Expr, Pat};
use helium_syntax::{Edit, HintKind};

use super::editing::{between, orders};
use super::names::locals;
use crate::diagnosis::cost::Cost;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::phrases::ordinal;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::role::Role;
use crate::diagnosis::scene::Scene;
use crate::diagnosis::trial::HOLE;

pub(super) fn permuted(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let mut offer = |cost, advice: String, edits| {
        proposals.push(Proposal::new(id, cost, HintKind::Reorder, advice, edits))
    };
    let swap = |a: TermId, b: TermId| format!("swap {} and {}", scene.quote(a), scene.quote(b));
    let mut reorder = |cost: Cost, arguments: &[TermId]| {
        for (order, is_swap) in orders(arguments) {
            let moved: Vec<_> =
                arguments.iter().zip(&order).filter(|(a, b)| a != b).map(|(&a, _)| a).collect();
            let advice = if is_swap {
                swap(moved[0], moved[1])
            } else {
                "put the arguments in another order".to_owned()
            };
            offer(cost + if is_swap { 0 } else { 5 }, advice, scene.reordering(arguments, &order));
        }
    };
    let parts = scene.outline().children(id);
    if let Some(parts) = scene.misapplication(id) {
        reorder(15, &parts[1..]);
        if let [function, argument] = parts[..]
            && !matches!(scene[argument].expr(), Some(Expr::Lit { .. }))
            && (scene.is_overapplied(&parts) || !scene.is_global(function))
        {
            offer(22, swap(function, argument), scene.reordering(&parts, &[argument, function]));
        }
    } else if let Some([left, operator, right]) =
        scene.infix(id).filter(|[_, operator, _]| scene.implicated.contains_key(operator))
    {
        let operand = |id: TermId| {
            let is_tight = matches!(scene[id].expr(), Some(Expr::Apply { .. }));
            if is_tight { scene.outer_text(id).to_owned() } else { scene.atom_text(id) }
        };
        let edits = vec![
            Edit::replace(scene[left].outer, operand(right)),
            Edit::replace(scene[right].outer, operand(left)),
        ];
        offer(24, format!("swap the operands of {}", scene.quote(operator)), edits);
    } else if let Some(Pat::Con { .. }) = scene[id].pat() {
        reorder(36, &parts);
    } else if let (Some(Expr::LeftSection { .. } | Expr::RightSection { .. }), &[first, second]) =
        (scene[id].expr(), &parts[..])
    {
        let text = format!("{} {}", scene.outer_text(second), scene.outer_text(first));
        let edit = Edit::replace(scene[first].outer.to(scene[second].outer), text);
        offer(22, "put the operand on the other side of the operator".to_owned(), vec![edit]);
    }
}

/// Puts a hole in each place where an argument may be missing, and then tries the local variables there.
pub(super) fn too_few(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let applied = scene.misapplication(id);
    let function = applied.as_ref().map_or(id, |parts| parts[0]);
    let arguments = applied.as_ref().map_or(&[][..], |parts| &parts[1..]);
    let Some(clash) = scene.clash(function).filter(|_| scene[id].expr().is_some()) else { return };
    let parameters = clash.actual.function_parts().0;
    let is_applied = matches!(Role::of(id, scene.problem), Role::Function { .. } | Role::Operator);
    if is_applied || parameters.len() <= arguments.len() {
        return;
    }
    let inserting = |position: usize, text: &str| match arguments.get(position) {
        Some(&next) => vec![Edit::insert_before(
            scene[next].outer,
            format!(" {text} ").split_off(usize::from(is_spaced(scene, next))),
        )],
        None => scene.supplying(id, text),
    };
    let (name, locals) = (scene.quote(function), locals(scene, id));
    for (position, parameter) in parameters.iter().enumerate().take(arguments.len() + 1) {
        let ty = clash.knowledge.printer().ty(&clash.knowledge.everyday(parameter, scene.environment()));
        let of_type = if parameter.as_var().is_some() { String::new() } else { format!(", of type `{ty}`") };
        let advice = format!("{name} lacks its {} argument{of_type}", ordinal(position));
        let mut proposal =
            Proposal::new(id, 38, HintKind::Insert, advice.as_str(), inserting(position, HOLE))
                .only_to_test();
        // Any variable would do for a lone function that returns whatever it is given.
        let is_telling = applied.is_some() || clash.actual.function_parts().1.as_var().is_none();
        for local in locals.iter().filter(|_| is_telling) {
            let variable = local.name.prefix_form();
            let cost = if local.is_unused { 18 } else { 33 };
            let advice = format!("{advice}: perhaps `{variable}`");
            proposal.refinements.push(Proposal::new(
                id,
                cost,
                HintKind::Insert,
                advice,
                inserting(position, &variable),
            ));
        }
        proposals.push(proposal);
    }
    for missing in 2..=(parameters.len() - arguments.len()).min(4) {
        let advice = format!("{name} lacks {}", count(missing, "argument"));
        let edits = scene.supplying(id, &vec![HOLE; missing].join(" "));
        proposals.push(Proposal::new(id, 46, HintKind::Insert, advice, edits).only_to_test());
    }
}

fn is_spaced(scene: &Scene<'_>, id: TermId) -> bool {
    scene.problem.case.source.text()[..scene[id].outer.start.index()].ends_with(char::is_whitespace)
}

/// Finds the arguments without which the application would be right. Deleting them is never offered as a fix.
pub(super) fn too_many(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let Some(parts) = scene.misapplication(id).filter(|parts| scene.is_overapplied(parts)) else { return };
    let removing = |first: usize, last: usize| {
        let after_previous = between(scene[parts[first - 1]].outer, scene[parts[first]].outer);
        [Edit::replace(after_previous.to(scene[parts[last]].outer), " ")]
    };
    let (name, last) = (scene.quote(parts[0]), parts.len() - 1);
    for position in 1..=last.min(8) {
        let advice = format!(
            "{name} would fit without its {} argument, {}",
            ordinal(position - 1),
            scene.quote(parts[position])
        );
        proposals.push(
            Proposal::new(id, 40, HintKind::Remove, advice, removing(position, position)).only_to_test(),
        );
        if position < last && position == scene.parameters(parts[0]) + 1 {
            let advice =
                format!("{name} would fit without its last {}", count(last + 1 - position, "argument"));
            proposals.push(
                Proposal::new(id, 44, HintKind::Remove, advice, removing(position, last)).only_to_test(),
            );
        }
    }
}
