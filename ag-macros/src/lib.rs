//! The procedural macros behind ag-runtime.
#![forbid(unsafe_code)]

use proc_macro2::{Ident, TokenStream};
use quote::quote;
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Token, Type};

struct Field(Vec<Attribute>, Ident, Type, bool);

fn fields(input: ParseStream) -> syn::Result<Vec<Field>> {
    let mut fields = Vec::new();
    if input.peek(syn::token::Brace) {
        let inner;
        syn::braced!(inner in input);
        while !inner.is_empty() {
            let attrs = Attribute::parse_outer(&inner)?;
            let mut name = Ident::parse_any(&inner)?;
            if syn::parse2::<Ident>(quote!(#name)).is_err() {
                name = Ident::new_raw(&name.to_string(), name.span());
            }
            inner.parse::<Token![:]>()?;
            fields.push(Field(attrs, name, inner.parse()?, inner.parse::<Option<Token![?]>>()?.is_some()));
            inner.parse::<Option<Token![,]>>()?;
        }
    }
    Ok(fields)
}

fn types(input: ParseStream) -> syn::Result<TokenStream> {
    Attribute::parse_outer(input)?;
    let vis: syn::Visibility = input.parse()?;
    let aspect: Ident = input.parse()?;
    input.parse::<Token![;]>()?;
    let mut all = Vec::new();
    let mut attrs = Attribute::parse_outer(input)?;
    while !input.is_empty() {
        input.parse::<Ident>()?;
        let name: Ident = input.parse()?;
        let mut common = fields(input)?;
        let own = std::mem::replace(&mut attrs, Attribute::parse_outer(input)?);
        let mut constructors = Vec::new();
        while input.parse::<Option<Token![|]>>()?.is_some() {
            attrs.extend(Attribute::parse_outer(input)?);
            if input.parse::<Option<Token![*]>>()?.is_some() {
                common.extend(fields(input)?);
            } else {
                constructors.push((attrs, input.parse::<Ident>()?, fields(input)?));
            }
            attrs = Attribute::parse_outer(input)?;
        }
        all.push((own, name, common, constructors));
    }
    let is_node = |ty: &Type| all.iter().any(|data| data.1 == quote!(#ty).to_string());
    let stored = |Field(_, _, ty, optional): &Field| {
        let ty = match ty {
            Type::Slice(syn::TypeSlice { elem, .. }) => quote!(::std::vec::Vec<#elem>),
            _ if is_node(ty) => quote!(::ag_runtime::Child<#ty>),
            _ => quote!(#ty),
        };
        if *optional { quote!(::std::option::Option<#ty>) } else { ty }
    };
    let declare = |field: &Field, vis: TokenStream| {
        let (attrs, name, ty) = (&field.0, &field.1, stored(field));
        quote!(#(#attrs)* #[allow(missing_docs)] #vis #name: #ty,)
    };
    let items = all.iter().map(|(attrs, name, common, constructors)| {
        if constructors.is_empty() {
            let fields = common.iter().map(|field| declare(field, quote!(pub)));
            return quote!(#(#attrs)* #vis struct #name { #(#fields)* });
        }
        let variants = constructors.iter().map(|(attrs, name, own)| {
            let fields: TokenStream = common.iter().chain(own).map(|field| declare(field, quote!())).collect();
            let fields = (!fields.is_empty()).then(|| quote!({ #fields }));
            quote!(#(#attrs)* #[allow(missing_docs)] #name #fields,)
        });
        let accessors = common.iter().map(|field| {
            let (name, ty) = (&field.1, stored(field));
            let constructors = constructors.iter().map(|constructor| &constructor.1);
            quote!(#[allow(missing_docs)] pub fn #name(&self) -> &#ty { match self { #(Self::#constructors { #name, .. })|* => #name } })
        });
        quote!(#(#attrs)* #vis enum #name { #(#variants)* } impl #name { #(#accessors)* })
    });
    Ok(quote! {
        #(#items)*
        #[doc(hidden)] #[macro_export] macro_rules! __ag_aspect { () => {} }
        #[doc(hidden)] #vis use __ag_aspect as #aspect;
    })
}

/// Declares the types of a tree.
#[proc_macro]
pub fn data(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    types.parse2(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}
