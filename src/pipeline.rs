//! The stages of checking one module. They do no I/O and keep nothing, so an edited text is simply checked again.
//!
//! Each stage goes on after errors, so that a broken module still has types and an interface. What a stage says
//! is left out when it may be only the echo of an earlier error.

use std::sync::Arc;

use helium_rules::interface::{self, Interface};
use helium_rules::scope::{self, Catalogue, Imports, Setting};
use helium_rules::{declarations, warnings};
use helium_syntax::{Diagnostic, Header, ModuleName, OtherFile, Source, Symbol};

use crate::options::Options;
use crate::outcome::Report;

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
}

/// Checks the module in `source`, whose `header` has been parsed.
pub(crate) fn check(
    source: Arc<Source>,
    header: Header,
    importer: &dyn Importer,
    options: &Options,
) -> Checked {
    let trusted = importer.origin() == Origin::Library { audited: false };
    let (identity, dialect, catalogue) = (importer.identity(), options.dialect, importer.catalogue());

    let Linked { imports, interfaces, errors: import_errors } = link(&header, &source, importer);
    let parsed = header.parse_body(&source, &|name| imports.fixity(name));
    let module = &parsed.module;

    let setting = Setting { source: source.clone(), identity, imports, dialect, catalogue, trusted };
    let (scope, about_names) = scope::analyse(module, setting);
    let scope = Arc::new(scope);

    let imported = interface::reachable(interfaces.iter().map(Arc::as_ref));
    let (environment, about_declarations) =
        declarations::analyse(module, &source, scope.clone(), &imported, dialect, parsed.extensions, trusted);

    let is_parsed = !has_errors(&parsed.diagnostics);
    let is_linked = import_errors.is_empty();
    let mut diagnostics = parsed.diagnostics;
    diagnostics.extend(import_errors);
    if is_parsed {
        diagnostics.extend(about_names);
    }
    if is_parsed && is_linked {
        diagnostics.extend(about_declarations);
    }

    if !trusted && !has_errors(&diagnostics) {
        diagnostics.extend(warnings::analyse(module, &scope));
    }
    diagnostics.retain(|diagnostic| options.shows(diagnostic));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
    attach_sources(&mut diagnostics, importer);

    let interface = Arc::new(Interface::new(scope.exports().clone(), environment.finish(), imported));
    Checked { report: Report { source, diagnostics, imports: Vec::new() }, interface }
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
fn attach_sources(diagnostics: &mut [Diagnostic], importer: &dyn Importer) {
    for diagnostic in diagnostics {
        diagnostic.related.retain_mut(|related| {
            let Some(OtherFile::Module(module)) = related.file else { return true };
            related.file = importer.source(module).map(OtherFile::Source);
            related.file.is_some() || module == importer.identity()
        });
    }
}
