//! Type constraints, constraint trees, orderings and solvers, after Heeren's thesis *Top Quality Type Error
//! Messages*. Section numbers in this documentation are the thesis's.
//!
//! Type rules make [`Constraint`]s and gather them in a [`Tree`]. An [`Ordering`] flattens the tree, and a
//! [`Solver`] extends a [`State`] by the list, or reports [`TypeError`]s. The ordering and the solver decide
//! which constraint is blamed, never whether there is an error.
//!
//! ```
//! use top_solver::{Constraint, Ordering, State, Tree, Type};
//!
//! // if 1 then … else …
//! let guard = Type::var(0);
//! let literal = Tree::leaf(Constraint::equal(&guard, Type::con("Int"), "the literal"));
//! let condition = Constraint::equal(&guard, Type::con("Bool"), "the conditional");
//! let tree = Tree::node([literal.attach_from_parent(condition)]);
//!
//! let blame = |ordering| State::default().solve(tree.flatten(&ordering))[0].info;
//! assert_eq!(blame(Ordering::w()), "the conditional");
//! assert_eq!(blame(Ordering::m()), "the literal");
//! ```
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
pub use tree::{Attachment, Children, Label, NodeKind, Ordering, Shape, Step, Tree, TreeWalk, Walk};
pub use types::{Class, Name, Pair, Predicate, Printer, Scheme, TyCon, TyVar, Type};
