//! What is known about each type variable.

use rustc_hash::FxHashMap;

use crate::limits::{Fuel, Limit, deep};
use crate::types::{TyVar, Type};

/// The level of a variable that no monomorphic variable mentions.
pub(super) const POLYMORPHIC: u32 = u32::MAX;
const NO_WATCH: u32 = u32::MAX;

/// A variable's entry. Variables bound to variables form a tree, whose root speaks for them all.
#[derive(Clone)]
pub(super) struct Cell {
    pub(super) binding: Option<Type>,
    pub(super) traits: Traits,
}

#[derive(Clone, Copy)]
pub(super) struct Traits {
    /// The depth of the outermost frame of M whose types mention the variable. For a bound root, no
    /// variable in its type has a higher level.
    pub(super) level: u32,
    /// A link in the ring of predicates that wait for the variable.
    watch: u32,
    /// The last traversal that passed here.
    pub(super) visit: u32,
    rank: u8,
    /// Whether some variable's type mentions this one. If none does, an occurs check need not follow
    /// bindings.
    pub(super) mentioned: bool,
    pub(super) skolem: bool,
    /// Whether the waiting predicates must also hear when the variable is merged with another.
    eager: bool,
}

const UNBOUND: Cell = Cell {
    binding: None,
    traits: Traits {
        level: POLYMORPHIC,
        watch: NO_WATCH,
        visit: 0,
        rank: 0,
        mentioned: false,
        skolem: false,
        eager: false,
    },
};

#[derive(Clone, Copy)]
struct Watch {
    item: u32,
    next: u32,
}

#[derive(Clone, Copy)]
enum Undo {
    Traits(TyVar, Traits),
    /// The variable was unbound.
    Bind(TyVar),
    /// The first variable was bound to the second.
    Unlink(TyVar, TyVar),
    /// Swapping two links joins their rings, and swapping again parts them.
    Swap(u32, u32),
}

/// A state of the store to return to.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mark {
    log: usize,
    internal: usize,
    watches: usize,
    woken: usize,
    disturbed: usize,
}

#[derive(Clone, Default)]
pub(crate) struct Store {
    /// The caller's variables, and the solver's.
    cells: [Vec<Cell>; 2],
    watches: Vec<Watch>,
    log: Vec<Undo>,
    /// The rings of the variables that were bound since [`Store::take_woken`].
    woken: Vec<u32>,
    /// The skolems that were bound since this was last emptied.
    pub(crate) disturbed: Vec<TyVar>,
    /// Whether binding a skolem is a mismatch.
    pub(crate) rigid: bool,
    pub(super) visit: u32,
}

#[cold]
fn grow(cells: &mut Vec<Cell>, length: usize) {
    cells.resize_with(length, || UNBOUND);
}

impl Store {
    #[inline]
    pub(super) fn cell(&self, variable: TyVar) -> &Cell {
        static FRESH: Cell = UNBOUND;
        self.cells[usize::from(variable.is_internal())].get(variable.index() as usize).unwrap_or(&FRESH)
    }

    #[inline]
    pub(super) fn traits(&self, variable: TyVar) -> &Traits {
        &self.cell(variable).traits
    }

    /// For changes that need no undoing.
    #[inline]
    pub(super) fn cell_mut(&mut self, variable: TyVar) -> &mut Cell {
        let (cells, index) =
            (&mut self.cells[usize::from(variable.is_internal())], variable.index() as usize);
        if index >= cells.len() {
            grow(cells, index + if variable.is_internal() { 1 } else { 16 });
        }
        &mut cells[index]
    }

    #[inline]
    pub(super) fn change(&mut self, variable: TyVar) -> &mut Traits {
        self.log.push(Undo::Traits(variable, *self.traits(variable)));
        &mut self.cell_mut(variable).traits
    }

    #[inline(always)]
    fn set(&mut self, unbound: TyVar, ty: Type) {
        self.log.push(Undo::Bind(unbound));
        // There is no old binding to drop.
        std::mem::forget(self.cell_mut(unbound).binding.replace(ty));
    }

    /// Makes `count` variables, and returns the function from 0, 1, … to them.
    #[inline]
    pub(crate) fn fresh_block(&mut self, count: usize) -> impl Fn(u32) -> TyVar + Copy + use<> {
        let first = self.cells[1].len();
        self.cells[1].resize_with(first + count, || UNBOUND);
        move |offset| TyVar::internal(first as u32 + offset)
    }

    pub(crate) fn fresh(&mut self) -> TyVar {
        self.fresh_block(1)(0)
    }

