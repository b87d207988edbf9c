#[path = "../support/sums.rs"]
mod aspect;

ag_runtime::grammar! { mod sums;
    INCLUDE aspect::Sums;
    DATA Tree | Leaf { label: String } | Node { left: Tree, right: Tree }
    ENTRY Tree;
}

fn main() {}
