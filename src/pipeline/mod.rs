//! The stages of checking one module. They do no I/O and keep nothing, so an edited text is simply checked again.
//!
//! Each stage goes on after errors, so that a broken module still has types and an interface. What a stage says
//! is left out when it may be only the echo of an earlier error.

mod analysis;
mod importer;
mod type_errors;

use std::sync::Arc;

use helium_rules::environment::Environment;
use helium_rules::interface::Interface;
use helium_rules::warnings;
use helium_syntax::{Diagnostic, Header, OtherFile, Source};

use crate::infer::{self, Inferred, Request};
use crate::options::{Options, Query};
use crate::outcome::Report;
use crate::signatures::MISSING_SIGNATURE;
use analysis::{Analysed, analyse, has_errors};
pub(crate) use importer::{Importer, Origin};
use type_errors::diagnose;

pub(crate) struct Checked {
    pub report: Report,
    pub interface: Arc<Interface>,
    /// Kept for a library module, whose directives are read later if at all.
    pub environment: Option<Environment>,
}

/// Checks the module in `source`, whose `header` has been parsed.
pub(crate) fn check(
    source: Arc<Source>,
    header: Header,
    importer: &dyn Importer,
    options: &Options,
    query: Query<'_>,
) -> Checked {
    let (module, mut analysed) = analyse(source.clone(), header, importer, options);
    let mut report = Report::new(source.clone());
    let mut directives = Vec::new();
    if importer.origin() == Origin::User {
        let Query { terms, memory, inspector, .. } = query;
        let (module, imported, settings) = (&module, &analysed.imported[..], &options.inference);
        let rules = &analysed.directives.imported.clone();
        let request = Request { module, imported, rules, settings, terms, memory, edited: None };
        let inferred = infer::module(request, &mut analysed.environment);
        let faults;
        (directives, faults) = analysed.directives.finish(&analysed.environment);
        report.type_file = faults.filter(|_| analysed.is_typable).map(|mut faults| {
            attach_sources(&mut faults.diagnostics, importer, Some(&source));
            Arc::new(faults)
        });
        if analysed.is_typable && (!inferred.failures.is_empty() || inspector.is_some()) {
            let errors = diagnose(module, &analysed, &inferred, &directives, importer, options, inspector);
            analysed.diagnostics.extend(errors);
        }
        let Inferred { bindings, terms, listings, solved, unsupported, .. } = inferred;
        analysed.diagnostics.extend(unsupported);
        report = Report { bindings, terms, listings, solved_groups: solved, ..report };
    }

    let Analysed { environment, imported, mut diagnostics, about_exports, .. } = analysed;
    if diagnostics.iter().all(|said| !said.is_error() || said.code.category() == "scope") {
        diagnostics.extend(about_exports);
    }
    if importer.origin() != (Origin::Library { audited: false }) && !has_errors(&diagnostics) {
        diagnostics.extend(warnings::analyse(&module, environment.scope()));
        if options.warns(MISSING_SIGNATURE) {
            diagnostics.extend(report.missing_signatures(source.span()));
        }
    }
    diagnostics.retain(|diagnostic| diagnostic.is_error() || options.warns(diagnostic.code));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    attach_sources(&mut diagnostics, importer, None);

    let exports = environment.scope().exports().clone();
    let kept = (importer.origin() != Origin::User).then(|| environment.clone());
    let interface =
        Arc::new(Interface::new(exports, environment.finish(), imported).with_directives(directives));
    let tree = (query.keeps_tree || options.keeps_trees).then(|| Arc::new(module));
    Checked { report: Report { diagnostics, tree, ..report }, interface, environment: kept }
}

/// Gives each place in another module the text of that module, which the stages know only by name.
/// `own` is the importing module's text, for diagnostics about another file.
fn attach_sources(diagnostics: &mut [Diagnostic], importer: &dyn Importer, own: Option<&Arc<Source>>) {
    for diagnostic in diagnostics {
        diagnostic.related.retain_mut(|related| {
            let Some(OtherFile::Module(module)) = related.file else { return true };
            let own = own.filter(|_| module == importer.identity());
            related.file = own.cloned().or_else(|| importer.source(module)).map(OtherFile::Source);
            related.file.is_some() || module == importer.identity()
        });
    }
}
