//! Rust types, rewritten for the places where generated code names them.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Generics, Lifetime, Type};

use crate::syntax::ast::Shape;

/// The lifetime for which the tree is borrowed.
pub(crate) const TREE: &str = "'tree";
/// The lifetime of what the context itself borrows.
pub(crate) const CONTEXT: &str = "'context";

/// `ty` with `lifetime` for each lifetime that is not `'static` or one of `generics`.
pub(crate) fn named(ty: &Type, generics: &Generics, lifetime: &str) -> TokenStream {
    let mut ty = ty.clone();
    Lifetimes { lifetime, kept: generics }.visit_type_mut(&mut ty);
    ty.into_token_stream()
}

/// `ty` with lifetimes, and the parameters in `generics`, left to inference.
pub(crate) fn inferred(ty: &Type, generics: &Generics) -> TokenStream {
    let mut ty = ty.clone();
    Parameters(generics).visit_type_mut(&mut ty);
    named(&ty, &Generics::default(), "'_")
}

/// The collection that holds `element` in this shape.
pub(crate) fn shaped(shape: &Shape, element: TokenStream) -> TokenStream {
    match shape {
        Shape::One => element,
        Shape::Optional => quote!(::core::option::Option<#element>),
        Shape::List => quote!(::std::vec::Vec<#element>),
        Shape::Map(key) => quote!(::std::collections::BTreeMap<#key, #element>),
    }
}

/// Tokens as a person would write them, near enough for a message, and the same wherever they came from.
pub(crate) fn display(tokens: &impl ToTokens) -> String {
    let spaced = tokens.to_token_stream().to_string();
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let mut text = String::new();
    for part in spaced.split_whitespace() {
        if text.ends_with(',') || text.ends_with(is_word) && part.starts_with(is_word) {
            text.push(' ');
        }
        text.push_str(&part.replace(',', ", ").trim_end().replace("$crate", "crate"));
    }
    text
}

/// Replaces lifetimes, but for those that a function type binds.
struct Lifetimes<'a> {
    lifetime: &'a str,
    kept: &'a Generics,
}

impl VisitMut for Lifetimes<'_> {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        if lifetime.ident != "static" && self.kept.lifetimes().all(|kept| kept.lifetime != *lifetime) {
            *lifetime = Lifetime::new(self.lifetime, lifetime.span());
        }
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", reference.and_token.span));
        visit_mut::visit_type_reference_mut(self, reference);
    }

    fn visit_type_bare_fn_mut(&mut self, _: &mut syn::TypeBareFn) {}

    fn visit_parenthesized_generic_arguments_mut(&mut self, _: &mut syn::ParenthesizedGenericArguments) {}

    fn visit_trait_bound_mut(&mut self, bound: &mut syn::TraitBound) {
        if bound.lifetimes.is_none() {
            visit_mut::visit_trait_bound_mut(self, bound);
        }
    }
}

/// Erases type parameters and leaves lifetimes alone.
struct Parameters<'a>(&'a Generics);

impl VisitMut for Parameters<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        match ty {
            Type::Path(path) if self.0.type_params().any(|p| p.ident == path.path.segments[0].ident) => {
                *ty = Type::Verbatim(quote!(_));
            }
            _ => visit_mut::visit_type_mut(self, ty),
        }
    }
}
