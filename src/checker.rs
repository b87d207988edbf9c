//! The entry point of the library.

use std::io;
use std::path::Path;
use std::sync::Arc;

use helium_syntax::{Source, parse_header};

use crate::modules::{FileSystem, Files, Loader};
use crate::options::{Options, Query};
use crate::outcome::Report;
use crate::pipeline;

/// Checks modules. Keep one for many checks, on any number of threads: an imported module is checked again only
/// when its text, or something that it imports, has changed.
pub struct Checker {
    options: Options,
    loader: Loader,
}

impl Checker {
    /// A checker that reads imported modules from the file system.
    pub fn new(options: Options) -> Self {
        Self::with_files(options, FileSystem)
    }

    /// A checker that reads nothing but `files`, besides the embedded library.
    pub fn with_files(options: Options, files: impl Files + 'static) -> Self {
        Self { options, loader: Loader::new(Box::new(files)) }
    }

    /// The options that it was made with.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Checks a module. The source's name is the path beside which its imports are looked for.
    pub fn check(&self, source: impl Into<Arc<Source>>) -> Report {
        self.check_with(source, Query::new())
    }

    /// Checks a module as [`check`](Self::check) does, with the extras that an editor needs.
    pub fn check_with(&self, source: impl Into<Arc<Source>>, query: Query<'_>) -> Report {
        self.check_as(source.into(), &self.options, query)
    }

    /// Checks with `options`, which may differ from the checker's own only in how a type error is located.
    pub(crate) fn check_as(&self, source: Arc<Source>, options: &Options, query: Query<'_>) -> Report {
        let header = parse_header(&source, &self.options.parsing());
        let program = self.loader.load(&source, &header, &self.options);
        let report = pipeline::check(source, header, &program.importer(), options, query).report;
        report.with_imports(program.reports)
    }

    /// Reads a module and checks it. The check is kept, and serves the modules that import this one too.
    ///
    /// # Errors
    ///
    /// If the file cannot be read. An import that cannot be read is an error in the report instead.
    pub fn check_file(&self, path: impl AsRef<Path>) -> io::Result<Report> {
        self.loader.check_file(path.as_ref(), &self.options)
    }
}
