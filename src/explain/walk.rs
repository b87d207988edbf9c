//! An error path as a series of legs, one for each constraint that it crosses.
//!
//! A path carries a type from its first vertex. Going up to a parent puts that type inside a larger one, and
//! going down takes it out again. So the parents still open at a variable say what that variable's type must be.

use top_solver::{Class, ErrorPath, PathKind, PathStep, Predicate, Side, Type, TypeGraph, Vertex, VertexId};

/// A type that is buried deeper than this is not spelled out.
const DEEPEST: usize = 64;

#[derive(Clone, Copy)]
enum Way {
    Along(usize),
    Up(Side),
    Down(Side),
}

#[derive(Clone, Copy)]
struct Move {
    way: Way,
    from: VertexId,
    to: VertexId,
}

/// An error path, in the direction in which it is told.
#[derive(Clone)]
pub(super) struct Walk {
    pub start: VertexId,
    pub end: VertexId,
    moves: Vec<Move>,
}

/// What the path so far says about a vertex.
#[derive(Clone)]
pub(super) struct Stop {
    pub vertex: VertexId,
    /// Its type, with `_` for the parts that do not matter.
    pub ty: Option<Type>,
    /// Whether that is the carried type itself.
    pub is_whole: bool,
    /// The class that the carried type must be in.
    pub class: Option<Class>,
}

/// The part of a path that crosses one initial edge.
pub(super) struct Leg {
    /// The edge's position in the graph.
    pub edge: usize,
    pub entry: VertexId,
    /// The variable of a scheme at which the path turns, to cross the same edge back.
    pub turn: Option<Stop>,
    pub exit: Stop,
    /// Each predicate that an instance reduces on this leg, with what it is reduced to.
    pub reductions: Vec<[Predicate; 2]>,
}

impl Walk {
    pub fn new(path: &ErrorPath) -> Self {
        let mut at = path.from;
        let make = |step: &PathStep| {
            let (way, to) = match *step {
                PathStep::Edge { edge, to } => (Way::Along(edge), to),
                PathStep::Up(side, to) => (Way::Up(side), to),
                PathStep::Down(side, to) => (Way::Down(side), to),
            };
            Move { way, from: std::mem::replace(&mut at, to), to }
        };
        Self { start: path.from, end: path.to, moves: path.steps.iter().map(make).collect() }
    }

    pub fn reversed(&self) -> Self {
        let back = |&Move { way, from, to }: &Move| {
            let way = match way {
                Way::Up(side) => Way::Down(side),
                Way::Down(side) => Way::Up(side),
                along => along,
            };
            Move { way, from: to, to: from }
        };
        Self { start: self.end, end: self.start, moves: self.moves.iter().rev().map(back).collect() }
    }

    /// The cycle of an infinite type, from a variable that it finds inside itself: if possible one that
    /// `is_preferred`. From such a variable the cycle never goes further down than it has gone up.
    pub fn growing(&self, is_preferred: impl Fn(VertexId) -> bool) -> Self {
        let mut moves = self.reversed().moves;
        let rise = |step: &Move| match step.way {
            Way::Along(_) => 0,
            Way::Up(_) => 1,
            Way::Down(_) => -1,
        };
        // How far the way from each move on dips below its start. Two rounds settle that.
        let (mut dip, mut starts) = (0, Vec::new());
        for (round, (position, step)) in
            (0..2).flat_map(|round| moves.iter().enumerate().rev().map(move |it| (round, it)))
        {
            dip = (dip - rise(step)).max(0);
            if round == 1 && dip == 0 {
                starts.push((is_preferred(step.from), matches!(step.way, Way::Up(_)), position));
            }
        }
        moves.rotate_left(starts.into_iter().max().map_or(0, |(.., position)| position));
        let start = moves.first().map_or(self.start, |step| step.from);
        Self { start, end: start, moves }
    }

    /// Every vertex on the way, each with the initial edge that leads to it, if one does.
    pub fn vertices(&self) -> impl Iterator<Item = (VertexId, Option<usize>)> {
        let arrival =
            |step: &Move| (step.to, if let Way::Along(edge) = step.way { Some(edge) } else { None });
        [(self.start, None)].into_iter().chain(self.moves.iter().map(arrival))
    }

    /// The legs of carrying `cargo`, which the class of `kind` is demanded of if it has one.
    pub fn legs(&self, graph: &TypeGraph, cargo: &Type, kind: &PathKind) -> Vec<Leg> {
        let mut classes = match kind {
            PathKind::Unprovable { predicates, .. } => &predicates[..],
            _ => &[],
        };
        let (mut parents, mut descent) = (Vec::new(), Vec::new());
        let (mut legs, mut reductions) = (Vec::<Leg>::new(), Vec::new());
        let mut crossing = None;
        for (position, step) in self.moves.iter().enumerate() {
            match step.way {
                Way::Along(edge) => crossing = Some(edge),
                Way::Up(side) => parents.push((side, step.to)),
                Way::Down(side) if parents.is_empty() => descent.push((side, step.from)),
                Way::Down(_) => _ = parents.pop(),
            }
            if let [(whole, _), (part, argument), ..] = classes
                && *argument == step.to
                && !descent.is_empty()
            {
                descent.reverse();
                let reduced = inside(graph, cargo, &std::mem::take(&mut descent));
                let reduced = reduced.map(|ty| Predicate::new(whole.clone(), ty));
                reductions.extend(reduced.map(|whole| [whole, Predicate::new(part.clone(), cargo)]));
                classes = &classes[1..];
            }
            let goes_down = self.moves.get(position + 1).is_some_and(|next| matches!(next.way, Way::Down(_)));
            let Some(edge) = crossing.take_if(|_| !goes_down) else { continue };
            let exit = Stop {
                vertex: step.to,
                ty: inside(graph, cargo, &parents),
                is_whole: parents.is_empty(),
                class: classes.first().map(|(class, _)| class.clone()),
            };
            match legs.last_mut() {
                Some(leg) if leg.edge == edge => {
                    leg.turn = Some(std::mem::replace(&mut leg.exit, exit));
                    leg.reductions.append(&mut reductions);
                }
                last => {
                    let entry = last.map_or(self.start, |leg| leg.exit.vertex);
                    let reductions = std::mem::take(&mut reductions);
                    legs.push(Leg { edge, entry, turn: None, exit, reductions });
                }
            }
        }
        legs
    }
}

/// A part of a type that does not matter.
pub(super) fn blank() -> Type {
    Type::con("_")
}

/// `cargo` as a part of these parents, of which the first is the innermost.
fn inside(graph: &TypeGraph, cargo: &Type, parents: &[(Side, VertexId)]) -> Option<Type> {
    let wrap = |ty: Type, &(side, parent): &(Side, VertexId)| match (side, graph.vertex(parent)) {
        (Side::Right, &Vertex::Application(left, _)) => Type::apply(outline(graph, left), ty),
        _ => Type::apply(ty, blank()),
    };
    (parents.len() <= DEEPEST).then(|| parents.iter().fold(cargo.clone(), wrap))
}

/// The constructor of a type, with blanks for its arguments.
pub(super) fn outline(graph: &TypeGraph, mut vertex: VertexId) -> Type {
    let mut arguments = Vec::new();
    while let Vertex::Application(left, _) = graph.vertex(vertex) {
        arguments.push(blank());
        vertex = *left;
    }
    let head = graph.type_of(vertex).and_then(|ty| ty.head_constructor().filter(|_| ty.size() == 1));
    Type::apply_all(head.map_or_else(|| Type::con("m"), Type::from), arguments)
}
