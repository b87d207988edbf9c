//! Unification that expands synonyms only where it must.

use super::store::{Mark, POLYMORPHIC, Store, Traits};
use crate::limits::{Fuel, Limit, deep};
use crate::types::{Pair, Predicate, TyVar, Type};

/// Why two types have no unifier.
pub(crate) enum Failure {
    /// These parts of the left and the right type differ.
    Clash(Box<(Type, Type)>),
    /// One of these parts is a variable that occurs in the other.
    Infinite(Box<(Type, Type)>),
    Limit(Limit),
}

impl From<Limit> for Failure {
    fn from(limit: Limit) -> Self {
        Failure::Limit(limit)
    }
}

/// What a walk over a variable's new type does.
#[derive(Clone, Copy)]
struct Scan {
    /// The variable that must not occur.
    avoid: Option<TyVar>,
    /// Whether the variable may hide behind a binding.
    hidden: bool,
    level: u32,
}

impl Store {
    /// Unifies two types. A failure changes nothing.
    #[inline]
    pub(crate) fn unify(&mut self, left: &Type, right: &Type, fuel: &mut Fuel) -> Result<(), Failure> {
        let mark = self.mark();
        self.equate(left, right, fuel).map_err(|failure| self.retreat(mark, failure))
    }

    #[cold]
    fn retreat(&mut self, mark: Mark, mut failure: Failure) -> Failure {
        if let Failure::Clash(parts) | Failure::Infinite(parts) = &mut failure {
            // The bindings that are about to go may be what makes the parts differ.
            let fuel = &mut Fuel(1_000);
            **parts = (self.apply(&parts.0, fuel), self.apply(&parts.1, fuel));
        }
        self.undo(mark);
        failure
    }

    /// Whether some substitution makes the arguments of the two predicates equal, with each one's
    /// [`Type::Bound`] variables apart from the other's. Skolems count as constants if `rigid`.
    pub(crate) fn unifiable(&mut self, left: &Predicate, right: &Predicate, rigid: bool) -> bool {
        let (mark, was_rigid) = (self.mark(), std::mem::replace(&mut self.rigid, rigid));
        let [left, right] = [left, right].map(|predicate| self.open(predicate));
        let unifiable = self.unify_all(left.arguments(), right.arguments());
        self.undo(mark);
        self.rigid = was_rigid;
        unifiable
    }

    pub(crate) fn unify_all(&mut self, left: &[Type], right: &[Type]) -> bool {
        let mut fuel = Fuel::DEFAULT;
        left.len() == right.len() && left.iter().zip(right).all(|(a, b)| self.unify(a, b, &mut fuel).is_ok())
    }

    /// The predicate with fresh variables for its [`Type::Bound`] ones.
    pub(crate) fn open(&mut self, predicate: &Predicate) -> Predicate {
        let mut count = 0;
        predicate
            .arguments()
            .iter()
            .for_each(|ty| ty.for_each_bound(&mut |index| count = count.max(index + 1)));
        predicate.open(self.fresh_block(count as usize))
    }

    fn equate(&mut self, left: &Type, right: &Type, fuel: &mut Fuel) -> Result<(), Failure> {
        fuel.burn(1)?;
        let root = |ty: &Type| ty.as_var().map(|variable| self.find(variable));
        match (root(left), root(right)) {
            (None, None) => self.equate_structures(left, right, fuel),
            (Some((a, _)), Some((b, _))) if a == b => Ok(()),
            (Some((a, None)), Some((b, None))) => {
                if self.rigid && self.is_skolem(a) && self.is_skolem(b) {
                    return Err(Failure::Clash(Box::new((a.into(), b.into()))));
                }
                self.merge(a, b);
                Ok(())
            }
            (Some((a, None)), Some((b, _))) => self.bind(a, &b.into(), false, fuel),
            (Some((a, None)), None) => self.bind(a, right, false, fuel),
            (Some((a, _)), Some((b, None))) => self.bind(b, &a.into(), true, fuel),
            (None, Some((b, None))) => self.bind(b, left, true, fuel),
            (l, r) => {
                let (l, r) =
                    (l.and_then(|(_, bound)| bound.cloned()), r.and_then(|(_, bound)| bound.cloned()));
                let (left, right) = (l.as_ref().unwrap_or(left), r.as_ref().unwrap_or(right));
                if left.has_variables() || right.has_variables() {
                    deep(|| self.equate_structures(left, right, fuel))
                } else {
                    self.equate_structures(left, right, fuel)
                }
            }
        }
    }

