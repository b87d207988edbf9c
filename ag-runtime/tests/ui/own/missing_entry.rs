ag_runtime::grammar! { mod sums;
    DATA Tree | Leaf
    ATTR Tree [ | | sum: i32 USE {+} {0} ]
}

fn main() {}
