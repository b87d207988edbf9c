//! The parts of the tree that are not nonterminals.

use crate::name::{ModuleName, Name};
use crate::span::Span;

/// A prefix minus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Minus {
    /// `-`
    Number,
    /// `-.`, in the `simple` dialect.
    Float,
}

/// The keyword of a data type's declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum DataKeyword {
    /// `data`
    Data,
    /// `newtype`; the parser sees to it that there is one constructor, with one lazy field.
    Newtype,
}

/// How a constructor is declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ConForm {
    /// `C a b`
    Prefix,
    /// `a :+ b`
    Infix,
    /// `C { x :: a }`
    Record,
}

/// Which way a foreign declaration goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ForeignDirection {
    /// `foreign import`, which defines the name.
    Import,
    /// `foreign export`, which uses it.
    Export,
}

/// A functional dependency, `a b -> c`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FunDep {
    /// The parameters that determine.
    pub from: Vec<Name>,
    /// The parameters that are determined.
    pub to: Vec<Name>,
}

/// The methods that a `MINIMAL` pragma asks of an instance.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Minimal {
    /// This method.
    Method(Name),
    /// `a, b`
    All(Vec<Minimal>),
    /// `a | b`
    Any(Vec<Minimal>),
}

/// What the pragma after `instance` allows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Overlap {
    /// `OVERLAPPING` or `OVERLAPS`: the instance overrides more general ones.
    pub overlapping: bool,
    /// `OVERLAPPABLE` or `OVERLAPS`: more specific instances override it.
    pub overlappable: bool,
}

/// An import declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import {
    /// The whole declaration.
    pub span: Span,
    /// The module that is imported.
    pub module: ModuleName,
    /// Whether its names must be qualified.
    pub qualified: bool,
    /// The name after `as`.
    pub alias: Option<ModuleName>,
    /// Absent when everything is imported.
    pub list: Option<ImportList>,
}

impl Import {
    /// `import M`, at `span`.
    pub fn new(span: Span, module: ModuleName) -> Self {
        Self { span, module, qualified: false, alias: None, list: None }
    }
}

/// The names that an import takes or leaves.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ImportList {
    /// Whether the items are left.
    pub hiding: bool,
    /// What stands in the parentheses.
    pub items: Vec<Item>,
}

/// An entry of an import or export list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Item {
    /// A variable, field or method.
    Value(Name),
    /// A type or class; after `hiding`, also a constructor.
    Type {
        /// Its name.
        name: Name,
        /// The constructors, fields or methods that come with it.
        members: Members,
    },
}

/// What follows a type or class in an import or export list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Members {
    /// `T`
    None,
    /// `T(..)`
    All,
    /// `T(A, b)`
    Listed(Vec<Name>),
}

/// An entry of an export list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Export {
    /// One entity.
    Item(Item),
    /// `module M`
    Module(ModuleName),
}
