use helium_rules::prelude::*;

extension! { Forgetful;
    INCLUDE Syntax;
    DATA Expr
        | Swap { pair: Expr }
        | Both { left: Expr, right: Expr }
        | Each { pat: Pat, body: Expr }

    GRAMMAR scope;

    GRAMMAR typing;
    SEM Expr
        | Both lhs.ctree = tree![(@beta === @left.beta) {Form("pair")} |> [@left.ctree]];
        | Each lhs.ctree = tree![@pat.ctree, @body.ctree];
}

fn main() {}
