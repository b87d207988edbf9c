//! What a solver knows, and how to read and restore it.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::facts::{Fact, FactKind};
use crate::classes::{Choice, ClassEnv};
use crate::constraint::{CustomConstraint, SchemeVar};
use crate::error::{ErrorKind, TypeError};
use crate::limits::{Fuel, Limit, Limits};
use crate::monos::Monos;
use crate::substitution::{Mark, Store};
use crate::types::{Class, Name, Predicate, Scheme, TyVar, Type};

/// The choices that a solver leaves to its caller.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The types to try for an ambiguous numeric variable.
    pub defaults: Vec<Type>,
    /// Whether an inferred context may hold a predicate that is not in head-normal form.
    pub flexible_contexts: bool,
    /// Whether a signature's variables are constants, so that unifying one is a mismatch on the spot.
    /// Otherwise skolemization is faked, and they are checked at the end of the chunk (thesis 5.2.5).
    pub rigid_skolems: bool,
    /// Whether each predicate that fails on one variable is an error. Otherwise only the first is.
    pub every_predicate: bool,
    /// The bounds on the work.
    pub limits: Limits,
}

/// A solution under construction: the substitution, the schemes of scheme variables, and the predicates
/// that wait. It takes a program's constraints chunk by chunk; see [`State::solve`].
#[derive(Clone)]
pub struct State<I> {
    pub(super) classes: ClassEnv,
    pub(super) options: Options,
    pub(crate) store: Store,
    pub(super) schemes: FxHashMap<SchemeVar, Scheme>,
    pub(super) wanted: Vec<Wanted>,
    pub(super) origins: Vec<Origin<I>>,
    /// The predicates that earlier chunks left waiting for a top-level variable, and others since proved.
    pub(super) carried: Vec<u32>,
    pub(super) progress: Progress,
    /// What the changes since the oldest checkpoint replaced.
    history: Vec<Change>,
    checkpoints: usize,
    /// See [`State::work`].
    work: u64,
    /// Whether any directive is enforced, and what they say about each set of classes seen so far.
    pub(super) directed: bool,
    pub(super) choices: FxHashMap<Vec<Class>, Choice>,
    pub(super) chunk: Chunk<I>,
}

/// The part of the state that a checkpoint copies.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Progress {
    /// How much of the reserve for large types and long reductions is in use.
    pub(super) large_work: u32,
    /// The entries of `carried` that still wait, and whether one of them ever had several arguments.
    pub(super) waiting: usize,
    pub(super) carried_dependencies: bool,
    /// Whether a scheme has been left with a free variable.
    pub(super) open_schemes: bool,
    pub(super) failed: bool,
}

#[derive(Clone)]
enum Change {
    Scheme(SchemeVar, Option<Scheme>),
    Status(u32, Status),
}

/// A predicate to prove.
#[derive(Clone)]
pub(super) struct Wanted {
    pub(super) predicate: Predicate,
    /// The predicate that was reduced to this one.
    pub(super) parent: Option<u32>,
    pub(super) origin: u32,
    pub(super) depth: u32,
    pub(super) status: Status,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    Pending,
    /// Pending, and kept out of an inferred context for not being in head-normal form.
    Refused,
    /// Pending since an earlier chunk.
    Carried,
    Done,
}

/// The constraint that asked for some predicates.
#[derive(Clone)]
pub(super) struct Origin<I> {
    pub(super) info: I,
    pub(super) index: usize,
    pub(super) scheme: Option<Scheme>,
    /// A variable of the constraint as written, which tells in whose extent it lies.
    pub(super) site: Option<TyVar>,
    pub(super) steps: u32,
}

/// A skolemization constraint that awaits its checks.
#[derive(Clone)]
pub(super) struct Signature<I> {
    pub(super) info: I,
    pub(super) index: usize,
    pub(super) scheme: Scheme,
    pub(super) ty: Type,
    pub(super) skolems: SmallVec<[TyVar; 4]>,
    pub(super) depth: u32,
    pub(super) extent: Option<Range<u32>>,
}

