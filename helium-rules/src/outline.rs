//! The nodes of a declaration as a flat list, for whoever explains or repairs one node at a time.

use std::mem;

use helium_syntax::tree::*;
use rustc_hash::FxHashSet;

/// A node that a message or a repair can be about.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Node<'t> {
    /// A top-level declaration.
    TopDecl(&'t TopDecl),
    /// A binding or a signature.
    Decl(&'t Decl),
    /// A clause of a function.
    Clause(&'t Clause),
    /// The left-hand side of a clause.
    Lhs(&'t Lhs),
    /// An alternative of a case expression.
    Alt(&'t Alt),
    /// The first statement of a sequence.
    Statement(&'t Stmts),
    /// The first qualifier of a sequence.
    Qualifier(&'t Quals),
    /// An expression.
    Expr(&'t Expr),
    /// A pattern.
    Pat(&'t Pat),
}

impl Node<'_> {
    /// Its text.
    pub fn span(self) -> Span {
        match self {
            Node::TopDecl(node) => *node.span(),
            Node::Decl(node) => *node.span(),
            Node::Clause(node) => node.span,
            Node::Lhs(node) => *node.span(),
            Node::Alt(node) => node.span,
            Node::Statement(node) => *node.span(),
            Node::Qualifier(node) => *node.span(),
            Node::Expr(node) => *node.span(),
            Node::Pat(node) => *node.span(),
        }
    }
}

/// The nodes of `declaration`, each after those inside it.
pub fn nodes(declaration: &TopDecl) -> Vec<Node<'_>> {
    outline::top_decl(declaration, outline::TopDeclInh { nodes: Vec::new() }).nodes
}

fn with<'t>(mut nodes: Vec<Node<'t>>, node: Node<'t>) -> Vec<Node<'t>> {
    nodes.push(node);
    nodes
}

/// The one of a hooked form's `parts` that `span` lies in.
pub(crate) fn part_holding(parts: &[Span], span: Span) -> Option<Span> {
    parts.get(parts.partition_point(|part| part.end < span.end)).copied().filter(|part| part.contains(span))
}

/// Keeps, of the nodes from `first` on, those that stand in the text as Haskell: each node of the `parts` once. A
/// hook's own nodes look like Haskell that is not there, so nothing may quote or repair them.
fn written<'t>(mut nodes: Vec<Node<'t>>, first: usize, parts: &[Span]) -> Vec<Node<'t>> {
    let mut seen = FxHashSet::default();
    let mut inside = nodes.split_off(first);
    inside.retain(|node| {
        let span = node.span();
        let is_term = matches!(node, Node::Expr(_) | Node::Pat(_));
        part_holding(parts, span).is_some_and(|part| is_term || part != span)
            && seen.insert((span, mem::discriminant(node)))
    });
    nodes.append(&mut inside);
    nodes
}

ag_runtime::grammar! { mod outline;
    INCLUDE helium_syntax::tree::Syntax;
    ENTRY TopDecl;

    ATTR TopDecl -> Pat [ | nodes: Vec<Node<'tree>> | ]

    SEM Expr | Hooked
        loc.first = @lhs.nodes.len();
        lhs.nodes = written(@expr.nodes, @first, &@parts);

    SEM TopDecl | * lhs.nodes AUGMENT |nodes| with(nodes, Node::TopDecl(@self));
    SEM Decl    | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Decl(@self));
    SEM Clause  | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Clause(@self));
    SEM Lhs     | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Lhs(@self));
    SEM Alt     | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Alt(@self));
    SEM Stmts   | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Statement(@self));
    SEM Quals   | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Qualifier(@self));
    SEM Expr    | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Expr(@self));
    SEM Pat     | * lhs.nodes AUGMENT |nodes| with(nodes, Node::Pat(@self));
}
