//! Records, which the thesis leaves out. The rules follow the Haskell 2010 Report, 3.15.

ag_runtime::aspect! { pub(crate) RecordRules;
    ATTR FieldBind FieldPat [ | | given: (Symbol, TyVar) ]

    SEM FieldBind
        | FieldBind
            lhs.given = (@label.symbol, @expr.beta);

    SEM FieldPat
        | FieldPat
            lhs.given = (@label.symbol, @pat.beta);

    SEM Expr Pat
        /// As P-CON, with a type φ for each field of the constructor.
        | Construct Record
            loc.constructor: UNIQUEREF unique;
            loc.phis: UNIQUEREF unique[arity(@context, &@name)];
            lhs.ctree = tree![
                (@constructor === arrows(@phis.iter().copied(), @beta)) {Record of @beta} |> [
                    (@constructor := INST(constructor_scheme(@context, &@name))) {Constructor},
                    ..given_fields(@context, &@name, &@phis, @fields.given, @fields.ctree),
                ]
            ];

    SEM Expr
        /// An update may change the record's type, where only the replaced fields mention a parameter.
        | Update
            loc.rebuilt: Rebuilt = Rebuilt::new(@context, @fields);
            loc.old: UNIQUEREF unique;
            loc.old_phis: UNIQUEREF unique[@rebuilt.fields()];
            loc.new_phis: UNIQUEREF unique[@fields.len()];
            (loc.replaced, loc.trees) = replaced_fields(@fields.given, &@new_phis, @fields.ctree);
            lhs.ctree = tree![
                @rebuilt.constraints(&@old_phis, &@replaced, @old, @beta),
                (@record.beta === @old) {Updated} <| @record.ctree,
                ..@trees,
            ];
}
