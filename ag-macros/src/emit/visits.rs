//! The function of a nonterminal, which checks the stack and picks the production.

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::fields::constructor_path;
use super::names::{hook, variable, visit_function};
use super::signatures::Emitter;
use crate::diagnostics::text;
use crate::model::{AttrId, ConstructorKind, EXTENSION_FIELD};
use crate::schedule::protocols::{Plan, Protocol};

impl Emitter<'_> {
    /// Every visit of the grammar.
    pub fn visits(&self) -> TokenStream {
        let mut tokens = TokenStream::new();
        for (position, protocol) in self.schedule.protocols.iter().enumerate() {
            let plans: Vec<_> = self.schedule.plans.iter().filter(|plan| plan.protocol == position).collect();
            tokens.extend(Self::functions(protocol).map(|visit| self.dispatch(protocol, &plans, visit)));
            tokens.extend(plans.iter().map(|plan| self.production_functions(plan)));
            if self.nonterminal(protocol).open_constructor().is_some() {
                let (name, pointer) =
                    (hook(self.nonterminal(protocol), protocol), self.pointer_type(protocol));
                tokens.extend(quote!(pub struct #name(pub #pointer);));
            }
        }
        tokens
    }

    fn dispatch(&self, protocol: &Protocol, plans: &[&Plan], visit: usize) -> TokenStream {
        let nonterminal = self.nonterminal(protocol);
        let name = visit_function(&text(&nonterminal.name), protocol, visit);
        let parameter = |&id: &AttrId| variable(&format!("lhs_{}", nonterminal.attributes[id].text));
        let inherited: Vec<Ident> = protocol.visits[visit].inherited.iter().map(parameter).collect();
        let (node, stack, shared) = (variable("node"), variable("stack"), self.shared_arguments());
        let arguments = quote!((#node, #shared #(#inherited),*));
        let arms = plans.iter().map(|plan| {
            let constructor = self.grammar.constructor(&self.grammar.productions[plan.production]);
            let (path, function) = (constructor_path(nonterminal, constructor), self.production_function(plan, visit));
            if !matches!(constructor.kind, ConstructorKind::Open) {
                return quote!(#path { .. } => #function #arguments,);
            }
            let (field, open, rules) = (format_ident!("{EXTENSION_FIELD}"), variable("open"), variable("rules"));
            let (hook, some) = (hook(nonterminal, protocol), quote!(::core::option::Option::Some));
            quote! {
                #path { #field: #open, .. } => match (ag_runtime::__private::rules::<#hook, _>(#open), #open.translation()) {
                    (#some(#rules), _) => (#rules.0) #arguments,
                    (_, #some(#node)) => #name #arguments,
                    _ => #function #arguments,
                },
            }
        });
        let descends =
            nonterminal.open_constructor().is_some() || plans.iter().any(|plan| !plan.children.is_empty());
        let guard = descends
            .then(|| quote!(if #stack.is_low() { return #stack.grow(move |#stack| #name #arguments); }));
        let signature = self.signature(&name, protocol, visit, &inherited);
        quote! {
            pub #signature {
                #guard
                match #node { #(#arms)* _ => ag_runtime::__private::unreachable() }
            }
        }
    }
}
