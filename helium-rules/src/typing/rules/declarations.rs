//! Declarations (thesis Fig. 6.4).

ag_runtime::aspect! { pub(crate) DeclarationRules;
    SEM Decl
        | * - Signature
            lhs.sigma = None;

        /// D-PAT
        | Pattern
            lhs.triple = Triple::pattern(@pat.env, @rhs.aset).between(@lhs.unique, @rhs.unique);
            lhs.ctree = tree![(@rhs.beta === @pat.beta) {PatternBinding} |> [@pat.ctree, @rhs.ctree]];

        /// D-FB
        | Function
            loc.beta: UNIQUEREF unique;
            loc.columns: Vec<TyVar>;
            (loc.columns, lhs.unique) = @clauses.unique.take(@clauses.betas.first().map_or(0, Vec::len));
            lhs.triple = Triple::function(binder(&@name, @beta), @clauses.aset).between(@lhs.unique, @clauses.unique);
            lhs.ctree = tree![
                (@beta === column_arrows(&@columns)) {Function} |> [
                    receiver(@beta),
                    ..rows(@clauses.betas, &@columns, [Reason::Parameter, Reason::RightHandSide], @clauses.ctree),
                ]
            ];

        /// D-TYPE
        | Signature
            loc.beta: UNIQUEREF unique;
            loc.skolems: UNIQUEREF unique[forall(@ty).len()];
            lhs.triple = Triple::signature(&@names, Declared::new(@ty, @beta, @skolems));
            lhs.sigma = Some(@lhs.mono.scheme(@context, @ty));
            lhs.ctree = tree![];

        | Fixity Invalid
            lhs.triple = Triple::default();
            lhs.ctree = tree![];

    SEM Clause
        /// FB
        | Clause
            (loc.binds, lhs.aset) = bind(@left.env, @rhs.aset);
            loc.mono = @lhs.mono.extend(&@binds);
            lhs.betas = followed_by(@left.betas, [@rhs.beta]);
            lhs.ctree = tree![@binds >> [@left.ctree, @rhs.ctree]];
}