    /// The root of a variable, and the type that it is bound to, which is not a variable.
    #[inline]
    pub(crate) fn find(&self, mut variable: TyVar) -> (TyVar, Option<&Type>) {
        loop {
            match &self.cell(variable).binding {
                Some(Type::Var(next)) => variable = *next,
                binding => return (variable, binding.as_ref()),
            }
        }
    }

    /// The root, if the type stands for an unbound variable.
    #[inline]
    pub(crate) fn unbound(&self, ty: &Type) -> Option<TyVar> {
        let (root, binding) = self.find(ty.as_var()?);
        binding.is_none().then_some(root)
    }

    #[inline]
    pub(crate) fn level(&self, root: TyVar) -> u32 {
        self.traits(root).level
    }

    pub(crate) fn is_skolem(&self, root: TyVar) -> bool {
        self.traits(root).skolem
    }

    /// Makes an unbound variable a skolem and the root of its tree, so that types show it.
    pub(crate) fn make_skolem(&mut self, variable: TyVar) {
        let (root, binding) = self.find(variable);
        if binding.is_some() || self.is_skolem(root) {
            return;
        }
        let traits = *self.traits(root);
        if let Some(Type::Var(next)) = self.cell_mut(variable).binding.take() {
            self.log.push(Undo::Unlink(variable, next));
            self.set(root, Type::Var(variable));
            self.woken.extend((traits.eager && traits.watch != NO_WATCH).then_some(traits.watch));
        }
        *self.change(variable) = Traits { skolem: true, rank: traits.rank.saturating_add(1), ..traits };
    }

    pub(crate) fn release_skolem(&mut self, root: TyVar) {
        self.change(root).skolem = false;
    }

    /// Merges two unbound roots.
    #[inline]
    pub(super) fn merge(&mut self, a: TyVar, b: TyVar) {
        let strength = |variable| (self.traits(variable).skolem, self.traits(variable).rank);
        let (child, root) = if strength(a) > strength(b) { (b, a) } else { (a, b) };
        let Traits { level, mut watch, rank, mentioned, skolem, eager, .. } = *self.traits(child);
        if skolem {
            self.disturbed.extend([child, root]);
        }
        if eager && watch != NO_WATCH {
            self.woken.push(std::mem::replace(&mut watch, NO_WATCH));
        }
        self.set(child, Type::Var(root));
        let traits = self.change(root);
        traits.level = traits.level.min(level);
        traits.rank = traits.rank.max(rank.saturating_add(1));
        traits.mentioned |= mentioned;
        self.join(root, watch);
    }

    /// Binds an unbound root to a type that is not an unbound variable.
    #[inline]
    pub(super) fn assign(&mut self, root: TyVar, ty: Type) {
        let Traits { watch, skolem, .. } = *self.traits(root);
        self.set(root, ty);
        if watch != NO_WATCH {
            self.woken.push(watch);
        }
        if skolem {
            self.disturbed.push(root);
        }
    }

    /// Adds a ring to that of `root`, whose traits are already in the log.
    #[inline]
    fn join(&mut self, root: TyVar, ring: u32) {
        match self.traits(root).watch {
            _ if ring == NO_WATCH => {}
            NO_WATCH => self.cell_mut(root).traits.watch = ring,
            own => {
                self.swap(own, ring);
                self.log.push(Undo::Swap(own, ring));
            }
        }
    }

    fn swap(&mut self, a: u32, b: u32) {
        let next = self.watches[a as usize].next;
        self.watches[a as usize].next = std::mem::replace(&mut self.watches[b as usize].next, next);
    }

    /// Has `item` woken when the unbound root is bound, or if `eager` even when it is merged.
    pub(crate) fn watch(&mut self, root: TyVar, item: u32, eager: bool) {
        let link = self.watches.len() as u32;
        self.watches.push(Watch { item, next: link });
        self.change(root).eager |= eager;
        self.join(root, link);
    }

    fn ring(&self, start: u32) -> impl Iterator<Item = u32> {
        let next = move |&link: &u32| Some(self.watches[link as usize].next).filter(|&next| next != start);
        std::iter::successors((start != NO_WATCH).then_some(start), next)
            .map(|link| self.watches[link as usize].item)
    }

    /// The items that wait for an unbound root. One may occur more than once.
    pub(crate) fn watchers(&self, root: TyVar) -> impl Iterator<Item = u32> {
        self.ring(self.traits(root).watch)
    }

    pub(crate) fn take_woken(&mut self, items: &mut Vec<u32>) {
        items.extend(self.woken.iter().flat_map(|&ring| self.ring(ring)));
        self.woken.clear();
    }

