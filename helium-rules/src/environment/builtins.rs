//! The types and classes that the syntax refers to.

use helium_syntax::Symbol;
use top_solver::{Class, TyCon, Type};

use super::tables::{Declarations, TypeEntry};

/// The module that defines them, whether or not their names are in scope.
pub(crate) const PRELUDE: &str = "Prelude";

/// The types and classes of literals, conditions, enumerations and `do`. A class is absent in a
/// dialect that lacks it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Builtins {
    /// `Int`
    pub int: Type,
    /// `Integer`, or what it is a synonym for.
    pub integer: Type,
    /// `Float`
    pub float: Type,
    /// `Double`, or what it is a synonym for.
    pub double: Type,
    /// `Char`
    pub char: Type,
    /// `Bool`
    pub bool: Type,
    /// The synonym `String`.
    pub string: Type,
    /// `IO`, without its argument.
    pub io: Type,
    /// `Eq`
    pub eq: Option<Class>,
    /// `Num`
    pub num: Option<Class>,
    /// `Fractional`
    pub fractional: Option<Class>,
    /// `Enum`
    pub enumeration: Option<Class>,
    /// `Monad`
    pub monad: Option<Class>,
    /// `MonadFail`
    pub monad_fail: Option<Class>,
}

impl Builtins {
    pub(super) fn new(prelude: Option<&Declarations>) -> Self {
        let entry = |name: &str| prelude?.types.get(&Symbol::new(name));
        let declared = |name| entry(name).and_then(TypeEntry::constructor).cloned().map(Type::Con);
        let ty =
            |name| declared(name).map_or_else(|| TyCon::new(PRELUDE, name).into(), |ty| ty.expand_head());
        let class = |name| entry(name).and_then(TypeEntry::class).cloned();
        Builtins {
            int: ty("Int"),
            integer: ty("Integer"),
            float: ty("Float"),
            double: ty("Double"),
            char: ty("Char"),
            bool: ty("Bool"),
            string: declared("String").unwrap_or_else(|| Type::list(ty("Char"))),
            io: ty("IO"),
            eq: class("Eq"),
            num: class("Num"),
            fractional: class("Fractional"),
            enumeration: class("Enum"),
            monad: class("Monad"),
            monad_fail: class("MonadFail"),
        }
    }
}
