//! What is monomorphic at a point of the program.

use std::rc::Rc;

use helium_syntax::Symbol;
use helium_syntax::tree::{Signature, TypeExpr};
use top_solver::{Monos, Scheme, TyVar, Type};

use super::binders::Binds;
use crate::environment::{Environment, TypeVariables};

/// The set M of monomorphic type variables: the attribute `mono`.
///
/// A scoped type variable is one of them that has a name.
#[derive(Clone, Debug, Default)]
pub struct Mono {
    monos: Monos,
    /// Absent when empty, which makes the copy rule cheap.
    scoped: Option<Rc<TypeVariables>>,
}

impl Mono {
    /// `M ++ ftv(Cℓ)`. The uses count as well as the binders, since `Cℓ` may be solved late (thesis 6.3).
    #[must_use]
    pub fn extend(&self, binds: &Binds) -> Self {
        let variables = binds.uses.iter().flat_map(|&(beta, binder)| [beta, binder]);
        let mut inner = self.frame(variables, &binds.type_variables);
        for &(name, variable) in &binds.type_variables {
            // A pattern signature binds only the names that are not in scope yet.
            inner.scoped_mut().entry(name).or_insert(variable.into());
        }
        inner
    }

    /// M for the right-hand side of a binding, given its recursive uses and its signature's `forall`.
    pub(super) fn binding(
        &self,
        recursive: impl IntoIterator<Item = TyVar>,
        forall: &[(Symbol, TyVar)],
    ) -> Self {
        let mut inner = self.frame(recursive, forall);
        for &(name, variable) in forall {
            inner.scoped_mut().insert(name, variable.into());
        }
        inner
    }

    fn frame(&self, variables: impl IntoIterator<Item = TyVar>, named: &[(Symbol, TyVar)]) -> Self {
        let variables = variables.into_iter().chain(named.iter().map(|&(_, variable)| variable));
        Self { monos: self.monos.extend(variables), scoped: self.scoped.clone() }
    }

    fn scoped_mut(&mut self) -> &mut TypeVariables {
        Rc::make_mut(self.scoped.get_or_insert_default())
    }

    /// The scheme that a signature stands for here.
    pub(super) fn scheme(&self, environment: &Environment, signature: &Signature) -> Scheme {
        self.with_scoped(|scoped| environment.scheme(signature, scoped))
    }

    /// The type that a pattern signature stands for here.
    pub(super) fn ty(&self, environment: &Environment, ty: &TypeExpr) -> Type {
        self.with_scoped(|scoped| environment.ty(ty, scoped))
    }

    fn with_scoped<T>(&self, read: impl FnOnce(&TypeVariables) -> T) -> T {
        match &self.scoped {
            Some(scoped) => read(scoped),
            None => read(&TypeVariables::default()),
        }
    }
}

impl From<&Mono> for Monos {
    fn from(mono: &Mono) -> Self {
        mono.monos.clone()
    }
}
