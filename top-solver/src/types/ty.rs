//! Types.

use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::{fmt, mem};

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::con::{Name, TyCon};
use crate::limits::{deep, rarely_deep};

/// A type variable. Number them densely from 0: solvers index tables by them. The variables that a
/// solver makes itself are numbered apart, so they never clash with the caller's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TyVar(u32);

impl TyVar {
    const INTERNAL: u32 = 1 << 31;

    /// The variable with this number, which must be under 2³¹.
    pub const fn new(index: u32) -> Self {
        TyVar(index & !Self::INTERNAL)
    }

    pub(crate) const fn internal(index: u32) -> Self {
        TyVar(index | Self::INTERNAL)
    }

    /// The variable's number among the caller's variables, or among the solver's.
    pub const fn index(self) -> u32 {
        self.0 & !Self::INTERNAL
    }

    /// Whether a solver made this variable.
    pub const fn is_internal(self) -> bool {
        self.0 & Self::INTERNAL != 0
    }
}

impl From<u32> for TyVar {
    fn from(index: u32) -> Self {
        TyVar::new(index)
    }
}

impl fmt::Display for TyVar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.is_internal() { 'w' } else { 'v' }, self.index())
    }
}

impl fmt::Debug for TyVar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A monomorphic type. Cloning shares the structure. `==` compares as written, without expanding
/// synonyms; see [`Type::equivalent`].
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Type {
    /// A type variable.
    Var(TyVar),
    /// The quantified variable or parameter, at this position, of the enclosing scheme, synonym,
    /// class or instance.
    Bound(u32),
    /// A type constructor or synonym.
    Con(TyCon),
    /// The left type applied to the right one.
    App(Pair),
    /// A function from the left type to the right one: `(->)` applied to both.
    Fun(Pair),
}

/// The two halves of an application or a function type.
#[derive(Clone)]
pub struct Pair(Arc<Halves>);

struct Halves {
    left: Type,
    right: Type,
    size: u32,
    contents: u8,
    /// For an application of a synonym, the number of arguments that it still lacks.
    lacks: Option<u8>,
}

const VARIABLES: u8 = 1;
const BOUND: u8 = 2;
const SYNONYMS: u8 = 4;

/// Recursion over a type of up to this many nodes fits any stack.
const SHALLOW: u32 = 48;

impl Pair {
    #[inline(always)]
    fn new(left: Type, right: Type, lacks: Option<u8>) -> Self {
        let size = left.size().saturating_add(right.size()).saturating_add(1);
        let contents = left.contents() | right.contents();
        Pair(Arc::new(Halves { left, right, size, contents, lacks }))
    }

    /// The type that is applied, or the function's parameter.
    #[inline]
    pub fn left(&self) -> &Type {
        &self.0.left
    }

    /// The argument, or the function's result.
    #[inline]
    pub fn right(&self) -> &Type {
        &self.0.right
    }

    #[inline]
    pub(crate) fn is(&self, other: &Pair) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Runs a recursion over the halves.
    #[inline]
    pub(crate) fn descend<R>(&self, recursion: impl FnOnce() -> R) -> R {
        if self.0.size <= SHALLOW { recursion() } else { rarely_deep(recursion) }
    }
}

impl PartialEq for Pair {
    fn eq(&self, other: &Self) -> bool {
        self.is(other)
            || self.0.size == other.0.size
                && self.descend(|| self.left() == other.left() && self.right() == other.right())
    }
}

impl Eq for Pair {}

impl Hash for Pair {
    fn hash<H: Hasher>(&self, state: &mut H) {
        // The size stands for a large type, so that hashing takes bounded time and stack.
        state.write_u32(self.0.size);
        if self.0.size <= SHALLOW {
            (self.left(), self.right()).hash(state);
        }
    }
}

impl Drop for Halves {
    #[inline]
    fn drop(&mut self) {
        if self.size > SHALLOW {
            self.drop_deep();
        }
    }
}

impl Halves {
    #[cold]
    fn drop_deep(&mut self) {
        let halves = [&mut self.left, &mut self.right].map(|half| mem::replace(half, Type::UNIT));
        deep(|| drop(halves));
    }
}

impl From<TyVar> for Type {
    fn from(variable: TyVar) -> Self {
        Type::Var(variable)
    }
}

