//! Solving constraints one by one, in the order given (thesis 5.2.4 and 5.2.6).

use std::sync::Arc;

use super::data::{Recording, State};
use super::facts::{Fact, FactKind};
use crate::constraint::{Constraint, ConstraintKind, CustomConstraint, Progress, Rho};
use crate::error::{Conflict, ErrorKind, TypeError};
use crate::limits::{Limit, deep};
use crate::monos::Monos;
use crate::substitution::Failure;
use crate::types::{Scheme, TyVar, Type};

/// A chunk that is being solved; see [`State::session`]. It gives read access to the state.
pub struct Session<'s, I>(&'s mut State<I>);

impl<I> std::ops::Deref for Session<'_, I> {
    type Target = State<I>;

    fn deref(&self) -> &State<I> {
        self.0
    }
}

impl<I: Clone> Session<'_, I> {
    /// Solves one constraint greedily. Its errors will give `index` as its position.
    #[inline]
    pub fn solve(&mut self, index: usize, constraint: &Constraint<I>) {
        self.0.chunk.index = index;
        self.0.step(&constraint.kind, &constraint.info);
        self.0.forget_unless_checkpoint();
    }

    /// The variables in what is known of a type: those that are monomorphic under `monos`, and the rest.
    pub fn split_variables(&mut self, ty: &Type, monos: &Monos) -> (Vec<TyVar>, Vec<TyVar>) {
        self.0.register(monos);
        self.resolve(ty).variables().into_iter().partition(|&root| self.store.level(root) <= monos.depth())
    }
}

