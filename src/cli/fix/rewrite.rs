//! Replacing the contents of a user's file without ever losing them.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

/// Gives the file at `path` the contents `new` in one step, provided that it still has the contents `old`.
///
/// A symbolic link stays a link to the changed file, which keeps its permissions.
pub(super) fn replace(path: &Path, old: &[u8], new: &[u8]) -> io::Result<()> {
    let target = fs::canonicalize(path)?;
    let metadata = fs::metadata(&target)?;
    if !metadata.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    // Renaming asks only the folder's permission.
    if metadata.permissions().readonly() {
        return Err(io::Error::other("it is read-only"));
    }
    fs::OpenOptions::new().write(true).open(&target)?;

    let mut draft = tempfile::Builder::new().prefix(".helium-").tempfile_in(target.with_file_name(""))?;
    draft.write_all(new)?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        // Only root may give a file away, but any member may keep its group.
        let _ = fchown(&draft, Some(metadata.uid()), Some(metadata.gid()))
            .or_else(|_| fchown(&draft, None, Some(metadata.gid())));
    }
    draft.as_file().set_permissions(metadata.permissions())?;
    draft.as_file().sync_all()?;
    // Last, to leave an editor the shortest time in which to save unnoticed.
    if fs::read(&target)? != old {
        return Err(io::Error::other("it has changed since it was read"));
    }
    draft.persist(&target)?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_has_changed_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("A.hs");
        fs::write(&path, "saved meanwhile").unwrap();
        let error = replace(&path, b"as read", b"fixed").unwrap_err();
        assert_eq!(error.to_string(), "it has changed since it was read");
        assert_eq!(fs::read_to_string(&path).unwrap(), "saved meanwhile");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
