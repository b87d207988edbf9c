ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { children: [Tree] }
    ENTRY Tree;
    ATTR Tree [ | before: i32, after: i32 BACKWARD | ]
    SEM Tree | Leaf
        lhs.before = @lhs.after;
        lhs.after = @lhs.before;
}

fn main() {}
