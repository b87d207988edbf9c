//! Flattening, spreading and phasing (thesis 5.3.1 to 5.3.3), without rebuilding the tree.

use std::ops::Range;
use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::build::{Attachment, Label, Node, NodeKind, Shape, Tree};
use super::ordering::{Ordering, Step};
use crate::limits::deep;

impl<C> Tree<C> {
    /// The constraints in the given order, each exactly once.
    pub fn flatten(&self, ordering: &Ordering) -> Vec<&C> {
        let mut flattener = Flattener {
            ordering,
            moves: Moves::default(),
            steps: Vec::new(),
            plans: Vec::new(),
            out: Vec::new(),
        };
        if ordering.spreading {
            flattener.moves.find(self);
        }
        flattener.top(self);
        flattener.out
    }
}

type Attached<C> = (Attachment, C);

/// Where spreading takes the labelled constraints. Nodes and constraints are known by their addresses.
struct Moves<'t, C> {
    in_scope: FxHashMap<Label, SmallVec<[&'t Attached<C>; 2]>>,
    received: FxHashMap<*const Node<C>, SmallVec<[&'t Attached<C>; 2]>>,
    /// The labelled constraints that have no receiver.
    stranded: FxHashSet<*const Attached<C>>,
}

impl<C> Default for Moves<'_, C> {
    fn default() -> Self {
        Moves {
            in_scope: FxHashMap::default(),
            received: FxHashMap::default(),
            stranded: FxHashSet::default(),
        }
    }
}

fn label<C>(attached: &Attached<C>) -> Option<Label> {
    match attached.0 {
        Attachment::Spread(label) | Attachment::Before(label) => Some(label),
        Attachment::Node | Attachment::Parent => None,
    }
}

impl<'t, C> Moves<'t, C> {
    fn find(&mut self, tree: &'t Tree<C>) {
        let Some(node) = tree.0.as_deref().filter(|node| node.spreads) else { return };
        let labelled = || node.attached.iter().filter_map(|attached| Some((label(attached)?, attached)));
        for (label, attached) in labelled().rev() {
            self.in_scope.entry(label).or_default().push(attached);
        }
        if let Shape::Receiver(label) = node.shape
            && let Some(constraints) = self.in_scope.remove(&label)
        {
            self.received.insert(node, constraints);
        }
        if !node.children.is_empty() {
            deep(|| node.children.iter().for_each(|child| self.find(child)));
        }
        for (label, attached) in labelled() {
            if let Some(waiting) = self.in_scope.get_mut(&label) {
                waiting.pop();
                self.stranded.insert(attached);
            }
        }
    }
}

struct Flattener<'t, 'o, C> {
    ordering: &'o Ordering,
    moves: Moves<'t, C>,
    /// The steps of all plans.
    steps: Vec<Step>,
    /// For each walk and each small number of children, its plan once that is known.
    plans: Vec<[Range<usize>; PLANNED]>,
    out: Vec<&'t C>,
}

const PLANNED: usize = 8;

