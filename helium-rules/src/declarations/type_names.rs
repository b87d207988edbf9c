//! The module's data types, synonyms and classes: their names, their expansions and their kinds.

use helium_syntax::tree::TopDecl;
use helium_syntax::{Diagnostic, Name, Symbol};
use rustc_hash::FxHashMap;
use top_solver::{Class, TyCon};

use super::codes::{SYNONYM_CYCLE, TYPE_SIZE};
use super::state::State;
use crate::dependency::groups;
use crate::environment::{Definition, Methods, TypeEntry, Variables};
use crate::kinds;
use crate::wording::listing;

/// The most parameters that the solver allows a synonym.
const MOST_SYNONYM_PARAMETERS: usize = 255;

/// A declaration's name, and its position in the module.
pub(super) type Named = (Name, usize);

/// Returns the positions of the declarations, each after those that it mentions as far as that can be. A
/// second declaration of a name is left out.
pub(super) fn declare(state: &mut State) -> Vec<usize> {
    let declared = introduce(state);
    let decls = &state.module.decls;
    let is_synonym = |&(_, index): &Named| matches!(decls[index], TopDecl::Synonym { .. });
    let synonyms: Vec<Named> = declared.iter().copied().filter(is_synonym).collect();
    for (group, is_cyclic) in by_mention(state, &synonyms) {
        if is_cyclic {
            state.report_faults([synonym_cycle(&group)])
        } else {
            define_synonym(state, group[0].1)
        }
    }
    let mut order = Vec::with_capacity(declared.len());
    for (group, _) in by_mention(state, &declared) {
        let members: Vec<_> = group.iter().map(|&(name, index)| (name.symbol, &decls[index])).collect();
        let errors = kinds::group(&mut state.environment, state.source, &members);
        state.report_faults(errors);
        order.extend(group.iter().map(|&(_, index)| index));
    }
    order
}

fn introduce(state: &mut State) -> Vec<Named> {
    let own = &mut state.environment.own;
    let module: top_solver::Name = own.module().as_str().into();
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
        own.types.entry(name.symbol).or_insert_with(|| {
            declared.push((*name, index));
            TypeEntry {
                params: params.iter().map(|param| param.symbol).collect(),
                kind: kinds::star(),
                definition,
            }
        });
    }
    declared
}

fn by_mention(state: &State, declared: &[Named]) -> Vec<(Vec<Named>, bool)> {
    dependency_groups(declared, |index| state.environment.scope().type_uses(index).iter().copied())
}

/// Groups the declarations that depend on each other, and says of each group whether it is a cycle.
/// `uses` gives the names that the declaration at a position depends on.
pub(super) fn dependency_groups<I: Iterator<Item = Symbol>>(
    declared: &[Named],
    uses: impl Fn(usize) -> I,
) -> Vec<(Vec<Named>, bool)> {
    let numbers: FxHashMap<Symbol, usize> = declared.iter().map(|(name, _)| name.symbol).zip(0..).collect();
    let edges = declared.iter().enumerate().flat_map(|(user, &(_, index))| {
        uses(index).filter_map(|used| numbers.get(&used)).map(move |&used| (user, used))
    });
    let describe = |group: Vec<usize>| {
        let (name, index) = declared[group[0]];
        let is_cyclic = group.len() > 1 || uses(index).any(|used| used == name.symbol);
        (group.into_iter().map(|member| declared[member]).collect(), is_cyclic)
    };
    groups(declared.len(), edges).into_iter().map(describe).collect()
}

/// A synonym whose right-hand side is faulty gets no expansion, so that it fits every use.
fn define_synonym(state: &mut State, index: usize) {
    let TopDecl::Synonym { name, params, rhs, .. } = &state.module.decls[index] else { return };
    if params.len() > MOST_SYNONYM_PARAMETERS {
        let message = format!("a type synonym can have at most {MOST_SYNONYM_PARAMETERS} parameters");
        return state.report_faults([Diagnostic::error(TYPE_SIZE, name.span, message)]);
    }
    let mut variables = Variables::parameters(params);
    let body = state.environment.type_over(rhs, &mut variables);
    let own = &mut state.environment.own;
    let module = own.module().as_str();
    if let Some(entry) = own.types.get_mut(&name.symbol).filter(|_| variables.len() == params.len()) {
        entry.definition =
            Definition::Synonym(Some(TyCon::synonym(module, name.symbol.as_str(), params.len(), body)));
    }
}

fn synonym_cycle(group: &[Named]) -> Diagnostic {
    let first = group[0].0;
    let message = match group {
        [_] => format!("the type synonym `{first}` is defined in terms of itself"),
        _ => format!("the type synonyms {} are defined in terms of each other", names(group)),
    };
    with_cycle(Diagnostic::error(SYNONYM_CYCLE, first.span, message), group)
        .with_note("a synonym is only an abbreviation; a recursive type needs `data` or `newtype`")
}

/// The names of a group, for a message.
pub(super) fn names(group: &[Named]) -> String {
    listing(group.iter().map(|(name, _)| name))
}

/// Points at the first few of the other members of a cycle.
pub(super) fn with_cycle(error: Diagnostic, group: &[Named]) -> Diagnostic {
    let others = group.iter().skip(1).take(4);
    others.fold(error, |error, (name, _)| {
        error.with_related(name.span, format!("`{name}` is part of the cycle"))
    })
}
