//! The fate of the predicates that are left at the end of a chunk: assumed, carried over, defaulted or
//! reported (thesis Fig. 11.2).

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::data::{State, Status};
use crate::classes::Choice;
use crate::error::{ErrorKind, Unproved};
use crate::types::{Class, Predicate, TyVar, Type};

/// Where each assumed predicate, in normal form, holds.
type Assumed = FxHashMap<Predicate, Vec<Option<Range<u32>>>>;

/// What becomes of a predicate that is neither proved nor defaulted.
enum Fate<I> {
    Fails(ErrorKind<I>),
    /// It waits for a later chunk, with these variables.
    Carried(Vec<TyVar>),
    Ambiguous(TyVar),
    /// The signature of this skolem lacks it.
    Missing(TyVar),
}

/// Predicates by a variable of theirs, in order of appearance.
#[derive(Default)]
struct Groups {
    positions: FxHashMap<TyVar, usize>,
    groups: Vec<(TyVar, Vec<u32>)>,
}

impl Groups {
    fn add(&mut self, variable: TyVar, id: u32) {
        let position = *self.positions.entry(variable).or_insert(self.groups.len());
        if position == self.groups.len() {
            self.groups.push((variable, Vec::new()));
        }
        self.groups[position].1.push(id);
    }
}

impl<I: Clone> State<I> {
    pub(super) fn settle(&mut self, last: bool) {
        let (mut left, mut next) = (Vec::new(), self.chunk.first_wanted);
        loop {
            left.append(&mut self.chunk.revisited);
            left.extend(next as u32..self.wanted.len() as u32);
            next = self.wanted.len();
            left.retain(|&id| self.is_pending(id));
            left.sort_unstable();
            left.dedup();
            if left.is_empty() {
                return;
            }
            if !(self.directed && self.apply_directives_to(&left, last)) {
                self.drop_assumed(&left);
                if !self.apply_defaults(&left, last) {
                    return self.report_unproved(&left, last);
                }
            }
            self.reduce_with_givens();
        }
    }

    /// The unbound variables of a predicate, each once.
    fn roots(&self, id: u32) -> Vec<TyVar> {
        let mut roots = Vec::new();
        for ty in self.wanted[id as usize].predicate.arguments() {
            let _ = self.store.for_each_root(ty, 0, &mut self.fuel(), &mut |root| roots.push(root));
        }
        if roots.len() > 1 {
            let mut seen = FxHashSet::default();
            roots.retain(|&root| seen.insert(root));
        }
        roots
    }

    fn is_declared(&self, root: TyVar) -> bool {
        self.store.is_skolem(root) && self.chunk.skolems.contains_key(&root)
    }

    /// Whether a later chunk may still bind the variable.
    fn is_open(&self, root: TyVar, last: bool) -> bool {
        !last && self.store.level(root) == 0 && !self.is_declared(root)
    }

    /// The pending predicates of the form `C root`, and whether the variable has no others.
    fn simple_predicates(&self, root: TyVar) -> (Vec<u32>, bool) {
        let mut ids: Vec<u32> = self.store.watchers(root).filter(|&id| self.is_pending(id)).collect();
        let all = ids.len();
        ids.retain(|&id| match self.wanted[id as usize].predicate.arguments() {
            [ty] => self.store.unbound(ty).or_else(|| self.shown(ty).expand_head().as_var()) == Some(root),
            _ => false,
        });
        let only = ids.len() == all;
        ids.sort_unstable();
        (ids, only)
    }

    fn classes_of(&self, ids: &[u32]) -> Vec<Class> {
        let mut classes: Vec<&Class> = Vec::new();
        for class in ids.iter().map(|&id| &self.wanted[id as usize].predicate.class) {
            if !classes.contains(&class) {
                classes.push(class);
            }
        }
        classes.sort();
        classes.into_iter().cloned().collect()
    }

    fn apply_directives_to(&mut self, ids: &[u32], last: bool) -> bool {
        let mut seen = FxHashSet::default();
        let roots: Vec<TyVar> = ids
            .iter()
            .flat_map(|&id| self.roots(id))
            .filter(|&root| !self.is_open(root, last) && seen.insert(root))
            .collect();
        roots.into_iter().fold(false, |any, root| self.apply_directives(root) | any)
    }

