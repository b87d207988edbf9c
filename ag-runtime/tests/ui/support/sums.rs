ag_runtime::aspect! { pub Sums;
    ATTR Tree [ | | sum: i32 USE {+} {0} ]
    SEM Tree | Leaf lhs.sum = @label.len();
}
