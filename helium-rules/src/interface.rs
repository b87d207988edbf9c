//! What a module offers to those that import it.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::directives::Directives;
use crate::environment::Declarations;
use crate::scope::Exports;

/// A checked module's exports, with the types of all that they can lead to.
pub struct Interface {
    exports: Exports,
    reachable: Vec<Arc<Declarations>>,
    directives: Vec<Arc<Directives>>,
}

impl Interface {
    /// The interface of a module that makes `declarations`, given the [`reachable`] ones of its imports.
    pub fn new(
        exports: Exports,
        declarations: Arc<Declarations>,
        mut imported: Vec<Arc<Declarations>>,
    ) -> Self {
        imported.push(declarations);
        Self { exports, reachable: imported, directives: Vec::new() }
    }

    /// Sets the directives that pass to its importers: its own, and then its imports'.
    #[doc(hidden)]
    #[must_use]
    pub fn with_directives(self, directives: Vec<Arc<Directives>>) -> Self {
        Self { directives, ..self }
    }

    /// The names that an import can take.
    pub fn exports(&self) -> &Exports {
        &self.exports
    }

    /// What the module itself declares.
    pub fn declarations(&self) -> &Arc<Declarations> {
        self.reachable.last().expect("`new` adds the module's own declarations")
    }
}

/// The declarations of these modules and of all that they import: each once, after those that it needs.
///
/// Instances are visible along every path of imports, whatever the import lists say (Report 5.4).
pub fn reachable<'i>(imports: impl IntoIterator<Item = &'i Interface>) -> Vec<Arc<Declarations>> {
    let mut seen = FxHashSet::default();
    let all = imports.into_iter().flat_map(|interface| &interface.reachable);
    all.filter(|declarations| seen.insert(declarations.module())).cloned().collect()
}

/// The directives of these modules and of all that they import, each once, in the order of their precedence.
#[doc(hidden)]
pub fn directives<'i>(imports: impl IntoIterator<Item = &'i Interface>) -> Vec<Arc<Directives>> {
    let mut seen = FxHashSet::default();
    let all = imports.into_iter().flat_map(|interface| &interface.directives);
    all.filter(|&directives| seen.insert(Arc::as_ptr(directives))).cloned().collect()
}
