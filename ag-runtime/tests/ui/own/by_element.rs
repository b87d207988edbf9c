ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { children: [Tree] }
    ENTRY Tree;
    DATA Root { tree: Tree }
    ENTRY Root;
    ATTR Root Tree [ depth: i32 | next: i32 | ]
    SEM Root tree[i].depth = 0;
    SEM Tree | Node children[i].next = 0;
}

fn main() {}
