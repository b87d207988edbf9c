//! Type constraints, constraint trees, orderings and solvers.
#![forbid(unsafe_code)]

mod classes;
mod constraint;
mod error;
mod graph;
mod heuristics;
mod limits;
mod monos;
mod solvers;
mod state;
mod substitution;
mod tree;
mod types;

pub use classes::{
    ClassDef, ClassEnv, Dependency, Directive, DirectiveFault, DirectiveRule, Instance, Invariant, Tag,
    TypeSet,
};
pub use constraint::{
    Constraint, ConstraintKind, CustomConstraint, Generalize, ImplicitInstance, Progress, Rho, SchemeVar,
    Skolemize,
};
pub use error::{Conflict, ErrorKind, TypeError, Unproved, Violation};
pub use graph::{Edge, ErrorPath, ErrorPaths, PathKind, PathStep, Side, TypeGraph, Vertex, VertexId};
pub use heuristics::{
    Candidate, ConstraintNumber, Evidence, Heuristic, Selector, ShareInErrorPaths, Trust, Voting,
};
pub use limits::{Limit, Limits};
pub use monos::Monos;
pub use solvers::{
    GraphSolver, Greedy, OrderFree, Partition, Solver, Switch, fuse, independent, topological, unsatisfied,
};
pub use state::{Checkpoint, Options, Session, State};
pub use tree::{Attachment, Label, NodeKind, Ordering, Shape, Step, Tree, TreeWalk, Walk};
pub use types::{Class, Name, Pair, Predicate, Printer, Scheme, TyCon, TyVar, Type};
