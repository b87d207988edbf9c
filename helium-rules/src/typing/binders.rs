//! Pattern variable environments, and the constraints `E ≡ A` that tie uses to them (thesis 6.3).

use helium_syntax::{Name, Symbol};
use rustc_hash::FxHashMap;
use top_solver::TyVar;

use super::assumptions::Assumptions;
use super::origin::{Constraint, Origin, Reason};

/// Up to this many pattern variables, a scan is quicker than a table.
const FEW: usize = 16;

/// The environment E of the variables that patterns bind: the attribute `env`.
#[derive(Clone, Debug, Default)]
pub struct Env {
    pub(super) variables: Vec<(Symbol, TyVar)>,
    /// The type variables that signatures in the patterns mention.
    type_variables: Vec<(Symbol, TyVar)>,
}

/// `[x : β]`
pub fn binder(name: &Name, beta: TyVar) -> Env {
    Env { variables: vec![(name.symbol, beta)], type_variables: Vec::new() }
}

impl Env {
    /// Both environments together.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        let (mut large, mut small) =
            if self.variables.len() >= other.variables.len() { (self, other) } else { (other, self) };
        large.variables.append(&mut small.variables);
        large.type_variables.append(&mut small.type_variables);
        large
    }

    pub(super) fn mentioning(mut self, names: &[Name], variables: Vec<TyVar>) -> Self {
        self.type_variables.extend(names.iter().map(|name| name.symbol).zip(variables));
        self
    }
}

/// The labelled constraints `E ≡ A`, to be spread to the variables' uses.
#[derive(Clone, Debug, Default)]
pub struct Binds {
    /// Each use with its binder.
    pub(super) uses: Vec<(TyVar, TyVar)>,
    pub(super) type_variables: Vec<(Symbol, TyVar)>,
}

/// `(E ≡ A, A \ dom(E))`
pub fn bind(env: Env, mut aset: Assumptions) -> (Binds, Assumptions) {
    let uses = match env.variables.len() {
        0 => Vec::new(),
        1..=FEW => aset.remove(&env.variables.as_slice()),
        _ => aset.remove(&env.variables.into_iter().collect::<FxHashMap<_, _>>()),
    };
    (Binds { uses, type_variables: env.type_variables }, aset)
}

impl IntoIterator for Binds {
    type Item = (TyVar, Constraint);
    type IntoIter = std::iter::Map<std::vec::IntoIter<(TyVar, TyVar)>, fn((TyVar, TyVar)) -> Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        self.uses.into_iter().map(|(beta, binder)| {
            (beta, Constraint::equal(beta, binder, Origin::new(Reason::Variable(binder), beta)))
        })
    }
}
