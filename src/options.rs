//! How to check.

use std::path::PathBuf;
use std::sync::Arc;

use helium_syntax::{Code, Diagnostic, Dialect, ExpressionHook, ParseOptions, Span};
use top_solver::Ordering;

use crate::diagnosis::Case;
use crate::diagnosis::{Heuristic, Selection, heuristic_names};
use crate::infer::{Memory, Settings, Strategy};
use crate::signatures::MISSING_SIGNATURE;

/// The settings of a [`Checker`](crate::Checker).
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) dialect: Dialect,
    pub(crate) import_dirs: Vec<PathBuf>,
    pub(crate) inference: Settings,
    pub(crate) heuristics: Selection,
    pub(crate) keeps_trees: bool,
    ignores_directives: bool,
    hooks: Vec<ExpressionHook>,
    /// Codes that are switched on or off. The last that applies wins.
    warnings: Vec<(String, bool)>,
}

impl Options {
    /// The `haskell` dialect, with the usual warnings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the literals and the library.
    #[must_use]
    pub fn with_dialect(mut self, dialect: Dialect) -> Self {
        self.dialect = dialect;
        self
    }

    /// Adds a folder to search for imports, after the folder of the file that is checked.
    #[must_use]
    pub fn with_import_dir(mut self, dir: impl Into<PathBuf>) -> Self {
        self.import_dirs.push(dir.into());
        self
    }

    /// Switches warnings on or off: the one with this code, those of a category such as `scope`, or `all`.
    #[must_use]
    pub fn with_warning(mut self, code: impl Into<String>, on: bool) -> Self {
        self.warnings.push((code.into(), on));
        self
    }

    /// Chooses the order in which constraints are solved. It decides what [`Strategy::Greedy`] blames.
    #[must_use]
    pub fn with_ordering(mut self, ordering: Ordering) -> Self {
        self.inference.ordering = ordering;
        self
    }

    /// Chooses how a type error is located.
    #[must_use]
    pub fn with_strategy(mut self, strategy: Strategy) -> Self {
        self.inference.strategy = strategy;
        self
    }

    /// Adds a heuristic of your own.
    #[must_use]
    pub fn with_heuristic(mut self, heuristic: impl Heuristic + 'static) -> Self {
        self.heuristics.added.push(Arc::new(heuristic));
        self
    }

    /// Switches off one of the [heuristics](Self::heuristics) that guess at the mistake behind a type error.
    #[must_use]
    pub fn without_heuristic(mut self, name: impl Into<String>) -> Self {
        self.heuristics.disabled.push(name.into());
        self
    }

    /// The names of the built-in heuristics.
    pub fn heuristics() -> impl Iterator<Item = &'static str> {
        heuristic_names()
    }

    /// Makes every report keep its tree, as [`Query::with_tree`] does for one. A process that ends after one check
    /// is spared the time to free it.
    #[doc(hidden)]
    #[must_use]
    pub fn with_trees(mut self, on: bool) -> Self {
        self.keeps_trees = on;
        self
    }

    /// Makes reports list the constraints of each binding group.
    #[must_use]
    pub fn with_listings(mut self, on: bool) -> Self {
        self.inference.list_constraints = on;
        self
    }

    /// Chooses whether type inference directives are followed, as they are by default.
    #[must_use]
    pub fn with_directives(mut self, on: bool) -> Self {
        self.ignores_directives = !on;
        self
    }

    /// Adds a form of expression to the checked module and its imports, but not to the library.
    #[must_use]
    pub fn with_hook(mut self, hook: ExpressionHook) -> Self {
        self.hooks.push(hook);
        self
    }

    /// Whether type inference directives are followed.
    pub fn follows_directives(&self) -> bool {
        !self.ignores_directives
    }

    /// The order in which constraints are solved.
    pub fn ordering(&self) -> &Ordering {
        &self.inference.ordering
    }

    /// The dialect.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    pub(crate) fn parsing(&self) -> ParseOptions {
        self.hooks.iter().cloned().fold(ParseOptions::new(self.dialect), ParseOptions::with_hook)
    }

    /// Whether the warning with this code is switched on.
    pub(crate) fn warns(&self, code: Code) -> bool {
        let applies = |(choice, _): &&(String, bool)| {
            [code.as_str(), code.category(), "all"].contains(&choice.as_str())
        };
        self.warnings.iter().rfind(applies).map_or(code != MISSING_SIGNATURE, |&(_, on)| on)
    }
}

/// What one check is asked for, besides diagnostics and the types of the top-level variables.
#[derive(Debug, Default)]
pub struct Query<'a> {
    pub(crate) terms: Option<Span>,
    pub(crate) memory: Option<&'a mut Memory>,
    pub(crate) keeps_tree: bool,
    pub(crate) inspector: Option<Inspector<'a>>,
}

/// Is shown the inference of a module and its type errors, before the check lets go of them.
pub(crate) struct Inspector<'a>(pub &'a mut Inspect<'a>);

type Inspect<'a> = dyn FnMut(&Case<'_>, &[Diagnostic]) + Send + Sync + 'a;

impl std::fmt::Debug for Inspector<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("Inspector")
    }
}

impl<'a> Query<'a> {
    /// Nothing more.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks for the type of every term in the binding groups that overlap `span`.
    #[must_use]
    pub fn with_terms(self, span: Span) -> Self {
        Self { terms: Some(span), ..self }
    }

    /// Asks for the module's syntax tree, to run a grammar over.
    #[must_use]
    pub fn with_tree(self) -> Self {
        Self { keeps_tree: true, ..self }
    }

    /// Solves only the binding groups that have changed since the last check with this `memory`.
    #[must_use]
    pub fn with_memory(self, memory: &'a mut Memory) -> Self {
        Self { memory: Some(memory), ..self }
    }
}
