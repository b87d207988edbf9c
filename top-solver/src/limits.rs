//! Bounds on the work that one input can cause. They count steps, so results are reproducible.

use std::fmt;

/// The bounds that a solver keeps to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most nodes of a type that one operation may visit.
    pub type_size: u32,
    /// The most nodes that a run of operations may visit, beyond 64 for each operation.
    pub large_type_work: u32,
    /// The longest chain of instances that one predicate may be reduced by.
    pub reduction_depth: u32,
    /// The most instances that one predicate may be reduced by.
    pub reduction_steps: u32,
}

impl Limits {
    pub(crate) const DEFAULT: Limits = Limits {
        type_size: 500_000,
        large_type_work: 8_000_000,
        reduction_depth: 2_000,
        reduction_steps: 50_000,
    };
}

impl Default for Limits {
    fn default() -> Self {
        Self::DEFAULT
    }
}

/// A bound that was reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// A type grew too large.
    TypeSize,
    /// Context reduction took too many steps.
    Reduction,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Limit::TypeSize => "a type is too large",
            Limit::Reduction => "context reduction takes too many steps",
        })
    }
}

impl std::error::Error for Limit {}

/// The nodes that an operation on types may still visit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fuel(pub(crate) u32);

impl Fuel {
    pub(crate) const DEFAULT: Fuel = Fuel(Limits::DEFAULT.type_size);

    #[inline]
    pub(crate) fn burn(&mut self, nodes: u32) -> Result<(), Limit> {
        let enough = self.0 >= nodes;
        self.0 = self.0.saturating_sub(nodes);
        if enough { Ok(()) } else { Err(Limit::TypeSize) }
    }
}

/// Runs one level of a recursion whose depth the input decides, on a new stack segment if need be.
#[inline]
pub(crate) fn deep<R>(level: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(128 * 1024, 2 * 1024 * 1024, level)
}

/// [`deep`], kept out of the caller's usual path.
#[cold]
#[inline(never)]
pub(crate) fn rarely_deep<R>(level: impl FnOnce() -> R) -> R {
    deep(level)
}