    /// Unifies two types that are not variables.
    fn equate_structures(&mut self, left: &Type, right: &Type, fuel: &mut Fuel) -> Result<(), Failure> {
        match (left, right) {
            (Type::Con(a), Type::Con(b)) if a == b => Ok(()),
            (Type::Fun(a), Type::Fun(b)) | (Type::App(a), Type::App(b)) if a.is(b) => Ok(()),
            _ if left.is_synonym() || right.is_synonym() => deep(|| self.equate_synonyms(left, right, fuel)),
            (Type::Fun(a), Type::Fun(b)) => a.descend(|| {
                self.equate(a.left(), b.left(), fuel)?;
                self.equate(a.right(), b.right(), fuel)
            }),
            (Type::App(a), Type::App(b)) => a.descend(|| {
                // Different constructors make the whole applications the parts that differ.
                self.equate(a.left(), b.left(), fuel).map_err(|failure| self.widen(failure, left, right))?;
                self.equate(a.right(), b.right(), fuel)
            }),
            _ => match (left.split(), right.split()) {
                (Some((f, x)), Some((g, y))) => deep(|| {
                    self.equate(&f, &g, fuel).map_err(|failure| self.widen(failure, left, right))?;
                    self.equate(x, y, fuel)
                }),
                _ if left == right => Ok(()),
                _ => Err(Failure::Clash(Box::new((left.clone(), right.clone())))),
            },
        }
    }

    #[cold]
    fn widen(&self, failure: Failure, left: &Type, right: &Type) -> Failure {
        let is_function_of = |part: &Type, whole: &Type| {
            whole.split().is_some_and(|(function, _)| match function.as_var().map(|v| self.find(v)) {
                Some((root, bound)) => bound == Some(part) || part.as_var() == Some(root),
                None => function == *part,
            })
        };
        match failure {
            Failure::Clash(parts) if is_function_of(&parts.0, left) && is_function_of(&parts.1, right) => {
                Failure::Clash(Box::new((left.clone(), right.clone())))
            }
            other => other,
        }
    }

    fn equate_synonyms(&mut self, left: &Type, right: &Type, fuel: &mut Fuel) -> Result<(), Failure> {
        if let ((Type::Con(a), xs), (Type::Con(b), ys)) = (left.spine(), right.spine())
            && a == b
            && xs.len() == ys.len()
        {
            let mut relevant = xs.into_iter().zip(ys).enumerate().filter(|(index, _)| a.depends_on(*index));
            return relevant.try_for_each(|(_, (x, y))| self.equate(x, y, fuel));
        }
        let flipped = !left.is_synonym();
        let synonym = if flipped { right } else { left };
        let expanded = synonym.expand_once().unwrap_or(Type::UNIT);
        fuel.burn(synonym.spine().0.size().max(expanded.size().saturating_sub(synonym.size())))?;
        let outcome =
            if flipped { self.equate(left, &expanded, fuel) } else { self.equate(&expanded, right, fuel) };
        outcome.map_err(|mut failure| {
            if let Failure::Clash(parts) = &mut failure {
                let part = if flipped { &mut parts.1 } else { &mut parts.0 };
                if *part == expanded {
                    *part = synonym.clone();
                }
            }
            failure
        })
    }

    /// Binds an unbound root to a type that is not a variable, or to a bound root. `flipped` says that
    /// the variable came from the right.
    #[inline]
    fn bind(&mut self, variable: TyVar, ty: &Type, flipped: bool, fuel: &mut Fuel) -> Result<(), Failure> {
        let Traits { skolem, mentioned, level, .. } = *self.traits(variable);
        if skolem && (self.rigid || self.hides_variable(ty)) {
            return self.bind_expanded(variable, ty, flipped, Failure::Clash, fuel);
        }
        // No type mentions the variable, so a bound root cannot, and there is no level to pass on.
        let harmless = ty.as_var().is_some() && !mentioned && level == POLYMORPHIC;
        if ty.has_variables() && !harmless {
            let scan = Scan { avoid: Some(variable), hidden: mentioned, level };
            if !self.start_scan(ty, scan, fuel)? {
                return self.bind_expanded(variable, ty, flipped, Failure::Infinite, fuel);
            }
        }
        self.assign(variable, ty.clone());
        Ok(())
    }

