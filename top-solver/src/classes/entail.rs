//! Entailment and context reduction (thesis 10.2).

use std::collections::VecDeque;

use rustc_hash::FxHashSet;

use super::env::{ClassEnv, Instance};
use crate::limits::{Fuel, Limit, Limits};
use crate::types::{Matcher, Predicate, Type};

impl ClassEnv {
    /// The predicate, and all that follow from it by superclasses.
    pub fn by_superclass(&self, predicate: &Predicate) -> Vec<Predicate> {
        self.implied(predicate).collect()
    }

    /// [`ClassEnv::by_superclass`], nearest first and only as far as it is asked for.
    pub(crate) fn implied(&self, predicate: &Predicate) -> impl Iterator<Item = Predicate> + use<'_> {
        // Only a cycle of superclasses with growing arguments comes near these.
        const MOST: usize = 100_000;
        const LARGEST_GROWTH: u32 = 1_000;
        let size = |predicate: &Predicate| predicate.arguments().iter().map(Type::size).max().unwrap_or(0);
        let largest = size(predicate).saturating_add(LARGEST_GROWTH);
        let (mut pending, mut seen) = (VecDeque::from([predicate.clone()]), FxHashSet::default());
        let next = move || {
            let predicate = pending.pop_front()?;
            for superclass in self.class(&predicate.class).iter().flat_map(|class| &class.superclasses) {
                let superclass = superclass.instantiate(predicate.arguments());
                if size(&superclass) <= largest && seen.insert(superclass.clone()) {
                    pending.push_back(superclass);
                }
            }
            Some(predicate)
        };
        std::iter::from_fn(next).take(MOST)
    }

    /// The first instance whose head matches the predicate and that no such instance overrides, and what
    /// it needs.
    pub fn by_instance(&self, predicate: &Predicate) -> Result<Option<(&Instance, Vec<Predicate>)>, Limit> {
        let mut fuel = Fuel::DEFAULT;
        for instance in self.candidates(predicate) {
            let mut matcher = Matcher::new(&mut fuel);
            if matcher.matches_all(instance.head().arguments(), predicate.arguments())?
                && !self
                    .candidates(predicate)
                    .any(|other| other.overrides(instance) && other.head().subsumes(predicate))
            {
                let mut found = |index: u32| matcher.found.get(index as usize).cloned().flatten();
                let needs = instance.context().iter().map(|need| need.map(|ty| ty.replace_bound(&mut found)));
                return Ok(Some((instance, needs.collect())));
            }
        }
        Ok(None)
    }

    /// Reduces `wanted` by instances as far as they go, and returns the predicates that are left and
    /// that `given` does not imply, each once. Variables count as constants.
    pub fn reduce(&self, given: &[Predicate], wanted: &[Predicate]) -> Result<Vec<Predicate>, Limit> {
        let is_given = |wanted: &Predicate| {
            given.iter().any(|given| given.equivalent(wanted))
                || given.iter().flat_map(|given| self.implied(given)).any(|given| given.equivalent(wanted))
        };
        let mut pending: Vec<(Predicate, u32)> = wanted.iter().rev().map(|p| (p.clone(), 0)).collect();
        let (mut seen, mut left) = (FxHashSet::default(), Vec::new());
        let most = wanted.len() + Limits::DEFAULT.reduction_steps as usize;
        while let Some((predicate, depth)) = pending.pop() {
            let oversized = predicate.arguments().iter().any(|ty| ty.size() > Fuel::DEFAULT.0);
            if depth > Limits::DEFAULT.reduction_depth || seen.len() > most || oversized {
                return Err(Limit::Reduction);
            }
            if !seen.insert(predicate.clone()) || is_given(&predicate) {
                continue;
            }
            match self.by_instance(&predicate)? {
                Some((_, needs)) => pending.extend(needs.into_iter().rev().map(|need| (need, depth + 1))),
                None => left.push(predicate),
            }
        }
        Ok(left)
    }

    /// Whether `given`, the superclasses and the instances imply `wanted`.
    pub fn entails(&self, given: &[Predicate], wanted: &Predicate) -> Result<bool, Limit> {
        Ok(self.reduce(given, std::slice::from_ref(wanted))?.is_empty())
    }

    /// Drops the predicates that repeat, or that follow from another by superclasses.
    pub fn simplify(&self, mut predicates: Vec<Predicate>) -> Vec<Predicate> {
        if predicates.len() > 1 {
            let mut seen = FxHashSet::default();
            predicates.retain(|predicate| seen.insert(predicate.clone()));
            let implied: FxHashSet<Predicate> =
                predicates.iter().flat_map(|predicate| self.implied(predicate).skip(1)).collect();
            predicates.retain(|predicate| !implied.contains(predicate));
        }
        predicates
    }
}
