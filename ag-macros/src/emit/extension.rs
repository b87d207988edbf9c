//! The items of an `extension!`: a struct for each added constructor, and its rules for each host grammar.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::Path;

use super::data::{declarations, stored_type};
use super::fields::{payload, slot, slot_variable};
use super::names::{allowances, at, field_variable, hook, host, variable};
use super::rules::{cloned, enclosed};
use super::signatures::Emitter;
use crate::diagnostics::text;
use crate::model::{Addition, Constructor, ConstructorKind, EXTENSION_FIELD, Field, Nonterminal, Shape};
use crate::syntax::ast::Header;
use crate::syntax::code::{Code, Mode, render};

/// The functions for one host grammar.
pub(crate) struct Semantics {
    constant: Ident,
    tokens: TokenStream,
    /// For each element of the constant, the nonterminal and the constructor that it is for.
    hooks: Vec<(Ident, Ident)>,
}

impl Emitter<'_> {
    /// The rules for the `number`th host, whose module is at `path`.
    pub fn semantics(&self, path: &Path, number: usize) -> Semantics {
        let (host, constant) = (host(), format_ident!("__RULES_{number}"));
        let (mut functions, mut values, mut hooks) = (TokenStream::new(), Vec::new(), Vec::new());
        for plan in &self.schedule.plans {
            let (protocol, production) =
                (&self.schedule.protocols[plan.protocol], &self.grammar.productions[plan.production]);
            let (hook, function) =
                (hook(self.nonterminal(protocol), protocol), self.production_function(plan, 0));
            functions.extend(self.production_functions(plan));
            values.push(quote!(&#host::#hook(#function)));
            hooks.push((
                self.nonterminal(protocol).name.clone(),
                self.grammar.constructor(production).name.clone(),
            ));
        }
        let tokens = quote! {
            const #constant: &[&dyn ::core::any::Any] = {
                use #path::__visits as #host;
                #functions
                &[#(#values),*]
            };
        };
        Semantics { constant, tokens, hooks }
    }
}

/// `semantics` is None if the extension has errors.
pub(crate) fn items(header: &Header, tree: &[Nonterminal], semantics: Option<&[Semantics]>) -> TokenStream {
    let (mut public, mut hidden) = (TokenStream::new(), TokenStream::new());
    for (nonterminal, constructor) in tree.iter().flat_map(|nt| nt.constructors.iter().map(move |c| (nt, c)))
    {
        let ConstructorKind::Added(addition) = &constructor.kind else { continue };
        let (attrs, vis, name) = (&constructor.attrs, &header.vis, &constructor.name);
        let fields = declarations(&addition.declared, &quote!(pub));
        public.extend(quote!(#(#attrs)* #[allow(missing_docs)] #vis struct #name { #fields }));
        let node = Added { nonterminal, constructor, addition };
        match semantics {
            Some(semantics) => hidden.extend([node.payload(&header.name, semantics), node.conversion()]),
            None => hidden.extend(node.stub()),
        }
    }
    let (allowances, semantics) =
        (allowances(), semantics.into_iter().flatten().map(|semantics| &semantics.tokens));
    quote!(#public #allowances const _: () = { #(#semantics)* #hidden };)
}

struct Added<'a> {
    nonterminal: &'a Nonterminal,
    constructor: &'a Constructor,
    addition: &'a Addition,
}

impl Added<'_> {
    /// The fields that the payload has: the plain ones, and where each child is, unless a translation takes it.
    fn stored(&self) -> impl Iterator<Item = &Field> {
        let own = self.addition.declared[self.nonterminal.common..].iter();
        own.filter(|field| field.node.is_none() || self.addition.forward.is_none())
    }

    fn payload(&self, extension: &Ident, semantics: &[Semantics]) -> TokenStream {
        let (payload, name) =
            (payload(self.constructor), format!("{}::{}", text(extension), text(&self.constructor.name)));
        let fields = self.stored().map(|field| {
            let ty =
                if field.node.is_some() { quote!(::core::ops::Range<usize>) } else { stored_type(field) };
            let name = &field.name;
            quote!(#name: #ty)
        });
        let shown =
            self.stored().filter(|field| field.node.is_none()).map(|field| (&field.name, text(&field.name)));
        let shown = shown.map(|(name, label)| quote!(.field(#label, &self.#name)));
        let rules = semantics.iter().flat_map(|Semantics { constant, hooks, .. }| {
            let is_own =
                |hook: &(Ident, Ident)| hook.0 == self.nonterminal.name && hook.1 == self.constructor.name;
            hooks
                .iter()
                .enumerate()
                .filter(move |(_, hook)| is_own(hook))
                .map(move |(at, _)| quote!(#constant[#at]))
        });
        quote! {
            #[derive(::core::cmp::PartialEq)]
            struct #payload { #(#fields),* }

            impl ag_runtime::__private::Fields for #payload {
                const NAME: &'static str = #name;
                const RULES: &'static [&'static dyn ::core::any::Any] = &[#(#rules),*];

                fn show(&self, fields: &mut ::core::fmt::DebugStruct<'_, '_>) {
                    fields #(#shown)*;
                }
            }
        }
    }

    /// `impl From<Added> for Host`
    fn conversion(&self) -> TokenStream {
        let (owner, name, open) = (&self.nonterminal.name, &self.constructor.name, &self.addition.open);
        let (variant, common) = (&open.name, self.nonterminal.common);
        let declared = self.addition.declared.iter().map(|field| &field.name);
        let bound = self.addition.declared.iter().map(|field| field_variable(&field.name));
        let slots: Vec<_> = open.fields[common..].iter().filter(|slot| slot.node.is_some()).collect();
        let (slot_names, slot_variables) =
            (slots.iter().map(|slot| &slot.name), slots.iter().map(|slot| slot_variable(slot)));
        let slot_variables: Vec<_> = slot_variables.collect();
        let stored = self.stored().map(|field| {
            let (name, value) = (&field.name, field_variable(&field.name));
            let Some(slot) = slot(self.addition, common, field).map(slot_variable) else {
                return quote!(#name: #value);
            };
            let children = if matches!(field.shape, Shape::One) { quote!([#value]) } else { quote!(#value) };
            quote!(#name: ag_runtime::__private::append(&mut #slot, #children))
        });
        let translation = match &self.addition.forward {
            Some(code) => {
                let code = self.translation(code);
                quote!(::core::option::Option::Some::<#owner>(#code))
            }
            None => quote!(::core::option::Option::None),
        };
        let common_names = self.addition.declared[..common].iter().map(|field| &field.name);
        let common_values = self.addition.declared[..common].iter().map(|field| field_variable(&field.name));
        let (payload, field, value) =
            (payload(self.constructor), format_ident!("{EXTENSION_FIELD}"), variable("open"));
        quote! {
            impl ::core::convert::From<#name> for #owner {
                fn from(#name { #(#declared: #bound),* }: #name) -> Self {
                    #(let mut #slot_variables = ::std::vec::Vec::new();)*
                    let #value = #translation;
                    let #value = ag_runtime::__private::open(#payload { #(#stored),* }, #value);
                    #owner::#variant { #(#common_names: #common_values,)* #(#slot_names: #slot_variables,)* #field: #value }
                }
            }
        }
    }

    /// Keeps the callers of the conversion compiling when the extension has errors.
    fn stub(&self) -> TokenStream {
        let (owner, name) = (&self.nonterminal.name, &self.constructor.name);
        quote! {
            impl ::core::convert::From<#name> for #owner {
                fn from(_: #name) -> Self { ag_runtime::__private::unreachable() }
            }
        }
    }

    /// The code after `FORWARD`. It owns the children, and clones the fields that the node keeps.
    fn translation(&self, code: &Code) -> TokenStream {
        let children =
            self.addition.declared[self.nonterminal.common..].iter().filter(|field| field.node.is_some());
        let children: Vec<_> = children.map(|field| text(&field.name)).collect();
        render(&code.pieces, &mut |hole, index| {
            let reference = &code.references[hole];
            let (head, span) = (&reference.head, at(reference.head.span()));
            let name = field_variable(head);
            let is_last =
                !reference.repeated && code.references[hole + 1..].iter().all(|later| later.head != *head);
            let tokens = match (&reference.member, index.map(|index| quote!([#index]))) {
                (Some(member), index) => quote_spanned!(span=> #name #index.#member),
                _ if reference.mode != Mode::Value || is_last && children.contains(&text(head)) => {
                    quote!(#name)
                }
                _ => cloned(quote!(#name), span),
            };
            enclosed(tokens, reference)
        })
    }
}
