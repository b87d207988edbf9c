ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ depth: i32 | | sum: i32 USE {+} {0} ]
    SEM Tree | Node
        lhs.depth = 1;
        left.sum = 2;
}

fn main() {}
