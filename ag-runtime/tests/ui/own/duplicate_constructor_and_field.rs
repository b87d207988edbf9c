ag_runtime::data! { Trees;
    DATA Tree
        | * { id: u32 }
        | Leaf { id: u32 }
        | Node { lhs: Tree }
    DATA Tree | Leaf
}

fn main() {}
