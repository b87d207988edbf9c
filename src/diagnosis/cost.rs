//! How unlikely an explanation is. The cheapest one is reported.
//!
//! An explanation costs the sum of its place, its repair or the lack of one, and the errors that it leaves.
//! A cost of 10 is about the step from a common slip to a rare one.

use helium_rules::typing::Reason;
use helium_syntax::tree::Expr;

use super::outline::TermId;
use super::problem::Change;
use super::role::Role;
use super::scene::Scene;

pub(super) type Cost = i32;

/// The first error that is left, which takes another message.
const FIRST_REMAINING: Cost = 34;
/// Each further one.
const FURTHER_REMAINING: Cost = 10;
/// The same mistake made again.
const REPEATED: Cost = 5;
/// Each further place with the same two types, where no repair shows that the mistake is the same.
const REPEATED_WITHOUT_REPAIR: Cost = 18;
/// A place in a definition that checks, and that a definition with a signature uses without fail.
const IN_SHARED_DEFINITION: Cost = 25;
/// A place in a definition that checks, and that nothing vouches for.
const IN_USED_DEFINITION: Cost = 10;
/// A pattern rather than an expression (thesis 8.3).
const IN_PATTERN: Cost = 5;
/// A place inside an application whose result is a suspect too.
const INSIDE_SUSPECT: Cost = 15;
/// A place for which no repair is known.
const NO_REPAIR: Cost = 56;
/// A function rather than its argument.
const TRUSTED_FUNCTION: Cost = 15;
/// An operator rather than its operand.
const TRUSTED_OPERATOR: Cost = 25;
/// What a condition gains, since nothing but `Bool` can be meant there.
const CONDITION_BONUS: Cost = 3;
/// A place on fewer error paths than another.
const SMALLER_SHARE: Cost = 4;
/// A list, a tuple, a conditional and the like, rather than a part of it.
const CONTAINER: Cost = 12;
/// What a change of signature gains by mending other binding groups too.
pub(super) const MENDS_OTHERS: Cost = 30;
/// A repair that causes an error elsewhere in the module.
pub(super) const REFUTED: Cost = 30;

/// Of the errors that an explanation leaves. One mistake often makes several constraints fail.
pub(super) fn of_remaining(errors: usize) -> Cost {
    match errors.min(8) as Cost {
        0 => 0,
        errors => FIRST_REMAINING + FURTHER_REMAINING * (errors - 1),
    }
}

/// Of the same mistake in further places, after which `errors` remain.
pub(super) fn of_repetition(errors: usize) -> Cost {
    REPEATED + of_remaining(errors)
}

/// Of the errors that a suspect leaves, which are cheap if other suspects have the same two types.
pub(super) fn of_errors_left_by(scene: &Scene<'_>, id: TermId) -> Cost {
    let Some(suspect) = scene.suspects.get(&id).filter(|suspect| suspect.remaining > 0) else { return 0 };
    let mut alike = vec![id];
    for (&other, like) in &scene.suspects {
        let is_alike = like.clash.resembles(&suspect.clash) && like.remaining > 0;
        if is_alike && alike.iter().all(|&chosen| scene.outline().are_apart(chosen, other)) {
            alike.push(other);
        }
    }
    let alone = of_remaining(suspect.remaining);
    if alike.len() == 1 {
        return alone;
    }
    let places = REPEATED_WITHOUT_REPAIR * (alike.len() as Cost - 1);
    alone
        .min(places + of_remaining(scene.problem.errors_with(&scene.and(alike.into_iter().map(Change::Cut)))))
}

/// Of blaming a term, whatever the repair.
pub(super) fn of_place(scene: &Scene<'_>, id: TermId) -> Cost {
    let mut cost = 0;
    if !scene.problem.is_in_focus(scene[id].span) {
        cost += if scene.problem.is_vouched_for(scene[id].span) {
            IN_SHARED_DEFINITION
        } else {
            IN_USED_DEFINITION
        };
    }
    // The same goes for a local definition.
    let is_local_definition = scene[id].expr().is_some()
        && scene.problem.is_in_focus(scene[id].span)
        && scene.suspects.get(&id).is_some_and(|suspect| !suspect.is_plain);
    if is_local_definition {
        cost += IN_USED_DEFINITION;
    }
    if scene[id].pat().is_some() {
        cost += IN_PATTERN;
    }
    if passes_type_outwards(scene, id) {
        cost += INSIDE_SUSPECT;
    }
    cost
}

/// Of blaming a term for which no repair is known.
pub(super) fn of_bare_blame(scene: &Scene<'_>, id: TermId) -> Cost {
    let mut cost = NO_REPAIR + of_place(scene, id);
    // The type of a function is trusted more than its use (thesis 8.3).
    match Role::of(id, scene.problem) {
        Role::Function { .. } => cost += TRUSTED_FUNCTION,
        Role::Operator => cost += TRUSTED_OPERATOR,
        Role::Demanded(Reason::Condition | Reason::Guard) => cost -= CONDITION_BONUS,
        _ => {}
    }
    // Share in error paths (thesis 8.1): of otherwise equal places, the odd one out.
    let share = |id| scene.problem.share(id);
    if scene.suspects.keys().any(|&other| share(other) > share(id)) {
        cost += SMALLER_SHARE;
    }
    if is_container(scene, id) && scene.outline().subtree(id).skip(1).any(|inner| is_part(scene, id, inner)) {
        cost += CONTAINER;
    }
    cost
}

/// Whether `inner` is a suspect that only containers separate from `container`, and no operator of theirs.
fn is_part(scene: &Scene<'_>, container: TermId, inner: TermId) -> bool {
    let remaining = |id| scene.suspects.get(&id).map(|suspect| suspect.remaining);
    remaining(inner).is_some_and(|inside| Some(inside) <= remaining(container))
        && Role::of(inner, scene.problem) != Role::Operator
        && scene
            .outline()
            .ancestry(scene[inner].parent)
            .take_while(|&id| id != container)
            .all(|id| is_container(scene, id))
}

/// Whether the term's type is merely put together from those of its parts, so that a part is the smaller
/// and likelier place to change.
fn is_container(scene: &Scene<'_>, id: TermId) -> bool {
    match scene[id].expr() {
        Some(Expr::Apply { function, .. }) => matches!(**function, Expr::Con { .. } | Expr::Parens { .. }),
        Some(Expr::Infix { op, .. }) => {
            !matches!(&**op, Expr::Var { name, .. } if name.symbol == "$" || !name.is_operator())
        }
        _ => true,
    }
}

/// Whether the term is inside an application whose result is a suspect too. The arguments then fit the
/// function, and it takes more to be wrong about those than about what the function returns.
fn passes_type_outwards(scene: &Scene<'_>, id: TermId) -> bool {
    let remaining = |id| scene.suspects.get(&id).map(|suspect| suspect.remaining);
    let mut around =
        scene.outline().ancestry(scene[id].parent).filter(|&outer| scene[outer].expr().is_some());
    remaining(id).is_some()
        && around.any(|outer| {
            !is_container(scene, outer) && remaining(outer).is_some_and(|left| Some(left) <= remaining(id))
        })
}
