//! Scripted messages and their attributes (thesis 9.2.1 and 11.1.5).

use helium_syntax::directives::{self as written, Piece};
use helium_syntax::{Diagnostic, Hint, Span, Symbol, nearest};

use super::codes::ATTRIBUTE;

#[derive(Clone, Debug)]
pub struct Message(Vec<Result<Attribute, String>>);

/// What a message can say about the program at hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attribute {
    /// The type of the rule's type variable at this position.
    Variable(usize),
    Term(Term, Field),
    /// The predicate that cannot be proved.
    ErrorPredicate(Party),
    /// The predicate as it arose, before context reduction.
    Predicate(Party),
    /// The predicates from the one to the other.
    Reduction,
    Class(Party),
    /// The place of the directive.
    Directive(Field),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    /// The expression that matches a rule or a repair.
    Whole,
    /// What the meta-variable at this position matches.
    Meta(usize),
    /// The expression that needs a predicate.
    Needing(Party),
}

/// Which of two predicates that contradict each other. Where there is only one, it is both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Party {
    First,
    Second,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Text,
    Position,
    Range,
    Type,
    /// The type scheme of a name, and otherwise the type.
    Scheme,
}

impl Field {
    pub(super) const OF_TEXT: &[(&str, Field)] =
        &[("pp", Field::Text), ("pos", Field::Position), ("range", Field::Range)];
    pub(super) const OF_TYPE: &[(&str, Field)] = &[("type", Field::Type), ("gentype", Field::Scheme)];
}

/// The attributes that a message may use, by name.
#[derive(Default)]
pub(super) struct Vocabulary(Vec<(String, Attribute)>);

impl Vocabulary {
    pub fn add(&mut self, name: impl Into<String>, attribute: Attribute) {
        self.0.push((name.into(), attribute));
    }

    /// Adds `subject.field` for each of the `fields`.
    pub fn add_fields(&mut self, subject: &str, fields: &[(&str, Field)], make: impl Fn(Field) -> Attribute) {
        self.0.extend(fields.iter().map(|&(name, field)| (format!("{subject}.{name}"), make(field))));
    }

    /// Adds the attributes of a rule's or a repair's expression, and of its meta-variables.
    pub fn add_terms(&mut self, metas: impl IntoIterator<Item = Symbol>, fields: &[(&str, Field)]) {
        for (position, meta) in metas.into_iter().enumerate() {
            self.add_fields(meta.as_str(), fields, |field| Attribute::Term(Term::Meta(position), field));
        }
        self.add_fields("expr", fields, |field| Attribute::Term(Term::Whole, field));
    }

    /// Resolves a message. An unknown attribute is reported and left out.
    pub fn message(
        &self,
        pieces: Option<&written::Message>,
        faults: &mut Vec<Diagnostic>,
    ) -> Option<Message> {
        let resolve = |piece: &Piece| match *piece {
            Piece::Text(ref text) => Some(Err(text.clone())),
            Piece::Attribute { span, subject, field } => {
                let name = field.map_or_else(|| subject.to_string(), |field| format!("{subject}.{field}"));
                let known = self.0.iter().find(|(known, _)| *known == name);
                faults.extend(known.is_none().then(|| self.unknown(&name, subject, span)));
                known.map(|&(_, attribute)| Ok(attribute))
            }
        };
        Some(Message(pieces?.iter().filter_map(resolve).collect()))
    }

    fn unknown(&self, name: &str, subject: Symbol, span: Span) -> Diagnostic {
        let error = Diagnostic::error(ATTRIBUTE, span, format!("this message has no attribute `@{name}@`"));
        let names = || self.0.iter().map(|(name, _)| name.as_str());
        let of_subject = names().filter(|name| name.split_once('.').is_some_and(|(own, _)| subject == own));
        let of_subject: Vec<_> = of_subject.map(|name| format!("@{name}@")).collect();
        match nearest(name, names()) {
            _ if !of_subject.is_empty() => {
                error.with_note(format!("`{subject}` has {}", crate::wording::listing(of_subject)))
            }
            Some(meant) => error.with_hint(Hint::replace(
                span,
                format!("@{meant}@"),
                format!("did you mean `@{meant}@`?"),
            )),
            None => error,
        }
    }
}

impl Message {
    /// The text, with the `value` of each attribute.
    pub fn render(&self, mut value: impl FnMut(Attribute) -> String) -> String {
        self.0.iter().map(|piece| piece.clone().map_or_else(|text| text, &mut value)).collect()
    }
}
