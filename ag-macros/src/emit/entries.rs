//! The module of a grammar: a function and two structs for each entry.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics};

use super::data;
use super::names::{allowances, entry_function, record, variable, visit_function};
use super::signatures::{Emitter, context_type, lifetime, node_type, with_lifetimes};
use crate::diagnostics::text;
use crate::model::{AttrId, Direction, Grammar, Nonterminal};
use crate::schedule::protocols::Protocol;
use crate::syntax::ast::Header;
use crate::types::{CONTEXT, TREE};

/// The parts of the module that only a grammar without errors has.
#[derive(Default)]
pub(crate) struct Parts {
    pub docs: String,
    /// The items of the hidden module.
    pub visits: TokenStream,
    pub public: TokenStream,
}

/// Without an emitter the functions are stubs, so that their callers still compile.
pub(crate) fn module(
    header: &Header,
    grammar: &Grammar,
    emitter: Option<&Emitter>,
    parts: Parts,
) -> TokenStream {
    let (Header { attrs, vis, name }, Parts { docs, visits, public }) = (header, parts);
    let types = data::types(&grammar.nonterminals, &quote!(pub));
    let own_types = grammar.nonterminals.iter().filter(|nt| nt.owner.is_none()).map(|nt| &nt.name);
    let entries = grammar.entries.iter().enumerate().map(|(position, &id)| {
        let body = emitter
            .map(|emitter| run(emitter, &emitter.schedule.protocols[emitter.schedule.entries[position]]));
        entry(grammar, &grammar.nonterminals[id], body)
    });
    let allowances = allowances();
    quote! {
        #(#attrs)*
        #[doc = #docs]
        #vis mod #name {
            #[allow(unused_imports)]
            use super::*;

            #types
            #(#entries)*
            #public

            // Apart from the entries, whose names would hide the user's from the rules.
            #[doc(hidden)]
            #allowances
            pub mod __visits {
                use super::super::*;
                use super::{#(#own_types),*};

                #visits
            }
        }
    }
}

fn mentions(tokens: TokenStream, name: &Ident, is_lifetime: bool) -> bool {
    let mut after_quote = false;
    tokens.into_iter().any(|token| {
        let is_quote = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        match (std::mem::replace(&mut after_quote, is_quote), token) {
            (quoted, TokenTree::Ident(other)) => quoted == is_lifetime && other == *name,
            (_, TokenTree::Group(group)) => mentions(group.stream(), name, is_lifetime),
            _ => false,
        }
    })
}

/// The struct of a nonterminal's inherited or synthesized attributes, and its type.
fn attributes(nonterminal: &Nonterminal, direction: Direction, suffix: &str) -> (TokenStream, TokenStream) {
    let attributes: Vec<_> = nonterminal.directed(direction).map(|id| &nonterminal.attributes[id]).collect();
    let all_types: TokenStream = attributes.iter().map(|attribute| attribute.ty.named.clone()).collect();
    let is_used = |parameter: &GenericParam| match parameter {
        GenericParam::Lifetime(parameter) => mentions(all_types.clone(), &parameter.lifetime.ident, true),
        GenericParam::Type(parameter) => mentions(all_types.clone(), &parameter.ident, false),
        GenericParam::Const(parameter) => mentions(all_types.clone(), &parameter.ident, false),
    };
    let params = with_lifetimes(&nonterminal.generics, &[TREE]).params.into_iter().filter(is_used).collect();
    let generics = Generics { params, ..Generics::default() };
    let (parameters, arguments, _) = generics.split_for_impl();
    let fields = attributes.iter().map(|attribute| {
        let (attrs, name, ty) = (&attribute.attrs, &attribute.name, &attribute.ty.named);
        quote!(#(#attrs)* pub #name: #ty)
    });
    let name = record(nonterminal, suffix);
    let doc = format!("The {} attributes of `{}`.", direction.word(), nonterminal.name);
    let definition = quote! {
        #[doc = #doc]
        #[allow(dead_code, missing_docs, private_interfaces, clippy::type_complexity)]
        pub struct #name #parameters { #(#fields),* }
    };
    (definition, quote!(#name #arguments))
}

fn entry(grammar: &Grammar, nonterminal: &Nonterminal, body: Option<TokenStream>) -> TokenStream {
    let (inherited, inherited_type) = attributes(nonterminal, Direction::Inherited, "Inh");
    let (synthesized, synthesized_type) = attributes(nonterminal, Direction::Synthesized, "Syn");
    let lifetimes: &[_] = if grammar.context.is_some() { &[TREE, CONTEXT] } else { &[TREE] };
    let generics = with_lifetimes(&nonterminal.generics, lifetimes);
    let (parameters, tree) = (generics.split_for_impl().0, lifetime(TREE));
    let (node, node_type, given) = (variable("node"), node_type(nonterminal), variable("inherited"));
    let context = context_type(grammar)
        .map(|ty| (variable("context"), ty))
        .map(|(name, ty)| quote!(#name: &#tree #ty,));
    let body = body.unwrap_or_else(|| quote!(ag_runtime::__private::unreachable()));
    let (name, allowances) = (entry_function(nonterminal), allowances());
    let doc = format!("Computes the synthesized attributes of a tree of `{}`.", nonterminal.name);
    quote! {
        #inherited
        #synthesized

        #[doc = #doc]
        #allowances
        pub fn #name #parameters(#node: &#tree #node_type, #context #given: #inherited_type) -> #synthesized_type {
            #body
        }
    }
}

/// Makes all the visits of a protocol to the root.
fn run(emitter: &Emitter, protocol: &Protocol) -> TokenStream {
    let nonterminal = emitter.nonterminal(protocol);
    let [node, stack, arena, given, next] = ["node", "stack", "arena", "inherited", "next"].map(variable);
    let result = |id: AttrId| variable(&format!("lhs_{}", nonterminal.attributes[id].text));
    let visits = protocol.visits.iter().enumerate().map(|(number, visit)| {
        let name = |id: AttrId| &nonterminal.attributes[id].name;
        let arguments =
            visit.inherited.iter().map(|&id| match (protocol.lends(emitter.grammar, id), name(id)) {
                (true, _) => result(id).into_token_stream(),
                (false, name) => quote!(#given.#name),
            });
        let call = if protocol.is_function(number) {
            let function = visit_function(&text(&nonterminal.name), protocol, number);
            let shared = emitter.shared_arguments();
            quote!(__visits::#function(#node, #shared #(#arguments),*))
        } else {
            quote!(#next.visit(#stack, (#(#arguments,)*)))
        };
        let (slots, lent): (Vec<_>, Vec<_>) =
            emitter.lent(protocol, number).into_iter().map(|(id, _)| (result(id), name(id))).unzip();
        let results = emitter.returned(protocol, number).into_iter().map(result);
        let next = Emitter::has_next(protocol, number).then_some(&next).into_iter();
        quote! {
            #(let #slots = &mut ag_runtime::__private::Slot::new(#given.#lent);)*
            let (#(#results,)* #(#next,)*) = #call;
            #(let #slots = #slots.take();)*
        }
    });
    let arena =
        emitter.schedule.has_arena.then(|| quote!(let #arena = &ag_runtime::__private::Arena::default();));
    let names = nonterminal.directed(Direction::Synthesized).map(|id| &nonterminal.attributes[id].name);
    let (record, results) =
        (record(nonterminal, "Syn"), nonterminal.directed(Direction::Synthesized).map(result));
    quote! {
        let #stack = ag_runtime::__private::Stack::current();
        #arena
        #(#visits)*
        #record { #(#names: #results),* }
    }
}
