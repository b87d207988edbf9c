//! Classes, instances and entailment (thesis ch. 10 and 11).

mod entail;
mod env;

pub use env::{ClassDef, ClassEnv, Dependency, Instance, Tag};
