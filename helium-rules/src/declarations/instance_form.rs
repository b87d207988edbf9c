//! The forms that an instance may take (Report 4.3.2), and those that GHC's extensions add.

use helium_syntax::tree::{Assertion, TypeExpr};
use helium_syntax::{Diagnostic, Dialect, Extension};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{Instance, Limit, Predicate, TyCon, Type};

use super::codes::{INSTANCE_DEPENDENCY, INSTANCE_HEAD, TERMINATION};
use super::contexts::{check_form, variables};
use super::state::{Naming, State, limit};
use crate::environment::PRELUDE;

/// The first thing that is wrong with the form of an instance.
pub(super) fn check(
    state: &State,
    context: &[Assertion],
    head: &Assertion,
    instance: &Instance,
) -> Option<Diagnostic> {
    let mut arguments = head.args.iter().zip(instance.head().arguments());
    parameters(state, head)
        .or_else(|| arguments.find_map(|(written, ty)| argument(state, head, written, ty)))
        .or_else(|| {
            check_form(&state.environment, state.source, context, instance.context()).into_iter().next()
        })
        .or_else(|| {
            termination(state, context, instance).unwrap_or_else(|reached| Some(limit(reached, head.span)))
        })
        .or_else(|| coverage(state, head, instance))
}

fn parameters(state: &State, head: &Assertion) -> Option<Diagnostic> {
    (head.args.len() != 1 && !state.allows(Extension::MultiParamTypeClasses)).then(|| {
        let message = format!(
            "an instance of `{}` needs an extension, as the class does not have one parameter",
            head.class
        );
        Diagnostic::error(INSTANCE_HEAD, head.span, message)
            .with_hint(Extension::MultiParamTypeClasses.hint(state.source))
    })
}

/// An instance is for a data type applied to distinct variables.
fn argument(state: &State, head: &Assertion, written: &TypeExpr, ty: &Type) -> Option<Diagnostic> {
    if state.allows(Extension::FlexibleInstances) && state.allows(Extension::TypeSynonymInstances) {
        return None;
    }
    let error = |message: String, note: String, extension: Extension| {
        Diagnostic::error(INSTANCE_HEAD, *written.span(), message)
            .with_note(note)
            .with_hint(extension.hint(state.source))
    };
    let (class, fault) = (head.class, shape(ty));
    if let (Type::Con(con), _) = ty.spine()
        && con.synonym_arity().is_some()
        && !state.allows(Extension::TypeSynonymInstances)
        && !is_simplified(state, con)
    {
        let extension =
            if fault.is_some() { Extension::FlexibleInstances } else { Extension::TypeSynonymInstances };
        let note =
            format!("declare a type of its own with `newtype`, and make that an instance of `{class}`");
        return Some(error(format!("the type synonym `{con}` cannot be made an instance"), note, extension));
    }
    let fault = fault.filter(|_| !state.allows(Extension::FlexibleInstances))?;
    let note =
        "an instance is for a type constructor applied to distinct variables, as in `Maybe a` or `(a, b)`";
    let message = format!("`{}` cannot be made an instance, because {fault}", state.text(*written.span()));
    Some(error(message, note.into(), Extension::FlexibleInstances))
}

/// `Integer` and `Double` are synonyms in the smaller dialects only as a simplification.
fn is_simplified(state: &State, con: &TyCon) -> bool {
    let is_number = con.qualifier() == PRELUDE && matches!(&*con.name(), "Integer" | "Double");
    is_number && state.environment.dialect() != Dialect::Haskell
}

/// How a type differs from a constructor applied to distinct variables.
fn shape(ty: &Type) -> Option<&'static str> {
    let ty = ty.expand_head();
    let (head, arguments) = ty.spine();
    if !matches!(head, Type::Con(_)) {
        return Some(if arguments.is_empty() {
            "it is a type variable"
        } else {
            "it starts with a type variable"
        });
    }
    let mut seen = FxHashSet::default();
    arguments.into_iter().find_map(|argument| match argument.expand_head() {
        Type::Bound(index) => (!seen.insert(index)).then_some("it has a type variable twice"),
        _ => Some("one of its arguments is not a type variable"),
    })
}

/// The constructors and the variables of a predicate, once synonyms are expanded.
struct Measure {
    size: usize,
    occurrences: FxHashMap<u32, usize>,
}

impl Measure {
    fn of(predicate: &Predicate) -> Result<Self, Limit> {
        let mut measure = Measure { size: 0, occurrences: FxHashMap::default() };
        let expanded =
            predicate.arguments().iter().map(Type::expand_synonyms).collect::<Result<Vec<_>, _>>()?;
        let mut pending: Vec<&Type> = expanded.iter().collect();
        while let Some(ty) = pending.pop() {
            let (head, arguments) = ty.spine();
            measure.size += 1;
            if let Type::Bound(index) = head {
                *measure.occurrences.entry(*index).or_default() += 1;
            }
            pending.extend(arguments);
        }
        Ok(measure)
    }
}

/// Paterson's conditions: each predicate of the context is smaller than the head, under every substitution.
fn termination(
    state: &State,
    context: &[Assertion],
    instance: &Instance,
) -> Result<Option<Diagnostic>, Limit> {
    if context.is_empty() {
        return Ok(None);
    }
    let head = Measure::of(instance.head())?;
    for (assertion, predicate) in context.iter().zip(instance.context()) {
        let measure = Measure::of(predicate)?;
        let in_head = |variable: &u32| head.occurrences.get(variable).copied().unwrap_or(0);
        let excess = measure.occurrences.iter().filter(|&(variable, &count)| count > in_head(variable));
        let name = |variable: u32| Naming::new(instance.names()).ty(&Type::Bound(variable));
        let fault = match excess.map(|(&variable, _)| variable).min() {
            Some(variable) if in_head(&variable) == 0 => {
                let message = format!(
                    "the type variable `{}` does not occur in the head of the instance",
                    name(variable)
                );
                let error = Diagnostic::error(TERMINATION, assertion.span, message);
                return Ok(Some(error.with_note("no use of the instance could tell what it stands for")));
            }
            Some(variable) => format!("has `{}` more often than", name(variable)),
            None if measure.size >= head.size => "is no smaller than".into(),
            None => continue,
        };
        let message =
            format!("the constraint `{}` {fault} the head of the instance", state.text(assertion.span));
        let error = Diagnostic::error(TERMINATION, assertion.span, message);
        return Ok(Some(error.with_note("the search for an instance might never end")));
    }
    Ok(None)
}

/// Each variable on the right of a functional dependency occurs on its left.
fn coverage(state: &State, head: &Assertion, instance: &Instance) -> Option<Diagnostic> {
    let arguments = instance.head().arguments();
    state.environment.classes().class(&instance.head().class)?.dependencies.iter().find_map(|dependency| {
        let known: FxHashSet<u32> =
            variables(dependency.from.iter().map(|&from| &arguments[from])).into_iter().collect();
        let (to, variable) = dependency.to.iter().find_map(|&to| {
            Some((to, variables([&arguments[to]]).into_iter().find(|variable| !known.contains(variable))?))
        })?;
        let name = Naming::new(instance.names()).ty(&Type::Bound(variable));
        let message = format!("this instance breaks a functional dependency of `{}`", head.class);
        let error = Diagnostic::error(INSTANCE_DEPENDENCY, *head.args[to].span(), message)
            .with_label(format!("nothing determines `{name}`"));
        let determining = dependency.from.iter().map(|&from| *head.args[from].span());
        Some(
            determining
                .fold(error, |error, span| error.with_related(span, format!("`{name}` must occur here"))),
        )
    })
}
