ag_runtime::data! { Trees;
    DATA Tree
        | OPEN First { size: u32 }
        | OPEN Second
        | Twice { tree: Tree } FORWARD { @tree }
}

fn main() {}
