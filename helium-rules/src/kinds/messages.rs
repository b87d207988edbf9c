//! Kind errors, in terms of the number of arguments that a type takes.

use helium_syntax::{Code, Diagnostic, Edit, Hint, HintKind, Name, Source, Span};
use top_solver::{Conflict, ErrorKind, TypeError};

use super::demand::{Demand, Place, Subject};
use super::kind::{arity, clash, parameters, show};
use crate::environment::{Environment, Kind, TypeEntry};
use crate::wording::{count, excerpt};

const MISSING_ARGUMENT: Code = Code::new("kind.missing-argument");
const EXTRA_ARGUMENT: Code = Code::new("kind.extra-argument");
const MISMATCH: Code = Code::new("kind.mismatch");
const INFINITE: Code = Code::new("kind.infinite");
const PARTIAL_SYNONYM: Code = Code::new("kind.partial-synonym");
const CLASS_ARITY: Code = Code::new("kind.class-arity");
const KIND_SIZE: Code = Code::new("limit.kind-size");

fn arguments(number: usize) -> String {
    count(number, "type argument")
}

fn given(number: usize) -> String {
    if number == 0 { "none".into() } else { number.to_string() }
}

/// A type or class applied to its own parameters: `Either a b`.
fn usage(name: &Name, entry: &TypeEntry) -> String {
    let params = entry.params.iter().take(12).map(|param| format!(" {param}"));
    format!("{name}{}{}", params.collect::<String>(), if entry.params.len() > 12 { " ..." } else { "" })
}

pub(super) fn partial_synonym(name: &Name, entry: &TypeEntry, number: usize) -> Diagnostic {
    let needs = arguments(entry.params.len());
    let message = format!("the synonym `{name}` needs {needs}, but is given {}", given(number));
    Diagnostic::error(PARTIAL_SYNONYM, name.span, message)
        .with_note(format!("a synonym must always have all its arguments, as in `{}`", usage(name, entry)))
}

/// The class `name` is given the wrong number of `args`, which have these `kinds`.
pub(super) fn class_arity(
    span: Span,
    name: &Name,
    entry: &TypeEntry,
    args: &[Subject],
    kinds: &[Kind],
) -> Diagnostic {
    let takes = arguments(entry.params.len());
    let message = format!("the class `{name}` takes {takes}, but is given {}", given(args.len()));
    let error = Diagnostic::error(CLASS_ARITY, span, message);
    match (entry.params.len(), args) {
        (1, [first, .., last]) if arity(&kinds[0]) >= args.len() - 1 => {
            error.with_hint(parenthesise(first.span.to(last.span), "the type and its arguments"))
        }
        (1, [_, _, ..]) => {
            error.with_note(format!("two types need two constraints, as in `({name} a, {name} b)`"))
        }
        _ => error.with_note(format!("it is declared as `{}`", usage(name, entry))),
    }
}

fn parenthesise(span: Span, what: &str) -> Hint {
    Hint::new(HintKind::Regroup, format!("put parentheses around {what}"))
        .with_edit(Edit::replace(span.before(), "("))
        .with_edit(Edit::replace(span.after(), ")"))
}

/// Words the solver's errors.
pub(super) struct Messages<'a> {
    pub(super) environment: &'a Environment,
    pub(super) source: &'a Source,
}

