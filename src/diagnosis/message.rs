//! Puts the best explanation of a conflict into words.

use helium_rules::typing::Reason;
use helium_rules::wording::{count, excerpt};
use helium_syntax::{Code, Confidence, Detail, Diagnostic, Hint, HintKind};
use top_solver::{ErrorKind, Type};

use super::clash::{Clash, is_rigid};
use super::cost::{self, Cost};
use super::outline::TermId;
use super::role::{Role, Side};
use super::scene::Scene;
use super::search::Explanation;
use super::{codes, evidence, phrases};

/// A fix is clearly the best if it is this much cheaper than any other, and no dearer than `LIKELY`.
const CLEAR_LEAD: Cost = 10;
const LIKELY: Cost = 30;

/// The diagnostic for the first explanation, with hints from them all.
pub(super) fn diagnostic(scene: &Scene<'_>, explanations: &[Explanation]) -> Option<Diagnostic> {
    let best = explanations.first()?;
    let mut diagnostic = match best.proposal.as_ref().and_then(|proposal| proposal.complaint.as_ref()) {
        Some(complaint) => {
            let diagnostic = Diagnostic::error(complaint.code, complaint.span, complaint.message.as_str());
            let diagnostic = complaint.details.iter().cloned().fold(diagnostic, Diagnostic::with_detail);
            match likeliest(scene, scene.suspects.keys().copied()) {
                Some(other) => diagnostic.with_related(scene[other].span, headline(scene, other)?.1),
                None => diagnostic,
            }
        }
        None => about_term(scene, best.term, best.proposal.as_ref().map(|proposal| proposal.hint.kind))?,
    };
    let hints = explanations.iter().enumerate().filter_map(|(rank, explanation)| {
        let proposal = explanation.proposal.as_ref()?;
        if !proposal.is_fix {
            return Some(Hint::new(proposal.hint.kind, proposal.hint.message.as_str()));
        }
        let leads = explanations.get(1).is_none_or(|rival| rival.cost >= best.cost + CLEAR_LEAD);
        // Several conflicts in one definition often have one cause that was not found.
        let is_alone = best.remaining == 0 && scene.changes.is_empty();
        let is_clear = rank == 0
            && leads
            && (is_alone || proposal.hint.kind == HintKind::Regroup)
            && proposal.cost <= LIKELY;
        Some(proposal.hint.clone().with_confidence(if is_clear {
            Confidence::Clear
        } else {
            Confidence::Doubtful
        }))
    });
    diagnostic.hints.splice(0..0, hints);
    Some(diagnostic)
}

fn likeliest(scene: &Scene<'_>, suspects: impl Iterator<Item = TermId>) -> Option<TermId> {
    suspects
        .min_by_key(|&id| cost::of_bare_blame(scene, id) + cost::of_remaining(scene.suspects[&id].remaining))
}

/// The suspect whose types show what is wrong with a term: itself, the function that it applies, or else
/// the likeliest inside it.
fn witness(scene: &Scene<'_>, id: TermId, repair: Option<HintKind>) -> Option<TermId> {
    let is_applied =
        |&child: &TermId| matches!(Role::of(child, scene.problem), Role::Function { .. } | Role::Operator);
    let applied = scene.outline().children(id).into_iter().filter(is_applied);
    // When the parts are to be rearranged, the type of the whole says least.
    let is_rearranged = matches!(repair, Some(HintKind::Reorder | HintKind::Regroup));
    let mut near = (!is_rearranged)
        .then_some(id)
        .into_iter()
        .chain(applied)
        .chain([id])
        .filter(|id| scene.suspects.contains_key(id));
    let binds = |&user: &TermId| {
        scene
            .problem
            .own_constraints(user)
            .any(|constraint| scene[id].variable.map(Reason::Variable) == Some(constraint.info.reason))
    };
    near.next()
        .or_else(|| scene.suspects.keys().copied().find(binds))
        .or_else(|| {
            likeliest(scene, scene.suspects.keys().copied().filter(|&inner| scene.outline().holds(id, inner)))
        })
        .or_else(|| likeliest(scene, scene.suspects.keys().copied()))
}

