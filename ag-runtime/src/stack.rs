//! Recursion that moves to a fresh stack segment before the current one runs out.

/// The stack that is kept free for the code of one rule.
const RED_ZONE: usize = 256 * 1024;
const SEGMENT: usize = 4 * 1024 * 1024;

/// Runs `step` with at least [`RED_ZONE`] bytes of stack.
#[inline]
pub(crate) fn guarded<R>(step: impl FnOnce() -> R) -> R {
    stacker::maybe_grow(RED_ZONE, SEGMENT, step)
}

/// Where the current stack segment gets too short. Visits pass it along, so that their check is one comparison.
#[derive(Clone, Copy)]
pub struct Stack {
    limit: usize,
}

/// An address in the current stack frame. Stacks grow downward wherever `stacker` can switch them.
#[inline(always)]
fn here() -> usize {
    let marker = 0u8;
    (&raw const marker).addr()
}

impl Stack {
    /// The limit of the segment that the caller runs on. If that is unknown, the first check fails.
    pub fn current() -> Stack {
        Stack::measure().unwrap_or(Stack { limit: usize::MAX })
    }

    fn measure() -> Option<Stack> {
        stacker::remaining_stack()
            .map(|remaining| Stack { limit: here().saturating_sub(remaining) + RED_ZONE })
    }

    /// Whether the caller should [`grow`](Stack::grow) before it descends.
    #[inline(always)]
    pub fn is_low(self) -> bool {
        here() < self.limit
    }

    /// Runs `step` on a new segment.
    #[cold]
    #[inline(never)]
    pub fn grow<R>(self, step: impl FnOnce(Stack) -> R) -> R {
        let (mut step, mut result) = (Some(step), None);
        on_new_segment(&mut |stack| result = step.take().map(|step| step(stack)));
        result.expect("the step has run")
    }
}

/// Not generic, so that the switch is compiled once.
fn on_new_segment(step: &mut dyn FnMut(Stack)) {
    stacker::grow(SEGMENT, || step(Stack::measure().unwrap_or(Stack { limit: 0 })));
}
