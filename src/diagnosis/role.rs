//! The part that a term plays in the term around it.

use helium_rules::outline::Node;
use helium_rules::typing::Reason;
use helium_syntax::tree::{Expr, Pat};

use super::outline::TermId;
use super::problem::Problem;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    /// The function of an application to this many arguments.
    Function {
        arguments: usize,
    },
    /// The argument at `position`, counted from 0.
    Argument {
        function: TermId,
        position: usize,
    },
    /// The operator of an infix application or a section.
    Operator,
    Operand {
        operator: TermId,
        side: Side,
    },
    /// The component of a tuple at this position.
    Component(usize),
    /// The body of a lambda abstraction, or the expression of a list comprehension.
    Body,
    /// A pattern of a lambda abstraction or inside another pattern, or before `<-` or `=`.
    Pattern,
    /// The rule for the term around it has a constraint for it.
    Demanded(Reason),
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Left,
    Right,
}

impl Role {
    pub fn of(id: TermId, problem: &Problem<'_>) -> Role {
        if let Some(demand) = problem.demand(id) {
            return Role::Demanded(demand.info.reason);
        }
        let outline = &problem.outline;
        let Some(parent) = outline[id].parent else { return Role::Other };
        let siblings = outline.children(parent);
        let position = siblings.iter().position(|&sibling| sibling == id).unwrap_or(0);
        match (outline[parent].node, position) {
            (Node::Expr(Expr::Apply { args, .. }), 0) => Role::Function { arguments: args.len() },
            (Node::Expr(Expr::Apply { .. }), _) => {
                Role::Argument { function: siblings[0], position: position - 1 }
            }
            (Node::Expr(Expr::Infix { .. } | Expr::LeftSection { .. }), 0) if siblings.len() > 1 => {
                Role::Operand { operator: siblings[1], side: Side::Left }
            }
            (Node::Expr(Expr::Infix { .. }), 2) | (Node::Expr(Expr::RightSection { .. }), 1) => {
                Role::Operand { operator: siblings[position - 1], side: Side::Right }
            }
            (Node::Expr(Expr::Infix { .. } | Expr::LeftSection { .. } | Expr::RightSection { .. }), _) => {
                Role::Operator
            }
            (Node::Expr(Expr::Tuple { .. }) | Node::Pat(Pat::Tuple { .. }), _) => Role::Component(position),
            _ if outline[id].pat().is_some() => Role::Pattern,
            (Node::Expr(Expr::Let { .. }), _) => Role::of(parent, problem),
            (Node::Expr(Expr::Lambda { .. } | Expr::Comprehension { .. }) | Node::Qualifier(_), _) => {
                Role::Body
            }
            _ => Role::Other,
        }
    }
}
