#![deny(warnings)]

ag_runtime::grammar! { mod sums;
    DATA Tree
        | Leaf { value: i32 }
        | Node { left: Tree, right: Tree }
    ENTRY Tree;
    ATTR Tree [ | | sum: i32 USE {+} {0} ]
    SEM Tree | Leaf
        loc.double = 2 * @value;
        lhs.sum = @value;
}

fn main() {}