impl From<TyCon> for Type {
    fn from(constructor: TyCon) -> Self {
        Type::Con(constructor)
    }
}

impl From<&TyVar> for Type {
    fn from(variable: &TyVar) -> Self {
        Type::Var(*variable)
    }
}

impl From<&Type> for Type {
    fn from(ty: &Type) -> Self {
        ty.clone()
    }
}

impl Type {
    /// The unit type `()`.
    pub const UNIT: Type = Type::Con(TyCon::UNIT);

    /// The variable with this number.
    pub const fn var(index: u32) -> Type {
        Type::Var(TyVar::new(index))
    }

    /// The constructor `name` without a qualifier.
    pub fn con(name: impl Into<Name>) -> Type {
        Type::Con(TyCon::new("", name))
    }

    /// `function` applied to `argument`.
    #[inline]
    pub fn apply(function: impl Into<Type>, argument: impl Into<Type>) -> Type {
        let function = function.into();
        match &function {
            Type::App(pair) if matches!(pair.left(), Type::Con(con) if *con == TyCon::ARROW) => {
                Type::function(pair.right(), argument)
            }
            _ => {
                let lacks = function.lacks().and_then(|lacks| lacks.checked_sub(1));
                Type::App(Pair::new(function, argument.into(), lacks))
            }
        }
    }

    /// `head` applied to each of `arguments` in turn.
    pub fn apply_all(head: impl Into<Type>, arguments: impl IntoIterator<Item: Into<Type>>) -> Type {
        arguments.into_iter().fold(head.into(), Type::apply)
    }

    /// `parameter -> result`.
    #[inline]
    pub fn function(parameter: impl Into<Type>, result: impl Into<Type>) -> Type {
        Type::Fun(Pair::new(parameter.into(), result.into(), None))
    }

    /// `p1 -> … -> pn -> result`.
    pub fn functions(
        parameters: impl IntoIterator<Item: Into<Type>, IntoIter: DoubleEndedIterator>,
        result: impl Into<Type>,
    ) -> Type {
        parameters.into_iter().rfold(result.into(), |result, parameter| Type::function(parameter, result))
    }

    /// `[element]`.
    pub fn list(element: impl Into<Type>) -> Type {
        Type::apply(TyCon::LIST, element)
    }

    /// `(c1, …, cn)`. No components give unit, and one gives that component.
    pub fn tuple(components: impl IntoIterator<Item: Into<Type>>) -> Type {
        let mut components: SmallVec<[Type; 4]> = components.into_iter().map(Into::into).collect();
        match components.len() {
            1 => components.remove(0),
            arity => Type::apply_all(TyCon::tuple(arity), components),
        }
    }

    /// The number of nodes in the type written out as a tree, up to `u32::MAX`.
    #[inline]
    pub fn size(&self) -> u32 {
        self.pair().map_or(1, |pair| pair.0.size)
    }

    #[inline]
    pub(crate) fn pair(&self) -> Option<&Pair> {
        match self {
            Type::App(pair) | Type::Fun(pair) => Some(pair),
            _ => None,
        }
    }

    #[inline]
    fn contents(&self) -> u8 {
        match self {
            Type::Var(_) => VARIABLES,
            Type::Bound(_) => BOUND,
            Type::Con(con) => con.synonym_arity().map_or(0, |_| SYNONYMS),
            Type::App(pair) | Type::Fun(pair) => pair.0.contents,
        }
    }

    #[inline]
    fn lacks(&self) -> Option<u8> {
        match self {
            Type::Con(con) => con.synonym_arity().and_then(|arity| arity.try_into().ok()),
            Type::App(pair) => pair.0.lacks,
            _ => None,
        }
    }

    /// Whether a [`Type::Var`] occurs in the type.
    #[inline]
    pub fn has_variables(&self) -> bool {
        self.contents() & VARIABLES != 0
    }

    /// Whether a [`Type::Bound`] occurs in the type.
    #[inline]
    pub fn has_bound(&self) -> bool {
        self.contents() & BOUND != 0
    }

    /// Whether a synonym occurs in the type.
    #[inline]
    pub fn has_synonyms(&self) -> bool {
        self.contents() & SYNONYMS != 0
    }

    /// Whether the type is a synonym with exactly its arguments.
    #[inline]
    pub fn is_synonym(&self) -> bool {
        self.lacks() == Some(0)
    }

