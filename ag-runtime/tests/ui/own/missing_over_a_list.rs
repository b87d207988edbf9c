ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { children: [Tree] }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 ]
    SEM Tree | Leaf lhs.sum = @value;
}

fn main() {}
