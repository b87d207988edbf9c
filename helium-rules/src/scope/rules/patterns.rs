//! Constructors and fields, and the numbers of patterns that constructors and functions take.

ag_runtime::aspect! { pub(crate) Constructors;
    ATTR FieldBind FieldPat [ | | field: Name ]
    ATTR Lhs [ | | arity: usize ]
    ATTR Clause [ | | head: (Span, usize) ]

    SEM Expr
        | Con       lhs.findings = @lhs.findings.constructor(&@name, &@lhs.locals, @context);
        | Construct lhs.findings = @fields.findings.construction(&@name, &@fields.field, @context);
        | Update    lhs.findings = @fields.findings.update(&@fields.field, @span, @context);

    SEM Pat
        | Con    lhs.findings = @args.findings.constructor_pattern(&@name, @args.len(), @span, @context);
        | Infix  lhs.findings = @right.findings.constructor_pattern(&@name, 2, @span, @context);
        | Record lhs.findings = @fields.findings.record_pattern(&@name, &@fields.field, @context);

    SEM FieldBind | FieldBind lhs.field = @label;
    SEM FieldPat  | FieldPat  lhs.field = @label;

    SEM Lhs
        | Prefix        lhs.arity = @pats.len();
        | Infix         lhs.arity = 2;
        | Parenthesised lhs.arity = @inner.arity + @pats.len();

    SEM Clause | Clause   lhs.head = (*@left.span(), @left.arity);
    SEM Decl   | Function lhs.findings = @clauses.findings.report(check_clauses(&@name, &@clauses.head));
}
