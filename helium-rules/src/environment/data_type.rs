//! Data types, with their constructors and fields.

use std::sync::{Arc, LazyLock};

use helium_syntax::{DataKeyword, Special, Symbol};
use rustc_hash::FxHashMap;
use top_solver::{Scheme, Type};

use crate::entity::Entity;

/// A type that `data` or `newtype` declares, or one that is built into the syntax.
#[derive(Debug)]
pub struct DataType {
    /// Its name. A built-in type has an empty module name.
    pub entity: Entity,
    /// The number of its parameters.
    pub arity: usize,
    /// The type applied to its parameters, which are `Type::Bound(0)` and so on.
    pub result: Type,
    pub(crate) keyword: DataKeyword,
    pub(crate) alternatives: Vec<Alternative>,
    /// For each label, the constructors that have it and its position there.
    pub(crate) labels: FxHashMap<Symbol, Vec<(usize, usize)>>,
}

/// What a declaration says about one constructor.
#[derive(Debug)]
pub(crate) struct Alternative {
    pub(crate) name: Symbol,
    pub(crate) scheme: Scheme,
    pub(crate) fields: Vec<Type>,
    pub(crate) strict: Vec<bool>,
    pub(crate) labels: Vec<Symbol>,
}

impl DataType {
    pub(crate) fn new(
        entity: Entity,
        keyword: DataKeyword,
        arity: usize,
        result: Type,
        alternatives: Vec<Alternative>,
    ) -> Arc<Self> {
        let mut labels = FxHashMap::<_, Vec<_>>::default();
        for (index, alternative) in alternatives.iter().enumerate() {
            for (position, &label) in alternative.labels.iter().enumerate() {
                labels.entry(label).or_default().push((index, position));
            }
        }
        Arc::new(DataType { entity, arity, result, keyword, alternatives, labels })
    }

    fn built_in(
        name: Special,
        arity: usize,
        result: Type,
        constructors: Vec<(Special, Vec<Type>)>,
    ) -> Arc<Self> {
        let alternatives = constructors.into_iter().map(|(name, fields)| Alternative {
            name: name.symbol(),
            scheme: Scheme::new(vec![None; arity], [], Type::functions(&fields, &result)),
            strict: vec![false; fields.len()],
            labels: Vec::new(),
            fields,
        });
        let alternatives = alternatives.collect();
        DataType::new(
            Entity::new(Symbol::new(""), name.symbol()),
            DataKeyword::Data,
            arity,
            result,
            alternatives,
        )
    }

    /// Its constructors, in the order of the declaration.
    pub fn constructors(self: &Arc<Self>) -> impl ExactSizeIterator<Item = Constructor> + '_ {
        (0..self.alternatives.len()).map(|index| self.constructor(index))
    }

    fn constructor(self: &Arc<Self>, index: usize) -> Constructor {
        Constructor { data_type: self.clone(), index }
    }
}

/// A data constructor.
#[derive(Clone, Debug)]
pub struct Constructor {
    data_type: Arc<DataType>,
    index: usize,
}

impl Constructor {
    /// `[]`, `(:)`, `()` or a tuple's constructor.
    pub fn special(special: Special) -> Option<Constructor> {
        static LIST: LazyLock<Arc<DataType>> = LazyLock::new(|| {
            let list = Type::list(Type::Bound(0));
            let cons = (Special::Cons, vec![Type::Bound(0), list.clone()]);
            DataType::built_in(Special::Nil, 1, list, vec![(Special::Nil, Vec::new()), cons])
        });
        let tuple = |size: usize| {
            let components: Vec<Type> = (0..size as u32).map(Type::Bound).collect();
            DataType::built_in(special, size, Type::tuple(&components), vec![(special, components)])
                .constructor(0)
        };
        match special {
            Special::Nil => Some(LIST.constructor(0)),
            Special::Cons => Some(LIST.constructor(1)),
            Special::Unit => Some(tuple(0)),
            Special::Tuple(size) => Some(tuple(size)),
            Special::Arrow => None,
        }
    }

    fn alternative(&self) -> &Alternative {
        &self.data_type.alternatives[self.index]
    }

    /// Its original name.
    pub fn entity(&self) -> Entity {
        Entity::new(self.data_type.entity.module, self.name())
    }

    /// Its unqualified name.
    pub fn name(&self) -> Symbol {
        self.alternative().name
    }

    /// Its type as a function. The first quantified variables are the parameters of its data type, and
    /// the context is the part of the data type's context that concerns its fields.
    pub fn scheme(&self) -> &Scheme {
        &self.alternative().scheme
    }

    /// The number of its fields.
    pub fn arity(&self) -> usize {
        self.fields().len()
    }

    /// The types of its fields, over the quantified variables of its [`scheme`](Self::scheme).
    pub fn fields(&self) -> &[Type] {
        &self.alternative().fields
    }

    /// The labels of its fields; none unless it is a record.
    pub fn labels(&self) -> &[Symbol] {
        &self.alternative().labels
    }

    /// Whether the field at `position` has a `!`.
    pub fn is_strict(&self, position: usize) -> bool {
        self.alternative().strict.get(position) == Some(&true)
    }

    /// Its position among the constructors of its type.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The type that it constructs.
    pub fn data_type(&self) -> &Arc<DataType> {
        &self.data_type
    }

    /// All the constructors of its type, itself included.
    pub fn siblings(&self) -> impl ExactSizeIterator<Item = Constructor> + '_ {
        self.data_type.constructors()
    }
}

/// A field label.
#[derive(Clone, Debug)]
pub struct Field {
    pub(crate) data_type: Arc<DataType>,
    pub(crate) label: Symbol,
}

impl Field {
    /// Its unqualified name.
    pub fn label(&self) -> Symbol {
        self.label
    }

    /// The type that it belongs to.
    pub fn data_type(&self) -> &Arc<DataType> {
        &self.data_type
    }

    /// The constructors that have it, each with its position there.
    pub fn constructors(&self) -> impl Iterator<Item = (Constructor, usize)> + '_ {
        let places = self.data_type.labels.get(&self.label).into_iter().flatten();
        places.map(|&(index, position)| (self.data_type.constructor(index), position))
    }
}
