//! Binds the fields of the node that a production's function is given.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::names::{field_variable, variable};
use crate::diagnostics::text;
use crate::model::{Addition, Constructor, ConstructorKind, EXTENSION_FIELD, Field, Nonterminal, Shape};

/// `Expr::If`, or `Alt` for a struct.
pub(super) fn constructor_path(nonterminal: &Nonterminal, constructor: &Constructor) -> TokenStream {
    let (owner, name) = (&nonterminal.name, &constructor.name);
    if nonterminal.is_struct { quote!(#owner) } else { quote!(#owner::#name) }
}

/// The struct that holds an added node's plain fields, and where its children are.
pub(super) fn payload(constructor: &Constructor) -> Ident {
    format_ident!("__{}Fields", text(&constructor.name))
}

/// The host's list that holds a child of an added node.
pub(super) fn slot<'a>(addition: &'a Addition, common: usize, child: &Field) -> Option<&'a Field> {
    addition.open.fields[common..].iter().find(|slot| slot.node.is_some() && slot.node == child.node)
}

pub(super) fn slot_variable(slot: &Field) -> Ident {
    variable(&format!("_{}_slot", text(&slot.name)))
}

/// Binds each field in `used` to a reference; a child's is `&T`, `Option<&T>` or `&[T]`.
pub(super) fn bind(
    nonterminal: &Nonterminal,
    constructor: &Constructor,
    used: &BTreeSet<usize>,
) -> TokenStream {
    if used.is_empty() {
        return TokenStream::new();
    }
    let ConstructorKind::Added(addition) = &constructor.kind else {
        let fields: Vec<_> = used.iter().map(|&position| &constructor.fields[position]).collect();
        return destructure(nonterminal, constructor, &fields, &TokenStream::new());
    };
    let (common, own): (Vec<_>, Vec<_>) = used.iter().partition(|&&position| position < nonterminal.common);
    let common: Vec<_> = common.into_iter().map(|position: usize| &constructor.fields[position]).collect();
    let slots = addition.open.fields[nonterminal.common..].iter().filter(|slot| slot.node.is_some());
    let slots =
        slots.map(|slot| (&slot.name, slot_variable(slot))).map(|(name, variable)| quote!(#name: #variable,));
    let (field, open, fields) = (format_ident!("{EXTENSION_FIELD}"), variable("open"), variable("fields"));
    let pattern = destructure(nonterminal, &addition.open, &common, &quote!(#(#slots)* #field: #open,));
    let own = own.into_iter().map(|position| {
        let field = &constructor.fields[position];
        let (name, bound) = (&field.name, field_variable(&field.name));
        let value = match (slot(addition, nonterminal.common, field).map(slot_variable), &field.shape) {
            _ if field.node.is_none() => quote!(&#fields.#name),
            _ if addition.forward.is_some() => quote!(#open.translation().unwrap()),
            (slot, Shape::One) => quote!(&#slot[#fields.#name.start]),
            (slot, Shape::Optional) => quote!(#slot[#fields.#name.clone()].first()),
            (slot, _) => quote!(&#slot[#fields.#name.clone()]),
        };
        quote!(let #bound = #value;)
    });
    let payload = payload(constructor);
    quote!(#pattern let #fields = ag_runtime::__private::fields::<#payload, _>(#open); #(#own)*)
}

fn destructure(
    nonterminal: &Nonterminal,
    constructor: &Constructor,
    fields: &[&Field],
    more: &TokenStream,
) -> TokenStream {
    let (path, node) = (constructor_path(nonterminal, constructor), variable("node"));
    let names = fields.iter().map(|field| &field.name);
    let variables = fields.iter().map(|field| field_variable(&field.name));
    let views = fields.iter().filter(|field| field.node.is_some()).filter_map(|field| {
        let bound = field_variable(&field.name);
        let view = match (&field.shape, field.boxed) {
            (Shape::One, true) => quote!(&**#bound),
            (Shape::Optional, true) => quote!(#bound.as_deref()),
            (Shape::Optional, false) => quote!(#bound.as_ref()),
            (Shape::List, _) => quote!(#bound.as_slice()),
            (Shape::One, false) | (Shape::Map(_), _) => return None,
        };
        Some(quote!(let #bound = #view;))
    });
    quote! {
        let #path { #(#names: #variables,)* #more .. } = #node else { ag_runtime::__private::unreachable() };
        #(#views)*
    }
}
