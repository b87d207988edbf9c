ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 ]
    SEM Tree
        | Leaf lhs.sum = @value | 1
        | Node lhs.sum = @left.sum + @right.sum;
}

fn main() {}
