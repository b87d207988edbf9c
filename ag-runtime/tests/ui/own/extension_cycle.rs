#[path = "../support/host.rs"]
mod host;

use host::*;

ag_runtime::extension! { More;
    INCLUDE host::Syntax;
    DATA Expr | Loop { body: Expr }
    GRAMMAR host::evaluate;
    SEM Expr | Loop body.scale = @body.value;
}

fn main() {}
