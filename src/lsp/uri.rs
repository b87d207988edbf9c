//! `file:` URIs and paths.

use std::path::{Path, PathBuf};

/// The path of a `file:` URI on this machine.
pub(super) fn to_path(uri: &str) -> Option<PathBuf> {
    let rest = uri.strip_prefix("file:")?;
    let rest = rest.strip_prefix("//localhost").or_else(|| rest.strip_prefix("//")).unwrap_or(rest);
    let mut bytes = Vec::new();
    let mut at = 0;
    while let Some(&byte) = rest.as_bytes().get(at) {
        let digits = rest.get(at + 1..at + 3).filter(|_| byte == b'%');
        let escaped = digits.and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.push(escaped.unwrap_or(byte));
        at += if escaped.is_some() { 3 } else { 1 };
    }
    let path = String::from_utf8(bytes).ok()?;
    let path = if cfg!(windows) { path.trim_start_matches('/') } else { &path };
    Some(PathBuf::from(path)).filter(|path| path.is_absolute())
}

/// The URI of a path, which may be relative to the working directory.
pub(super) fn from_path(path: &Path) -> Option<String> {
    let path = std::path::absolute(path).ok()?;
    let path = path.to_str()?.replace(std::path::MAIN_SEPARATOR, "/");
    let mut uri = String::from(if path.starts_with('/') { "file://" } else { "file:///" });
    for byte in path.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(char::from(byte));
        } else {
            uri += &format!("%{byte:02X}");
        }
    }
    Some(uri)
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn paths_survive_the_round_trip() {
        let path = Path::new("/home/zoë/week 1/100%#?.hs");
        let uri = from_path(path).unwrap();
        assert_eq!(uri, "file:///home/zo%C3%AB/week%201/100%25%23%3F.hs");
        assert_eq!(to_path(&uri).unwrap(), path);
        assert_eq!(to_path("file:/é%/A.hs").unwrap(), Path::new("/é%/A.hs"));
        assert_eq!(to_path("untitled:Untitled-1"), None);
    }
}
