ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 USE {+} {0} ]
    SEM Tree
        | Leaf
            sum = @value;
            Some(loc.a) = Some(1);
            lhs.sum: UNIQUEREF next;
            lhs.sum AUGMENT || 1;
}

fn main() {
    let _: i32 = sums::tree(&sums::Tree::Leaf { value: 1 }, sums::TreeInh {}).sum;
}
