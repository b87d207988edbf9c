//! The Rust types of a tree.

use proc_macro2::TokenStream;
use quote::quote;

use crate::model::{Field, Nonterminal};
use crate::types::shaped;

pub(super) fn stored_type(field: &Field) -> TokenStream {
    let element = &field.element;
    shaped(&field.shape, if field.boxed { quote!(ag_runtime::Child<#element>) } else { quote!(#element) })
}

pub(super) fn declarations(fields: &[Field], vis: &TokenStream) -> TokenStream {
    let declare = |field: &Field| {
        let (attrs, name, ty) = (&field.attrs, &field.name, stored_type(field));
        quote!(#(#attrs)* #vis #name: #ty,)
    };
    fields.iter().map(declare).collect()
}

/// The types that no `data!` has generated yet.
pub(crate) fn types(nonterminals: &[Nonterminal], vis: &TokenStream) -> TokenStream {
    nonterminals
        .iter()
        .filter(|nonterminal| nonterminal.owner.is_none())
        .map(|nt| definition(nt, vis))
        .collect()
}

fn definition(nonterminal: &Nonterminal, vis: &TokenStream) -> TokenStream {
    let Nonterminal { attrs, name, generics, constructors, .. } = nonterminal;
    let attrs = quote!(#(#attrs)* #[allow(missing_docs, clippy::large_enum_variant)]);
    if nonterminal.is_struct {
        let fields = declarations(nonterminal.common_fields(), &quote!(pub));
        return quote!(#attrs #vis struct #name #generics { #fields });
    }
    let variants = constructors.iter().map(|constructor| {
        let (attrs, name) = (&constructor.attrs, &constructor.name);
        let fields = declarations(&constructor.fields, &TokenStream::new());
        if fields.is_empty() { quote!(#(#attrs)* #name) } else { quote!(#(#attrs)* #name { #fields }) }
    });
    let accessors = nonterminal.common_fields().iter().map(|field| {
        let (name, ty) = (&field.name, stored_type(field));
        let docs = field.attrs.iter().filter(|attr| attr.path().is_ident("doc"));
        let constructors = constructors.iter().map(|constructor| &constructor.name);
        quote! {
            #(#docs)*
            #[inline]
            pub fn #name(&self) -> &#ty {
                match self { #(Self::#constructors { #name, .. })|* => #name }
            }
        }
    });
    let (parameters, arguments, _) = generics.split_for_impl();
    quote! {
        #attrs #vis enum #name #generics { #(#variants),* }

        #[allow(dead_code, missing_docs)]
        impl #parameters #name #arguments { #(#accessors)* }
    }
}
