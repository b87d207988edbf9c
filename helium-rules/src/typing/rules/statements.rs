//! Do expressions (thesis Fig. 6.9 and 10.7).
//!
//! A sequence ends in its last statement, not in the empty sequence, so M-EMPTY is the copy rule.

ag_runtime::aspect! { pub(crate) StatementRules;
    /// `mu` is the block's monad. `sequenced` tells whether the block needs `>>=` or `>>` at all.
    ATTR Stmts [ mu: TyVar | | sequenced: bool ]

    /// Whether matching can fail, as GHC judges it.
    ATTR Pat FieldPat [ | | can_fail: bool USE {||} {false} ]

    SEM Expr
        /// E-DO. In Haskell, `do e` is `e`, whatever its type.
        | Do
            loc.mu: UNIQUEREF unique;
            loc.result: UNIQUEREF unique;
            lhs.ctree = if @stmts.sequenced || @context.dialect() != Dialect::Haskell {
                tree![
                    (@beta === Type::apply(@mu, @result)) {Do} |> (monad(@context, @mu, @beta))
                        |> [(@stmts.beta === Type::apply(@mu, @result)) {LastStatement} <| @stmts.ctree]
                ]
            } else {
                tree![(@beta === @stmts.beta) {Body} |> [@stmts.ctree]]
            };

    SEM Stmts
        | Last
            lhs.sequenced = false;
        | Then Bind
            lhs.sequenced = true;

        /// M-EXPR
        | Then
            loc.result: UNIQUEREF unique;
            lhs.ctree = tree![(@expr.beta === Type::apply(@lhs.mu, @result)) {Statement} <| @expr.ctree, @rest.ctree];

        /// M-GEN
        | Bind
            lhs.ctree = tree![
                (@expr.beta === Type::apply(@lhs.mu, @pat.beta)) {Bind}
                    |> (failure(@context, @pat.can_fail, @lhs.mu, @pat.beta))
                    |> @binds >> [@pat.ctree, @expr.ctree, @rest.ctree]
            ];

    SEM Pat
        | Lit Negate List
            lhs.can_fail = true;
        | Lazy
            lhs.can_fail = false;
        | Con Infix Record
            lhs.can_fail AUGMENT |inside| inside || has_siblings(@context, &@name);
}
