//! Finding and checking the modules that a module imports.

mod cache;
mod catalogue;
mod files;
mod library;
mod loader;
mod program;

pub use files::{FileSystem, Files, MemoryFiles};
pub(crate) use loader::Loader;
