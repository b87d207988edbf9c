//! Which written rules apply to a production, and which one wins where several define an attribute.

use std::collections::BTreeSet;

use proc_macro2::{Ident, Span};
use rustc_hash::FxHashMap;

use super::sets::Sets;
use crate::diagnostics::{Diagnostics, list, text};
use crate::model::{ConstructorKind, Nonterminal, NtId};
use crate::syntax::ast::{Item, ItemKind, Rule, RuleKind, Sem, Set, Target, Term};

/// Of two rules for one attribute, the greater wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    /// False for a rule that the host grammar gives to an added node.
    is_own: bool,
    names_constructor: bool,
    overrides: bool,
    names_nonterminal: bool,
}

/// The rules that are written for one production.
#[derive(Default)]
pub(super) struct Written<'a> {
    rules: Vec<(&'a Rule, Rank)>,
    /// Where a `SEM` first names the constructor.
    pub named_at: Option<Span>,
}

/// A rule, and for each of its targets whether it is the one that defines it.
pub(super) struct Selected<'a> {
    pub rule: &'a Rule,
    pub wins: Vec<bool>,
}

impl<'a> Selected<'a> {
    pub fn defined(&self) -> impl Iterator<Item = &'a Target> {
        self.rule.pattern.targets.iter().zip(&self.wins).filter(|(_, wins)| **wins).map(|(target, _)| target)
    }
}

pub(super) fn label(target: &Target) -> String {
    format!("{}.{}", text(&target.owner), text(&target.name))
}

impl<'a> Written<'a> {
    pub fn is_empty(&self) -> bool {
        self.rules.is_empty()
    }

    /// The rules in their order, without those that others replace wholly.
    pub fn select(&self, production: &str, diagnostics: &mut Diagnostics) -> Vec<Selected<'a>> {
        let defines = |rule: &Rule| matches!(rule.kind, RuleKind::Define { .. } | RuleKind::Unique { .. });
        let definitions = || {
            let rules = self.rules.iter().filter(|(rule, _)| defines(rule));
            rules.flat_map(|&(rule, rank)| rule.pattern.targets.iter().map(move |target| (target, rank)))
        };
        let mut best: FxHashMap<String, (&Target, Rank)> = FxHashMap::default();
        for (target, rank) in definitions() {
            let entry = best.entry(label(target)).or_insert((target, rank));
            if rank > entry.1 {
                *entry = (target, rank);
            }
        }
        for (target, rank) in definitions() {
            let name = label(target);
            let (first, best) = best[&name];
            if rank == best && !std::ptr::eq(first, target) {
                let help = match rank.overrides {
                    true => "both override with `:=`, so neither wins",
                    false => "write `:=` to replace the other rule, or `AUGMENT` to refine its result",
                };
                let message = format!("`{name}` is defined twice in `{production}`\nhelp: {help}");
                let note = format!("`{name}` is first defined here");
                diagnostics.clash(target.name.span(), message, first.name.span(), note);
            }
        }
        let select = |&(rule, _): &(&'a Rule, Rank)| {
            let wins = |target| defines(rule) && std::ptr::eq(best[&label(target)].0, target);
            let wins: Vec<_> = rule.pattern.targets.iter().map(wins).collect();
            (!defines(rule) || wins.contains(&true)).then_some(Selected { rule, wins })
        };
        self.rules.iter().filter_map(select).collect()
    }
}

pub(super) struct Candidates<'a> {
    productions: Vec<Vec<Written<'a>>>,
    /// Where a `SEM` first names each nonterminal.
    named_at: Vec<Option<Span>>,
}

impl<'a> Candidates<'a> {
    pub fn new(all: &[Nonterminal], sets: &Sets, items: &[&'a Item], diagnostics: &mut Diagnostics) -> Self {
        let blank =
            |nonterminal: &Nonterminal| nonterminal.constructors.iter().map(|_| Written::default()).collect();
        let mut candidates =
            Candidates { productions: all.iter().map(blank).collect(), named_at: vec![None; all.len()] };
        for item in items {
            if let ItemKind::Sem(sem) = &item.kind {
                candidates.add(all, &sets.nonterminals(&sem.nonterminals, diagnostics), sem, diagnostics);
            }
        }
        candidates
    }

    pub fn of(&self, nonterminal: NtId, constructor: usize) -> &Written<'a> {
        &self.productions[nonterminal.0][constructor]
    }

