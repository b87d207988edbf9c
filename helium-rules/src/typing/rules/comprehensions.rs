//! List comprehensions (thesis Fig. 6.10), and the scope of all that binds with `<-`.
//!
//! A sequence of qualifiers ends in the comprehension's expression, so Q-EMPTY is the copy rule.

ag_runtime::aspect! { pub(crate) ComprehensionRules;
    SEM Expr
        /// E-COMPR
        | Comprehension
            lhs.ctree = tree![(@beta === list(@quals.beta)) {Comprehension} |> [@quals.ctree]];

    SEM Quals
        /// Q-GUARD
        | Guard
            lhs.ctree = tree![(@guard.beta === bool_type(@context)) {Guard} <| @guard.ctree, @rest.ctree];

        /// Q-GEN
        | Generator
            lhs.ctree = tree![
                (@expr.beta === list(@pat.beta)) {Generator} |> @binds >> [@pat.ctree, @expr.ctree, @rest.ctree]
            ];

    SEM Quals Stmts Guards
        /// Q-GEN, M-GEN and pattern guards: the pattern scopes over the rest, not over the expression.
        | Generator Bind Match
            (loc.binds, loc.free) = bind(@pat.env, @rest.aset);
            lhs.aset = @expr.aset.union(@free);
            loc.mono = @lhs.mono.extend(&@binds);
            expr.mono = @lhs.mono;
}
