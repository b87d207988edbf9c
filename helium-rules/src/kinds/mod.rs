//! Kind inference (thesis 5.4): constraints from an attribute grammar, solved as type constraints are.

mod constraints;
mod demand;
mod inference;
mod kind;
mod messages;
mod rules;

pub(crate) use inference::{Kinded, declaration, group, pattern_type, signature};
pub(crate) use kind::{parameters, star};
