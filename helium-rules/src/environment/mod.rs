//! What is known about the entities that a module can mention.

mod data_type;
mod tables;

pub use data_type::{Constructor, DataType, Field};
pub use tables::Declarations;
