ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 USE {+} {0} ]
    SEM Tree | Leaf
        inst.copy = Tree::Leaf { value: 0 };
        inst.number: i32 = 1;
}

fn main() {}