fn about_term(scene: &Scene<'_>, blamed: TermId, repair: Option<HintKind>) -> Option<Diagnostic> {
    // Unless a repair says so, a function is not wrong by itself: it is applied wrongly.
    let is_applied = repair.is_none() && matches!(Role::of(blamed, scene.problem), Role::Function { .. });
    let span = scene[scene[blamed].parent.filter(|_| is_applied).unwrap_or(blamed)].span;
    let Some(id) = witness(scene, blamed, repair) else {
        return Some(Diagnostic::error(
            codes::APPLICATION,
            scene[blamed].span,
            "the parts of this do not fit together",
        ));
    };
    let (code, message) = headline(scene, id)?;
    let (clash, role) = (scene.clash(id)?, Role::of(id, scene.problem));
    let text = |id: TermId| excerpt(scene.problem.case.source, scene[id].span);
    let mut rows = Vec::new();
    if let Some(parent) = scene[id].parent.filter(|&parent| scene[parent].variable.is_some()) {
        rows.push(Detail::new(
            if scene[parent].pat().is_some() { "pattern" } else { "expression" },
            text(parent),
        ));
    }
    let label = match role {
        Role::Function { .. } => "function".to_owned(),
        Role::Operator => "operator".to_owned(),
        Role::Argument { position, .. } => format!("{} argument", phrases::ordinal(position)),
        Role::Operand { side, .. } => format!("{} operand", side.name()),
        _ if !rows.is_empty() => "term".to_owned(),
        _ => if scene[id].pat().is_some() { "pattern" } else { "expression" }.to_owned(),
    };
    rows.push(Detail::new(label, text(id)));
    let (mut printer, [actual, expected]) = shown(scene, clash);
    // The rows below show an overloaded function at an everyday type, which is not its only one.
    let is_function = matches!(role, Role::Function { .. } | Role::Operator) && scene[id].name().is_some();
    let general = evidence::type_text(scene, id).filter(|text| is_function && text.contains("=>"));
    rows.extend(general.map(|text| Detail::new("  in general", text)));
    let shows = clash.everyday(scene.environment()).failure(scene.problem).is_some();
    rows.extend(
        phrases::type_rows(&mut printer, &actual, &expected).into_iter().take(1 + usize::from(shows)),
    );
    let diagnostic = rows.into_iter().fold(Diagnostic::error(code, span, message), Diagnostic::with_detail);
    let note = (code == codes::INFINITE)
        .then(|| Hint::new(HintKind::Note, "for the two to be equal, a type would have to contain itself"));
    let mut diagnostic = diagnostic.with_hints(note);
    if !span.contains(scene[id].span) {
        diagnostic = diagnostic.with_related(scene[id].span, "the conflict shows here");
    }
    let related = evidence::related(scene, id).into_iter().filter(|(span, _)| *span != diagnostic.span);
    Some(
        related
            .collect::<Vec<_>>()
            .into_iter()
            .fold(diagnostic, |diagnostic, (span, says)| diagnostic.with_related(span, says)),
    )
}

/// The two types as a learner would write them.
fn shown(scene: &Scene<'_>, clash: &Clash) -> (top_solver::Printer, [Type; 2]) {
    let types = [&clash.actual, &clash.expected].map(|ty| clash.knowledge.everyday(ty, scene.environment()));
    let mut printer = clash.knowledge.printer();
    types.iter().for_each(|ty| printer.distinguish(ty));
    (printer, types)
}

impl Side {
    fn name(self) -> &'static str {
        if self == Side::Left { "left" } else { "right" }
    }
}

/// The code for a suspect's role, and a noun phrase for it.
fn subject(scene: &Scene<'_>, id: TermId, role: Role) -> (Code, String) {
    let named = |id: TermId, otherwise: &str| {
        scene[id].name().map_or(otherwise.to_owned(), |name| format!("`{name}`"))
    };
    match role {
        Role::Function { .. } => (codes::APPLICATION, named(id, "this function")),
        Role::Operator => (codes::APPLICATION, named(id, "this operator")),
        Role::Argument { function, position } => {
            let is_only = scene[id].parent.is_some_and(|parent| scene.outline().children(parent).len() == 2);
            let which = if is_only { String::new() } else { phrases::ordinal(position) + " " };
            (codes::APPLICATION, format!("the {which}argument of {}", named(function, "this function")))
        }
        Role::Operand { operator, side } => (
            codes::APPLICATION,
            format!("the {} operand of {}", side.name(), named(operator, "this operator")),
        ),
        Role::Component(position) => {
            (codes::ELEMENT, format!("the {} component of this tuple", phrases::ordinal(position)))
        }
        Role::Body => (codes::RESULT, "this result".to_owned()),
        Role::Pattern => (codes::PATTERN, "this pattern".to_owned()),
        Role::Demanded(reason) => phrases::subject(reason),
        Role::Other => (codes::MISMATCH, named(id, "this expression")),
    }
}

