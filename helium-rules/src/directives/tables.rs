//! The directives of one module, checked.

use std::sync::Arc;

use helium_syntax::{Name, Source, Symbol};

use super::classes::ClassDirective;
use super::repair::Repair;
use super::rule::Rule;
use crate::entity::Entity;
use crate::scope::Scope;

/// What one `.type` file says, less the directives that have a fault.
#[derive(Debug)]
pub struct Directives {
    pub source: Arc<Source>,
    pub is_library: bool,
    pub(super) rules: Vec<Rule>,
    pub(super) siblings: Vec<Vec<Referent>>,
    pub(super) repairs: Vec<Repair>,
    pub classes: Vec<ClassDirective>,
}

/// What a name in an expression refers to, however it is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Referent {
    Entity(Entity),
    /// A constructor that is built into the syntax, such as `:`.
    Special(Symbol),
}

impl Referent {
    /// What `name` refers to where no local variable hides it.
    pub fn of(name: &Name, scope: &Scope) -> Option<Self> {
        match name.special() {
            Some(_) => Some(Referent::Special(name.symbol)),
            None => scope.value(name).map(Referent::Entity),
        }
    }

    /// A way to write it in `scope`: plain, or else with one of the `qualifiers`.
    pub fn spelling(self, scope: &Scope, qualifiers: &[Symbol]) -> Option<Name> {
        let (Referent::Entity(Entity { name: symbol, .. }) | Referent::Special(symbol)) = self;
        let qualifiers = [None].into_iter().chain(qualifiers.iter().copied().map(Some));
        let mut names = qualifiers.map(|qualifier| Name { span: Default::default(), qualifier, symbol });
        names.find(|name| Referent::of(name, scope) == Some(self))
    }
}

impl Directives {
    pub fn has_repairs(&self) -> bool {
        !self.repairs.is_empty()
    }

    /// The functions that are declared siblings of `function`.
    pub fn siblings(&self, function: Referent) -> impl Iterator<Item = Referent> {
        let families = self.siblings.iter().filter(move |family| family.contains(&function));
        families.flatten().copied().filter(move |&sibling| sibling != function)
    }
}