#[derive(Clone)]
pub(super) struct Skolem {
    pub(super) name: Option<Name>,
    /// The signatures that name it, in order.
    pub(super) signatures: SmallVec<[u32; 1]>,
    /// The position of the constraint that first bound it.
    pub(super) disturbed: Option<usize>,
}

#[derive(Clone)]
pub(super) struct Given {
    pub(super) predicate: Predicate,
    /// Where it holds, if not throughout the chunk.
    pub(super) extent: Option<Range<u32>>,
}

/// What lasts only while one chunk is solved.
#[derive(Clone)]
pub(super) struct Chunk<I> {
    /// The position of the constraint at hand.
    pub(super) index: usize,
    pub(super) first_wanted: usize,
    pub(super) first_origin: usize,
    /// The predicates from this one on have not been looked at.
    pub(super) next_wanted: usize,
    /// The carried predicates that were woken.
    pub(super) revisited: Vec<u32>,
    /// The frames of M whose variables have their levels, outermost first.
    pub(super) frames: Vec<Monos>,
    pub(super) signatures: Vec<Signature<I>>,
    pub(super) skolems: FxHashMap<TyVar, Skolem>,
    pub(super) givens: Vec<Given>,
    /// For a class, one of its dependencies and determining arguments, the first predicate that had them.
    pub(super) determined: FxHashMap<(Class, usize, Vec<Type>), Predicate>,
    pub(super) stuck: Vec<(Arc<dyn CustomConstraint>, I, usize)>,
    pub(super) errors: Vec<TypeError<I>>,
    pub(super) limited: bool,
    pub(super) recording: Option<Recording>,
}

#[derive(Clone, Default)]
pub(super) struct Recording {
    pub(super) facts: Vec<Fact>,
    /// The schemes that were generalized after an error, and so may lack part of their definition.
    pub(super) doubtful: FxHashSet<SchemeVar>,
}

/// A state to return to; see [`State::checkpoint`].
#[derive(Debug)]
#[must_use = "a checkpoint that is never committed makes the state remember every later change"]
pub struct Checkpoint {
    store: Mark,
    history: usize,
    wanted: usize,
    origins: usize,
    carried: usize,
    progress: Progress,
}

/// The nodes that each operation may visit without drawing on [`Limits::large_type_work`].
const ALLOWANCE: u32 = 64;
/// The size of type that an operation can handle even when that reserve is used up.
const ORDINARY_SIZE: u32 = 256;
/// The nodes of a type that an error keeps. Printing elides far earlier.
const SHOWN_SIZE: u32 = 4_096;

impl<I> State<I> {
    /// A state in which nothing is known but the classes.
    pub fn new(classes: ClassEnv, options: Options) -> Self {
        let chunk = Chunk {
            index: 0,
            first_wanted: 0,
            first_origin: 0,
            next_wanted: 0,
            revisited: Vec::new(),
            frames: Vec::new(),
            signatures: Vec::new(),
            skolems: FxHashMap::default(),
            givens: Vec::new(),
            determined: FxHashMap::default(),
            stuck: Vec::new(),
            errors: Vec::new(),
            limited: false,
            recording: None,
        };
        let directed = classes.directives().any(|directive| !directive.advisory);
        State {
            directed,
            classes,
            options,
            store: Store::default(),
            schemes: FxHashMap::default(),
            wanted: Vec::new(),
            origins: Vec::new(),
            carried: Vec::new(),
            progress: Progress::default(),
            history: Vec::new(),
            checkpoints: 0,
            work: 0,
            choices: FxHashMap::default(),
            chunk,
        }
    }

    /// The class environment.
    pub fn classes(&self) -> &ClassEnv {
        &self.classes
    }

    /// The options.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// The options for the chunks to come.
    pub fn options_mut(&mut self) -> &mut Options {
        &mut self.options
    }

    /// How many nodes of types the solver has visited since it was made. Nothing takes that back, so a caller
    /// that solves many times can bound its total.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// The type with all that is known filled in. Past the limit on type size, variables stay.
    pub fn resolve(&self, ty: &Type) -> Type {
        self.store.apply(ty, &mut Fuel(self.options.limits.type_size))
    }

