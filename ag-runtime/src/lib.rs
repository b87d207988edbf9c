//! Attribute grammars as a procedural macro, checked and scheduled at compile time.
//!
//! You state what each node of a tree gets from its parent and hands back, one rule for each value. The macro
//! reports missing rules and cycles, works out the order, and generates strict traversals.
//!
//! ```
//! use ag_runtime::{data, grammar};
//!
//! data! { Trees;
//!     DATA Tree | Leaf | Node { left: Tree, right: Tree }
//! }
//!
//! grammar! { mod depths;
//!     INCLUDE Trees;
//!     ENTRY Tree;
//!     ATTR Tree [ depth: u32 | | deepest: u32 USE {u32::max} {0} ]
//!     SEM Tree
//!         | Leaf lhs.deepest = @lhs.depth;
//!         | Node loc.depth = @lhs.depth + 1;
//! }
//!
//! fn main() {
//!     let tree = Tree::Node { left: Tree::Leaf.into(), right: Tree::Leaf.into() };
//!     assert_eq!(depths::tree(&tree, depths::TreeInh { depth: 0 }).deepest, 1);
//! }
//! ```
//!
//! The manual is in the repository: start with `docs/ag-tutorial.md`.
#![forbid(unsafe_code)]

mod arena;
mod child;
mod next;
mod open;
mod slot;
mod stack;
mod supply;

pub use ag_macros::{aspect, data, extension, grammar};
pub use child::Child;
pub use open::Open;
pub use supply::Supply;

/// What generated code calls. It may change in any release.
#[doc(hidden)]
pub mod __private {
    use std::collections::BTreeMap;

    pub use ag_macros::resume;

    pub use crate::arena::Arena;
    pub use crate::next::Next;
    pub use crate::open::{Fields, append, fields, open, rules};
    pub use crate::slot::Slot;
    pub use crate::stack::Stack;
    pub use crate::supply::{fresh, fresh_many};

    /// Applies the function of a `USE`. A closure learns its parameters' types from the values.
    #[inline(always)]
    pub fn combine<T>(left: T, right: T, function: impl FnOnce(T, T) -> T) -> T {
        function(left, right)
    }

    /// `Clone`, with a message that says why it is needed.
    #[diagnostic::on_unimplemented(
        message = "this value is needed again, but `{Self}` is not `Clone`",
        label = "cannot be moved here",
        note = "only the last use of an attribute moves it, outside closures and loops; a field is never moved",
        note = "borrow it with `&`, pass a reference down, or make the attribute chained"
    )]
    pub trait Reusable: Clone {}

    #[diagnostic::do_not_recommend]
    impl<T: Clone> Reusable for T {}

    /// The tuple keeps an expected type from reaching the argument, so a mismatch is reported for the value.
    #[inline(always)]
    pub fn clone<T: Reusable>(value: &T) -> (T,) {
        (value.clone(),)
    }

    /// Evaluates a rule that has a `return` or a `?`.
    #[inline(always)]
    pub fn run<T>(rule: impl FnOnce() -> T) -> T {
        rule()
    }

    /// Gives the attributes of a map's elements their keys.
    pub fn keyed<K: Clone + Ord, V, T>(children: &BTreeMap<K, V>, values: Vec<T>) -> BTreeMap<K, T> {
        children.keys().cloned().zip(values).collect()
    }

    #[cold]
    pub fn unreachable() -> ! {
        unreachable!("a node was visited as another constructor")
    }
}

/// The manual's programs run as doctests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../docs/ag-tutorial.md")]
    struct Tutorial;
    #[doc = include_str!("../../docs/ag-reference.md")]
    struct Reference;
    #[doc = include_str!("../../docs/ag-extensions.md")]
    struct Extensions;
    #[doc = include_str!("../../docs/ag-uuagc.md")]
    struct FromUuagc;
}
