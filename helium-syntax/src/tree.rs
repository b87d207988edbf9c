//! Haskell's abstract syntax. The nonterminals are those of thesis 6.1, and the rest of Haskell 2010.

use ag_runtime::data;

pub use crate::fixity::Fixity;
pub use crate::literal::Literal;
pub use crate::name::{ModuleName, Name};
pub use crate::parts::{
    ConForm, DataKeyword, Export, ForeignDirection, FunDep, Import, ImportList, Item, Members, Minimal,
    Minus, Overlap,
};
pub use crate::span::Span;

data! { pub Syntax;
    /// A file.
    #[derive(Clone, Debug, PartialEq)]
    DATA Module {
        span: Span,
        /// Absent in a file with no header.
        name: Option<ModuleName>,
        exports: Option<Vec<Export>>,
        imports: Vec<Import>,
        decls: [TopDecl],
    }

    /// A declaration at the top level.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA TopDecl
        | * { span: Span }
        /// A binding, a signature or a fixity declaration.
        | Value { decl: Decl }
        /// `data` or `newtype`
        | Data {
            keyword: DataKeyword,
            context: [Assertion],
            name: Name,
            params: Vec<Name>,
            constructors: [ConDecl],
            deriving: Vec<Name>,
        }
        /// `type T a = t`
        | Synonym { name: Name, params: Vec<Name>, rhs: TypeExpr }
        /// `class context => C a where decls`
        | Class {
            context: [Assertion],
            name: Name,
            params: Vec<Name>,
            fundeps: Vec<FunDep>,
            minimal: Option<Minimal>,
            decls: [Decl],
        }
        /// `instance context => C t where decls`
        | Instance { overlap: Overlap, context: [Assertion], head: Assertion, decls: [Decl] }
        /// `default (t, u)`
        | Default { types: [TypeExpr] }
        /// `foreign import ccall "entity" f :: t`, or an export.
        | Foreign { direction: ForeignDirection, entity: Option<String>, name: Name, ty: Signature }

    /// A constructor of a data type.
    #[derive(Clone, Debug, PartialEq)]
    DATA ConDecl { span: Span, name: Name, form: ConForm, fields: [FieldDecl] }

    /// `a, b :: !T` in a record; elsewhere `labels` is empty.
    #[derive(Clone, Debug, PartialEq)]
    DATA FieldDecl { span: Span, labels: Vec<Name>, strict: bool, ty: TypeExpr }

    /// A declaration that may also stand in a `let`, a `where`, a class or an instance.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Decl
        | * { span: Span }
        /// Adjacent clauses for one name. `name` is the first clause's.
        | Function { name: Name, clauses: [Clause] }
        /// Also `x = e`.
        | Pattern { pat: Pat, rhs: Rhs }
        /// `f, g :: t`
        | Signature { names: Vec<Name>, ty: Signature }
        /// `infixl 6 +, -`
        | Fixity { fixity: Fixity, names: Vec<Name> }
        /// Text that did not parse, and the name that it seemed to define.
        | Invalid { name: Option<Name> }

    /// The thesis's function binding.
    #[derive(Clone, Debug, PartialEq)]
    DATA Clause { span: Span, left: Lhs, rhs: Rhs }

    /// What stands before the `=` of a clause.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Lhs
        | * { span: Span }
        /// `f p q`
        | Prefix { name: Name, pats: [Pat] }
        /// `p + q`
        | Infix { left: Pat, name: Name, right: Pat }
        /// `(f . g) x`
        | Parenthesised { inner: Lhs, pats: [Pat] }

    /// What follows a left-hand side or the pattern of an alternative, with its `where`.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Rhs
        | * { span: Span }
        /// `= e`
        | Simple { expr: Expr, decls: [Decl] }
        /// `| g = e`, any number of times.
        | Guarded { alternatives: [Guarded], decls: [Decl] }

    /// `| guards = e`
    #[derive(Clone, Debug, PartialEq)]
    DATA Guarded { span: Span, guards: Guards }

    /// The guards of one alternative, ending in its expression.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Guards
        | * { span: Span }
        /// The expression after the `=`.
        | Body { expr: Expr }
        /// A Boolean guard.
        | Condition { guard: Expr, rest: Guards }
        /// `let decls`
        | Let { decls: [Decl], rest: Guards }
        /// `p <- e`
        | Match { pat: Pat, expr: Expr, rest: Guards }

    /// An expression.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Expr
        | * { span: Span }
        /// `x`, `(+)`
        | Var { name: Name }
        /// Also `()`, `(,)` and `(:)`; `[]` is an empty `List`.
        | Con { name: Name }
        /// `1`, `'a'`
        | Lit { literal: Literal }
        /// `f x y`
        | Apply { function: Expr, args: [Expr] }
        /// `op` is a `Var` or a `Con`, whose span includes any backquotes.
        | Infix { left: Expr, op: Expr, right: Expr }
        /// `(e +)`; the span includes the parentheses.
        | LeftSection { left: Expr, op: Expr }
        /// `(+ e)`; the span includes the parentheses.
        | RightSection { op: Expr, right: Expr }
        /// `-e`
        | Negate { minus: Minus, expr: Expr }
        /// `(e)`
        | Parens { expr: Expr }
        /// `if guard then e else e`
        | If { guard: Expr, then: Expr, else: Expr }
        /// `\p q -> e`
        | Lambda { pats: [Pat], body: Expr }
        /// `let decls in e`
        | Let { decls: [Decl], body: Expr }
        /// `case e of alts`
        | Case { scrutinee: Expr, alts: [Alt] }
        /// `\case alts`
        | LambdaCase { alts: [Alt] }
        /// `[a, b]`
        | List { elements: [Expr] }
        /// `(a, b)`
        | Tuple { components: [Expr] }
        /// `(, b)`
        | TupleSection { slots: [Slot] }
        /// `[from, then .. to]`
        | Enum { from: Expr, then: Expr?, to: Expr? }
        /// `do stmts`
        | Do { stmts: Stmts }
        /// `[e | quals]`
        | Comprehension { quals: Quals }
        /// `e :: t`
        | Typed { expr: Expr, ty: Signature }
        /// `C { x = e }`
        | Construct { name: Name, fields: [FieldBind] }
        /// `r { x = e }`
        | Update { record: Expr, fields: [FieldBind] }
        /// What a parser hook made of the text at `span`. Only the nodes within `parts`, which are in source
        /// order, are written in Haskell.
        | Hooked { parts: Vec<Span>, expr: Expr }
        /// A form that another crate adds, with its children. One that forwards has only its translation.
        | OPEN Extension { pats: [Pat], exprs: [Expr] }

    /// A component of a tuple section.
    #[derive(Clone, Debug, PartialEq)]
    DATA Slot { span: Span, expr: Expr? }

    /// `label = e`
    #[derive(Clone, Debug, PartialEq)]
    DATA FieldBind { span: Span, label: Name, expr: Expr }

    /// An alternative of a `case`.
    #[derive(Clone, Debug, PartialEq)]
    DATA Alt { span: Span, pat: Pat, rhs: Rhs }

    /// A sequence of statements, nested so that each scopes over the rest. `span` is the first statement's.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Stmts
        | * { span: Span }
        /// The final expression.
        | Last { expr: Expr }
        /// `e`
        | Then { expr: Expr, rest: Stmts }
        /// `let decls`
        | Let { decls: [Decl], rest: Stmts }
        /// `p <- e`
        | Bind { pat: Pat, expr: Expr, rest: Stmts }

    /// A comprehension's qualifiers, ending in the expression before the bar. `span` is the first qualifier's.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Quals
        | * { span: Span }
        /// The expression before the bar.
        | Result { expr: Expr }
        /// A Boolean guard.
        | Guard { guard: Expr, rest: Quals }
        /// `let decls`
        | Let { decls: [Decl], rest: Quals }
        /// `p <- e`
        | Generator { pat: Pat, expr: Expr, rest: Quals }

    /// A pattern.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA Pat
        | * { span: Span }
        /// `x`
        | Var { name: Name }
        /// `_`
        | Wildcard
        /// `1`, `'a'`
        | Lit { literal: Literal }
        /// `-1`
        | Negate { minus: Minus, literal: Literal }
        /// `x@p`
        | As { name: Name, pat: Pat }
        /// `C p q`; also `()`.
        | Con { name: Name, args: [Pat] }
        /// `p : q`
        | Infix { left: Pat, name: Name, right: Pat }
        /// `C { x = p }`
        | Record { name: Name, fields: [FieldPat] }
        /// `[p, q]`; also `[]`.
        | List { elements: [Pat] }
        /// `(p, q)`
        | Tuple { components: [Pat] }
        /// `(p)`
        | Parens { pat: Pat }
        /// `~p`
        | Lazy { pat: Pat }
        /// `!p`, with `BangPatterns`.
        | Bang { pat: Pat }
        /// With `ScopedTypeVariables`.
        | Typed { pat: Pat, ty: TypeExpr }

    /// `label = p`
    #[derive(Clone, Debug, PartialEq)]
    DATA FieldPat { span: Span, label: Name, pat: Pat }

    /// `forall a b. context => type`
    #[derive(Clone, Debug, PartialEq)]
    DATA Signature { span: Span, forall: Option<Vec<Name>>, context: [Assertion], ty: TypeExpr }

    /// `C t`, in a context or as the head of an instance.
    #[derive(Clone, Debug, PartialEq)]
    DATA Assertion { span: Span, class: Name, args: [TypeExpr] }

    /// A type as it is written.
    #[derive(Clone, Debug, PartialEq)]
    #[non_exhaustive]
    DATA TypeExpr
        | * { span: Span }
        /// `a`
        | Var { name: Name }
        /// Also `()`, `[]`, `(->)` and `(,)`.
        | Con { name: Name }
        /// `T a b`
        | Apply { head: TypeExpr, args: [TypeExpr] }
        /// `a -> b`
        | Function { from: TypeExpr, to: TypeExpr }
        /// `[a]`
        | List { element: TypeExpr }
        /// `(a, b)`
        | Tuple { components: [TypeExpr] }
        /// `(t)`
        | Parens { ty: TypeExpr }
}

impl Module {
    /// What the fixity declarations at the top level and in classes say.
    pub fn fixities(&self) -> impl Iterator<Item = (Name, Fixity)> {
        let decls = self.decls.iter().flat_map(|top| match top {
            TopDecl::Value { decl, .. } => std::slice::from_ref(&**decl),
            TopDecl::Class { decls, .. } => decls,
            _ => &[],
        });
        let declared = decls.filter_map(|decl| match decl {
            Decl::Fixity { fixity, names, .. } => Some(names.iter().map(|&name| (name, *fixity))),
            _ => None,
        });
        declared.flatten()
    }
}
