//! Advice on misspelt names.

use helium_syntax::{Hint, Name, Source, Span, Symbol, nearest};

/// The part of an occurrence that spells its symbol: no qualifier, parentheses or backquotes.
pub(super) fn symbol_span(name: &Name, source: &Source) -> Span {
    let symbol = name.symbol.as_str();
    source.slice(name.span).rfind(symbol).map_or(name.span, |offset| {
        let start = name.span.start.index() + offset;
        Span::new(start, start + symbol.len())
    })
}

/// The advice to write the nearest of `candidates` for `name`.
pub(super) fn did_you_mean(
    name: &Name,
    candidates: impl IntoIterator<Item = Symbol>,
    source: &Source,
) -> Option<Hint> {
    let meant = nearest(name.symbol.as_str(), candidates)?;
    Some(Hint::replace(symbol_span(name, source), meant.as_str(), format!("did you mean `{meant}`?")))
}

/// Searching for the nearest name takes time linear in the program, so only this many errors of one kind
/// get that advice.
pub(super) const MOST_ADVISED: usize = 40;
