ag_runtime::aspect! {
    ATTR Tree [ | | sum: i32 ]
}

ag_runtime::grammar! { pub Sums;
    ENTRY Tree;
}

fn main() {}
