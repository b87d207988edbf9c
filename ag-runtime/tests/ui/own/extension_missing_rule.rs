#[path = "../support/host.rs"]
mod host;

use host::*;

ag_runtime::extension! { More;
    INCLUDE host::Syntax;
    DATA Expr | Hole
    GRAMMAR host::evaluate;
}

fn main() {}
