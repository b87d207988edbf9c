//! The function of a production: its rules, and its visits to children.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::fields;
use super::names::{at, located, variable, visit_function};
use super::rules::{Body, cloned};
use super::signatures::Emitter;
use crate::diagnostics::text;
use crate::model::{AttrId, Child, ChildId, Nonterminal, Shape, Source, Tree};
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

    fn given(&self, visit: usize) -> Vec<Ident> {
        let inherited = &self.protocol().visits[visit].inherited;
        inherited.iter().map(|&id| self.variable(self.production.lhs(id)).clone()).collect()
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
        let results =
            protocol.visits[visit].synthesized.iter().map(|&id| self.variable(self.production.lhs(id)));
        let next = Emitter::has_next(protocol, visit).then(|| {
            let (ty, stack) = (self.emitter.next_type(protocol, visit + 1), variable("stack"));
            let (given, rest) = (self.given(visit + 1), self.visit(visit + 1));
            quote!(#ty::new(move |#stack, (#(#given,)*)| { #rest }),)
        });
        quote!(#(#steps)* (#(#results,)* #next))
    }
}

/// One visit to one child.
struct ChildVisit<'a> {
    body: &'a Body<'a>,
    id: ChildId,
    child: &'a Child,
    nonterminal: &'a Nonterminal,
    protocol: &'a Protocol,
    number: usize,
    /// The variable for the closure of the next visit, or for one of each element.
    next: Ident,
}

/// The code around and in the loop over a child's elements.
#[derive(Default)]
struct Loop {
    before: TokenStream,
    arguments: Vec<TokenStream>,
    results: Vec<Ident>,
    gather: TokenStream,
    after: TokenStream,
}

impl<'a> ChildVisit<'a> {
    fn new(body: &'a Body<'a>, id: ChildId, number: usize) -> Self {
        let child = &body.production.children[id];
        let protocol = &body.emitter.schedule.protocols[body.plan.children[id.0]];
        let next = variable(&format!("_{}_next", text(&child.name)));
        ChildVisit {
            body,
            id,
            child,
            nonterminal: body.emitter.nonterminal(protocol),
            protocol,
            number,
            next,
        }
    }

    fn resumes(&self) -> bool {
        self.protocol.stateful && self.number > 0
    }

    fn variable(&self, attribute: AttrId) -> &Ident {
        self.body.variable(self.child.value(attribute))
    }

