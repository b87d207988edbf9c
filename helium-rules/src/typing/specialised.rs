//! Applying specialised type rules (thesis 9.3.1): where one matches, its constraints take the place of the
//! standard ones, around the trees of the expressions that its meta-variables stand for.

use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{NodeKind, Shape, TyVar};

use super::origin::{Constraint, Tree};

ag_runtime::aspect! { pub(crate) SpecialisedRules;
    ATTR Expressions Decl TopDecl [ plan: Option<&Plan> | | ]

    SEM Expr
        | * OPEN - Parens Hooked
            lhs.ctree AUGMENT |ctree| match @lhs.plan {
                Some(plan) => plan.apply(@beta, ctree),
                None => ctree,
            };
}

/// Marks the tree of an operand until the rule around it takes it out.
const OPERAND: NodeKind = NodeKind(u16::MAX);

/// The specialised rules that match in a binding group. Terms are known by their type variables.
#[derive(Debug, Default)]
pub struct Plan {
    rules: FxHashMap<TyVar, Vec<Item>>,
    operands: FxHashSet<TyVar>,
    /// The occurrences of the functions that the rules are about.
    names: FxHashSet<TyVar>,
}

/// A step of a rule that has matched.
#[derive(Debug)]
pub(crate) enum Item {
    /// The tree of the operand at this position.
    Operand(usize),
    /// A constraint, with its phase.
    Constraint(i32, Constraint),
}

impl Plan {
    pub(crate) fn add(&mut self, whole: TyVar, operands: &[TyVar], names: &[TyVar], items: Vec<Item>) {
        self.rules.insert(whole, items);
        self.operands.extend(operands);
        self.names.extend(names);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.rules.is_empty()
    }

    /// Whether a rule says all about the type of this occurrence of a name.
    pub(super) fn covers(&self, beta: TyVar) -> bool {
        self.names.contains(&beta)
    }

    /// The tree of the expression whose type is `beta`, given the one by the standard rules.
    #[cold]
    pub fn apply(&self, beta: TyVar, standard: Tree) -> Tree {
        let tree = match self.rules.get(&beta) {
            Some(items) => {
                let mut operands = operands(standard);
                Tree::node(items.iter().map(|item| match item {
                    Item::Operand(position) => {
                        operands.get_mut(*position).map(std::mem::take).unwrap_or_default()
                    }
                    Item::Constraint(Tree::DEFAULT_PHASE, constraint) => Tree::leaf(constraint.clone()),
                    Item::Constraint(phase, constraint) => Tree::leaf(constraint.clone()).phase(*phase),
                }))
            }
            None => standard,
        };
        if self.operands.contains(&beta) { Tree::node_of(OPERAND, [tree]) } else { tree }
    }
}

/// The marked subtrees, from left to right.
fn operands(tree: Tree) -> Vec<Tree> {
    let (mut operands, mut pending) = (Vec::new(), vec![tree]);
    while let Some(tree) = pending.pop() {
        let list = if tree.shape() == Shape::Node(Some(OPERAND)) { &mut operands } else { &mut pending };
        list.extend(tree.into_children().into_iter().rev());
    }
    operands
}
