//! Plans the evaluation at compile time, for every absolutely non-circular grammar.
//!
//! As in Kennedy and Warren's method, the visits to a node depend on the context that it is in. Here a parent
//! fixes the whole sequence of visits to a child, a *protocol*, so each plan knows all later uses of a value.

pub(crate) mod cycles;
pub(crate) mod dependencies;
pub(crate) mod graph;
pub(crate) mod ownership;
pub(crate) mod plan;
pub(crate) mod protocols;
pub(crate) mod slots;
pub(crate) mod visits;
