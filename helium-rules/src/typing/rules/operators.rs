//! Infix applications and sections (thesis Fig. 6.6).

ag_runtime::aspect! { pub(crate) OperatorRules;
    SEM Expr
        /// E-INFIX
        | Infix
            lhs.ctree = tree![
                (@op.beta === arrows([@left.beta, @right.beta], @beta)) {Infix of @beta}
                    |> [@left.ctree, @op.ctree, @right.ctree]
            ];

        | LeftSection RightSection
            loc.missing: UNIQUEREF unique;
            loc.result: UNIQUEREF unique;

        /// E-LSECT
        | LeftSection
            lhs.ctree = tree![
                (@op.beta === arrows([@left.beta, @missing], @result)) {Section of @beta}
                    |> (@beta === arrows([@missing], @result)) {SectionType}
                    |> [@left.ctree, @op.ctree]
            ];

        /// E-RSECT
        | RightSection
            lhs.ctree = tree![
                (@op.beta === arrows([@missing, @right.beta], @result)) {Section of @beta}
                    |> (@beta === arrows([@missing], @result)) {SectionType}
                    |> [@op.ctree, @right.ctree]
            ];

        /// A tuple section is a function of its missing components.
        | TupleSection
            lhs.ctree = tree![
                (@beta === arrows(@slots.missing.into_iter().flatten(), tuple(@slots.beta))) {SectionType}
                    |> [..@slots.ctree]
            ];

    ATTR Slot [ | | missing: Option<TyVar> ]

    SEM Slot
        | Slot
            loc.fresh: UNIQUEREF unique;
            lhs.beta = @expr.beta.unwrap_or(@fresh);
            lhs.missing = @expr.is_none().then_some(@fresh);
            lhs.ctree = tree![..@expr.ctree];
}
