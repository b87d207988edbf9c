//! Where the text of an imported module comes from.

use std::collections::BTreeMap;
use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

/// Files that can be read by path. All of the checker's input goes through this.
pub trait Files: Send + Sync {
    /// The contents of a file, in any encoding that a [`Source`](crate::Source) decodes.
    ///
    /// # Errors
    ///
    /// [`io::ErrorKind::NotFound`] lets the search for a module go on. Any other error is reported.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;
}

impl<F: Files + ?Sized> Files for Arc<F> {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        F::read(self, path)
    }
}

/// The files of the operating system.
#[derive(Clone, Copy, Debug, Default)]
pub struct FileSystem;

/// Reading stops here, so that an endless device ends too. The parser refuses less than this.
const MOST_BYTES: u64 = 256 << 20;

impl Files for FileSystem {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = std::fs::File::open(path)?;
        let mut bytes = Vec::with_capacity(file.metadata()?.len().min(MOST_BYTES) as usize);
        io::Read::read_to_end(&mut io::Read::take(file, MOST_BYTES), &mut bytes)?;
        Ok(bytes)
    }
}

/// Files that exist only in memory. The module `A.B` is the file `A/B.hs`.
#[derive(Clone, Debug, Default)]
pub struct MemoryFiles(BTreeMap<PathBuf, Vec<u8>>);

impl MemoryFiles {
    /// No files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, or replaces it.
    #[must_use]
    pub fn with(mut self, path: impl AsRef<Path>, contents: impl Into<Vec<u8>>) -> Self {
        self.0.insert(plain(path.as_ref()), contents.into());
        self
    }
}

impl Files for MemoryFiles {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0.get(&plain(path)).cloned().ok_or_else(|| io::ErrorKind::NotFound.into())
    }
}

/// `path` with no `.` in it.
pub(super) fn plain(path: &Path) -> PathBuf {
    path.components().filter(|component| *component != Component::CurDir).collect()
}
