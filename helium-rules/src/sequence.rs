//! Lists for synthesized attributes.

use std::collections::VecDeque;
use std::ops::Deref;

/// A list that is joined by moving the shorter side, so a tree of any shape collects one in `n log n` steps.
#[derive(Clone, Debug)]
pub struct Sequence<T>(VecDeque<T>);

impl<T> Sequence<T> {
    /// The list of one element.
    pub fn of(element: T) -> Self {
        Self(VecDeque::from([element]))
    }

    /// This list and then `other`.
    #[must_use]
    #[inline(always)]
    pub fn then(self, other: Self) -> Self {
        match (self.is_empty(), other.is_empty()) {
            (_, true) => self,
            (true, _) => other,
            _ => self.join(other),
        }
    }

    fn join(mut self, mut other: Self) -> Self {
        if self.len() < other.len() {
            while let Some(element) = self.0.pop_back() {
                other.0.push_front(element);
            }
            return other;
        }
        self.0.append(&mut other.0);
        self
    }

    /// `element` and then this list.
    #[must_use]
    pub fn after(mut self, element: T) -> Self {
        self.0.push_front(element);
        self
    }
}

impl<T> Default for Sequence<T> {
    fn default() -> Self {
        Self(VecDeque::new())
    }
}

impl<T> Deref for Sequence<T> {
    type Target = VecDeque<T>;

    fn deref(&self) -> &VecDeque<T> {
        &self.0
    }
}

impl<T> FromIterator<T> for Sequence<T> {
    fn from_iter<I: IntoIterator<Item = T>>(elements: I) -> Self {
        Self(elements.into_iter().collect())
    }
}

impl<T> IntoIterator for Sequence<T> {
    type Item = T;
    type IntoIter = std::collections::vec_deque::IntoIter<T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<T> From<Sequence<T>> for Vec<T> {
    fn from(sequence: Sequence<T>) -> Self {
        sequence.0.into()
    }
}
