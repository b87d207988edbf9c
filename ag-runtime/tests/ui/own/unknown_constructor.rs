ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 ]
    SEM Tree | Leef lhs.sum = @value;
}

fn main() {}
