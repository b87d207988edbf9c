//! The term graph and the initial edges: the part of a type graph that removing edges does not change.

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::classes::ClassEnv;
use crate::error::{ErrorKind, TypeError, Violation};
use crate::limits::{Fuel, Limit, deep};
use crate::monos::Monos;
use crate::state::{Fact, FactKind, State};
use crate::types::{Class, Name, Predicate, Scheme, TyCon, TyVar, Type};

/// A vertex of a [`TypeGraph`](crate::TypeGraph).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VertexId(pub(super) u32);

impl VertexId {
    /// The vertex's number. The vertices of a graph are numbered from 0.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a vertex stands for, with synonyms expanded.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Vertex {
    /// All occurrences of a type variable.
    Variable(TyVar),
    /// One occurrence of a type constructor.
    Constant(TyCon),
    /// One application, with its left and right child. `a -> b` is `((->) a) b`.
    Application(VertexId, VertexId),
}

/// One of the children of an application.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// The type that is applied.
    Left,
    /// The argument.
    Right,
}

/// An initial edge: an equality that a constraint states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Edge {
    /// The position of the constraint in its chunk, unless an earlier chunk had it.
    pub constraint: Option<usize>,
    /// The constraint's left type.
    pub left: VertexId,
    /// The constraint's right type, or the instance of its scheme.
    pub right: VertexId,
    /// The scheme that was instantiated or skolemized.
    pub scheme: Option<Scheme>,
}

/// What a vertex says about the outermost form of its group's type.
#[derive(Clone, PartialEq, Eq)]
pub(super) enum Form {
    Unknown,
    /// An application with a variable at its head.
    Applied,
    /// A constructor with this many arguments.
    Rigid(TyCon, u32),
}

pub(super) struct Term {
    pub(super) vertex: Vertex,
    pub(super) form: Form,
    /// The type as it was written, if that is a synonym.
    pub(super) original: Option<Type>,
    pub(super) parents: SmallVec<[(VertexId, Side); 1]>,
    /// Positions in [`Terms::edges`].
    pub(super) edges: SmallVec<[u32; 2]>,
}

pub(super) struct Skolem {
    pub(super) name: Option<Name>,
    pub(super) constraint: Option<usize>,
    pub(super) monos: Monos,
    /// Whether greedy solving saw it escape.
    pub(super) escapes: bool,
}

/// A predicate with one argument that a constraint asks for.
pub(super) struct Demand {
    pub(super) constraint: Option<usize>,
    pub(super) class: Class,
    pub(super) argument: VertexId,
}

#[derive(Default)]
pub(super) struct Terms {
    pub(super) terms: Vec<Term>,
    pub(super) variables: FxHashMap<TyVar, VertexId>,
    pub(super) edges: Vec<Edge>,
    pub(super) skolems: FxHashMap<VertexId, Skolem>,
    pub(super) demands: Vec<Demand>,
    /// The assumed predicates with all that follow by superclasses, and the constraints that assume them.
    pub(super) givens: Vec<(Option<usize>, Predicate)>,
    pub(super) classes: ClassEnv,
    /// With flexible contexts `Num [a]` may end up in a scheme. It is then a conflict only for these classes,
    /// in which greedy solving missed an instance.
    pub(super) lacking: Option<FxHashSet<Class>>,
}

