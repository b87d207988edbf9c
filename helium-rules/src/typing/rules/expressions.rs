//! Expressions, part one (thesis Fig. 6.2, 10.5 and 10.6).

ag_runtime::aspect! { pub(crate) ExpressionRules;
    SEM Expr
        | * OPEN - Parens Hooked
            loc.beta: UNIQUEREF unique;
            lhs.ctree REQUIRED;

        /// E-VAR
        | Var
            lhs.aset = assume(&@name, @beta);
            lhs.ctree = receiver(@beta);

        /// E-CON
        | Con
            lhs.ctree = tree![(@beta := INST(constructor_scheme(@context, &@name))) {Constructor}];

        /// E-LIT
        | Lit
            lhs.ctree = Tree::leaf(literal(@context, &@literal, @beta));

        /// E-NEG
        | Negate
            lhs.ctree = tree![(negation(@context, @minus, @beta)) |> [(@expr.beta === @beta) {Negated} <| @expr.ctree]];

        /// E-APPLY
        | Apply
            lhs.ctree = tree![
                (@function.beta === arrows(@args.beta, @beta)) {Application of @beta} |> [@function.ctree, ..@args.ctree]
            ];

        /// E-COND
        | If
            lhs.ctree = tree![
                (@guard.beta === bool_type(@context)) {Condition}  <| @guard.ctree,
                (@then.beta  === @beta)               {ThenBranch} <| @then.ctree,
                (@else.beta  === @beta)               {ElseBranch} <| @else.ctree,
            ];

        /// E-ABS
        | Lambda
            (loc.binds, lhs.aset) = bind(@pats.env, @body.aset);
            loc.mono = @lhs.mono.extend(&@binds);
            lhs.ctree = tree![
                (@beta === arrows(@pats.beta, @body.beta)) {Lambda} |> @binds >> [..@pats.ctree, @body.ctree]
            ];

        /// E-LIST
        | List
            loc.element: UNIQUEREF unique;
            lhs.ctree = tree![
                (@beta === list(@element)) {List} |> [..(@elements.beta === @element) {Element} <| @elements.ctree]
            ];

        /// E-TUPLE
        | Tuple
            lhs.ctree = tree![(@beta === tuple(@components.beta)) {Tuple} |> [..@components.ctree]];

        /// E-TYPED
        | Typed
            loc.annotation: UNIQUEREF unique;
            loc.skolems: UNIQUEREF unique[forall(@ty).len()];
            loc.declared: Declared = Declared::new(@ty, @annotation, @skolems);
            loc.sigma: Scheme = @lhs.mono.scheme(@context, @ty);
            expr.mono = @lhs.mono.binding([], &@declared.forall);
            loc.extent = @beta.index() + 1..@expr.unique.drawn();
            loc.c1 = @declared.skolemize(@expr.beta, @extent, Monos::from(&@lhs.mono), &@sigma, Reason::Annotation);
            lhs.ctree = tree![(@beta := INST(@sigma)) {Annotated} |> [@expr.ctree.attach_from_parent(@c1)]];

        /// An added node with no type rule. Its site makes it an error; its parts still get types.
        | Extension
            (loc.binds, lhs.aset) = bind(@pats.env, @exprs.aset);
            exprs.mono = @lhs.mono.extend(&@binds);
            lhs.ctree = tree![@binds >> [..@pats.ctree, ..@exprs.ctree]];
}
