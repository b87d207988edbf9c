//! Unused and shadowed names, from what the scope rules have noted.

use helium_syntax::tree::{Module, TopDecl};
use helium_syntax::{Code, Diagnostic, Name};
use rustc_hash::FxHashSet;

use crate::entity::Namespace;
use crate::scope::definition::Sort;
use crate::scope::{Remark, Role, Scope, Shadowed, enclosing};

const UNUSED_VARIABLE: Code = Code::new("scope.unused-variable");
const UNUSED_DEFINITION: Code = Code::new("scope.unused-definition");
const SHADOWED: Code = Code::new("scope.shadowed");

/// A leading underscore says that the programmer knows.
fn is_exempt(name: &Name) -> bool {
    name.symbol.as_str().starts_with('_')
}

fn unused_definition(name: &Name) -> Diagnostic {
    Diagnostic::warning(UNUSED_DEFINITION, name.span, format!("`{name}` is defined but never used"))
}

pub(super) fn locals(scope: &Scope) -> impl Iterator<Item = Diagnostic> {
    scope.remarks.iter().filter_map(|remark| match *remark {
        Remark::Unused(binder) if is_exempt(&binder.name) => None,
        Remark::Unused(binder) if matches!(binder.role, Role::Argument | Role::Component) => {
            let name = binder.name;
            let warning = Diagnostic::warning(
                UNUSED_VARIABLE,
                name.span,
                format!("the variable `{name}` is never used"),
            );
            Some(if name.is_operator() {
                warning
            } else {
                warning.with_note(format!("if that is meant, call it `_{name}`"))
            })
        }
        Remark::Unused(binder) => Some(unused_definition(&binder.name)),
        Remark::Shadows(name, _) if is_exempt(&name) => None,
        Remark::Shadows(name, Shadowed::Here(outer)) => Some(
            Diagnostic::warning(SHADOWED, name.span, format!("this `{name}` hides another of the same name"))
                .with_related(outer, "the other is here"),
        ),
        Remark::Shadows(name, Shadowed::ImportedFrom(module)) => Some(Diagnostic::warning(
            SHADOWED,
            name.span,
            format!("this `{name}` hides the one from `{module}`"),
        )),
    })
}

/// The top-level variables that no export, class or instance leads to.
pub(super) fn unused_definitions(module: &Module, scope: &Scope) -> Vec<Diagnostic> {
    if module.exports.is_none() {
        return Vec::new();
    }
    let own = &scope.globals.own;
    let exported =
        scope.exports().entities(Namespace::Value).filter(|entity| entity.module == scope.module());
    let roots = module.decls.iter().enumerate().filter(|(_, decl)| !matches!(decl, TopDecl::Value { .. }));
    let mut pending: Vec<_> = exported.map(|entity| entity.name).collect();
    pending.extend(roots.flat_map(|(index, _)| scope.uses(index)));
    let (mut used, mut entered) = (FxHashSet::default(), FxHashSet::default());
    while let Some(name) = pending.pop() {
        if used.insert(name)
            && let Some(index) =
                own.get(Namespace::Value, name).and_then(|found| enclosing(module, found.span))
            && entered.insert(index)
        {
            pending.extend(scope.uses(index));
        }
    }
    let variables =
        own.of(Namespace::Value).filter(|found| matches!(found.sort, Sort::Variable | Sort::Foreign));
    let unused =
        variables.map(|found| found.name()).filter(|name| !used.contains(&name.symbol) && !is_exempt(name));
    unused.map(|name| unused_definition(&name)).collect()
}
