//! Type synonyms (Report 4.2.2).

use helium_syntax::Diagnostic;
use helium_syntax::tree::TopDecl;
use top_solver::{TyCon, Type};

use super::codes::{SYNONYM_CYCLE, TYPE_SIZE};
use super::order::{Named, by_mention, names, with_cycle};
use super::state::State;
use crate::environment::{Definition, Environment, Variables, Weight};

/// The most parameters that the solver allows a synonym.
const MOST_PARAMETERS: usize = 255;

/// The most nodes that a synonym may expand to. Synonyms that double at each line soon pass any bound,
/// and this one leaves room within the solver's.
const MOST_NODES: u64 = 250_000;

/// Gives the synonyms among `declared` their expansions. A faulty one gets none, so that it fits every use.
pub(super) fn define(state: &mut State, declared: &[Named]) {
    let is_synonym = |&(_, index): &Named| matches!(state.module.decls[index], TopDecl::Synonym { .. });
    let synonyms: Vec<Named> = declared.iter().copied().filter(is_synonym).collect();
    for (group, is_cyclic) in by_mention(state.environment.scope(), &synonyms) {
        let error = if is_cyclic { Some(cycle(&group)) } else { define_one(state, group[0].1) };
        state.report_faults(error);
    }
}

fn define_one(state: &mut State, index: usize) -> Option<Diagnostic> {
    let TopDecl::Synonym { name, params, rhs, .. } = &state.module.decls[index] else { return None };
    if params.len() > MOST_PARAMETERS {
        let message = format!("a type synonym can have at most {MOST_PARAMETERS} parameters");
        return Some(Diagnostic::error(TYPE_SIZE, name.span, message));
    }
    let mut variables = Variables::parameters(params);
    let body = state.environment.type_over(rhs, &mut variables);
    if variables.len() > params.len() {
        return None;
    }
    let weight = weigh(&state.environment, &body, params.len());
    if weight.copies.iter().fold(weight.nodes, |sum, &copies| sum.saturating_add(copies)) > MOST_NODES {
        let message = format!("the type synonym `{name}` stands for a type of over {MOST_NODES} parts");
        return Some(Diagnostic::error(TYPE_SIZE, name.span, message));
    }
    let own = &mut state.environment.own;
    let synonym = TyCon::synonym(own.module().as_str(), name.symbol.as_str(), params.len(), body);
    own.types.get_mut(&name.symbol)?.definition = Definition::Synonym(Some((synonym, weight)));
    None
}

/// Measures the expansion of a synonym's body without making it.
fn weigh(environment: &Environment, body: &Type, arity: usize) -> Weight {
    let mut weight = Weight { nodes: 0, copies: vec![0; arity] };
    let mut pending = vec![(body, 1u64)];
    while let Some((ty, times)) = pending.pop() {
        let (head, arguments) = ty.spine();
        let inner = match head {
            Type::Con(con) if con.synonym_arity().is_some() => match environment.definition(con) {
                Some(Definition::Synonym(Some((_, inner)))) => Some(inner),
                _ => None,
            },
            _ => None,
        };
        let count = if let Type::Bound(index) = head {
            &mut weight.copies[*index as usize]
        } else {
            &mut weight.nodes
        };
        *count = count.saturating_add(times.saturating_mul(inner.map_or(1, |inner| inner.nodes + 1)));
        let copies =
            inner.into_iter().flat_map(|inner| inner.copies.iter().copied()).chain(std::iter::repeat(1));
        pending.extend(arguments.into_iter().zip(copies.map(|copies| times.saturating_mul(copies))));
    }
    weight
}

fn cycle(group: &[Named]) -> Diagnostic {
    let first = group[0].0;
    let message = match group {
        [_] => format!("the type synonym `{first}` is defined in terms of itself"),
        _ => format!("the type synonyms {} are defined in terms of each other", names(group)),
    };
    with_cycle(Diagnostic::error(SYNONYM_CYCLE, first.span, message), group)
        .with_note("a synonym is only an abbreviation; a recursive type needs `data` or `newtype`")
}
