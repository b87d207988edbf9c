//! Haskell's scope, kind and type rules as attribute grammars.
#![forbid(unsafe_code)]

pub mod declarations;
mod dependency;
pub mod entity;
pub mod environment;
pub mod interface;
mod kinds;
pub mod persistent;
pub mod scope;
pub mod sequence;
mod supply;
pub mod warnings;
mod wording;
