//! The flags that say how a program is checked.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use helium::{Checker, Dialect, Format, Options};

/// A parser for a flag whose values are the names of a table.
pub(super) fn one_of<T: Clone + Send + Sync + 'static>(
    table: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let table: Vec<_> = table.into_iter().collect();
    PossibleValuesParser::new(table.iter().map(|(name, _)| *name)).try_map(move |name| look_up(&table, &name))
}

fn look_up<T: Clone>(table: &[(&str, T)], name: &str) -> Result<T, String> {
    let found = table.iter().find(|(known, _)| *known == name).map(|(_, value)| value.clone());
    found.ok_or_else(|| {
        let names: Vec<_> = table.iter().map(|(name, _)| *name).collect();
        format!("`{name}` is not one of {}", names.join(", "))
    })
}

pub(super) fn formats() -> impl TypedValueParser<Value = Format> {
    one_of(Format::ALL.iter().map(|&format| (format.name(), format)))
}

fn dialects() -> impl TypedValueParser<Value = Dialect> {
    one_of(Dialect::ALL.iter().map(|&dialect| (dialect.name(), dialect)))
}

fn folder(path: &str) -> Result<PathBuf, &'static str> {
    Some(PathBuf::from(path)).filter(|path| path.is_dir()).ok_or("there is no such folder")
}

#[derive(clap::Args)]
pub(super) struct Flags {
    /// The literals and the library: today's Haskell, Helium's, or Helium's without classes
    #[arg(long, default_value = "haskell", value_parser = dialects())]
    dialect: Dialect,
    /// Look for imported modules in this folder too (repeatable)
    #[arg(short = 'i', long = "import-dir", value_name = "DIR", value_parser = folder)]
    import_dirs: Vec<PathBuf>,
}

impl Flags {
    pub fn options(&self) -> Options {
        let options = Options::new().with_dialect(self.dialect);
        self.import_dirs.iter().fold(options, Options::with_import_dir)
    }
}

/// A checker for the rest of the process: freeing what it holds would only delay the exit.
pub(super) fn checker(options: Options) -> &'static Checker {
    Box::leak(Box::new(Checker::new(options)))
}
