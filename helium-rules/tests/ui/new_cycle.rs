use helium_rules::prelude::*;

extension! { Circular;
    INCLUDE Syntax;
    DATA Expr | Peek { body: Expr }

    GRAMMAR typing;
    SEM Expr | Peek
        body.mono = if @body.ctree.is_empty() { Mono::default() } else { @lhs.mono };
        lhs.ctree = tree![(@beta === @body.beta) {Body} |> [@body.ctree]];
}

fn main() {}
