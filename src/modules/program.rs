//! The modules that one check has found, and the errors for imports that have failed.

use std::path::PathBuf;
use std::sync::Arc;

use helium_rules::directives::Directives;
use helium_rules::interface::Interface;
use helium_rules::scope::{Catalogue, PRELUDE};
use helium_syntax::{Code, Diagnostic, Dialect, Hint, ModuleName, OtherFile, Source, Symbol, nearest};
use rustc_hash::FxHashMap;

use super::library::Library;
use crate::directives::TypeFile;
use crate::outcome::Report;
use crate::pipeline::{Checked, Importer, Origin};

const NOT_FOUND: Code = Code::new("scope.missing-module");
const UNREADABLE: Code = Code::new("input.unreadable");
const CYCLE: Code = Code::new("scope.import-cycle");
const BROKEN: Code = Code::new("scope.broken-import");

/// A longer cycle is shown by its ends.
const LONGEST_CYCLE_SHOWN: usize = 8;

/// What the name in an import leads to.
#[derive(Clone, PartialEq)]
pub(super) enum Found {
    User(Loaded),
    Library,
    /// Nothing, at any of these paths.
    Nothing(Vec<PathBuf>),
    /// A file that cannot be read, and why.
    Unreadable(PathBuf, String),
    /// A module that is still being loaded: each of these imports the next, and the last the first.
    Cycle(Vec<Symbol>),
}

/// A user's module, checked. Two are equal if they are the same check.
#[derive(Clone)]
pub(super) struct Loaded {
    interface: Arc<Interface>,
    pub report: Arc<Report>,
    /// The report with the first mistake that breaks it: its own, or that of an import.
    cause: Option<Arc<Report>>,
}

impl PartialEq for Loaded {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.report, &other.report)
    }
}

impl Loaded {
    /// A module whose `imports` led to these results.
    pub fn new(Checked { report, interface, .. }: Checked, imports: &[Found]) -> Self {
        let report = Arc::new(report);
        let inherited = imports
            .iter()
            .find_map(|found| if let Found::User(loaded) = found { loaded.cause.clone() } else { None });
        let own = report.errors().next().map(|_| report.clone()).or_else(|| report.type_file.clone());
        Self { cause: inherited.or(own), interface, report }
    }
}

/// The modules that the module being checked imports, directly or not. A name means one module throughout.
pub(crate) struct Program {
    pub(super) library: Library,
    pub(super) root: Symbol,
    pub(super) root_type_file: Option<TypeFile>,
    pub(super) modules: FxHashMap<Symbol, Found>,
    /// Those of the user's modules, each after those that it imports.
    pub reports: Vec<Arc<Report>>,
}

impl Program {
    /// The surroundings of the module being checked.
    pub fn importer(&self) -> impl Importer {
        let mut identity = self.root;
        while self.library.has(identity) || self.user(identity).is_some() {
            identity = primed(identity);
        }
        self.surroundings(identity, self.root_type_file.clone())
    }

    pub(super) fn surroundings(&self, identity: Symbol, type_file: Option<TypeFile>) -> impl Importer {
        Surroundings { program: self, identity, type_file }
    }

    /// The identity of the user's module that is imported as `name`.
    pub(super) fn identity(&self, name: Symbol) -> Symbol {
        if self.library.has(name) { primed(name) } else { name }
    }

    fn user(&self, identity: Symbol) -> Option<&Loaded> {
        let name = Symbol::new(identity.as_str().trim_end_matches('\''));
        match self.modules.get(&name)? {
            Found::User(loaded) if self.identity(name) == identity => Some(loaded),
            _ => None,
        }
    }
}

/// Another identity for a module called `name`. Messages leave the primes off.
fn primed(name: Symbol) -> Symbol {
    Symbol::new(&format!("{name}'"))
}

struct Surroundings<'p> {
    program: &'p Program,
    identity: Symbol,
    type_file: Option<TypeFile>,
}

