//! The scopes of local variables, and their uses.
//!
//! A node that binds variables has two rules: it `bind`s them for the children in their scope, and it `close`s
//! that scope on the way out.

ag_runtime::aspect! { pub(crate) Uses;
    ATTR TopDecl Decl Clause Rhs Guarded Guards Expr Slot FieldBind Alt Stmts Quals Signature [ locals: Locals | | ]
    ATTR TopDecl -> TypeExpr [ | findings: Findings | ]

    SEM Expr
        | Var
            lhs.findings = @lhs.findings.variable(&@name, &@lhs.locals, @context);
        | Lambda
            body.locals  = @lhs.locals.bind(&@pats.binders);
            lhs.findings = @body.findings.close(&@pats.binders, &@lhs.locals, @context);
        | Let
            loc.locals   = @lhs.locals.bind(&@decls.binders);
            lhs.findings = @body.findings.close(&@decls.binders, &@lhs.locals, @context);

    SEM Decl
        | Function clauses.locals = @lhs.locals.inside(Some(&@name));
        | Pattern  rhs.locals     = @lhs.locals.inside(sole_variable(&@pat));

    SEM Clause
        | Clause
            rhs.locals   = @lhs.locals.bind(&@left.binders);
            lhs.findings = @rhs.findings.close(&@left.binders, &@lhs.locals, @context);

    SEM Alt
        | Alt
            rhs.locals   = @lhs.locals.bind(&@pat.binders);
            lhs.findings = @rhs.findings.close(&@pat.binders, &@lhs.locals, @context);

    SEM Rhs
        | Simple Guarded
            loc.locals   = @lhs.locals.bind(&@decls.binders);
            lhs.findings = @decls.findings.close(&@decls.binders, &@lhs.locals, @context);

    SEM Guards
        | Let
            loc.locals   = @lhs.locals.bind(&@decls.binders);
            lhs.findings = @rest.findings.close(&@decls.binders, &@lhs.locals, @context);
        | Match
            rest.locals  = @lhs.locals.bind(&@pat.binders);
            lhs.findings = @rest.findings.close(&@pat.binders, &@lhs.locals, @context);

    SEM Stmts
        | Let
            loc.locals   = @lhs.locals.bind(&@decls.binders);
            lhs.findings = @rest.findings.close(&@decls.binders, &@lhs.locals, @context);
        | Bind
            rest.locals  = @lhs.locals.bind(&@pat.binders);
            lhs.findings = @rest.findings.close(&@pat.binders, &@lhs.locals, @context);

    SEM Quals
        | Let
            loc.locals   = @lhs.locals.bind(&@decls.binders);
            lhs.findings = @rest.findings.close(&@decls.binders, &@lhs.locals, @context);
        | Generator
            rest.locals  = @lhs.locals.bind(&@pat.binders);
            lhs.findings = @rest.findings.close(&@pat.binders, &@lhs.locals, @context);
}
