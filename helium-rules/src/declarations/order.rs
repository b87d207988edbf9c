//! The order in which declarations depend on each other.

use helium_syntax::{Diagnostic, Name, Symbol};
use rustc_hash::FxHashMap;

use crate::dependency::groups;
use crate::scope::Scope;
use crate::wording::listing;

/// A declaration's name, and its position in the module.
pub(super) type Named = (Name, usize);

/// The [`dependency_groups`] in which a declaration depends on all the types and classes that it mentions.
pub(super) fn by_mention(scope: &Scope, declared: &[Named]) -> Vec<(Vec<Named>, bool)> {
    dependency_groups(declared, |index| scope.type_uses(index).iter().copied())
}

/// Groups the declarations that depend on each other, and says of each group whether it is a cycle.
/// `uses` gives the names that the declaration at a position depends on.
pub(super) fn dependency_groups<I: Iterator<Item = Symbol>>(
    declared: &[Named],
    uses: impl Fn(usize) -> I,
) -> Vec<(Vec<Named>, bool)> {
    let numbers: FxHashMap<Symbol, usize> = declared.iter().map(|(name, _)| name.symbol).zip(0..).collect();
    let edges = declared.iter().enumerate().flat_map(|(user, &(_, index))| {
        uses(index).filter_map(|used| numbers.get(&used)).map(move |&used| (user, used))
    });
    let describe = |group: Vec<usize>| {
        let (name, index) = declared[group[0]];
        let is_cyclic = group.len() > 1 || uses(index).any(|used| used == name.symbol);
        (group.into_iter().map(|member| declared[member]).collect(), is_cyclic)
    };
    groups(declared.len(), edges).into_iter().map(describe).collect()
}

/// The names of a group, for a message.
pub(super) fn names(group: &[Named]) -> String {
    listing(group.iter().map(|(name, _)| name))
}

/// Points at the first few of the other members of a cycle.
pub(super) fn with_cycle(error: Diagnostic, group: &[Named]) -> Diagnostic {
    let others = group.iter().skip(1).take(4);
    others.fold(error, |error, (name, _)| {
        error.with_related(name.span, format!("`{name}` is part of the cycle"))
    })
}
