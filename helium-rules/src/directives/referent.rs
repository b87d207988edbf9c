//! What the names in a directive refer to.

use helium_syntax::{Name, Symbol};

use crate::entity::Entity;
use crate::scope::Scope;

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
