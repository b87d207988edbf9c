ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    DATA Label { text: String }
    SET Endless = Tree Endless;
    ATTR Tree -> Label [ | | size: u8 USE {+} {1} ]
}

fn main() {}
