ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32, height: u32 ]
    SEM Tree | Leaf lhs.sum = @value;
}

fn main() {}
