//! Generalization with qualifiers (thesis 10.3), by levels.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::data::{State, Status, Wanted};
use crate::limits::{Fuel, Limit, deep};
use crate::monos::Monos;
use crate::types::{Predicate, Scheme, TyVar, Type};

/// The variables to quantify, in order of appearance.
#[derive(Default)]
struct Quantifier {
    variables: SmallVec<[TyVar; 8]>,
    /// Filled only once a search of `variables` would be slow.
    positions: FxHashMap<TyVar, u32>,
}

impl Quantifier {
    const SEARCHED: usize = 16;

    fn position(&self, variable: TyVar) -> Option<u32> {
        if self.variables.len() > Self::SEARCHED {
            return self.positions.get(&variable).copied();
        }
        self.variables.iter().position(|&own| own == variable).map(|position| position as u32)
    }

    fn add(&mut self, variable: TyVar) {
        if self.position(variable).is_none() {
            self.variables.push(variable);
            if self.variables.len() > Self::SEARCHED {
                let known = self.positions.len();
                self.positions.extend(self.variables[known..].iter().copied().zip(known as u32..));
            }
        }
    }
}

/// The predicates on the variables of one group. Equal ones are taken together, so that the work for
/// each binding does not grow with the number of uses in the whole group.
#[derive(Default)]
struct Contexts {
    on: FxHashMap<TyVar, SmallVec<[usize; 2]>>,
    numbers: FxHashMap<Predicate, usize>,
    candidates: Vec<Candidate>,
}

struct Candidate {
    predicate: Predicate,
    wanted: SmallVec<[u32; 2]>,
    /// The number of bindings whose schemes took it.
    takers: usize,
}

impl<I: Clone> State<I> {
    /// Gives the variables of M their levels. Frames shared with the M before cost nothing.
    pub(super) fn register(&mut self, monos: &Monos) {
        let known = |frame: &Monos| {
            self.chunk
                .frames
                .get(frame.depth() as usize - 1)
                .is_some_and(|own| own.address() == frame.address())
        };
        let new: SmallVec<[&Monos; 8]> = monos.frames().take_while(|frame| !known(frame)).collect();
        for frame in new.into_iter().rev() {
            frame.innermost().iter().for_each(|&variable| self.store.lower(variable, frame.depth()));
            self.chunk.frames.truncate(frame.depth() as usize - 1);
            self.chunk.frames.push(frame.clone());
        }
    }