    #[inline]
    pub(crate) fn mark(&self) -> Mark {
        Mark {
            log: self.log.len(),
            internal: self.cells[1].len(),
            watches: self.watches.len(),
            woken: self.woken.len(),
            disturbed: self.disturbed.len(),
        }
    }

    pub(crate) fn undo(&mut self, mark: Mark) {
        while self.log.len() > mark.log {
            match self.log.pop() {
                Some(Undo::Traits(variable, traits)) => self.cell_mut(variable).traits = traits,
                Some(Undo::Bind(variable)) => self.cell_mut(variable).binding = None,
                Some(Undo::Unlink(variable, next)) => self.cell_mut(variable).binding = Some(Type::Var(next)),
                Some(Undo::Swap(a, b)) => self.swap(a, b),
                None => {}
            }
        }
        self.cells[1].truncate(mark.internal);
        self.watches.truncate(mark.watches);
        self.woken.truncate(mark.woken);
        self.disturbed.truncate(mark.disturbed);
    }

    /// Gives up the means to undo. No earlier mark may be used afterwards.
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.log.clear();
    }

    /// Unbinds every variable, and keeps the memory for the next ones.
    pub(crate) fn clear(&mut self) {
        self.cells.iter_mut().for_each(Vec::clear);
        self.watches.clear();
        self.log.clear();
        self.woken.clear();
        self.disturbed.clear();
    }

    /// Applies the substitution. What lies beyond the fuel is left as it is.
    pub(crate) fn apply(&self, ty: &Type, fuel: &mut Fuel) -> Type {
        self.rewrite(ty, fuel, &mut Type::Var)
    }

    /// Applies the substitution, and replaces each unbound root by its image.
    pub(crate) fn rewrite(&self, ty: &Type, fuel: &mut Fuel, image: &mut impl FnMut(TyVar) -> Type) -> Type {
        self.rewrite_sharing(ty, fuel, image, &mut FxHashMap::default())
    }

    /// `large` keeps the large results for bound roots, so that what is shared stays so.
    fn rewrite_sharing(
        &self,
        ty: &Type,
        fuel: &mut Fuel,
        image: &mut impl FnMut(TyVar) -> Type,
        large: &mut FxHashMap<TyVar, Type>,
    ) -> Type {
        const LARGE: u32 = 64;
        let closed = !ty.has_variables();
        if fuel.burn(if closed { ty.size() } else { 1 }).is_err() || closed {
            return ty.clone();
        }
        match ty {
            Type::Var(variable) => match self.find(*variable) {
                (root, None) => image(root),
                (root, Some(bound)) => match large.get(&root) {
                    Some(known) => fuel.burn(known.size()).map_or_else(|_| ty.clone(), |()| known.clone()),
                    None => {
                        let result = deep(|| self.rewrite_sharing(bound, fuel, image, large));
                        large.extend((result.size() > LARGE).then(|| (root, result.clone())));
                        result
                    }
                },
            },
            Type::App(pair) | Type::Fun(pair) => pair.descend(|| {
                let left = self.rewrite_sharing(pair.left(), fuel, image, large);
                ty.rebuild(left, self.rewrite_sharing(pair.right(), fuel, image, large))
            }),
            Type::Bound(_) | Type::Con(_) => ty.clone(),
        }
    }

    /// Applies the whole substitution, or fails.
    pub(crate) fn apply_fully(&self, ty: &Type, fuel: &mut Fuel) -> Result<Type, Limit> {
        let applied = self.apply(ty, fuel);
        fuel.burn(1).map(|()| applied)
    }

    /// Calls `visit` for each occurrence of an unbound root whose level is at least `level`.
    pub(crate) fn for_each_root(
        &self,
        ty: &Type,
        level: u32,
        fuel: &mut Fuel,
        visit: &mut impl FnMut(TyVar),
    ) -> Result<(), Limit> {
        if !ty.has_variables() {
            return fuel.burn(ty.size());
        }
        fuel.burn(1)?;
        match ty {
            Type::Var(variable) => match self.find(*variable) {
                (root, _) if self.level(root) < level => {}
                (root, None) => visit(root),
                (_, Some(bound)) => deep(|| self.for_each_root(bound, level, fuel, visit))?,
            },
            Type::App(pair) | Type::Fun(pair) => pair.descend(|| {
                self.for_each_root(pair.left(), level, fuel, visit)?;
                self.for_each_root(pair.right(), level, fuel, visit)
            })?,
            Type::Bound(_) | Type::Con(_) => {}
        }
        Ok(())
    }
}
