//! The function of a production: its rules, and its visits to children.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::children::ChildVisit;
use super::fields;
use super::names::{variable, visit_function};
use super::rules::Body;
use super::signatures::Emitter;
use crate::diagnostics::text;
use crate::model::{AttrId, Source, Tree};
use crate::schedule::plan::Step;
use crate::schedule::protocols::{Plan, Protocol};

impl Emitter<'_> {
    pub(super) fn production_function(&self, plan: &Plan, visit: usize) -> Ident {
        let production = &self.grammar.productions[plan.production];
        let (owner, name) = (
            &self.grammar.nonterminals[production.nonterminal].name,
            &self.grammar.constructor(production).name,
        );
        visit_function(
            &format!("{}::{}", text(owner), text(name)),
            &self.schedule.protocols[plan.protocol],
            visit,
        )
    }

    /// A function for each production keeps stack frames small in a debug build.
    pub(super) fn production_functions(&self, plan: &Plan) -> TokenStream {
        let (body, protocol) = (Body::new(self, plan), &self.schedule.protocols[plan.protocol]);
        let function = |visit| {
            let signature =
                self.signature(&self.production_function(plan, visit), protocol, visit, &body.given(visit));
            let fields = fields::bind(self.nonterminal(protocol), body.constructor, &body.used_fields(visit));
            let steps = body.visit(visit);
            quote!(#[cfg_attr(not(debug_assertions), inline(always))] #signature { #fields #steps })
        };
        Self::functions(protocol).map(function).collect()
    }
}

impl Body<'_> {
    fn protocol(&self) -> &Protocol {
        &self.emitter.schedule.protocols[self.plan.protocol]
    }

    fn own(&self, attribute: AttrId) -> &Ident {
        self.variable(self.production.lhs(attribute))
    }

    /// The parameter for an inherited attribute, or for the slot that holds it.
    fn parameter(&self, attribute: AttrId) -> Ident {
        match self.protocol().lends(self.emitter.grammar, attribute) {
            true => variable(&format!("_{}_lent", self.own(attribute))),
            false => self.own(attribute).clone(),
        }
    }

    fn given(&self, visit: usize) -> Vec<Ident> {
        self.protocol().visits[visit].inherited.iter().map(|&id| self.parameter(id)).collect()
    }

    /// The fields that the function of a visit needs, with the closures that it makes.
    fn used_fields(&self, visit: usize) -> BTreeSet<usize> {
        let visits =
            if self.protocol().stateful { &self.plan.steps[..] } else { &self.plan.steps[visit..=visit] };
        let (mut used, mut rules) = (BTreeSet::new(), Vec::new());
        for effect in visits.iter().flatten() {
            match effect.step {
                Step::Rule(rule) => rules.push(&self.production.rules[rule]),
                Step::Visit(child, _) => {
                    if let Tree::Field(position) = self.production.children[child].tree {
                        used.insert(position);
                    }
                    rules.extend(
                        self.production
                            .rules
                            .iter()
                            .filter(|r| matches!(r.element, Some((c, _)) if c == child)),
                    );
                }
            }
        }
        for read in rules.iter().flat_map(|rule| &rule.reads) {
            if let Source::Field(position) = read.source {
                used.insert(position);
            }
        }
        used
    }

    /// The steps of a visit, and its result. What later visits need, their closure captures.
    fn visit(&self, visit: usize) -> TokenStream {
        let protocol = self.protocol();
        let steps = self.plan.steps[visit].iter().map(|effect| match effect.step {
            Step::Rule(rule) => self.rule(rule),
            Step::Visit(child, number) => ChildVisit::new(self, child, number).tokens(),
        });
        let (mut before, mut after) = (TokenStream::new(), TokenStream::new());
        for (enters, leaves) in self.emitter.lent(protocol, visit) {
            let (slot, given, result) = (self.parameter(enters), self.own(enters), self.own(leaves));
            let stays = |attribute| self.slots.stays(self.production.lhs(attribute));
            before.extend(if stays(enters) {
                quote!(let #given = &mut *#slot;)
            } else {
                quote!(let #given = #slot.take();)
            });
            after.extend((!stays(leaves)).then(|| quote!(#slot.put(#result);)));
        }
        let results = self.emitter.returned(protocol, visit).into_iter().map(|id| self.own(id));
        let next = Emitter::has_next(protocol, visit).then(|| {
            let (ty, stack) = (self.emitter.next_type(protocol, visit + 1), variable("stack"));
            let (given, rest) = (self.given(visit + 1), self.visit(visit + 1));
            quote!(#ty::new(move |#stack, (#(#given,)*)| { #rest }),)
        });
        quote!(#before #(#steps)* #after (#(#results,)* #next))
    }
}
