//! The module's data types, synonyms and classes: their names and their kinds.

use helium_syntax::tree::TopDecl;
use top_solver::{Class, TyCon};

use super::order::{Named, by_mention};
use super::state::State;
use super::synonyms;
use crate::environment::{Definition, Methods, TypeEntry};
use crate::kinds;

/// Returns the positions of the declarations, each after those that it mentions as far as that can be. A
/// second declaration of a name is left out.
pub(super) fn declare(state: &mut State) -> Vec<usize> {
    let declared = introduce(state);
    let decls = &state.module.decls;
    synonyms::define(state, &declared);
    let mut order = Vec::with_capacity(declared.len());
    for (group, _) in by_mention(state.environment.scope(), &declared) {
        let members: Vec<_> = group.iter().map(|&(name, index)| (name.symbol, &decls[index])).collect();
        let errors = kinds::group(&mut state.environment, state.source, &members);
        state.report_faults(errors);
        order.extend(group.iter().map(|&(_, index)| index));
    }
    order
}

fn introduce(state: &mut State) -> Vec<Named> {
    let module: top_solver::Name = state.environment.own.module().as_str().into();
    let mut declared = Vec::new();
    for (index, decl) in state.module.decls.iter().enumerate() {
        let (name, params, definition) = match decl {
            TopDecl::Data { name, params, .. } => {
                (name, params, Definition::Data(TyCon::new(module.clone(), name.symbol.as_str()), None))
            }
            TopDecl::Synonym { name, params, .. } => (name, params, Definition::Synonym(None)),
            TopDecl::Class { name, params, .. } => (
                name,
                params,
                Definition::Class(Class::new(module.clone(), name.symbol.as_str()), Methods::default()),
            ),
            _ => continue,
        };
        let is_doubtful = matches!(decl, TopDecl::Data { .. }) && state.environment.scope().is_faulty(index);
        state.environment.own.types.entry(name.symbol).or_insert_with(|| {
            declared.push((*name, index));
            TypeEntry {
                position: index,
                params: params.iter().map(|param| param.symbol).collect(),
                kind: kinds::star(),
                is_doubtful,
                definition,
            }
        });
    }
    declared
}
