use ag_runtime::{aspect, grammar};

aspect! { Small;
    CONTEXT u8;
    ATTR Tree [ | | size: u8 USE {+} {1}, best: u8 USE {u8::max} {0} ]
}

aspect! { Large;
    CONTEXT u64;
    ATTR Tree [ | | size: u64 USE {+} {1}, best: u8 USE {u8::min} {0} ]
}

grammar! { mod sizes;
    INCLUDE Small, Large;
    DATA Tree | Leaf
    ENTRY Tree;
}

fn main() {}
