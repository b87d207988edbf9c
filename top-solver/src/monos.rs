//! Sets of monomorphic type variables.

use std::fmt;
use std::sync::Arc;

use smallvec::SmallVec;

use crate::types::TyVar;

/// The set M of monomorphic type variables, as a chain of frames that follows the program's scopes.
///
/// Solvers tell scopes apart by their depth, which spares them from scanning M. So push a frame
/// wherever variables become monomorphic, and one (empty if need be) for the right-hand side of each
/// binding.
#[derive(Clone, Default)]
pub struct Monos(Option<Arc<Frame>>);

struct Frame {
    variables: SmallVec<[TyVar; 12]>,
    depth: u32,
    outer: Monos,
}

impl Monos {
    /// The empty set of the top level.
    pub const fn new() -> Self {
        Monos(None)
    }

    /// This set with one more frame, which holds `variables`.
    #[must_use]
    pub fn extend(&self, variables: impl IntoIterator<Item = TyVar>) -> Monos {
        let mut gathered = SmallVec::new();
        variables.into_iter().for_each(|variable| gathered.push(variable));
        Monos(Some(Arc::new(Frame { variables: gathered, depth: self.depth() + 1, outer: self.clone() })))
    }

    /// The number of frames.
    pub fn depth(&self) -> u32 {
        self.0.as_ref().map_or(0, |frame| frame.depth)
    }

    /// The variables, innermost frame first.
    pub fn iter(&self) -> impl Iterator<Item = TyVar> {
        self.frames().flat_map(|frame| frame.innermost().iter().copied())
    }

    /// This set and those that it extends, except the empty one.
    pub(crate) fn frames(&self) -> impl Iterator<Item = &Monos> {
        std::iter::successors(Some(self), |monos| monos.0.as_ref().map(|frame| &frame.outer))
            .filter(|monos| monos.0.is_some())
    }

    pub(crate) fn innermost(&self) -> &[TyVar] {
        self.0.as_ref().map_or(&[], |frame| &frame.variables)
    }

    /// Tells this set from all others that are alive, except its clones.
    pub(crate) fn address(&self) -> usize {
        self.0.as_ref().map_or(0, |frame| Arc::as_ptr(frame).addr())
    }
}

impl Drop for Frame {
    fn drop(&mut self) {
        let mut outer = self.outer.0.take();
        while let Some(mut frame) = outer.and_then(Arc::into_inner) {
            outer = frame.outer.0.take();
        }
    }
}

impl fmt::Display for Monos {
    /// Shows the 12 innermost variables.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const SHOWN: usize = 12;
        let mut shown: Vec<TyVar> = self.iter().take(SHOWN + 1).collect();
        let more = if shown.len() > SHOWN { "..., " } else { "" };
        shown.truncate(SHOWN);
        shown.sort_unstable();
        write!(f, "{{{more}{}}}", shown.iter().map(TyVar::to_string).collect::<Vec<_>>().join(", "))
    }
}

impl fmt::Debug for Monos {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
