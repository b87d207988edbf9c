//! Fresh type variables.

use top_solver::TyVar;

/// The chained attribute `unique`, from which `UNIQUEREF` draws.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Supply(u32);

impl Supply {
    /// How many variables have been drawn, which is the number of the next.
    pub fn drawn(self) -> u32 {
        self.0
    }

    /// Draws `count` variables, for a rule that learns from its children how many it needs.
    pub(crate) fn take(mut self, count: usize) -> (Vec<TyVar>, Supply) {
        let variables = (0..count).map(|_| ag_runtime::Supply::fresh(&mut self)).collect();
        (variables, self)
    }
}

impl ag_runtime::Supply for Supply {
    type Item = TyVar;

    #[inline]
    fn fresh(&mut self) -> TyVar {
        self.0 += 1;
        TyVar::new(self.0 - 1)
    }
}
