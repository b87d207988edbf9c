ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ depth: i32 | | total: i32 ]
    SEM Tree
        | Leaf lhs.totl = @lhs.dept;
        | Node lhs.total = @left.size;
}

fn main() {}
