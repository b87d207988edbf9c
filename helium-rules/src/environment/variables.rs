//! The type variables of a signature or a declaration.

use std::sync::LazyLock;

use helium_syntax::{Name, Symbol};
use rustc_hash::FxHashMap;
use top_solver::Type;

use crate::persistent::Map;

/// The scoped type variables, each with the type that it stands for.
pub type TypeVariables = Map<Symbol, Type>;

/// Up to this many variables, a search is faster than an index.
const FEW: usize = 16;

/// The variables met so far, in order, each with its meaning or its kind.
#[derive(Clone, Default)]
pub(crate) struct Variables {
    /// Those that something further out binds.
    scoped: Option<TypeVariables>,
    /// One without a name stands in for a type that is not in scope.
    own: Vec<(Option<Symbol>, Type)>,
    /// Positions in `own` after the first [`FEW`].
    index: FxHashMap<Symbol, usize>,
}

impl Variables {
    /// No variables yet but the scoped ones.
    pub(crate) fn within(scoped: &TypeVariables) -> Self {
        Variables { scoped: (!scoped.is_empty()).then(|| scoped.clone()), ..Variables::default() }
    }

    /// A declaration's parameters, each with its meaning or kind.
    pub(crate) fn given(params: &[Name], types: impl IntoIterator<Item = Type>) -> Self {
        let mut variables = Variables::default();
        params.iter().zip(types).for_each(|(param, ty)| variables.push(Some(param.symbol), ty));
        variables
    }

    /// A declaration's parameters, as `Bound(0)` and so on.
    pub(crate) fn parameters(params: &[Name]) -> Self {
        Variables::given(params, (0..).map(Type::Bound))
    }

    fn push(&mut self, name: Option<Symbol>, ty: Type) {
        if let Some(name) = name.filter(|_| self.own.len() >= FEW) {
            self.index.entry(name).or_insert(self.own.len());
        }
        self.own.push((name, ty));
    }

    fn get(&self, name: Symbol) -> Option<&Type> {
        let first = self.own.iter().take(FEW).position(|(own, _)| *own == Some(name));
        match first.or_else(|| self.index.get(&name).copied()) {
            Some(position) => Some(&self.own[position].1),
            None => self.scoped.as_ref()?.get(&name),
        }
    }

    /// What `name` stands for, which is `new` if this is its first occurrence.
    pub(crate) fn occurrence(mut self, name: Option<Symbol>, new: Type) -> (Type, Self) {
        if let Some(known) = name.and_then(|name| self.get(name)) {
            return (known.clone(), self);
        }
        self.push(name, new.clone());
        (new, self)
    }

    /// What `name` means, which is the next quantified variable if this is its first occurrence.
    pub(crate) fn quantify(self, name: Option<Symbol>) -> (Type, Self) {
        let next = Type::Bound(self.len() as u32);
        self.occurrence(name, next)
    }

    /// Forgets the scoped variables that a `forall` binds anew.
    pub(crate) fn shadow(mut self, forall: &[Name]) -> Self {
        if let Some(scoped) = &mut self.scoped {
            forall.iter().for_each(|name| drop(scoped.remove(&name.symbol)));
        }
        self
    }

    /// Quantifies the variables of a `forall`, in its order.
    pub(crate) fn quantify_all(mut self, forall: &[Name]) -> Self {
        for name in forall {
            self.push(Some(name.symbol), Type::Bound(self.len() as u32));
        }
        self
    }

    pub(crate) fn len(&self) -> usize {
        self.own.len()
    }

    /// Whether `ty` stands in for a type that is not in scope.
    pub(crate) fn is_unknown(&self, ty: &Type) -> bool {
        matches!(ty, Type::Bound(index) if matches!(self.own.get(*index as usize), Some((None, _))))
    }

    /// The named variables, apart from the scoped ones.
    pub(crate) fn named(&self) -> impl Iterator<Item = (Symbol, &Type)> {
        self.own.iter().filter_map(|(name, ty)| Some(((*name)?, ty)))
    }

    /// The names for a scheme or an instance that quantifies these variables.
    pub(crate) fn names(&self) -> impl Iterator<Item = Option<top_solver::Name>> {
        self.own.iter().map(|(name, _)| name.map(spelled))
    }
}

/// A variable's name for the solver. Nearly all are one letter, and those are shared.
fn spelled(name: Symbol) -> top_solver::Name {
    static LETTERS: LazyLock<Vec<top_solver::Name>> =
        LazyLock::new(|| ('a'..='z').map(|letter| letter.to_string().into()).collect());
    match name.as_str().as_bytes() {
        &[letter @ b'a'..=b'z'] => LETTERS[usize::from(letter - b'a')].clone(),
        _ => name.as_str().into(),
    }
}
