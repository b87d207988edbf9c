//! Top-level declarations. Rule MODULE is applied to one binding group at a time, in `typing::module`.

ag_runtime::aspect! { pub(crate) TopLevelRules;
    ATTR TopDecl [ place: Place | | triple: Triple, ctree: Tree ]

    SEM TopDecl
        | Value
            (lhs.triple, decl.mono) = @lhs.place.enter(@context, @decl.triple);

        /// The definition of a method must be as general as its class says, and binds nothing.
        | Class Instance
            loc.skolems: UNIQUEREF unique[@context.head_variables(@lhs.place.index).len()];
            loc.methods: Methods;
            (loc.methods, loc.aset) = Methods::new(@context, @self, @lhs.place.index, @skolems, @decls.triple);
            decls[i].mono = @methods.mono(i);
            lhs.triple = Triple::function(Env::default(), @aset);
            lhs.ctree = @methods.tree(@context, &@decls.sigma, @decls.ctree);

        /// An export is checked like `name :: type`. An import only declares.
        | Foreign
            loc.beta: UNIQUEREF unique;
            loc.annotation: UNIQUEREF unique;
            (lhs.triple, lhs.ctree) = if @direction == ForeignDirection::Export {
                let (mono, sigma) = (Mono::default(), Mono::default().scheme(@context, @ty));
                let ctree = tree![(@beta := SKOL(&mono, sigma)) {Annotation(@annotation)} <| receiver(@beta)];
                (Triple::function(Env::default(), assume(&@name, @beta)), ctree)
            } else {
                (Triple::default(), tree![])
            };

        | Data Synonym Default
            lhs.triple = Triple::default();
            lhs.ctree = tree![];
}
