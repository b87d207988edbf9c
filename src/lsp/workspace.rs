//! The open documents, and the latest check of each.

use std::collections::{BTreeMap, HashMap};
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use helium::{Checker, Edit, FileSystem, Files, Memory, Options, Query, Report, Source, Span};

use super::uri;

/// The files as the editor has them: an open document hides what is saved.
#[derive(Default)]
struct Overlay {
    open: Mutex<HashMap<PathBuf, Arc<Source>>>,
    /// The paths that the running check has asked for, found or not.
    asked: Mutex<Vec<PathBuf>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The same for all names of one file, as far as it exists.
fn identity(path: &Path) -> PathBuf {
    path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or_else(|_| path.into())
}

impl Files for Overlay {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = identity(path);
        let open = lock(&self.open).get(&file).map(|source| source.bytes().to_vec());
        lock(&self.asked).push(file);
        open.map_or_else(|| FileSystem.read(path), Ok)
    }
}

pub(super) struct Document {
    pub source: Arc<Source>,
    pub version: Option<i64>,
    /// Whether the client lacks the diagnostics of the present text.
    pub is_unpublished: bool,
    file: PathBuf,
    /// The files that its last check depended on.
    inputs: Vec<PathBuf>,
    /// `None` when it or one of `inputs` has changed.
    report: Option<Arc<Report>>,
    memory: Memory,
}

pub(super) struct Workspace {
    checker: Checker,
    overlay: Arc<Overlay>,
    /// By URI.
    pub documents: BTreeMap<String, Document>,
}

impl Workspace {
    pub fn new(options: Options) -> Self {
        let overlay = Arc::new(Overlay::default());
        Self { checker: Checker::with_files(options, overlay.clone()), overlay, documents: BTreeMap::new() }
    }

    pub fn open(&mut self, uri: &str, text: &str, version: Option<i64>) {
        // A document that is no file has no folder; its imports are looked for in the working directory.
        let name =
            uri::to_path(uri).map_or_else(|| uri.replace('/', "%2F"), |path| path.display().to_string());
        let document = Document {
            file: identity(Path::new(&name)),
            source: Arc::new(Source::new(name, text)),
            version,
            is_unpublished: true,
            inputs: Vec::new(),
            report: None,
            memory: Memory::default(),
        };
        self.documents.insert(uri.into(), document);
        self.announce(uri);
    }

    /// Puts `text` in place of `span`, or of the whole document.
    pub fn change(&mut self, uri: &str, span: Option<Span>, text: &str, version: Option<i64>) -> Option<()> {
        let document = self.documents.get_mut(uri)?;
        let old = &document.source;
        let text = match span {
            Some(span) => {
                let mark = if old.bytes().starts_with("\u{feff}".as_bytes()) { "\u{feff}" } else { "" };
                mark.to_owned() + &old.edited_text(&[Edit::replace(span, text)])?
            }
            None => text.into(),
        };
        document.source = Arc::new(Source::new(old.name(), text));
        document.version = version;
        self.announce(uri);
        Some(())
    }

    pub fn close(&mut self, uri: &str) {
        if let Some(Document { file, .. }) = self.documents.remove(uri) {
            lock(&self.overlay.open).remove(&file);
            self.invalidate(|document| document.inputs.contains(&file));
        }
    }

    /// Makes a document's new text known to all that depend on it.
    fn announce(&mut self, uri: &str) {
        let Document { file, source, .. } = &self.documents[uri];
        let file = file.clone();
        lock(&self.overlay.open).insert(file.clone(), source.clone());
        self.invalidate(|document| document.file == file || document.inputs.contains(&file));
    }

    pub fn invalidate(&mut self, is_affected: impl Fn(&Document) -> bool) {
        for document in self.documents.values_mut().filter(|document| is_affected(document)) {
            document.report = None;
            document.is_unpublished = true;
        }
    }

    /// The check of a document's present text.
    pub fn report(&mut self, uri: &str) -> Option<Arc<Report>> {
        self.documents.get(uri)?.report.clone().or_else(|| self.check(uri, None))
    }

    /// Checks a document, solving only the binding groups that have changed or that overlap `terms`. Even a
    /// fault of ours must not end the session, so it gives `None`.
    pub fn check(&mut self, uri: &str, terms: Option<Span>) -> Option<Arc<Report>> {
        let document = self.documents.get_mut(uri)?;
        let mut memory = std::mem::take(&mut document.memory);
        let query = terms.into_iter().fold(Query::new().with_memory(&mut memory), Query::with_terms);
        let report =
            catch_unwind(AssertUnwindSafe(|| self.checker.check_with(document.source.clone(), query)));
        document.inputs = std::mem::take(&mut lock(&self.overlay.asked));
        document.report = Some(Arc::new(report.ok()?));
        document.memory = memory;
        document.report.clone()
    }

    /// The URI of a file that a diagnostic names, as the client spells it if it is open. A module of the
    /// embedded library has none.
    pub fn uri_of(&self, source: &Source) -> Option<String> {
        let file = identity(Path::new(source.name()));
        let open = self.documents.iter().find(|(_, document)| document.file == file);
        open.map(|(uri, _)| uri.clone()).or_else(|| uri::from_path(&file).filter(|_| file.is_file()))
    }
}
