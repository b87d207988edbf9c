ag_runtime::grammar! { mod depths;
    DATA Tree | Node { first: Box<Tree>, middle: Vec<Tree>, last: Option<Box<Tree>> }
    ENTRY Tree;
    ATTR Tree [ depth: i32 | | ]
    SEM Tree | Node
        first.depth = 1;
        middle.depth = 2;
        last.depth = 3;
}

fn main() {}
