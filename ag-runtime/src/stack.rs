//! Recursion that moves to a fresh stack segment before the current one runs out.

/// The stack that is kept free for the code of one rule.
const RED_ZONE: usize = 192 * 1024;
const SEGMENT: usize = 4 * 1024 * 1024;

/// Runs `step` with at least [`RED_ZONE`] bytes of stack.
#[inline]
pub(crate) fn guarded<R>(step: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(RED_ZONE, SEGMENT, step)
}
