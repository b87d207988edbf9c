//! A visit to a child: a call, or a loop over its elements.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{ToTokens, quote};

use super::names::{at, located, variable, visit_function};
use super::rules::{Body, cloned};
use super::signatures::Emitter;
use crate::diagnostics::text;
use crate::model::{AttrId, Child, ChildId, Nonterminal, Shape};
use crate::schedule::protocols::Protocol;

/// One visit to one child.
pub(super) struct ChildVisit<'a> {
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
    pub fn new(body: &'a Body<'a>, id: ChildId, number: usize) -> Self {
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
        !self.protocol.is_function(self.number)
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

    fn is_lent(&self, attribute: AttrId) -> bool {
        self.protocol.lends(self.body.emitter.grammar, attribute)
    }

    /// A slot is in the variable of the synthesized half during the visit.
    fn argument(&self, attribute: AttrId) -> TokenStream {
        let slot = self.nonterminal.attributes[attribute].partner.filter(|_| self.is_lent(attribute));
        self.variable(slot.unwrap_or(attribute)).to_token_stream()
    }

    pub fn tokens(&self) -> TokenStream {
        let (mut before, mut after) = (TokenStream::new(), TokenStream::new());
        for (enters, leaves) in self.body.emitter.lent(self.protocol, self.number) {
            let (given, slot) = (self.variable(enters), self.variable(leaves));
            let stays = |attribute| self.body.slots.stays(self.child.value(attribute));
            let new = quote!(&mut ag_runtime::__private::Slot::new(#given));
            before.extend(if stays(enters) {
                quote!(let #slot = #given;)
            } else {
                quote!(let #slot = #new;)
            });
            after.extend((!stays(leaves)).then(|| quote!(let #slot = #slot.take();)));
        }
        let next = &self.next;
        let subject = if self.resumes() { quote!(#next) } else { self.body.node(self.id, Span::call_site()) };
        let visit = if self.child.shape.is_one() { self.single(&subject) } else { self.sequence(subject) };
        quote!(#before #visit #after)
    }

    fn single(&self, subject: &TokenStream) -> TokenStream {
        let arguments: Vec<_> =
            self.protocol.visits[self.number].inherited.iter().map(|&id| self.argument(id)).collect();
        let results =
            self.body.emitter.returned(self.protocol, self.number).into_iter().map(|id| self.variable(id));
        let next = Emitter::has_next(self.protocol, self.number).then_some(&self.next).into_iter();
        let call = self.call(subject, &arguments);
        quote!(let (#(#results,)* #(#next,)*) = #call;)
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
        code.arguments.push(if self.is_lent(attribute) {
            self.argument(attribute)
        } else if let Some(partner) = declared.partner {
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
            let item = if self.is_lent(attribute) { quote!(*#whole.get()) } else { quote!(#one) };
            let is_shared = fold.is_some() || declared.partner.is_some();
            self.collect(each, if is_shared { cloned(item, at(declared.name.span())) } else { item }, code);
            if let Shape::Map(_) = self.child.shape {
                let node = self.body.node(self.id, Span::call_site());
                code.after.extend(quote!(let #each = ag_runtime::__private::keyed(#node, #each);));
            }
        }
        if self.is_lent(attribute) {
            return;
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
