//! Flattening, spreading and phasing (thesis 5.3.1 to 5.3.3), without rebuilding the tree.

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};

use super::build::{Attachment, Label, Node, Shape, Tree};
use super::ordering::{Ordering, Step};

impl<C> Tree<C> {
    /// The constraints in the given order, each exactly once.
    pub fn flatten(&self, ordering: &Ordering) -> Vec<&C> {
        let Some(root) = self.0.as_deref() else { return Vec::new() };
        let count = root.count as usize;
        let mut moves = Moves::with_capacity(if ordering.spreading && root.spreads { count / 2 } else { 0 });
        if ordering.spreading {
            moves.find(root);
        }
        let mut flattener = Flattener { ordering, moves, out: Vec::with_capacity(count) };
        flattener.top(self);
        flattener.out
    }
}

type Attached<C> = (Attachment, C);

/// Where spreading takes the labelled constraints. Nodes and constraints are known by their addresses.
struct Moves<'t, C> {
    labelled: Vec<Labelled<'t, C>>,
    /// Labels are mostly small numbers, and those need no hashing.
    low: Vec<Chains>,
    high: FxHashMap<Label, Chains>,
    /// What each receiver gets, other than the first with its label.
    further: FxHashMap<*const Node<C>, u32>,
    /// The labelled constraints that have no receiver.
    stranded: FxHashSet<*const Attached<C>>,
}

/// The constraints with one label. Each chain is the position in `labelled` of its innermost constraint.
#[derive(Clone, Copy, Default)]
struct Chains {
    in_scope: Option<u32>,
    first_received: Option<u32>,
}

struct Labelled<'t, C> {
    label: Label,
    attached: &'t Attached<C>,
    /// The next constraint outwards with the same label.
    outer: Option<u32>,
    receiver: Option<&'t Node<C>>,
}

impl<'t, C> Moves<'t, C> {
    fn with_capacity(labels: usize) -> Self {
        Moves {
            labelled: Vec::with_capacity(labels),
            low: vec![Chains::default(); 4 * labels],
            high: FxHashMap::default(),
            further: FxHashMap::default(),
            stranded: FxHashSet::default(),
        }
    }

    #[inline]
    fn chains(&mut self, label: Label) -> &mut Chains {
        self.low.get_mut(label.0 as usize).unwrap_or_else(|| self.high.entry(label).or_default())
    }

    fn find(&mut self, node: &'t Node<C>) {
        let first = self.labelled.len();
        for attached in node.attached.iter().rev() {
            if let Attachment::Spread(label) | Attachment::Before(label) = attached.0 {
                let position = self.labelled.len() as u32;
                let outer = self.chains(label).in_scope.replace(position);
                self.labelled.push(Labelled { label, attached, outer, receiver: None });
            }
        }
        let own = first..self.labelled.len();
        self.receive(node);
        for child in node.children.iter().filter_map(|child| child.0.as_deref()).filter(|child| child.spreads)
        {
            if child.count == 0 && child.children.is_empty() {
                self.receive(child);
            } else {
                node.descend(|| self.find(child));
            }
        }
        for position in own.rev() {
            if let Labelled { label, attached, outer, receiver: None } = self.labelled[position] {
                self.stranded.insert(attached);
                self.chains(label).in_scope = outer;
            }
        }
    }

    /// If the node is a receiver, gives it the constraints in scope that have its label.
    #[inline]
    fn receive(&mut self, node: &'t Node<C>) {
        let Shape::Receiver(label) = node.shape else { return };
        let chains = self.chains(label);
        let mut next = chains.in_scope.take();
        match (next, chains.first_received) {
            (Some(innermost), Some(_)) => _ = self.further.insert(node, innermost),
            (_, first) => chains.first_received = first.or(next),
        }
        while let Some(position) = next {
            self.labelled[position as usize].receiver = Some(node);
            next = self.labelled[position as usize].outer;
        }
    }

    /// The constraints that move to a receiver, innermost first.
    #[inline]
    fn received_by(&self, receiver: &Node<C>) -> impl Iterator<Item = &'t C> {
        let at = |position: u32| &self.labelled[position as usize];
        let chains = match receiver.shape {
            Shape::Receiver(label) => self.low.get(label.0 as usize).or_else(|| self.high.get(&label)),
            _ => None,
        };
        let first = chains.and_then(|chains| chains.first_received).map(at);
        let innermost = first.and_then(|first| match first.receiver {
            Some(own) if ptr::eq(own, receiver) => Some(first),
            _ => self.further.get(&ptr::from_ref(receiver)).copied().map(at),
        });
        std::iter::successors(innermost, move |labelled| labelled.outer.map(at))
            .map(|labelled| &labelled.attached.1)
    }
}

struct Flattener<'t, 'o, C> {
    ordering: &'o Ordering,
    moves: Moves<'t, C>,
    out: Vec<&'t C>,
}

impl<'t, C> Flattener<'t, '_, C> {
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
        for &step in self.ordering.plan(None, trees.len()).iter() {
            match step {
                Step::Node => {}
                Step::Child(i) => self.subtree(trees[i]),
                Step::About(i) => self.about(trees[i]),
            }
        }
    }

    fn stays(&self, attached: &Attached<C>) -> bool {
        !self.ordering.spreading
            || !self.moves.stranded.is_empty() && self.moves.stranded.contains(&ptr::from_ref(attached))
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

    /// Emits the constraints that the parent attached to `tree`. Most trees have none.
    #[inline(always)]
    fn about(&mut self, tree: &'t Tree<C>) {
        if let Some(node) = tree.0.as_deref().filter(|node| node.from_parent || self.wrapped(node).is_some())
        {
            self.emit_about(node);
        }
    }

    fn emit_about(&mut self, node: &'t Node<C>) {
        if let Some(inner) = self.wrapped(node).and(node.children.first()) {
            node.descend(|| self.about(inner));
        }
        for (attachment, constraint) in &node.attached {
            if *attachment == Attachment::Parent {
                self.out.push(constraint);
            }
        }
    }

    /// Emits the constraints attached to `root` and to the nodes that it wraps.
    #[inline]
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
            if let Shape::Receiver(_) = node.shape {
                self.out.extend(self.moves.received_by(node));
            }
            layer = self.wrapped(node);
        }
    }

    /// Emits all of `tree` but the constraints from its parent. Half of all trees are bare receivers.
    #[inline(always)]
    fn subtree(&mut self, tree: &'t Tree<C>) {
        match tree.0.as_deref() {
            None => {}
            Some(node) if node.count == 0 && matches!(node.shape, Shape::Receiver(_)) => {
                self.moves.received_by(node).for_each(|constraint| self.out.push(constraint));
            }
            Some(root) => self.walk(root),
        }
    }

    fn walk(&mut self, root: &'t Node<C>) {
        let mut node = root;
        while let Some(inner) = self.wrapped(node) {
            node = inner;
        }
        match node.shape {
            _ if node.children.is_empty() => self.own(root),
            Shape::Receiver(_) | Shape::Phase(_) => self.own(root),
            Shape::Node(kind) => node.descend(|| {
                for &step in self.ordering.plan(kind, node.children.len()).iter() {
                    match step {
                        Step::Node => self.own(root),
                        Step::Child(i) => self.subtree(&node.children[i]),
                        Step::About(i) => self.about(&node.children[i]),
                    }
                }
            }),
            Shape::Strict | Shape::SpreadStrict => node.descend(|| {
                for &step in self.ordering.plan(None, 1).iter() {
                    match step {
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
