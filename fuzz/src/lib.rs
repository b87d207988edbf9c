//! What the fuzz targets share.
#![forbid(unsafe_code)]

use helium_syntax::{Diagnostic, Dialect, Source};

/// The dialect for an input. It goes by the length, so that a plain Haskell file is a valid seed.
pub fn dialect(bytes: &[u8]) -> Dialect {
    Dialect::ALL[bytes.len() % Dialect::ALL.len()]
}

/// Panics unless each diagnostic is one line about a piece of `source`, and each of its fixes can be applied.
pub fn assert_well_formed(source: &Source, diagnostics: &[Diagnostic]) {
    for diagnostic in diagnostics {
        let related = diagnostic.related.iter().filter(|related| related.file.is_none());
        for span in related.map(|related| related.span).chain([diagnostic.span]) {
            assert!(source.text().get(span.range()).is_some(), "a span is outside the file: {diagnostic:?}");
        }
        assert!(!diagnostic.message.contains('\n'), "a message has several lines: {diagnostic:?}");
        for fix in diagnostic.fixes() {
            assert!(source.edited_text(&fix.edits).is_some(), "a fix does not apply: {diagnostic:?}");
        }
    }
}
