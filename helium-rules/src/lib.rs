//! Haskell's scope, kind and type rules as attribute grammars.
#![forbid(unsafe_code)]

pub mod entity;
pub mod environment;
pub mod interface;
pub mod persistent;
pub mod scope;
pub mod sequence;
pub mod warnings;
mod wording;
mod supply;
mod dependency;
pub mod declarations;
mod kinds;
