//! A rule as a `let`, with its references replaced.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::names::{at, field_variable, located, value_variables, variable};
use super::signatures::Emitter;
use crate::model::{
    ChildId, Constructor, Production, Rule, RuleId, Selection, Shape, Source, Tree, ValueId, ValueKind,
};
use crate::schedule::ownership::Lifetimes;
use crate::schedule::protocols::Plan;
use crate::schedule::slots::Slots;
use crate::syntax::code::{Mode, Reference, render};

/// The code of one plan, while it is generated.
pub(super) struct Body<'a> {
    pub emitter: &'a Emitter<'a>,
    pub plan: &'a Plan,
    pub production: &'a Production,
    pub constructor: &'a Constructor,
    pub lifetimes: Lifetimes,
    pub slots: Slots,
    variables: Vec<Ident>,
}

fn parenthesized(tokens: TokenStream, span: Span) -> TokenTree {
    let mut group = Group::new(Delimiter::Parenthesis, tokens);
    group.set_span(span);
    group.into()
}

/// What a reference expands to, as one token tree, so that another macro's `$a:tt` matches it.
///
/// The outermost expression has the user's own spans, if need be as a block around a variable: rustc would
/// otherwise blame the whole invocation for an unsatisfied bound.
pub(super) fn enclosed(tokens: TokenStream, reference: &Reference) -> TokenTree {
    let span = reference.span();
    match reference.mode {
        Mode::Place => parenthesized(parenthesized(tokens, span).into(), reference.start),
        Mode::Value if tokens.clone().into_iter().count() == 1 => {
            parenthesized(quote_spanned!(span=> { #tokens }), span)
        }
        _ => parenthesized(tokens, span),
    }
}

pub(super) fn cloned(place: TokenStream, span: Span) -> TokenStream {
    parenthesized(quote_spanned!(at(span)=> ag_runtime::__private::clone(&#place).0), at(span)).into()
}

impl<'a> Body<'a> {
    pub fn new(emitter: &'a Emitter<'a>, plan: &'a Plan) -> Self {
        let grammar = emitter.grammar;
        let production = &grammar.productions[plan.production];
        let (lifetimes, variables) =
            (Lifetimes::new(production, &plan.steps), value_variables(grammar, production));
        let slots = Slots::new(grammar, emitter.schedule, plan, &lifetimes);
        Body {
            emitter,
            plan,
            production,
            constructor: grammar.constructor(production),
            lifetimes,
            slots,
            variables,
        }
    }

    pub fn variable(&self, value: ValueId) -> &Ident {
        &self.variables[value.0]
    }

    /// A child's node: `&T`, `Option<&T>`, `&[T]` or a reference to a map.
    pub fn node(&self, id: ChildId, span: Span) -> TokenStream {
        let child = &self.production.children[id];
        let tree = match child.tree {
            Tree::Field(_) => return TokenTree::from(located(&field_variable(&child.name), span)).into(),
            Tree::Built(tree) => located(self.variable(tree), span),
        };
        match child.shape {
            Shape::Optional => quote!(#tree.as_ref()),
            Shape::List => quote!(#tree.as_slice()),
            _ if self.emitter.schedule.keeps_child(self.plan, id) => quote!(#tree),
            _ => quote!((&#tree)),
        }
    }

    /// The right-hand side. A rule for each element has no id, since it moves nothing.
    pub fn expression(&self, rule: &Rule, id: Option<RuleId>) -> TokenStream {
        let code = render(&rule.code.pieces, &mut |hole, index| {
            let moves = id.is_some_and(|id| self.lifetimes.moves(self.production, id, hole));
            self.reference(rule, hole, index, moves)
        });
        if rule.code.exits {
            quote_spanned!(at(rule.span)=> ag_runtime::__private::run(|| #code))
        } else {
            code
        }
    }

    fn reference(&self, rule: &Rule, hole: usize, index: Option<TokenStream>, moves: bool) -> TokenTree {
        let (read, reference) = (&rule.reads[hole], &rule.code.references[hole]);
        let (member, span) = (&reference.member, reference.span());
        let named = |name: &Ident| TokenStream::from(TokenTree::from(located(name, span)));
        // A node and the context are references already, and are never cloned.
        let (source, is_reference) = match read.source {
            Source::Node => (named(&variable("node")), true),
            Source::Context => (named(&variable("context")), true),
            Source::Value(value) => match self.production.values[value].kind {
                ValueKind::Tree(child) => (self.node(child, span), true),
                _ if self.slots.stays(value) => {
                    let slot = named(self.variable(value));
                    (quote_spanned!(span=> (*#slot.get())), false)
                }
                _ => (named(self.variable(value)), false),
            },
            Source::Field(position) => {
                let field = &self.constructor.fields[position];
                let bound = named(&field_variable(&field.name));
                if field.node.is_some() { (bound, true) } else { (quote_spanned!(span=> (*#bound)), false) }
            }
        };
        let source = if read.selection == Selection::Whole {
            source
        } else {
            parenthesized(source, reference.head.span()).into()
        };
        let index = index.map(|index| quote_spanned!(span=> [#index]));
        let (place, is_owned) = match read.selection {
            Selection::Whole => (source, !is_reference),
            Selection::Element => (quote!(#source #index), true),
            Selection::Field => (quote_spanned!(span=> #source #index.#member), true),
            Selection::Accessor => (quote_spanned!(span=> *#source #index.#member()), true),
            Selection::Rust => (quote_spanned!(span=> #source #index.#member), false),
        };
        let is_cloned = is_owned && reference.mode == Mode::Value && !moves;
        let tokens = if is_cloned { cloned(place, span) } else { place };
        enclosed(tokens, reference)
    }

    /// `let value: Type = source;`
    pub fn bind(&self, value: ValueId, source: TokenStream, span: Span) -> TokenStream {
        let (name, ty) = (located(self.variable(value), span), self.production.values[value].ty.iter());
        quote_spanned!(at(span)=> let #name #(: #ty)* = #source;)
    }

    pub fn rule(&self, id: RuleId) -> TokenStream {
        let rule = &self.production.rules[id];
        if let (Some(from), &[Some(to)]) = (self.slots.passed_by(id), &rule.targets[..]) {
            let (from, to) = (self.variable(from), self.variable(to));
            return quote!(let #to = #from;);
        }
        let (span, mut value) = (at(rule.span), self.expression(rule, Some(id)));
        let is_tree = |value: ValueId| matches!(self.production.values[value].kind, ValueKind::Tree(_));
        let ty = rule.ty.iter().filter(|_| !rule.defined().any(is_tree));
        let names = |hole: usize| match rule.targets[hole] {
            Some(value) => located(self.variable(value), rule.span),
            None => Ident::new("_", span),
        };
        let pattern = match (&rule.pattern, rule.targets.as_slice()) {
            (None, &[Some(target)]) if rule.ty.is_none() || is_tree(target) => {
                let mut tokens = self.bind(target, value, rule.span);
                if let ValueKind::Tree(child) = self.production.values[target].kind
                    && self.emitter.schedule.keeps_child(self.plan, child)
                {
                    let (name, arena) = (names(0), variable("arena"));
                    tokens.extend(quote_spanned!(span=> let #name = #arena.keep(#name);));
                }
                return tokens;
            }
            (Some(pattern), _) => render(&pattern.pieces, &mut |hole, _| names(hole).into()),
            (None, targets) => {
                let names = (0..targets.len()).map(names);
                quote_spanned!(span=> (#(#names),*))
            }
        };
        value = quote_spanned!(span=> let #pattern #(: #ty)* = #value;);
        for (hole, target) in rule.targets.iter().enumerate() {
            if let Some(target) = target.filter(|&target| self.production.values[target].ty.is_some()) {
                let span =
                    rule.pattern.as_ref().map_or(rule.span, |pattern| pattern.targets[hole].name.span());
                value.extend(self.bind(
                    target,
                    TokenTree::from(located(self.variable(target), span)).into(),
                    span,
                ));
            }
        }
        value
    }
}
