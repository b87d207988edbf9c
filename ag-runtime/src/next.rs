//! What a node keeps between two visits.

use crate::stack::{Stack, guarded};

/// The rest of the visits to a node. A node that keeps nothing allocates nothing.
pub struct Next<'a, Inherited, Synthesized>(
    // Empty once it is called.
    Option<Box<dyn FnOnce(Stack, Inherited) -> Synthesized + 'a>>,
);

impl<'a, Inherited, Synthesized> Next<'a, Inherited, Synthesized> {
    /// Boxes the closure of the next visit.
    #[inline]
    pub fn new(visit: impl FnOnce(Stack, Inherited) -> Synthesized + 'a) -> Self {
        Next(Some(Box::new(visit)))
    }

    /// Makes the next visit.
    #[inline]
    pub fn visit(mut self, stack: Stack, inherited: Inherited) -> Synthesized {
        let visit = self.0.take().expect("a visit is made once");
        if stack.is_low() { stack.grow(|stack| visit(stack, inherited)) } else { visit(stack, inherited) }
    }
}

/// A rule that panics leaves closures behind, nested as deep as the tree.
impl<Inherited, Synthesized> Drop for Next<'_, Inherited, Synthesized> {
    #[inline]
    fn drop(&mut self) {
        if let Some(visit) = self.0.take() {
            guarded(|| drop(visit));
        }
    }
}
