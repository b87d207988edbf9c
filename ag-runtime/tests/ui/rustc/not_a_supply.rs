ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | names: String | ]
    SEM Tree | Leaf loc._name: UNIQUEREF names;
}

fn main() {}
