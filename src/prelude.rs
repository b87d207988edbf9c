//! For language builders: Haskell's tree, the macros, what scope and type rules are written with, and the checker.
//!
//! Import it whole. `docs/add-a-node.md` and `docs/write-a-type-rule.md` show its use.

pub use helium_rules::prelude::*;

pub use crate::{Checker, Format, Options, Query, Renderer, Report};

/// The manual's programs run as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../docs/add-a-node.md")]
    struct AddANode;
    #[doc = include_str!("../docs/write-a-type-rule.md")]
    struct WriteATypeRule;
}
