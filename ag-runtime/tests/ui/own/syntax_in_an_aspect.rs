ag_runtime::aspect! { Sums;
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 ]
    SEM Tree | Leaf lhs.sum 1;
}

ag_runtime::grammar! { mod sums;
    INCLUDE Sums;
    DATA Tree | Leaf
    ENTRY Tree;
}

fn main() {
    let _: i32 = sums::tree(&sums::Tree::Leaf, sums::TreeInh {}).sum;
}
