//! Where a chained attribute stays while it is threaded through a tree.

/// It is empty only while a rule has the value.
pub struct Slot<T>(Option<T>);

const FULL: &str = "a visit leaves its slots full";

impl<T> Slot<T> {
    /// A full slot.
    #[inline(always)]
    pub fn new(value: T) -> Self {
        Slot(Some(value))
    }

    /// Lends the value to a rule.
    #[inline(always)]
    pub fn get(&self) -> &T {
        self.0.as_ref().expect(FULL)
    }

    /// Gives the value to a rule.
    #[inline(always)]
    pub fn take(&mut self) -> T {
        self.0.take().expect(FULL)
    }

    /// Refills the slot.
    #[inline(always)]
    pub fn put(&mut self, value: T) {
        // The slot is empty, and forgetting its contents saves the code that would drop them.
        std::mem::forget(self.0.replace(value));
    }
}
