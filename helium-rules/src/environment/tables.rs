//! What one module declares.

use std::sync::Arc;

use helium_syntax::{Minimal, Span, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{Class, ClassEnv, Instance, Scheme, TyCon, Type};

use super::data_type::{Constructor, DataType, Field};

/// Kinds are types over the constant `*`, so that one solver serves for both (thesis 5.4).
pub(crate) type Kind = Type;

/// The values, constructors, types, classes and instances that a module declares.
#[derive(Clone, Debug)]
pub struct Declarations {
    module: Symbol,
    pub(crate) is_library: bool,
    pub(crate) values: FxHashMap<Symbol, Scheme>,
    pub(crate) constructors: FxHashMap<Symbol, Constructor>,
    pub(crate) fields: FxHashMap<Symbol, Field>,
    /// Types and classes share a namespace.
    pub(crate) types: FxHashMap<Symbol, TypeEntry>,
    /// Each instance's tag is its position here.
    pub(crate) instances: Vec<(Instance, Span)>,
    /// With the classes and instances of everything that the module imports.
    pub(crate) classes: ClassEnv,
}

/// A data type, a synonym or a class.
#[derive(Clone, Debug)]
pub(crate) struct TypeEntry {
    /// Among the top-level declarations of its module.
    pub(crate) position: usize,
    pub(crate) params: Vec<Symbol>,
    /// A class has the kind of a data type with the same parameters.
    pub(crate) kind: Kind,
    /// Whether the declaration has a scope error, so that a parameter may have been forgotten.
    pub(crate) is_doubtful: bool,
    pub(crate) definition: Definition,
}

#[derive(Clone, Debug)]
pub(crate) enum Definition {
    /// The constructors are absent until the declaration has been read.
    Data(TyCon, Option<Arc<DataType>>),
    /// Absent if the synonym is faulty.
    Synonym(Option<(TyCon, Weight)>),
    Class(Class, Methods),
}

/// The size of a synonym's expansion, with a node for each synonym that is expanded on the way.
#[derive(Clone, Debug)]
pub(crate) struct Weight {
    /// The nodes that do not come from an argument.
    pub(crate) nodes: u64,
    /// How often each argument occurs.
    pub(crate) copies: Vec<u64>,
}

/// The methods of a class.
#[derive(Clone, Debug, Default)]
pub(crate) struct Methods {
    /// The first variables of each scheme are the class's, and its first predicate is the class.
    pub(crate) schemes: FxHashMap<Symbol, Scheme>,
    /// Those with a default definition. The library's classes do not show theirs.
    pub(crate) defaults: FxHashSet<Symbol>,
    /// What an instance must define.
    pub(crate) minimal: Option<Minimal>,
}

impl Declarations {
    pub(crate) fn new(module: Symbol, classes: ClassEnv) -> Self {
        Declarations {
            module,
            is_library: false,
            values: FxHashMap::default(),
            constructors: FxHashMap::default(),
            fields: FxHashMap::default(),
            types: FxHashMap::default(),
            instances: Vec::new(),
            classes,
        }
    }

    /// The module, as its entities name it.
    pub fn module(&self) -> Symbol {
        self.module
    }

    /// The type of a variable, selector or method.
    pub fn value(&self, name: Symbol) -> Option<&Scheme> {
        self.values.get(&name)
    }

    /// The constructor with this name.
    pub fn constructor(&self, name: Symbol) -> Option<Constructor> {
        self.constructors.get(&name).cloned()
    }

    /// The field with this label.
    pub fn field(&self, label: Symbol) -> Option<Field> {
        self.fields.get(&label).cloned()
    }
}

impl TypeEntry {
    /// The constructor, for a data type or a sound synonym.
    pub(crate) fn constructor(&self) -> Option<&TyCon> {
        match &self.definition {
            Definition::Data(con, _) => Some(con),
            Definition::Synonym(sound) => sound.as_ref().map(|(con, _)| con),
            Definition::Class(..) => None,
        }
    }

    pub(crate) fn class(&self) -> Option<&Class> {
        match &self.definition {
            Definition::Class(class, _) => Some(class),
            _ => None,
        }
    }

    pub(crate) fn methods(&self) -> Option<&Methods> {
        match &self.definition {
            Definition::Class(_, methods) => Some(methods),
            _ => None,
        }
    }
}
