//! Top-level declarations of types, classes and instances.

ag_runtime::aspect! { pub(crate) TopDeclarations;
    SEM TopDecl
        | Data
            loc.used = Sequence::then(@context.variables, @constructors.variables);
            lhs.findings = @constructors.findings
                .bound_by(Head::Declaration(&@name, &@params), @used, @context)
                .global(Wanted::Class, &@deriving, @context);
        | Synonym
            lhs.findings = @rhs.findings.bound_by(Head::Declaration(&@name, &@params), @rhs.variables, @context);
        | Class
            loc.used = Sequence::then(@context.variables, dependent(&@fundeps));
            decls.locals = @lhs.locals.around(&Binders::default(), &@params);
            lhs.findings = @decls.findings
                .bound_by(Head::Fixed(&@params), @used, @context)
                .class_body(&@name, &@decls.binders, @minimal.as_ref(), @context);
        | Instance
            decls.locals = @lhs.locals.around(&@decls.binders, @head.variables.iter());
            lhs.findings = @decls.findings.instance_body(&@head.class, &@decls.binders, @context);
        | Default
            lhs.findings = @types.findings.bound_by(Head::Fixed(&[]), @types.variables, @context);
        | Foreign
            lhs.findings = match @direction {
                ForeignDirection::Import => @ty.findings,
                ForeignDirection::Export => @ty.findings.variable(&@name, &@lhs.locals, @context),
            };
}
