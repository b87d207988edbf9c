//! The stages of checking one module. They do no I/O and keep nothing, so an edited text is simply checked again.
//!
//! Each stage goes on after errors, so that a broken module still has types and an interface. What a stage says
//! is left out when it may be only the echo of an earlier error.

use std::sync::Arc;

use helium_rules::directives::Directives;
use helium_rules::environment::{Declarations, Environment};
use helium_rules::interface::{self, Interface};
use helium_rules::scope::{self, Catalogue, Imports, Setting};
use helium_rules::{declarations, warnings};
use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Fixity, Header, ModuleName, Name, OtherFile, Source, Symbol, parse_header};
use rustc_hash::FxHashMap;

use crate::diagnosis::{self, Budget, Case, Verdict};
use crate::directives::{Pending, TypeFile};
use crate::infer::{self, Inferred, Request};
use crate::options::{Inspector, Options, Query};
use crate::outcome::Report;
use crate::signatures::MISSING_SIGNATURE;

/// The surroundings of a module: those that it may import, already checked.
pub(crate) trait Importer {
    /// The `module` of the entities that the importing module defines.
    fn identity(&self) -> Symbol;

    /// Where the importing module comes from.
    fn origin(&self) -> Origin;

    /// The interface of `module`, and an error if it is missing or broken. A broken module has both.
    fn import(&self, module: &ModuleName) -> (Option<Arc<Interface>>, Option<Diagnostic>);

    /// The library's Prelude, whose types the syntax refers to whatever is imported. `None` for itself.
    fn prelude(&self) -> Option<Arc<Interface>>;

    /// The text of the module with this identity.
    fn source(&self, identity: Symbol) -> Option<Arc<Source>>;

    /// Where to look for a name that is not imported.
    fn catalogue(&self) -> &dyn Catalogue;

    /// The importing module's own directives.
    fn type_file(&self) -> Option<TypeFile>;

    /// The directives of the module with this identity, if it is of the library.
    fn library_directives(&self, identity: Symbol) -> Option<Arc<Directives>>;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    User,
    /// The library is trusted, and only its interface is computed, unless a test has it audited.
    Library {
        audited: bool,
    },
}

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

/// What the stages before type inference find.
struct Analysed {
    environment: Environment,
    imported: Vec<Arc<Declarations>>,
    directives: Pending,
    diagnostics: Vec<Diagnostic>,
    /// Errors in the module's header. They concern its importers, so as in GHC they wait until it is well typed.
    about_exports: Vec<Diagnostic>,
    /// Whether the declarations are sound enough for a type error to mean something.
    is_typable: bool,
}

fn analyse(
    source: Arc<Source>,
    header: Header,
    importer: &dyn Importer,
    options: &Options,
) -> (Module, Analysed) {
    let trusted = importer.origin() == Origin::Library { audited: false };
    let (identity, dialect, catalogue) = (importer.identity(), options.dialect, importer.catalogue());

    let Linked { imports, interfaces, errors: import_errors } = link(&header, &source, importer);
    let parsed = header.parse_body(&source, &|name| imports.fixity(name));
    let module = &parsed.module;

    let setting = Setting { source: source.clone(), identity, imports, dialect, catalogue, trusted };
    let (scope, about_names) = scope::analyse(module, setting);

    let imported = interface::reachable(interfaces.iter().map(Arc::as_ref));
    let (mut environment, mut about_declarations) = declarations::analyse(
        module,
        &source,
        Arc::new(scope),
        &imported,
        dialect,
        parsed.extensions,
        trusted,
    );
    let inherited = interface::directives(interfaces.iter().map(Arc::as_ref));
    let directives = Pending::new(importer.type_file(), inherited, &mut environment);
    about_declarations.extend(directives.check_instances(module, &environment));

    let is_parsed = !has_errors(&parsed.diagnostics);
    let is_linked = import_errors.is_empty();
    let (mut about_exports, about_names): (Vec<_>, Vec<_>) =
        about_names.into_iter().partition(|said| is_only_in_header(said, module));
    about_exports.retain(|_| is_parsed);
    let is_in_binding = |error: &Diagnostic| {
        let index = module.decls.partition_point(|decl| decl.span().end < error.span.end);
        module.decls.get(index).is_some_and(|decl| decl.span().contains(error.span))
            && !environment.scope().binders(index).is_empty()
    };
    let is_typable = is_parsed
        && is_linked
        && !has_errors(&about_declarations)
        && about_names.iter().filter(|said| said.is_error()).all(is_in_binding);
    let mut diagnostics = parsed.diagnostics;
    diagnostics.extend(import_errors);
    if is_parsed {
        diagnostics.extend(about_names);
    }
    if is_parsed && is_linked {
        diagnostics.extend(about_declarations);
    }
    (parsed.module, Analysed { environment, imported, directives, diagnostics, about_exports, is_typable })
}

fn is_only_in_header(diagnostic: &Diagnostic, module: &Module) -> bool {
    let first_import = module.imports.first().map(|import| &import.span);
    let body = first_import.or(module.decls.first().map(|decl| decl.span()));
    diagnostic.related.is_empty() && body.is_none_or(|body| diagnostic.span.start < body.start)
}

/// The messages for the groups that inference failed on.
fn diagnose(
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

fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(Diagnostic::is_error)
}

#[derive(Default)]
struct Linked {
    imports: Imports,
    interfaces: Vec<Arc<Interface>>,
    errors: Vec<Diagnostic>,
}

/// Connects each import to its module.
fn link(header: &Header, source: &Source, importer: &dyn Importer) -> Linked {
    let mut linked = Linked { interfaces: Vec::from_iter(importer.prelude()), ..Linked::default() };
    let mut failed = rustc_hash::FxHashSet::default();
    for import in Imports::implicit(header.name, &header.imports).iter().chain(&header.imports) {
        let name = import.module.symbol;
        let (interface, error) = importer.import(&import.module);
        if error.is_some() {
            linked.imports.add_failed();
            linked.errors.extend(error.filter(|_| failed.insert(name)));
        }
        let Some(interface) = interface else { continue };
        if importer.origin() != Origin::User && header.internal.iter().any(|internal| internal.symbol == name)
        {
            linked.imports.add_internal(import, interface.exports(), source);
        } else {
            linked.imports.add(import, interface.exports(), source);
        }
        linked.interfaces.push(interface);
    }
    linked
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
