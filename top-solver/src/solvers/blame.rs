//! The error for a constraint that was removed from a type graph.

use crate::error::{Conflict, ErrorKind, TypeError, Unproved};
use crate::graph::{ErrorPath, PathKind, TypeGraph, VertexId};
use crate::heuristics::{Candidate, Evidence};
use crate::limits::Fuel;
use crate::state::State;
use crate::substitution::{Failure, Store};
use crate::types::{Class, Predicate, Scheme, Type};

/// Describes the shortest path through the candidate from the candidate's point of view. `greedy` has the
/// errors that the greedy solver finds among the same constraints.
pub(super) fn explain<I: Clone>(
    state: &State<I>,
    evidence: &Evidence<'_, I>,
    candidate: Candidate<I>,
    greedy: Vec<TypeError<I>>,
) -> Option<TypeError<I>> {
    let Candidate { index, info, also } = candidate;
    let graph = evidence.graph;
    let through = evidence.paths.iter().filter(|path| path.contains(index));
    let path = through
        .min_by_key(|path| (path.kind != PathKind::Clash, path.constraints.len()))
        .or(evidence.paths.first())?;
    let signature =
        |vertex| graph.signature_of(vertex).filter(|&at| path.kind == PathKind::Escape || at == index);
    let too_general = signature(path.from).or(signature(path.to)).and_then(|at| {
        greedy
            .into_iter()
            .find(|error| error.index == Some(at) && matches!(error.kind, ErrorKind::TooGeneral { .. }))
    });
    let kind = match (&path.kind, too_general) {
        (PathKind::Unprovable { asker, predicates }, _) => {
            unprovable(evidence, path, *asker, predicates, &info)
        }
        (_, Some(error)) => return Some(TypeError { info, index: Some(index), ..error }),
        _ => mismatch(&graph.without(also.into_iter().chain([index])), path, index),
    };
    let mut error = TypeError::new(info, Some(index), kind);
    let variables = Type::tuple(error.kind.types()).variables();
    error.skolems = graph.skolems().into_iter().filter(|(skolem, _)| variables.contains(skolem)).collect();
    if let ErrorKind::NoInstance(unproved) = &error.kind {
        error.directive = state.classes().forbidding(&unproved.predicate);
    }
    Some(error)
}

/// The types at the two ends of the constraint's edge, in the graph without it.
fn mismatch<I>(graph: &TypeGraph, path: &ErrorPath, index: usize) -> ErrorKind<I> {
    let edge = graph.edge_of(index);
    let (left, right) = edge.map_or((path.from, path.to), |edge| (edge.left, edge.right));
    let [left, right, from, to] =
        [left, right, path.from, path.to].map(|vertex| graph.likely_type_of(vertex));
    let mut store = Store::default();
    store.rigid = true;
    graph.skolems().into_iter().for_each(|(skolem, _)| store.make_skolem(skolem));
    let failure = store.unify(&left, &right, &mut { Fuel::DEFAULT }).err();
    let scheme = scheme_of(graph, index);
    let conflict = |parts| Conflict { left: left.clone(), right: right.clone(), parts, scheme };
    match failure {
        Some(Failure::Clash(parts)) => ErrorKind::Mismatch(conflict(*parts)),
        Some(Failure::Infinite(parts)) => ErrorKind::InfiniteType(conflict(*parts)),
        _ if path.kind == PathKind::Infinite => {
            ErrorKind::InfiniteType(conflict((left.clone(), right.clone())))
        }
        _ => ErrorKind::Mismatch(conflict((from, to))),
    }
}

/// The scheme that a constraint instantiates or skolemizes.
fn scheme_of(graph: &TypeGraph, constraint: usize) -> Option<Scheme> {
    let scheme = graph.edge_of(constraint)?.scheme.as_ref()?;
    Some(
        scheme
            .map(|ty| ty.substitute(&mut |variable| Some(graph.likely_type_of(graph.vertex_of(variable)?)))),
    )
}

fn unprovable<I: Clone>(
    evidence: &Evidence<'_, I>,
    path: &ErrorPath,
    asker: Option<usize>,
    predicates: &[(Class, VertexId)],
    blamed: &I,
) -> ErrorKind<I> {
    let graph = evidence.graph;
    let scheme_at = |position| scheme_of(graph, position);
    let at = |position: usize, vertex| {
        Predicate::new(predicates[position].0.clone(), graph.likely_type_of(vertex))
    };
    let last = predicates.len() - 1;
    let unproved = Unproved {
        predicate: at(last, path.to),
        trail: (0..last).map(|position| at(position, predicates[position].1)).collect(),
        scheme: asker.and_then(scheme_at),
        info: asker.map_or(blamed, |asker| &evidence.chunk[asker].info).clone(),
        index: asker,
    };
    match graph.signature_of(path.to).and_then(|position| Some((position, scheme_at(position)?))) {
        Some((position, scheme)) => {
            ErrorKind::MissingPredicate { unproved, signature: evidence.chunk[position].info.clone(), scheme }
        }
        None => ErrorKind::NoInstance(unproved),
    }
}
