//! One-way matching and equality, modulo synonyms.

use smallvec::SmallVec;

use super::scheme::Predicate;
use super::ty::Type;
use crate::limits::{Fuel, Limit, deep};

/// Finds types for the [`Type::Bound`] variables of a pattern.
pub(crate) struct Matcher<'f> {
    pub(crate) found: SmallVec<[Option<Type>; 4]>,
    fuel: &'f mut Fuel,
}

impl<'f> Matcher<'f> {
    pub(crate) fn new(fuel: &'f mut Fuel) -> Self {
        Matcher { found: SmallVec::new(), fuel }
    }

    pub(crate) fn matches(&mut self, pattern: &Type, target: &Type) -> Result<bool, Limit> {
        self.compare(pattern, target, true)
    }

    pub(crate) fn matches_all(&mut self, patterns: &[Type], targets: &[Type]) -> Result<bool, Limit> {
        self.compare_all(patterns, targets, true)
    }

    pub(crate) fn equal_all(&mut self, left: &[Type], right: &[Type]) -> Result<bool, Limit> {
        self.compare_all(left, right, false)
    }

    fn compare_all(&mut self, left: &[Type], right: &[Type], binding: bool) -> Result<bool, Limit> {
        for (left, right) in left.iter().zip(right) {
            if !self.compare(left, right, binding)? {
                return Ok(false);
            }
        }
        Ok(left.len() == right.len())
    }

    /// The `Bound` variables of `left` are a pattern's if `binding`, and constants otherwise.
    fn compare(&mut self, left: &Type, right: &Type, binding: bool) -> Result<bool, Limit> {
        self.fuel.burn(1)?;
        match (left, right) {
            (Type::Bound(index), _) if binding => return self.bind(*index as usize, right),
            (Type::Con(a), Type::Con(b)) if a == b => return Ok(true),
            (Type::App(a), Type::App(b)) if a.is(b) && !(binding && left.has_bound()) => return Ok(true),
            _ => {}
        }
        deep(|| {
            if let Some(left) = left.is_synonym().then(|| left.expand_once()).flatten() {
                return self.compare(&left, right, binding);
            }
            if let Some(right) = right.is_synonym().then(|| right.expand_once()).flatten() {
                return self.compare(left, &right, binding);
            }
            if let (Type::Fun(a), Type::Fun(b)) = (left, right) {
                return Ok(self.compare(a.left(), b.left(), binding)?
                    && self.compare(a.right(), b.right(), binding)?);
            }
            match (left.split(), right.split()) {
                (Some((f, x)), Some((g, y))) => {
                    Ok(self.compare(&f, &g, binding)? && self.compare(x, y, binding)?)
                }
                (None, None) => Ok(left == right),
                _ => Ok(false),
            }
        })
    }

    fn bind(&mut self, index: usize, target: &Type) -> Result<bool, Limit> {
        if self.found.len() <= index {
            self.found.resize(index + 1, None);
        }
        match self.found[index].clone() {
            Some(earlier) => self.compare(&earlier, target, false),
            None => {
                self.found[index] = Some(target.clone());
                Ok(true)
            }
        }
    }
}

impl Type {
    /// Whether the two types are the same once synonyms are expanded. Types too large to compare
    /// count as different.
    pub fn equivalent(&self, other: &Type) -> bool {
        Matcher::new(&mut { Fuel::DEFAULT }).compare(self, other, false) == Ok(true)
    }

    /// Matches `target` against this type as a pattern. Element `i` of the result is what
    /// `Bound(i)` stands for, if it occurs.
    pub fn matches(&self, target: &Type) -> Option<Vec<Option<Type>>> {
        let mut fuel = Fuel::DEFAULT;
        let mut matcher = Matcher::new(&mut fuel);
        (matcher.matches(self, target) == Ok(true)).then(|| matcher.found.into_vec())
    }
}

impl Predicate {
    /// Whether `other` is this predicate with types for its [`Type::Bound`] variables.
    pub fn subsumes(&self, other: &Predicate) -> bool {
        self.class == other.class
            && Matcher::new(&mut { Fuel::DEFAULT }).matches_all(self.arguments(), other.arguments())
                == Ok(true)
    }

    /// Whether the two predicates are the same once synonyms are expanded.
    pub fn equivalent(&self, other: &Predicate) -> bool {
        self.class == other.class
            && Matcher::new(&mut { Fuel::DEFAULT }).equal_all(self.arguments(), other.arguments()) == Ok(true)
    }
}
