//! Enumerations (thesis Fig. 6.8 and 10.6). An optional child stands for the thesis's maybe expression.

ag_runtime::aspect! { pub(crate) EnumerationRules;
    SEM Expr
        /// E-ENUM, ME-JUST, ME-NOTHING
        | Enum
            loc.element: UNIQUEREF unique;
            lhs.ctree = tree![
                (@beta === list(@element)) {Enumeration} |> (enumerable(@context, @element, @beta)) |> [
                    (@from.beta   === @element) {Bound} <| @from.ctree,
                    ..(@then.beta === @element) {Bound} <| @then.ctree,
                    ..(@to.beta   === @element) {Bound} <| @to.ctree,
                ]
            ];
}
