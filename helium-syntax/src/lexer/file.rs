//! What can be wrong with a file before it is split into tokens.

use crate::diagnostic::{Diagnostic, Hint};
use crate::literate::{self, Line};
use crate::source::Source;
use crate::span::Span;
use crate::{codes, limits};

/// The reason not to read `source` at all.
pub(crate) fn refusal(source: &Source) -> Option<Diagnostic> {
    if source.bytes().len() > limits::FILE_SIZE {
        let message = format!("this file is larger than {} MiB", limits::FILE_SIZE >> 20);
        return Some(Diagnostic::error(codes::FILE_SIZE, Span::default(), message));
    }
    source.is_binary().then(|| Diagnostic::error(codes::BINARY, Span::default(), "this is not a text file"))
}

/// The faults in how a literate file marks its code.
pub(crate) fn literate_errors(text: &str) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    let (mut open_block, mut has_code) = (None, false);
    let mut previous = (Line::Blank, Span::default());
    for (line, span) in literate::lines(text) {
        match (previous, line) {
            _ if errors.len() > limits::SYNTAX_ERRORS => return errors,
            ((Line::Bird, _), Line::Prose) => errors.push(prose_next_to_code(span, span)),
            ((Line::Prose, prose), Line::Bird) => errors.push(prose_next_to_code(prose, span)),
            (_, Line::Begin) => open_block = Some(span),
            (_, Line::End) if open_block.take().is_none() => {
                errors.push(Diagnostic::error(
                    codes::LITERATE,
                    span,
                    "this `\\end{code}` has no `\\begin{code}`",
                ));
            }
            _ => {}
        }
        has_code |= matches!(line, Line::Bird | Line::Begin | Line::End);
        previous = (line, span);
    }
    if let Some(span) = open_block {
        errors.push(Diagnostic::error(codes::UNCLOSED, span, "this `\\begin{code}` has no `\\end{code}`"));
    }
    if !has_code && !text.trim().is_empty() {
        let note = "a line of code starts with `>`, or stands between `\\begin{code}` and `\\end{code}`";
        errors.push(
            Diagnostic::error(codes::LITERATE, Span::default(), "this literate file has no code")
                .with_note(note),
        );
    }
    errors
}

fn prose_next_to_code(prose: Span, second_line: Span) -> Diagnostic {
    Diagnostic::error(codes::LITERATE, prose, "this line of text touches a line of code")
        .with_hint(Hint::insert(second_line, "\n", "put a blank line between them"))
        .with_note("if it is code, start it with `>`")
}
