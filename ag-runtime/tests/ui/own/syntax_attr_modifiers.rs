ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ depth: i32 USE {+} {0} | copy: SELF | sum: i32 USE {+}, last: i32 BACKWARD ]
}

fn main() {}
