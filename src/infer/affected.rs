//! Which binding groups have to be inferred to judge an edit.

use helium_rules::scope::Scope;
use helium_rules::typing::{BindingGroup, Bindings};
use helium_syntax::Symbol;
use rustc_hash::FxHashSet;

/// For each group, whether editing the declarations at `edited` can change its verdict, or whether such
/// a group needs its inferred types.
pub(super) fn needed_groups(
    edited: &[usize],
    groups: &[BindingGroup],
    bindings: &Bindings<'_>,
    scope: &Scope,
) -> Vec<bool> {
    let names = |group| members(group, |index| scope.binders(index)).map(|name| name.symbol);
    let uses = |group| members(group, |index| scope.uses(index)).copied();
    let is_resigned = |name| bindings.signature(name).is_some_and(|signed| edited.contains(&signed.index));
    let is_inferred = |name: &Symbol| bindings.signature(*name).is_none();

    let mut changed: FxHashSet<Symbol> =
        groups.iter().flat_map(names).filter(|&name| is_resigned(name)).collect();
    let mut needed = Vec::with_capacity(groups.len());
    for group in groups {
        let is_affected = group.members.iter().any(|index| edited.contains(index))
            || names(group).chain(uses(group)).any(|name| changed.contains(&name));
        if is_affected {
            changed.extend(names(group).filter(is_inferred));
        }
        needed.push(is_affected);
    }

    let mut wanted = FxHashSet::default();
    for (group, needed) in groups.iter().zip(&mut needed).rev() {
        *needed |= names(group).any(|name| wanted.contains(&name));
        if *needed {
            wanted.extend(uses(group).filter(is_inferred));
        }
    }
    needed
}

fn members<'a, T: 'a>(group: &'a BindingGroup, of: impl Fn(usize) -> &'a [T]) -> impl Iterator<Item = &'a T> {
    group.members.iter().flat_map(move |&index| of(index))
}
