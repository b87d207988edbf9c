//! Type signatures: the thesis's Σ.

use std::ops::Range;

use helium_syntax::tree::Signature;
use helium_syntax::{Name, Symbol};
use top_solver::{Monos, Scheme, Skolemize, TyVar};

use super::origin::{Constraint, Origin, Reason};

/// What binding group analysis needs to know of a signature. Its scheme follows in the second visit,
/// because it depends on the scoped type variables.
#[derive(Clone, Debug)]
pub(crate) struct Declared {
    /// The variable that names the signature's site.
    pub(super) site: TyVar,
    /// The skolems for the variables of an explicit `forall`, which scope over the definition.
    pub(super) forall: Vec<(Symbol, TyVar)>,
}

/// The variables of a signature's explicit `forall`.
pub(super) fn forall(signature: &Signature) -> &[Name] {
    signature.forall.as_deref().unwrap_or_default()
}

impl Declared {
    pub(super) fn new(signature: &Signature, site: TyVar, skolems: Vec<TyVar>) -> Self {
        Self { site, forall: forall(signature).iter().map(|name| name.symbol).zip(skolems).collect() }
    }

    pub(super) fn skolems(&self) -> impl Iterator<Item = TyVar> {
        self.forall.iter().map(|&(_, skolem)| skolem)
    }

    /// `β ⪰M σ`, for the term that the signature is about, whose type variables are numbered `extent`.
    pub(super) fn skolemize(
        &self,
        beta: TyVar,
        extent: Range<u32>,
        monos: Monos,
        sigma: &Scheme,
        reason: fn(TyVar) -> Reason,
    ) -> Constraint {
        let skolemize = Skolemize::new(beta, monos, sigma).with_skolems(self.skolems()).with_extent(extent);
        Constraint::skolemize_with(skolemize, Origin::new(reason(self.site), beta))
    }
}
