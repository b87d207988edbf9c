//! The elementary facts that a chunk comes down to once its schemes are instantiated.

use crate::monos::Monos;
use crate::types::{Name, Predicate, Scheme, TyVar, Type};

#[derive(Clone)]
pub(crate) struct Fact {
    /// The position of the constraint that states the fact, unless an earlier chunk did.
    pub(crate) index: Option<usize>,
    pub(crate) kind: FactKind,
}

#[derive(Clone)]
pub(crate) enum FactKind {
    /// The types are equal. The right one is an instance of the scheme, if there is one.
    Equal(Type, Type, Option<Scheme>),
    Wanted(Predicate),
    Given(Predicate),
    /// The variable stands for one of a signature, around which these are monomorphic.
    Skolem(TyVar, Option<Name>, Monos),
}