    /// The predicate with all that is known filled in.
    pub fn resolve_predicate(&self, predicate: &Predicate) -> Predicate {
        predicate.map(|ty| self.resolve(ty))
    }

    /// The scheme with all that is known of its free variables filled in.
    pub fn resolve_scheme(&self, scheme: &Scheme) -> Scheme {
        if scheme.has_free_variables() { scheme.map(|ty| self.resolve(ty)) } else { scheme.clone() }
    }

    /// The scheme of a scheme variable, with all that is known filled in.
    pub fn scheme(&self, variable: SchemeVar) -> Option<Scheme> {
        self.schemes.get(&variable).map(|scheme| self.resolve_scheme(scheme))
    }

    /// Every predicate that the last chunk asked for or reduced one to, with all that is known filled in.
    pub fn predicates(&self) -> impl Iterator<Item = Predicate> {
        self.wanted
            .iter()
            .skip(self.chunk.first_wanted)
            .map(|wanted| self.resolve_predicate(&wanted.predicate))
    }

    /// The variables that stood for those of the last chunk's signatures, with the user's names.
    pub fn skolems(&self) -> Vec<(TyVar, Name)> {
        let named = self
            .chunk
            .skolems
            .iter()
            .filter_map(|(&variable, skolem)| Some((variable, skolem.name.clone()?)));
        let mut named: Vec<_> = named.collect();
        named.sort();
        named
    }

    /// Gives a scheme variable its scheme, as a generalization constraint does.
    pub fn define(&mut self, variable: SchemeVar, scheme: Scheme) {
        let replaced = self.schemes.insert(variable, scheme);
        if self.checkpoints > 0 {
            self.history.push(Change::Scheme(variable, replaced));
        }
    }

    /// A type variable that occurs nowhere yet. A rollback to an earlier checkpoint takes it back.
    pub fn fresh(&mut self) -> TyVar {
        self.store.fresh()
    }

    /// Remembers the present state, in constant time. Checkpoints nest.
    pub fn checkpoint(&mut self) -> Checkpoint {
        self.checkpoints += 1;
        Checkpoint {
            store: self.store.mark(),
            history: self.history.len(),
            wanted: self.wanted.len(),
            origins: self.origins.len(),
            carried: self.carried.len(),
            progress: self.progress,
        }
    }

    /// Returns to a checkpoint, which stays usable. Checkpoints made after it do not.
    pub fn rollback(&mut self, checkpoint: &Checkpoint) {
        self.store.undo(checkpoint.store);
        for change in self.history.drain(checkpoint.history.min(self.history.len())..).rev() {
            match change {
                Change::Scheme(variable, Some(scheme)) => drop(self.schemes.insert(variable, scheme)),
                Change::Scheme(variable, None) => drop(self.schemes.remove(&variable)),
                Change::Status(id, status) => self.wanted[id as usize].status = status,
            }
        }
        self.wanted.truncate(checkpoint.wanted);
        self.origins.truncate(checkpoint.origins);
        self.carried.truncate(checkpoint.carried);
        self.progress = checkpoint.progress;
    }

    /// Gives up a checkpoint and keeps the present state.
    pub fn commit(&mut self, checkpoint: Checkpoint) {
        let Checkpoint { .. } = checkpoint;
        self.checkpoints = self.checkpoints.saturating_sub(1);
        if self.checkpoints == 0 {
            self.history.clear();
            self.store.forget();
        }
    }

    /// Runs `experiment` on the state, and undoes what it did.
    pub fn probe<R>(&mut self, experiment: impl FnOnce(&mut Self) -> R) -> R {
        let checkpoint = self.checkpoint();
        let outcome = experiment(self);
        self.rollback(&checkpoint);
        self.commit(checkpoint);
        outcome
    }

    /// Whether later chunks can do without the substitution: no predicate waits, and no top-level scheme
    /// was left with a free variable.
    pub fn is_settled(&self) -> bool {
        self.progress.waiting == 0 && !self.progress.open_schemes
    }

