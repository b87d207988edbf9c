//! The pragmas at the top of a file.

use crate::diagnostic::Hint;
use crate::language::Extension;
use crate::source::Source;
use crate::span::Span;

impl Extension {
    /// The hint that turns this extension on, with the edit that adds its pragma to `source`.
    pub fn hint(self, source: &Source) -> Hint {
        let pragma = format!("{{-# LANGUAGE {self} #-}}");
        let (at, margin) = first_code_line(source);
        let message = format!("put `{pragma}` at the top of the file");
        Hint::insert(Span::new(at, at), format!("{margin}{pragma}\n"), message)
    }
}

/// Where the first line of code starts, and what a line of code there starts with.
fn first_code_line(source: &Source) -> (usize, &'static str) {
    let mut at = 0;
    for line in source.text().split_inclusive('\n') {
        match source.is_literate() {
            false if !line.starts_with("#!") => break,
            true if line.starts_with('>') => return (at, "> "),
            true if line.starts_with("\\begin{code}") => return (at + line.len(), ""),
            _ => at += line.len(),
        }
    }
    (at, "")
}
