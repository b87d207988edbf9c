//! What a top-level declaration is told about the binding group that it belongs to.

use std::mem;
use std::rc::Rc;

use helium_syntax::Symbol;
use rustc_hash::FxHashMap;

use super::assumptions::Key;
use super::bga::Triple;
use super::mono::Mono;
use super::signatures::Declared;
use crate::environment::Environment;

/// The inherited attribute of a top-level declaration.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    /// Its position among the top-level declarations.
    pub(super) index: usize,
    /// The names that its group binds, with their signatures.
    pub(super) group: Rc<FxHashMap<Symbol, Option<Declared>>>,
}

impl Place {
    /// The declaration's triple, with `M.f` written `f` where the group binds it, and M′ for the declaration.
    pub(super) fn enter(&self, environment: &Environment, mut triple: Triple) -> (Triple, Mono) {
        let scope = environment.scope();
        let mut assumptions = mem::take(&mut triple.aset).into_vec();
        let mut recursive = Vec::new();
        for (key, beta) in &mut assumptions {
            let Some(declared) = self.group.get(&key.symbol) else { continue };
            if key.qualifier.is_none() || scope.value(&key.name()) == Some(scope.own(key.symbol)) {
                *key = Key::unqualified(key.symbol);
                recursive.extend(declared.is_none().then_some(*beta));
            }
        }
        triple.aset = assumptions.into();
        let declared = triple.env.variables.iter().find_map(|(name, _)| self.group.get(name)?.as_ref());
        let mono = Mono::default().binding(recursive, declared.map_or(&[], |declared| &declared.forall));
        (triple, mono)
    }
}
