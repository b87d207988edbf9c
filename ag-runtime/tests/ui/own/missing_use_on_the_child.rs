ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    DATA Root { trees: [Tree] }
    ENTRY Root;
    ATTR Root [ | | sum: i32 USE {+} {0} ]
    ATTR Tree [ | | sum: i32 ]
    SEM Tree | Leaf lhs.sum = @value;
}

fn main() {}
