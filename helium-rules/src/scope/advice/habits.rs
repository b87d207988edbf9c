//! Advice on names that other languages have and Haskell spells differently.

use helium_syntax::{Edit, Hint, HintKind, Name, Symbol};

use super::Adviser;
use crate::entity::Namespace;
use crate::scope::findings::Unresolved;
use crate::scope::spelling::symbol_span;

/// Each name, what Haskell has for it, and its purpose. The nearest spelling is often well typed too, as
/// `!!` is for `!=` and `lex` for `len`, so checking the fix would not catch it.
const HABITS: &[(&str, &str, &str)] = &[
    ("!=", "/=", "\"not equal\""),
    ("!==", "/=", "\"not equal\""),
    ("=/=", "/=", "\"not equal\""),
    ("~=", "/=", "\"not equal\""),
    ("===", "==", "\"equal\""),
    ("=<", "<=", "\"at most\""),
    ("%", "mod", "the remainder"),
    ("//", "div", "division of whole numbers"),
    ("len", "length", "the length of a list"),
];

impl Adviser<'_> {
    /// Haskell's own spelling of a name from another language, if that is in scope.
    pub(super) fn translate(&self, uses: &[Unresolved]) -> Option<Hint> {
        let name = &uses[0].name;
        let (_, meant, purpose) = HABITS.iter().find(|(habit, ..)| *habit == name.symbol.as_str())?;
        let meant = Name { symbol: Symbol::new(meant), ..*name };
        self.globals.resolve(Namespace::Value, &meant).filter(|_| name.qualifier.is_none())?;
        let source = &self.globals.source;
        let edits = uses.iter().map(|Unresolved { name, .. }| {
            let span = symbol_span(name, source);
            let is_infix = name.is_operator() && span == name.span;
            let quote = if is_infix && !meant.is_operator() { "`" } else { "" };
            Edit::replace(span, format!("{quote}{meant}{quote}"))
        });
        let hint = Hint::new(HintKind::Replace, format!("Haskell has `{meant}` for {purpose}"));
        Some(edits.fold(hint, Hint::with_edit))
    }
}
