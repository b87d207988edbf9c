//! Context reduction and improvement (thesis 10.4 and 10.6).
//!
//! A predicate is reduced when it is new and when one of its variables is bound. In between it waits in
//! those variables' rings, so no step looks at all predicates. Assumed predicates are consulted at the
//! end of the chunk, which makes the place of their constraints in the order immaterial.

use std::collections::hash_map::Entry;
use std::ops::Range;

use super::data::{Given, Origin, State, Status, Wanted};
use super::facts::{Fact, FactKind};
use crate::classes::{ClassEnv, Instance};
use crate::error::{ErrorKind, Unproved};
use crate::limits::{Fuel, Limit};
use crate::substitution::Failure;
use crate::types::{Matcher, Predicate, Scheme, TyVar, Type};

/// A reduction of more steps than this is long.
const ORDINARY_STEPS: u32 = 256;
/// What one step of a long reduction costs, in nodes. It is more than the step's operations are allowed.
const STEP_WORK: u32 = 320;

impl<I: Clone> State<I> {
    pub(super) fn want(
        &mut self,
        predicates: impl IntoIterator<Item = Predicate>,
        scheme: Option<Scheme>,
        site: Option<TyVar>,
        info: &I,
    ) {
        let origin = self.origins.len() as u32;
        self.origins.push(Origin { info: info.clone(), index: self.chunk.index, scheme, site, steps: 0 });
        for predicate in predicates {
            self.record(|| FactKind::Wanted(predicate.clone()));
            self.wanted.push(Wanted { predicate, parent: None, origin, depth: 0, status: Status::Pending });
        }
    }

    pub(super) fn give(&mut self, predicate: Predicate, extent: Option<Range<u32>>) {
        self.record(|| FactKind::Given(predicate.clone()));
        self.chunk.givens.push(Given { predicate, extent });
    }

    /// Reduces the new and the woken predicates until none is left.
    pub(super) fn reduce(&mut self) {
        let mut woken = Vec::new();
        loop {
            self.store.take_woken(&mut woken);
            let new = self.chunk.next_wanted..self.wanted.len();
            if woken.is_empty() && new.is_empty() {
                return;
            }
            self.chunk.next_wanted = new.end;
            woken.sort_unstable();
            woken.dedup();
            for id in woken.drain(..).chain(new.map(|id| id as u32)) {
                if self.wanted[id as usize].status == Status::Carried {
                    self.revisit(id);
                }
                if self.is_pending(id)
                    && let Err(limit) = self.reduce_one(id)
                {
                    self.give_up(id, limit);
                }
            }
        }
    }

    fn revisit(&mut self, id: u32) {
        self.chunk.revisited.push(id);
        if let Some(recording) = &mut self.chunk.recording {
            let kind = FactKind::Wanted(self.wanted[id as usize].predicate.clone());
            recording.facts.push(Fact { index: None, kind });
        }
    }

    pub(super) fn give_up(&mut self, id: u32, limit: Limit) {
        self.set_status(id, Status::Done);
        let (info, index) = self.source(id);
        self.report_limit(info, index, limit);
    }

    /// Lets the functional dependencies of the assumed predicates improve the wanted ones too.
    pub(super) fn reduce_with_givens(&mut self) {
        self.reduce();
        if self.chunk.determined.is_empty() {
            return;
        }
        let classes = self.classes.clone();
        // An improvement may make the determining arguments of another given and wanted predicate equal.
        let mut improved = true;
        while std::mem::take(&mut improved) {
            let givens: Vec<Predicate> =
                self.chunk.givens.iter().flat_map(|g| classes.by_superclass(&g.predicate)).collect();
            for given in &givens {
                for (position, dependency) in classes.dependencies(given).iter().enumerate() {
                    let [from, to] = dependency.sides(given);
                    let Ok(from) = self.normal_types(&from) else { continue };
                    let Some(wanted) = self.chunk.determined.get(&(given.class.clone(), position, from))
                    else {
                        continue;
                    };
                    let [wanted, given] = [&dependency.sides(wanted)[1], &to].map(Type::tuple);
                    // Where they differ for good, the wanted predicate is reported as unproved.
                    let was_rigid = std::mem::replace(&mut self.store.rigid, true);
                    improved |= !self.resolve(&wanted).equivalent(&self.resolve(&given))
                        && self.unify(&wanted, &given).is_ok();
                    self.store.rigid = was_rigid;
                }
            }
            self.reduce();
        }
    }

