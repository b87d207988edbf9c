//! The constraints of some declarations, with their type graph and its error paths.

use helium_rules::typing::{Chunk, Constraint, Reason, Tree};
use helium_syntax::{Diagnostic, Source, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{ErrorPath, Ordering, PathKind, State, TyVar, TypeGraph, Vertex, VertexId};

use super::prose;
use crate::diagnosis::Case;
use crate::infer::solver_options;

/// A chunk with more constraints gets no type graph.
const MOST_CONSTRAINTS: usize = 50_000;

pub(super) struct Trace<'a> {
    pub source: &'a Source,
    pub tree: Tree,
    pub constraints: Vec<Constraint>,
    pub graph: TypeGraph,
    /// The error paths, the shortest first, each with whether it is minimal.
    paths: Vec<(ErrorPath, bool)>,
    sites: FxHashMap<TyVar, Span>,
}

impl<'a> Trace<'a> {
    /// `None` if the chunk or its types are too large.
    pub fn new(case: &Case<'a>, chunk: Chunk) -> Option<Self> {
        // With signatures first, a definition that disagrees with its signature does so in the graph too.
        let ordered = chunk.tree.flatten(&Ordering::ghc());
        if ordered.len() > MOST_CONSTRAINTS {
            return None;
        }
        let mut state = State::new(case.environment.classes().clone(), solver_options(case.environment));
        let graph = TypeGraph::new(&mut state, &ordered).ok()?;
        let mut paths = Vec::new();
        if let Some(all) = graph.error_paths(TypeGraph::DEFAULT_STEPS) {
            let minimal: FxHashSet<_> = all.minimal().into_iter().map(|path| path.constraints).collect();
            paths.extend(all.paths.iter().map(|path| (path.clone(), minimal.contains(&path.constraints))));
        }
        let constraints = ordered.into_iter().cloned().collect();
        let sites = chunk.sites.as_slice().iter().map(|site| (site.variable, site.span)).collect();
        Some(Self { source: case.source, tree: chunk.tree, constraints, graph, paths, sites })
    }

    /// The text whose type `variable` is.
    pub fn span(&self, variable: TyVar) -> Option<Span> {
        self.sites.get(&variable).copied()
    }

    /// The same text as code in a sentence.
    pub fn quote(&self, variable: TyVar) -> String {
        let quote = |span| prose::code(&prose::snippet(self.source, span));
        self.span(variable).map_or_else(|| "this part".to_owned(), quote)
    }

    pub fn variable(&self, vertex: VertexId) -> Option<TyVar> {
        if let Vertex::Variable(variable) = self.graph.vertex(vertex) { Some(*variable) } else { None }
    }

    /// The terms and signatures that the constraints on `path` are about.
    fn places(&self, path: &ErrorPath) -> impl Iterator<Item = Span> {
        let about = |&position: &usize| {
            let origin = self.constraints[position].info;
            match origin.reason {
                Reason::Signature(site) | Reason::Annotation(site) | Reason::Declared(site) => {
                    [Some(origin.subject), Some(site)]
                }
                _ => [Some(origin.subject), None],
            }
        };
        path.constraints.iter().flat_map(about).flatten().filter_map(|variable| self.span(variable))
    }

    /// The shortest error path among those that fit `error` best. One that does not come near the blamed
    /// place may be about another mistake, so it will do only if the error `is_alone`.
    pub fn path_for(&self, error: &Diagnostic, is_alone: bool) -> Option<&ErrorPath> {
        let fit = |path: &ErrorPath, is_minimal: bool| {
            let enters = |span: Span| self.places(path).any(|place| span.contains(place));
            let is_near = self.places(path).any(|place| place.contains(error.span));
            let is_alike = match path.kind {
                PathKind::Unprovable { .. } => error.code.category() == "class",
                PathKind::Infinite => error.code == crate::diagnosis::codes::INFINITE,
                _ => error.code.category() != "class",
            };
            let related = error.related.iter().filter(|other| other.file.is_none() && enters(other.span));
            let enters = enters(error.span);
            let fit = (enters, is_near || enters, is_alike, is_minimal, related.count());
            (enters || is_near || is_alone).then_some(fit)
        };
        let fitting = self.paths.iter().rev().filter_map(|(path, it)| Some((fit(path, *it)?, path)));
        fitting.max_by_key(|&(fit, _)| fit).map(|(_, path)| path)
    }
}