    /// Improves a variable or reports its predicates, as the directives demand. Returns whether it improved.
    pub(super) fn apply_directives(&mut self, root: TyVar) -> bool {
        let (ids, _) = self.simple_predicates(root);
        if ids.is_empty() || self.store.unbound(&root.into()) != Some(root) {
            return false;
        }
        let classes = self.classes_of(&ids);
        match self
            .choices
            .entry(classes)
            .or_insert_with_key(|classes| self.classes.choice(classes, false))
            .clone()
        {
            Choice::Only(pattern) if !self.store.is_skolem(root) => {
                let class = self.wanted[ids[0] as usize].predicate.class.clone();
                let improved = self.store.open(&Predicate::new(class, pattern));
                return self.unify(&root.into(), &improved.arguments()[0]).is_ok();
            }
            Choice::Impossible(tag) => {
                let predicates = self.distinct(&ids);
                self.report_predicate(ids[0], ErrorKind::Contradiction { variable: root, predicates })
                    .directive = Some(tag);
                ids.into_iter().for_each(|id| self.set_status(id, Status::Done));
            }
            Choice::Only(_) | Choice::Open => {}
        }
        false
    }

    /// Drops each predicate that is assumed, or that an assumed one was reduced to.
    fn drop_assumed(&mut self, ids: &[u32]) {
        if self.chunk.givens.is_empty() {
            return;
        }
        let mut assumed = Assumed::default();
        for given in self.chunk.givens.clone() {
            let Ok(normal) = self.normal(&given.predicate) else { continue };
            for implied in self.classes.by_superclass(&normal) {
                let implied = implied.map(|ty| ty.expand_synonyms().unwrap_or_else(|_| ty.clone()));
                assumed.entry(implied).or_default().push(given.extent.clone());
            }
        }
        for &id in ids {
            let site = self.origins[self.wanted[id as usize].origin as usize]
                .site
                .filter(|site| !site.is_internal());
            let holds = |extent: &Option<Range<u32>>| {
                extent.as_ref().zip(site).is_none_or(|(e, site)| e.contains(&site.index()))
            };
            let mut ancestor = Some(id);
            while let Some(current) = ancestor {
                let wanted = self.wanted[current as usize].clone();
                if self
                    .normal(&wanted.predicate)
                    .is_ok_and(|normal| assumed.get(&normal).is_some_and(|at| at.iter().any(holds)))
                {
                    self.set_status(id, Status::Done);
                    break;
                }
                ancestor = wanted.parent;
            }
        }
    }

    /// Returns whether any variable was defaulted.
    fn apply_defaults(&mut self, ids: &[u32], last: bool) -> bool {
        let (mut seen, mut defaulted) = (FxHashSet::default(), false);
        for &id in ids {
            for root in if self.is_pending(id) { self.roots(id) } else { Vec::new() } {
                if self.is_declared(root) || self.is_open(root, last) || !seen.insert(root) {
                    continue;
                }
                if let (simple, true) = self.simple_predicates(root)
                    && let Some(ty) =
                        self.classes.default_type(&self.classes_of(&simple), &self.options.defaults)
                {
                    defaulted |= self.unify(&root.into(), &ty).is_ok();
                }
            }
        }
        defaulted
    }

    fn fate(&mut self, id: u32, predicate: &Predicate, last: bool) -> Fate<I> {
        let roots = self.roots(id);
        let heads = predicate.arguments().iter().filter_map(|ty| ty.expand_head().spine().0.as_var());
        let declared =
            heads.filter(|&root| self.is_declared(root)).max_by_key(|&root| self.store.level(root));
        let is_assumed = || self.chunk.givens.iter().any(|given| given.predicate.class == predicate.class);
        let flexible = roots
            .iter()
            .copied()
            .find(|&root| !self.is_declared(root))
            .filter(|_| declared.is_none() || is_assumed());
        let waits = predicate.is_head_normal() && !roots.is_empty();
        if !waits && declared.is_none() && self.rivals(predicate, None).is_empty() {
            Fate::Fails(ErrorKind::NoInstance(self.unproved(id)))
        } else if self.wanted[id as usize].status == Status::Refused {
            Fate::Fails(ErrorKind::FlexibleContext(self.unproved(id)))
        } else if roots.iter().any(|&root| self.is_open(root, last)) {
            Fate::Carried(roots)
        } else if let Some(root) = flexible {
            Fate::Ambiguous(root)
        } else if let Ok(Some((instance, _))) = self.classes.clone().by_instance(predicate) {
            let instances =
                [instance.clone()].into_iter().chain(self.rivals(predicate, Some(instance))).collect();
            Fate::Fails(ErrorKind::Overlap { unproved: self.unproved(id), instances })
        } else {
            declared.map_or_else(|| Fate::Fails(ErrorKind::NoInstance(self.unproved(id))), Fate::Missing)
        }
    }

