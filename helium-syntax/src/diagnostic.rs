//! What every stage has to say about a program.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use crate::edit::Edit;
use crate::source::Source;
use crate::span::Span;
use crate::symbol::Symbol;

/// Whether a diagnostic rejects the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The program is rejected.
    Error,
    /// The program is legal, but probably not what was meant.
    Warning,
}

impl Severity {
    /// The name in output.
    pub const fn name(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
        }
    }
}

/// The lasting name of a kind of diagnostic, such as `type.application`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Code(&'static str);

impl Code {
    /// A code; declare it as a constant where it is raised.
    pub const fn new(code: &'static str) -> Self {
        Self(code)
    }

    /// The whole code.
    pub const fn as_str(self) -> &'static str {
        self.0
    }

    /// The part before the first dot, such as `type`.
    pub fn category(self) -> &'static str {
        self.0.split_once('.').map_or(self.0, |(category, _)| category)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.0)
    }
}

/// An error or a warning about one place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Error or warning.
    pub severity: Severity,
    /// The kind of diagnostic.
    pub code: Code,
    /// One line that says what is wrong.
    pub message: String,
    /// The smallest piece of text that the programmer should change.
    pub span: Span,
    /// A few words to put under `span`.
    pub label: Option<String>,
    /// Other places that take part.
    pub related: Vec<Related>,
    /// The rows of the thesis's table layout.
    pub details: Vec<Detail>,
    /// Advice and probable fixes, the best first.
    pub hints: Vec<Hint>,
}

impl Diagnostic {
    /// An error.
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Error,
            code,
            message: message.into(),
            span,
            label: None,
            related: Vec::new(),
            details: Vec::new(),
            hints: Vec::new(),
        }
    }

    /// A warning.
    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(code, span, message) }
    }

    /// Whether this rejects the program.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The hints that have edits, the best first.
    pub fn fixes(&self) -> impl Iterator<Item = &Hint> {
        self.hints.iter().filter(|hint| !hint.edits.is_empty())
    }

    /// The best fix, if it may be applied without asking: see [`Confidence`].
    pub fn clear_fix(&self) -> Option<&Hint> {
        let mut fixes = self.fixes();
        fixes.next().filter(|best| match best.confidence {
            Confidence::Clear => true,
            Confidence::Likely => fixes.next().is_none(),
            Confidence::Doubtful => false,
        })
    }

    /// Sets the words under the span.
    #[must_use]
    pub fn with_label(mut self, label: impl Into<String>) -> Self {
        self.label = Some(label.into());
        self
    }

    /// Adds a related place in the same file.
    #[must_use]
    pub fn with_related(mut self, span: Span, message: impl Into<String>) -> Self {
        self.related.push(Related { file: None, span, message: message.into() });
        self
    }

    /// Adds a related place in another file.
    #[must_use]
    pub fn with_related_in(mut self, file: OtherFile, span: Span, message: impl Into<String>) -> Self {
        self.related.push(Related { file: Some(file), span, message: message.into() });
        self
    }

    /// Adds a row to the table.
    #[must_use]
    pub fn with_detail(mut self, detail: Detail) -> Self {
        self.details.push(detail);
        self
    }

    /// Adds a hint.
    #[must_use]
    pub fn with_hint(self, hint: Hint) -> Self {
        self.with_hints([hint])
    }

    /// Adds any number of hints; an `Option` will do.
    #[must_use]
    pub fn with_hints(mut self, hints: impl IntoIterator<Item = Hint>) -> Self {
        self.hints.extend(hints);
        self
    }

    /// Adds a hint that has no edits.
    #[must_use]
    pub fn with_note(self, message: impl Into<String>) -> Self {
        self.with_hint(Hint::new(HintKind::Note, message))
    }
}

/// A place that takes part in a diagnostic.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Related {
    /// `None` for the diagnostic's own file.
    pub file: Option<OtherFile>,
    /// The place in that file.
    pub span: Span,
    /// What part it takes.
    pub message: String,
}

/// A file other than the one that is being checked.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OtherFile {
    /// That of a module which is imported, directly or not. Whoever loaded the module knows its text.
    Module(Symbol),
    /// This one.
    Source(Arc<Source>),
}

/// A row such as `does not match : Int -> Bool`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Detail {
    /// The left column.
    pub label: String,
    /// The right column.
    pub text: String,
    /// Byte ranges of `text`: the parts in which one type differs from the other.
    pub marks: Vec<Range<usize>>,
}

impl Detail {
    /// A row with nothing marked.
    pub fn new(label: impl Into<String>, text: impl Into<String>) -> Self {
        Self { label: label.into(), text: text.into(), marks: Vec::new() }
    }

    /// Marks ranges of the text as differing.
    #[must_use]
    pub fn with_marks(mut self, marks: impl IntoIterator<Item = Range<usize>>) -> Self {
        self.marks.extend(marks);
        self
    }
}

/// What a hint proposes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum HintKind {
    /// Put things in another order.
    Reorder,
    /// Add something.
    Insert,
    /// Leave something out.
    Remove,
    /// Write something else.
    Replace,
    /// Change parentheses or indentation.
    Regroup,
    /// Add or change a type signature.
    Signature,
    /// Only an explanation.
    Note,
}

impl HintKind {
    /// The name in output.
    pub const fn name(self) -> &'static str {
        match self {
            HintKind::Reorder => "reorder",
            HintKind::Insert => "insert",
            HintKind::Remove => "remove",
            HintKind::Replace => "replace",
            HintKind::Regroup => "regroup",
            HintKind::Signature => "signature",
            HintKind::Note => "note",
        }
    }
}

/// How sure it is that a fix is what the programmer meant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Confidence {
    /// A person has to judge it.
    Doubtful,
    /// It is the clear best fix if there is no other.
    #[default]
    Likely,
    /// It is clearly better than the fixes after it.
    Clear,
}

/// Advice, with the edits that follow it where they are known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Hint {
    /// What is proposed.
    pub kind: HintKind,
    /// The advice in words.
    pub message: String,
    /// Edits of the diagnostic's file, to be made together.
    pub edits: Vec<Edit>,
    /// How sure it is that the edits are what was meant.
    pub confidence: Confidence,
}

impl Hint {
    /// A hint with no edits yet.
    pub fn new(kind: HintKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), edits: Vec::new(), confidence: Confidence::default() }
    }

    /// A hint to write `text` in place of `span`.
    pub fn replace(span: Span, text: impl Into<String>, message: impl Into<String>) -> Self {
        Self::new(HintKind::Replace, message).with_edit(Edit::replace(span, text))
    }

    /// A hint to write `text` just before `span`.
    pub fn insert(span: Span, text: impl Into<String>, message: impl Into<String>) -> Self {
        Self::new(HintKind::Insert, message).with_edit(Edit::insert_before(span, text))
    }

    /// A hint to delete `span`.
    pub fn remove(span: Span, message: impl Into<String>) -> Self {
        Self::new(HintKind::Remove, message).with_edit(Edit::remove(span))
    }

    /// Sets the confidence.
    #[must_use]
    pub fn with_confidence(self, confidence: Confidence) -> Self {
        Self { confidence, ..self }
    }

    /// A hint to put `span` in parentheses.
    pub fn parenthesise(span: Span, message: impl Into<String>) -> Self {
        Self::new(HintKind::Regroup, message)
            .with_edit(Edit::insert_before(span, "("))
            .with_edit(Edit::insert_after(span, ")"))
    }

    /// Adds an edit.
    #[must_use]
    pub fn with_edit(mut self, edit: Edit) -> Self {
        self.edits.push(edit);
        self
    }
}
