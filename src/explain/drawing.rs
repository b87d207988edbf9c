//! The type graph and the constraint tree as labelled nodes and links, with no positions yet.
//!
//! The thesis's type graph has a vertex for each application and each constant. Here the type on one side of a
//! constraint is a single node, which is linked to the variables that it shares with others.

use std::collections::VecDeque;

use helium_rules::typing::{Constraint, Reason};
use helium_syntax::Span;
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{ConstraintKind, ErrorPath, PathKind, Printer, TyVar, Vertex, VertexId};

use super::prose::{self, shorten};
use super::step::Chain;
use super::trace::Trace;
use super::walk::Walk;

/// A drawing stops at this many nodes.
const MOST_NODES: usize = 2_000;

/// The most characters of a label.
const MOST_LABEL: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Variable,
    Type,
    /// A node of the constraint tree.
    Branch,
}

#[derive(Debug)]
pub(super) struct Node {
    pub shape: Shape,
    pub label: String,
    /// The text that it is about, and where that is.
    pub term: Option<(String, Span)>,
    pub is_on_path: bool,
}

#[derive(Debug)]
pub(super) struct Link {
    pub ends: [usize; 2],
    /// Empty for a link from a whole to its part.
    pub label: String,
    /// The numbers of the steps that tell it.
    pub steps: Vec<usize>,
    pub is_on_path: bool,
}

#[derive(Debug, Default)]
pub(super) struct Drawing {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    /// The nodes along the error path. One may occur more than once.
    pub route: Vec<usize>,
    /// How many nodes there was no room for.
    pub omitted: usize,
}

/// An error path with its telling.
#[derive(Clone, Copy)]
pub(super) struct Told<'a> {
    pub path: &'a ErrorPath,
    pub walk: &'a Walk,
    pub chain: &'a Chain,
}

fn term(trace: &Trace<'_>, variable: TyVar) -> Option<(String, Span)> {
    trace.span(variable).map(|span| (prose::snippet(trace.source, span), span))
}

impl Drawing {
    fn add(&mut self, shape: Shape, label: &str, term: Option<(String, Span)>) -> usize {
        self.nodes.push(Node { shape, label: shorten(label, MOST_LABEL), term, is_on_path: false });
        self.nodes.len() - 1
    }

    fn link(&mut self, ends: [usize; 2], label: String) -> usize {
        self.links.push(Link { ends, label, steps: Vec::new(), is_on_path: false });
        self.links.len() - 1
    }

    pub fn constraint_tree(trace: &Trace<'_>, told: Option<Told<'_>>) -> Self {
        let identity = |constraint: &Constraint| (constraint.info, constraint.to_string());
        let on_path = told.iter().flat_map(|told| &told.path.constraints);
        let on_path: FxHashSet<_> = on_path.map(|&position| identity(&trace.constraints[position])).collect();
        let mut drawing = Self::default();
        let mut ancestors = Vec::new();
        for (depth, tree) in trace.tree.subtrees().filter(|(depth, tree)| *depth == 0 || !tree.is_empty()) {
            if drawing.nodes.len() >= MOST_NODES {
                drawing.omitted += 1 + tree.constraints().count();
                continue;
            }
            let branch = drawing.add(Shape::Branch, &tree.shape().to_string(), None);
            ancestors.truncate(depth);
            ancestors.last().map(|&parent| drawing.link([parent, branch], String::new()));
            ancestors.push(branch);
            for (attachment, constraint) in tree.constraints() {
                let label = format!("{constraint}  -- {}", constraint.info.reason.name());
                let leaf = drawing.add(Shape::Type, &label, term(trace, constraint.info.subject));
                drawing.nodes[leaf].is_on_path = on_path.contains(&identity(constraint));
                drawing.link([branch, leaf], attachment.to_string());
            }
        }
        drawing
    }

    pub fn type_graph(trace: &Trace<'_>, told: Option<Told<'_>>) -> Self {
        let mut builder = Builder::new(trace);
        let crossings: Vec<_> = trace.graph.edges().iter().map(|edge| builder.add_edge(edge)).collect();
        let demands = builder.add_demands();
        let Builder { mut drawing, nodes, .. } = builder;
        if let Some(Told { path, walk, chain }) = told {
            let mut crossed = Vec::new();
            if let PathKind::Unprovable { asker: Some(asker), .. } = path.kind
                && let Some(&link) = demands.get(&asker)
            {
                drawing.route.push(drawing.links[link].ends[0]);
                crossed.push((link, Some(asker)));
            }
            for (vertex, edge) in walk.vertices() {
                drawing.route.extend(nodes.get(&vertex));
                crossed.extend(edge.map(|edge| (crossings[edge], trace.graph.edges()[edge].constraint)));
            }
            drawing.route.dedup();
            drawing.mark_route();
            for (link, constraint) in crossed {
                drawing.links[link].is_on_path = true;
                drawing.links[link].steps =
                    constraint.map_or_else(Vec::new, |position| chain.telling(position));
            }
        }
        drawing.trimmed()
    }

