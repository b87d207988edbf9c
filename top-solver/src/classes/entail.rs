//! Entailment and context reduction (thesis 10.2).

use rustc_hash::FxHashSet;

use super::env::{ClassEnv, Instance};
use crate::limits::{Fuel, Limit, Limits};
use crate::types::{Matcher, Predicate};

impl ClassEnv {
    /// The predicate, and all that follow from it by superclasses.
    pub fn by_superclass(&self, predicate: &Predicate) -> Vec<Predicate> {
        // Only a cycle of superclasses with growing arguments comes near this.
        const MOST: usize = 10_000;
        let mut implied = vec![predicate.clone()];
        let mut next = 0;
        while next < implied.len() && implied.len() < MOST {
            for superclass in self.class(&implied[next].class).iter().flat_map(|class| &class.superclasses) {
                let superclass = superclass.instantiate(implied[next].arguments());
                let bounded = superclass.arguments().iter().all(|ty| ty.size() <= Fuel::DEFAULT.0);
                if bounded && !implied.contains(&superclass) {
                    implied.push(superclass);
                }
            }
            next += 1;
        }
        implied
    }

    /// The first instance whose head matches the predicate, and what that instance needs.
    pub fn by_instance(&self, predicate: &Predicate) -> Result<Option<(&Instance, Vec<Predicate>)>, Limit> {
        let mut fuel = Fuel::DEFAULT;
        for instance in self.candidates(predicate) {
            let mut matcher = Matcher::new(&mut fuel);
            if matcher.matches_all(instance.head().arguments(), predicate.arguments())? {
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
        let given: Vec<Predicate> =
            given.iter().flat_map(|predicate| self.by_superclass(predicate)).collect();
        let mut pending: Vec<(Predicate, u32)> = wanted.iter().rev().map(|p| (p.clone(), 0)).collect();
        let (mut seen, mut left) = (FxHashSet::default(), Vec::new());
        let most = wanted.len() + Limits::DEFAULT.reduction_steps as usize;
        while let Some((predicate, depth)) = pending.pop() {
            let oversized = predicate.arguments().iter().any(|ty| ty.size() > Fuel::DEFAULT.0);
            if depth > Limits::DEFAULT.reduction_depth || seen.len() > most || oversized {
                return Err(Limit::Reduction);
            }
            if given.iter().any(|given| given.equivalent(&predicate)) || !seen.insert(predicate.clone()) {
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
            let implied: FxHashSet<Predicate> = predicates
                .iter()
                .flat_map(|predicate| self.by_superclass(predicate).into_iter().skip(1))
                .collect();
            predicates.retain(|predicate| !implied.contains(predicate));
        }
        predicates
    }
}
