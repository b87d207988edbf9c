//! Original names, which identify a top-level definition however it was imported.

use helium_syntax::Symbol;
use std::fmt;

/// A top-level value, constructor, type or class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Entity {
    /// The module that defines it. No two modules of one program share this symbol.
    pub module: Symbol,
    /// Its unqualified name.
    pub name: Symbol,
}

impl Entity {
    /// The entity that `module` defines as `name`.
    pub fn new(module: Symbol, name: Symbol) -> Self {
        Entity { module, name }
    }

    /// The name of its module as the programmer writes it, without the primes that tell namesakes apart.
    pub fn module_name(&self) -> &'static str {
        self.module.as_str().trim_end_matches('\'')
    }
}

impl fmt::Display for Entity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.name.fmt(f)
    }
}

/// Names in different namespaces never clash (Report 1.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Namespace {
    /// Variables, constructors, fields and methods.
    Value,
    /// Types and classes.
    Type,
}
