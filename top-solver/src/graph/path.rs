//! Error paths.

use super::terms::{Side, VertexId};
use crate::types::Class;

/// One move along a path. Implied edges are expanded into `Up`, the path between the parents, and `Down`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PathStep {
    /// Along the initial edge at position `edge` of [`TypeGraph::edges`](crate::TypeGraph::edges).
    Edge {
        /// The edge's position.
        edge: usize,
        /// Where the move ends.
        to: VertexId,
    },
    /// From the child on this side to this parent.
    Up(Side, VertexId),
    /// From a parent to this child on this side.
    Down(Side, VertexId),
}

/// What an error path proves.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PathKind {
    /// The ends are equal, but are different constructors or variables of signatures.
    Clash,
    /// The path leads from a type to a part of that type.
    Infinite,
    /// A constraint wants the start in a class, and so the end in the last class, which it is not in.
    /// The end is a constructor without an instance, or a signature's variable without the predicate.
    Unprovable {
        /// The position of the constraint, unless an earlier chunk had it.
        asker: Option<usize>,
        /// The class that is asked for, then those that instances reduce it to, each with its argument.
        predicates: Vec<(Class, VertexId)>,
    },
    /// The start is a signature's variable, and occurs in the end, which is monomorphic around it.
    Escape,
}

/// A witness that some constraints cannot all hold.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ErrorPath {
    /// What is wrong.
    pub kind: PathKind,
    /// The first vertex.
    pub from: VertexId,
    /// The last vertex.
    pub to: VertexId,
    /// The moves from the one to the other.
    pub steps: Vec<PathStep>,
    /// The positions of the constraints that take part, in ascending order.
    pub constraints: Vec<usize>,
}

impl ErrorPath {
    /// Whether the constraint at this position takes part.
    pub fn contains(&self, constraint: usize) -> bool {
        self.constraints.binary_search(&constraint).is_ok()
    }
}

/// The error paths of a type graph.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ErrorPaths {
    /// The paths, those with the fewest constraints first. No two have the same constraints.
    pub paths: Vec<ErrorPath>,
    /// Whether the search followed every route. If that took too many steps, it followed one route for
    /// each pair of ends.
    pub exhaustive: bool,
}

impl ErrorPaths {
    /// The paths that do not include all the constraints of another.
    pub fn minimal(&self) -> Vec<ErrorPath> {
        let mut minimal: Vec<ErrorPath> = Vec::new();
        for path in &self.paths {
            if !minimal
                .iter()
                .any(|shorter| shorter.constraints.iter().all(|&constraint| path.contains(constraint)))
            {
                minimal.push(path.clone());
            }
        }
        minimal
    }
}
