//! Type inference for one module: each binding group's constraints are collected, ordered and solved.

mod affected;
mod binding;
mod inference;
mod listing;
mod memory;
mod settings;
mod terms;

pub use binding::Binding;
pub(crate) use inference::{Failure, Inferred, Request, module, solver_options};
pub use listing::Listing;
pub use memory::Memory;
pub(crate) use settings::Settings;
pub use settings::Strategy;
