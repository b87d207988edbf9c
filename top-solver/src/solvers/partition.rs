//! Splitting a chunk into parts that can be solved apart (thesis 7.4.2).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::compose::{Solver, fuse};
use crate::constraint::{Constraint, ConstraintKind, Rho, generalizers};
use crate::error::TypeError;
use crate::state::State;
use crate::types::{TyVar, Type};

/// Solves each [`topological`] part of a chunk with the inner solver.
#[derive(Clone, Copy, Debug, Default)]
pub struct Partition<S>(pub S);

impl<I, S: Solver<I>> Solver<I> for Partition<S> {
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>> {
        let parts = topological(state, chunk);
        fuse(&self.0, state, chunk, &parts)
    }
}

/// The positions of the constraints, in parts that share no type variable and no scheme variable.
pub fn independent<I>(state: &State<I>, chunk: &[&Constraint<I>]) -> Vec<Vec<usize>> {
    partition(state, chunk, false)
}

/// The positions of the constraints, in parts that share no type variable. A part that generalizes a closed
/// scheme comes before those that use it.
pub fn topological<I>(state: &State<I>, chunk: &[&Constraint<I>]) -> Vec<Vec<usize>> {
    partition(state, chunk, true)
}

/// What ties constraints together.
#[derive(PartialEq, Eq, Hash)]
enum Shared {
    Variable(TyVar),
    /// A frame of M, by its address.
    Frame(usize),
    /// The variables that earlier chunks left open, which waiting predicates may link.
    TopLevel,
}

/// A union-find structure over positions.
struct Parts {
    leaders: Vec<usize>,
    /// For a leader, whether its part may give schemes with free variables.
    open: Vec<bool>,
    first_with: FxHashMap<Shared, usize>,
}

impl Parts {
    fn leader(&mut self, mut position: usize) -> usize {
        while self.leaders[position] != position {
            self.leaders[position] = self.leaders[self.leaders[position]];
            position = self.leaders[position];
        }
        position
    }

    fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.leader(a), self.leader(b));
        self.leaders[a.max(b)] = a.min(b);
        self.open[a.min(b)] |= self.open[a.max(b)];
    }

    /// Returns whether the constraint is the first to have it.
    fn share(&mut self, position: usize, shared: Shared) -> bool {
        let first = *self.first_with.entry(shared).or_insert(position);
        self.join(first, position);
        first == position
    }

    fn share_variables<I>(&mut self, position: usize, ty: &Type, state: &State<I>) {
        state.resolve(ty).for_each_variable(&mut |root| {
            let top_level = state.store.level(root) == 0;
            self.share(position, if top_level { Shared::TopLevel } else { Shared::Variable(root) });
        });
    }
}

fn partition<I>(state: &State<I>, chunk: &[&Constraint<I>], ordered: bool) -> Vec<Vec<usize>> {
    let mut parts = Parts {
        leaders: (0..chunk.len()).collect(),
        open: vec![false; chunk.len()],
        first_with: FxHashMap::default(),
    };
    let generalizers = generalizers(chunk);
    let mut uses = Vec::new();
    for (position, Constraint { kind, .. }) in chunk.iter().enumerate() {
        let mut types = kind.types();
        let scheme = match kind.rho() {
            Some(Rho::Scheme(scheme)) => Some(scheme.clone()),
            Some(Rho::Var(variable)) => {
                uses.extend(generalizers.get(variable).map(|&generalizer| (generalizer, position)));
                state.scheme(*variable)
            }
            None => None,
        };
        types.extend(scheme.iter().flat_map(|scheme| scheme.types()).cloned());
        match kind {
            ConstraintKind::Generalize(c) => parts.open[position] = c.restricted,
            ConstraintKind::Custom(_) => parts.open[position] = true,
            _ => {}
        }
        // An assumption without a variable may help any other constraint.
        let assumed = match (kind, &scheme) {
            (ConstraintKind::Assume(predicate), _) => std::slice::from_ref(predicate),
            (ConstraintKind::Skolemize(_), Some(scheme)) => scheme.context(),
            _ => &[],
        };
        if assumed
            .iter()
            .any(|predicate| !predicate.arguments().iter().any(|ty| ty.has_variables() || ty.has_bound()))
        {
            return vec![(0..chunk.len()).collect()];
        }
        types.iter().for_each(|ty| parts.share_variables(position, ty, state));
        for frame in kind.monos().into_iter().flat_map(|monos| monos.frames()) {
            let leader = parts.leader(position);
            parts.open[leader] = true;
            if !parts.share(position, Shared::Frame(frame.address())) {
                break;
            }
            frame
                .innermost()
                .iter()
                .for_each(|variable| parts.share_variables(position, &variable.into(), state));
        }
    }
    loop {
        let before = uses.len();
        uses.retain(|&(generalizer, user)| {
            let leader = parts.leader(generalizer);
            let tied = !ordered
                || parts.open[leader]
                || parts.first_with.get(&Shared::TopLevel).copied().map(|p| parts.leader(p)) == Some(leader);
            if tied {
                parts.join(generalizer, user);
            }
            !tied
        });
        if uses.len() == before {
            return in_order(parts, &uses);
        }
    }
}

/// Sorts the parts so that generalizers come before users. Parts on or after a cycle become one.
fn in_order(mut parts: Parts, uses: &[(usize, usize)]) -> Vec<Vec<usize>> {
    let count = parts.leaders.len();
    let (mut members, mut users, mut awaited) =
        (vec![Vec::new(); count], vec![Vec::new(); count], vec![0; count]);
    (0..count).for_each(|position| members[parts.leader(position)].push(position));
    for &(generalizer, user) in uses {
        let (generalizer, user) = (parts.leader(generalizer), parts.leader(user));
        if generalizer != user {
            users[generalizer].push(user);
            awaited[user] += 1;
        }
    }
    let mut ready: BinaryHeap<_> =
        (0..count).filter(|&part| !members[part].is_empty() && awaited[part] == 0).map(Reverse).collect();
    let mut sorted = Vec::new();
    while let Some(Reverse(part)) = ready.pop() {
        sorted.push(std::mem::take(&mut members[part]));
        for &user in &users[part] {
            awaited[user] -= 1;
            ready.extend((awaited[user] == 0).then_some(Reverse(user)));
        }
    }
    let mut rest = members.concat();
    rest.sort_unstable();
    sorted.extend((!rest.is_empty()).then_some(rest));
    sorted
}
