//! The attributes that are read off a source text.

use helium_rules::directives::{Field, Term};
use helium_syntax::{Position, Source, Span};

/// The most characters of an expression that a message quotes.
const MOST_QUOTED: usize = 200;

/// The text, the position or the range of `span`.
pub(in crate::diagnosis) fn field(source: &Source, span: Span, field: Field) -> String {
    let place = |offset| {
        let Position { line, column } = source.position(offset);
        format!("({line},{column})")
    };
    match field {
        Field::Position => place(span.start),
        Field::Range => format!("{}-{}", place(span.start), place(span.end)),
        Field::Text | Field::Type | Field::Scheme => {
            helium_rules::wording::excerpt_up_to(source, span, MOST_QUOTED)
        }
    }
}

/// The position of a term among the `count` terms of a match, of which the whole is the last.
pub(in crate::diagnosis) fn position(term: Term, count: usize) -> usize {
    if let Term::Meta(position) = term { position } else { count - 1 }
}
