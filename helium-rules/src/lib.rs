//! Haskell's scope, kind and type rules as attribute grammars.
#![forbid(unsafe_code)]

pub mod declarations;
mod dependency;
pub mod entity;
pub mod environment;
pub mod interface;
mod kinds;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod outline;
pub mod persistent;
pub mod scope;
pub mod sequence;
pub mod supply;
pub mod typing;
pub mod warnings;
#[doc(hidden)]
pub mod wording;
