//! Another name that is in scope: a local variable, or one that is spelled nearly the same.

use helium_rules::outline::Node;
use helium_syntax::tree::{Decl, Expr, Pat};
use helium_syntax::{Edit, HintKind, Name, Symbol};

use crate::diagnosis::cost::Cost;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::role::Role;
use crate::diagnosis::scene::Scene;

/// The most local variables that are tried in one place.
const MOST_LOCALS: usize = 10;

/// A variable that is bound around a term.
pub(super) struct Local {
    pub name: Name,
    /// What nothing uses was probably meant to be used.
    pub is_unused: bool,
}

/// The local variables that may be in scope at a term, the unused ones first and then the nearest.
pub(super) fn locals(scene: &Scene<'_>, id: TermId) -> Vec<Local> {
    let outline = scene.outline();
    let is_definition =
        |&outer: &TermId| matches!(scene[outer].node, Node::Clause(_) | Node::Decl(Decl::Pattern { .. }));
    let Some(definition) = outline.ancestry(id).filter(is_definition).last() else { return Vec::new() };
    let local = |binder: TermId| {
        let name = match scene[binder].node {
            Node::Pat(Pat::Var { name, .. } | Pat::As { name, .. })
            | Node::Decl(Decl::Function { name, .. }) => *name,
            _ => return None,
        };
        // The construct that binds it has to hold the term too.
        let binds = |&outer: &TermId| match scene[outer].node {
            Node::Clause(_) | Node::Alt(_) => true,
            Node::Decl(_) => outer == definition && scene[binder].parent != Some(definition),
            Node::Expr(_) => true,
            _ => false,
        };
        outline.ancestry(scene[binder].parent).find(binds).filter(|&scope| outline.holds(scope, id))?;
        let is_unused = !outline
            .subtree(definition)
            .any(|term| scene[term].name().is_some_and(|used| used.symbol == name.symbol));
        Some(Local { name, is_unused })
    };
    let mut locals: Vec<_> = outline.subtree(definition).filter_map(local).collect();
    locals.sort_by_key(|local| {
        (!local.is_unused, local.name.span.start.index().abs_diff(scene[id].span.start.index()))
    });
    locals.truncate(MOST_LOCALS);
    locals
}

/// The proposal to write `new` for a variable or a constructor.
pub(super) fn renaming(scene: &Scene<'_>, id: TermId, new: Symbol, cost: Cost) -> Proposal {
    respelling(scene, id, Name::new(scene[id].span, new), cost)
}

/// As [`renaming`], for a name that may be qualified.
pub(super) fn respelling(scene: &Scene<'_>, id: TermId, name: Name, cost: Cost) -> Proposal {
    let role = Role::of(id, scene.problem);
    let text = if role == Role::Operator { name.infix_form() } else { name.prefix_form() };
    // With another number of parameters, the mistake may as well be in the arguments.
    let arity =
        |name: Symbol| scene.vocabulary().iter().find(|word| word.name == name).map(|word| word.arity);
    let changes_arity = scene[id]
        .name()
        .and_then(|old| arity(old.symbol))
        .zip(arity(name.symbol))
        .is_some_and(|(old, new)| old != new);
    let cost = cost + if changes_arity { 9 } else { 0 };
    let advice = format!("use `{name}` instead of {}", scene.quote(id));
    Proposal::new(
        misfit(scene, id).filter(|_| !changes_arity).unwrap_or(id),
        cost,
        HintKind::Replace,
        advice,
        [Edit::replace(scene[id].span, text)],
    )
}

/// The term that has the wrong type for a function that may be the wrong one: the application if only its
/// result is wrong, or else the one argument that does not fit. A function is trusted more than its use.
fn misfit(scene: &Scene<'_>, function: TermId) -> Option<TermId> {
    let is_suspect = |id: &TermId| scene.suspects.contains_key(id);
    let through_dollar = |id: TermId| {
        let outer = scene[id].parent.filter(is_suspect)?;
        let [left, operator, _] = scene.infix(outer)?;
        (left == id && scene.text(scene[operator].span) == "$").then_some(outer)
    };
    let is_applied = matches!(Role::of(function, scene.problem), Role::Function { .. });
    let Some(application) = scene[function].parent.filter(|_| is_applied) else {
        return through_dollar(function);
    };
    if is_suspect(&application) {
        return through_dollar(application).or(Some(application));
    }
    let remaining = |id: &TermId| scene.suspects.get(id).map(|suspect| suspect.remaining);
    let is_as_good = |id: &TermId| is_suspect(id) && remaining(id) <= remaining(&function);
    let arguments: Vec<_> =
        scene.outline().children(application).into_iter().skip(1).filter(is_as_good).collect();
    (arguments.len() == 1 && scene.is_global(function)).then(|| arguments[0])
}

pub(super) fn other_name(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    let (Some(written), Some(clash)) = (scene[id].name(), scene.clash(id)) else { return };
    let is_close = |other: Symbol| {
        let (written, other) = (written.symbol.as_str(), other.as_str());
        if written.len().min(other.len()) < 3 {
            return written != other && (written.starts_with(other) || other.starts_with(written));
        }
        let allowed = 1 + usize::from(written.len().min(other.len()) >= 4 && written.len() != other.len());
        // Each character that the other name lacks takes an edit, which rules out most names at little cost.
        let lacking = written.chars().filter(|&character| !other.contains(character));
        written != other
            && written.chars().count().abs_diff(other.chars().count()) <= allowed
            && lacking.count() <= allowed
            && strsim::osa_distance(written, other) <= allowed
    };
    if matches!(scene[id].expr(), Some(Expr::Var { .. })) && !scene.is_global(id) {
        // Nobody means `x > x`.
        let operands =
            scene[id].parent.and_then(|parent| scene.infix(parent)).into_iter().flatten().chain([id]);
        let taken: Vec<_> = operands.filter_map(|operand| Some(scene[operand].name()?.symbol)).collect();
        for local in locals(scene, id).into_iter().filter(|local| !taken.contains(&local.name.symbol)) {
            let cost = 40 - 14 * Cost::from(local.is_unused) - 4 * Cost::from(is_close(local.name.symbol));
            proposals.push(renaming(scene, id, local.name.symbol, cost));
        }
    }
    if written.symbol.as_str().len() >= 3 {
        let similar = scene.vocabulary().iter().filter(|word| {
            !word.is_library
                && word.name.as_str().len() >= 3
                && is_close(word.name)
                && clash.expects(&word.scheme, scene.problem)
        });
        proposals.extend(similar.take(3).map(|word| renaming(scene, id, word.name, 32)));
    }
}
