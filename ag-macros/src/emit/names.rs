//! The identifiers of generated code.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};
use rustc_hash::FxHashSet;

use crate::diagnostics::text;
use crate::model::{Attribute, Direction, Grammar, Nonterminal, Production, Value, ValueKind};
use crate::schedule::protocols::Protocol;
use crate::syntax::code::identifier;

/// A variable that the user's code cannot see.
pub(super) fn variable(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

/// The span for generated code that stands for the user's tokens at `span`. Errors point there; lints know
/// that the user did not write it.
pub(super) fn at(span: Span) -> Span {
    Span::mixed_site().located_at(span)
}

/// `name`, for errors to be shown at `span`.
pub(super) fn located(name: &Ident, span: Span) -> Ident {
    let mut name = name.clone();
    name.set_span(at(span));
    name
}

pub(super) fn field_variable(name: &Ident) -> Ident {
    Ident::new(&format!("_{}_field", text(name)), at(name.span()))
}

/// A distinct variable for each value. They show in rustc's messages, so they follow the labels, and stand
/// where their attribute is declared.
pub(super) fn value_variables(grammar: &Grammar, production: &Production) -> Vec<Ident> {
    let mut taken = FxHashSet::default();
    let name = |value: &Value| {
        let attribute = match value.kind {
            ValueKind::Lhs(id) => Some((production.nonterminal, id)),
            ValueKind::Child(child, id) | ValueKind::Each(child, id) => {
                Some((production.children[child].nonterminal, id))
            }
            _ => None,
        };
        let attribute = attribute.map(|(owner, id)| &grammar.nonterminals[owner].attributes[id]);
        let suffix = match (value.kind, attribute) {
            (ValueKind::Each(..), _) => "_each",
            (_, Some(Attribute { partner: Some(_), direction: Direction::Synthesized, .. })) => "_out",
            _ => "",
        };

        let mut name = format!("{}{suffix}", value.label.replace('.', "_"));
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        Ident::new(&name, attribute.map_or_else(Span::mixed_site, |attribute| at(attribute.name.span())))
    };
    production.values.iter().map(name).collect()
}

/// `visit_Expr`, `visit_Expr_If`, and with a suffix for later protocols and visits.
pub(super) fn visit_function(owner: &str, protocol: &Protocol, visit: usize) -> Ident {
    let mut name = format!("visit_{}", owner.replace("::", "__"));
    if protocol.number > 0 {
        name += &format!("__order{}", protocol.number + 1);
    }
    if visit > 0 {
        name += &format!("__{}", visit + 1);
    }
    Ident::new(&name, Span::call_site())
}

/// The type that holds an extension's function for one protocol.
pub(super) fn hook(nonterminal: &Nonterminal, protocol: &Protocol) -> Ident {
    Ident::new(&format!("Rules_{}_{}", text(&nonterminal.name), protocol.number), Span::call_site())
}

/// An item that a host grammar exports for an attribute.
pub(super) fn exported(kind: &str, nonterminal: &Nonterminal, attribute: &Attribute) -> Ident {
    Ident::new(&format!("{kind}_{}_{}", text(&nonterminal.name), attribute.text), Span::call_site())
}

/// What an extension calls its host's module of visits.
pub(crate) fn host() -> TokenStream {
    quote!(__host)
}

/// `top_decl` for `TopDecl`.
pub(super) fn entry_function(nonterminal: &Nonterminal) -> Ident {
    let letters: Vec<_> = text(&nonterminal.name).chars().collect();
    let mut name = String::new();
    for (position, letter) in letters.iter().enumerate() {
        let previous = letters[..position].last().filter(|previous| **previous != '_');
        let ends_acronym = letters.get(position + 1).is_some_and(|next| next.is_lowercase());
        if letter.is_uppercase() && previous.is_some_and(|previous| !previous.is_uppercase() || ends_acronym)
        {
            name.push('_');
        }
        name.extend(letter.to_lowercase());
    }
    identifier(&name, nonterminal.name.span().resolved_at(Span::call_site()))
}

/// `ExprInh` or `ExprSyn`.
pub(super) fn record(nonterminal: &Nonterminal, suffix: &str) -> Ident {
    format_ident!("{}{suffix}", text(&nonterminal.name), span = Span::call_site())
}

/// The lints that generated visits would trip through no fault of the user's.
pub(super) fn allowances() -> TokenStream {
    quote! {
        #[allow(
            dead_code, irrefutable_let_patterns, missing_docs, non_camel_case_types, non_snake_case,
            private_interfaces, type_alias_bounds, unreachable_patterns, unused_braces, unused_imports,
            unused_lifetimes, unused_parens, clippy::complexity, clippy::pedantic, clippy::perf, clippy::style
        )]
    }
}
