//! From the declarations of types, classes and instances to an [`Environment`], with the checks that
//! Haskell 2010 makes on them.

mod advice;
mod annotations;
mod classes;
mod codes;
mod contexts;
mod data_types;
mod defaults;
mod derivable;
mod deriving;
mod foreign;
mod instance_form;
mod instances;
mod minimal;
mod order;
mod simple;
mod state;
mod synonyms;
mod tuples;
mod type_names;

use std::sync::Arc;

use helium_syntax::tree::{Decl, Module, TopDecl};
use helium_syntax::{Diagnostic, Dialect, Extensions, ForeignDirection, Source};

pub use crate::environment::Declarations;
use crate::environment::{Environment, TypeVariables};
use crate::scope::Scope;
pub use advice::derive_hint;
use state::State;

/// Reads the declarations of a module. `imported` has all that it imports, directly or not.
///
/// A `trusted` module belongs to the library: it is not checked, and its signatures need no bindings.
pub fn analyse(
    module: &Module,
    source: &Source,
    scope: Arc<Scope>,
    imported: &[Arc<Declarations>],
    dialect: Dialect,
    extensions: Extensions,
    trusted: bool,
) -> (Environment, Vec<Diagnostic>) {
    let mut state =
        State::new(module, source, Environment::new(scope, imported, dialect, extensions), trusted);
    let declared = type_names::declare(&mut state);
    classes::declare(&mut state, &declared);
    let derivations: Vec<_> =
        declared.iter().flat_map(|&index| data_types::declare(&mut state, index)).collect();
    if !trusted {
        state.report_faults(annotations::check(module, &state.environment, source));
    }
    let written = instances::declare(&mut state);
    tuples::declare(&mut state);
    deriving::declare(&mut state, derivations);
    declare_values(&mut state);
    defaults::declare(&mut state);
    if !trusted {
        instances::check(&mut state, &written);
        foreign::check(&mut state);
        simple::check(&mut state);
    }
    state.finish()
}

/// Records the values that have a type but no binding.
fn declare_values(state: &mut State) {
    let unscoped = TypeVariables::default();
    for decl in &state.module.decls {
        let (names, signature) = match decl {
            TopDecl::Foreign { direction: ForeignDirection::Import, name, ty, .. } => {
                (std::slice::from_ref(name), ty)
            }
            TopDecl::Value { decl, .. } if state.trusted => match &**decl {
                Decl::Signature { names, ty, .. } => (&names[..], ty),
                _ => continue,
            },
            _ => continue,
        };
        let scheme = state.environment.scheme(signature, &unscoped);
        names.iter().for_each(|name| state.declare_value(name.symbol, scheme.clone()));
    }
}
