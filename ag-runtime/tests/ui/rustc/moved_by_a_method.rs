ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ name: String | | bytes: Vec<u8>, copy: String ]
    SEM Tree | Leaf
        lhs.bytes = @lhs.name.into_bytes();
        lhs.copy = @lhs.name;
}

fn main() {}
