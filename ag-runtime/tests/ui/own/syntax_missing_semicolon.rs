ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32, height: i32 ]
    SEM Tree | Leaf
        lhs.sum = @value
        lhs.height = 0;
}

fn main() {
    let _: i32 = sums::tree(&sums::Tree::Leaf { value: 1 }, sums::TreeInh {}).sum;
}
