//! Solving constraints that come in any order (thesis 4.4).

use rustc_hash::FxHashMap;

use super::compose::Solver;
use crate::constraint::{Constraint, ConstraintKind, Rho, generalizers};
use crate::error::TypeError;
use crate::state::{Session, State};
use crate::types::{TyVar, Type};

/// Needs no ordering: it solves a generalization or implicit instance constraint only once none of the
/// variables to generalize is *active* in another constraint, and a use of a scheme variable only after its
/// generalization.
///
/// It looks at all waiting constraints again after each round of generalizations, so its time is quadratic in
/// the depth to which bindings depend on each other.
#[derive(Clone, Copy, Debug, Default)]
pub struct OrderFree;

impl<I: Clone> Solver<I> for OrderFree {
    fn solve(&self, state: &mut State<I>, chunk: &[&Constraint<I>]) -> Vec<TypeError<I>> {
        let generalizers = generalizers(chunk);
        state.session(|session| {
            let (mut waiting, mut solved): (Vec<usize>, _) =
                ((0..chunk.len()).collect(), vec![false; chunk.len()]);
            while !waiting.is_empty() {
                let is_ready = |&position: &usize| match &chunk[position].kind {
                    ConstraintKind::Generalize(_) | ConstraintKind::ImplicitInstance(_) => false,
                    kind => match kind.rho() {
                        Some(Rho::Var(variable)) => generalizers.get(variable).is_none_or(|&at| solved[at]),
                        _ => true,
                    },
                };
                let mut ready: Vec<usize> = waiting.iter().copied().filter(is_ready).collect();
                if ready.is_empty() {
                    ready = generalizable(session, chunk, &waiting);
                }
                for position in ready {
                    session.solve(position, chunk[position]);
                    solved[position] = true;
                }
                waiting.retain(|&position| !solved[position]);
            }
        })
    }
}

/// The waiting constraints that may generalize now. If they all wait for each other, the first has to go.
fn generalizable<I: Clone>(
    session: &mut Session<'_, I>,
    chunk: &[&Constraint<I>],
    waiting: &[usize],
) -> Vec<usize> {
    // For each active variable, the only constraint in which it is active, or `None` if there are several.
    let mut active: FxHashMap<TyVar, Option<usize>> = FxHashMap::default();
    let mut candidates = Vec::new();
    for &position in waiting {
        let (general, monos, used) = match &chunk[position].kind {
            ConstraintKind::Generalize(c) => {
                (c.bindings.iter().map(|(_, ty)| ty).collect(), Some(&c.monos), Vec::new())
            }
            ConstraintKind::ImplicitInstance(c) => {
                (vec![&c.general], Some(&c.monos), vec![c.instance.clone()])
            }
            other => (Vec::new(), None, other.types()),
        };
        let mut variables = session.resolve(&Type::tuple(used)).variables();
        if let Some(monos) = monos {
            let (monomorphic, polymorphic) = session.split_variables(&Type::tuple(general), monos);
            variables.extend(monomorphic);
            candidates.push((position, polymorphic));
        }
        for variable in variables {
            active
                .entry(variable)
                .and_modify(|only| *only = only.filter(|&only| only == position))
                .or_insert(Some(position));
        }
    }
    let first = candidates.first().map_or(waiting[0], |&(position, _)| position);
    candidates.retain(|(position, variables)| {
        variables.iter().all(|variable| active.get(variable).is_none_or(|&only| only == Some(*position)))
    });
    if candidates.is_empty() {
        vec![first]
    } else {
        candidates.into_iter().map(|(position, _)| position).collect()
    }
}
