//! From declarations to a [`Grammar`]: names are resolved, and default rules inserted.

mod attributes;
mod defaults;
mod must_use;
mod production;
mod references;
mod scope;
mod selection;
mod sets;
pub(crate) mod tree;

use proc_macro2::TokenStream;

use crate::diagnostics::{Diagnostics, text};
use crate::model::{ConstructorKind, Grammar, Nonterminal, NtId};
use crate::syntax::ast::{Item, ItemKind};
use production::Locals;
use selection::Candidates;
use sets::Sets;

/// Resolves all but the rules: enough for the grammar's public types and functions.
pub(crate) fn declarations(
    mut nonterminals: Vec<Nonterminal>,
    items: &[&Item],
    diagnostics: &mut Diagnostics,
) -> Grammar {
    let sets = Sets::new(&nonterminals, items, diagnostics);
    let (mut context, mut entries) = (None, Vec::new());
    for item in items {
        match &item.kind {
            ItemKind::Attr(set, declared) => {
                attributes::check_distinct(declared, diagnostics);
                for id in sets.nonterminals(set, diagnostics) {
                    attributes::declare(&mut nonterminals[id], declared, diagnostics);
                }
            }
            ItemKind::Entry(set) => entries.extend(sets.nonterminals(set, diagnostics)),
            ItemKind::Context(ty) => {
                attributes::declare_context(&mut context, &item.keyword, ty, diagnostics)
            }
            _ => {}
        }
    }
    entries.sort();
    entries.dedup();
    Grammar { nonterminals, productions: Vec::new(), context: context.map(|(_, ty)| ty.clone()), entries }
}

/// Adds the productions of the nonterminals that an entry leads to, or of all if there is no entry.
pub(crate) fn rules(grammar: &mut Grammar, items: &[&Item], diagnostics: &mut Diagnostics) {
    let sets = Sets::new(&grammar.nonterminals, items, diagnostics);
    let candidates = Candidates::new(&grammar.nonterminals, &sets, items, diagnostics);
    let ids = || (0..grammar.nonterminals.len()).map(NtId);
    let mut visited = grammar.entries.clone();
    if visited.is_empty() {
        visited.extend(ids().filter(|&id| !grammar.nonterminals[id].attributes.is_empty()));
    }
    let (mut productions, mut locals, mut done) = (Vec::new(), Locals::default(), 0);
    while let Some(&id) = visited.get(done) {
        done += 1;
        for constructor in 0..grammar.nonterminals[id].constructors.len() {
            let written = candidates.of(id, constructor);
            let production = production::resolve(grammar, id, constructor, written, &mut locals, diagnostics);
            for child in &production.children {
                if !visited.contains(&child.nonterminal) {
                    visited.push(child.nonterminal);
                }
            }
            productions.push(production);
        }
    }
    locals.warn_of_unused(diagnostics);
    for id in ids().filter(|id| !visited.contains(id)) {
        let (nonterminal, Some(span)) = (&grammar.nonterminals[id], candidates.named_at(id)) else {
            continue;
        };
        let name = text(&nonterminal.name);
        if nonterminal.attributes.is_empty() {
            let help = format!("help: declare some with `ATTR {name} [ inherited | chained | synthesized ]`");
            diagnostics.error(span, format!("`{name}` has rules, but no attributes\n{help}"));
        } else {
            let why = "no `ENTRY` leads to it through nonterminals that have attributes";
            diagnostics.warning(span, format!("the rules for `{name}` never run: {why}"));
        }
    }
    productions.sort_by_key(|production| (production.nonterminal, production.constructor));
    grammar.productions = productions;
}

/// The rules after `| OPEN`, which each extension of their nonterminal gets.
pub(crate) fn shared_rules(
    grammar: &Grammar,
    items: &[&Item],
    diagnostics: &mut Diagnostics,
) -> Vec<(NtId, TokenStream)> {
    // `rules` reports what is wrong with the sets.
    let echoes = &mut Diagnostics::default();
    let (sets, mut shared) = (Sets::new(&grammar.nonterminals, items, echoes), Vec::new());
    for item in items {
        let ItemKind::Sem(sem) = &item.kind else { continue };
        for rules in sem.alternatives.iter().filter_map(|alternative| alternative.shared.as_ref()) {
            let mut members = sets.nonterminals(&sem.nonterminals, echoes);
            members.retain(|&id| grammar.nonterminals[id].open_constructor().is_some());
            if members.is_empty() && !echoes.has_errors() {
                let message =
                    "`OPEN` stands for added nodes, but no nonterminal here has an `OPEN` constructor";
                diagnostics.error(item.keyword.span(), message);
            }
            shared.extend(members.into_iter().map(|id| (id, rules.clone())));
        }
    }
    shared
}

/// Adds the productions of an extension. A node that forwards has one only if rules are written for it.
pub(crate) fn added_rules(grammar: &mut Grammar, items: &[&Item], diagnostics: &mut Diagnostics) {
    let sets = Sets::new(&grammar.nonterminals, items, diagnostics);
    let candidates = Candidates::new(&grammar.nonterminals, &sets, items, diagnostics);
    let (mut productions, mut locals) = (Vec::new(), Locals::default());
    for (id, nonterminal) in grammar.nonterminals.iter().enumerate() {
        for (position, constructor) in nonterminal.constructors.iter().enumerate() {
            let written = candidates.of(NtId(id), position);
            match (&constructor.kind, written.named_at) {
                (ConstructorKind::Added(added), _) if added.forward.is_none() || !written.is_empty() => {
                    productions.push(production::resolve(
                        grammar,
                        NtId(id),
                        position,
                        written,
                        &mut locals,
                        diagnostics,
                    ));
                }
                (ConstructorKind::Added(_), _) | (_, None) => {}
                (_, Some(span)) => {
                    diagnostics.error(span, "an extension has rules only for the constructors that it adds");
                }
            }
        }
    }
    locals.warn_of_unused(diagnostics);
    grammar.productions = productions;
}
