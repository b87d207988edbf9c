//! Replaces every leaf of a tree by the least one.
//!
//! The minimum goes up the tree and then down again, so the macro plans two visits.

use ag_runtime::{data, grammar};

data! { Trees;
    #[derive(Debug, PartialEq)]
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }

    DATA Root { tree: Tree }
}

grammar! { mod repmin;
    INCLUDE Trees;
    ENTRY Root;
    SHOW dependencies, expansion;

    ATTR Tree [ least: i32 | | min: i32 USE {i32::min} {i32::MAX}, result: SELF ]
    ATTR Root [ | | result: Tree ]

    SEM Root
        tree.least = @tree.min;

    SEM Tree
        | Leaf
            lhs.min = @value;
            lhs.result = Tree::Leaf { value: @lhs.least };
}

fn leaf(value: i32) -> Tree {
    Tree::Leaf { value }
}

fn node(left: Tree, right: Tree) -> Tree {
    Tree::Node { left: left.into(), right: right.into() }
}

fn main() {
    let root = Root { tree: node(leaf(3), node(leaf(1), leaf(2))).into() };
    let result = repmin::root(&root, repmin::RootInh {}).result;
    assert_eq!(result, node(leaf(1), node(leaf(1), leaf(1))));

    match std::env::args().nth(1).as_deref() {
        Some("--expansion") => print!("{}", repmin::EXPANSION),
        Some("--dot") => repmin::DEPENDENCIES.iter().for_each(|(_, graph)| print!("{graph}")),
        _ => {
            println!("before: {:?}\nafter:  {result:?}\n", root.tree);
            println!("Pass --expansion for the two visits to `Tree` as Rust, or --dot for the dependencies.");
        }
    }
}
