//! Changes to a text.

use crate::span::Span;

/// Text to put in place of a span.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Edit {
    /// What goes; empty for an insertion.
    pub span: Span,
    /// What comes, with `\n` for line ends.
    pub text: String,
}

impl Edit {
    /// Puts `text` in place of `span`.
    pub fn replace(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into() }
    }

    /// Puts `text` just before `span`.
    pub fn insert_before(span: Span, text: impl Into<String>) -> Self {
        Self::replace(span.before(), text)
    }

    /// Puts `text` just after `span`.
    pub fn insert_after(span: Span, text: impl Into<String>) -> Self {
        Self::replace(span.after(), text)
    }

    /// Deletes `span`.
    pub fn remove(span: Span) -> Self {
        Self::replace(span, "")
    }
}

/// The edits in the order of the text, or `None` if two overlap or one lies outside it.
pub(crate) fn in_order<'e>(text: &str, edits: &'e [Edit]) -> Option<Vec<&'e Edit>> {
    let mut sorted: Vec<_> = edits.iter().collect();
    sorted.sort_by_key(|edit| edit.span);
    let inside = sorted.iter().all(|edit| text.get(edit.span.range()).is_some());
    let apart = sorted.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start);
    (inside && apart).then_some(sorted)
}
