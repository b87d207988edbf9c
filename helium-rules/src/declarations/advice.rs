//! Hints that add a class to a context or to a `deriving` clause.

use helium_syntax::tree::{Assertion, Module, TopDecl};
use helium_syntax::{Edit, Hint, HintKind, Source, Span, Symbol};
use top_solver::{Predicate, Type};

use super::derivable::Derivable;
use crate::environment::Environment;

/// Adds `items` after the `last` of a list that has no parentheses if it has one element. The list ends
/// before `end`.
fn append(source: &Source, last: Span, end: Span, items: &str) -> Edit {
    if source.slice(last.after().to(end)).trim_start().starts_with(')') {
        Edit::replace(last.after(), format!(", {items}"))
    } else {
        Edit::replace(last, format!("({}, {items})", source.slice(last)))
    }
}

/// The hint to add a predicate to the context of an instance.
pub(super) fn widen(source: &Source, context: &[Assertion], head: &Assertion, predicate: &str) -> Hint {
    let edit = match context.last() {
        None => Edit::replace(head.span.before(), format!("{predicate} => ")),
        Some(last) => append(source, last.span, head.span.before(), predicate),
    };
    Hint::new(HintKind::Insert, format!("add `{predicate}` to the context")).with_edit(edit)
}

/// The hint to derive a `missing` instance, if it is of a derivable class for one of the module's own types.
pub fn derive_hint(
    module: &Module,
    source: &Source,
    environment: &Environment,
    missing: &Predicate,
) -> Option<Hint> {
    let (class, classes) = (&missing.class, environment.classes());
    let con = missing.arguments().first().and_then(Type::head_constructor)?;
    let is_own = environment.own.module() == con.qualifier();
    let entry = environment.own.types.get(&Symbol::new(&con.name())).filter(|_| is_own)?;
    let TopDecl::Data { span, name, constructors, deriving, .. } = module.decls.get(entry.position)? else {
        return None;
    };
    let is_derived = |class: &str| deriving.iter().any(|name| name.symbol == class);
    if Derivable::of(classes, class)?.obstacle(constructors).is_some() || is_derived(class.name()) {
        return None;
    }
    let superclasses = classes.by_superclass(missing).into_iter().skip(1).filter(|superclass| {
        !is_derived(superclass.class.name()) && matches!(classes.by_instance(superclass), Ok(None))
    });
    let mut names: Vec<String> = superclasses.map(|superclass| superclass.class.to_string()).collect();
    names.reverse();
    names.push(class.to_string());
    let list = names.join(", ");
    let edit = match deriving.last() {
        Some(last) => append(source, last.span, span.after(), &list),
        None => {
            // There may be a `deriving ()`.
            let rest = constructors.last()?.span.after().to(span.after());
            Edit::replace(
                rest,
                if names.len() == 1 { format!(" deriving {list}") } else { format!(" deriving ({list})") },
            )
        }
    };
    Some(Hint::new(HintKind::Insert, format!("derive `{list}` for `{name}`")).with_edit(edit))
}
