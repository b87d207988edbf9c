//! The type graph as its users see it.

use std::sync::Arc;

use super::conflicts::error_paths;
use super::groups::Groups;
use super::path::ErrorPaths;
use super::terms::{Edge, Side, Terms, Vertex, VertexId};
use crate::constraint::Constraint;
use crate::error::TypeError;
use crate::limits::{Fuel, Limit, deep};
use crate::state::State;
use crate::types::{Class, Name, TyVar, Type};

/// The equalities and predicates of a chunk as a graph, which may be inconsistent (thesis ch. 7).
///
/// Constraints are known by their positions in the chunk. Each use of a scheme is a copy of its type, joined
/// to the definition wherever the scheme is monomorphic. Uses of a scheme that was generalized after an
/// error are left out.
#[derive(Clone)]
pub struct TypeGraph(Groups);

impl TypeGraph {
    /// A bound for [`TypeGraph::error_paths`] that takes a few milliseconds to reach.
    pub const DEFAULT_STEPS: u32 = 200_000;

    /// The graph of a chunk that is to be solved in `state`, which stays as it is.
    pub fn new<I: Clone>(state: &mut State<I>, chunk: &[&Constraint<I>]) -> Result<TypeGraph, Limit> {
        TypeGraph::with_errors(state, chunk.iter().copied().enumerate()).0
    }

    /// The graph of numbered constraints, and the errors of solving them greedily.
    pub(crate) fn with_errors<'c, I: Clone + 'c>(
        state: &mut State<I>,
        chunk: impl IntoIterator<Item = (usize, &'c Constraint<I>)>,
    ) -> (Result<TypeGraph, Limit>, Vec<TypeError<I>>) {
        let (errors, facts) = state.probe(|state| state.solve_recording(chunk));
        let terms = Terms::new(state, facts, &errors, &mut Fuel(state.options().limits.type_size));
        (terms.map(|terms| TypeGraph(Groups::new(Arc::new(terms), Default::default()))), errors)
    }

    /// The graph without the edges, predicates and skolems of these constraints. This takes time linear in
    /// the size of the graph.
    #[must_use]
    pub fn without(&self, constraints: impl IntoIterator<Item = usize>) -> TypeGraph {
        TypeGraph(Groups::new(
            self.0.terms.clone(),
            self.0.removed.iter().copied().chain(constraints).collect(),
        ))
    }

    /// The error paths, unless even one route for each conflict takes more than `steps` steps.
    pub fn error_paths(&self, steps: u32) -> Option<ErrorPaths> {
        error_paths(&self.0, steps)
    }

    /// All vertices.
    pub fn vertices(&self) -> impl ExactSizeIterator<Item = VertexId> + use<> {
        (0..self.0.terms.terms.len() as u32).map(VertexId)
    }

    /// What a vertex stands for.
    pub fn vertex(&self, vertex: VertexId) -> &Vertex {
        &self.0.terms.get(vertex).vertex
    }

    /// The vertex of a variable, if a constraint mentions it.
    pub fn vertex_of(&self, variable: TyVar) -> Option<VertexId> {
        self.0.terms.variables.get(&variable).copied()
    }

    /// The type for which a vertex was made, as its constraint has it.
    pub fn term(&self, vertex: VertexId) -> Type {
        let term = self.0.terms.get(vertex);
        term.original.clone().unwrap_or_else(|| match &term.vertex {
            Vertex::Variable(variable) => variable.into(),
            Vertex::Constant(con) => con.clone().into(),
            &Vertex::Application(left, right) => deep(|| Type::apply(self.term(left), self.term(right))),
        })
    }

    /// The initial edges in the order of their constraints, including those that were removed.
    pub fn edges(&self) -> &[Edge] {
        &self.0.terms.edges
    }

    /// The first initial edge of a constraint.
    pub fn edge_of(&self, constraint: usize) -> Option<&Edge> {
        self.edges().iter().find(|edge| edge.constraint == Some(constraint))
    }

    /// The initial edges at a vertex that were not removed.
    pub fn edges_at(&self, vertex: VertexId) -> impl Iterator<Item = &Edge> {
        let edges = self.0.terms.get(vertex).edges.iter().map(|&position| &self.edges()[position as usize]);
        edges.filter(|edge| self.0.is_present(edge.constraint))
    }

    /// Whether a constraint was removed.
    pub fn is_removed(&self, constraint: usize) -> bool {
        !self.0.is_present(Some(constraint))
    }

    /// The equivalence groups.
    pub fn groups(&self) -> impl Iterator<Item = &[VertexId]> {
        self.0.all()
    }

    /// The equivalence group of a vertex.
    pub fn group(&self, vertex: VertexId) -> &[VertexId] {
        self.0.group(vertex)
    }

    /// The cliques of implied edges: the left or the right children of matching applications in one group.
    pub fn cliques(&self) -> Vec<Vec<VertexId>> {
        let terms = &*self.0.terms;
        let mut cliques: Vec<Vec<VertexId>> = Vec::new();
        for group in self.groups() {
            for (form, side) in
                self.0.forms(group[0]).into_iter().flat_map(|form| [(form, Side::Left), (form, Side::Right)])
            {
                let parents = group.iter().filter(|&&parent| terms.propagates(form, parent));
                let clique: Vec<VertexId> = parents.filter_map(|&parent| terms.child(parent, side)).collect();
                if clique.len() > 1 && !cliques.iter().rev().take(2).any(|known| *known == clique) {
                    cliques.push(clique);
                }
            }
        }
        cliques
    }

    /// The classes that constraints want a vertex's group in, each with the constraint's position.
    pub fn classes_of(&self, vertex: VertexId) -> impl Iterator<Item = (&Class, Option<usize>)> {
        let demands = self.0.terms.demands.iter().filter(|demand| self.0.is_present(demand.constraint));
        let own = demands.filter(move |demand| self.0.leader(demand.argument) == self.0.leader(vertex));
        own.map(|demand| (&demand.class, demand.constraint))
    }

    /// The position of the skolemization constraint for whose variable a vertex stands.
    pub fn signature_of(&self, vertex: VertexId) -> Option<usize> {
        self.0.terms.skolems.get(&vertex)?.constraint
    }

    /// The variables that stand for those of signatures, with the user's names.
    pub fn skolems(&self) -> Vec<(TyVar, Name)> {
        let skolems = self.0.terms.skolems.iter();
        let mut named: Vec<_> = skolems
            .filter_map(|(&vertex, skolem)| Some((self.term(vertex).as_var()?, skolem.name.clone()?)))
            .collect();
        named.sort();
        named
    }

    /// The type of a vertex, with synonyms kept, unless it holds a clash or is infinite (thesis 7.2.2).
    pub fn type_of(&self, vertex: VertexId) -> Option<Type> {
        let (ty, consistent) = self.0.type_of(vertex);
        consistent.then_some(ty)
    }

    /// Like [`TypeGraph::type_of`], but a clash goes the way of the vertex at hand, or else of the earliest
    /// constraint, and an infinite type is cut at a variable.
    pub fn likely_type_of(&self, vertex: VertexId) -> Type {
        self.0.type_of(vertex).0
    }

    /// Applies the graph to a type as a substitution, unless it is inconsistent about one of the variables.
    pub fn substitute(&self, ty: &Type) -> Option<Type> {
        let mut consistent = true;
        let substituted = ty.substitute(&mut |variable| {
            let (ty, sound) = self.0.type_of(self.vertex_of(variable)?);
            consistent &= sound;
            Some(ty)
        });
        consistent.then_some(substituted)
    }
}
