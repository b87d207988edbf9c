ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    DATA Label { text: String }
    ATTR Tree [ | | sum: i32 USE {+} {0} ]
    SEM Label lhs.sum = 0;
}

fn main() {}
