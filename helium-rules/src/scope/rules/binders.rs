//! The names that patterns and declarations bind, and the variables that types mention.

ag_runtime::aspect! { pub(crate) Binding;
    ATTR Decl Lhs Pat FieldPat [ | | binders: Binders USE {Sequence::then} {Sequence::default()} ]
    ATTR Pat [ | | #[must_use] binders: Binders ]
    ATTR ConDecl FieldDecl Assertion TypeExpr [ | | variables: Variables USE {Sequence::then} {Sequence::default()} ]

    SEM Decl
        | Function  lhs.binders = Role::Function(@span).of([&@name]);
        | Pattern   lhs.binders = pattern_binding(&@pat, @pat.binders, @span);
        | Signature lhs.binders = signature(&@names, &@ty);
        | Fixity    lhs.binders = Role::Fixity(@fixity).of(&@names);
        | Invalid   lhs.binders = Role::Broken.of(&@name);

    SEM Pat
        | Var   lhs.binders = Role::Argument.of([&@name]);
        | As    lhs.binders = Role::Argument.of([&@name]).then(@pat.binders);
        | Typed lhs.binders = Sequence::then(@pat.binders, Role::TypeVariable.of(@ty.variables.iter()));

    SEM TypeExpr
        | Var lhs.variables = Sequence::of(@name);
}
