//! Haskell's scope, kind and type rules as attribute grammars.
#![forbid(unsafe_code)]

mod components;
pub mod entity;
pub mod environment;
pub mod persistent;
