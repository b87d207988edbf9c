//! The scopes of local variables, and their uses.
//!
//! A node that binds variables has two rules: it `open`s a frame for the children in their scope, and it `close`s
//! it on the way out.

use ag_runtime::Open;
use helium_syntax::tree::{Expr, Pat};
use helium_syntax::{Diagnostic, Span};

use crate::scope::codes;

ag_runtime::aspect! { pub(crate) Uses;
    ATTR TopDecl Decl Clause Rhs Guarded Guards Expr Slot FieldBind Alt Stmts Quals Signature [ locals: Locals | | ]
    ATTR TopDecl -> TypeExpr [ | findings: Findings | ]

    SEM Expr
        | Var
            lhs.findings = @lhs.findings.variable(&@name, &@lhs.locals, @context);
        | Lambda
            (body.locals, loc.frame) = open(@lhs.locals, @pats.binders);
            lhs.findings = @body.findings.close(@frame, @context);
        | Let
            (loc.locals, loc.frame) = open(@lhs.locals, @decls.binders);
            lhs.findings = @body.findings.close(@frame, @context);
        /// An added node with no scope rules. Only they could tell where its patterns' variables are in scope.
        | Extension
            (exprs.locals, loc.frame) = open(@lhs.locals, @pats.binders);
            lhs.findings = @exprs.findings.close(@frame, @context).report(check_extension(&@extension, &@pats, @span));

    SEM Decl
        | Function clauses.locals = @lhs.locals.inside(Some(&@name));
        | Pattern
            rhs.locals   = @lhs.locals.inside(sole_variable(&@pat));
            lhs.findings = @rhs.findings.report(check_pattern_binding(&@pat.binders, &@lhs.locals));

    SEM Clause
        | Clause
            (rhs.locals, loc.frame) = open(@lhs.locals, @left.binders);
            lhs.findings = @rhs.findings.close(@frame, @context);

    SEM Alt
        | Alt
            (rhs.locals, loc.frame) = open(@lhs.locals, @pat.binders);
            lhs.findings = @rhs.findings.close(@frame, @context);

    SEM Rhs
        | Simple Guarded
            (loc.locals, loc.frame) = open(@lhs.locals, @decls.binders);
            lhs.findings = @decls.findings.close(@frame, @context);

    SEM Guards Stmts Quals
        | Let
            (loc.locals, loc.frame) = open(@lhs.locals, @decls.binders);
            lhs.findings = @rest.findings.close(@frame, @context);
        | Match Bind Generator
            (rest.locals, loc.frame) = open(@lhs.locals, @pat.binders);
            lhs.findings = @rest.findings.close(@frame, @context);
}

pub(super) fn check_extension(node: &Open<Expr>, pats: &[Pat], span: Span) -> Option<Diagnostic> {
    (!pats.is_empty()).then(|| {
        Diagnostic::error(codes::NO_SCOPE_RULE, span, "this form of expression has no scope rule")
            .with_note(format!("`{}` has a pattern, so it needs rules under `GRAMMAR scope;`", node.name()))
    })
}