impl<'t, C> Flattener<'t, '_, C> {
    /// The order of a node's parts, as a range of `self.steps`.
    fn plan(&mut self, kind: Option<NodeKind>, children: usize) -> Range<usize> {
        let (position, walk) = self.ordering.walk_for(kind);
        if self.plans.len() <= position {
            self.plans.resize(position + 1, Default::default());
        }
        if let Some(plan) = self.plans[position].get(children).filter(|plan| plan.end > 0) {
            return plan.clone();
        }
        let mut wished = Vec::with_capacity(2 * children + 1);
        walk.order(children, &mut wished);
        // A faulty walk must neither lose nor repeat a constraint.
        wished.extend((0..children).flat_map(|i| [Step::Child(i), Step::About(i)]).chain([Step::Node]));
        let mut taken = vec![false; 2 * children + 1];
        let place = |i: usize| if self.ordering.reversed { children - 1 - i } else { i };
        let start = self.steps.len();
        for step in wished {
            let (slot, step) = match step {
                Step::Child(i) if i < children => (2 * i, Step::Child(place(i))),
                Step::About(i) if i < children => (2 * i + 1, Step::About(place(i))),
                Step::Node => (2 * children, step),
                _ => continue,
            };
            if !std::mem::replace(&mut taken[slot], true) {
                self.steps.push(step);
            }
        }
        if let Some(plan) = self.plans[position].get_mut(children) {
            *plan = start..self.steps.len();
        }
        start..self.steps.len()
    }

    /// The thesis's `flattenTop` after `phaseTop`.
    fn top(&mut self, tree: &'t Tree<C>) {
        if !(self.ordering.phasing && tree.0.as_ref().is_some_and(|node| node.phased)) {
            return self.siblings(&[tree]);
        }
        let mut phases = vec![(Tree::<C>::DEFAULT_PHASE, tree)];
        let mut pending = vec![tree];
        while let Some(tree) = pending.pop() {
            let Some(node) = tree.0.as_deref().filter(|node| node.phased && !self.comes_after_own(node))
            else {
                continue;
            };
            if let Shape::Phase(number) = node.shape {
                phases.push((number, &node.children[0]));
            }
            pending.extend(node.children.iter().rev());
        }
        phases.sort_by_key(|&(number, _)| number);
        for phase in phases.chunk_by(|a, b| a.0 == b.0) {
            self.siblings(&phase.iter().map(|&(_, tree)| tree).collect::<Vec<_>>());
        }
    }

    /// Flattens trees as the children of a node without constraints.
    fn siblings(&mut self, trees: &[&'t Tree<C>]) {
        for step in self.plan(None, trees.len()) {
            match self.steps[step] {
                Step::Node => {}
                Step::Child(i) => self.subtree(trees[i]),
                Step::About(i) => self.about(trees[i]),
            }
        }
    }

    fn stays(&self, attached: &Attached<C>) -> bool {
        !self.ordering.spreading || self.moves.stranded.contains(&ptr::from_ref(attached))
    }

    /// Whether the node is a `≪°` that still has constraints to put before its child.
    fn comes_after_own(&self, node: &Node<C>) -> bool {
        node.shape == Shape::SpreadStrict
            && (!self.ordering.spreading || !self.moves.stranded.is_empty())
            && node
                .attached
                .iter()
                .any(|attached| matches!(attached.0, Attachment::Before(_)) && self.stays(attached))
    }

    /// The child of a node that this ordering looks through: their constraints count as one node's.
    #[inline]
    fn wrapped(&self, node: &'t Node<C>) -> Option<&'t Node<C>> {
        match node.shape {
            Shape::Phase(_) if !self.ordering.phasing => node.children[0].0.as_deref(),
            Shape::SpreadStrict if !self.comes_after_own(node) => node.children[0].0.as_deref(),
            _ => None,
        }
    }

    /// Emits the constraints that the parent attached to `tree`.
    fn about(&mut self, tree: &'t Tree<C>) {
        let start = self.out.len();
        let mut layer = tree.0.as_deref();
        while let Some(node) = layer {
            let from_parent = node.attached.iter().rev().filter(|(how, _)| *how == Attachment::Parent);
            self.out.extend(from_parent.map(|(_, constraint)| constraint));
            layer = self.wrapped(node);
        }
        self.out[start..].reverse();
    }

    /// Emits the constraints attached to `root` and to the nodes that it wraps.
    fn own(&mut self, root: &'t Node<C>) {
        let mut layer = Some(root);
        while let Some(node) = layer {
            for attached in node.attached.iter().rev() {
                if attached.0 == Attachment::Node
                    || matches!(attached.0, Attachment::Spread(_)) && self.stays(attached)
                {
                    self.out.push(&attached.1);
                }
            }
            if let Shape::Receiver(_) = node.shape
                && let Some(received) = self.moves.received.get(&ptr::from_ref(node))
            {
                self.out.extend(received.iter().rev().map(|(_, constraint)| constraint));
            }
            layer = self.wrapped(node);
        }
    }

    /// Emits all of `tree` but the constraints from its parent.
    fn subtree(&mut self, tree: &'t Tree<C>) {
        let Some(root) = tree.0.as_deref() else { return };
        let mut node = root;
        while let Some(inner) = self.wrapped(node) {
            node = inner;
        }
        match node.shape {
            _ if node.children.is_empty() => self.own(root),
            Shape::Receiver(_) | Shape::Phase(_) => self.own(root),
            Shape::Node(kind) => deep(|| {
                for step in self.plan(kind, node.children.len()) {
                    match self.steps[step] {
                        Step::Node => self.own(root),
                        Step::Child(i) => self.subtree(&node.children[i]),
                        Step::About(i) => self.about(&node.children[i]),
                    }
                }
            }),
            Shape::Strict | Shape::SpreadStrict => deep(|| {
                for step in self.plan(None, 1) {
                    match self.steps[step] {
                        Step::Node => self.own(root),
                        Step::Child(_) => self.in_sequence(node),
                        Step::About(_) => {}
                    }
                }
            }),
        }
    }

    fn in_sequence(&mut self, node: &'t Node<C>) {
        for attached in node.attached.iter().rev() {
            if matches!(attached.0, Attachment::Before(_)) && self.stays(attached) {
                self.out.push(&attached.1);
            }
        }
        node.children.iter().for_each(|child| self.top(child));
    }
}
