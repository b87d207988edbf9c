//! Faked skolemization and its three checks (thesis 5.2.5).

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::data::{Signature, Skolem, State};
use super::facts::FactKind;
use crate::constraint::Skolemize;
use crate::error::{ErrorKind, Violation};
use crate::types::{Scheme, TyVar, Type};

impl<I: Clone> State<I> {
    pub(super) fn skolemize(&mut self, constraint: &Skolemize, scheme: &Scheme, info: &I) {
        self.register(&constraint.monos);
        let depth = constraint.monos.depth();
        let skolems: SmallVec<[TyVar; 4]> = (0..scheme.arity())
            .map(|i| constraint.skolems.get(i).copied().unwrap_or_else(|| self.store.fresh()))
            .collect();
        let skolem = |index: u32| skolems.get(index as usize).copied().unwrap_or(TyVar::new(0));
        let Some(declared) = self.open(scheme, skolem, info) else { return };

        let signature = self.chunk.signatures.len() as u32;
        for (&variable, name) in skolems.iter().zip(scheme.names()) {
            self.store.make_skolem(variable);
            // Bindings inside the term must not generalize it.
            self.store.lower(variable, depth + 1);
            let fresh = || Skolem { name: name.clone(), signatures: SmallVec::new(), disturbed: None };
            self.chunk.skolems.entry(variable).or_insert_with(fresh).signatures.push(signature);
            self.record(|| FactKind::Skolem(variable, name.clone(), constraint.monos.clone()));
        }
        for predicate in scheme.context() {
            // A predicate on a skolem cannot be wanted outside the term anyway.
            let confined = predicate.arguments().iter().any(Type::has_bound);
            self.give(predicate.open(skolem), constraint.extent.clone().filter(|_| !confined));
        }
        self.chunk.signatures.push(Signature {
            info: info.clone(),
            index: self.chunk.index,
            scheme: scheme.clone(),
            ty: constraint.ty.clone(),
            skolems,
            depth,
            extent: constraint.extent.clone(),
        });
        self.equal(&constraint.ty, &declared, Some(scheme), info);
    }

    /// Of the signatures that name a skolem, the one to which the constraint at `index` belongs.
    pub(super) fn signature_of(
        &self,
        skolem: TyVar,
        index: Option<usize>,
        site: Option<TyVar>,
    ) -> Option<usize> {
        let all = &self.chunk.skolems.get(&skolem)?.signatures;
        let signature = |position: &u32| &self.chunk.signatures[*position as usize];
        let around = |position: &&u32| {
            signature(position)
                .extent
                .as_ref()
                .zip(site)
                .is_some_and(|(extent, site)| extent.contains(&site.index()))
        };
        let nearest =
            all.partition_point(|position| Some(signature(position).index) <= index).saturating_sub(1);
        all.iter()
            .filter(|_| site.is_some())
            .find(around)
            .or(all.get(nearest))
            .map(|&position| position as usize)
    }

    pub(super) fn check_signatures(&mut self) {
        let mut escaped = Vec::new();
        for position in 0..self.chunk.signatures.len() {
            let violations = self.violations(position);
            if violations.is_empty() {
                continue;
            }
            let signature = &self.chunk.signatures[position];
            escaped.extend(signature.skolems.iter().map(|&skolem| self.store.find(skolem).0));
            let scheme = signature.scheme.map(|ty| self.shown(ty));
            let kind = ErrorKind::TooGeneral { scheme, inferred: self.shown(&signature.ty), violations };
            self.report(signature.info.clone(), Some(signature.index), kind);
        }
        // One that has reached a top-level variable must not trouble later chunks too.
        for root in escaped {
            if self.store.level(root) == 0 {
                self.store.release_skolem(root);
            }
        }
    }

    fn violations(&self, position: usize) -> Vec<Violation> {
        let signature = &self.chunk.signatures[position];
        // A skolem that several signatures share is the concern of the one in whose term it was bound.
        let answers_for = |variable: TyVar| {
            let disturbed = self.chunk.skolems.get(&variable).and_then(|skolem| skolem.disturbed);
            self.signature_of(variable, disturbed, None) == Some(position)
        };
        let (mut violations, mut first_at) = (Vec::new(), FxHashMap::default());
        let intact = |&skolem: &TyVar| {
            self.store.unbound(&skolem.into()) == Some(skolem) && self.store.level(skolem) > signature.depth
        };
        if signature.skolems.iter().all(intact) {
            return violations;
        }
        for &variable in &signature.skolems {
            let (root, binding) = self.store.find(variable);
            let other = *first_at.entry(root).or_insert(variable);
            violations.extend(match binding {
                Some(ty) => {
                    answers_for(variable).then(|| Violation::Specialized { variable, ty: self.shown(ty) })
                }
                None if other != variable => (answers_for(variable) || answers_for(other))
                    .then_some(Violation::Identified { variable: other, other: variable }),
                None => (self.store.level(root) <= signature.depth && answers_for(variable))
                    .then_some(Violation::Escapes { variable }),
            });
        }
        violations
    }
}
