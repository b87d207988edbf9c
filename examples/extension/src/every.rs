//! A quantifier: its node, its scope rule, its type rule and its syntax.

use helium::prelude::*;

extension! { pub Quantifiers;
    INCLUDE Syntax;
    DATA Expr
        /// `every pat in range satisfies test`
        | Every { pat: Pat, range: Expr, test: Expr }

    GRAMMAR scope;
    SEM Expr | Every
        (test.locals, loc.frame) = open(@lhs.locals, @pat.binders);
        lhs.findings = @test.findings.close(@frame, @context);

    GRAMMAR typing;
    SEM Expr | Every
        (loc.binds, loc.free) = bind(@pat.env, @test.aset);
        lhs.aset = Assumptions::union(@range.aset, @free);
        loc.mono = @lhs.mono.extend(&@binds);
        range.mono = @lhs.mono;
        lhs.ctree = tree![
            (@beta === bool_type(@context)) {Form("quantifier")} |> @binds >> [
                @pat.ctree,
                (@range.beta === list(@pat.beta))     {Part("range of `every`")}       <| @range.ctree,
                (@test.beta  === bool_type(@context)) {Part("test after `satisfies`")} <| @test.ctree,
            ]
        ];
}

/// Reads what follows `every`.
pub fn hook() -> ExpressionHook {
    let hook = ExpressionHook::new("every", |parser| {
        let pat = parser.pattern()?;
        parser.expect("in")?;
        let range = parser.expression()?;
        parser.expect("satisfies")?;
        let test = parser.expression()?;
        Ok(Every { span: parser.span(), pat, range, test }.into())
    });
    hook.reserving(["satisfies"])
}