    /// The variable, if the type is one.
    pub fn as_var(&self) -> Option<TyVar> {
        match self {
            Type::Var(variable) => Some(*variable),
            _ => None,
        }
    }

    /// The head and the arguments as written: `Either a b` gives `Either` and `[a, b]`, and `a -> b`
    /// gives `(->)` and `[a, b]`.
    pub fn spine(&self) -> (&Type, SmallVec<[&Type; 4]>) {
        static ARROW: Type = Type::Con(TyCon::ARROW);
        let (mut head, mut arguments) = (self, SmallVec::new());
        while let Some(pair) = head.pair() {
            arguments.push(pair.right());
            head = if matches!(head, Type::Fun(_)) {
                arguments.push(pair.left());
                &ARROW
            } else {
                pair.left()
            };
        }
        arguments.reverse();
        (head, arguments)
    }

    /// The type as an application, with `a -> b` seen as `((->) a) b`.
    pub(crate) fn split(&self) -> Option<(Type, &Type)> {
        match self {
            Type::App(pair) => Some((pair.left().clone(), pair.right())),
            Type::Fun(pair) => Some((Type::apply(TyCon::ARROW, pair.left()), pair.right())),
            _ => None,
        }
    }

    /// An application or function type like this one, with other halves.
    #[inline]
    pub(crate) fn rebuild(&self, left: Type, right: Type) -> Type {
        if matches!(self, Type::Fun(_)) { Type::function(left, right) } else { Type::apply(left, right) }
    }

    /// Replaces `Bound(i)` by `arguments[i]`.
    pub fn instantiate(&self, arguments: &[Type]) -> Type {
        self.replace_bound(&mut |index| arguments.get(index as usize).cloned())
    }

    pub(crate) fn replace_bound(&self, replacement: &mut impl FnMut(u32) -> Option<Type>) -> Type {
        self.replace(BOUND, &mut |leaf| {
            if let Type::Bound(index) = leaf { replacement(*index) } else { None }
        })
    }

    /// Replaces each variable for which `replacement` gives a type.
    pub fn substitute(&self, replacement: &mut impl FnMut(TyVar) -> Option<Type>) -> Type {
        self.replace(VARIABLES, &mut |leaf| leaf.as_var().and_then(&mut *replacement))
    }

    #[inline(always)]
    fn replace(&self, wanted: u8, replacement: &mut impl FnMut(&Type) -> Option<Type>) -> Type {
        match self.pair() {
            _ if self.contents() & wanted == 0 => self.clone(),
            Some(pair) => self.replace_halves(pair, wanted, replacement),
            None => replacement(self).unwrap_or_else(|| self.clone()),
        }
    }

    fn replace_halves(
        &self,
        pair: &Pair,
        wanted: u8,
        replacement: &mut impl FnMut(&Type) -> Option<Type>,
    ) -> Type {
        pair.descend(|| {
            self.rebuild(pair.left().replace(wanted, replacement), pair.right().replace(wanted, replacement))
        })
    }

    /// Calls `visit` for each occurrence of a variable, from left to right.
    pub fn for_each_variable(&self, visit: &mut impl FnMut(TyVar)) {
        self.for_each(VARIABLES, &mut |leaf| leaf.as_var().into_iter().for_each(&mut *visit));
    }

    /// Calls `visit` for each occurrence of a [`Type::Bound`], from left to right.
    pub fn for_each_bound(&self, visit: &mut impl FnMut(u32)) {
        self.for_each(BOUND, &mut |leaf| {
            if let Type::Bound(index) = leaf {
                visit(*index);
            }
        });
    }

    fn for_each(&self, wanted: u8, visit: &mut impl FnMut(&Type)) {
        match self.pair() {
            _ if self.contents() & wanted == 0 => {}
            Some(pair) => pair.descend(|| {
                pair.left().for_each(wanted, visit);
                pair.right().for_each(wanted, visit);
            }),
            None => visit(self),
        }
    }

    /// The variables of the type, each once, from left to right.
    pub fn variables(&self) -> Vec<TyVar> {
        let (mut seen, mut variables) = (FxHashSet::default(), Vec::new());
        self.for_each_variable(&mut |variable| variables.extend(seen.insert(variable).then_some(variable)));
        variables
    }
}
