ag_runtime::grammar! { mod sums;
    DATA Root { tree: Tree }
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Root;
    ATTR Root [ | | height: u32 ]
    ATTR Tree [ | | height: u32, #[must_use] errors: u32 USE {+} {0} ]
    SEM Tree
        lhs.height REQUIRED;
        | Leaf lhs.height = 0;
}

fn main() {}