impl Terms {
    /// The graph of the facts of a chunk. `state` is as it was before the chunk, and `errors` are those of
    /// greedy solving.
    pub(super) fn new<I>(
        state: &State<I>,
        facts: Vec<Fact>,
        errors: &[TypeError<I>],
        fuel: &mut Fuel,
    ) -> Result<Self, Limit> {
        let (mut escaped, mut lacking) = (FxHashSet::default(), FxHashSet::default());
        for error in errors {
            match &error.kind {
                ErrorKind::NoInstance(unproved) => _ = lacking.insert(unproved.predicate.class.clone()),
                ErrorKind::TooGeneral { violations, .. } => {
                    escaped.extend(violations.iter().filter_map(|violation| match violation {
                        Violation::Escapes { variable } => Some(*variable),
                        _ => None,
                    }))
                }
                _ => {}
            }
        }
        let lacking = state.options().flexible_contexts.then_some(lacking);
        let mut graph = Terms { classes: state.classes().clone(), lacking, ..Terms::default() };
        for Fact { index: constraint, kind } in facts {
            let mut add = |ty: &Type| graph.add(&state.store.apply_fully(ty, fuel)?, fuel);
            match kind {
                FactKind::Equal(left, right, scheme) => {
                    let (left, right) = (add(&left)?, add(&right)?);
                    for end in [left, right] {
                        graph.terms[end.index()].edges.push(graph.edges.len() as u32);
                    }
                    graph.edges.push(Edge { constraint, left, right, scheme });
                }
                FactKind::Wanted(predicate) => {
                    if let [argument] = predicate.arguments() {
                        let argument = add(argument)?;
                        graph.demands.push(Demand { constraint, class: predicate.class, argument });
                    }
                }
                FactKind::Given(predicate) => {
                    let implied = graph.classes.by_superclass(&state.resolve_predicate(&predicate));
                    graph.givens.extend(implied.into_iter().map(|predicate| (constraint, predicate)));
                }
                FactKind::Skolem(variable, name, monos) => {
                    let skolem = Skolem { name, constraint, monos, escapes: escaped.contains(&variable) };
                    let vertex = graph.add(&variable.into(), fuel)?;
                    graph.skolems.entry(vertex).or_insert(skolem);
                }
            }
        }
        Ok(graph)
    }

    pub(super) fn get(&self, vertex: VertexId) -> &Term {
        &self.terms[vertex.index()]
    }

    pub(super) fn child(&self, parent: VertexId, side: Side) -> Option<VertexId> {
        match self.get(parent).vertex {
            Vertex::Application(left, right) => Some(if side == Side::Left { left } else { right }),
            _ => None,
        }
    }

    /// Whether two vertices in one group pass their equality on to their children. Applications of
    /// different constructors do not: they clash as they are, and all that followed would be noise.
    pub(super) fn propagates(&self, a: VertexId, b: VertexId) -> bool {
        let [a, b] = [a, b].map(|vertex| self.get(vertex));
        matches!((&a.vertex, &b.vertex), (Vertex::Application(..), Vertex::Application(..)))
            && (a.form == b.form || a.form == Form::Applied || b.form == Form::Applied)
    }

    fn add(&mut self, ty: &Type, fuel: &mut Fuel) -> Result<VertexId, Limit> {
        fuel.burn(1)?;
        if let Some(expanded) = ty.is_synonym().then(|| ty.expand_once()).flatten() {
            let vertex = deep(|| self.add(&expanded, fuel))?;
            let term = &mut self.terms[vertex.index()];
            if term.form != Form::Unknown {
                term.original = Some(ty.clone());
            }
            return Ok(vertex);
        }
        let (vertex, form) = match (ty, ty.split()) {
            (_, Some((function, argument))) => {
                let (left, right) = deep(|| Ok((self.add(&function, fuel)?, self.add(argument, fuel)?)))?;
                let parent = VertexId(self.terms.len() as u32);
                self.terms[left.index()].parents.push((parent, Side::Left));
                self.terms[right.index()].parents.push((parent, Side::Right));
                let form = match &self.get(left).form {
                    Form::Rigid(con, arguments) => Form::Rigid(con.clone(), arguments + 1),
                    Form::Unknown | Form::Applied => Form::Applied,
                };
                (Vertex::Application(left, right), form)
            }
            (Type::Var(variable), _) => {
                let next = VertexId(self.terms.len() as u32);
                match *self.variables.entry(*variable).or_insert(next) {
                    known if known != next => return Ok(known),
                    _ => (Vertex::Variable(*variable), Form::Unknown),
                }
            }
            (other, _) => {
                let con = other.head_constructor().unwrap_or_else(|| TyCon::new("", other.to_string()));
                (Vertex::Constant(con.clone()), Form::Rigid(con, 0))
            }
        };
        self.terms.push(Term {
            vertex,
            form,
            original: None,
            parents: SmallVec::new(),
            edges: SmallVec::new(),
        });
        Ok(VertexId(self.terms.len() as u32 - 1))
    }
}
