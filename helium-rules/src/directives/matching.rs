//! Matching patterns against a program (thesis 9.3.1).
//!
//! On the way up, each expression learns from its children which parts of patterns it fits. On the way down
//! it takes the first whole pattern among those, unless it lies within the match of one further out.

use std::rc::Rc;

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::*;
use rustc_hash::FxHashMap;

use super::pattern::{Form, Node, Pattern};
use super::referent::Referent;
use crate::outline::part_holding;

aspect! { Matching;
    ATTR Expr [ | | fit: Fit<'tree> ]
    ATTR TopDecl -> Expr [ within: Option<Rc<Match<'tree>>> | matches: Vec<Rc<Match<'tree>>> | ]

    SEM Expr
        | * - Parens
            loc.children = Vec::new();
            loc.fit: Fit<'tree> = @context.fit(@self, @children);
            (loc.within, loc.found) = @context.choose(&@fit, @lhs.within);
            lhs.matches AUGMENT |mut matches| { matches.extend(@found); matches };

        | Apply        loc.children = [@function.fit].into_iter().chain(@args.fit).collect();
        | Infix        loc.children = vec![@left.fit, @op.fit, @right.fit];
        | LeftSection  loc.children = vec![@left.fit, @op.fit];
        | RightSection loc.children = vec![@op.fit, @right.fit];
        | Negate       loc.children = vec![@expr.fit];
        | If           loc.children = vec![@guard.fit, @then.fit, @else.fit];
        | List         loc.children = @elements.fit;
        | Tuple        loc.children = @components.fit;
        | Enum         loc.children = [@from.fit].into_iter().chain(@then.fit).chain(@to.fit).collect();

        /// A rule knows terms by their text, so it cannot apply to the nodes that a hook has built.
        | Hooked
            loc.first = @lhs.matches.len();
            lhs.matches = {
                let mut matches = @expr.matches;
                let inside = matches.split_off(@first).into_iter();
                matches.extend(inside.filter(|found| part_holding(&@parts, *found.expr.span()).is_some()));
                matches
            };
}

grammar! { mod matcher;
    INCLUDE helium_syntax::tree::Syntax, Matching;
    CONTEXT Matcher<'_>;
    ENTRY TopDecl, Expr;
}

/// A subpattern other than a meta-variable. Patterns share the parts that they have in common.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Part(usize);

/// The children of a part. `None` is a meta-variable.
type Children = Vec<Option<Part>>;

/// An expression, with the parts that it fits.
#[derive(Clone)]
struct Fit<'t> {
    expr: &'t Expr,
    parts: Vec<(Part, Rc<Capture<'t>>)>,
}

/// What stands in the places of a pattern, from left to right and without parentheses.
#[derive(Default)]
pub(super) struct Capture<'t> {
    /// For the meta-variables.
    pub operands: Vec<&'t Expr>,
    /// For its names.
    pub names: Vec<Span>,
}

pub(super) struct Match<'t> {
    /// The position of the pattern among those of the matcher.
    pub pattern: usize,
    pub expr: &'t Expr,
    pub capture: Rc<Capture<'t>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Policy {
    /// From the top down, the first pattern at each place. Matches meet only at meta-variables.
    FirstFromTheTop,
    Every,
}

pub(super) struct Matcher<'a> {
    /// For each form, the parts that have it.
    parts: FxHashMap<Form<Referent>, Vec<(Part, Children)>>,
    /// For each part, the patterns that it is the whole of.
    wholes: Vec<Vec<usize>>,
    /// What an occurrence of a name refers to, unless it is a local variable.
    meaning: &'a dyn Fn(&Name) -> Option<Referent>,
    policy: Policy,
}

impl<'a> Matcher<'a> {
    pub fn new<'p>(
        patterns: impl IntoIterator<Item = &'p Pattern>,
        meaning: &'a dyn Fn(&Name) -> Option<Referent>,
        policy: Policy,
    ) -> Self {
        let mut matcher = Self { parts: FxHashMap::default(), wholes: Vec::new(), meaning, policy };
        for (position, pattern) in patterns.into_iter().enumerate() {
            let mut stack = Vec::new();
            for node in &pattern.nodes {
                let part = match node {
                    Node::Meta => None,
                    Node::Form(form, arity) => Some(matcher.part(form, stack.split_off(stack.len() - arity))),
                };
                stack.push(part);
            }
            if let Some(Some(whole)) = stack.pop() {
                matcher.wholes[whole.0].push(position);
            }
        }
        matcher
    }

    fn part(&mut self, form: &Form<Referent>, children: Children) -> Part {
        let known = self.parts.entry(form.clone()).or_default();
        if let Some(&(part, _)) = known.iter().find(|(_, own)| *own == children) {
            return part;
        }
        let part = Part(self.wholes.len());
        self.wholes.push(Vec::new());
        known.push((part, children));
        part
    }

    /// The matches in a declaration, each after those inside it.
    pub fn in_declaration<'t>(&'t self, declaration: &'t TopDecl) -> Vec<Rc<Match<'t>>> {
        matcher::top_decl(declaration, self, matcher::TopDeclInh { within: None, matches: Vec::new() })
            .matches
    }

    /// The matches in an expression, each after those inside it.
    pub fn in_expression<'t>(&'t self, expr: &'t Expr) -> Vec<Rc<Match<'t>>> {
        matcher::expr(expr, self, matcher::ExprInh { within: None, matches: Vec::new() }).matches
    }

    fn fit<'t>(&self, expr: &'t Expr, children: Vec<Fit<'t>>) -> Fit<'t> {
        let form = Form::of(expr).0.resolve(|name| (self.meaning)(&name));
        let capture = |wanted: &[Option<Part>]| {
            let mut capture = Capture::default();
            capture.names.extend(matches!(form, Form::Name(_)).then_some(*expr.span()));
            for (wanted, child) in wanted.iter().zip(&children) {
                let Some(wanted) = wanted else {
                    capture.operands.push(child.expr);
                    continue;
                };
                let (_, inner) = child.parts.iter().find(|(part, _)| part == wanted)?;
                capture.operands.extend(&inner.operands);
                capture.names.extend(&inner.names);
            }
            Some(Rc::new(capture))
        };
        let candidates = self.parts.get(&form).into_iter().flatten();
        let candidates = candidates.filter(|(_, wanted)| wanted.len() == children.len());
        Fit { expr, parts: candidates.filter_map(|(part, wanted)| Some((*part, capture(wanted)?))).collect() }
    }

    /// The match that the children of an expression lie within, and the matches that start at it.
    fn choose<'t>(
        &self,
        fit: &Fit<'t>,
        within: Option<Rc<Match<'t>>>,
    ) -> (Option<Rc<Match<'t>>>, Vec<Rc<Match<'t>>>) {
        let is_operand =
            |outer: &Match<'_>| outer.capture.operands.iter().any(|&own| std::ptr::eq(own, fit.expr));
        if within.as_deref().is_some_and(|outer| !is_operand(outer)) {
            return (within, Vec::new());
        }
        let mut found = Vec::new();
        for (part, capture) in &fit.parts {
            let at = |&pattern| Rc::new(Match { pattern, expr: fit.expr, capture: capture.clone() });
            found.extend(self.wholes[part.0].iter().map(at));
        }
        found.sort_by_key(|found| found.pattern);
        if self.policy == Policy::Every {
            return (None, found);
        }
        found.truncate(1);
        (found.first().cloned(), found)
    }
}
