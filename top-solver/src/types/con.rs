//! Names of type constructors and classes.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;
use std::{cmp, fmt};

use rustc_hash::FxBuildHasher;

/// A name as the user wrote it.
pub type Name = Arc<str>;

/// A name with its qualifier. The hash makes telling two names apart one comparison.
#[derive(PartialEq, Eq)]
struct Qualified {
    hash: u64,
    name: Name,
    qualifier: Name,
}

impl Qualified {
    fn new(qualifier: Name, name: Name) -> Self {
        Qualified { hash: FxBuildHasher.hash_one((&qualifier, &name)), name, qualifier }
    }
}

/// A type constructor. Two are equal if they have the same qualifier and name.
///
/// A synonym carries its own definition; see [`TyCon::synonym`].
#[derive(Clone)]
pub struct TyCon(Repr);

#[derive(Clone)]
enum Repr {
    Arrow,
    List,
    Tuple(u32),
    Named(Arc<Named>),
}

struct Named {
    id: Qualified,
    synonym: Option<Synonym>,
}

pub(super) struct Synonym {
    pub(super) body: super::Type,
    /// For each parameter, whether the fully expanded body mentions it.
    pub(super) relevant: Box<[bool]>,
}

impl Drop for Synonym {
    /// Synonyms that are defined by each other form a chain of any length.
    fn drop(&mut self) {
        let body = std::mem::replace(&mut self.body, super::Type::UNIT);
        crate::limits::deep(|| drop(body));
    }
}

impl TyCon {
    /// The function constructor `(->)`.
    pub const ARROW: TyCon = TyCon(Repr::Arrow);
    /// The list constructor `[]`.
    pub const LIST: TyCon = TyCon(Repr::List);
    /// The unit type `()`.
    pub const UNIT: TyCon = TyCon(Repr::Tuple(0));

    /// The constructor `name` of the module `qualifier`.
    pub fn new(qualifier: impl Into<Name>, name: impl Into<Name>) -> Self {
        Self::named(qualifier.into(), name.into(), None)
    }

    pub(super) fn named(qualifier: Name, name: Name, synonym: Option<Synonym>) -> Self {
        TyCon(Repr::Named(Arc::new(Named { id: Qualified::new(qualifier, name), synonym })))
    }

    /// The constructor of tuples with `arity` components.
    pub const fn tuple(arity: usize) -> Self {
        TyCon(Repr::Tuple(arity as u32))
    }

    /// The name without its qualifier: `Maybe`, `->`, `[]`, `(,)`.
    pub fn name(&self) -> std::borrow::Cow<'_, str> {
        match &self.0 {
            Repr::Arrow => "->".into(),
            Repr::List => "[]".into(),
            Repr::Tuple(arity) => format!("({})", ",".repeat(arity.saturating_sub(1) as usize)).into(),
            Repr::Named(named) => (*named.id.name).into(),
        }
    }

    /// The qualifier, which is empty for the built-in constructors.
    pub fn qualifier(&self) -> &str {
        match &self.0 {
            Repr::Named(named) => &named.id.qualifier,
            _ => "",
        }
    }

    /// The number of components, for a tuple constructor or unit.
    pub fn tuple_arity(&self) -> Option<usize> {
        match self.0 {
            Repr::Tuple(arity) => Some(arity as usize),
            _ => None,
        }
    }

    /// The number of parameters, for a synonym.
    pub fn synonym_arity(&self) -> Option<usize> {
        self.definition().map(|synonym| synonym.relevant.len())
    }

    /// The right-hand side, for a synonym.
    pub fn synonym_body(&self) -> Option<&super::Type> {
        self.definition().map(|synonym| &synonym.body)
    }

    /// Whether the argument at `index` survives the expansion of synonyms.
    pub(crate) fn depends_on(&self, index: usize) -> bool {
        self.definition().and_then(|synonym| synonym.relevant.get(index)).is_none_or(|&relevant| relevant)
    }

    #[inline]
    fn definition(&self) -> Option<&Synonym> {
        match &self.0 {
            Repr::Named(named) => named.synonym.as_ref(),
            _ => None,
        }
    }
}

impl PartialEq for TyCon {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Named(a), Repr::Named(b)) => Arc::ptr_eq(a, b) || a.id == b.id,
            (Repr::Tuple(a), Repr::Tuple(b)) => a == b,
            (Repr::Arrow, Repr::Arrow) | (Repr::List, Repr::List) => true,
            _ => false,
        }
    }
}

impl Eq for TyCon {}

impl Hash for TyCon {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(match &self.0 {
            Repr::Arrow => 0,
            Repr::List => 1,
            Repr::Tuple(arity) => 2 + u64::from(*arity),
            Repr::Named(named) => named.id.hash,
        });
    }
}

impl fmt::Display for TyCon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.name())
    }
}

impl fmt::Debug for TyCon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The name of a class. Two are equal if they have the same qualifier and name.
#[derive(Clone, PartialEq, Eq)]
pub struct Class(Arc<Qualified>);

impl Class {
    /// The class `name` of the module `qualifier`.
    pub fn new(qualifier: impl Into<Name>, name: impl Into<Name>) -> Self {
        Class(Arc::new(Qualified::new(qualifier.into(), name.into())))
    }

    /// The name without its qualifier.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    /// The qualifier.
    pub fn qualifier(&self) -> &str {
        &self.0.qualifier
    }
}

impl Hash for Class {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Ord for Class {
    fn cmp(&self, other: &Self) -> cmp::Ordering {
        (self.name(), self.qualifier()).cmp(&(other.name(), other.qualifier()))
    }
}

impl PartialOrd for Class {
    fn partial_cmp(&self, other: &Self) -> Option<cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl fmt::Debug for Class {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