    /// Whether the type is a synonym for a variable, as `Id a` is.
    fn hides_variable(&self, ty: &Type) -> bool {
        let ty = ty.as_var().and_then(|variable| self.find(variable).1).unwrap_or(ty);
        ty.is_synonym() && ty.expand_head().as_var().is_some()
    }

    /// Tries again without synonyms, which may hide that the types are equal, or drop the variable.
    #[cold]
    fn bind_expanded(
        &mut self,
        variable: TyVar,
        ty: &Type,
        flipped: bool,
        failure: fn(Box<(Type, Type)>) -> Failure,
        fuel: &mut Fuel,
    ) -> Result<(), Failure> {
        let oriented = |ty: Type| if flipped { (ty, variable.into()) } else { (variable.into(), ty) };
        let applied = self.apply_fully(ty, fuel)?;
        let expanded = applied.expand_within(fuel)?;
        if expanded != applied {
            let (left, right) = oriented(expanded);
            match self.equate(&left, &right, fuel) {
                Err(Failure::Clash(_) | Failure::Infinite(_)) => {}
                outcome => return outcome,
            }
        }
        Err(failure(Box::new(oriented(applied))))
    }

    /// Makes the variables of a type monomorphic from `level` inwards.
    pub(crate) fn lower(&mut self, variable: TyVar, level: u32) {
        // Each binding is entered once, so the work is bounded by the size of the store.
        let scan = Scan { avoid: None, hidden: false, level };
        let _ = self.start_scan(&variable.into(), scan, &mut Fuel(u32::MAX));
    }

    #[inline]
    fn start_scan(&mut self, ty: &Type, scan: Scan, fuel: &mut Fuel) -> Result<bool, Limit> {
        self.visit = self.visit.wrapping_add(1).max(1);
        self.scan(ty, &scan, fuel)
    }

    /// Lowers the levels in a type, and returns whether it avoids the variable.
    #[inline(always)]
    fn scan(&mut self, ty: &Type, scan: &Scan, fuel: &mut Fuel) -> Result<bool, Limit> {
        match ty {
            Type::Var(variable) => self.scan_variable(*variable, scan, fuel),
            Type::App(pair) | Type::Fun(pair) if ty.has_variables() => self.scan_pair(pair, scan, fuel),
            _ => Ok(true),
        }
    }

    fn scan_pair(&mut self, pair: &Pair, scan: &Scan, fuel: &mut Fuel) -> Result<bool, Limit> {
        fuel.burn(1)?;
        pair.descend(|| Ok(self.scan(pair.left(), scan, fuel)? && self.scan(pair.right(), scan, fuel)?))
    }

    #[inline(always)]
    fn scan_variable(&mut self, variable: TyVar, scan: &Scan, fuel: &mut Fuel) -> Result<bool, Limit> {
        fuel.burn(1)?;
        let (root, _) = self.find(variable);
        if Some(root) == scan.avoid {
            return Ok(false);
        }
        let visit = self.visit;
        let traits = &mut self.cell_mut(root).traits;
        traits.mentioned |= scan.avoid.is_some();
        let lowers = traits.level > scan.level;
        let may_hide = scan.hidden && traits.level == scan.level && traits.visit != visit;
        traits.visit = visit;
        if lowers || may_hide { self.scan_root(root, scan, fuel) } else { Ok(true) }
    }

    #[inline(never)]
    fn scan_root(&mut self, root: TyVar, scan: &Scan, fuel: &mut Fuel) -> Result<bool, Limit> {
        let inner = self.cell(root).binding.as_ref().filter(|bound| bound.has_variables()).cloned();
        if self.level(root) > scan.level {
            self.change(root).level = scan.level;
        }
        inner.map_or(Ok(true), |inner| deep(|| self.scan(&inner, scan, fuel)))
    }
}