    /// Forgets every variable, scheme, predicate and checkpoint, so that numbering can start from 0
    /// again. Read the schemes that are still needed first.
    pub fn reset(&mut self) {
        self.store.clear();
        // Clearing takes time by the capacity, which one large chunk must not cost all later ones.
        self.schemes.clear();
        self.schemes.shrink_to(64);
        self.wanted.clear();
        self.origins.clear();
        self.carried.clear();
        self.history.clear();
        self.checkpoints = 0;
        self.progress = Progress { large_work: self.progress.large_work, ..Progress::default() };
    }

    #[inline]
    pub(super) fn forget_unless_checkpoint(&mut self) {
        if self.checkpoints == 0 {
            self.store.forget();
        }
    }

    pub(super) fn set_status(&mut self, id: u32, status: Status) {
        let old = std::mem::replace(&mut self.wanted[id as usize].status, status);
        self.progress.waiting += usize::from(status == Status::Carried);
        self.progress.waiting -= usize::from(old == Status::Carried);
        if self.checkpoints > 0 && (id as usize) < self.chunk.first_wanted {
            self.history.push(Change::Status(id, old));
        }
    }

    pub(super) fn is_pending(&self, id: u32) -> bool {
        self.wanted[id as usize].status != Status::Done
    }

    #[inline]
    pub(super) fn fuel(&self) -> Fuel {
        let limits = &self.options.limits;
        let reserve = limits.large_type_work.saturating_sub(self.progress.large_work);
        Fuel(reserve.max(ORDINARY_SIZE).min(limits.type_size))
    }

    /// Runs one operation on types within the limits.
    #[inline]
    pub(super) fn bounded<R>(&mut self, operation: impl FnOnce(&mut Self, &mut Fuel) -> R) -> R {
        let full = self.fuel();
        let mut fuel = full;
        let outcome = operation(self, &mut fuel);
        self.work += u64::from(full.0 - fuel.0);
        self.charge(full.0 - fuel.0);
        outcome
    }

    /// Accounts for one operation. Small ones refill the reserve, so length alone never exhausts it.
    #[inline]
    pub(super) fn charge(&mut self, nodes: u32) {
        let work = self.progress.large_work.saturating_add(nodes).saturating_sub(ALLOWANCE);
        self.progress.large_work = work.min(self.options.limits.large_type_work);
    }

    /// The type as an error shows it.
    pub(super) fn shown(&self, ty: &Type) -> Type {
        self.store.apply(ty, &mut Fuel(SHOWN_SIZE))
    }

    #[inline]
    pub(super) fn record(&mut self, fact: impl FnOnce() -> FactKind) {
        if let Some(recording) = &mut self.chunk.recording {
            recording.facts.push(Fact { index: Some(self.chunk.index), kind: fact() });
        }
    }

    #[cold]
    pub(super) fn report(&mut self, info: I, index: Option<usize>, kind: ErrorKind<I>) -> &mut TypeError<I> {
        let mut error = TypeError::new(info, index, kind);
        if !self.chunk.skolems.is_empty() {
            let types =
                error.kind.types().into_iter().filter(|ty| ty.size() <= self.options.limits.type_size);
            let variables = Type::apply_all(Type::UNIT, types).variables().into_iter();
            error.skolems =
                variables.filter_map(|v| Some((v, self.chunk.skolems.get(&v)?.name.clone()?))).collect();
        }
        let position = self.chunk.errors.len();
        self.chunk.errors.push(error);
        &mut self.chunk.errors[position]
    }

    /// Reports the first limit that a chunk reaches; later ones follow from it.
    #[cold]
    pub(super) fn report_limit(&mut self, info: I, index: Option<usize>, limit: Limit) {
        if !std::mem::replace(&mut self.chunk.limited, true) {
            self.report(info, index, ErrorKind::Limit(limit));
        }
    }
}

impl<I> Default for State<I> {
    fn default() -> Self {
        State::new(ClassEnv::new(), Options::default())
    }
}