    fn report_unproved(&mut self, ids: &[u32], last: bool) {
        let (mut ambiguous, mut missing, mut blamed) =
            (Groups::default(), Groups::default(), FxHashSet::default());
        for &id in ids {
            if !self.is_pending(id) {
                continue;
            }
            match self.current(id).map(|predicate| self.fate(id, &predicate, last)) {
                Err(limit) => self.give_up(id, limit),
                Ok(Fate::Carried(roots)) => self.carry(id, &roots),
                Ok(Fate::Ambiguous(root)) => ambiguous.add(root, id),
                Ok(Fate::Missing(skolem)) => missing.add(skolem, id),
                Ok(Fate::Fails(kind)) => {
                    // All predicates on one variable fail through one mistake.
                    let asked = self
                        .lineage(id)
                        .last()
                        .and_then(|wanted| wanted.predicate.arguments().first()?.as_var());
                    let is_first = asked.is_none_or(|variable| blamed.insert(self.store.find(variable).0));
                    if is_first || self.options.every_predicate {
                        let directive = kind
                            .unproved()
                            .first()
                            .and_then(|unproved| self.classes.forbidding(&unproved.predicate));
                        self.report_predicate(id, kind).directive = directive;
                    }
                    self.set_status(id, Status::Done);
                }
            }
        }
        missing.groups.into_iter().for_each(|(skolem, ids)| self.report_missing(skolem, &ids));
        // A constraint that was skipped may be the one that would have determined the variable.
        let sound = self.chunk.errors.is_empty() && !(last && self.progress.failed);
        for (variable, ids) in ambiguous.groups {
            if sound {
                let classes = self.classes_of(&self.simple_predicates(variable).0);
                let directive = if let Choice::Impossible(tag) = self.classes.choice(&classes, true) {
                    Some(tag)
                } else {
                    None
                };
                let predicates = self.distinct(&ids);
                self.report_predicate(ids[0], ErrorKind::Ambiguous { variable, predicates }).directive =
                    directive;
            }
            ids.into_iter().for_each(|id| self.set_status(id, Status::Done));
        }
    }

    fn carry(&mut self, id: u32, roots: &[TyVar]) {
        // Its other variables may yet be determined through this predicate.
        for &root in roots {
            if !self.is_declared(root) {
                self.store.lower(root, 0);
            }
        }
        let wanted = &self.wanted[id as usize];
        self.progress.carried_dependencies |= wanted.predicate.arguments().len() > 1;
        if wanted.status != Status::Carried {
            self.set_status(id, Status::Carried);
            self.carried.push(id);
        }
    }

    fn report_missing(&mut self, skolem: TyVar, ids: &[u32]) {
        let needed = ids.iter().map(|&id| self.resolve_predicate(&self.wanted[id as usize].predicate));
        let mut needed: FxHashSet<Predicate> = self.classes.simplify(needed.collect()).into_iter().collect();
        for &id in ids {
            self.set_status(id, Status::Done);
            let wanted = &self.wanted[id as usize];
            if !needed.remove(&self.resolve_predicate(&wanted.predicate)) {
                continue;
            }
            let (unproved, site) = (self.unproved(id), self.origins[wanted.origin as usize].site);
            let kind = match self
                .signature_of(skolem, unproved.index, site)
                .map(|position| &self.chunk.signatures[position])
            {
                Some(signature) => ErrorKind::MissingPredicate {
                    unproved,
                    signature: signature.info.clone(),
                    scheme: signature.scheme.map(|ty| self.shown(ty)),
                },
                None => ErrorKind::NoInstance(unproved),
            };
            self.report_predicate(id, kind);
        }
    }

    fn distinct(&self, ids: &[u32]) -> Vec<Unproved<I>> {
        let mut seen = FxHashSet::default();
        let is_new =
            |&&id: &&u32| seen.insert(self.wanted[id as usize].predicate.map(|ty: &Type| self.shown(ty)));
        ids.iter().filter(is_new).map(|&id| self.unproved(id)).collect()
    }
}
