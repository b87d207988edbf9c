//! The type rules of thesis ch. 6 and 10, which collect a constraint tree for each binding group.

mod assumptions;
mod bga;
mod binders;
pub(crate) mod grammar;
mod judgements;
mod methods;
mod module;
mod mono;
mod node_kinds;
mod origin;
mod place;
mod record_types;
mod rules;
mod signatures;
mod sites;
mod specialised;
mod types;

pub use assumptions::{Assumptions, assume};
pub use binders::{Binds, Env, bind, binder};
pub(crate) use module::open_expression;
pub use module::{BindingGroup, Bindings, Chunk, Signed, main_chunk};
pub use mono::Mono;
pub use node_kinds::NODE_KINDS;
pub use origin::{Constraint, Origin, Reason, Tree};
pub use sites::{Site, Sites, Sort};
pub(crate) use specialised::Item;
#[doc(hidden)]
pub use specialised::Plan;
pub use types::{arrows, bool_type, list, prelude_class, prelude_type, receiver, tuple};
