//! Classes, instances, entailment and class directives (thesis ch. 10 and 11).

mod coherence;
mod directive;
mod enforce;
mod entail;
mod env;

pub use directive::{Directive, DirectiveRule, Invariant, Tag, TypeSet};
pub(crate) use enforce::Choice;
pub use enforce::DirectiveFault;
pub use env::{ClassDef, ClassEnv, Dependency, Instance};
