//! The information that a kind constraint carries.

use helium_syntax::{Name, Span};

/// Why two kinds must be equal.
#[derive(Clone, Debug)]
pub(super) enum Demand {
    /// The subject has values.
    Complete(Subject, Place),
    /// The head takes these arguments.
    Application(Subject, Vec<Subject>),
    /// A synonym has the kind of its right-hand side.
    Synonym(Span),
}

/// A type expression that a message can be about.
#[derive(Clone, Copy, Debug)]
pub(super) struct Subject {
    pub(super) span: Span,
    /// The constructor, variable or class at its head.
    pub(super) head: Option<Name>,
    /// For an application, all but the last argument.
    pub(super) shorter: Option<Span>,
}

/// Where a type expression stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    /// At the head of an application to this many arguments.
    Head(usize),
    /// Where any kind might do.
    Argument,
    Signature,
    Parameter,
    Result,
    Element,
    Component,
    Default,
    /// In a constructor, perhaps just before another field.
    Field(Option<Span>),
}

impl Subject {
    pub(super) fn named(name: &Name) -> Self {
        Subject { span: name.span, head: Some(*name), shorter: None }
    }

    pub(super) fn anonymous(span: Span) -> Self {
        Subject { span, head: None, shorter: None }
    }

    pub(super) fn applied(span: Span, head: &Subject, args: &[Subject]) -> Self {
        let last_kept = args.iter().rev().nth(1).unwrap_or(head);
        Subject { span, head: head.head, shorter: Some(head.span.to(last_kept.span)) }
    }
}

impl Place {
    /// The number of arguments that a type in this place is applied to.
    pub(super) fn given(self) -> usize {
        if let Place::Head(count) = self { count } else { 0 }
    }
}
