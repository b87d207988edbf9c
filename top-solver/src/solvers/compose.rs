//! The solver interface, the switch combinator and fusion.

use crate::constraint::Constraint;
use crate::error::TypeError;
use crate::state::State;

/// A way to solve a chunk of constraints. All solvers advance the same kind of [`State`], so they can take
/// turns; [`State::session`] and [`State::checkpoint`] are the means to write one.
pub trait Solver<I> {
    /// Extends `state` by a solution of the chunk without the constraints that the errors blame.
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>>;
}

impl<I, S: Solver<I> + ?Sized> Solver<I> for &S {
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>> {
        S::solve(self, state, chunk)
    }
}

impl<I, S: Solver<I> + ?Sized> Solver<I> for Box<S> {
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>> {
        S::solve(self, state, chunk)
    }
}

/// Solves the constraints in the order given, and blames each one that contradicts those before it; see
/// [`State::solve`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Greedy;

impl<I: Clone> Solver<I> for Greedy {
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>> {
        state.solve(chunk.iter().copied())
    }
}

/// Solves with one solver, and starts again with another if the first one's errors meet a condition
/// (thesis 7.4.1).
#[derive(Clone, Copy, Debug)]
pub struct Switch<A, B, P> {
    first: A,
    second: B,
    condition: P,
}

impl<A, B, P> Switch<A, B, P> {
    /// Switches from `first` to `second` if `condition` holds of the errors.
    pub fn new<I>(first: A, second: B, condition: P) -> Self
    where
        P: Fn(&[TypeError<I>]) -> bool,
    {
        Switch { first, second, condition }
    }
}

impl<I, A, B> Switch<A, B, fn(&[TypeError<I>]) -> bool> {
    /// Switches from `first` to `second` if there is an error.
    pub fn on_error(first: A, second: B) -> Self {
        Switch { first, second, condition: |errors| !errors.is_empty() }
    }
}

impl<I, A: Solver<I>, B: Solver<I>, P: Fn(&[TypeError<I>]) -> bool> Solver<I> for Switch<A, B, P> {
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>> {
        let checkpoint = state.checkpoint();
        let errors = self.first.solve(state, chunk);
        let switches = (self.condition)(&errors);
        if switches {
            state.rollback(&checkpoint);
        }
        state.commit(checkpoint);
        if switches { self.second.solve(state, chunk) } else { errors }
    }
}

/// Solves parts of a chunk one after the other, and fuses the solutions (thesis Definition 7.10). Each part
/// lists positions in the chunk, and the errors give such positions too.
pub fn fuse<I>(
    solver: &impl Solver<I>,
    state: &mut State<I>,
    chunk: &[&Constraint<I>],
    parts: &[Vec<usize>],
) -> Vec<TypeError<I>> {
    let mut all = Vec::new();
    for part in parts {
        let constraints: Vec<&Constraint<I>> = part.iter().map(|&position| chunk[position]).collect();
        for mut error in solver.solve(state, &constraints) {
            let inner = error.kind.unproved_mut().iter_mut().map(|unproved| &mut unproved.index);
            for index in inner.chain([&mut error.index]) {
                *index = index.and_then(|index| part.get(index).copied());
            }
            all.push(error);
        }
    }
    all.sort_by_key(|error| error.index);
    all
}
