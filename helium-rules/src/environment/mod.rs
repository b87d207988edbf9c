//! What is known about the entities that a module can mention.

mod builtins;
mod data_type;
mod lookup;
mod meaning;
mod tables;
mod variables;

pub use builtins::Builtins;
pub(crate) use builtins::PRELUDE;
pub(crate) use data_type::Alternative;
pub use data_type::{Constructor, DataType, Field};
pub use lookup::Environment;
pub(crate) use lookup::{Head, Owner};
pub use meaning::free_variables;
pub use tables::Declarations;
pub(crate) use tables::{Definition, Kind, Methods, TypeEntry, Weight};
pub use variables::TypeVariables;
pub(crate) use variables::Variables;
