ag_runtime::data! { pub Syntax;
    DATA Program { body: Expr }
    DATA Expr
        | Var { name: char }
        | OPEN Extension { exprs: [Expr] }
}

ag_runtime::grammar! { pub mod evaluate;
    INCLUDE Syntax;
    ENTRY Program;
    ATTR Expr [ scale: usize | | count: usize USE {+} {1}, value: usize ]
    ATTR Program [ | | value: usize ]
    SEM Program body.scale = @body.count;
    SEM Expr | * lhs.value = @lhs.scale;
}
