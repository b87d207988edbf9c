ag_runtime::data! { Trees;
    DATA Tree | Leaf
}

ag_runtime::grammar! { mod sizes;
    INCLUDE Trees;
    DATA Tree | Node { left: Tree }
    ENTRY Tree;
}

fn main() {}
