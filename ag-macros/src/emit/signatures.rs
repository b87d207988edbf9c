//! The parameters and results of visits.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics, Lifetime, LifetimeParam};

use super::names::variable;
use crate::model::{AttrId, Grammar, Nonterminal};
use crate::schedule::protocols::{Protocol, Schedule};
use crate::types::{self, CONTEXT, TREE};

/// The lifetime of the trees that rules build and later visits borrow.
const ARENA: &str = "'arena";

pub(super) fn lifetime(name: &str) -> Lifetime {
    Lifetime::new(name, Span::call_site())
}

/// `generics` with more lifetimes in front.
pub(super) fn with_lifetimes(generics: &Generics, names: &[&str]) -> Generics {
    let mut generics = generics.clone();
    for name in names.iter().rev() {
        if generics.lifetimes().all(|own| own.lifetime != lifetime(name)) {
            generics.params.insert(0, GenericParam::Lifetime(LifetimeParam::new(lifetime(name))));
        }
    }
    generics
}

pub(super) fn node_type(nonterminal: &Nonterminal) -> TokenStream {
    let (name, arguments) = (&nonterminal.name, nonterminal.generics.split_for_impl().1);
    quote!(#name #arguments)
}

/// The type that `@context` refers to.
pub(super) fn context_type(grammar: &Grammar) -> Option<TokenStream> {
    grammar.context.as_ref().map(|ty| types::named(ty, &Generics::default(), CONTEXT))
}

/// A scheduled grammar, and what all its visits have in common.
pub(crate) struct Emitter<'a> {
    pub grammar: &'a Grammar,
    pub schedule: &'a Schedule,
    /// The path in front of the function that visits a nonterminal.
    pub(super) prefix: TokenStream,
    /// The parameters that every visit passes on, after the node.
    shared: Vec<(Ident, TokenStream)>,
    lifetimes: Vec<&'static str>,
}

impl<'a> Emitter<'a> {
    pub fn new(grammar: &'a Grammar, schedule: &'a Schedule, prefix: TokenStream) -> Self {
        let (tree, arena) = (lifetime(TREE), lifetime(ARENA));
        let mut shared = vec![(variable("stack"), quote!(ag_runtime::__private::Stack))];
        let mut lifetimes = vec![TREE];
        if let Some(context) = context_type(grammar) {
            shared.push((variable("context"), quote!(&#tree #context)));
            lifetimes.push(CONTEXT);
        }
        if schedule.has_arena {
            shared.push((variable("arena"), quote!(&#arena ag_runtime::__private::Arena<#tree>)));
            lifetimes.push(ARENA);
        }
        Emitter { grammar, schedule, prefix, shared, lifetimes }
    }

    pub(super) fn nonterminal(&self, protocol: &Protocol) -> &'a Nonterminal {
        &self.grammar.nonterminals[protocol.nonterminal]
    }

    /// The arguments that follow the node in every call, with a comma after each.
    pub(super) fn shared_arguments(&self) -> TokenStream {
        let names = self.shared.iter().map(|(name, _)| name);
        quote!(#(#names,)*)
    }

    fn types(&self, protocol: &Protocol, attributes: &[AttrId]) -> Vec<TokenStream> {
        let ty = |&id: &AttrId| {
            let ty = &self.nonterminal(protocol).attributes[id].ty.named;
            if protocol.lends(self.grammar, id) {
                quote!(&mut ag_runtime::__private::Slot<#ty>)
            } else {
                ty.clone()
            }
        };
        attributes.iter().map(ty).collect()
    }

    pub(super) fn has_next(protocol: &Protocol, visit: usize) -> bool {
        protocol.stateful && visit + 1 < protocol.visits.len()
    }

    pub(super) fn functions(protocol: &Protocol) -> impl Iterator<Item = usize> {
        (0..protocol.visits.len()).filter(|&visit| protocol.is_function(visit))
    }

    /// The synthesized attributes that a visit returns, and does not leave in a slot.
    pub(super) fn returned(&self, protocol: &Protocol, visit: usize) -> Vec<AttrId> {
        let synthesized = protocol.visits[visit].synthesized.iter().copied();
        synthesized.filter(|&id| !protocol.lends(self.grammar, id)).collect()
    }

    /// The chained attributes that a visit is lent a slot for: the inherited half, and the synthesized.
    pub(super) fn lent(&self, protocol: &Protocol, visit: usize) -> Vec<(AttrId, AttrId)> {
        let is_lent =
            |id: &AttrId| protocol.visits[visit].inherited.contains(id) && protocol.lends(self.grammar, *id);
        self.nonterminal(protocol).chains().filter(|(enters, _)| is_lent(enters)).collect()
    }

    fn result(&self, protocol: &Protocol, visit: usize) -> TokenStream {
        let types = self.types(protocol, &self.returned(protocol, visit));
        let next = Self::has_next(protocol, visit).then(|| self.next_type(protocol, visit + 1)).into_iter();
        quote!((#(#types,)* #(#next,)*))
    }

    /// The type of the closure that makes a later visit.
    pub(super) fn next_type(&self, protocol: &Protocol, visit: usize) -> TokenStream {
        let (inherited, result) =
            (self.types(protocol, &protocol.visits[visit].inherited), self.result(protocol, visit));
        let lifetime = lifetime(if self.schedule.has_arena { ARENA } else { TREE });
        quote!(ag_runtime::__private::Next::<#lifetime, (#(#inherited,)*), #result>)
    }

    fn parameter_types(&self, protocol: &Protocol, visit: usize) -> Vec<TokenStream> {
        let (tree, node) = (lifetime(TREE), node_type(self.nonterminal(protocol)));
        let shared = self.shared.iter().map(|(_, ty)| ty.clone());
        let rest = shared.chain(self.types(protocol, &protocol.visits[visit].inherited));
        [quote!(&#tree #node)].into_iter().chain(rest).collect()
    }

    /// `fn name<…>(node, …, inherited…) -> (synthesized…)`
    pub(super) fn signature(
        &self,
        name: &Ident,
        protocol: &Protocol,
        visit: usize,
        inherited: &[Ident],
    ) -> TokenStream {
        let generics = with_lifetimes(&self.nonterminal(protocol).generics, &self.lifetimes);
        let generics = generics.split_for_impl().0.to_token_stream();
        let node = variable("node");
        let names = [&node].into_iter().chain(self.shared.iter().map(|(name, _)| name)).chain(inherited);
        let (types, result) = (self.parameter_types(protocol, visit), self.result(protocol, visit));
        quote!(fn #name #generics(#(#names: #types),*) -> #result)
    }

    /// The type of a pointer to the function of the first visit.
    pub(super) fn pointer_type(&self, protocol: &Protocol) -> TokenStream {
        let lifetimes = self.lifetimes.iter().map(|name| lifetime(name));
        let (types, result) = (self.parameter_types(protocol, 0), self.result(protocol, 0));
        quote!(for<#(#lifetimes),*> fn(#(#types),*) -> #result)
    }
}
