//! Haskell's scope, kind and type rules as attribute grammars.
#![forbid(unsafe_code)]

pub mod entity;
pub mod environment;
pub mod persistent;
mod wording;
