//! Expressions as patterns: the conclusions of type rules, and the sides of repairs.

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::*;
use helium_syntax::{Diagnostic, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::codes::{META_VARIABLE, PATTERN};
use super::names;
use super::referent::Referent;
use crate::scope::Scope;

/// The most names, literals and applications in a pattern. Matching takes time in proportion to it.
const MOST_NODES: usize = 200;

/// A node of an expression without its children. `N` stands for a name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Form<N> {
    Name(N),
    Literal(Literal),
    Apply,
    Infix,
    LeftSection,
    RightSection,
    Negate {
        is_float: bool,
    },
    If,
    List,
    Tuple,
    Enum {
        has_step: bool,
    },
    /// What no pattern may hold, above all the forms that bind variables.
    Other,
}

impl<N> Form<N> {
    /// The same form with its name resolved.
    pub fn resolve<M>(self, meaning: impl FnOnce(N) -> Option<M>) -> Form<M> {
        match self {
            Form::Name(name) => meaning(name).map_or(Form::Other, Form::Name),
            Form::Literal(literal) => Form::Literal(literal),
            Form::Apply => Form::Apply,
            Form::Infix => Form::Infix,
            Form::LeftSection => Form::LeftSection,
            Form::RightSection => Form::RightSection,
            Form::Negate { is_float } => Form::Negate { is_float },
            Form::If => Form::If,
            Form::List => Form::List,
            Form::Tuple => Form::Tuple,
            Form::Enum { has_step } => Form::Enum { has_step },
            Form::Other => Form::Other,
        }
    }
}

impl Form<Name> {
    /// The form of the root of `expr`, and how many children it has there.
    pub fn of(expr: &Expr) -> (Self, usize) {
        match expr {
            Expr::Var { name, .. } | Expr::Con { name, .. } => (Form::Name(*name), 0),
            Expr::Lit { literal, .. } => (Form::Literal(literal.clone()), 0),
            Expr::Apply { args, .. } => (Form::Apply, 1 + args.len()),
            Expr::Infix { .. } => (Form::Infix, 3),
            Expr::LeftSection { .. } => (Form::LeftSection, 2),
            Expr::RightSection { .. } => (Form::RightSection, 2),
            Expr::Negate { minus, .. } => (Form::Negate { is_float: *minus == Minus::Float }, 1),
            Expr::If { .. } => (Form::If, 3),
            Expr::List { elements, .. } => (Form::List, elements.len()),
            Expr::Tuple { components, .. } => (Form::Tuple, components.len()),
            Expr::Enum { then, to, .. } => {
                let (has_step, has_end) = (then.is_some(), to.is_some());
                (Form::Enum { has_step }, 1 + usize::from(has_step) + usize::from(has_end))
            }
            _ => (Form::Other, 0),
        }
    }
}

/// A node of a pattern.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    Meta,
    /// With the number of its children.
    Form(Form<Referent>, usize),
}

#[derive(Clone, Debug)]
pub(super) struct Pattern {
    /// In post-order, without parentheses.
    pub nodes: Vec<Node>,
    /// The meta-variables, from left to right.
    pub metas: Vec<Name>,
    /// The other names, from left to right.
    pub names: Vec<(Name, Referent)>,
}

aspect! { PostOrder;
    ATTR Expr [ | nodes: Vec<&'tree Expr> | ]

    SEM Expr
        | * - Parens Hooked
            lhs.nodes AUGMENT |mut nodes| { nodes.push(@self); nodes };
}

grammar! { mod listing;
    INCLUDE helium_syntax::tree::Syntax, PostOrder;
    ENTRY Expr;
}

/// The subexpressions of `expr` other than parentheses, each after those inside it.
pub(super) fn subexpressions(expr: &Expr) -> Vec<&Expr> {
    listing::expr(expr, listing::ExprInh { nodes: Vec::new() }).nodes
}

impl Pattern {
    /// Reads `expr` as a pattern whose meta-variables are the unqualified variables that `is_meta` picks.
    pub fn new(
        expr: &Expr,
        is_meta: impl Fn(&Name) -> bool,
        scope: &Scope,
        faults: &mut Vec<Diagnostic>,
    ) -> Option<Self> {
        let nodes = subexpressions(expr);
        let mut refuse = |span: Span, message: &str| {
            faults.push(Diagnostic::error(PATTERN, span, message));
            None
        };
        if let Some(other) = nodes.iter().rfind(|node| Form::of(node).0 == Form::Other) {
            let message = "a pattern has only names, literals, applications, sections, negations, conditionals, \
                           lists, tuples and enumerations";
            return refuse(*other.span(), message);
        }
        if nodes.len() > MOST_NODES {
            return refuse(*expr.span(), &format!("this pattern has more than {MOST_NODES} parts"));
        }
        let mut pattern = Pattern { nodes: Vec::new(), metas: Vec::new(), names: Vec::new() };
        let earlier = faults.len();
        for node in nodes {
            let node = match Form::of(node) {
                (Form::Name(name), _)
                    if name.qualifier.is_none() && !name.is_constructor() && is_meta(&name) =>
                {
                    pattern.metas.push(name);
                    Node::Meta
                }
                (form, children) => {
                    let resolve = |name| {
                        let referent = names::value(&name, scope, faults)?;
                        pattern.names.push((name, referent));
                        Some(referent)
                    };
                    Node::Form(form.resolve(resolve), children)
                }
            };
            pattern.nodes.push(node);
        }
        let mut first = FxHashMap::default();
        for meta in &pattern.metas {
            if let Some(other) = first.insert(meta.symbol, meta.span) {
                let message = format!("the meta-variable `{meta}` is used twice");
                faults.push(
                    Diagnostic::error(META_VARIABLE, meta.span, message)
                        .with_related(other, "it is also used here"),
                );
            }
        }
        (faults.len() == earlier).then_some(pattern)
    }

    /// The position among the meta-variables of the one called `symbol`.
    pub fn position(&self, symbol: Symbol) -> Option<usize> {
        self.metas.iter().position(|meta| meta.symbol == symbol)
    }

    /// Reports each of the `declared` meta-variables that is declared twice, or that this `place` lacks.
    pub fn check_uses(&self, declared: &[Name], place: &str, faults: &mut Vec<Diagnostic>) {
        let mut seen = FxHashSet::default();
        for name in declared {
            let message = if !seen.insert(name.symbol) {
                format!("the meta-variable `{name}` has two premises")
            } else if self.position(name.symbol).is_none() {
                format!("the meta-variable `{name}` is not used in {place}")
            } else {
                continue;
            };
            faults.push(Diagnostic::error(META_VARIABLE, name.span, message));
        }
    }

    /// Reports a pattern that every expression matches.
    pub fn check_shape(&self, faults: &mut Vec<Diagnostic>) {
        if let ([Node::Meta], [meta]) = (&self.nodes[..], &self.metas[..]) {
            faults.push(Diagnostic::error(PATTERN, meta.span, "a pattern must be more than a meta-variable"));
        }
    }
}