    /// Makes the functional dependencies of the carried predicates known to a new chunk.
    pub(super) fn recall_dependencies(&mut self) {
        let classes = self.classes.clone();
        for position in 0..self.carried.len() {
            let id = self.carried[position];
            let predicate = &self.wanted[id as usize].predicate;
            if predicate.arguments().len() > 1 && self.is_pending(id) {
                let _ = self.improve(id, &self.resolve_predicate(predicate), &classes);
            }
        }
    }

    pub(super) fn current(&mut self, id: u32) -> Result<Predicate, Limit> {
        self.bounded(|state, fuel| {
            state.wanted[id as usize].predicate.try_map(|ty| state.store.apply_fully(ty, fuel))
        })
    }

    fn normal_types(&mut self, types: &[Type]) -> Result<Vec<Type>, Limit> {
        self.bounded(|state, fuel| {
            types.iter().map(|ty| state.store.apply_fully(ty, fuel)?.expand_within(fuel)).collect()
        })
    }

    /// The form in which equal predicates are identical.
    pub(super) fn normal(&mut self, predicate: &Predicate) -> Result<Predicate, Limit> {
        self.bounded(|state, fuel| {
            predicate.try_map(|ty| state.store.apply_fully(ty, fuel)?.expand_within(fuel))
        })
    }

    fn reduce_one(&mut self, id: u32) -> Result<(), Limit> {
        let wanted = &self.wanted[id as usize];
        if let [argument] = wanted.predicate.arguments() {
            let known = match argument.as_var().map(|variable| self.store.find(variable)) {
                Some((root, None)) if self.classes.is_plain(&wanted.predicate.class) => {
                    self.store.watch(root, id, false);
                    return Ok(());
                }
                Some((_, bound)) => bound,
                None => Some(argument),
            };
            if let Some(Type::Con(con)) = known
                && self.classes.has_plain_instance(&wanted.predicate.class, con)
            {
                self.set_status(id, Status::Done);
                return Ok(());
            }
        }
        let classes = self.classes.clone();
        let mut predicate = self.current(id)?;
        let dependent = predicate.arguments().len() > 1 || !classes.is_plain(&predicate.class);
        if dependent {
            if !self.improve(id, &predicate, &classes)? {
                return Ok(());
            }
            predicate = self.current(id)?;
        }
        match classes.by_instance(&predicate)? {
            Some((instance, needs)) if self.rivals(&predicate, Some(instance)).is_empty() => {
                self.descend(id, instance, needs)
            }
            _ => {
                let mut variables = Vec::new();
                predicate.for_each_variable(&mut |variable| variables.push(variable));
                variables.sort_unstable();
                variables.dedup();
                variables.into_iter().for_each(|variable| self.store.watch(variable, id, dependent));
                Ok(())
            }
        }
    }

    /// The instances, other than `except` and those it overrides, that could match the predicate once more
    /// is known. Skolems count as constants, unless the question is whether `except` is the only choice.
    pub(super) fn rivals(&mut self, predicate: &Predicate, except: Option<&Instance>) -> Vec<Instance> {
        let others = self
            .classes
            .rivals(predicate)
            .filter(|rival| except.is_none_or(|except| !except.is(rival) && !except.overrides(rival)));
        others
            .filter(|rival| self.store.unifiable(rival.head(), predicate, except.is_none()))
            .cloned()
            .collect()
    }

    /// Replaces a predicate by what its instance needs.
    fn descend(&mut self, id: u32, instance: &Instance, needs: Vec<Predicate>) -> Result<(), Limit> {
        let Wanted { origin, depth, .. } = self.wanted[id as usize];
        let (limits, steps) = (self.options.limits, &mut self.origins[origin as usize].steps);
        // The count starts afresh in each chunk, which also keeps it out of the checkpoints.
        *steps = if (id as usize) < self.chunk.first_wanted { 1 } else { *steps + 1 };
        let long = *steps > ORDINARY_STEPS;
        let spent = long && limits.large_type_work.saturating_sub(self.progress.large_work) < STEP_WORK;
        if depth >= limits.reduction_depth || *steps > limits.reduction_steps || spent {
            return Err(Limit::Reduction);
        }
        if long {
            self.charge(STEP_WORK);
        }
        self.set_status(id, Status::Done);
        // Variables that only the instance's context mentions are for improvement to find.
        let open = needs.iter().flat_map(Predicate::arguments).any(Type::has_bound);
        let fresh = self.store.fresh_block(if open { instance.names().len() } else { 0 });
        self.wanted.extend(needs.into_iter().map(|need| Wanted {
            predicate: if open { need.open(fresh) } else { need },
            parent: Some(id),
            origin,
            depth: depth + 1,
            status: Status::Pending,
        }));
        Ok(())
    }

