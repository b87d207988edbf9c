//! Attribute grammars as a procedural macro, checked and scheduled at compile time.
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
