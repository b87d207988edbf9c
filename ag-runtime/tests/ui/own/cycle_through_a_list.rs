ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { children: [Tree] }
    ENTRY Tree;
    ATTR Tree [ | next: i32 | ]
    SEM Tree | Node children.next = @children.next;
}

fn main() {}
