//! Case expressions (thesis Fig. 6.7).

ag_runtime::aspect! { pub(crate) CaseRules;
    SEM Expr
        | Case LambdaCase
            loc.matched: UNIQUEREF unique;

        /// E-CASE
        | Case
            lhs.ctree = tree![
                (@scrutinee.beta === @matched) {Scrutinee} <| @scrutinee.ctree,
                ..rows(@alts.betas, &[@matched, @beta], [Reason::AlternativePattern, Reason::Alternative], @alts.ctree),
            ];

        /// `\case`: as E-CASE, with the scrutinee as a parameter.
        | LambdaCase
            loc.result: UNIQUEREF unique;
            lhs.ctree = tree![
                (@beta === arrows([@matched], @result)) {Lambda} |> [
                    ..rows(@alts.betas, &[@matched, @result], [Reason::AlternativePattern, Reason::Alternative], @alts.ctree),
                ]
            ];

    SEM Alt
        /// ALT
        | Alt
            (loc.binds, lhs.aset) = bind(@pat.env, @rhs.aset);
            loc.mono = @lhs.mono.extend(&@binds);
            lhs.betas = vec![@pat.beta, @rhs.beta];
            lhs.ctree = tree![@binds >> [@pat.ctree, @rhs.ctree]];
}
