//! The type inference directives that hold in a module: its own, its imports', and the library's.

use std::sync::Arc;

use helium_rules::directives::{Directives, Reading, check_imported};
use helium_rules::environment::Environment;
use helium_syntax::tree::Module;
use helium_syntax::{Code, Diagnostic, Source, Span};

use crate::outcome::Report;

const UNREADABLE: Code = Code::new("input.unreadable");

/// The `.type` file beside a module.
#[derive(Clone)]
pub(crate) struct TypeFile {
    pub source: Arc<Source>,
    /// Why it could not be read, in which case `source` is empty.
    pub unreadable: Option<String>,
}

impl PartialEq for TypeFile {
    fn eq(&self, other: &Self) -> bool {
        self.source.bytes() == other.source.bytes() && self.unreadable == other.unreadable
    }
}

/// The directives of the user's modules, in the middle of one module's check.
pub(crate) struct Pending {
    /// In the order of their precedence.
    pub imported: Vec<Arc<Directives>>,
    own: Option<(Reading, TypeFile)>,
}

impl Pending {
    /// Reads the module's `own` file, whose class directives go into `environment`.
    pub fn new(own: Option<TypeFile>, imported: Vec<Arc<Directives>>, environment: &mut Environment) -> Self {
        let own = own.map(|file| (Reading::new(file.source.clone(), &imported, environment), file));
        Self { imported, own }
    }

    /// The errors for instances that the imported directives forbid.
    pub fn check_instances(&self, module: &Module, environment: &Environment) -> Vec<Diagnostic> {
        let header = module.imports.last().map_or_else(Span::default, |import| import.span);
        check_imported(self.imported.iter().flat_map(|file| &file.classes), environment, header)
    }

    /// All the directives, the module's own first, and the report on its file if that has faults.
    pub fn finish(&mut self, environment: &Environment) -> (Vec<Arc<Directives>>, Option<Report>) {
        let mut all = std::mem::take(&mut self.imported);
        let Some((reading, file)) = self.own.take() else { return (all, None) };
        let (own, mut diagnostics) = reading.finish(environment);
        all.insert(0, Arc::new(own));
        let unreadable =
            |why| Diagnostic::error(UNREADABLE, Span::default(), format!("cannot read this file: {why}"));
        diagnostics.extend(file.unreadable.map(unreadable));
        (all, (!diagnostics.is_empty()).then(|| Report { diagnostics, ..Report::new(file.source) }))
    }
}
