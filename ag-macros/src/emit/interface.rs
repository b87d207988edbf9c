//! What a grammar over an open nonterminal exports, so that an extension need not expand it again.
//!
//! The interface is the attributes, written as `ATTR` over type aliases, the rules after `| OPEN`, and the visits
//! with their dependencies.

use std::collections::BTreeSet;

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use super::names::{exported, host};
use super::signatures::{context_type, lifetime};
use crate::model::{AttrId, Attribute, Direction, Grammar, Nonterminal, NtId};
use crate::schedule::graph::Relation;
use crate::schedule::protocols::{Protocol, Schedule};
use crate::schedule::visits::Visit;
use crate::types::{CONTEXT, TREE};

pub(crate) struct Interface {
    /// For the host's module of visits.
    pub definitions: TokenStream,
    /// `{ declarations } { numbers }`
    pub stored: TokenStream,
}

/// The open nonterminals, and those of the children that an added node can have.
fn extensible(grammar: &Grammar) -> BTreeSet<NtId> {
    let mut found = BTreeSet::new();
    for (id, nonterminal) in grammar.nonterminals.iter().enumerate() {
        if let Some(open) = nonterminal.open_constructor() {
            found.extend(open.fields.iter().filter_map(|slot| slot.node).chain([NtId(id)]));
        }
    }
    found
}

/// None if the tree is closed.
pub(crate) fn export(
    grammar: &Grammar,
    induced: &[Relation],
    schedule: &Schedule,
    shared: &[(NtId, TokenStream)],
) -> Option<Interface> {
    let mut ids = Some(extensible(grammar)).filter(|ids| !ids.is_empty())?;
    ids.retain(|&id| schedule.of(id).next().is_some() && grammar.nonterminals[id].generics.params.is_empty());
    let (mut definitions, mut declarations, mut numbers) =
        (TokenStream::new(), TokenStream::new(), Vec::new());
    if let Some(ty) = context_type(grammar) {
        let (host, context) = (host(), lifetime(CONTEXT));
        definitions.extend(quote!(pub type Context_<#context> = #ty;));
        declarations.extend(quote!(CONTEXT #host::Context_<'_>;));
    }
    for id in ids {
        let nonterminal = &grammar.nonterminals[id];
        // One `ATTR` for each, in order, so that both sides number the attributes alike.
        for (position, attribute) in nonterminal.attributes.iter().enumerate() {
            let is_defined = attribute.partner.is_some_and(|partner| partner.0 < position);
            definitions.extend((!is_defined).then(|| definition(nonterminal, attribute)));
            declarations.extend(declaration(nonterminal, attribute));
        }
        let name = &nonterminal.name;
        let rules = shared.iter().filter(|(owner, _)| *owner == id).map(|(_, rules)| rules);
        declarations.extend(quote!(#(SEM #name | OPEN #rules)*));
        let pairs = induced[id.0].iter().map(|(from, to)| list([from.0, to.0]));
        let protocols = schedule.of(id).map(|position| &schedule.protocols[position]).map(|protocol| {
            let side = |attributes: &[AttrId]| list(attributes.iter().map(|id| id.0));
            let visits =
                protocol.visits.iter().flat_map(|visit| [side(&visit.inherited), side(&visit.synthesized)]);
            let stateful = protocol.stateful;
            quote!([#stateful #(#visits)*])
        });
        numbers.push(quote!([#name [#(#pairs)*] #(#protocols)*]));
    }
    let has_arena = schedule.has_arena;
    Some(Interface { definitions, stored: quote!({ #declarations } { #has_arena #(#numbers)* }) })
}

fn list(numbers: impl IntoIterator<Item = usize>) -> TokenStream {
    let numbers = numbers.into_iter().map(Literal::usize_unsuffixed);
    quote!([#(#numbers)*])
}

fn definition(nonterminal: &Nonterminal, attribute: &Attribute) -> TokenStream {
    let (tree, ty) = (lifetime(TREE), &attribute.ty.named);
    let [alias, combine, unit] =
        ["Type", "combine", "unit"].map(|kind| exported(kind, nonterminal, attribute));
    let fold = attribute.fold.as_ref().map(|fold| {
        let [left, right] = ["left", "right"].map(super::names::variable);
        let (combined, empty) = (fold.apply(quote!(#left), quote!(#right)), &fold.unit);
        quote! {
            #[inline] pub fn #combine<#tree>(#left: #ty, #right: #ty) -> #ty { #combined }
            #[inline] pub fn #unit<#tree>() -> #ty { #empty }
        }
    });
    quote!(pub type #alias<#tree> = #ty; #fold)
}

fn declaration(nonterminal: &Nonterminal, attribute: &Attribute) -> TokenStream {
    let (host, owner, name) = (host(), &nonterminal.name, &attribute.name);
    let [alias, combine, unit] =
        ["Type", "combine", "unit"].map(|kind| exported(kind, nonterminal, attribute));
    let ty = if attribute.is_self { quote!(SELF) } else { quote!(#host::#alias<'_>) };
    let fold = attribute.fold.as_ref().map(|_| quote!(USE { #host::#combine } { #host::#unit() }));
    let must_use = attribute.must_use.then(|| quote!(#[must_use]));
    match (attribute.direction, attribute.backward) {
        (_, true) => quote!(ATTR #owner [ | #must_use #name: #ty BACKWARD | ]),
        (Direction::Inherited, _) => quote!(ATTR #owner [ #name: #ty | | ]),
        (Direction::Synthesized, _) => quote!(ATTR #owner [ | | #must_use #name: #ty #fold ]),
    }
}

fn members(token: &TokenTree) -> Vec<TokenTree> {
    match token {
        TokenTree::Group(group) => group.stream().into_iter().collect(),
        _ => Vec::new(),
    }
}

fn attributes(token: &TokenTree) -> Vec<AttrId> {
    members(token).iter().filter_map(|number| number.to_string().parse().ok().map(AttrId)).collect()
}

/// Reads the numbers that [`export`] stored. None if they are for another tree.
pub(crate) fn import(grammar: &Grammar, numbers: &TokenTree) -> Option<(Vec<Relation>, Schedule)> {
    let is_true = |token: &TokenTree| token.to_string() == "true";
    let numbers = members(numbers);
    let (has_arena, nonterminals) = numbers.split_first()?;
    let mut induced = vec![Relation::new(); grammar.nonterminals.len()];
    let mut schedule = Schedule { has_arena: is_true(has_arena), ..Schedule::default() };
    for entry in nonterminals.iter().map(members) {
        let [TokenTree::Ident(name), pairs, protocols @ ..] = entry.as_slice() else { return None };
        let id = NtId(grammar.nonterminals.iter().position(|nonterminal| nonterminal.name == *name)?);
        for pair in members(pairs).iter().map(attributes) {
            induced[id.0].insert((*pair.first()?, *pair.last()?));
        }
        for (number, protocol) in protocols.iter().map(members).enumerate() {
            let (stateful, sides) = protocol.split_first()?;
            let visit = |sides: &[TokenTree]| Visit {
                inherited: attributes(&sides[0]),
                synthesized: attributes(&sides[1]),
            };
            let visits = sides.chunks_exact(2).map(visit).collect();
            schedule.protocols.push(Protocol {
                nonterminal: id,
                number,
                visits,
                stateful: is_true(stateful),
            });
        }
    }
    Some((induced, schedule))
}
