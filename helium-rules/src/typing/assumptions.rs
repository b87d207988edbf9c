//! Assumption sets (thesis 4.3): the types that the free variables of a term are used at.

use helium_syntax::{Name, Symbol};
use top_solver::TyVar;

use crate::persistent::Map;

/// Up to this many assumptions, scanning a vector beats hashing. Most sets hold one to four.
const FEW: usize = 64;

/// A name as it is written, without its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Key {
    pub(crate) qualifier: Option<Symbol>,
    pub(crate) symbol: Symbol,
}

impl Key {
    pub(crate) fn unqualified(symbol: Symbol) -> Self {
        Self { qualifier: None, symbol }
    }

    pub(crate) fn name(self) -> Name {
        let mut name = Name::new(Default::default(), self.symbol);
        name.qualifier = self.qualifier;
        name
    }
}

/// `x : β`, for one occurrence of `x`.
pub(crate) type Assumption = (Key, TyVar);

/// The set A: the attribute `aset`.
#[derive(Clone, Debug)]
pub struct Assumptions(Store);

#[derive(Clone, Debug)]
enum Store {
    Few(Vec<Assumption>),
    Many(Box<Indexed>),
}

#[derive(Clone, Debug, Default)]
struct Indexed {
    uses: Map<Key, Vec<TyVar>>,
    count: usize,
}

impl Default for Assumptions {
    fn default() -> Self {
        Self(Store::Few(Vec::new()))
    }
}

/// `[x : β]`
pub fn assume(name: &Name, beta: TyVar) -> Assumptions {
    // The spare room takes in the neighbours' assumptions without another allocation.
    let mut few = Vec::with_capacity(4);
    few.push((Key { qualifier: name.qualifier, symbol: name.symbol }, beta));
    Assumptions(Store::Few(few))
}

impl Assumptions {
    /// Both sets together. The smaller is merged into the larger, which keeps long chains linear.
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        let (mut large, small) = if self.len() >= other.len() { (self, other) } else { (other, self) };
        large.extend(small.into_vec());
        large
    }

    fn len(&self) -> usize {
        match &self.0 {
            Store::Few(few) => few.len(),
            Store::Many(many) => many.count,
        }
    }

    fn extend(&mut self, mut more: Vec<Assumption>) {
        match &mut self.0 {
            Store::Few(few) if few.len() + more.len() <= FEW => few.append(&mut more),
            Store::Few(few) => {
                more.append(few);
                self.0 = Store::Many(Box::default());
                self.extend(more);
            }
            Store::Many(many) => {
                many.count += more.len();
                for (key, beta) in more {
                    many.uses.entry(key).or_default().push(beta);
                }
            }
        }
    }

    /// Takes out the assumptions about the names that `scope` binds, and pairs each with what binds it.
    /// They come in the order of their variables, which is that of the source.
    pub(crate) fn remove<T: Copy>(&mut self, scope: &impl Binder<T>) -> Vec<(TyVar, T)> {
        let mut found = Vec::new();
        let lookup = |key: &Key| key.qualifier.is_none().then(|| scope.lookup(key.symbol)).flatten();
        match &mut self.0 {
            Store::Few(few) => {
                few.retain(|(key, beta)| lookup(key).map(|binder| found.push((*beta, binder))).is_none())
            }
            Store::Many(many) => {
                let keys: Vec<Key> = if scope.names().len() < many.uses.len() {
                    scope.names().map(Key::unqualified).collect()
                } else {
                    many.uses.keys().copied().collect()
                };
                for (key, binder) in keys.iter().filter_map(|key| Some((key, lookup(key)?))) {
                    found.extend(many.uses.remove(key).into_iter().flatten().map(|beta| (beta, binder)));
                }
                many.count -= found.len();
            }
        }
        found.sort_unstable_by_key(|&(beta, _)| beta);
        found
    }

    /// The assumptions, in no particular order.
    pub(crate) fn into_vec(self) -> Vec<Assumption> {
        match self.0 {
            Store::Few(few) => few,
            Store::Many(many) => many
                .uses
                .into_iter()
                .flat_map(|(key, betas)| betas.into_iter().map(move |beta| (key, beta)))
                .collect(),
        }
    }
}

impl From<Vec<Assumption>> for Assumptions {
    fn from(assumptions: Vec<Assumption>) -> Self {
        Self(Store::Few(assumptions))
    }
}

/// A table of the names that a construct binds.
pub(crate) trait Binder<T> {
    fn names(&self) -> impl ExactSizeIterator<Item = Symbol>;
    fn lookup(&self, name: Symbol) -> Option<T>;
}

impl<T: Copy> Binder<T> for &[(Symbol, T)] {
    fn names(&self) -> impl ExactSizeIterator<Item = Symbol> {
        self.iter().map(|&(name, _)| name)
    }

    fn lookup(&self, name: Symbol) -> Option<T> {
        self.iter().find(|(bound, _)| *bound == name).map(|&(_, binder)| binder)
    }
}

impl<T: Copy> Binder<T> for rustc_hash::FxHashMap<Symbol, T> {
    fn names(&self) -> impl ExactSizeIterator<Item = Symbol> {
        self.keys().copied()
    }

    fn lookup(&self, name: Symbol) -> Option<T> {
        self.get(&name).copied()
    }
}
