//! Building and inspecting constraint trees.

use smallvec::SmallVec;

use crate::limits::{deep, rarely_deep};
use crate::types::TyVar;

/// Pairs a spread constraint with its receiver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label(pub u32);

impl From<TyVar> for Label {
    fn from(variable: TyVar) -> Self {
        Label(variable.index())
    }
}

impl From<u32> for Label {
    fn from(number: u32) -> Self {
        Label(number)
    }
}

/// The caller's number for a kind of node, by which an ordering can choose that node's walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeKind(pub u16);

/// What the root of a tree does with its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape {
    /// The walk orders the children.
    Node(Option<NodeKind>),
    /// The children come in the order given.
    Strict,
    /// The [`Attachment::Before`] constraints that are not spread come before the only child.
    SpreadStrict,
    /// A leaf that receives the constraints spread with this label.
    Receiver(Label),
    /// The only child belongs to this phase.
    Phase(i32),
}

/// How a constraint belongs to the root of a tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Attachment {
    /// `c ▷ T`: made by the node itself.
    Node,
    /// `c ◁ T`: made by the parent, about this child.
    Parent,
    /// `(ℓ, c) ▷° T`: moves to its receiver, or else is attached to the node.
    Spread(Label),
    /// `(ℓ, c) ≪° T`: moves to its receiver, or else comes before the tree.
    Before(Label),
}

/// A tree of constraints of any type `C`, shaped like the program that they come from. An
/// [`Ordering`](crate::Ordering) turns it into a list.
pub struct Tree<C>(pub(super) Option<Box<Node<C>>>);

#[derive(Clone)]
pub(super) struct Node<C> {
    pub(super) shape: Shape,
    /// Whether a `Phase` can be reached from here without passing a strict node.
    pub(super) phased: bool,
    /// Whether there is a spread constraint or a receiver in the tree.
    pub(super) spreads: bool,
    /// Whether one of `attached` is from the parent.
    pub(super) from_parent: bool,
    /// The levels below this one, up to `u16::MAX`.
    height: u16,
    /// The number of constraints in the tree.
    pub(super) count: u32,
    /// In the order of attachment: the constraints of the node itself are read backwards.
    pub(super) attached: SmallVec<[(Attachment, C); 1]>,
    pub(super) children: SmallVec<[Tree<C>; 3]>,
}

impl<C> Tree<C> {
    /// The phase of constraints that are not assigned one.
    pub const DEFAULT_PHASE: i32 = 5;

    /// `•`, the tree without constraints.
    pub const fn empty() -> Self {
        Tree(None)
    }

    #[inline(always)]
    fn new(shape: Shape, children: SmallVec<[Tree<C>; 3]>) -> Self {
        let (mut phased, mut spreads, mut height) = (false, matches!(shape, Shape::Receiver(_)), 0);
        let mut count = 0u32;
        for child in children.iter().filter_map(|child| child.0.as_deref()) {
            phased |= child.phased;
            spreads |= child.spreads;
            count = count.saturating_add(child.count);
            height = child.height.saturating_add(1).max(height);
        }
        let phased = matches!(shape, Shape::Phase(_)) || phased && shape != Shape::Strict;
        Tree(Some(Box::new(Node {
            shape,
            phased,
            spreads,
            from_parent: false,
            height,
            count,
            attached: SmallVec::new(),
            children,
        })))
    }

    #[inline]
    fn unless_empty(shape: Shape, children: impl IntoIterator<Item = Tree<C>>) -> Self {
        let mut gathered = Children::default();
        gathered.extend(children);
        Tree::over(shape, gathered.0)
    }

    #[inline]
    fn over(shape: Shape, children: SmallVec<[Tree<C>; 3]>) -> Self {
        if children.iter().all(|child| child.0.is_none()) {
            Tree::empty()
        } else {
            Tree::new(shape, children)
        }
    }

    /// A node whose children the walk orders.
    #[inline]
    pub fn node(children: impl IntoIterator<Item = Tree<C>>) -> Self {
        Tree::unless_empty(Shape::Node(None), children)
    }