    /// The scheme of each binding of a group.
    pub(super) fn generalize<'t>(
        &mut self,
        types: impl ExactSizeIterator<Item = &'t Type> + Clone,
        monos: &Monos,
        restricted: bool,
        info: &I,
    ) -> SmallVec<[Scheme; 1]> {
        self.register(monos);
        let depth = monos.depth();
        let undecided: Vec<Type> =
            self.chunk.stuck.iter().flat_map(|(constraint, ..)| constraint.types()).collect();
        undecided
            .iter()
            .for_each(|ty| ty.for_each_variable(&mut |variable| self.store.lower(variable, depth)));
        self.reduce();
        if self.directed || restricted {
            for ty in types.clone() {
                self.prepare(ty, depth, restricted);
            }
        }
        let (bindings, mut contexts) = (types.len(), Contexts::default());
        let scheme = |ty| {
            self.scheme_of(ty, depth, &mut contexts).unwrap_or_else(|limit| {
                self.report_limit(info.clone(), Some(self.chunk.index), limit);
                Scheme::any()
            })
        };
        let schemes: SmallVec<[Scheme; 1]> = types.map(scheme).collect();
        self.discharge(contexts, bindings, depth);
        self.progress.open_schemes |= depth == 0 && schemes.iter().any(Scheme::has_free_variables);
        schemes
    }

    fn generalizable(&mut self, ty: &Type, depth: u32) -> Result<Quantifier, Limit> {
        let mut quantifier = Quantifier::default();
        self.bounded(|state, fuel| {
            state.store.for_each_root(ty, depth + 1, fuel, &mut |root| quantifier.add(root))
        })?;
        Ok(quantifier)
    }

    /// Applies the class directives and the monomorphism restriction. A limit is reported later.
    fn prepare(&mut self, ty: &Type, depth: u32, restricted: bool) {
        let variables = |state: &mut Self| state.generalizable(ty, depth).unwrap_or_default().variables;
        if self.directed {
            // An improvement may bring new variables, for as long as instances nest.
            for _ in 0..self.options.limits.reduction_depth {
                let improved =
                    variables(self).into_iter().fold(false, |any, root| self.apply_directives(root) | any);
                if !improved {
                    break;
                }
                self.reduce();
            }
        }
        let mut pending = if restricted { variables(self) } else { SmallVec::new() };
        while let Some(root) = pending.pop() {
            if self.store.level(root) <= depth {
                continue;
            }
            let mut constrained = false;
            for id in self.store.watchers(root).filter(|&id| self.is_pending(id)) {
                constrained = true;
                for ty in self.wanted[id as usize].predicate.arguments() {
                    let mut visit = |other| pending.extend((other != root).then_some(other));
                    let _ = self.store.for_each_root(ty, depth + 1, &mut self.fuel(), &mut visit);
                }
            }
            if constrained {
                self.store.lower(root, depth);
            }
        }
    }

    fn scheme_of(&mut self, ty: &Type, depth: u32, contexts: &mut Contexts) -> Result<Scheme, Limit> {
        let mut quantifier = self.generalizable(ty, depth)?;
        let context = self.context_of(&mut quantifier, depth, contexts)?;
        let context = self.classes.simplify(context);
        let bound = |root| quantifier.position(root).map(Type::Bound);
        let body = self.bounded(|state, fuel| {
            // A top-level scheme outlives the substitution.
            let body = if depth > 0 || state.chunk.recording.is_some() {
                state.abstract_sparingly(ty, depth, fuel, &bound).unwrap_or_else(|| ty.clone())
            } else {
                state.store.rewrite(ty, fuel, &mut |root| bound(root).unwrap_or(root.into()))
            };
            fuel.burn(1).map(|()| body)
        })?;
        // What is left mentions only monomorphic variables, which later walks need not find out again.
        body.for_each_variable(&mut |variable| self.store.lower(variable, depth));
        let context =
            context.iter().map(|predicate| predicate.map(|ty| ty.substitute(&mut |root| bound(root))));
        Ok(Scheme::new(quantifier.variables.iter().map(|_| None), context, body))
    }

    /// Applies the substitution only on the way to a quantified variable, and gives `None` if there is
    /// none. The variables that stay spare a copy, and link each use to the definition in a type graph.
    fn abstract_sparingly(
        &self,
        ty: &Type,
        depth: u32,
        fuel: &mut Fuel,
        bound: &impl Fn(TyVar) -> Option<Type>,
    ) -> Option<Type> {
        fuel.burn(1).ok().filter(|()| ty.has_variables())?;
        deep(|| match ty.as_var().map(|variable| self.store.find(variable)) {
            Some((root, _)) if self.store.level(root) <= depth => None,
            Some((root, None)) => bound(root),
            Some((_, Some(inner))) => self.abstract_sparingly(inner, depth, fuel, bound),
            None => {
                let pair = ty.pair()?;
                match [pair.left(), pair.right()]
                    .map(|half| self.abstract_sparingly(half, depth, fuel, bound))
                {
                    [None, None] => None,
                    [left, right] => Some(ty.rebuild(
                        left.unwrap_or_else(|| pair.left().clone()),
                        right.unwrap_or_else(|| pair.right().clone()),
                    )),
                }
            }
        })
    }

    /// The predicates that concern a binding. Variables that they determine join the quantifier.
    fn context_of(
        &mut self,
        quantifier: &mut Quantifier,
        depth: u32,
        contexts: &mut Contexts,
    ) -> Result<Vec<Predicate>, Limit> {
        let mut taken: Vec<usize> = Vec::new();
        let (mut reached, mut next) = (Quantifier::default(), 0);
        let (own, mut seen) = (quantifier.variables.len(), FxHashSet::default());
        while let Some(&root) = quantifier.variables.get(next).or_else(|| reached.variables.get(next - own)) {
            next += 1;
            if self.store.watchers(root).next().is_none() {
                continue;
            }
            if !contexts.on.contains_key(&root) {
                self.gather(root, contexts)?;
            }
            for &number in contexts.on[&root].iter().filter(|&&number| seen.insert(number)) {
                taken.push(number);
                contexts.candidates[number].predicate.for_each_variable(&mut |other| {
                    if self.store.level(other) > depth && quantifier.position(other).is_none() {
                        reached.add(other);
                    }
                });
            }
        }
        let predicates = |taken: &[usize]| {
            taken.iter().map(|&n| contexts.candidates[n].predicate.clone()).collect::<Vec<_>>()
        };
        if !reached.variables.is_empty() {
            // The rest would make the scheme ambiguous, and are left for the end of the chunk.
            let unknown = |ty: &Type, visit: &mut dyn FnMut(TyVar)| {
                ty.for_each_variable(&mut |root| {
                    reached.position(root).into_iter().for_each(|_| visit(root))
                });
            };
            let mut determined =
                self.classes.determined(&predicates(&taken), FxHashSet::default(), unknown).into_iter();
            taken.retain(|_| determined.next() == Some(true));
            for predicate in predicates(&taken) {
                predicate.arguments().iter().for_each(|ty| unknown(ty, &mut |root| quantifier.add(root)));
            }
        }
        let context = predicates(&taken);
        taken.into_iter().for_each(|number| contexts.candidates[number].takers += 1);
        Ok(context)
    }

    /// Notes the predicates on a variable that a context may hold.
    fn gather(&mut self, root: TyVar, contexts: &mut Contexts) -> Result<(), Limit> {
        let mut ids: SmallVec<[u32; 8]> =
            self.store.watchers(root).filter(|&id| self.is_pending(id)).collect();
        ids.sort_unstable();
        let mut numbers = SmallVec::new();
        for id in ids {
            let predicate = self.current(id)?;
            if !predicate.is_head_normal() {
                let forbidden = self.directed && self.classes.forbidding_among(&predicate, false).is_some();
                if !self.options.flexible_contexts || forbidden && self.rivals(&predicate, None).is_empty() {
                    self.set_status(id, Status::Refused);
                    continue;
                }
            }
            let number = *contexts.numbers.entry(predicate).or_insert_with_key(|predicate| {
                contexts.candidates.push(Candidate {
                    predicate: predicate.clone(),
                    wanted: SmallVec::new(),
                    takers: 0,
                });
                contexts.candidates.len() - 1
            });
            contexts.candidates[number].wanted.push(id);
            numbers.push(number);
        }
        numbers.sort_unstable();
        numbers.dedup();
        contexts.on.insert(root, numbers);
        Ok(())
    }

    /// Marks the predicates that went into schemes as proved.
    fn discharge(&mut self, contexts: Contexts, bindings: usize, depth: u32) {
        let mut copies = FxHashMap::default();
        for Candidate { predicate, wanted, takers } in
            contexts.candidates.into_iter().filter(|c| c.takers > 0)
        {
            let mut declared = false;
            predicate.for_each_variable(&mut |root| {
                declared |= self.store.level(root) > depth && self.store.is_skolem(root)
            });
            if declared {
                // A signature in the group has yet to answer for it.
                continue;
            }
            if takers < bindings {
                // The other bindings use the group at types that nothing determines.
                let mut copy = |root| {
                    (self.store.level(root) > depth)
                        .then(|| Type::Var(*copies.entry(root).or_insert_with(|| self.store.fresh())))
                };
                let predicate = predicate.map(|ty| ty.substitute(&mut copy));
                self.wanted.push(Wanted {
                    predicate,
                    parent: None,
                    ..self.wanted[wanted[0] as usize].clone()
                });
            }
            wanted.into_iter().for_each(|id| self.set_status(id, Status::Done));
        }
    }
}
