//! Resolves the rules of one production, and completes them with default rules.

use std::rc::Rc;

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use rustc_hash::{FxHashMap, FxHashSet};
use syn::Generics;

use super::must_use;
use super::references::Reader;
use super::scope::{Scope, attribute_names};
use super::selection::{Selected, Written, label};
use super::tree::{named_by, twice};
use crate::diagnostics::{Diagnostics, text};
use crate::model::{ChildId, Direction, Grammar, NtId, Origin, Production, Rule, Tree, ValueId, ValueKind};
use crate::syntax::ast::{self, RuleKind, Target};
use crate::syntax::code::Code;
use crate::types;

/// The written definitions of locals, and whether any production reads each.
#[derive(Default)]
pub(super) struct Locals<'a>(Vec<(&'a Target, bool)>);

impl<'a> Locals<'a> {
    fn record(&mut self, target: &'a Target, used: bool) {
        match self.0.iter_mut().find(|(other, _)| std::ptr::eq(*other, target)) {
            Some(entry) => entry.1 |= used,
            None => self.0.push((target, used)),
        }
    }

    pub fn warn_of_unused(&self, diagnostics: &mut Diagnostics) {
        for (target, _) in
            self.0.iter().filter(|(target, used)| !used && !text(&target.name).starts_with('_'))
        {
            let name = text(&target.name);
            let message = format!("`loc.{name}` is never read; remove it, or call it `loc._{name}`");
            diagnostics.warning(target.name.span(), message);
        }
    }
}

pub(super) fn resolve<'a>(
    grammar: &Grammar,
    nonterminal: NtId,
    constructor: usize,
    written: &Written<'a>,
    locals: &mut Locals<'a>,
    diagnostics: &mut Diagnostics,
) -> Production {
    let scope = Scope::new(grammar, nonterminal, constructor);
    let errors_before = diagnostics.error_count();
    let selected = written.select(&scope.title, diagnostics);
    let (unrefined, excused, required) = Default::default();
    let mut builder = Builder { scope, diagnostics, unrefined, excused, required };
    builder.declare(&selected);
    // Draws come first, since they change what `@lhs.supply` reads.
    let draws: Vec<_> = selected.iter().filter_map(|selected| builder.plan_draw(selected.rule)).collect();
    selected.iter().rev().for_each(|selected| builder.augment(selected.rule));
    draws.into_iter().for_each(|draw| builder.draw(draw));
    selected.iter().for_each(|selected| builder.define(selected));
    builder.insert_defaults(written.named_at);
    // A faulty or missing rule is probably the one that would read them.
    if builder.diagnostics.error_count() == errors_before {
        must_use::check(&builder.scope, written.named_at, builder.diagnostics);
    }

    let scope = builder.scope;
    for target in selected.iter().flat_map(Selected::defined).filter(|target| target.owner == "loc") {
        let value = scope.local(&text(&target.name));
        let mut reads = scope.production.rules.iter().flat_map(Rule::used);
        locals.record(target, reads.any(|(read, _)| Some(read) == value));
    }
    scope.production
}

struct Builder<'s, 'a> {
    scope: Scope<'a>,
    diagnostics: &'s mut Diagnostics,
    /// For an attribute that `AUGMENT` refines: the value that its own rule defines.
    unrefined: FxHashMap<ValueId, ValueId>,
    /// Attributes that a faulty rule was probably meant to define.
    excused: FxHashSet<String>,
    /// Attributes that get no default rule.
    required: FxHashSet<ValueId>,
}

/// A `UNIQUEREF`, with the supply before and after it.
struct Draw<'a> {
    target: &'a Target,
    chain: &'a Ident,
    count: Option<&'a TokenStream>,
    before: ValueId,
    after: ValueId,
}

fn annotation(rule: &ast::Rule) -> Option<TokenStream> {
    rule.ty.as_ref().map(|(shape, ty)| types::shaped(shape, types::inferred(ty, &Generics::default())))
}

fn written(span: Span, target: Option<ValueId>, code: Rc<Code>) -> Rule {
    let (origin, targets) = (Origin::Written, vec![target]);
    Rule { origin, span, pattern: None, targets, ty: None, element: None, code, reads: Vec::new() }
}