    /// A node for which an ordering can choose a walk of its own.
    #[inline]
    pub fn node_of(kind: NodeKind, children: impl IntoIterator<Item = Tree<C>>) -> Self {
        Tree::new(Shape::Node(Some(kind)), children.into_iter().collect())
    }

    /// Gives the root a kind, if it is a node that a walk orders or a `≪°` or phase around one.
    #[must_use]
    pub fn with_kind(mut self, kind: NodeKind) -> Self {
        let mut layer = self.0.as_deref_mut();
        while let Some(node) = layer.take() {
            match node.shape {
                Shape::Node(_) => node.shape = Shape::Node(Some(kind)),
                Shape::SpreadStrict | Shape::Phase(_) => layer = node.children[0].0.as_deref_mut(),
                Shape::Strict | Shape::Receiver(_) => {}
            }
        }
        self
    }

    /// `T1 ≪ … ≪ Tn`: every walk keeps the children in this order.
    pub fn strict(children: impl IntoIterator<Item = Tree<C>>) -> Self {
        Tree::unless_empty(Shape::Strict, children)
    }

    /// `[c]•`.
    #[inline]
    pub fn leaf(constraint: C) -> Self {
        Tree::empty().attach(constraint)
    }

    /// `C•`.
    pub fn list(constraints: impl IntoIterator<Item = C>) -> Self {
        Tree::empty().attach_all(constraints)
    }

    /// `ℓ°`: the place to which constraints with this label are spread.
    pub fn receiver(label: impl Into<Label>) -> Self {
        Tree::new(Shape::Receiver(label.into()), SmallVec::new())
    }

    /// `Phase number T`: lower phases come first, as far as strict nodes allow.
    #[must_use]
    pub fn phase(self, number: i32) -> Self {
        Tree::unless_empty(Shape::Phase(number), [self])
    }

    #[inline(always)]
    fn with(mut self, attachment: Attachment, constraint: C) -> Self {
        if self.0.is_none() {
            self = Tree::new(Shape::Node(None), SmallVec::new());
        }
        if let Some(node) = &mut self.0 {
            node.spreads |= matches!(attachment, Attachment::Spread(_) | Attachment::Before(_));
            node.from_parent |= attachment == Attachment::Parent;
            node.count = node.count.saturating_add(1);
            node.attached.push((attachment, constraint));
        }
        self
    }

    /// Attaches constraints that are read backwards, so that they keep their order.
    fn with_reversed(mut self, constraints: impl Iterator<Item = (Attachment, C)>) -> Self {
        let earlier = self.0.as_ref().map_or(0, |node| node.attached.len());
        if let Some(node) = &mut self.0 {
            node.attached.reserve(constraints.size_hint().0);
        }
        let mut tree =
            constraints.fold(self, |tree, (attachment, constraint)| tree.with(attachment, constraint));
        if let Some(node) = &mut tree.0 {
            node.attached[earlier..].reverse();
        }
        tree
    }

    /// `c ▷ T`: attaches a constraint to the root, in front of those that it has.
    #[inline]
    #[must_use]
    pub fn attach(self, constraint: C) -> Self {
        self.with(Attachment::Node, constraint)
    }

    /// `C ▷ T`: attaches constraints to the root, in their order, in front of those that it has.
    #[must_use]
    pub fn attach_all(self, constraints: impl IntoIterator<Item = C>) -> Self {
        self.with_reversed(constraints.into_iter().map(|constraint| (Attachment::Node, constraint)))
    }

    /// `c ◁ T`: attaches a constraint that the parent makes about this child.
    #[inline]
    #[must_use]
    pub fn attach_from_parent(self, constraint: C) -> Self {
        self.with(Attachment::Parent, constraint)
    }

    /// `C ◁ T`: attaches constraints from the parent, in their order.
    #[must_use]
    pub fn attach_all_from_parent(self, constraints: impl IntoIterator<Item = C>) -> Self {
        constraints.into_iter().fold(self, Tree::attach_from_parent)
    }

    /// `Cℓ ▷° T`: with spreading, each constraint moves to the receiver of its label in this tree.
    /// Without spreading or without such a receiver, it is attached to the root.
    #[must_use]
    pub fn spread<L: Into<Label>>(self, constraints: impl IntoIterator<Item = (L, C)>) -> Self {
        self.with_reversed(constraints.into_iter().map(|(label, c)| (Attachment::Spread(label.into()), c)))
    }

