//! Sets of nonterminals.

use std::collections::BTreeSet;

use proc_macro2::Ident;

use super::tree::twice;
use crate::diagnostics::{Diagnostics, text};
use crate::model::{Nonterminal, NtId};
use crate::syntax::ast::{Item, ItemKind, Set, Term};

type Members = BTreeSet<NtId>;

pub(super) struct Sets<'a> {
    /// The names of the nonterminals, and then of the sets.
    names: Vec<Ident>,
    definitions: Vec<&'a Set>,
    children: Vec<Members>,
}

impl<'a> Sets<'a> {
    pub fn new(nonterminals: &[Nonterminal], items: &[&'a Item], diagnostics: &mut Diagnostics) -> Self {
        let children = |nonterminal: &Nonterminal| {
            nonterminal.constructors.iter().flat_map(|c| &c.fields).filter_map(|field| field.node).collect()
        };
        let mut sets = Sets {
            names: nonterminals.iter().map(|nonterminal| nonterminal.name.clone()).collect(),
            definitions: Vec::new(),
            children: nonterminals.iter().map(children).collect(),
        };
        for item in items {
            let ItemKind::Set(name, set) = &item.kind else { continue };
            if let Some(first) = sets.names.iter().find(|other| *other == name) {
                twice("name", name, first, diagnostics);
            } else {
                sets.names.push(name.clone());
                sets.definitions.push(set);
            }
        }
        for set in &sets.definitions {
            sets.nonterminals(set, diagnostics);
        }
        sets
    }

    pub fn nonterminals(&self, set: &Set, diagnostics: &mut Diagnostics) -> Members {
        self.set(set, &mut Vec::new(), diagnostics)
    }

    /// `open` holds the named sets that are being expanded.
    fn set(&self, set: &Set, open: &mut Vec<usize>, diagnostics: &mut Diagnostics) -> Members {
        let mut union = |terms: &[Term]| -> Members {
            terms.iter().flat_map(|term| self.term(term, open, diagnostics)).collect()
        };
        &union(&set.included) - &union(&set.excluded)
    }

    fn term(&self, term: &Term, open: &mut Vec<usize>, diagnostics: &mut Diagnostics) -> Members {
        match term {
            Term::All(_) => (0..self.children.len()).map(NtId).collect(),
            Term::Name(name) => self.name(name, open, diagnostics),
            Term::Path(from, to) => {
                let (sources, targets) =
                    (self.term(from, open, diagnostics), self.term(to, open, diagnostics));
                let mut between = self.below(sources);
                between.retain(|&id| !self.below(Members::from([id])).is_disjoint(&targets));
                if let (true, Term::Name(from), Term::Name(to)) = (between.is_empty(), &**from, &**to) {
                    let message = format!("`{from} -> {to}` is empty: no `{to}` can occur inside `{from}`");
                    diagnostics.error(to.span(), message);
                }
                between
            }
        }
    }

    fn name(&self, name: &Ident, open: &mut Vec<usize>, diagnostics: &mut Diagnostics) -> Members {
        let position = self.names.iter().position(|other| other == name).or_else(|| {
            let known: Vec<_> = self.names.iter().map(text).collect();
            let mut message = format!("there is no nonterminal or set `{name}`");
            if known.is_empty() {
                message += "\nhelp: `INCLUDE` the aspect that `data!` names, or declare the type with `DATA`";
            }
            diagnostics.unknown(name, message, &known)
        });
        let Some(position) = position else { return Members::new() };
        let Some(set) = position.checked_sub(self.children.len()) else {
            return Members::from([NtId(position)]);
        };
        if open.contains(&set) {
            diagnostics.error(name.span(), format!("the set `{name}` is defined in terms of itself"));
            return Members::new();
        }
        open.push(set);
        let members = self.set(self.definitions[set], open, diagnostics);
        open.pop();
        members
    }

    /// The nonterminals that can occur in a tree of one of `found`, and those themselves.
    fn below(&self, mut found: Members) -> Members {
        let mut pending: Vec<_> = found.iter().copied().collect();
        while let Some(id) = pending.pop() {
            pending.extend(self.children[id.0].iter().filter(|&&child| found.insert(child)));
        }
        found
    }
}
