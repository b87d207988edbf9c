#[path = "../support/host.rs"]
mod host;

use host::*;

ag_runtime::extension! { More;
    INCLUDE host::Syntax;
    DATA Program | Empty
    DATA Expr
        | Nested { program: Program }
        | Same { inner: Expr } FORWARD { @iner }
    SEM Expr | Same lhs.value = 0;
}

fn main() {}
