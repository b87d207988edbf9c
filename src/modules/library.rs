//! The embedded library. A module of it is read when it is first imported, and then kept for the whole process.

use std::sync::{Arc, OnceLock};

use helium_rules::directives::{Directives, Reading};
use helium_rules::entity::Namespace;
use helium_rules::interface::Interface;
use helium_rules::scope::{Catalogue, Exports, PRELUDE};
use helium_syntax::{Diagnostic, Dialect, ModuleName, Source, Symbol, parse_header};

use super::catalogue::candidates;
use crate::directives::TypeFile;
use crate::options::{Options, Query};
use crate::pipeline::{self, Checked, Importer, Origin};

/// Paths such as `haskell/Data/List.hs`, in order, with their texts.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

/// Threads that wait here cannot wait for each other, since the library has no import cycle.
static LOADED: [OnceLock<Box<Checked>>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];

/// The `.type` files, with their faults. They change only messages, so they are not read until there is an error.
static DIRECTIVES: [OnceLock<(Arc<Directives>, Vec<Diagnostic>)>; FILES.len()] =
    [const { OnceLock::new() }; FILES.len()];

/// The library of one dialect.
#[derive(Clone, Copy)]
pub(super) struct Library(pub Dialect);

impl Library {
    fn position(self, module: &str, extension: &str) -> Option<usize> {
        let path = format!("{}/{}.{extension}", self.0, module.replace('.', "/"));
        FILES.binary_search_by_key(&path.as_str(), |&(path, _)| path).ok()
    }

    pub fn has(self, module: Symbol) -> bool {
        self.position(module.as_str(), "hs").is_some()
    }

    /// The name and text of each module.
    pub fn modules(self) -> impl Iterator<Item = (String, &'static str)> {
        FILES.iter().filter_map(move |&(path, text)| {
            let module = path.strip_prefix(self.0.name())?.strip_prefix('/')?.strip_suffix(".hs")?;
            Some((module.replace('/', "."), text))
        })
    }

    pub fn load(self, module: Symbol) -> Option<&'static Checked> {
        let position = self.position(module.as_str(), "hs")?;
        Some(LOADED[position].get_or_init(|| Box::new(self.check(module, FILES[position].1, false))))
    }

    pub fn interface(self, module: Symbol) -> Option<Arc<Interface>> {
        self.load(module).map(|checked| checked.interface.clone())
    }

    pub fn source(self, module: Symbol) -> Option<Arc<Source>> {
        self.load(module).map(|checked| checked.report.source.clone())
    }

    pub fn directives(self, module: Symbol) -> Option<&'static (Arc<Directives>, Vec<Diagnostic>)> {
        let position = self.position(module.as_str(), "type")?;
        let environment = self.load(module)?.environment.as_ref()?;
        Some(DIRECTIVES[position].get_or_init(|| {
            let name = format!("<library>/{}.type", module.as_str().replace('.', "/"));
            let (source, mut environment) = (Source::new(name, FILES[position].1), environment.clone());
            let (directives, faults) =
                Reading::new(Arc::new(source), &[], &mut environment).finish(&environment);
            (Arc::new(directives), faults)
        }))
    }

    fn check(self, module: Symbol, text: &str, audited: bool) -> Checked {
        let options = Options::new().with_dialect(self.0).with_trees(module == PRELUDE);
        let source =
            Arc::new(Source::new(format!("<library>/{}.hs", module.as_str().replace('.', "/")), text));
        let header = parse_header(&source, &options.parsing());
        pipeline::check(source, header, &Member { library: self, module, audited }, &options, Query::new())
    }
}

impl Catalogue for Library {
    fn exporter(
        &self,
        namespace: Namespace,
        name: Symbol,
        acceptable: &dyn Fn(&str) -> bool,
    ) -> Option<(Symbol, Exports)> {
        candidates(self.0, self.modules(), name.as_str(), acceptable).into_iter().find_map(|module| {
            let module = Symbol::new(&module);
            let exports = self.load(module)?.interface.exports();
            exports.get(namespace, name).map(|_| (module, exports.clone()))
        })
    }
}

/// The surroundings of a library module: the rest of the library.
struct Member {
    library: Library,
    module: Symbol,
    audited: bool,
}

/// Advice would load other modules, which may be waiting for this one.
impl Catalogue for Member {
    fn exporter(&self, _: Namespace, _: Symbol, _: &dyn Fn(&str) -> bool) -> Option<(Symbol, Exports)> {
        None
    }
}

impl Importer for Member {
    fn identity(&self) -> Symbol {
        self.module
    }

    fn origin(&self) -> Origin {
        Origin::Library { audited: self.audited }
    }

    fn import(&self, module: &ModuleName) -> (Option<Arc<Interface>>, Option<Diagnostic>) {
        let interface = self.library.interface(module.symbol);
        assert!(interface.is_some(), "the library's {} imports {module}, which is not in it", self.module);
        (interface, None)
    }

    fn prelude(&self) -> Option<Arc<Interface>> {
        (self.module != PRELUDE).then(|| self.library.interface(Symbol::new(PRELUDE)))?
    }

    fn source(&self, identity: Symbol) -> Option<Arc<Source>> {
        (identity != self.module).then(|| self.library.source(identity))?
    }

    fn catalogue(&self) -> &dyn Catalogue {
        self
    }

    fn type_file(&self) -> Option<TypeFile> {
        None
    }

    fn library_directives(&self, _: Symbol) -> Option<Arc<Directives>> {
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the library does on purpose: signatures with no definition, and the instances that lift a monad
    /// class through a transformer, which need `UndecidableInstances`.
    const ALLOWED: &[&str] = &["scope.missing-definition", "class.instance-dependency"];

    #[test]
    fn every_type_file_has_a_module_and_no_fault() {
        let mut faults = Vec::new();
        for (dialect, module) in
            FILES.iter().filter_map(|(path, _)| path.strip_suffix(".type")?.split_once('/'))
        {
            let library = Library(Dialect::from_name(dialect).unwrap());
            let (directives, own) = library.directives(Symbol::new(&module.replace('/', "."))).unwrap();
            assert!(
                directives.classes.iter().all(|class| class.directive.advisory && class.message.is_some())
            );
            let line = |fault: &Diagnostic| directives.source.position(fault.span.start).line;
            faults.extend(
                own.iter().map(|fault| format!("{dialect} {module}:{}: {}", line(fault), fault.message)),
            );
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
        assert!(
            Dialect::ALL.iter().all(|&dialect| Library(dialect).directives(Symbol::new(PRELUDE)).is_some())
        );
    }

    #[test]
    fn every_module_passes_the_checks_that_loading_skips() {
        let mut faults = Vec::new();
        for &dialect in Dialect::ALL {
            let library = Library(dialect);
            assert!(library.has(Symbol::new(PRELUDE)));
            for (module, text) in library.modules() {
                let loaded = &library.load(Symbol::new(&module)).unwrap().report;
                let audited = library.check(Symbol::new(&module), text, true).report;
                let unexpected = audited.errors().filter(|error| !ALLOWED.contains(&error.code.as_str()));
                for fault in loaded.diagnostics().iter().chain(unexpected) {
                    let line = loaded.source.position(fault.span.start).line;
                    faults.push(format!("{dialect} {module}:{line}: {}: {}", fault.code, fault.message));
                }
            }
        }
        assert!(faults.is_empty(), "{}", faults.join("\n"));
    }
}