impl Importer for Surroundings<'_> {
    fn identity(&self) -> Symbol {
        self.identity
    }

    fn origin(&self) -> Origin {
        Origin::User
    }

    fn import(&self, module: &ModuleName) -> (Option<Arc<Interface>>, Option<Diagnostic>) {
        let library = self.program.library;
        // A repair may add an import that was not looked for.
        let error = match self.program.modules.get(&module.symbol).unwrap_or(&Found::Library) {
            Found::User(loaded) => {
                return (
                    Some(loaded.interface.clone()),
                    loaded.cause.as_ref().and_then(|cause| broken(module, cause)),
                );
            }
            Found::Library => match library.interface(module.symbol) {
                Some(interface) => return (Some(interface), None),
                None => not_found(module, &[], library),
            },
            Found::Nothing(tried) => not_found(module, tried, library),
            Found::Unreadable(path, why) => {
                Diagnostic::error(UNREADABLE, module.span, format!("cannot read `{}`: {why}", path.display()))
            }
            Found::Cycle(chain) => cycle(module, chain),
        };
        (None, Some(error))
    }

    fn prelude(&self) -> Option<Arc<Interface>> {
        self.program.library.interface(Symbol::new(PRELUDE))
    }

    fn source(&self, identity: Symbol) -> Option<Arc<Source>> {
        let users = self.program.user(identity).map(|loaded| loaded.report.source.clone());
        users.or_else(|| self.program.library.source(identity))
    }

    fn catalogue(&self) -> &dyn Catalogue {
        &self.program.library
    }

    fn type_file(&self) -> Option<TypeFile> {
        self.type_file.clone()
    }

    fn library_directives(&self, identity: Symbol) -> Option<Arc<Directives>> {
        self.program.library.directives(identity).map(|(directives, _)| directives.clone())
    }
}

fn not_found(module: &ModuleName, tried: &[PathBuf], library: Library) -> Diagnostic {
    let mut error = Diagnostic::error(NOT_FOUND, module.span, format!("there is no module `{module}`"));
    let written = module.symbol.as_str();
    let names = || library.modules().map(|(name, _)| name);
    let by_ending = || {
        names()
            .filter(|name| name.strip_suffix(written).is_some_and(|rest| rest.ends_with('.')))
            .min_by_key(String::len)
    };
    if Library(Dialect::Haskell).has(module.symbol) {
        error = error.with_note(format!("the `haskell` dialect has it, but not the `{}` dialect", library.0));
    } else if let Some(meant) = by_ending().or_else(|| nearest(written, names())) {
        error = error.with_hint(Hint::replace(module.span, &meant, format!("did you mean `{meant}`?")));
    }
    let paths: Vec<String> = tried.iter().map(|path| format!("`{}`", path.display())).collect();
    if paths.is_empty() {
        return error;
    }
    error.with_note(format!("it is not in the library, and there is no file {}", paths.join(" or ")))
}

fn cycle(module: &ModuleName, chain: &[Symbol]) -> Diagnostic {
    let message = match chain {
        [] | [_] => format!("the module `{module}` imports itself"),
        [first, rest @ ..] => {
            let shown = rest.iter().take(LONGEST_CYCLE_SHOWN).map(|next| format!("`{next}`, which imports "));
            let skipped = if rest.len() > LONGEST_CYCLE_SHOWN { "others that lead to " } else { "" };
            format!(
                "the imports form a cycle: `{first}` imports {}{skipped}`{first}`",
                String::from_iter(shown)
            )
        }
    };
    Diagnostic::error(CYCLE, module.span, message)
}

/// The error for importing `module`, which the first error of `cause` breaks.
fn broken(module: &ModuleName, cause: &Report) -> Option<Diagnostic> {
    let first = cause.errors().next()?;
    let file = OtherFile::Source(cause.source.clone());
    Some(if first.code == CYCLE {
        Diagnostic::error(CYCLE, module.span, &first.message).with_related_in(
            file,
            first.span,
            "this import closes the cycle",
        )
    } else {
        let message =
            format!("the module `{module}` cannot be used, because `{}` has errors", cause.source.name());
        Diagnostic::error(BROKEN, module.span, message).with_related_in(file, first.span, &first.message)
    })
}
