//! The box that holds a single child.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Deref, DerefMut};

use crate::stack::guarded;

/// A boxed child node. Dropping, cloning, comparing, hashing and printing it never overflow the stack,
/// however deep the tree.
pub struct Child<T>(
    // Empty only while being dropped: `Drop` must move the box to free it on a fresh stack.
    Option<Box<T>>,
);

const PRESENT: &str = "a child is emptied only when it is dropped";

impl<T> Child<T> {
    /// Boxes a node.
    #[inline]
    pub fn new(node: T) -> Self {
        Child(Some(Box::new(node)))
    }

    /// Takes the node out of its box.
    #[inline]
    pub fn into_inner(mut self) -> T {
        *self.0.take().expect(PRESENT)
    }
}

impl<T> From<T> for Child<T> {
    #[inline]
    fn from(node: T) -> Self {
        Child::new(node)
    }
}

impl<T> Deref for Child<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.0.as_deref().expect(PRESENT)
    }
}

impl<T> DerefMut for Child<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.0.as_deref_mut().expect(PRESENT)
    }
}

impl<T> AsRef<T> for Child<T> {
    fn as_ref(&self) -> &T {
        self
    }
}

impl<T> AsMut<T> for Child<T> {
    fn as_mut(&mut self) -> &mut T {
        self
    }
}

impl<T> Drop for Child<T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(node) = self.0.take() {
            guarded(|| drop(node));
        }
    }
}

impl<T: Clone> Clone for Child<T> {
    fn clone(&self) -> Self {
        guarded(|| Child::new(T::clone(self)))
    }
}

impl<T: Default> Default for Child<T> {
    fn default() -> Self {
        Child::new(T::default())
    }
}

impl<T: fmt::Debug> fmt::Debug for Child<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        guarded(|| T::fmt(self, f))
    }
}

impl<T: fmt::Display> fmt::Display for Child<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        guarded(|| T::fmt(self, f))
    }
}

impl<T: PartialEq> PartialEq for Child<T> {
    fn eq(&self, other: &Self) -> bool {
        guarded(|| T::eq(self, other))
    }
}

impl<T: Eq> Eq for Child<T> {}

impl<T: PartialOrd> PartialOrd for Child<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        guarded(|| T::partial_cmp(self, other))
    }
}

impl<T: Ord> Ord for Child<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        guarded(|| T::cmp(self, other))
    }
}

impl<T: Hash> Hash for Child<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        guarded(|| T::hash(self, state));
    }
}
