//! The pragmas at the top of a file.

use crate::diagnostic::{Diagnostic, Hint};
use crate::language::{Extension, Extensions};
use crate::literate::{self, Line};
use crate::name::ModuleName;
use crate::nearest::nearest;
use crate::source::Source;
use crate::span::Span;
use crate::symbol::Symbol;
use crate::{chars, codes};

/// What a `LANGUAGE` pragma may name to no effect, since Haskell 2010 has it or lacks it already.
const HASKELL_2010: &[&str] = &[
    "Haskell2010",
    "CUSKs",
    "DatatypeContexts",
    "DoAndIfThenElse",
    "EmptyDataDecls",
    "ForeignFunctionInterface",
    "ImplicitPrelude",
    "MonomorphismRestriction",
    "NoNPlusKPatterns",
    "NoNondecreasingIndentation",
    "PatternGuards",
    "RelaxedPolyRec",
    "StarIsType",
    "TraditionalRecordSyntax",
];

/// What the pragmas at the top of a file say.
#[derive(Default)]
pub(crate) struct Pragmas {
    pub(crate) extensions: Extensions,
    pub(crate) internal: Vec<ModuleName>,
    pub(crate) errors: Vec<Diagnostic>,
}

impl Pragmas {
    /// Reads the pragmas whose insides are at `spans`.
    pub(crate) fn read(text: &str, spans: &[Span], extensions: Extensions) -> Self {
        let mut pragmas = Self { extensions, ..Self::default() };
        for &span in spans {
            let mut words = words(text, span);
            match words.next().map(|(word, _)| word.to_ascii_uppercase()).as_deref() {
                Some("LANGUAGE") if !is_language_pragma(text, span) => {
                    let whole = Span::new(span.start.index() - "{-#".len(), span.end.index());
                    let message =
                        "a `LANGUAGE` pragma lists extensions with commas between them, and ends in `#-}`";
                    pragmas.errors.push(Diagnostic::error(codes::EXTENSION, whole, message));
                }
                Some("LANGUAGE") => words.for_each(|(word, span)| pragmas.language(word, span)),
                Some("OPTIONS_GHC" | "OPTIONS") => {
                    for (word, span) in words {
                        if let Some(name) = word.strip_prefix("-X") {
                            pragmas.language(name, Span::new(span.start.index() + 2, span.end.index()));
                        }
                    }
                }
                Some("INTERNAL") => {
                    pragmas
                        .internal
                        .extend(words.map(|(word, span)| ModuleName { span, symbol: Symbol::new(word) }));
                }
                _ => {}
            }
        }
        pragmas
    }

    fn language(&mut self, name: &str, span: Span) {
        if let Some(extension) = Extension::from_name(name) {
            self.extensions.insert(extension);
        } else if let Some(extension) = name.strip_prefix("No").and_then(Extension::from_name) {
            self.extensions.remove(extension);
        } else if !HASKELL_2010.contains(&name) {
            let supported = || Extension::ALL.iter().map(|extension| extension.name());
            let message = format!("the extension {} is not supported", chars::quote(name));
            let error = Diagnostic::error(codes::UNSUPPORTED_EXTENSION, span, message);
            self.errors.push(match nearest(name, supported()) {
                Some(meant) => {
                    error.with_hint(Hint::replace(span, meant, format!("did you mean `{meant}`?")))
                }
                None => error.with_note(format!(
                    "the supported ones are {}",
                    supported().collect::<Vec<_>>().join(", ")
                )),
            });
        }
    }
}

/// Whether the pragma whose inside is at `span` has the form `LANGUAGE A, B #-}`.
fn is_language_pragma(text: &str, span: Span) -> bool {
    let code = code_lines(text, span).collect::<Vec<_>>().join(" ");
    let mut entries = code.split(',').map(|entry| entry.split_whitespace().count());
    entries.next() == Some(2) && entries.all(|words| words == 1) && text[span.end.index()..].starts_with('#')
}

fn code_lines(text: &str, span: Span) -> impl Iterator<Item = &str> {
    text[span.range()].lines().map(|line| line.split_once("--").map_or(line, |(code, _)| code))
}

/// The words of a pragma, without its commas and line comments.
fn words(text: &str, span: Span) -> impl Iterator<Item = (&str, Span)> {
    let words = code_lines(text, span).flat_map(|line| line.split(|c: char| c == ',' || c.is_whitespace()));
    words.filter(|word| !word.is_empty()).map(move |word| {
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        (word, Span::new(start, start + word.len()))
    })
}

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
    let text = source.text();
    if !source.is_literate() {
        let shebang = text.split_inclusive('\n').take_while(|line| line.starts_with("#!"));
        return (shebang.map(str::len).sum(), "");
    }
    match literate::lines(text).find(|(line, _)| matches!(line, Line::Bird | Line::Code)) {
        Some((line, span)) => (span.start.index(), if line == Line::Bird { "> " } else { "" }),
        None => (0, ""),
    }
}