    /// Applies the rule DEP-IMPR with the instances and the other wanted predicates. Returns whether the
    /// predicate is consistent with them.
    fn improve(&mut self, id: u32, predicate: &Predicate, classes: &ClassEnv) -> Result<bool, Limit> {
        for predicate in classes.by_superclass(predicate) {
            for (position, dependency) in classes.dependencies(&predicate).iter().enumerate() {
                let [from, to] = dependency.sides(&predicate);
                let mut others = Vec::new();
                for instance in classes.determining(&predicate, dependency) {
                    let mut fuel = Fuel::DEFAULT;
                    let mut matcher = Matcher::new(&mut fuel);
                    let [pattern_from, pattern_to] = dependency.sides(instance.head());
                    if matcher.matches_all(&pattern_from, &from)? {
                        let determining = matcher.found.clone();
                        // Fresh variables that improve nothing would wake the predicate for ever.
                        if matcher.matches_all(&pattern_to, &to)? {
                            continue;
                        }
                        let mut found = |index: u32| determining.get(index as usize).cloned().flatten();
                        others.push(self.store.open(&instance.head().map(|ty| ty.replace_bound(&mut found))));
                    }
                }
                let key = (predicate.class.clone(), position, self.normal_types(&from)?);
                match self.chunk.determined.entry(key) {
                    Entry::Occupied(earlier) => others.push(earlier.get().clone()),
                    Entry::Vacant(place) => _ = place.insert(predicate.clone()),
                }
                for other in others {
                    let [ours, theirs] = [&to, &dependency.sides(&other)[1]].map(Type::tuple);
                    let index = self.source(id).1;
                    if let Some(recording) = &mut self.chunk.recording {
                        recording
                            .facts
                            .push(Fact { index, kind: FactKind::Equal(ours.clone(), theirs.clone(), None) });
                    }
                    match self.unify(&ours, &theirs) {
                        Ok(()) => {}
                        Err(Failure::Limit(limit)) => return Err(limit),
                        Err(_) => {
                            let (unproved, other) = (self.unproved(id), other.map(|ty| self.shown(ty)));
                            self.report_predicate(id, ErrorKind::Dependency { unproved, other });
                            return Ok(false);
                        }
                    }
                }
            }
        }
        Ok(true)
    }

    /// The information and the position of the constraint that asked for a predicate.
    pub(super) fn source(&self, id: u32) -> (I, Option<usize>) {
        let position = self.wanted[id as usize].origin as usize;
        let origin = &self.origins[position];
        (origin.info.clone(), (position >= self.chunk.first_origin).then_some(origin.index))
    }

    /// A predicate and those that were reduced to it, nearest first.
    pub(super) fn lineage(&self, id: u32) -> impl Iterator<Item = &Wanted> {
        let parent = |wanted: &&Wanted| wanted.parent.map(|parent| &self.wanted[parent as usize]);
        std::iter::successors(Some(&self.wanted[id as usize]), parent)
    }

    pub(super) fn unproved(&self, id: u32) -> Unproved<I> {
        const LONGEST_TRAIL: usize = 32;
        let shown = |wanted: &Wanted| wanted.predicate.map(|ty| self.shown(ty));
        let mut trail: Vec<&Wanted> = self.lineage(id).skip(1).collect();
        trail.reverse();
        let trail = trail.into_iter().take(LONGEST_TRAIL).map(shown).collect();
        let (wanted, (info, index)) = (&self.wanted[id as usize], self.source(id));
        let scheme = self.origins[wanted.origin as usize]
            .scheme
            .as_ref()
            .map(|scheme| scheme.map(|ty| self.shown(ty)));
        Unproved { predicate: shown(wanted), trail, scheme, info, index }
    }

    pub(super) fn report_predicate(
        &mut self,
        id: u32,
        kind: ErrorKind<I>,
    ) -> &mut crate::error::TypeError<I> {
        self.set_status(id, Status::Done);
        let (info, index) = self.source(id);
        self.report(info, index, kind)
    }
}
