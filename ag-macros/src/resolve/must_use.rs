//! `#[must_use]` attributes, which a parent may not drop.

use proc_macro2::Span;

use super::scope::Scope;
use crate::diagnostics::Diagnostics;
use crate::model::{Rule, ValueKind};

/// Reports each `#[must_use]` attribute of a child that no rule of the production reads.
pub(super) fn check(scope: &Scope, named_at: Option<Span>, diagnostics: &mut Diagnostics) {
    let production = &scope.production;
    let of_child = |kind| match kind {
        ValueKind::Child(child, attribute) | ValueKind::Each(child, attribute) => Some((child, attribute)),
        _ => None,
    };
    let reads = || production.rules.iter().flat_map(Rule::used).map(|(read, _)| production.values[read].kind);
    for value in production.values.iter().filter(|value| matches!(value.kind, ValueKind::Child(..))) {
        let Some((child, id)) = of_child(value.kind) else { continue };
        let attribute = &scope.nonterminal_of(child).attributes[id];
        if attribute.must_use && reads().all(|read| of_child(read) != Some((child, id))) {
            let (title, label) = (&scope.title, &value.label);
            let message = format!(
                "no rule of `{title}` reads `@{label}`\nnote: `{}` is marked `#[must_use]`\n\
                 help: to drop it on purpose, write `loc._unused = @{label};`",
                attribute.text
            );
            diagnostics.further(scope.blame(named_at, attribute), message);
        }
    }
}
