//! The stages before type inference: linking, parsing, scope and declarations.

use std::sync::Arc;

use helium_rules::declarations;
use helium_rules::environment::{Declarations, Environment};
use helium_rules::interface::{self, Interface};
use helium_rules::scope::{self, Imports, Setting};
use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Header, Source};

use super::importer::{Importer, Origin};
use crate::directives::Pending;
use crate::options::Options;

/// What the stages before type inference find.
pub(super) struct Analysed {
    pub environment: Environment,
    pub imported: Vec<Arc<Declarations>>,
    pub directives: Pending,
    pub diagnostics: Vec<Diagnostic>,
    /// Errors in the module's header. They concern its importers, so as in GHC they wait until it is well typed.
    pub about_exports: Vec<Diagnostic>,
    /// Whether the declarations are sound enough for a type error to mean something.
    pub is_typable: bool,
}

pub(super) fn analyse(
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

pub(super) fn has_errors(diagnostics: &[Diagnostic]) -> bool {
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
