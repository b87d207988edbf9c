ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 USE {+} {0} ]
    SEM Tre | Leaf lhs.sum = @value;
}

fn main() {
    let _: i32 = sums::tree(&sums::Tree::Leaf { value: 1 }, sums::TreeInh {}).sum;
}
