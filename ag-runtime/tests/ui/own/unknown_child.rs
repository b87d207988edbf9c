ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ depth: i32 | | sum: i32 USE {+} {0} ]
    SEM Tree | Node
        lfet.depth = 1;
        lhs.sum = @rigth.sum;
}

fn main() {}
