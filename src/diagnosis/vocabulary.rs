//! The top-level names that a repair may use.

use helium_rules::environment::Environment;
use helium_syntax::Symbol;
use top_solver::Scheme;

/// A variable or constructor that can be written without a qualifier.
pub(crate) struct Word {
    pub name: Symbol,
    pub scheme: Scheme,
    /// The number of its parameters.
    pub arity: usize,
    pub is_library: bool,
}

/// The program's own names first, and each sort in alphabetical order.
pub(super) fn vocabulary(environment: &Environment) -> Vec<Word> {
    let word = |entity| {
        let constructor =
            || environment.constructor_of(entity).map(|constructor| constructor.scheme().clone());
        let scheme = environment.value(entity).cloned().or_else(constructor)?;
        let arity = scheme.ty().function_parts().0.len();
        Some(Word { name: entity.name, scheme, arity, is_library: environment.is_library(entity.module) })
    };
    let mut words: Vec<_> = environment.scope().visible_values().filter_map(word).collect();
    words.sort_by_key(|word| (word.is_library, word.name));
    words.dedup_by_key(|word| word.name);
    words
}
