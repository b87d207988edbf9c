//! What is known of a top-level name before any type is.

use std::sync::Arc;

use helium_syntax::{ConForm, Fixity, Name, Span, Symbol};
use rustc_hash::FxHashMap;

use crate::entity::{Entity, Namespace};

/// A top-level definition.
#[derive(Clone, Debug)]
pub(crate) struct Definition {
    pub entity: Entity,
    /// The defining occurrence, in the text of the entity's module.
    pub span: Span,
    pub fixity: Option<Fixity>,
    pub sort: Sort,
}

/// What sort of thing a name stands for.
#[derive(Clone, Debug)]
pub(crate) enum Sort {
    Variable,
    Foreign,
    /// The constructor at this position of its type.
    Constructor(Arc<Family>, usize),
    Field(Arc<Family>),
    /// A method of the class of this name, in the same module.
    Method(Symbol),
    /// A data type with its constructors and fields, or a synonym.
    Type(Arc<[Symbol]>),
    /// A class with its methods.
    Class(Arc<[Symbol]>),
}

/// The constructors of a data type.
#[derive(Debug)]
pub(crate) struct Family {
    pub name: Symbol,
    pub constructors: Vec<Shape>,
}

/// A constructor without its type.
#[derive(Clone, Debug)]
pub(crate) struct Shape {
    pub name: Name,
    pub form: ConForm,
    pub fields: Vec<FieldShape>,
}

/// One argument of a constructor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FieldShape {
    pub label: Option<Name>,
    pub strict: bool,
}

impl FieldShape {
    /// The arguments that `a, b :: T` or a bare `T` declares.
    pub fn declared(labels: &[Name], strict: bool) -> impl Iterator<Item = FieldShape> {
        let unlabelled = labels.is_empty().then_some(None);
        labels.iter().copied().map(Some).chain(unlabelled).map(move |label| FieldShape { label, strict })
    }
}

impl Shape {
    pub fn labels(&self) -> impl Iterator<Item = Name> {
        self.fields.iter().filter_map(|field| field.label)
    }
}

impl Definition {
    pub fn new(module: Symbol, name: Name, sort: Sort) -> Self {
        Self { entity: Entity::new(module, name.symbol), span: name.span, fixity: None, sort }
    }

    pub fn name(&self) -> Name {
        Name::new(self.span, self.entity.name)
    }

    pub fn namespace(&self) -> Namespace {
        match self.sort {
            Sort::Type(_) | Sort::Class(_) => Namespace::Type,
            _ => Namespace::Value,
        }
    }

    /// What `T(..)` stands for.
    pub fn members(&self) -> impl Iterator<Item = Entity> {
        let members: &[Symbol] = match &self.sort {
            Sort::Type(members) | Sort::Class(members) => members,
            _ => &[],
        };
        members.iter().map(|&member| Entity::new(self.entity.module, member))
    }

    /// The type or class of which this is a member.
    pub fn parent(&self) -> Option<Entity> {
        let name = match &self.sort {
            Sort::Constructor(family, _) | Sort::Field(family) => family.name,
            Sort::Method(class) => *class,
            _ => return None,
        };
        Some(Entity::new(self.entity.module, name))
    }

    pub fn shape(&self) -> Option<&Shape> {
        match &self.sort {
            Sort::Constructor(family, index) => Some(&family.constructors[*index]),
            _ => None,
        }
    }

    /// What a message calls it.
    pub fn noun(&self) -> &'static str {
        match self.sort {
            Sort::Variable | Sort::Foreign => "variable",
            Sort::Constructor(..) => "constructor",
            Sort::Field(_) => "field",
            Sort::Method(_) => "method",
            Sort::Type(_) => "type",
            Sort::Class(_) => "class",
        }
    }

    /// What a message calls its members.
    pub fn member_noun(&self) -> &'static str {
        if matches!(self.sort, Sort::Class(_)) { "method" } else { "constructor or field" }
    }
}

/// Definitions by their unqualified names.
#[derive(Clone, Debug, Default)]
pub(crate) struct Table([FxHashMap<Symbol, Arc<Definition>>; 2]);

impl Table {
    #[inline]
    pub fn get(&self, namespace: Namespace, name: Symbol) -> Option<&Arc<Definition>> {
        self.0[namespace as usize].get(&name)
    }

    /// The value `entity`, and not another of its name.
    pub fn member(&self, entity: Entity) -> Option<&Arc<Definition>> {
        self.get(Namespace::Value, entity.name).filter(|found| found.entity == entity)
    }

    /// Adds a definition unless its name is taken, and returns the one that has the name.
    pub fn add(&mut self, definition: Arc<Definition>) -> &Arc<Definition> {
        self.0[definition.namespace() as usize].entry(definition.entity.name).or_insert(definition)
    }

    pub fn set_fixity(&mut self, name: Symbol, fixity: Fixity) {
        if let Some(definition) = self.0[Namespace::Value as usize].get_mut(&name) {
            Arc::make_mut(definition).fixity.get_or_insert(fixity);
        }
    }

    pub fn of(&self, namespace: Namespace) -> impl Iterator<Item = &Arc<Definition>> {
        self.0[namespace as usize].values()
    }

    pub fn all(&self) -> impl Iterator<Item = &Arc<Definition>> {
        self.0.iter().flat_map(|names| names.values())
    }
}

/// The names that a module lets others import. A clone shares them.
#[derive(Clone, Debug)]
pub struct Exports {
    pub(super) listed: Arc<Table>,
    /// All that the module defines, for a library module that asks with `INTERNAL`.
    pub(super) defined: Arc<Table>,
}

impl Exports {
    /// The entity that is exported under this name.
    pub fn get(&self, namespace: Namespace, name: Symbol) -> Option<Entity> {
        self.listed.get(namespace, name).map(|definition| definition.entity)
    }

    /// The exported entities, in no particular order.
    pub fn entities(&self, namespace: Namespace) -> impl Iterator<Item = Entity> {
        self.listed.of(namespace).map(|definition| definition.entity)
    }
}