impl Builder<'_, '_> {
    /// Creates the locals, and the children that rules build.
    fn declare(&mut self, selected: &[Selected]) {
        for selected in selected {
            for target in selected.defined() {
                if target.owner == "loc" {
                    let value = self.scope.add_value(label(target), ValueKind::Local, None);
                    self.scope.locals.push((text(&target.name), value));
                } else if target.owner == "inst" {
                    self.declare_child(selected.rule, &target.name);
                }
            }
        }
        for rule in selected.iter().map(|selected| selected.rule) {
            if let (RuleKind::Declare, target) = (&rule.kind, &rule.pattern.targets[0])
                && let Some(local) = self.target(target)
            {
                self.scope.production.values[local].ty = annotation(rule);
            }
            if let RuleKind::Required = rule.kind
                && let Some(value) = self.target(&rule.pattern.targets[0])
            {
                self.required.insert(value);
            }
        }
    }

    fn declare_child(&mut self, rule: &ast::Rule, name: &Ident) {
        let all = &self.scope.grammar.nonterminals;
        let Some((shape, ty)) = rule.ty.as_ref().filter(|_| rule.pattern.is_plain()) else {
            let message =
                format!("a child that a rule builds needs its nonterminal: `inst.{name}: Type = …;`");
            self.diagnostics.error(name.span(), message);
            return;
        };
        let Some(nonterminal) = named_by(all, ty) else {
            let shown = types::display(ty);
            let message =
                format!("`{shown}` is not a nonterminal\nhelp: a plain value is a local: `loc.{name}`");
            self.diagnostics.error(name.span(), message);
            return;
        };
        if let Some(field) = self.scope.field(&text(name)) {
            return twice("child", name, &self.scope.constructor.fields[field].name, self.diagnostics);
        }
        let kind = ValueKind::Tree(ChildId(self.scope.production.children.len()));
        let tree = self.scope.add_value(format!("inst.{}", text(name)), kind, annotation(rule));
        self.scope.add_child(name, nonterminal, shape, Tree::Built(tree));
    }

    /// The attribute that a left-hand side names.
    fn target(&mut self, target: &Target) -> Option<ValueId> {
        let (owner, name) = (text(&target.owner), text(&target.name));
        let (scope, title) = (&self.scope, &self.scope.title);
        let (nonterminal, direction, first) = match owner.as_str() {
            "loc" => {
                let local = scope.local(&name);
                if local.is_none() {
                    let known: Vec<_> = scope.locals.iter().map(|(name, _)| name.clone()).collect();
                    let message = format!("no rule of `{title}` defines `loc.{name}`");
                    self.diagnostics.unknown(&target.name, message, &known);
                }
                return local;
            }
            "inst" => {
                let tree = scope.child(&name).map(|child| scope.production.children[child].tree);
                let Some(Tree::Built(tree)) = tree else {
                    self.diagnostics
                        .error(target.name.span(), format!("no rule of `{title}` builds `inst.{name}`"));
                    return None;
                };
                return Some(tree);
            }
            "lhs" => (scope.nonterminal, Direction::Synthesized, ValueId(0)),
            _ => match scope.child(&owner) {
                Some(child) => (
                    scope.nonterminal_of(child),
                    Direction::Inherited,
                    scope.production.children[child].first,
                ),
                None => return self.unknown_owner(target),
            },
        };
        if let Some(attribute) = nonterminal.attribute(&name, direction) {
            return Some(ValueId(first.0 + attribute.0));
        }
        let of = &nonterminal.name;
        if nonterminal.attribute(&name, direction.opposite()).is_some() {
            let (why, help) = match direction {
                Direction::Synthesized => (
                    "inherited, so the parent defines it",
                    format!("to change it below this node, define `loc.{name}` or `child.{name}`"),
                ),
                Direction::Inherited => (
                    "synthesized, so the child defines it",
                    format!("read it with `@{owner}.{name}`, or define `lhs.{name}`"),
                ),
            };
            let message =
                format!("`{owner}.{name}` cannot be defined here: `{name}` of `{of}` is {why}\nhelp: {help}");
            self.diagnostics.error(target.name.span(), message);
            self.excused.insert(format!("lhs.{name}"));
        } else {
            let known = attribute_names(nonterminal, direction);
            let message = format!("`{of}` has no {} attribute `{name}`", direction.word());
            let meant = self.diagnostics.unknown(&target.name, message, &known);
            self.excused.extend(meant.map(|position| format!("{owner}.{}", known[position])));
        }
        None
    }

