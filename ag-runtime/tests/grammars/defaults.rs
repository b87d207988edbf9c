//! Default rules, and their order of preference.

use ag_runtime::{data, grammar};

data! { Trees;
    DATA Tree
        | Leaf
        | Pair { left: Tree, right: Tree }
        | Local { left: Tree, right: Tree }
}

fn pair(left: Tree, right: Tree) -> Tree {
    Tree::Pair { left: left.into(), right: right.into() }
}

fn local() -> Tree {
    Tree::Local { left: Tree::Leaf.into(), right: Tree::Leaf.into() }
}

grammar! { mod copies;
    INCLUDE Trees;
    ENTRY Tree;
    ATTR Tree [ depth: u32 | count: u32 | last: u32, seen: String USE {|a, b| format!("({a} {b})")} {"unit".to_owned()} ]
    SEM Tree
        | Leaf
            lhs.count = @lhs.count + 1;
            lhs.last = @lhs.count;
            lhs.seen = format!("{}:{}", @lhs.depth, @lhs.count);
        | Local
            loc.depth = 7;
            loc.count = 50;
            loc.last = 99;
}

fn run(tree: Tree) -> (String, u32, u32) {
    let result = copies::tree(&tree, copies::TreeInh { depth: 1, count: 0 });
    (result.seen, result.count, result.last)
}

#[test]
fn a_chain_threads_left_to_right_and_the_rightmost_child_is_copied_up() {
    assert_eq!(run(pair(Tree::Leaf, pair(Tree::Leaf, Tree::Leaf))), ("(1:0 (1:1 1:2))".to_owned(), 3, 2));
}

#[test]
fn a_local_wins_over_every_other_source() {
    assert_eq!(run(local()), ("(7:50 7:50)".to_owned(), 50, 99));
}

grammar! { mod units;
    INCLUDE Trees;
    ENTRY Tree;
    ATTR Tree [ | kept: u8 | product: u32 USE {*} {3}, any: bool USE {||} {false} ]
    SEM Tree | Local loc.any = true;
}

#[test]
fn the_unit_is_only_for_nodes_without_children() {
    let result = units::tree(&pair(Tree::Leaf, local()), units::TreeInh { kept: 4 });
    assert_eq!((result.product, result.any, result.kept), (27, true, 4));
}

grammar! { mod draws;
    INCLUDE Trees;
    ENTRY Tree;
    ATTR Tree [ | unique: u32 | drawn: Vec<u32> USE {|a, b| [a, b].concat()} {Vec::new()} ]
    SEM Tree
        | * loc.own: UNIQUEREF unique;
            lhs.drawn AUGMENT |below| [vec![@own], below].concat();
        | Local
            loc.more: UNIQUEREF unique[2];
            lhs.drawn = [@more, vec![100 + @lhs.unique], @left.drawn, @right.drawn].concat();
}

#[test]
fn uniqueref_draws_before_the_first_child() {
    let result = draws::tree(&pair(local(), Tree::Leaf), draws::TreeInh { unique: 0 });
    assert_eq!((result.drawn, result.unique), (vec![0, 1, 2, 3, 104, 4, 5, 6], 7));
}
