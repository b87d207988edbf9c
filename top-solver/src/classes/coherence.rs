//! Checks on instances and schemes that need unification or functional dependencies.

use std::hash::Hash;

use rustc_hash::FxHashSet;

use super::env::{ClassEnv, Dependency, Instance};
use crate::limits::Fuel;
use crate::substitution::Store;
use crate::types::{Predicate, Scheme, Type};

impl Dependency {
    /// The determining and the determined arguments of a predicate.
    pub(crate) fn sides(&self, predicate: &Predicate) -> [Vec<Type>; 2] {
        [&self.from, &self.to]
            .map(|side| side.iter().filter_map(|&i| predicate.arguments().get(i).cloned()).collect())
    }
}

impl ClassEnv {
    /// The functional dependencies of the predicate's class.
    pub(crate) fn dependencies(&self, predicate: &Predicate) -> &[Dependency] {
        self.class(&predicate.class).map_or(&[], |class| &class.dependencies)
    }

    /// Another instance whose head is that of `instance`, up to renaming and synonyms.
    pub fn duplicate(&self, instance: &Instance) -> Option<&Instance> {
        let head = instance.head();
        self.candidates(head)
            .find(|other| !other.is(instance) && other.head().subsumes(head) && head.subsumes(other.head()))
    }

    /// Another instance that matches every predicate that `instance` matches, and that it does not override.
    pub fn more_general(&self, instance: &Instance) -> Option<&Instance> {
        self.candidates(instance.head()).find(|other| {
            !other.is(instance) && other.head().subsumes(instance.head()) && !instance.overrides(other)
        })
    }

    /// Another instance whose head unifies with that of `instance`.
    pub fn overlapping(&self, instance: &Instance) -> Option<&Instance> {
        let mut store = Store::default();
        self.rivals(instance.head())
            .find(|other| !other.is(instance) && store.unifiable(other.head(), instance.head(), false))
    }

    /// Another instance that agrees with `instance` on the determining arguments of a functional
    /// dependency, but not on the determined ones.
    pub fn dependency_conflict(&self, instance: &Instance) -> Option<&Instance> {
        self.dependencies(instance.head()).iter().find_map(|dependency| {
            self.determining(instance.head(), dependency).find(|other| {
                let head = |instance: &Instance, position: usize| {
                    instance.head().arguments().get(position)?.head_constructor()
                };
                let apart = |&position: &usize| {
                    head(instance, position).zip(head(other, position)).is_some_and(|(a, b)| a != b)
                };
                if other.is(instance) || dependency.from.iter().any(apart) {
                    return false;
                }
                let mut store = Store::default();
                let [[from, to], [other_from, other_to]] =
                    [instance, other].map(|instance| dependency.sides(&store.open(instance.head())));
                store.unify_all(&from, &other_from) && !store.unify_all(&to, &other_to)
            })
        })
    }

    /// The instances that might agree with the predicate on the determining arguments of a dependency.
    pub(crate) fn determining(
        &self,
        predicate: &Predicate,
        dependency: &Dependency,
    ) -> impl Iterator<Item = &Instance> + use<'_> {
        let indexed = dependency.from.contains(&0);
        let all = if indexed { &[] } else { self.instances(&predicate.class) };
        indexed.then(|| self.rivals(predicate)).into_iter().flatten().chain(all)
    }

    /// The predicates of a scheme with a quantified variable that neither occurs in the type nor is
    /// determined, through functional dependencies, by those that do.
    pub fn ambiguous_predicates<'s>(&self, scheme: &'s Scheme) -> Vec<&'s Predicate> {
        let variables = |ty: &Type, visit: &mut dyn FnMut(u32)| {
            ty.expand_within(&mut { Fuel::DEFAULT })
                .as_ref()
                .unwrap_or(ty)
                .for_each_bound(&mut |index| visit(index));
        };
        if scheme.context().is_empty() {
            return Vec::new();
        }
        let mut known = FxHashSet::default();
        variables(scheme.ty(), &mut |index| _ = known.insert(index));
        let determined = self.determined(scheme.context(), known, variables);
        scheme
            .context()
            .iter()
            .zip(determined)
            .filter_map(|(predicate, known)| (!known).then_some(predicate))
            .collect()
    }

    /// For each predicate, whether its variables are all `known` or determined by those that are.
    pub(crate) fn determined<V: Hash + Eq>(
        &self,
        predicates: &[Predicate],
        mut known: FxHashSet<V>,
        variables: impl Fn(&Type, &mut dyn FnMut(V)),
    ) -> Vec<bool> {
        let all_known = |types: &[Type], known: &FxHashSet<V>| {
            let mut all = true;
            types.iter().for_each(|ty| variables(ty, &mut |variable| all &= known.contains(&variable)));
            all
        };
        if predicates.iter().all(|predicate| all_known(predicate.arguments(), &known)) {
            return vec![true; predicates.len()];
        }
        let mut rules: Vec<[Vec<Type>; 2]> = Vec::new();
        for predicate in predicates.iter().flat_map(|predicate| self.implied(predicate)) {
            rules.extend(self.dependencies(&predicate).iter().map(|dependency| dependency.sides(&predicate)));
        }
        loop {
            let before = rules.len();
            rules.retain(|[from, to]| {
                let fires = all_known(from, &known);
                to.iter()
                    .filter(|_| fires)
                    .for_each(|ty| variables(ty, &mut |variable| _ = known.insert(variable)));
                !fires
            });
            if rules.len() == before {
                return predicates.iter().map(|predicate| all_known(predicate.arguments(), &known)).collect();
            }
        }
    }
}