    /// Marks the nodes of the route, and the links to parts along it.
    fn mark_route(&mut self) {
        let moves = self.route.windows(2).flat_map(|pair| [[pair[0], pair[1]], [pair[1], pair[0]]]);
        let moves: FxHashSet<_> = moves.collect();
        self.route.iter().for_each(|&node| self.nodes[node].is_on_path = true);
        for link in self.links.iter_mut().filter(|link| link.label.is_empty()) {
            link.is_on_path = moves.contains(&link.ends);
        }
    }

    /// For each node, the nodes that it is linked to.
    pub fn neighbours(&self) -> Vec<Vec<usize>> {
        let mut neighbours = vec![Vec::new(); self.nodes.len()];
        for &Link { ends: [a, b], .. } in &self.links {
            neighbours[a].push(b);
            neighbours[b].push(a);
        }
        neighbours
    }

    /// Only the nodes nearest to the route, if there are too many.
    fn trimmed(self) -> Self {
        if self.nodes.len() <= MOST_NODES {
            return self;
        }
        let (neighbours, mut kept) = (self.neighbours(), FxHashSet::default());
        let mut queue = VecDeque::from(if self.route.is_empty() { vec![0] } else { self.route.clone() });
        while let Some(node) = queue.pop_front().filter(|_| kept.len() < MOST_NODES) {
            if kept.insert(node) {
                queue.extend(&neighbours[node]);
            }
        }
        let omitted = self.nodes.len() - kept.len();
        let (old, nodes): (Vec<_>, _) =
            self.nodes.into_iter().enumerate().filter(|(node, _)| kept.contains(node)).unzip();
        let new = |node: usize| old.binary_search(&node).ok();
        let renumber = |link: Link| Some(Link { ends: [new(link.ends[0])?, new(link.ends[1])?], ..link });
        let links = self.links.into_iter().filter_map(renumber).collect();
        Self { nodes, links, route: self.route.into_iter().map_while(new).collect(), omitted }
    }
}

struct Builder<'a> {
    trace: &'a Trace<'a>,
    drawing: Drawing,
    nodes: FxHashMap<VertexId, usize>,
    /// The variables that the type rules made, as opposed to those for the instances of schemes.
    own: FxHashSet<TyVar>,
    printer: Printer,
}

impl<'a> Builder<'a> {
    fn new(trace: &'a Trace<'a>) -> Self {
        let types = trace.constraints.iter().flat_map(|constraint| constraint.kind.types());
        let own = types.flat_map(|ty| ty.variables()).collect();
        let mut printer = Printer::raw().elide_after(MOST_LABEL);
        trace.graph.skolems().iter().for_each(|(skolem, name)| printer.name(*skolem, name));
        Self { trace, drawing: Drawing::default(), nodes: FxHashMap::default(), own, printer }
    }

    /// Returns the link for the edge.
    fn add_edge(&mut self, edge: &top_solver::Edge) -> usize {
        let scheme = edge.scheme.as_ref().map(|scheme| Printer::raw().elide_after(MOST_LABEL).scheme(scheme));
        let ends = [self.node(edge.left, None), self.node(edge.right, scheme)];
        let reason = edge.constraint.map(|position| match self.trace.constraints[position].info.reason {
            Reason::Global | Reason::Constructor | Reason::Declared(_) | Reason::Inferred(_) => {
                "has type".to_owned()
            }
            reason => reason.name(),
        });
        self.drawing.link(ends, reason.unwrap_or_else(|| "equal".to_owned()))
    }

    /// Adds a node for each predicate that a type rule asks for, and returns the links by constraint.
    fn add_demands(&mut self) -> FxHashMap<usize, usize> {
        let mut links = FxHashMap::default();
        for (position, constraint) in self.trace.constraints.iter().enumerate() {
            if let ConstraintKind::Prove(predicate) = &constraint.kind
                && let Some(variable) = predicate.arguments().first().and_then(top_solver::Type::as_var)
                && let Some(vertex) = self.trace.graph.vertex_of(variable)
            {
                let label = self.printer.predicate(predicate);
                let ends = [self.drawing.add(Shape::Type, &label, None), self.node(vertex, None)];
                links.insert(position, self.drawing.link(ends, constraint.info.reason.name()));
            }
        }
        links
    }

    fn node(&mut self, vertex: VertexId, scheme: Option<String>) -> usize {
        if let Some(&node) = self.nodes.get(&vertex) {
            return node;
        }
        let (graph, variable) = (&self.trace.graph, self.trace.variable(vertex));
        let label = scheme.unwrap_or_else(|| self.printer.ty(&graph.term(vertex)));
        let node = match variable.filter(|variable| self.own.contains(variable)) {
            Some(variable) => {
                let label = self.printer.ty(&variable.into());
                self.drawing.add(Shape::Variable, &label, term(self.trace, variable))
            }
            None => self.drawing.add(Shape::Type, &label, None),
        };
        self.nodes.insert(vertex, node);

        let (mut pending, mut seen) = (vec![vertex], FxHashSet::from_iter([vertex]));
        while let Some(part) = pending.pop() {
            match graph.vertex(part) {
                &Vertex::Application(left, right) => pending.extend([right, left]),
                Vertex::Variable(variable) if self.own.contains(variable) && seen.insert(part) => {
                    let ends = [node, self.node(part, None)];
                    self.drawing.link(ends, String::new());
                }
                _ => {}
            }
        }
        node
    }
}