    fn unknown_owner(&mut self, target: &Target) -> Option<ValueId> {
        let (scope, owner, name) = (&self.scope, text(&target.owner), text(&target.name));
        let Some(field) = scope.field(&owner).map(|position| &scope.constructor.fields[position]) else {
            let mut known: Vec<_> = scope.production.children.iter().map(|child| text(&child.name)).collect();
            known.extend(["lhs", "loc"].map(str::to_owned));
            let message = format!("`{}` has no child `{owner}`", scope.title);
            let meant = self.diagnostics.unknown(&target.owner, message, &known).map(|at| &known[at..=at]);
            self.excused.extend(meant.unwrap_or(&known).iter().map(|owner| format!("{owner}.{name}")));
            return None;
        };
        let ty = types::display(&field.element);
        let help = scope.grammar.nonterminals.iter().find_map(|inner| as_child(&ty, &text(&inner.name)));
        let help = help
            .map_or(String::new(), |child| format!("\nhelp: to make it a child, declare it as `{child}`"));
        match field.node {
            Some(_) => self
                .diagnostics
                .error(target.name.span(), format!("`{ty}` has no inherited attribute `{name}`")),
            None => self.diagnostics.error(
                target.owner.span(),
                format!(
                    "`{owner}` is a plain field and has no attributes: `{ty}` is not declared with `DATA`{help}"
                ),
            ),
        };
        None
    }

    /// What the rule for `value` defines: the value itself, unless an `AUGMENT` comes between.
    fn definition(&self, value: ValueId) -> ValueId {
        self.unrefined.get(&value).copied().unwrap_or(value)
    }

    fn add(&mut self, mut rule: Rule, previous: Option<ValueId>) {
        let in_loop = rule.element.is_some();
        let reader = Reader { scope: &mut self.scope, previous, in_loop, diagnostics: self.diagnostics };
        rule.reads = reader.reads(&rule.code);
        self.scope.production.rules.push(rule);
    }