    pub fn named_at(&self, nonterminal: NtId) -> Option<Span> {
        self.named_at[nonterminal.0]
    }

    fn add(
        &mut self,
        all: &[Nonterminal],
        members: &BTreeSet<NtId>,
        sem: &'a Sem,
        diagnostics: &mut Diagnostics,
    ) {
        let has_star = sem.nonterminals.included.iter().any(|term| !matches!(term, Term::Name(_)));
        let mention = |id: NtId| {
            sem.nonterminals.included.iter().find_map(|term| match term {
                Term::Name(name) if *name == all[id.0].name => Some(name.span()),
                _ => None,
            })
        };
        for &id in members {
            self.named_at[id.0] = self.named_at[id.0].or(mention(id));
        }
        for alternative in &sem.alternatives {
            let own = constructors(all, members, &alternative.constructors, diagnostics);
            let added = added(all, members).filter(|_| alternative.shared.is_some());
            for (id, constructor, name) in own.into_iter().chain(added.map(|(id, at)| (id, at, None))) {
                let is_added = matches!(all[id.0].constructors[constructor].kind, ConstructorKind::Added(_));
                let written = &mut self.productions[id.0][constructor];
                let as_struct = mention(id).filter(|_| all[id.0].is_struct);
                written.named_at = written.named_at.or(name.map(Ident::span)).or(as_struct);
                written.rules.extend(alternative.rules.iter().map(|rule| {
                    let rank = Rank {
                        is_own: !(is_added && alternative.shared.is_some()),
                        names_constructor: name.is_some(),
                        overrides: matches!(rule.kind, RuleKind::Define { overrides: true, .. }),
                        names_nonterminal: !has_star || mention(id).is_some(),
                    };
                    (rule, rank)
                }));
            }
        }
    }
}

/// The constructors that an extension adds to `members`, less those whose translations get the host's rules.
fn added(all: &[Nonterminal], members: &BTreeSet<NtId>) -> impl Iterator<Item = (NtId, usize)> {
    members.iter().flat_map(|&id| {
        all[id.0].constructors.iter().enumerate().filter_map(move |(at, constructor)| {
            matches!(&constructor.kind, ConstructorKind::Added(added) if added.forward.is_none())
                .then_some((id, at))
        })
    })
}

/// The constructors of `members` that are in `set`, each with the token that names it, if one does.
fn constructors<'a>(
    all: &[Nonterminal],
    members: &BTreeSet<NtId>,
    set: &'a Set,
    diagnostics: &mut Diagnostics,
) -> Vec<(NtId, usize, Option<&'a Ident>)> {
    let every = || {
        members
            .iter()
            .flat_map(|&id| all[id.0].constructors.iter().enumerate().map(move |(at, c)| (id, at, c)))
    };
    let mut resolve = |terms: &'a [Term]| {
        let mut found = Vec::new();
        for term in terms {
            match term {
                Term::All(_) => found.extend(every().map(|(id, at, _)| (id, at, None))),
                Term::Name(name) if !members.is_empty() => {
                    let mut meant = name;
                    if every().all(|(_, _, constructor)| constructor.name != *name) {
                        let known: Vec<_> =
                            every().map(|(_, _, constructor)| text(&constructor.name)).collect();
                        let owners: Vec<_> = members.iter().map(|&id| text(&all[id.0].name)).collect();
                        let verb = if owners.len() == 1 { "has" } else { "have" };
                        let message = format!("{} {verb} no constructor `{name}`", list(&owners));
                        let nearest =
                            diagnostics.unknown(name, message, &known).and_then(|at| every().nth(at));
                        meant = nearest.map_or(name, |(_, _, constructor)| &constructor.name);
                    }
                    let matching = every().filter(|(_, _, constructor)| constructor.name == *meant);
                    found.extend(matching.map(|(id, at, _)| (id, at, Some(name))));
                }
                Term::Name(_) => {}
                Term::Path(from, _) => {
                    diagnostics.error(from.span(), "`->` makes a set of nonterminals, not of constructors");
                }
            }
        }
        found
    };
    let (mut included, excluded) = (resolve(&set.included), resolve(&set.excluded));
    included.retain(|(id, at, _)| excluded.iter().all(|other| (other.0, other.1) != (*id, *at)));
    included.sort_by_key(|&(id, at, name)| (id, at, name.is_none()));
    included.dedup_by_key(|&mut (id, at, _)| (id, at));
    included
}
