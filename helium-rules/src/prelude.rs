//! All that a grammar over Haskell, or an extension of Haskell, needs: import it whole.
//!
//! A new Haskell node brings new names into it, so a list of names would go out of date.

/// Generated code refers to it.
pub use ag_runtime;
pub use ag_runtime::{aspect, data, extension, grammar};
pub use helium_syntax::tree::*;
pub use helium_syntax::{
    Code, Diagnostic, Dialect, ExpressionHook, Failed, HookParser, ParseOptions, Source, Symbol, parse_module,
};
pub use top_solver::{Class, Scheme, TyVar, Type};

#[doc(inline)]
pub use crate::{
    environment::Environment,
    scope::{Binder, Binders, Findings, Frame, Globals, Locals, open},
    sequence::Sequence,
    tree,
    typing::{
        Assumptions, Binds, Constraint, Env, Mono, Origin, Reason, Tree, arrows, assume, bind, binder,
        bool_type, list, prelude_class, prelude_type, receiver, tuple,
    },
};

/// The scope rules, for `GRAMMAR scope;` in an [`extension!`]. `@context` is the [`Globals`].
///
/// | attribute | of | direction | type |
/// |---|---|---|---|
/// | `locals` | `Expr` | inherited | [`Locals`] |
/// | `findings` | `Expr`, `Pat` | chained | [`Findings`] |
/// | `binders` | `Pat` | synthesized, must be read | [`Binders`] |
pub mod scope {
    #[doc(hidden)]
    pub use crate::scope::resolve::{__interface, __visits};
}

/// The type rules, for `GRAMMAR typing;` in an [`extension!`]. `@context` is the [`Environment`].
///
/// An added node has the fresh variable `@beta` for its type, and must define `lhs.ctree`.
///
/// | attribute | of | direction | type |
/// |---|---|---|---|
/// | `mono` | `Expr`, `Pat` | inherited | [`Mono`] |
/// | `unique` | `Expr`, `Pat` | chained | what `UNIQUEREF` draws a [`TyVar`] from |
/// | `beta` | `Expr`, `Pat` | synthesized | [`TyVar`] |
/// | `ctree` | `Expr`, `Pat` | synthesized, must be read | [`Tree`] |
/// | `aset` | `Expr` | synthesized, must be read | [`Assumptions`] |
/// | `env` | `Pat` | synthesized, must be read | [`Env`] |
///
/// Its other attributes are not public, and need no rules.
pub mod typing {
    #[doc(hidden)]
    pub use crate::typing::grammar::typing::{__interface, __visits};
}
