//! Tags on the nodes of the constraint tree, by which an ordering can choose a walk for each kind of node.

use top_solver::NodeKind;

pub(super) const APPLICATION: NodeKind = NodeKind(1);
pub(super) const INFIX: NodeKind = NodeKind(2);
pub(super) const CONDITIONAL: NodeKind = NodeKind(3);
pub(super) const LAMBDA: NodeKind = NodeKind(4);
pub(super) const CASE: NodeKind = NodeKind(5);
pub(super) const LIST: NodeKind = NodeKind(6);
pub(super) const TUPLE: NodeKind = NodeKind(7);
pub(super) const FUNCTION: NodeKind = NodeKind(8);
pub(super) const STATEMENT: NodeKind = NodeKind(9);

/// The kinds of node, by name.
pub const NODE_KINDS: &[(&str, NodeKind)] = &[
    ("application", APPLICATION),
    ("infix", INFIX),
    ("if", CONDITIONAL),
    ("lambda", LAMBDA),
    ("case", CASE),
    ("list", LIST),
    ("tuple", TUPLE),
    ("function", FUNCTION),
    ("statement", STATEMENT),
];

ag_runtime::aspect! { pub(crate) NodeKinds;
    SEM Expr
        | Apply  lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::APPLICATION);
        | Infix  lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::INFIX);
        | If     lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::CONDITIONAL);
        | Lambda lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::LAMBDA);
        | Case   lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::CASE);
        | List   lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::LIST);
        | Tuple  lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::TUPLE);

    SEM Decl
        | Function lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::FUNCTION);

    SEM Stmts
        | Then Bind lhs.ctree AUGMENT |ctree| ctree.with_kind(node_kinds::STATEMENT);
}
