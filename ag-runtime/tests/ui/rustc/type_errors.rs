ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ depth: u8 | | sum: i32 USE {+} {0}, name: String ]
    SEM Tree
        | Leaf (lhs.sum, lhs.name) = (@value, "leaf");
        | Node left.depth = @right.name;
}

fn main() {}
