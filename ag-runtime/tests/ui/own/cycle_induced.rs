ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    DATA Root { tree: Tree }
    ENTRY Root;
    ATTR Tree [ depth: i32 | | sum: i32 USE {+} {0} ]
    ATTR Root [ | | sum: i32 ]
    SEM Root
        tree.depth = @tree.sum;
    SEM Tree | Leaf
        loc.scaled = @value * @lhs.depth;
        lhs.sum = @scaled;
}

fn main() {}