impl Messages<'_> {
    pub(super) fn diagnostic(&self, error: &TypeError<Demand>) -> Diagnostic {
        let span = match &error.info {
            Demand::Complete(subject, _) => subject.span,
            Demand::Application(head, args) => head.span.to(args.last().unwrap_or(head).span),
            Demand::Synonym(span) => *span,
        };
        let text = self.text(span);
        match (&error.kind, &error.info) {
            (ErrorKind::Mismatch(conflict), Demand::Complete(subject, place)) => {
                self.incomplete(subject, *place, &conflict.left)
            }
            (ErrorKind::Mismatch(conflict), Demand::Application(head, args)) => {
                self.application(span, head, args, conflict)
            }
            (ErrorKind::Mismatch(conflict), Demand::Synonym(_)) => {
                let message = format!("`{text}` does not fit the way this synonym is used");
                Diagnostic::error(MISMATCH, span, message).with_label(kinds(&conflict.left, &conflict.right))
            }
            (ErrorKind::InfiniteType(_), _) => {
                Diagnostic::error(INFINITE, span, format!("`{text}` would need an infinite kind"))
                    .with_note("a type cannot be an argument of itself")
            }
            _ => Diagnostic::error(KIND_SIZE, span, format!("the kind of `{text}` is too large")),
        }
    }

    fn text(&self, span: Span) -> String {
        excerpt(self.source, span)
    }

    /// What is known about the head of a type, for a note.
    fn about(&self, subject: &Subject) -> Option<Hint> {
        let name = subject.head?;
        let note = if name.is_constructor() {
            let entry = self.environment.entry(&name).filter(|entry| !entry.params.is_empty())?;
            format!("`{name}` is declared as `{}`", usage(&name, entry))
        } else {
            format!(
                "a type variable takes the same number of arguments everywhere; see the other uses of `{name}`"
            )
        };
        Some(Hint::new(HintKind::Note, note))
    }

    fn lacking(&self, subject: &Subject, number: usize) -> Diagnostic {
        let missing = if number == 1 { "a type argument".into() } else { arguments(number) };
        Diagnostic::error(
            MISSING_ARGUMENT,
            subject.span,
            format!("`{}` is missing {missing}", self.text(subject.span)),
        )
    }

    fn incomplete(&self, subject: &Subject, place: Place, kind: &Kind) -> Diagnostic {
        let what = match place {
            Place::Parameter => "a function's argument",
            Place::Result => "a function's result",
            Place::Element => "a list's element",
            Place::Component => "a tuple's component",
            Place::Field(_) => "a constructor's field",
            Place::Default => "a default",
            Place::Signature | Place::Head(_) | Place::Argument => "a value",
        };
        let regroup = match place {
            Place::Field(Some(next)) if arity(kind) == 1 => Some(self.parenthesise(subject.span.to(next))),
            _ => None,
        };
        self.lacking(subject, arity(kind))
            .with_label(format!("{what} needs a complete type, but this has kind `{}`", show(kind)))
            .with_hints(regroup.or_else(|| self.about(subject)))
    }

    fn parenthesise(&self, span: Span) -> Hint {
        parenthesise(span, &format!("`{}`", self.text(span)))
    }

    /// The conflict is between the kind of the head and `κ₁ → … → κₙ → κ`, for arguments of kind `κᵢ`.
    fn application(&self, span: Span, head: &Subject, args: &[Subject], conflict: &Conflict) -> Diagnostic {
        let (wanted, actual) = (parameters(&conflict.left), parameters(&conflict.right));
        let (takes, function) = (arity(&conflict.left), self.text(head.span));
        if takes < args.len() {
            let extra = args.len() - takes;
            // In `Maybe Tree a`, the extra argument is the one that `Tree` lacks.
            let applied = actual.take(takes).position(|kind| arity(kind) == extra);
            let regroup =
                applied.map(|first| self.parenthesise(args[first].span.to(args[first + extra].span)));
            let takes = arguments(takes);
            let message = format!("`{function}` takes {takes}, but is given {}", args.len());
            return Diagnostic::error(EXTRA_ARGUMENT, span, message)
                .with_label(format!("`{function}` has kind `{}`", show(&conflict.left)))
                .with_hints(regroup.or_else(|| self.about(head)));
        }
        match args.iter().zip(wanted.zip(actual)).find(|(_, (wanted, actual))| clash(wanted, actual)) {
            Some((argument, (wanted, actual))) => self.argument(&function, argument, wanted, actual),
            None => {
                Diagnostic::error(MISMATCH, span, format!("`{function}` cannot be applied to these types"))
                    .with_label(kinds(&conflict.left, &conflict.right))
            }
        }
    }

    fn argument(&self, function: &str, argument: &Subject, wanted: &Kind, actual: &Kind) -> Diagnostic {
        let (should, does, text) = (arity(wanted), arity(actual), self.text(argument.span));
        let label = format!("this has kind `{}`, but `{function}` needs `{}`", show(actual), show(wanted));
        if does > should {
            return self.lacking(argument, does - should).with_label(label).with_hints(self.about(argument));
        }
        let message = if does == should {
            format!("`{text}` does not have the kind that `{function}` needs")
        } else {
            let takes = if does == 0 { "is a complete type".into() } else { format!("takes only {does}") };
            format!("`{function}` needs a type that still takes {}, but `{text}` {takes}", arguments(should))
        };
        let shorten = argument.shorter.filter(|_| does + 1 == should).map(|shorter| {
            let kept = self.source.slice(shorter);
            let bare = argument.head.is_some_and(|head| head.span == shorter);
            let new = if bare { kept.to_string() } else { format!("({kept})") };
            let message = format!("leave out the last argument: `{}`", self.text(shorter));
            Hint::new(HintKind::Remove, message).with_edit(Edit::replace(argument.span, new))
        });
        Diagnostic::error(MISMATCH, argument.span, message).with_label(label).with_hints(shorten)
    }
}

fn kinds(actual: &Kind, wanted: &Kind) -> String {
    format!("the kind `{}` does not match `{}`", show(actual), show(wanted))
}
