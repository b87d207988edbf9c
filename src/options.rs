//! How to check.

use std::path::PathBuf;

use helium_syntax::{Diagnostic, Dialect, ParseOptions};

/// The settings of a [`Checker`](crate::Checker).
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub(crate) dialect: Dialect,
    pub(crate) import_dirs: Vec<PathBuf>,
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

    /// The dialect.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }

    pub(crate) fn parsing(&self) -> ParseOptions {
        ParseOptions::new(self.dialect)
    }

    /// Whether `diagnostic` is an error or a warning that is switched on.
    pub(crate) fn shows(&self, diagnostic: &Diagnostic) -> bool {
        let code = diagnostic.code;
        let applies = |(choice, _): &&(String, bool)| {
            [code.as_str(), code.category(), "all"].contains(&choice.as_str())
        };
        diagnostic.is_error() || self.warnings.iter().rfind(applies).is_none_or(|&(_, on)| on)
    }
}
