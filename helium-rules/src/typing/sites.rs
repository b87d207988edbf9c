//! Which term each type variable belongs to. Messages need this; the type rules don't mention it.

use ag_runtime::aspect;
use helium_syntax::Span;
use top_solver::TyVar;

/// A piece of source that has a type variable of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Site {
    /// The type of the term.
    pub variable: TyVar,
    /// Its text, without the parentheses around it.
    pub span: Span,
    /// What it is.
    pub sort: Sort,
}

/// What a [`Site`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sort {
    /// An expression, or an operator in one.
    Expression,
    /// A pattern, or the variable of an as-pattern.
    Pattern,
    /// The constructor of a pattern or of a record construction.
    Constructor,
    /// The name in the first clause of a function.
    Function,
    /// A right-hand side with guards.
    Guarded,
    /// The type in a signature or an annotation.
    Signature,
    /// An added node whose extension has no type rule for it.
    Untyped,
}

/// The sites of a binding group, each after the sites inside it.
#[derive(Clone, Debug, Default)]
pub struct Sites(Vec<Site>);

impl Sites {
    /// Records that `variable` is the type of the text at `span`.
    #[inline]
    #[must_use]
    pub fn with(mut self, sort: Sort, variable: TyVar, span: Span) -> Self {
        self.0.push(Site { variable, span, sort });
        self
    }

    /// All of them.
    pub fn as_slice(&self) -> &[Site] {
        &self.0
    }

    /// The site whose type is `variable`, by a linear search.
    pub fn find(&self, variable: TyVar) -> Option<&Site> {
        self.0.iter().find(|site| site.variable == variable)
    }
}

aspect! { pub(crate) RecordSites;
    ATTR Terms [ | sites: Sites | ]

    SEM Expr
        | * OPEN - Parens Hooked Extension
            lhs.sites AUGMENT |sites| sites.with(crate::typing::Sort::Expression, @beta, @span);
        | Extension
            lhs.sites AUGMENT |sites| sites.with(Sort::Untyped, @beta, @span);
        | Construct
            lhs.sites AUGMENT |sites| sites.with(Sort::Constructor, @constructor, @name.span);
        | Typed
            lhs.sites AUGMENT |sites| sites.with(Sort::Signature, @annotation, @ty.span);

    SEM Pat
        | * - Parens Lazy Bang
            lhs.sites AUGMENT |sites| sites.with(Sort::Pattern, @beta, @span);
        | Con Infix Record
            lhs.sites AUGMENT |sites| sites.with(Sort::Constructor, @constructor, @name.span);

    SEM Rhs
        | Guarded
            lhs.sites AUGMENT |sites| sites.with(Sort::Guarded, @beta, @span);

    SEM Decl
        | Function
            lhs.sites AUGMENT |sites| sites.with(Sort::Function, @beta, @name.span);
        | Signature
            lhs.sites AUGMENT |sites| sites.with(Sort::Signature, @beta, @ty.span);

    SEM TopDecl
        | Foreign
            lhs.sites AUGMENT |sites| {
                sites.with(Sort::Expression, @beta, @name.span).with(Sort::Signature, @annotation, @ty.span)
            };
}
