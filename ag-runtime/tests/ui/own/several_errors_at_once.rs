ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ depth: i32 | | sum: i32, height: u32 USE {u32::max} {0} ]
    SEM Tree
        | Leaf lhs.height = @valu;
        | Node
            left.depth = @left.sum;
            lhs.sum = @lhs.depth + ;
            loc._a = @_a;
}

fn main() {}
