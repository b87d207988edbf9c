//! Patterns (thesis Fig. 6.1, 10.5 and 10.6).

ag_runtime::aspect! { pub(crate) PatternRules;
    SEM Pat
        | * - Parens Lazy Bang
            loc.beta: UNIQUEREF unique;

        /// P-VAR
        | Var
            lhs.env = binder(&@name, @beta);
            lhs.ctree = receiver(@beta);

        /// P-WC
        | Wildcard
            lhs.ctree = tree![];

        /// P-LIT
        | Lit
            lhs.ctree = literal_pattern(@context, &@literal, @beta);

        /// P-NEG
        | Negate
            lhs.ctree = tree![(negation(@context, @minus, @beta)) |> [literal_pattern(@context, &@literal, @beta)]];

        /// P-AS
        | As
            lhs.env = binder(&@name, @beta).union(@pat.env);
            lhs.ctree = tree![(@beta === @pat.beta) {Body} |> [receiver(@beta), @pat.ctree]];

        /// P-CON
        | Con
            loc.constructor: UNIQUEREF unique;
            lhs.ctree = tree![
                (@constructor === arrows(@args.beta, @beta)) {ConstructorPattern of @beta} |> [
                    (@constructor := INST(constructor_scheme(@context, &@name))) {Constructor},
                    ..@args.ctree,
                ]
            ];

        /// P-INFIX
        | Infix
            loc.constructor: UNIQUEREF unique;
            lhs.ctree = tree![
                (@constructor === arrows([@left.beta, @right.beta], @beta)) {ConstructorPattern of @beta} |> [
                    @left.ctree,
                    (@constructor := INST(constructor_scheme(@context, &@name))) {Constructor},
                    @right.ctree,
                ]
            ];

        /// P-LIST
        | List
            loc.element: UNIQUEREF unique;
            lhs.ctree = tree![
                (@beta === list(@element)) {List} |> [..(@elements.beta === @element) {Element} <| @elements.ctree]
            ];

        /// P-TUPLE
        | Tuple
            lhs.ctree = tree![(@beta === tuple(@components.beta)) {Tuple} |> [..@components.ctree]];

        /// A pattern signature, which may bring type variables into scope.
        | Typed
            loc.mentioned: Vec<Name> = free_variables(@ty);
            loc.variables: UNIQUEREF unique[@mentioned.len()];
            lhs.env = @pat.env.mentioning(&@mentioned, @variables);
            lhs.ctree = tree![
                (@beta === @lhs.mono.ty(@context, @ty)) {Annotated} |> (@beta === @pat.beta) {Body} |> [@pat.ctree]
            ];
}
