//! Tree walks, and the choices that make an ordering.

use std::borrow::Cow;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::build::NodeKind;

/// A part of a node that a walk puts in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// The constraints attached to the node: the thesis's *down*.
    Node,
    /// The constraints in the subtree at this position.
    Child(usize),
    /// The constraints that the node attached to the subtree at this position: the thesis's *up*.
    About(usize),
}

/// Decides the order of the constraints at each node (thesis 5.3.1).
pub trait TreeWalk: Send + Sync {
    /// Appends to `steps` the order for a node with this many children. Steps that it leaves out come
    /// last, and repetitions are ignored.
    fn order(&self, children: usize, steps: &mut Vec<Step>);
}

impl<F: Fn(usize, &mut Vec<Step>) + Send + Sync> TreeWalk for F {
    fn order(&self, children: usize, steps: &mut Vec<Step>) {
        self(children, steps);
    }
}

/// The walks of thesis 5.3.1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Walk {
    /// The subtrees, then the constraints about them, then the node's own.
    BottomUp,
    /// The node's own constraints, then those about the subtrees, then the subtrees.
    TopDown,
    /// The node's own constraints, then each subtree followed by those about it.
    InorderFirstBottomUp,
    /// The node's own constraints, then each subtree preceded by those about it.
    InorderFirstTopDown,
    /// Each subtree followed by the constraints about it, then the node's own.
    InorderLastBottomUp,
    /// Each subtree preceded by the constraints about it, then the node's own.
    InorderLastTopDown,
}

impl Walk {
    /// All the walks.
    pub const ALL: &[Walk] = &[
        Walk::BottomUp,
        Walk::TopDown,
        Walk::InorderFirstBottomUp,
        Walk::InorderFirstTopDown,
        Walk::InorderLastBottomUp,
        Walk::InorderLastTopDown,
    ];
}

impl TreeWalk for Walk {
    fn order(&self, children: usize, steps: &mut Vec<Step>) {
        let node_first =
            matches!(self, Walk::TopDown | Walk::InorderFirstBottomUp | Walk::InorderFirstTopDown);
        steps.extend(node_first.then_some(Step::Node));
        let (subtrees, about) = ((0..children).map(Step::Child), (0..children).map(Step::About));
        match self {
            Walk::BottomUp => steps.extend(subtrees.chain(about)),
            Walk::TopDown => steps.extend(about.chain(subtrees)),
            Walk::InorderFirstBottomUp | Walk::InorderLastBottomUp => {
                steps.extend(subtrees.zip(about).flat_map(<[Step; 2]>::from));
            }
            Walk::InorderFirstTopDown | Walk::InorderLastTopDown => {
                steps.extend(about.zip(subtrees).flat_map(<[Step; 2]>::from));
            }
        }
        steps.extend((!node_first).then_some(Step::Node));
    }
}

/// A walk, with its orders for small nodes worked out once.
#[derive(Clone)]
struct Planner {
    walk: Arc<dyn TreeWalk>,
    /// From left to right and from right to left, by number of children.
    plans: Arc<[[OnceLock<Vec<Step>>; 8]; 2]>,
}

impl Planner {
    fn new(walk: impl TreeWalk + 'static) -> Self {
        Planner { walk: Arc::new(walk), plans: Arc::default() }
    }

    fn work_out(&self, children: usize, reversed: bool) -> Vec<Step> {
        let mut wished = Vec::with_capacity(4 * children + 2);
        self.walk.order(children, &mut wished);
        // A faulty walk must neither lose nor repeat a constraint.
        wished.extend((0..children).flat_map(|i| [Step::Child(i), Step::About(i)]).chain([Step::Node]));
        let mut taken = vec![false; 2 * children + 1];
        let place = |i: usize| if reversed { children - 1 - i } else { i };
        let once = |step| {
            let (slot, step) = match step {
                Step::Child(i) if i < children => (2 * i, Step::Child(place(i))),
                Step::About(i) if i < children => (2 * i + 1, Step::About(place(i))),
                Step::Node => (2 * children, step),
                _ => return None,
            };
            (!std::mem::replace(&mut taken[slot], true)).then_some(step)
        };
        wished.into_iter().filter_map(once).collect()
    }
}

/// A way to turn constraint trees into lists; see [`Tree::flatten`](crate::Tree::flatten).
#[derive(Clone)]
pub struct Ordering {
    walk: Planner,
    by_kind: Vec<(NodeKind, Planner)>,
    reversed: bool,
    pub(super) spreading: bool,
    pub(super) phasing: bool,
}

impl Ordering {
    /// The ordering that uses `walk` from left to right, with phasing and without spreading.
    pub fn new(walk: impl TreeWalk + 'static) -> Self {
        Ordering {
            walk: Planner::new(walk),
            by_kind: Vec::new(),
            reversed: false,
            spreading: false,
            phasing: true,
        }
    }

    /// The order of algorithm W: bottom-up, with spreading.
    pub fn w() -> Self {
        Ordering::new(Walk::BottomUp).spreading(true)
    }

    /// The order of algorithm M: top-down, with spreading.
    pub fn m() -> Self {
        Ordering::new(Walk::TopDown).spreading(true)
    }

    /// The order of Hugs, which constrains each subterm right after inferring its type.
    pub fn hugs() -> Self {
        Ordering::new(Walk::InorderLastBottomUp).spreading(true)
    }

    /// The order of GHC, which constrains each subterm right before inferring its type.
    pub fn ghc() -> Self {
        Ordering::new(Walk::InorderFirstTopDown).spreading(true)
    }

    /// Replaces the walk.
    #[must_use]
    pub fn walk(self, walk: impl TreeWalk + 'static) -> Self {
        Ordering { walk: Planner::new(walk), ..self }
    }

    /// Uses another walk at the nodes of one kind.
    #[must_use]
    pub fn walk_at(mut self, kind: NodeKind, walk: impl TreeWalk + 'static) -> Self {
        self.by_kind.insert(0, (kind, Planner::new(walk)));
        self
    }

    /// Sets whether the children of a node that is not strict are taken from right to left.
    #[must_use]
    pub fn reversed(self, reversed: bool) -> Self {
        Ordering { reversed, ..self }
    }

    /// Sets whether labelled constraints move to their receivers (thesis 5.3.2).
    #[must_use]
    pub fn spreading(self, spreading: bool) -> Self {
        Ordering { spreading, ..self }
    }

    /// Sets whether phase numbers count (thesis 5.3.3).
    #[must_use]
    pub fn phasing(self, phasing: bool) -> Self {
        Ordering { phasing, ..self }
    }

    /// The order of the parts of a node.
    #[inline]
    pub(super) fn plan(&self, kind: Option<NodeKind>, children: usize) -> Cow<'_, [Step]> {
        let planner = self
            .by_kind
            .iter()
            .find(|(own, _)| Some(*own) == kind)
            .map_or(&self.walk, |(_, planner)| planner);
        let work_out = || planner.work_out(children, self.reversed);
        match planner.plans[usize::from(self.reversed)].get(children) {
            Some(plan) => Cow::Borrowed(plan.get_or_init(work_out)),
            None => Cow::Owned(work_out()),
        }
    }
}

impl Default for Ordering {
    fn default() -> Self {
        Ordering::w()
    }
}

impl fmt::Debug for Ordering {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Ordering")
            .field("walk", &self.walk.work_out(2, false))
            .field("reversed", &self.reversed)
            .field("spreading", &self.spreading)
            .field("phasing", &self.phasing)
            .finish_non_exhaustive()
    }
}
