//! The scopes of local variables, and their uses.
//!
//! A node that binds variables has two rules: it `bind`s them for the children in their scope, and it `close`s
//! their frame on the way out.

ag_runtime::aspect! { pub(crate) Uses;
    ATTR TopDecl Decl Clause Rhs Guarded Guards Expr Slot FieldBind Alt Stmts Quals Signature [ locals: Locals | | ]
    ATTR TopDecl -> TypeExpr [ | findings: Findings | ]

    SEM Expr
        | Var
            lhs.findings = @lhs.findings.variable(&@name, &@lhs.locals, @context);
        | Lambda
            (body.locals, loc.frame) = bind(@lhs.locals, @pats.binders);
            lhs.findings = @body.findings.close(@frame, @context);
        | Let
            (loc.locals, loc.frame) = bind(@lhs.locals, @decls.binders);
            lhs.findings = @body.findings.close(@frame, @context);

    SEM Decl
        | Function clauses.locals = @lhs.locals.inside(Some(&@name));
        | Pattern
            rhs.locals   = @lhs.locals.inside(sole_variable(&@pat));
            lhs.findings = @rhs.findings.report(check_pattern_binding(&@pat.binders, &@lhs.locals));

    SEM Clause
        | Clause
            (rhs.locals, loc.frame) = bind(@lhs.locals, @left.binders);
            lhs.findings = @rhs.findings.close(@frame, @context);

    SEM Alt
        | Alt
            (rhs.locals, loc.frame) = bind(@lhs.locals, @pat.binders);
            lhs.findings = @rhs.findings.close(@frame, @context);

    SEM Rhs
        | Simple Guarded
            (loc.locals, loc.frame) = bind(@lhs.locals, @decls.binders);
            lhs.findings = @decls.findings.close(@frame, @context);

    SEM Guards Stmts Quals
        | Let
            (loc.locals, loc.frame) = bind(@lhs.locals, @decls.binders);
            lhs.findings = @rest.findings.close(@frame, @context);
        | Match Bind Generator
            (rest.locals, loc.frame) = bind(@lhs.locals, @pat.binders);
            lhs.findings = @rest.findings.close(@frame, @context);
}
