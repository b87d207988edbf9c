//! The files that the arguments name.

use std::io::{self, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use helium::{Checker, Report, Source};
use helium_syntax::limits::FILE_SIZE;

/// What build tools generate is not the user's program.
const SKIPPED_FOLDERS: &[&str] = &["dist-newstyle"];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Input {
    Stdin,
    File(PathBuf),
}

/// Why a path was not checked.
#[derive(Clone, Debug)]
pub(super) struct Failure {
    pub name: String,
    pub reason: String,
}

impl Failure {
    pub fn new(name: impl fmt::Display, error: &io::Error) -> Self {
        let text = error.to_string();
        let reason = text.split(" (os error").next().unwrap_or_default().to_lowercase();
        Self { name: name.to_string(), reason }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "cannot check {}: {}", self.name, self.reason)
    }
}

impl Input {
    pub fn new(path: &Path) -> Self {
        if path.as_os_str() == "-" { Input::Stdin } else { Input::File(path.into()) }
    }

    pub fn check(&self, checker: &Checker) -> Result<Report, Failure> {
        self.guard(|| match self {
            Input::File(path) => checker.check_file(path),
            Input::Stdin => Ok(checker.check(self.read()?)),
        })
    }

    pub fn read(&self) -> io::Result<Source> {
        let reader: Box<dyn Read> = match self {
            Input::File(path) => Box::new(fs::File::open(path)?),
            Input::Stdin => Box::new(io::stdin()),
        };
        let mut bytes = Vec::new();
        // One byte more than the limit makes the parser report it.
        reader.take(FILE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
        Ok(Source::decode(self.to_string(), bytes))
    }

    /// Does some work on this input. Even a fault of ours must not cost the other files their reports.
    pub fn guard<T>(&self, work: impl FnOnce() -> io::Result<T>) -> Result<T, Failure> {
        let result = catch_unwind(AssertUnwindSafe(work));
        let result = result.unwrap_or_else(|_| Err(io::Error::other("internal error; please report it")));
        result.map_err(|error| Failure::new(self, &error))
    }
}

impl fmt::Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Input::Stdin => f.write_str("<stdin>"),
            Input::File(path) => path.display().fmt(f),
        }
    }
}

/// The inputs in the order of `paths`, each once, with each folder replaced by its Haskell files in the order
/// of their names.
pub(super) fn expand(paths: &[PathBuf]) -> Vec<Result<Input, Failure>> {
    let mut inputs = Vec::new();
    for path in paths {
        let before = inputs.len();
        match Input::new(path) {
            Input::File(folder) if folder.is_dir() => walk(folder, &mut inputs),
            input => inputs.push(Ok(input)),
        }
        if inputs.len() == before {
            inputs.push(Err(Failure::new(path.display(), &io::Error::other("it holds no .hs or .lhs file"))));
        }
    }
    let mut seen = std::collections::HashSet::new();
    inputs.retain(|input| input.as_ref().map_or(true, |input| seen.insert(input.clone())));
    inputs
}

/// The same for all names of one file.
pub(super) fn identity(source: &Source) -> PathBuf {
    fs::canonicalize(source.name()).unwrap_or_else(|_| source.name().into())
}

/// The reports of the user's modules that a module imports, each after its own imports, and then its own.
pub(super) fn with_imports(report: &Report) -> impl Iterator<Item = &Report> {
    report.imports().iter().map(AsRef::as_ref).chain([report])
}

/// Links to folders are not followed, since they may form a loop.
fn walk(folder: PathBuf, inputs: &mut Vec<Result<Input, Failure>>) {
    let entries = fs::read_dir(&folder).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let mut entries = match entries {
        Ok(entries) => entries,
        Err(error) => return inputs.push(Err(Failure::new(folder.display(), &error))),
    };
    entries.sort_by_cached_key(fs::DirEntry::file_name);
    for entry in entries {
        let (name, path) = (entry.file_name(), entry.path());
        let path = path.strip_prefix(".").map_or(path.clone(), Path::to_owned);
        if name.as_encoded_bytes().starts_with(b".") || SKIPPED_FOLDERS.iter().any(|skipped| name == *skipped)
        {
            continue;
        }
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            walk(path, inputs);
        } else if path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs") {
            // Reading a pipe would wait for ever. A broken link is kept, to be reported.
            if fs::metadata(&path).map_or(true, |target| target.is_file()) {
                inputs.push(Ok(Input::File(path)));
            }
        }
    }
}
