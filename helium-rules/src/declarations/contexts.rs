//! What may stand to the left of `=>`.

use helium_syntax::tree::{Assertion, Signature};
use helium_syntax::{Diagnostic, Extension, Source, Span};
use top_solver::{Predicate, Scheme, Type};

use super::codes::{AMBIGUOUS_SIGNATURE, CONTEXT};
use super::state::Naming;
use crate::environment::{Environment, TypeVariables};
use crate::wording::{excerpt, listing};

/// Checks that each predicate constrains a type variable, perhaps applied to types (Report 4.1.3).
pub(super) fn check_form(
    environment: &Environment,
    source: &Source,
    context: &[Assertion],
    predicates: &[Predicate],
) -> Vec<Diagnostic> {
    if environment.extensions().contains(Extension::FlexibleContexts) || context.len() != predicates.len() {
        return Vec::new();
    }
    let error = |(assertion, predicate): (&Assertion, &Predicate)| {
        let (written, _) = assertion
            .args
            .iter()
            .zip(predicate.arguments())
            .find(|(_, ty)| ty.head_constructor().is_some())?;
        let message = format!(
            "a context can constrain only type variables, but `{}` is not one",
            excerpt(source, *written.span())
        );
        let is_ground = predicate.arguments().iter().all(|ty| !ty.has_bound() && !ty.has_variables());
        let note = if is_ground {
            "a type without variables needs no constraint: its instances can be used anywhere"
        } else if predicate.arguments().len() == 1 {
            "constrain the variables inside it instead, as `Eq a` does for `Eq [a]`"
        } else {
            "Haskell 2010 allows only constraints such as `C a` and `C (m a)`"
        };
        let error = Diagnostic::error(CONTEXT, assertion.span, message).with_note(note);
        Some(error.with_hint(Extension::FlexibleContexts.hint(source)))
    };
    context.iter().zip(predicates).filter_map(error).collect()
}

/// Checks the context of a well-kinded signature. Only the names of the `scoped` variables matter.
pub(super) fn check_signature(
    environment: &Environment,
    source: &Source,
    signature: &Signature,
    scoped: Option<&TypeVariables>,
) -> Vec<Diagnostic> {
    if signature.context.is_empty() {
        return Vec::new();
    }
    let fixed = scoped.into_iter().flatten().map(|(&name, _)| (name, Type::var(0))).collect();
    let scheme = environment.scheme(signature, &fixed);
    if scheme.names().contains(&None) || scheme.context().len() != signature.context.len() {
        return Vec::new();
    }
    let errors = check_form(environment, source, &signature.context, scheme.context());
    if !errors.is_empty() {
        return errors;
    }
    let Some(&ambiguous) = environment.classes().ambiguous_predicates(&scheme).first() else { return errors };
    let written =
        signature.context.iter().zip(scheme.context()).find(|(_, predicate)| *predicate == ambiguous);
    let span = written.map_or(signature.span, |(assertion, _)| assertion.span);
    vec![ambiguity(source, span, signature, &scheme, ambiguous)]
}

fn ambiguity(
    source: &Source,
    span: Span,
    signature: &Signature,
    scheme: &Scheme,
    predicate: &Predicate,
) -> Diagnostic {
    let variables = listing(undetermined(scheme, predicate));
    let message = format!("the constraint `{}` is ambiguous", excerpt(source, span));
    Diagnostic::error(AMBIGUOUS_SIGNATURE, span, message)
        .with_label(format!("no use can tell what {variables} stands for"))
        .with_related(*signature.ty.span(), format!("this type does not depend on {variables}"))
        .with_note("leave out the constraint, or use its variable in the type")
}

/// The names of the variables of `predicate` that the scheme's type does not depend on.
pub(super) fn undetermined(scheme: &Scheme, predicate: &Predicate) -> Vec<String> {
    let mut settled = vec![false; scheme.arity()];
    let ty = scheme.ty().expand_synonyms().unwrap_or_else(|_| scheme.ty().clone());
    ty.for_each_bound(&mut |index| settled[index as usize] = true);
    let (mut naming, mut names) = (Naming::new(scheme.names()), Vec::new());
    for argument in predicate.arguments() {
        argument.for_each_bound(&mut |index| {
            if !std::mem::replace(&mut settled[index as usize], true) {
                names.push(naming.ty(&Type::Bound(index)));
            }
        });
    }
    names
}

/// The quantified variables of a predicate, once for each occurrence after synonyms are expanded.
pub(super) fn variables<'a>(types: impl IntoIterator<Item = &'a Type>) -> Vec<u32> {
    let mut variables = Vec::new();
    for ty in types {
        ty.expand_synonyms().as_ref().unwrap_or(ty).for_each_bound(&mut |index| variables.push(index));
    }
    variables
}
