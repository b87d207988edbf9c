//! Solves the binding groups of a long module on two threads, ahead of the pass that takes them in order.
//!
//! A group that uses only closed schemes, has no error and leaves nothing open has the same schemes whenever it
//! is solved. All others are left to that pass, so the outcome does not depend on how the threads take turns.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use helium_rules::environment::Environment;
use helium_rules::supply::Supply;
use helium_rules::typing::{BindingGroup, Bindings, Origin};
use helium_syntax::Symbol;
use top_solver::{Ordering, Scheme, State};

use crate::threads::both;

/// A thread takes this many groups at a time, since neighbours often need each other's types.
const BLOCK: usize = 32;

/// With fewer groups, the second thread would hardly get a turn.
const FEWEST_GROUPS: usize = 3 * BLOCK;

/// A larger group is left to the pass, so that a test for membership can be a search.
const MOST_NAMES: usize = 16;

type Schemes = Vec<(Symbol, Scheme)>;

/// For each group that could be solved, by position, the schemes that it infers. They hold if the solver
/// of the pass has its full reserve for large types when it comes to the group, as `solver` must now.
pub(super) fn solve(
    groups: &[BindingGroup],
    bindings: &Bindings<'_>,
    environment: &Environment,
    solver: &State<Origin>,
    ordering: &Ordering,
) -> Vec<Option<Schemes>> {
    if groups.len() < FEWEST_GROUPS {
        return Vec::new();
    }
    let next = AtomicUsize::new(0);
    let work = || {
        let mut worker =
            Worker { bindings, environment: environment.clone(), ordering, solver: solver.clone() };
        let starts = std::iter::repeat_with(|| next.fetch_add(BLOCK, Relaxed));
        let positions = starts.flat_map(|start| start..start + BLOCK).take_while(|&at| at < groups.len());
        positions.map(|position| (position, worker.solve(&groups[position]))).collect::<Vec<_>>()
    };
    let (here, beside) = both(work, work);
    let mut solved = vec![None; groups.len()];
    here.into_iter().chain(beside).for_each(|(position, schemes)| solved[position] = schemes);
    solved
}

struct Worker<'a> {
    bindings: &'a Bindings<'a>,
    /// With the schemes that this worker has inferred.
    environment: Environment,
    ordering: &'a Ordering,
    solver: State<Origin>,
}

impl Worker<'_> {
    fn solve(&mut self, group: &BindingGroup) -> Option<Schemes> {
        if !self.is_ready(group) {
            return None;
        }
        let chunk = self.bindings.collect(std::slice::from_ref(group), &self.environment, Supply::default());
        self.solver.reset();
        let was_full = self.solver.has_full_reserve();
        let errors = self.solver.solve(chunk.tree.flatten(self.ordering));
        let leaves_nothing = self.solver.is_settled() && was_full && self.solver.has_full_reserve();
        let is_complete = chunk.unknown.is_empty() && chunk.unsupported().next().is_none();
        if !errors.is_empty() || !is_complete || !leaves_nothing {
            return None;
        }
        let scheme = |&(name, variable): &(Symbol, _)| Some((name, self.solver.scheme(variable)?));
        let schemes: Schemes = chunk.implicits.iter().map(scheme).collect::<Option<_>>()?;
        schemes.iter().for_each(|(name, scheme)| self.environment.define(*name, scheme.clone()));
        Some(schemes)
    }

    /// Whether the group is free of scope errors, and the types of all that it uses are known.
    fn is_ready(&self, group: &BindingGroup) -> bool {
        let scope = self.environment.scope();
        let own = || group.members.iter().flat_map(|&index| scope.binders(index));
        let is_known = |&name: &Symbol| {
            self.environment.value(scope.own(name)).is_some() || own().any(|own| own.symbol == name)
        };
        own().nth(MOST_NAMES).is_none()
            && group
                .members
                .iter()
                .all(|&index| !scope.is_faulty(index) && scope.uses(index).iter().all(is_known))
    }
}
