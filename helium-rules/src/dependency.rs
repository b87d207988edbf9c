//! Dependency analysis, for bindings and for type declarations.

use petgraph::algo::tarjan_scc;
use petgraph::graph::{DiGraph, NodeIndex};

/// Generous for one call of the depth-first search, in a debug build too.
const STACK_PER_ITEM: usize = 1024;

/// Groups the items `0..count` that depend on each other, given pairs of a user and what it uses.
///
/// A group comes after those that it uses. Apart from that, groups and their members stay in order.
pub(crate) fn groups(count: usize, uses: impl IntoIterator<Item = (usize, usize)>) -> Vec<Vec<usize>> {
    let uses: Vec<_> = uses.into_iter().collect();
    if uses.iter().all(|(user, used)| used <= user) {
        return (0..count).map(|item| vec![item]).collect();
    }
    let mut graph = DiGraph::<(), ()>::with_capacity(count, uses.len());
    for _ in 0..count {
        graph.add_node(());
    }
    // The search follows the edge that was added last first.
    graph.extend_with_edges(
        uses.iter().rev().map(|&(user, used)| (NodeIndex::new(user), NodeIndex::new(used))),
    );
    let stack = STACK_PER_ITEM * (count + 16);
    let components = stacker::maybe_grow(stack, 2 * stack, || tarjan_scc(&graph));
    let members = |component: Vec<NodeIndex>| {
        let mut members: Vec<_> = component.into_iter().map(NodeIndex::index).collect();
        members.sort_unstable();
        members
    };
    components.into_iter().map(members).collect()
}

#[cfg(test)]
mod tests {
    use super::groups;

    #[test]
    fn a_group_follows_what_it_uses_and_otherwise_keeps_its_place() {
        assert_eq!(groups(5, [(1, 3), (3, 4), (4, 3)]), [vec![0], vec![3, 4], vec![1], vec![2]]);
    }

    #[test]
    fn a_long_cycle_is_one_group() {
        let count = 50_000;
        assert_eq!(groups(count, (0..count).map(|item| (item, (item + 1) % count))).len(), 1);
    }
}
