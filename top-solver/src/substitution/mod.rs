//! The substitution: a union-find store with levels and an undo log, and unification on it.

mod store;
mod unify;

pub(crate) use store::{Mark, Store};
pub(crate) use unify::Failure;
