//! Local definitions (thesis Fig. 6.6, 6.9 and 6.10).

ag_runtime::aspect! { pub(crate) LetRules;
    SEM Expr Stmts Quals Guards
        | Let
            loc.monos: Vec<Mono> = @groups.monos(&@lhs.mono);
            decls[i].mono = @monos[i].clone();

    SEM Expr
        /// E-LET
        | Let
            (loc.groups, lhs.aset) = bga(@decls.triple, @body.aset);
            lhs.ctree = tree![
                (@beta === @body.beta) {Body} |> [@groups.tree(&@lhs.mono, &@decls.sigma, @decls.ctree, @body.ctree)]
            ];

    SEM Stmts Quals Guards
        /// M-LET, Q-LET
        | Let
            (loc.groups, lhs.aset) = bga(@decls.triple, @rest.aset);
            lhs.ctree = @groups.tree(&@lhs.mono, &@decls.sigma, @decls.ctree, @rest.ctree);
}
