//! The outcome of checking a module.

use std::sync::Arc;

use helium_syntax::{Diagnostic, Source};

/// What a check found in one module.
#[derive(Clone, Debug)]
pub struct Report {
    pub(crate) source: Arc<Source>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) imports: Vec<Arc<Report>>,
}

impl Report {
    /// The text that was checked, to which the spans refer.
    pub fn source(&self) -> &Arc<Source> {
        &self.source
    }

    /// The errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The errors, in source order.
    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.diagnostics.iter().filter(|diagnostic| diagnostic.is_error())
    }

    /// Whether the module is rejected.
    pub fn has_errors(&self) -> bool {
        self.errors().next().is_some()
    }

    /// The reports of the user's modules that are imported, directly or not, each after those that it imports.
    /// Their own lists are empty. This report has an error at each import that leads to one with errors.
    pub fn imports(&self) -> &[Arc<Report>] {
        &self.imports
    }
}
