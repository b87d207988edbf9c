//! Solvers behind one interface, and ways to compose them (thesis 4.4, 5.2 and 7.4).

mod blame;
mod compose;
mod order_free;
mod partition;
mod satisfaction;
mod type_graph;

pub use compose::{Greedy, Solver, Switch, fuse};
pub use order_free::OrderFree;
pub use partition::{Partition, independent, topological};
pub use satisfaction::unsatisfied;
pub use type_graph::GraphSolver;