impl<I: Clone> State<I> {
    /// Solves one chunk greedily: each constraint in turn, skipping one that fails, which leaves no trace.
    /// Then it checks the chunk's signatures and predicates, and returns the errors in the order of their
    /// constraints. Only predicates on variables that are monomorphic at the top level wait for later
    /// chunks and for [`State::finish`].
    pub fn solve<'c>(&mut self, chunk: impl IntoIterator<Item = &'c Constraint<I>>) -> Vec<TypeError<I>>
    where
        I: 'c,
    {
        self.solve_numbered(chunk.into_iter().enumerate())
    }

    /// Like [`State::solve`], with the position that errors give for each constraint. A solver that
    /// reorders or leaves out constraints can so keep the positions that its caller knows.
    pub fn solve_numbered<'c>(
        &mut self,
        chunk: impl IntoIterator<Item = (usize, &'c Constraint<I>)>,
    ) -> Vec<TypeError<I>>
    where
        I: 'c,
    {
        self.session(|session| {
            chunk.into_iter().for_each(|(index, constraint)| session.solve(index, constraint))
        })
    }

    /// Solves one chunk, with `driver` choosing each next constraint in view of the solution so far.
    pub fn session(&mut self, driver: impl FnOnce(&mut Session<'_, I>)) -> Vec<TypeError<I>> {
        self.begin_chunk();
        driver(&mut Session(self));
        self.end_chunk(false)
    }

    /// Notes that a chunk had an error which a solver kept from the state by leaving a constraint out.
    pub(crate) fn note_failure(&mut self) {
        self.progress.failed = true;
    }

    /// Defaults the variables that the chunks left open, and reports the predicates that remain.
    pub fn finish(&mut self) -> Vec<TypeError<I>> {
        self.begin_chunk();
        self.chunk.revisited.clone_from(&self.carried);
        self.end_chunk(true)
    }

    /// Solves a chunk, and also returns the facts that it comes down to.
    pub(crate) fn solve_recording<'c>(
        &mut self,
        chunk: impl IntoIterator<Item = (usize, &'c Constraint<I>)>,
    ) -> (Vec<TypeError<I>>, Vec<Fact>)
    where
        I: 'c,
    {
        self.chunk.recording = Some(Recording::default());
        let errors = self.solve_numbered(chunk);
        (errors, self.chunk.recording.take().unwrap_or_default().facts)
    }

    fn begin_chunk(&mut self) {
        self.store.rigid = self.options.rigid_skolems;
        self.chunk.first_wanted = self.wanted.len();
        self.chunk.next_wanted = self.wanted.len();
        self.chunk.first_origin = self.origins.len();
        self.chunk.limited = false;
        self.chunk.skolems.clear();
        self.chunk.skolems.shrink_to(64);
        if self.progress.carried_dependencies {
            self.recall_dependencies();
        }
    }

    fn end_chunk(&mut self, last: bool) -> Vec<TypeError<I>> {
        self.retry_stuck();
        for (constraint, info, index) in std::mem::take(&mut self.chunk.stuck) {
            let types = constraint.types().iter().map(|ty| self.shown(ty)).collect();
            self.report(info, Some(index), ErrorKind::Custom(types));
        }
        self.reduce_with_givens();
        self.check_signatures();
        self.settle(last);
        self.forget_unless_checkpoint();

        let chunk = &mut self.chunk;
        chunk.frames.clear();
        chunk.signatures.clear();
        chunk.givens.clear();

        chunk.determined = Default::default();
        let mut errors = std::mem::take(&mut chunk.errors);
        errors.sort_by_key(|error| error.index);
        self.progress.failed |= !errors.is_empty();
        errors
    }

    #[inline]
    fn step(&mut self, kind: &ConstraintKind, info: &I) {
        match kind {
            ConstraintKind::Equal(left, right) => _ = self.equal(left, right, None, info),
            ConstraintKind::Instantiate(ty, Rho::Scheme(scheme)) => self.instantiate(ty, scheme, info),
            ConstraintKind::Instantiate(ty, rho) => {
                self.with_scheme(rho, info, |state, scheme| state.instantiate(ty, scheme, info));
            }
            ConstraintKind::Skolemize(c) => {
                self.with_scheme(&c.rho, info, |state, scheme| state.skolemize(c, scheme, info))
            }
            ConstraintKind::Generalize(c) => {
                self.retry_stuck();
                let schemes =
                    self.generalize(c.bindings.iter().map(|(_, ty)| ty), &c.monos, c.restricted, info);
                for ((variable, _), scheme) in c.bindings.iter().zip(schemes) {
                    if let Some(recording) =
                        self.chunk.recording.as_mut().filter(|_| !self.chunk.errors.is_empty())
                    {
                        recording.doubtful.insert(*variable);
                    }
                    self.define(*variable, scheme);
                }
            }
            ConstraintKind::ImplicitInstance(c) => {
                self.retry_stuck();
                for scheme in self.generalize([&c.general].into_iter(), &c.monos, false, info) {
                    self.instantiate(&c.instance, &scheme, info);
                }
            }
            ConstraintKind::Prove(predicate) => {
                let site = predicate.arguments().iter().find_map(Type::as_var);
                self.want([predicate.clone()], None, site, info);
            }
            ConstraintKind::Assume(predicate) => self.give(predicate.clone(), None),
            ConstraintKind::Custom(constraint) => _ = self.custom(constraint, info),
        }
    }

    fn with_scheme(&mut self, rho: &Rho, info: &I, solve: impl FnOnce(&mut Self, &Scheme)) {
        let variable = match rho {
            Rho::Scheme(scheme) => return solve(self, scheme),
            Rho::Var(variable) => *variable,
        };
        let Some(scheme) = self.schemes.get(&variable).cloned() else {
            self.report(info.clone(), Some(self.chunk.index), ErrorKind::UnboundScheme(variable));
            return;
        };
        let paused = self.chunk.recording.take_if(|recording| recording.doubtful.contains(&variable));
        solve(self, &scheme);
        if paused.is_some() {
            self.chunk.recording = paused;
        }
    }

    /// Solves `left ≡ right`, where `right` may come from `scheme`, and returns whether that succeeded.
    #[inline]
    pub(super) fn equal(&mut self, left: &Type, right: &Type, scheme: Option<&Scheme>, info: &I) -> bool {
        self.record(|| FactKind::Equal(left.clone(), right.clone(), scheme.cloned()));
        let outcome = self.unify(left, right);
        outcome.map_err(|failure| self.report_failure(failure, left, right, scheme, info)).is_ok()
    }

    #[inline]
    pub(super) fn unify(&mut self, left: &Type, right: &Type) -> Result<(), Failure> {
        let outcome = self.bounded(|state, fuel| state.store.unify(left, right, fuel));
        while let Some(variable) = self.store.disturbed.pop() {
            if let Some(skolem) = self.chunk.skolems.get_mut(&variable) {
                skolem.disturbed.get_or_insert(self.chunk.index);
            }
        }
        outcome
    }

    #[cold]
    fn report_failure(
        &mut self,
        failure: Failure,
        left: &Type,
        right: &Type,
        scheme: Option<&Scheme>,
        info: &I,
    ) {
        let conflict = |parts: Box<(Type, Type)>| Conflict {
            left: self.shown(left),
            right: self.shown(right),
            parts: *parts,
            scheme: scheme.map(|scheme| scheme.map(|ty| self.shown(ty))),
        };
        let kind = match failure {
            Failure::Clash(parts) => ErrorKind::Mismatch(conflict(parts)),
            Failure::Infinite(parts) => ErrorKind::InfiniteType(conflict(parts)),
            Failure::Limit(limit) => return self.report_limit(info.clone(), Some(self.chunk.index), limit),
        };
        self.report(info.clone(), Some(self.chunk.index), kind);
    }

    /// The scheme's type with these variables for the quantified ones, unless it is too large.
    #[inline]
    pub(super) fn open(
        &mut self,
        scheme: &Scheme,
        variable: impl Fn(u32) -> TyVar,
        info: &I,
    ) -> Option<Type> {
        let size = scheme
            .types()
            .filter(|ty| ty.has_bound())
            .fold(0, |size: u32, ty| size.saturating_add(ty.size()));
        if self.bounded(|_, fuel| fuel.burn(size)).is_err() {
            self.report_limit(info.clone(), Some(self.chunk.index), Limit::TypeSize);
            return None;
        }
        Some(scheme.ty().replace_bound(&mut |index| Some(variable(index).into())))
    }

    fn instantiate(&mut self, ty: &Type, scheme: &Scheme, info: &I) {
        if scheme.arity() == 0 && scheme.context().is_empty() {
            self.equal(ty, scheme.ty(), Some(scheme), info);
            return;
        }
        let fresh = self.store.fresh_block(scheme.arity());
        let Some(instance) = self.open(scheme, fresh, info) else { return };
        let equal = self.equal(ty, &instance, Some(scheme), info);
        let context = scheme.context().iter().map(|predicate| predicate.open(fresh));
        if !equal {
            context.for_each(|predicate| self.record(|| FactKind::Wanted(predicate)));
        } else if !scheme.context().is_empty() {
            self.want(context, Some(scheme.clone()), ty.as_var(), info);
        }
    }

    /// Tries a custom constraint, and returns whether it is out of the way.
    fn custom(&mut self, constraint: &Arc<dyn CustomConstraint>, info: &I) -> bool {
        let types: Vec<Type> = constraint.types().iter().map(|ty| self.resolve(ty)).collect();
        match constraint.solve(&types, &mut || self.store.fresh()) {
            Progress::Reduced(kinds) => deep(|| kinds.iter().for_each(|kind| self.step(kind, info))),
            Progress::Failed => {
                _ = self.report(info.clone(), Some(self.chunk.index), ErrorKind::Custom(types))
            }
            Progress::Stuck => {
                self.chunk.stuck.push((constraint.clone(), info.clone(), self.chunk.index));
                return false;
            }
        }
        true
    }

    fn retry_stuck(&mut self) {
        let (current, mut advanced) = (self.chunk.index, true);
        while std::mem::take(&mut advanced) {
            for (constraint, info, index) in std::mem::take(&mut self.chunk.stuck) {
                self.chunk.index = index;
                advanced |= self.custom(&constraint, &info);
            }
        }
        self.chunk.index = current;
    }
}
