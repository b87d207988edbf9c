//! The meaning of constraints (thesis 5.1 and 10.3), as a check on solvers.

use rustc_hash::FxHashSet;

use crate::constraint::{Constraint, ConstraintKind, Rho};
use crate::monos::Monos;
use crate::state::State;
use crate::types::{Predicate, Scheme, TyVar, Type};

/// The positions of the constraints that the solution in `state` does not satisfy. Call it after
/// [`State::finish`].
///
/// It follows the definitions literally and shares no logic with the solvers, so it is slow where M is large.
/// As the thesis allows, a scheme may be less general than its generalization constraint permits.
pub fn unsatisfied<I>(state: &State<I>, chunk: &[&Constraint<I>]) -> Vec<usize> {
    let solution = Solution { state };
    let mut assumed = Vec::new();
    let mut generalized = FxHashSet::default();
    for constraint in chunk {
        match &constraint.kind {
            ConstraintKind::Assume(predicate) => assumed.push(state.resolve_predicate(predicate)),
            ConstraintKind::Skolemize(c) => {
                assumed.extend(solution.context_at(&c.rho, &c.ty).unwrap_or_default())
            }
            ConstraintKind::Generalize(c) => {
                assumed.extend(
                    c.bindings
                        .iter()
                        .filter_map(|(variable, ty)| solution.context_at(&(*variable).into(), ty))
                        .flatten(),
                );
            }
            ConstraintKind::ImplicitInstance(c) => {
                generalized.extend(solution.polymorphic(&c.monos, &c.general))
            }
            _ => {}
        }
    }
    // The solution does not record a variable that only a functional dependency determines.
    let is_open = |predicate: &Predicate| predicate.arguments().iter().any(Type::has_bound);
    let is_excused = |predicate: &Predicate| {
        is_open(predicate)
            || assumed.iter().any(|pattern| is_open(pattern) && pattern.subsumes(predicate))
            || predicate
                .arguments()
                .iter()
                .flat_map(Type::variables)
                .any(|variable| generalized.contains(&variable))
    };
    let entailed = |wanted: &[Predicate]| {
        state.classes().reduce(&assumed, wanted).is_ok_and(|left| left.iter().all(is_excused))
    };
    let holds = |kind: &ConstraintKind| match kind {
        ConstraintKind::Equal(left, right) => state.resolve(left).equivalent(&state.resolve(right)),
        ConstraintKind::Instantiate(ty, rho) => {
            solution.context_at(rho, ty).is_some_and(|context| entailed(&context))
        }
        ConstraintKind::Skolemize(c) => solution
            .scheme(&c.rho)
            .is_some_and(|scheme| solution.generalizes_to(&c.monos, &c.ty, scheme.ty())),
        ConstraintKind::Generalize(c) => c.bindings.iter().all(|(variable, ty)| {
            state.scheme(*variable).is_some_and(|scheme| solution.generalizes_to(&c.monos, ty, scheme.ty()))
        }),
        ConstraintKind::ImplicitInstance(c) => {
            solution.generalizes_to(&c.monos, &c.general, &state.resolve(&c.instance))
        }
        ConstraintKind::Prove(predicate) => entailed(&[state.resolve_predicate(predicate)]),
        ConstraintKind::Assume(_) => true,
        ConstraintKind::Custom(custom) => {
            custom.holds(&custom.types().iter().map(|ty| state.resolve(ty)).collect::<Vec<_>>())
        }
    };
    (0..chunk.len()).filter(|&position| !holds(&chunk[position].kind)).collect()
}

struct Solution<'s, I> {
    state: &'s State<I>,
}

impl<I> Solution<'_, I> {
    fn scheme(&self, rho: &Rho) -> Option<Scheme> {
        match rho {
            Rho::Scheme(scheme) => Some(self.state.resolve_scheme(scheme)),
            Rho::Var(variable) => self.state.scheme(*variable),
        }
    }

    /// The scheme's predicates at the instance `ty`, if it is one.
    fn context_at(&self, rho: &Rho, ty: &Type) -> Option<Vec<Predicate>> {
        let scheme = self.scheme(rho)?;
        let found = scheme.ty().matches(&self.state.resolve(ty))?;
        let at_instance =
            |ty: &Type| ty.replace_bound(&mut |index| found.get(index as usize).cloned().flatten());
        Some(scheme.context().iter().map(|predicate| predicate.map(at_instance)).collect())
    }

    /// `ftv(τ) − ftv(M)`.
    fn polymorphic(&self, monos: &Monos, ty: &Type) -> Vec<TyVar> {
        let monomorphic: FxHashSet<TyVar> =
            monos.iter().flat_map(|mono| self.state.resolve(&mono.into()).variables()).collect();
        self.state
            .resolve(ty)
            .variables()
            .into_iter()
            .filter(|variable| !monomorphic.contains(variable))
            .collect()
    }

    /// `instance < generalize(M, ty)`.
    fn generalizes_to(&self, monos: &Monos, ty: &Type, instance: &Type) -> bool {
        let variables = self.polymorphic(monos, ty).into_iter().map(|variable| (variable, None));
        Scheme::quantify(variables, [], &self.state.resolve(ty)).ty().matches(instance).is_some()
    }
}
