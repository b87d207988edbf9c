//! The outcome of checking a module.

use std::sync::Arc;

use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Source, Span};

use crate::infer::{Binding, Listing};
use crate::signatures;

/// What a check found in one module.
#[derive(Clone, Debug)]
pub struct Report {
    pub(crate) source: Arc<Source>,
    pub(crate) diagnostics: Vec<Diagnostic>,
    pub(crate) imports: Vec<Arc<Report>>,
    /// On the module's own `.type` file, if that has faults.
    pub(crate) type_file: Option<Arc<Report>>,
    pub(crate) bindings: Vec<Binding>,
    pub(crate) terms: Vec<(Span, String)>,
    pub(crate) listings: Vec<Listing>,
    pub(crate) solved_groups: usize,
    pub(crate) tree: Option<Arc<Module>>,
}

impl Report {
    /// A report that says nothing yet.
    pub(crate) fn new(source: Arc<Source>) -> Self {
        let (diagnostics, imports, type_file, bindings, terms, listings, solved_groups, tree) =
            Default::default();
        Self { source, diagnostics, imports, type_file, bindings, terms, listings, solved_groups, tree }
    }

    /// Lists the reports of the `imports`, and then that on the module's own `.type` file.
    pub(crate) fn with_imports(self, mut imports: Vec<Arc<Report>>) -> Self {
        imports.extend(self.type_file.clone());
        Self { imports, ..self }
    }

    /// The top-level variables with their types, in source order. One whose definition has a type error is
    /// left out, unless it has a signature.
    pub fn bindings(&self) -> &[Binding] {
        &self.bindings
    }

    /// A warning for each top-level variable in `span` that has no signature, even if these warnings are off.
    /// Each has the inferred signature as its only detail, and as its fix.
    pub fn missing_signatures(&self, span: Span) -> impl Iterator<Item = Diagnostic> {
        let missing =
            self.bindings.iter().filter(move |each| !each.is_declared() && span.contains(each.span()));
        missing.map(|binding| signatures::missing(&self.source, binding))
    }

    /// The place and the type of each term that the [`Query`](crate::Query) asked for.
    pub fn terms(&self) -> &[(Span, String)] {
        &self.terms
    }

    /// The syntax tree, with operators grouped by their fixities, if the [`Query`](crate::Query) asked for it.
    pub fn tree(&self) -> Option<&Module> {
        self.tree.as_deref()
    }

    /// The constraints of each binding group, if the [options](crate::Options::with_listings) ask for them.
    pub fn listings(&self) -> &[Listing] {
        &self.listings
    }

    /// How many binding groups were solved, and not recalled from a [`Memory`](crate::Memory).
    pub fn solved_groups(&self) -> usize {
        self.solved_groups
    }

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

    /// Whether the module is rejected, for its own errors or for those of its `.type` file.
    pub fn has_errors(&self) -> bool {
        self.errors().next().is_some() || self.type_file.is_some()
    }

    /// The reports of the user's modules that are imported, directly or not, each after those that it imports.
    /// Their own lists are empty. This report has an error at each import that leads to one with errors.
    ///
    /// A `.type` file that has faults has a report in this list too, and so has the module's own.
    pub fn imports(&self) -> &[Arc<Report>] {
        &self.imports
    }
}
