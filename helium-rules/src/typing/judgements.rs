//! The judgements of thesis ch. 6, as attributes.

use ag_runtime::aspect;

aspect! { pub(crate) Judgements;
    SET Expressions = Expr Slot FieldBind Rhs Guarded Guards Alt Stmts Quals Clause;
    SET Patterns = Pat FieldPat Lhs;
    SET Terms = Expressions Patterns Decl TopDecl;

    ATTR Terms [ | unique: Supply | ]

    /// ⟨M⟩, A, T ⊢ e
    ATTR Expressions [ mono: Mono | |
        #[must_use] aset: Assumptions USE {Assumptions::union} {Assumptions::default()}, #[must_use] ctree: Tree ]

    /// E, T ⊢ p
    ATTR Patterns [ mono: Mono | | #[must_use] env: Env USE {Env::union} {Env::default()}, #[must_use] ctree: Tree ]

    /// … : τ, which is always a variable, so that each constraint can name the term that it is about.
    ATTR Terms - Lhs Clause Alt Decl TopDecl [ | | beta: TyVar ]

    /// … : {τ₁, …, τₙ}
    ATTR Lhs Clause Alt [ | | betas: Vec<TyVar> ]

    /// ⟨M⟩, B, Σ ⊢ d, where B is `triple` with `ctree`.
    ATTR Decl [ mono: Mono | | triple: Triple, ctree: Tree, sigma: Option<Scheme> ]
}
