//! The other side of a conflict: the places that make the context expect what it does.

use helium_rules::outline::Node;
use helium_rules::typing::{Constraint, Reason};
use helium_rules::wording::excerpt;
use helium_syntax::Span;
use top_solver::{ConstraintKind, Printer, Rho, Type};

use super::outline::TermId;
use super::role::Role;
use super::scene::Scene;

/// The most places that are named as evidence.
const MOST_WITNESSES: usize = 3;

/// Places that bear on the type of the term, or on the type that it should have, each with what it says.
pub(super) fn related(scene: &Scene<'_>, id: TermId) -> Vec<(Span, String)> {
    let mut places = Vec::new();
    match Role::of(id, scene.problem) {
        Role::Argument { function, .. } | Role::Operand { operator: function, .. } => {
            places.extend(typed(scene, function).map(|text| (scene[function].span, text)));
        }
        Role::Demanded(_) => places.extend(witnesses(scene, id)),
        _ => {}
    }
    places.extend(signatures(scene));
    places.extend(other_uses(scene, id));
    if places.is_empty() {
        places.extend(far_end(scene, id));
    }
    places.truncate(MOST_WITNESSES + 1);
    places
}

/// The scheme of a name, or else the type of a suspect, as text.
pub(super) fn type_text(scene: &Scene<'_>, id: TermId) -> Option<String> {
    let scheme = scene.problem.own_constraints(id).find_map(|constraint| match &constraint.kind {
        ConstraintKind::Instantiate(_, Rho::Scheme(scheme)) if scene[id].name().is_some() => Some(scheme),
        _ => None,
    });
    if let Some(scheme) = scheme {
        return Some(Printer::new().scheme(scheme));
    }
    let clash = scene.clash(id)?;
    Some(clash.knowledge.printer().ty(&clash.knowledge.everyday(&clash.actual, scene.environment())))
}

fn typed(scene: &Scene<'_>, id: TermId) -> Option<String> {
    let subject = scene[id].name().map_or("this".to_owned(), |name| format!("`{name}`"));
    Some(format!("{subject} has type `{}`", type_text(scene, id)?))
}

/// The unifier heuristic (thesis 8.6): the other terms that the same variable unifies, and that have a
/// type of their own.
fn witnesses(scene: &Scene<'_>, id: TermId) -> Vec<(Span, String)> {
    let unifier = |constraint: &Constraint| match &constraint.kind {
        ConstraintKind::Equal(_, Type::Var(unifier)) if constraint.info.reason.is_demand() => Some(*unifier),
        _ => None,
    };
    let (Some(own), Some(clash)) = (scene.problem.demand(id).and_then(unifier), scene.clash(id)) else {
        return Vec::new();
    };
    let says = match clash.knowledge.number(&clash.expected, scene.environment()) {
        Some(number) => format!("this is {number}"),
        None => format!(
            "this has type `{}`",
            clash.knowledge.printer().ty(&clash.knowledge.everyday(&clash.expected, scene.environment()))
        ),
    };
    let others = scene.problem.constraints.iter().filter(|constraint| unifier(constraint) == Some(own));
    let others = others.filter_map(|constraint| scene.outline().owner(constraint.info.subject));
    let has_own_type = |constraint: &Constraint| {
        !constraint.info.reason.is_demand() && !matches!(constraint.info.reason, Reason::Variable(_))
    };
    let says_something = |&other: &TermId| {
        other != id
            && scene[other].variable.is_some()
            && scene.problem.own_constraints(other).any(has_own_type)
    };
    others
        .filter(says_something)
        .take(MOST_WITNESSES)
        .map(|other| (scene[other].span, says.clone()))
        .collect()
}

/// The signatures without which there would be no conflict.
fn signatures(scene: &Scene<'_>) -> impl Iterator<Item = (Span, String)> {
    scene.signatures.iter().filter_map(|&site| {
        let subject = scene.problem.sites.find(scene.problem.signed(site)?)?;
        let says = match scene[scene.outline().owner(site)?].node {
            Node::Expr(_) => "the annotation gives this type".to_owned(),
            _ => format!(
                "the signature gives `{}` this type",
                excerpt(scene.problem.case.source, subject.span)
            ),
        };
        Some((scene.problem.sites.find(site)?.span, says))
    })
}

/// For a variable, the uses that disagree with this one, or else the pattern that binds it.
fn other_uses(scene: &Scene<'_>, id: TermId) -> Option<(Span, String)> {
    let binder = |id| {
        scene.problem.own_constraints(id).find_map(|constraint| match constraint.info.reason {
            Reason::Variable(binder) | Reason::Inferred(binder) => Some(binder),
            _ => None,
        })
    };
    let (own, name) = (binder(id)?, scene[id].name()?);
    let clash = scene.clash(id)?;
    let ty = clash.knowledge.printer().ty(&clash.knowledge.everyday(&clash.actual, scene.environment()));
    Some(match scene.suspects.keys().find(|&&other| other != id && binder(other) == Some(own)) {
        Some(&other) => (scene[other].span, format!("here `{name}` is used at type `{ty}`")),
        None => (scene.problem.sites.find(own)?.span, format!("`{name}` is bound here")),
    })
}

/// The nearest name or literal outside the term that lies on the same error path of the type graph, or else
/// the nearest other suspect.
fn far_end(scene: &Scene<'_>, id: TermId) -> Option<(Span, String)> {
    let outline = scene.outline();
    let on_path = scene.problem.paths_through(id).next().unwrap_or_default();
    let is_telling = |other| {
        scene.clash(other).is_some_and(|clash| clash.everyday(scene.environment()).actual.as_var().is_none())
    };
    let suspects =
        scene.suspects.keys().copied().filter(|&other| outline.are_apart(other, id) && is_telling(other));
    let distance = |other: TermId| scene[other].span.start.index().abs_diff(scene[id].span.start.index());
    let other = suspects.min_by_key(|&other| {
        (!(on_path.contains(&other) && outline.subtree(other).len() == 1), distance(other))
    })?;
    Some((scene[other].span, typed(scene, other)?))
}
