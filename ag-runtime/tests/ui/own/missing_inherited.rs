ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    DATA Root { tree: Tree }
    ENTRY Root;
    ATTR Tree [ depth: i32 | | sum: i32 USE {+} {0} ]
    ATTR Root [ | | sum: i32 ]
}

fn main() {}