    /// Visits `subject`, which is a node, or the closure that its last visit returned.
    fn call(&self, subject: &TokenStream, arguments: &[TokenStream]) -> TokenStream {
        if self.resumes() {
            let stack = variable("stack");
            return quote!(#subject.visit(#stack, (#(#arguments,)*)));
        }
        let (prefix, shared) = (&self.body.emitter.prefix, self.body.emitter.shared_arguments());
        let function = visit_function(&text(&self.nonterminal.name), self.protocol, self.number);
        quote!(#prefix #function(#subject, #shared #(#arguments),*))
    }

    fn tokens(&self) -> TokenStream {
        let next = &self.next;
        let subject = if self.resumes() { quote!(#next) } else { self.body.node(self.id, Span::call_site()) };
        if !self.child.shape.is_one() {
            return self.sequence(subject);
        }
        let visit = &self.protocol.visits[self.number];
        let arguments: Vec<_> =
            visit.inherited.iter().map(|&id| self.variable(id)).map(|v| quote!(#v)).collect();
        let results = visit.synthesized.iter().map(|&id| self.variable(id));
        let next = Emitter::has_next(self.protocol, self.number).then_some(next);
        let call = self.call(&subject, &arguments);
        quote!(let (#(#results,)* #next) = #call;)
    }

    fn is_backward(&self) -> bool {
        let inherited = &self.protocol.visits[self.number].inherited;
        self.child.shape.is_many() && inherited.iter().any(|&id| self.nonterminal.attributes[id].backward)
    }

    fn sequence(&self, subject: TokenStream) -> TokenStream {
        let (elements, index, element) = (variable("elements"), variable("index"), variable("element"));
        let visit = &self.protocol.visits[self.number];
        let mut code = Loop::default();
        visit.inherited.iter().for_each(|&id| self.pass(id, &index, &mut code));
        visit.synthesized.iter().for_each(|&id| self.receive(id, &mut code));
        if Emitter::has_next(self.protocol, self.number) {
            let next = variable("next");
            self.collect(&self.next, quote!(#next), &mut code);
            code.results.push(next);
        }
        let Loop { before, arguments, results, gather, after } = code;
        let call = self.call(&quote!(#element), &arguments);
        let node = self.body.node(self.id, Span::call_site());
        let reversed = self.is_backward().then(|| quote!(.rev()));
        let source = match self.child.shape {
            Shape::Optional => subject,
            Shape::Map(_) if self.resumes() => quote!(#node.keys().zip(#subject) #reversed),
            Shape::Map(_) => quote!(#node.iter() #reversed),
            _ => quote!(#subject.into_iter().enumerate() #reversed),
        };
        let head = match self.child.shape {
            Shape::Optional => quote!(if let ::core::option::Option::Some(#element) = #elements),
            _ => quote!(for (#index, #element) in #elements),
        };
        quote!(let #elements = #source; #before #head { let (#(#results,)*) = #call; #gather } #after)
    }

    /// Gives an inherited attribute to each element.
    fn pass(&self, attribute: AttrId, index: &Ident, code: &mut Loop) {
        let (value, given) = (self.child.value(attribute), self.variable(attribute));
        let declared = &self.nonterminal.attributes[attribute];
        code.arguments.push(if let Some(partner) = declared.partner {
            let chain = self.variable(partner);
            code.before.extend(quote!(let mut #chain = #given;));
            quote!(#chain)
        } else if let Some(rule) = self.body.production.element_rule(value) {
            let name = rule.element.iter().filter_map(|(_, name)| name.as_ref());
            let bound = self.body.bind(value, self.body.expression(rule, None), rule.span);
            quote!({ #(#[allow(unused_variables)] let #name = #index;)* #bound #given })
        } else if self.child.shape.is_many() {
            let rule =
                self.body.production.rules.iter().find(|rule| rule.defined().any(|other| other == value));
            let span = at(rule.map_or(declared.name.span(), |rule| rule.span));
            cloned(located(given, span).into_token_stream(), span)
        } else {
            quote!(#given)
        });
    }

    /// Threads, folds or collects a synthesized attribute of each element, as far as rules read it.
    fn receive(&self, attribute: AttrId, code: &mut Loop) {
        let (declared, whole) = (&self.nonterminal.attributes[attribute], self.variable(attribute));
        let one = variable(&format!("_{}_element", declared.text));
        let fold =
            declared.fold.as_ref().filter(|_| self.body.lifetimes.is_used(self.child.value(attribute)));
        if let Some(each) = self.body.production.each(self.id, attribute) {
            let each = self.body.variable(each);
            let is_shared = fold.is_some() || declared.partner.is_some();
            self.collect(
                each,
                if is_shared { cloned(quote!(#one), at(declared.name.span())) } else { quote!(#one) },
                code,
            );
            if let Shape::Map(_) = self.child.shape {
                let node = self.body.node(self.id, Span::call_site());
                code.after.extend(quote!(let #each = ::ag_runtime::__private::keyed(#node, #each);));
            }
        }
        if declared.partner.is_some() {
            code.gather.extend(quote!(#whole = #one;));
        } else if let Some(fold) = fold {
            let (some, none) = (quote!(::core::option::Option::Some), quote!(::core::option::Option::None));
            let (ty, unit, sum) = (&declared.ty.inferred, &fold.unit, variable("sum"));
            let (left, right) = if self.is_backward() { (&one, &sum) } else { (&sum, &one) };
            let combined = fold.apply(quote!(#left), quote!(#right));
            code.before.extend(quote!(let mut #whole: ::core::option::Option<#ty> = #none;));
            code.gather
                .extend(quote!(#whole = #some(match #whole { #some(#sum) => #combined, #none => #one });));
            code.after
                .extend(quote!(let #whole: #ty = match #whole { #some(#sum) => #sum, #none => #unit };));
        }
        code.results.push(one);
    }

    /// Collects `item` of each element in `collection`, in the order of the elements.
    fn collect(&self, collection: &Ident, item: TokenStream, code: &mut Loop) {
        if let Shape::Optional = self.child.shape {
            code.before.extend(quote!(let mut #collection = ::core::option::Option::None;));
            code.gather.extend(quote!(#collection = ::core::option::Option::Some(#item);));
        } else {
            let elements = variable("elements");
            code.before
                .extend(quote!(let mut #collection = ::std::vec::Vec::with_capacity(#elements.len());));
            code.gather.extend(quote!(#collection.push(#item);));
            code.after.extend(self.is_backward().then(|| quote!(#collection.reverse();)));
        }
    }
}
