//! The names in types.

ag_runtime::aspect! { pub(crate) Types;
    SEM TypeExpr
        | Con lhs.findings = @lhs.findings.global(Wanted::Type, [&@name], @context);

    SEM Assertion
        | Assertion lhs.findings = @args.findings.global(Wanted::Class, [&@class], @context);

    SEM Signature
        /// With no `forall`, every variable is quantified.
        | Signature
            lhs.findings = match &@forall {
                None => @ty.findings,
                Some(forall) => {
                    let used = Sequence::then(@context.variables, @ty.variables);
                    @ty.findings.bound_by(Head::Forall(forall, &@lhs.locals), used, @context)
                }
            };
}
