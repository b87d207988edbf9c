//! Left-hand sides, right-hand sides and guards (thesis Fig. 6.3).

ag_runtime::aspect! { pub(crate) SideRules;
    SEM Lhs
        /// LHS-FUN
        | Prefix
            lhs.betas = @pats.beta;
            lhs.ctree = tree![..@pats.ctree];

        /// LHS-INFIX
        | Infix
            lhs.betas = vec![@left.beta, @right.beta];
            lhs.ctree = tree![@left.ctree, @right.ctree];

        /// LHS-PAR
        | Parenthesised
            lhs.betas = followed_by(@inner.betas, @pats.beta);
            lhs.ctree = tree![@inner.ctree, ..@pats.ctree];

    SEM Rhs
        | *
            loc.monos: Vec<Mono> = @groups.monos(&@lhs.mono);
            decls[i].mono = @monos[i].clone();

        /// RHS-SIMPLE
        | Simple
            (loc.groups, lhs.aset) = bga(@decls.triple, @expr.aset);
            lhs.ctree = @groups.tree(&@lhs.mono, &@decls.sigma, @decls.ctree, @expr.ctree);

        /// RHS-GUARDED
        | Guarded
            loc.beta: UNIQUEREF unique;
            (loc.groups, lhs.aset) = bga(@decls.triple, @alternatives.aset);
            loc.body: Tree = tree![..(@alternatives.beta === @beta) {GuardedBody} <| @alternatives.ctree];
            lhs.ctree = @groups.tree(&@lhs.mono, &@decls.sigma, @decls.ctree, @body);

    SEM Guards
        /// GEXPR
        | Condition
            lhs.ctree = tree![(@guard.beta === bool_type(@context)) {Guard} <| @guard.ctree, @rest.ctree];

        /// A pattern guard: as Q-GEN, without the list.
        | Match
            lhs.ctree = tree![
                (@expr.beta === @pat.beta) {PatternBinding} |> @binds >> [@pat.ctree, @expr.ctree, @rest.ctree]
            ];
}
