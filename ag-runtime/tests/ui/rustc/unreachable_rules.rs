#![deny(deprecated)]

ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    DATA Label { text: String }
    ATTR Tree Label [ | | sum: usize USE {+} {0} ]
    SEM Label lhs.sum = @text.len();
}

fn main() {}
