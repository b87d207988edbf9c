//! Constraint trees and their orderings (thesis 5.3).

mod build;
mod flatten;
mod ordering;
mod print;

pub use build::{Attachment, Children, Label, NodeKind, Shape, Tree};
pub use ordering::{Ordering, Step, TreeWalk, Walk};
