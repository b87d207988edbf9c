//! The state of constraint solving (thesis 5.2 and 10.4), and the greedy way to advance it.

mod data;
mod facts;
mod generalize;
mod greedy;
mod predicates;
mod settle;
mod skolems;

pub use data::{Checkpoint, Options, State};
pub(crate) use facts::{Fact, FactKind};
pub use greedy::Session;