    /// `Cℓ ≪° T`: like [`Tree::spread`], but a constraint that does not move comes before the tree.
    #[must_use]
    pub fn spread_strict<L: Into<Label>>(self, constraints: impl IntoIterator<Item = (L, C)>) -> Self {
        let mut constraints =
            constraints.into_iter().map(|(label, c)| (Attachment::Before(label.into()), c)).peekable();
        if constraints.peek().is_none() {
            return self;
        }
        Tree::new(Shape::SpreadStrict, [self].into_iter().collect()).with_reversed(constraints)
    }

    /// Whether the tree is `•`.
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// The shape of the root. The empty tree is a node without children.
    pub fn shape(&self) -> Shape {
        self.0.as_ref().map_or(Shape::Node(None), |node| node.shape)
    }

    /// The children of the root.
    pub fn children(&self) -> &[Tree<C>] {
        self.0.as_ref().map_or(&[], |node| &node.children)
    }

    /// The children of the root, without the root and its constraints.
    pub fn into_children(self) -> Vec<Tree<C>> {
        self.0.map(|mut node| std::mem::take(&mut node.children).into_vec()).unwrap_or_default()
    }

    /// The constraints at the root: first those from the parent, then the root's own.
    pub fn constraints(&self) -> impl Iterator<Item = (Attachment, &C)> {
        let attached =
            self.0.as_ref().map_or(&[][..], |node| &node.attached).iter().map(|(how, c)| (*how, c));
        let own = attached.clone().rev().filter(|(how, _)| *how != Attachment::Parent);
        attached.filter(|(how, _)| *how == Attachment::Parent).chain(own)
    }

    /// The tree and its subtrees in preorder, each with its depth.
    pub fn subtrees(&self) -> impl Iterator<Item = (usize, &Tree<C>)> {
        let mut pending = vec![(0, self)];
        std::iter::from_fn(move || {
            let (depth, tree) = pending.pop()?;
            pending.extend(tree.children().iter().rev().map(|child| (depth + 1, child)));
            Some((depth, tree))
        })
    }
}

/// The subtrees of a [node](Tree::node) that is built piece by piece.
#[doc(hidden)]
pub struct Children<C>(SmallVec<[Tree<C>; 3]>);

impl<C> Default for Children<C> {
    #[inline]
    fn default() -> Self {
        Children(SmallVec::new())
    }
}

impl<C> Children<C> {
    /// Adds a subtree.
    #[inline]
    pub fn push(&mut self, tree: Tree<C>) {
        self.0.push(tree);
    }

    /// Adds subtrees.
    #[inline]
    pub fn extend(&mut self, trees: impl IntoIterator<Item = Tree<C>>) {
        trees.into_iter().for_each(|tree| self.push(tree));
    }
}

impl<C> From<Children<C>> for Tree<C> {
    #[inline]
    fn from(children: Children<C>) -> Self {
        Tree::over(Shape::Node(None), children.0)
    }
}

impl<C> Default for Tree<C> {
    fn default() -> Self {
        Tree::empty()
    }
}

impl<C: Clone> Clone for Tree<C> {
    fn clone(&self) -> Self {
        deep(|| Tree(self.0.clone()))
    }
}

/// Recursion over a tree of up to this height fits any stack.
const SHALLOW: u16 = 48;

impl<C> Node<C> {
    /// Runs a recursion over the children.
    #[inline]
    pub(super) fn descend(&self, recursion: impl FnOnce()) {
        if self.height <= SHALLOW { recursion() } else { rarely_deep(recursion) }
    }

    #[cold]
    fn drop_deep(&mut self) {
        let mut pending = std::mem::take(&mut self.children).into_vec();
        while let Some(tree) = pending.pop() {
            if let Some(mut node) = tree.0.filter(|node| node.height > SHALLOW) {
                node.height = 0;
                pending.extend(node.children.drain(..));
            }
        }
    }
}

impl<C> Drop for Node<C> {
    #[inline]
    fn drop(&mut self) {
        if self.height > SHALLOW {
            self.drop_deep();
        }
    }
}
