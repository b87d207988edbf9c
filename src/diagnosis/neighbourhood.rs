//! Which other definitions may hold the mistake that a failing one reveals.

use std::collections::BTreeSet;

use helium_syntax::Symbol;
use rustc_hash::FxHashMap;

use super::case::Case;

/// Definitions that the group uses are searched too, up to this much text.
const MOST_USED_TEXT: usize = 800;

/// What the module's bindings define and use, worked out once for all its problems.
pub(crate) struct Dependencies {
    /// The group that defines each name.
    definers: FxHashMap<Symbol, usize>,
    /// How many other groups use each group.
    users: Vec<usize>,
    /// Whether a group is used by one that checks and has a signature. One without would adapt to any mistake.
    is_vouched_for: Vec<bool>,
    has_failed: Vec<bool>,
}

impl Dependencies {
    pub fn new(case: &Case<'_>) -> Self {
        let (scope, groups) = (case.environment.scope(), &case.inferred.groups);
        let mut definers = FxHashMap::default();
        for (position, group) in groups.iter().enumerate() {
            definers.extend(
                group
                    .members
                    .iter()
                    .flat_map(|&index| scope.binders(index))
                    .map(|name| (name.symbol, position)),
            );
        }
        let mut has_failed: Vec<_> =
            groups.iter().map(|group| group.members.iter().any(|&index| scope.is_faulty(index))).collect();
        case.inferred
            .failures
            .iter()
            .filter_map(|failure| failure.group)
            .for_each(|group| has_failed[group] = true);
        let mut dependencies = Self {
            definers,
            users: vec![0; groups.len()],
            is_vouched_for: vec![false; groups.len()],
            has_failed,
        };
        for position in 0..groups.len() {
            for used in dependencies.used_by(case, position) {
                dependencies.users[used] += 1;
                dependencies.is_vouched_for[used] |=
                    !dependencies.has_failed[position] && is_signed(case, position);
            }
        }
        dependencies
    }

    /// Whether a definition that checks and has a signature uses the declaration at `index`.
    pub fn vouch_for(&self, case: &Case<'_>, index: usize) -> bool {
        let names = case.environment.scope().binders(index).iter();
        names.filter_map(|name| self.definers.get(&name.symbol)).any(|&group| self.is_vouched_for[group])
    }

    fn used_by(&self, case: &Case<'_>, group: usize) -> BTreeSet<usize> {
        let uses = case.inferred.groups[group]
            .members
            .iter()
            .flat_map(|&index| case.environment.scope().uses(index));
        uses.filter_map(|name| self.definers.get(name).copied()).filter(|&used| used != group).collect()
    }

    /// The declarations of `focus`, and of the definitions near it that may be to blame. One that has a
    /// signature is trusted as soon as another definition agrees with it.
    pub fn neighbourhood(&self, case: &Case<'_>, focus: usize) -> Vec<usize> {
        let mut declarations = declarations_of(case, focus);
        let (mut groups, mut room) = (vec![focus], MOST_USED_TEXT);
        let mut next = 0;
        while let Some(&user) = groups.get(next) {
            next += 1;
            for used in self.used_by(case, user) {
                let more = declarations_of(case, used);
                let is_trusted = is_signed(case, used) && (user != focus || self.users[used] > 1);
                let size: usize = more.iter().map(|&index| case.module.decls[index].span().len()).sum();
                if !is_trusted && !self.has_failed[used] && size <= room && !groups.contains(&used) {
                    room -= size;
                    groups.push(used);
                    declarations.extend(more);
                }
            }
        }
        declarations.into_iter().collect()
    }
}

fn is_signed(case: &Case<'_>, group: usize) -> bool {
    let mut names =
        case.inferred.groups[group].members.iter().flat_map(|&index| case.environment.scope().binders(index));
    names.any(|name| case.inferred.declarations.signature(name.symbol).is_some())
}

/// The declarations of a group, with their signatures.
pub(crate) fn declarations_of(case: &Case<'_>, group: usize) -> BTreeSet<usize> {
    let members = &case.inferred.groups[group].members;
    let names = members.iter().flat_map(|&index| case.environment.scope().binders(index));
    let signatures = names.filter_map(|name| case.inferred.declarations.signature(name.symbol));
    members.iter().copied().chain(signatures.map(|signed| signed.index)).collect()
}
