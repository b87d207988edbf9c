#[path = "../support/host.rs"]
mod host;

use host::*;

ag_runtime::extension! { More;
    INCLUDE host::Syntax;
    DATA Expr | Repeat { body: Expr }
    GRAMMAR host::evaluate;
    SEM Expr | Repeat lhs.count = @lhs.scale;
}

fn main() {}
