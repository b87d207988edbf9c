//! Strongly connected components, for the dependency analyses.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

/// The strongly connected components of the graph on `0..nodes` whose edges go from a user to what it
/// uses. Each comes after those that it uses, and is sorted.
pub(crate) fn components(nodes: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::with_capacity(nodes, nodes);
    for _ in 0..nodes {
        graph.add_node(());
    }
    for (user, used) in edges {
        graph.add_edge(NodeIndex::new(user), NodeIndex::new(used), ());
    }
    // Unlike petgraph's Tarjan, this one does not recurse.
    let mut components: Vec<Vec<usize>> = kosaraju_scc(&graph)
        .into_iter()
        .map(|nodes| nodes.into_iter().map(NodeIndex::index).collect())
        .collect();
    components.iter_mut().for_each(|component| component.sort_unstable());
    components
}
