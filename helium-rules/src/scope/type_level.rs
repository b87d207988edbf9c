//! Checks on the parameters of types and classes, and on the bodies of classes and instances.

use helium_syntax::{Diagnostic, FunDep, Hint, Minimal, Name, Symbol};
use rustc_hash::FxHashSet;

use super::binder::{Binders, Role};
use super::codes::{METHOD, UNDEFINED};
use super::definition::Sort;
use super::findings::Findings;
use super::globals::Globals;
use super::groups::{check_class, check_group, distinct, not_a_method};
use super::locals::Locals;
use super::spelling::{MOST_ADVISED, did_you_mean};
use crate::entity::{Entity, Namespace};
use crate::sequence::Sequence;

/// Occurrences of type variables, in source order.
pub(super) type Variables = Sequence<Name>;

/// What binds the type variables of a type that is not implicitly quantified.
#[derive(Clone, Copy)]
pub(super) enum Head<'a> {
    /// A type of this name, with its parameters.
    Declaration(&'a Name, &'a [Name]),
    Forall(&'a [Name], &'a Locals),
    /// Parameters that cannot be added to: a class's, or none at all.
    Fixed(&'a [Name]),
}

impl Findings {
    /// Checks that `head` binds distinct variables, and all those that are `used`.
    pub(super) fn bound_by(mut self, head: Head<'_>, used: Variables, globals: &Globals) -> Self {
        let (params, locals) = match head {
            Head::Declaration(_, params) | Head::Fixed(params) => (params, None),
            Head::Forall(params, locals) => (params, Some(locals)),
        };
        let mut known: FxHashSet<Symbol> = params.iter().map(|param| param.symbol).collect();
        let free =
            used.iter().filter(|name| !locals.is_some_and(|locals| locals.has_type_variable(name.symbol)));
        for name in free.filter(|name| known.insert(name.symbol)) {
            let advised = self.0.diagnostics.len() < MOST_ADVISED;
            let error = not_in_scope(name);
            self.0
                .diagnostics
                .push(error.with_hints(advised.then(|| advise(name, head, params, globals)).flatten()));
        }
        self.report(distinct(params, "type variable", "bound"))
    }

    /// Checks the declarations and the `MINIMAL` pragma in the class `name`.
    pub(super) fn class_body(
        self,
        name: &Name,
        body: &Binders,
        minimal: Option<&Minimal>,
        globals: &Globals,
    ) -> Self {
        let mut required = Vec::new();
        let mut pending = Vec::from_iter(minimal);
        while let Some(formula) = pending.pop() {
            match formula {
                Minimal::Method(method) => required.push(method),
                Minimal::All(parts) | Minimal::Any(parts) => pending.extend(parts),
            }
        }
        self.report(check_class(name, body, required, &globals.source))
    }

    /// Checks that an instance defines only methods of `class` that are in scope, each once.
    pub(super) fn instance_body(mut self, class: &Name, body: &Binders, globals: &Globals) -> Self {
        self = self.report(check_group(body, |_| false, &globals.source));
        let Some(found) = globals.resolve(Namespace::Type, class) else { return self };
        let Sort::Class(methods) = &found.sort else { return self };
        let mut seen = FxHashSet::default();
        for name in body.iter().filter(|binder| binder.defines()).map(|binder| &binder.name) {
            let method = globals.member(Entity::new(found.entity.module, name.symbol));
            if method.is_some_and(|method| method.parent() == Some(found.entity)) || !seen.insert(name.symbol)
            {
                continue;
            }
            self.0.diagnostics.push(if methods.contains(&name.symbol) {
                let message = format!("the method `{name}` of the class `{class}` is not in scope");
                Diagnostic::error(METHOD, name.span, message)
                    .with_note("an instance can define only the methods that are imported")
            } else {
                let in_scope =
                    found.members().take(MOST_ADVISED).filter(|&method| globals.member(method).is_some());
                not_a_method(
                    name,
                    class,
                    &Vec::from_iter(in_scope.map(|method| method.name)),
                    &globals.source,
                )
            });
        }
        self
    }
}

/// Checks that the signatures in the left-hand side of a pattern binding bring in no new type variable.
pub(super) fn check_pattern_binding(binders: &Binders, locals: &Locals) -> Option<Diagnostic> {
    let variables = binders.iter().filter(|binder| binder.role == Role::TypeVariable);
    let name = variables.map(|binder| binder.name).find(|name| !locals.has_type_variable(name.symbol))?;
    Some(not_in_scope(&name).with_note("a signature in a pattern binding cannot introduce one"))
}

fn not_in_scope(name: &Name) -> Diagnostic {
    Diagnostic::error(UNDEFINED, name.span, format!("the type variable `{name}` is not in scope"))
}

/// The variables that functional dependencies mention.
pub(super) fn dependent(fundeps: &[FunDep]) -> Variables {
    fundeps.iter().flat_map(|fundep| fundep.from.iter().chain(&fundep.to)).copied().collect()
}

fn advise(name: &Name, head: Head<'_>, params: &[Name], globals: &Globals) -> Option<Hint> {
    // A type's name in lower case is likelier than a forgotten parameter.
    let types = globals.visible(None).filter(|found| matches!(found.sort, Sort::Type(_)));
    let same_letters = types
        .map(|found| found.entity.name)
        .filter(|ty| ty.as_str().eq_ignore_ascii_case(name.symbol.as_str()));
    let candidates = same_letters.chain(params.iter().map(|param| param.symbol));
    did_you_mean(name, candidates, &globals.source).or_else(|| {
        let (last, message) = match head {
            Head::Declaration(owner, _) => {
                (params.last().unwrap_or(owner), format!("make `{name}` a parameter of `{owner}`"))
            }
            Head::Forall(..) => (params.last()?, format!("add `{name}` to the `forall`")),
            Head::Fixed(_) => return None,
        };
        Some(Hint::insert(last.span.after(), format!(" {name}"), message))
    })
}
