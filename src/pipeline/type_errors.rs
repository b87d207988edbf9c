//! Sets up diagnosis for a module, with the means to check an edited text.

use std::sync::Arc;

use helium_rules::directives::Directives;
use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Fixity, Name, Source, parse_header};
use rustc_hash::FxHashMap;

use super::analysis::{Analysed, analyse, has_errors};
use super::importer::Importer;
use crate::diagnosis::{self, Budget, Case, Verdict};
use crate::infer::{self, Inferred, Request};
use crate::options::{Inspector, Options};

/// The messages for the groups that inference failed on.
pub(super) fn diagnose(
    module: &Module,
    analysed: &Analysed,
    inferred: &Inferred<'_>,
    directives: &[Arc<Directives>],
    importer: &dyn Importer,
    options: &Options,
    inspector: Option<Inspector<'_>>,
) -> Vec<Diagnostic> {
    let Analysed { environment, diagnostics, .. } = analysed;
    let (scope, settings) = (environment.scope(), &options.inference);
    let source = scope.source();
    let own_fixities: FxHashMap<_, _> =
        module.fixities().map(|(name, fixity)| (name.symbol, fixity)).collect();
    let fixities = |name: &Name| match scope.value(name) {
        Some(entity) if entity.module == scope.module() => {
            own_fixities.get(&name.symbol).copied().or(Some(Fixity::DEFAULT))
        }
        _ => scope.imported_fixity(name),
    };
    let recheck = |text: String, edited: Option<&[usize]>| {
        let source = Arc::new(Source::new(source.name(), text));
        let header = parse_header(&source, &options.parsing());
        let (module, mut analysed) = analyse(source, header, importer, options);
        let request = Request {
            module: &module,
            imported: &analysed.imported,
            rules: &[],
            settings,
            terms: None,
            memory: None,
            edited,
        };
        Verdict::of(count_errors(&analysed.diagnostics), &infer::module(request, &mut analysed.environment))
    };
    let library = analysed.imported.iter().rev().filter(|_| options.follows_directives());
    let library = library.filter_map(|declarations| importer.library_directives(declarations.module()));
    let directives: Vec<_> = directives.iter().cloned().chain(library).collect();
    let case = Case {
        source,
        module,
        environment,
        inferred,
        settings,
        heuristics: &options.heuristics,
        directives: &directives,
        parsing: &options.parsing().with_extensions(environment.extensions()),
        fixities: &fixities,
        verdict: Verdict::of(count_errors(diagnostics), inferred),
        has_withheld_errors: has_errors(&analysed.about_exports),
        recheck: &recheck,
        budget: Budget::new(),
        vocabulary: Default::default(),
    };
    let errors = diagnosis::diagnose(&case);
    if let Some(Inspector(inspect)) = inspector {
        inspect(&case, &errors);
    }
    errors
}

fn count_errors(diagnostics: &[Diagnostic]) -> usize {
    diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count()
}
