//! Attribute grammars as a procedural macro, checked and scheduled at compile time.
#![forbid(unsafe_code)]

mod child;
mod stack;

pub use ag_macros::data;
pub use child::Child;
