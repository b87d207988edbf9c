//! Haskell's scope, kind and type rules as attribute grammars.
//!
//! The public interface is the [`prelude`], for adding attributes and nodes. The hidden modules serve the `helium`
//! crate, and may change in any release.
#![forbid(unsafe_code)]

#[doc(hidden)]
pub mod declarations;
mod dependency;
#[doc(hidden)]
pub mod directives;
#[doc(hidden)]
pub mod entity;
#[doc(hidden)]
pub mod environment;
#[doc(hidden)]
pub mod interface;
mod kinds;
#[doc(hidden)]
pub mod notation;
#[doc(hidden)]
pub mod outline;
#[doc(hidden)]
pub mod persistent;
pub mod prelude;
#[doc(hidden)]
pub mod scope;
#[doc(hidden)]
pub mod sequence;
#[doc(hidden)]
pub mod supply;
#[doc(hidden)]
pub mod typing;
#[doc(hidden)]
pub mod warnings;
#[doc(hidden)]
pub mod wording;
