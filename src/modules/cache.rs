//! The checks of imported modules that can be used again.
//!
//! A check is looked up only after all of the module's imports are loaded. So a thread that waits for another's
//! check is in the middle of none itself, and no two threads can wait for each other.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use helium_syntax::{Source, Symbol};
use rustc_hash::FxHashMap;

use super::program::{Found, Loaded};
use crate::directives::TypeFile;

/// One text is checked anew for each meaning of its imports. Beyond this many, the oldest is forgotten.
const MOST_VARIANTS: usize = 8;

#[derive(Default)]
pub(super) struct Cache(Mutex<FxHashMap<PathBuf, Arc<File>>>);

/// One text of a file, and of the `.type` file beside it.
pub(super) struct File {
    pub source: Arc<Source>,
    pub type_file: Option<TypeFile>,
    /// The modules that it imports, each once.
    pub imports: Vec<Symbol>,
    variants: Mutex<VecDeque<Arc<Variant>>>,
}

struct Variant {
    identity: Symbol,
    imports: Vec<Found>,
    result: OnceLock<Loaded>,
}

/// Nothing that can panic runs under these locks.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Cache {
    /// The entry for `source`, the present text at `path`.
    pub fn file(
        &self,
        path: &Path,
        source: Source,
        type_file: Option<TypeFile>,
        imports: impl FnOnce(&Source) -> Vec<Symbol>,
    ) -> Arc<File> {
        let known = lock(&self.0).get(path).cloned();
        if let Some(file) = known.filter(|file| file.is(&source, &type_file)) {
            return file;
        }
        let fresh = Arc::new(File {
            imports: imports(&source),
            source: Arc::new(source),
            type_file,
            variants: Mutex::default(),
        });
        let mut files = lock(&self.0);
        let entry = files.entry(path.to_owned()).or_insert_with(|| fresh.clone());
        // Another thread may have read the same text meanwhile.
        if !entry.is(&fresh.source, &fresh.type_file) {
            *entry = fresh;
        }
        entry.clone()
    }
}

impl File {
    fn is(&self, source: &Source, type_file: &Option<TypeFile>) -> bool {
        // A report bears the name as it was spelled, whichever thread came first.
        self.source.name() == source.name()
            && self.source.bytes() == source.bytes()
            && self.type_file == *type_file
    }

    /// The result of `check`, which runs only if this text has not been checked with these `imports`.
    pub fn checked(
        &self,
        identity: Symbol,
        imports: Vec<Found>,
        check: impl FnOnce(&[Found]) -> Loaded,
    ) -> Loaded {
        let mut variants = lock(&self.variants);
        let known = variants
            .iter()
            .find(|variant| variant.identity == identity && variant.imports == imports)
            .cloned();
        let variant = known.unwrap_or_else(|| {
            variants.truncate(MOST_VARIANTS - 1);
            variants.push_front(Arc::new(Variant { identity, imports, result: OnceLock::new() }));
            variants[0].clone()
        });
        drop(variants);
        variant.result.get_or_init(|| check(&variant.imports)).clone()
    }
}