    fn plan_draw<'r>(&mut self, rule: &'r ast::Rule) -> Option<Draw<'r>> {
        let RuleKind::Unique { chain, count } = &rule.kind else { return None };
        let nonterminal = self.scope.nonterminal;
        let chains: Vec<_> = nonterminal.chains().map(|(inherited, _)| inherited).collect();
        let known: Vec<_> = chains.iter().map(|&id| nonterminal.attributes[id].text.clone()).collect();
        let Some(position) = known.iter().position(|name| *name == text(chain)) else {
            let message = format!(
                "`UNIQUEREF` draws from a chained attribute, and `{}` has none called `{chain}`",
                nonterminal.name
            );
            self.diagnostics.unknown(chain, message, &known);
            return None;
        };
        let before = self.scope.inherited(chains[position]);
        let after = self.scope.add_intermediate(before);
        self.scope.drawn.insert(chains[position], after);
        Some(Draw { target: &rule.pattern.targets[0], chain, count: count.as_ref(), before, after })
    }

    fn draw(&mut self, Draw { target, chain, count, before, after }: Draw) {
        let tokens = match count {
            None => quote_spanned!(chain.span()=> ag_runtime::__private::fresh(@super)),
            Some(count) => quote_spanned!(chain.span()=> ag_runtime::__private::fresh_many(#count, @super)),
        };
        let local = self.target(target).map(|value| self.definition(value));
        let mut rule = written(target.name.span(), local, Rc::new(Code::new(tokens)));
        rule.targets.push(Some(after));
        self.add(rule, Some(before));
    }

    /// Called for the last `AUGMENT` first, since each takes over the definition of the one before.
    fn augment(&mut self, rule: &ast::Rule) {
        let (RuleKind::Augment(code), target) = (&rule.kind, &rule.pattern.targets[0]) else { return };
        let Some(value) = self.target(target) else { return };
        if target.index.is_some() {
            self.diagnostics.error(target.owner.span(), "`AUGMENT` cannot refine an attribute by element");
        }
        let (refined, previous) = (self.definition(value), self.scope.add_intermediate(value));
        self.unrefined.insert(value, previous);
        self.add(written(target.name.span(), Some(refined), code.clone()), Some(previous));
    }

    fn define(&mut self, Selected { rule, wins }: &Selected) {
        let RuleKind::Define { code, .. } = &rule.kind else { return };
        let mut resolved = written(rule.pattern.targets[0].name.span(), None, code.clone());
        resolved.targets.clear();
        for (target, &wins) in rule.pattern.targets.iter().zip(wins) {
            let value = if wins { self.target(target) } else { None };
            if let (Some(value), Some(index)) = (value, &target.index) {
                resolved.element =
                    self.element(rule, target, value).map(|child| (child, Some(index.clone())));
            }
            resolved.targets.push(value.map(|value| self.definition(value)));
        }
        resolved.pattern = Some(rule.pattern.clone()).filter(|pattern| !pattern.is_plain());
        resolved.ty = annotation(rule);
        self.add(resolved, None);
    }

    /// The child of `child[index].name`, if it can have such a rule.
    fn element(&mut self, rule: &ast::Rule, target: &Target, value: ValueId) -> Option<ChildId> {
        let (owner, name) = (text(&target.owner), text(&target.name));
        let message = match self.scope.production.values[value].kind {
            ValueKind::Child(child, attribute) if self.scope.production.children[child].shape.is_many() => {
                if self.scope.nonterminal_of(child).attributes[attribute].partner.is_some() {
                    format!(
                        "`{name}` is chained: each element takes it from the one before\nhelp: `{owner}.{name} = …;` gives the first its value"
                    )
                } else if !rule.pattern.is_plain() {
                    "a rule by element defines one attribute, not a pattern".to_owned()
                } else if self.unrefined.contains_key(&value) {
                    format!("`{owner}.{name}` is defined by element, so `AUGMENT` cannot refine it")
                } else {
                    return Some(child);
                }
            }
            _ => format!("`{owner}` is not a list or a map\nhelp: write `{owner}.{name} = …;`"),
        };
        self.diagnostics.error(target.owner.span(), message);
        None
    }

    fn insert_defaults(&mut self, named_at: Option<Span>) {
        let defined: FxHashSet<_> = self.scope.production.rules.iter().flat_map(Rule::defined).collect();
        let values = (0..self.scope.production.values.len()).map(ValueId);
        let (of_children, of_lhs): (Vec<_>, Vec<_>) =
            values.partition(|value| value.0 >= self.scope.nonterminal.attributes.len());
        for value in of_children.into_iter().chain(of_lhs) {
            if !defined.contains(&self.definition(value)) {
                self.insert_default(value, named_at);
            }
        }
    }

    fn insert_default(&mut self, value: ValueId, named_at: Option<Span>) {
        let scope = &self.scope;
        let (attribute, child) = match scope.production.values[value].kind {
            ValueKind::Lhs(attribute) => (&scope.nonterminal.attributes[attribute], None),
            ValueKind::Child(child, attribute) => {
                (&scope.nonterminal_of(child).attributes[attribute], Some(child))
            }
            _ => return,
        };
        let default = match (attribute.direction, child) {
            _ if self.required.contains(&value) => Err("the grammar marks it `REQUIRED`".to_owned()),
            (Direction::Synthesized, None) => scope.default_synthesized(attribute),
            (Direction::Inherited, Some(child)) => scope.default_inherited(child, attribute),
            _ => return,
        };
        let span = scope.blame(named_at, attribute);
        let label = &scope.production.values[value].label;
        match default {
            Ok(inserted) => {
                // A list's elements clone from the source, with no copy in between.
                let is_shared = attribute.partner.is_none() && !self.unrefined.contains_key(&value);
                let list =
                    child.filter(|&child| is_shared && scope.production.children[child].shape.is_many());
                let rule = Rule {
                    origin: Origin::Default(format!("{label} = {}", inserted.text)),
                    element: list.map(|child| (child, None)),
                    ..written(span, Some(self.definition(value)), Rc::new(Code::new(inserted.tokens)))
                };
                self.add(rule, None);
            }
            Err(_) if self.excused.contains(label) => {}
            Err(reason) => {
                let (title, owner, constructor) =
                    (&scope.title, &scope.nonterminal.name, &scope.constructor.name);
                let sem = if scope.nonterminal.is_struct {
                    owner.to_string()
                } else {
                    format!("{owner} | {constructor}")
                };
                let message = format!(
                    "`{title}` has no rule for `{label}`\nnote: no copy rule applies: {reason}\n\
                     help: add `SEM {sem} {label} = …;`"
                );
                self.diagnostics.further(span, message);
            }
        }
    }
}

/// How `DATA` spells `ty`, if that is one of Rust's containers around `nonterminal`.
fn as_child(ty: &str, nonterminal: &str) -> Option<String> {
    match ty.strip_suffix('>')?.split_once('<')? {
        ("Vec", inner) if inner == nonterminal => Some(format!("[{inner}]")),
        ("Box", inner) if inner == nonterminal => Some(inner.to_owned()),
        ("Option", inner) if inner == nonterminal || inner == format!("Box<{nonterminal}>") => {
            Some(format!("{nonterminal}?"))
        }
        _ => None,
    }
}