/// One line that says what is wrong with a suspect.
fn headline(scene: &Scene<'_>, id: TermId) -> Option<(Code, String)> {
    let (clash, role, environment) = (scene.clash(id)?, Role::of(id, scene.problem), scene.environment());
    let (mut code, subject) = subject(scene, id, role);
    let (mut printer, [actual, expected]) = shown(scene, clash);
    let failure = |clash: &Clash| clash.failure(scene.problem).map(|error| error.kind);
    match (failure(&clash.everyday(environment)), failure(clash)) {
        (Some(ErrorKind::InfiniteType(_)), _) => code = codes::INFINITE,
        (Some(_), _) => {}
        // That a type is no number or no list has been put as a plain mismatch. This is about another class.
        (None, Some(ErrorKind::NoInstance(unproved) | ErrorKind::FlexibleContext(unproved))) => {
            let (class, ty) =
                (unproved.predicate.class.name(), printer.ty(unproved.predicate.arguments().last()?));
            let code = if unproved.predicate.arguments().iter().any(is_rigid) {
                codes::MISSING_CONTEXT
            } else {
                codes::NO_INSTANCE
            };
            let message = match role {
                Role::Function { .. } | Role::Operator => format!(
                    "{subject} is used on the type `{ty}`, which is not known to be in the class `{class}`"
                ),
                _ => {
                    format!("{subject} needs an instance of `{class}` for the type `{ty}`, and there is none")
                }
            };
            return Some((code, message));
        }
        // The conflict is on the far side of a generalization.
        (None, _) => {
            let message = format!(
                "{subject} has type `{}`, which does not fit the way its definition is used",
                printer.ty(&actual)
            );
            return Some((code, message));
        }
    }
    let given = match role {
        Role::Function { arguments } => arguments,
        Role::Operator => 2,
        _ => return Some((code, contrast(scene, &subject, clash))),
    };
    let (parameters, result) = actual.function_parts();
    let is_closed = result.as_var().is_none();
    let quoted = format!("`{}`", excerpt(scene.problem.case.source, scene[id].span));
    let message = match parameters.len() {
        0 if is_closed => {
            format!("{quoted} is not a function, but it is applied to {}", count(given, "argument"))
        }
        taken if is_closed && taken < given => {
            format!("{subject} takes {}, but is given {given}", count(taken, "argument"))
        }
        _ => misfit(scene, clash, &subject, role, given).unwrap_or_else(|| {
            if given < parameters.len() && expected.function_parts().0.len() == given {
                return format!(
                    "{subject} takes {}, but is given {given}",
                    count(parameters.len(), "argument")
                );
            }
            let what = if role == Role::Operator {
                "operands"
            } else if given == 1 {
                "argument"
            } else {
                "arguments"
            };
            format!("{subject} does not fit its {what} and the place where it is used")
        }),
    };
    Some((code, message))
}

/// "`subject` has type A, but should have type B", with words for overloaded numbers.
fn contrast(scene: &Scene<'_>, subject: &str, clash: &Clash) -> String {
    let (mut printer, [actual, expected]) = shown(scene, clash);
    let number = |ty| clash.knowledge.number(ty, scene.environment());
    let has = number(&clash.actual)
        .map_or_else(|| format!("has type `{}`", printer.ty(&actual)), |number| format!("is {number}"));
    let should = number(&clash.expected)
        .map_or_else(|| format!("have type `{}`", printer.ty(&expected)), |number| format!("be {number}"));
    phrases::contrast(subject, &has, &should)
}

/// Describes the first argument that cannot fit its parameter whatever the others are (thesis 8.5).
fn misfit(scene: &Scene<'_>, clash: &Clash, function: &str, role: Role, given: usize) -> Option<String> {
    let (parameters, arguments) = (clash.actual.function_parts().0, clash.expected.function_parts().0);
    let parts = arguments
        .iter()
        .zip(&parameters)
        .take(given)
        .map(|(argument, parameter)| clash.part(argument, parameter));
    let fails = |part: &Clash| {
        part.failure(scene.problem).is_some()
            && part.everyday(scene.environment()).failure(scene.problem).is_some()
    };
    let (position, part) = parts.enumerate().find(|(_, part)| fails(part))?;
    let which = match role {
        Role::Operator => format!("{} operand", if position == 0 { Side::Left } else { Side::Right }.name()),
        _ if given == 1 => "argument".to_owned(),
        _ => format!("{} argument", phrases::ordinal(position)),
    };
    Some(contrast(scene, &format!("the {which} of {function}"), &part))
}
