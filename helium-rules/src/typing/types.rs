//! Short names for the types and constraints that several rules use.

use helium_syntax::tree::{Literal, Minus};
use helium_syntax::{Dialect, Name};
use top_solver::{Class, Predicate, Scheme, TyCon, TyVar, Type};

use super::origin::{Constraint, Origin, Reason, Tree};
use crate::environment::{Environment, PRELUDE, TypeEntry};

/// `τ₁ → … → τₙ → τ`
pub fn arrows(
    parameters: impl IntoIterator<Item = TyVar, IntoIter: DoubleEndedIterator>,
    result: impl Into<Type>,
) -> Type {
    parameters.into_iter().rev().fold(result.into(), |result, parameter| Type::function(parameter, result))
}

/// `[τ]`
pub fn list(element: impl Into<Type>) -> Type {
    Type::list(element)
}

/// `(τ₁, …, τₙ)`
pub fn tuple(components: impl IntoIterator<Item = TyVar>) -> Type {
    Type::tuple(components.into_iter().map(Type::from))
}

/// `Bool`
pub fn bool_type(environment: &Environment) -> &Type {
    &environment.builtins().bool
}

/// The Prelude's type or type constructor of this name, such as `Maybe`, whatever the module imports. If the
/// dialect has none, it matches no other type.
pub fn prelude_type(environment: &Environment, name: &str) -> Type {
    let declared = environment.prelude_entry(name).and_then(TypeEntry::constructor);
    declared.cloned().unwrap_or_else(|| TyCon::new(PRELUDE, name)).into()
}

/// The Prelude's class of this name, whatever the module imports. If the dialect has none, it has no instances.
pub fn prelude_class(environment: &Environment, name: &str) -> Class {
    let declared = environment.prelude_entry(name).and_then(TypeEntry::class);
    declared.cloned().unwrap_or_else(|| Class::new(PRELUDE, name))
}

/// `β◦`
pub fn receiver(beta: TyVar) -> Tree {
    Tree::receiver(beta)
}

/// `⊢₀ C : σ`. An unknown constructor has been reported, and fits anywhere.
pub(super) fn constructor_scheme(environment: &Environment, name: &Name) -> Scheme {
    environment.constructor(name).map_or_else(Scheme::any, |constructor| constructor.scheme().clone())
}

/// `Prove(class β)` as in thesis ch. 10, or `β ≡ plain` as in ch. 6 where there is no such class.
fn overloaded(class: Option<&Class>, plain: &Type, beta: TyVar, origin: Origin) -> Constraint {
    match class {
        Some(class) => Constraint::prove(Predicate::new(class.clone(), beta), origin),
        None => Constraint::equal(beta, plain, origin),
    }
}

/// L-INT, L-FLOAT, L-CHAR and L-STRING; L-NUM and L-FRAC where literals are overloaded.
pub(super) fn literal(environment: &Environment, literal: &Literal, beta: TyVar) -> Constraint {
    let builtins = environment.builtins();
    let (class, plain) = match literal {
        Literal::Integer(_) => (builtins.num.as_ref(), &builtins.int),
        Literal::Fractional(_) => (builtins.fractional.as_ref(), &builtins.float),
        Literal::Char(_) => (None, &builtins.char),
        _ => (None, &builtins.string),
    };
    let class = class.filter(|_| environment.dialect() == Dialect::Haskell);
    overloaded(class, plain, beta, Origin::new(Reason::Literal, beta))
}

/// As [`literal`]; matching an overloaded literal also compares with it.
pub(super) fn literal_pattern(environment: &Environment, matched: &Literal, beta: TyVar) -> Tree {
    let is_overloaded = environment.dialect() == Dialect::Haskell
        && matches!(matched, Literal::Integer(_) | Literal::Fractional(_));
    let eq = environment.builtins().eq.clone().filter(|_| is_overloaded);
    let eq = eq.map(|eq| Constraint::prove(Predicate::new(eq, beta), Origin::new(Reason::Literal, beta)));
    Tree::list([literal(environment, matched, beta)].into_iter().chain(eq))
}

/// That `β` can be negated.
pub(super) fn negation(environment: &Environment, minus: Minus, beta: TyVar) -> [Constraint; 1] {
    let builtins = environment.builtins();
    let plain = if minus == Minus::Float { &builtins.float } else { &builtins.int };
    [overloaded(builtins.num.as_ref(), plain, beta, Origin::new(Reason::Negation, beta))]
}

/// That the `element` type of the enumeration `β` can be enumerated.
pub(super) fn enumerable(environment: &Environment, element: TyVar, beta: TyVar) -> [Constraint; 1] {
    let builtins = environment.builtins();
    [overloaded(
        builtins.enumeration.as_ref(),
        &builtins.int,
        element,
        Origin::new(Reason::Enumeration, beta),
    )]
}

/// That `μ`, the type constructor of the `do` expression `β`, is a monad.
pub(super) fn monad(environment: &Environment, mu: TyVar, beta: TyVar) -> [Constraint; 1] {
    let builtins = environment.builtins();
    [overloaded(builtins.monad.as_ref(), &builtins.io, mu, Origin::new(Reason::Do, beta))]
}

/// That the monad `μ` can fail, if the pattern `β` can.
pub(super) fn failure(
    environment: &Environment,
    can_fail: bool,
    mu: TyVar,
    beta: TyVar,
) -> Option<Constraint> {
    let class = environment.builtins().monad_fail.as_ref().filter(|_| can_fail)?;
    Some(Constraint::prove(Predicate::new(class.clone(), mu), Origin::new(Reason::FailingPattern, beta)))
}

/// `C₁ ◁ T₁, …, Cₙ ◁ Tₙ`, where `Cᵢ` equates the types of row i with the `columns`. The last column is
/// that of the right-hand sides.
pub(super) fn rows(
    betas: Vec<Vec<TyVar>>,
    columns: &[TyVar],
    [pattern, rhs]: [Reason; 2],
    trees: Vec<Tree>,
) -> Vec<Tree> {
    let row = |(row, tree): (Vec<TyVar>, Tree)| {
        let cells = row.iter().zip(columns).enumerate().map(|(position, (&beta, &column))| {
            let reason = if position + 1 == row.len() { rhs } else { pattern };
            Constraint::equal(beta, column, Origin::new(reason, beta))
        });
        tree.attach_all_from_parent(cells)
    };
    betas.into_iter().zip(trees).map(row).collect()
}

/// `{τ₁, …, τₙ} ++ more`
pub(super) fn followed_by(mut betas: Vec<TyVar>, more: impl IntoIterator<Item = TyVar>) -> Vec<TyVar> {
    betas.extend(more);
    betas
}

/// `β₁ → … → βₘ`, for the columns of a function's clauses.
pub(super) fn column_arrows(columns: &[TyVar]) -> Type {
    columns
        .split_last()
        .map_or(Type::UNIT, |(&result, parameters)| arrows(parameters.iter().copied(), result))
}

/// Whether a value of the constructor's type could be built with another one.
pub(super) fn has_siblings(environment: &Environment, name: &Name) -> bool {
    environment.constructor(name).is_some_and(|constructor| constructor.siblings().nth(1).is_some())
}
