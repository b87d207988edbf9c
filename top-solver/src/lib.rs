//! Type constraints, constraint trees, orderings and solvers.
#![forbid(unsafe_code)]

mod classes;
mod constraint;
mod limits;
mod monos;
mod tree;
mod types;

pub use classes::{ClassDef, ClassEnv, Dependency, Instance, Tag};
pub use constraint::{Constraint, ConstraintKind, Generalize, ImplicitInstance, Rho, SchemeVar, Skolemize};
pub use limits::{Limit, Limits};
pub use monos::Monos;
pub use tree::{Attachment, Label, NodeKind, Ordering, Shape, Step, Tree, TreeWalk, Walk};
pub use types::{Class, Name, Pair, Predicate, Printer, Scheme, TyCon, TyVar, Type};
