//! The terms of some declarations as a tree that can be walked in any direction.

use std::cmp::Reverse;
use std::ops::Index;

use helium_rules::outline::{self, Node};
use helium_rules::typing::{Site, Sort};
use helium_syntax::tree::{Expr, Pat, TopDecl};
use helium_syntax::{Name, Span};
use rustc_hash::FxHashMap;
use top_solver::TyVar;

/// A term's position in the outline, which is in pre-order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct TermId(usize);

/// A node of the syntax tree, other than parentheses.
pub(super) struct Term<'t> {
    pub node: Node<'t>,
    pub span: Span,
    /// With the parentheses around it.
    pub outer: Span,
    pub parent: Option<TermId>,
    /// The first term that is not inside it.
    end: TermId,
    /// Its type, if it is an expression or a pattern.
    pub variable: Option<TyVar>,
}

impl<'t> Term<'t> {
    pub fn expr(&self) -> Option<&'t Expr> {
        if let Node::Expr(expr) = self.node { Some(expr) } else { None }
    }

    pub fn pat(&self) -> Option<&'t Pat> {
        if let Node::Pat(pat) = self.node { Some(pat) } else { None }
    }

    /// The name, if the term is a variable or a constructor in an expression.
    pub fn name(&self) -> Option<&'t Name> {
        if let Expr::Var { name, .. } | Expr::Con { name, .. } = self.expr()? { Some(name) } else { None }
    }

    pub fn is_parenthesised(&self) -> bool {
        self.outer != self.span
    }
}

pub(super) struct Outline<'t> {
    terms: Vec<Term<'t>>,
    /// For each site, the smallest term that holds it.
    owners: FxHashMap<TyVar, TermId>,
}

impl<'t> Outline<'t> {
    pub fn new(declarations: impl Iterator<Item = &'t TopDecl>, sites: &[Site]) -> Self {
        let mut nodes: Vec<_> = declarations.flat_map(outline::nodes).enumerate().collect();
        nodes.sort_by_key(|&(position, node)| {
            (node.span().start, Reverse(node.span().end), Reverse(position))
        });

        let mut terms: Vec<Term<'t>> = Vec::with_capacity(nodes.len());
        let (mut open, mut parentheses) = (Vec::<TermId>::new(), None);
        for (_, node) in nodes {
            let span = node.span();
            if matches!(node, Node::Expr(Expr::Parens { .. }) | Node::Pat(Pat::Parens { .. })) {
                parentheses.get_or_insert(span);
                continue;
            }
            while let Some(closed) = open.pop_if(|last| !terms[last.0].span.contains(span)) {
                terms[closed.0].end = TermId(terms.len());
            }
            let (outer, parent) = (parentheses.take().unwrap_or(span), open.last().copied());
            open.push(TermId(terms.len()));
            terms.push(Term { node, span, outer, parent, end: TermId(0), variable: None });
        }
        let count = TermId(terms.len());
        open.into_iter().for_each(|closed| terms[closed.0].end = count);

        let mut outline = Self { terms, owners: FxHashMap::default() };
        for site in sites {
            let is_owner =
                |term: &Term<'_>| site.sort != Sort::Function || matches!(term.node, Node::Decl(_));
            let Some(owner) = outline.around(site.span).find(|&id| is_owner(&outline[id])) else { continue };
            outline.owners.insert(site.variable, owner);
            if matches!(site.sort, Sort::Expression | Sort::Pattern) && outline[owner].span == site.span {
                outline.terms[owner.0].variable = Some(site.variable);
            }
        }
        outline
    }

    /// The terms that hold `span`, from the smallest.
    pub fn around(&self, span: Span) -> impl Iterator<Item = TermId> {
        let last = self.terms.partition_point(|term| term.span.start <= span.start).checked_sub(1);
        self.ancestry(last.map(TermId)).filter(move |&id| self[id].span.contains(span))
    }

    /// The term, its parent, and so on.
    pub fn ancestry(&self, id: impl Into<Option<TermId>>) -> impl Iterator<Item = TermId> {
        std::iter::successors(id.into(), |&id| self[id].parent)
    }

    /// The term that the site of `variable` belongs to.
    pub fn owner(&self, variable: TyVar) -> Option<TermId> {
        self.owners.get(&variable).copied()
    }

    /// The terms directly inside `parent`, or the declarations, in source order.
    pub fn children(&self, parent: impl Into<Option<TermId>>) -> Vec<TermId> {
        let (first, end) = parent.into().map_or((0, self.terms.len()), |id| (id.0 + 1, self[id].end.0));
        let within = |id: TermId| (id.0 < end).then_some(id);
        std::iter::successors(within(TermId(first)), |&id| within(self[id].end)).collect()
    }

    /// The term and all the terms inside it.
    pub fn subtree(&self, id: TermId) -> impl ExactSizeIterator<Item = TermId> + use<> {
        (id.0..self[id].end.0).map(TermId)
    }

    /// Whether neither term holds the other.
    pub fn are_apart(&self, a: TermId, b: TermId) -> bool {
        !self.holds(a, b) && !self.holds(b, a)
    }

    /// Whether `inner` is `outer` or lies inside it.
    pub fn holds(&self, outer: TermId, inner: TermId) -> bool {
        outer <= inner && inner < self[outer].end
    }
}

impl<'t> Index<TermId> for Outline<'t> {
    type Output = Term<'t>;

    fn index(&self, id: TermId) -> &Term<'t> {
        &self.terms[id.0]
    }
}
