//! The constraint language (thesis 5.1 and 10.3).

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::monos::Monos;
use crate::types::{Predicate, Scheme, TyVar, Type};

/// A placeholder for a scheme that a generalization constraint will find. Any numbering will do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SchemeVar(pub u32);

impl From<u32> for SchemeVar {
    fn from(index: u32) -> Self {
        SchemeVar(index)
    }
}

/// A scheme or a scheme variable: the thesis's ρ.
#[derive(Clone, Debug)]
pub enum Rho {
    /// A known scheme.
    Scheme(Scheme),
    /// The scheme that an earlier generalization constraint assigns to the variable.
    Var(SchemeVar),
}

impl From<Scheme> for Rho {
    fn from(scheme: Scheme) -> Self {
        Rho::Scheme(scheme)
    }
}

impl From<&Scheme> for Rho {
    fn from(scheme: &Scheme) -> Self {
        Rho::Scheme(scheme.clone())
    }
}

impl From<SchemeVar> for Rho {
    fn from(variable: SchemeVar) -> Self {
        Rho::Var(variable)
    }
}

/// A constraint with the information `I` that its maker attached to it.
#[derive(Clone, Debug)]
pub struct Constraint<I> {
    /// What must hold.
    pub kind: ConstraintKind,
    /// Whatever the maker needs in order to report a violation.
    pub info: I,
}

/// What a constraint demands.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ConstraintKind {
    /// `τ1 ≡ τ2`: the types are equal.
    Equal(Type, Type),
    /// `τ := INST(ρ)`: the type is an instance of the scheme.
    Instantiate(Type, Rho),
    /// `τ := SKOL(M, ρ)`: the type is at least as general as the scheme.
    Skolemize(Box<Skolemize>),
    /// `σ := GEN(M, τ)`, for each binding of a group.
    Generalize(Box<Generalize>),
    /// `τ1 ≤M τ2`: the first type is an instance of the generalization of the second.
    ImplicitInstance(Box<ImplicitInstance>),
    /// The predicate must hold.
    Prove(Predicate),
    /// The predicate holds throughout the chunk.
    Assume(Predicate),
    /// A kind of constraint that the caller defines.
    Custom(Arc<dyn CustomConstraint>),
}

/// A new kind of constraint, with its syntax (`Display`), its meaning and a way to solve it (thesis 5.2.1).
pub trait CustomConstraint: fmt::Display + fmt::Debug + Send + Sync {
    /// The types that the constraint is about.
    fn types(&self) -> Vec<Type>;

    /// Solves the constraint, given what is known of its [`types`](Self::types) so far. `fresh` makes a
    /// type variable.
    fn solve(&self, types: &[Type], fresh: &mut dyn FnMut() -> TyVar) -> Progress;

    /// Whether the constraint holds when its [`types`](Self::types) are these.
    fn holds(&self, types: &[Type]) -> bool;
}

/// What comes of trying to solve a [`CustomConstraint`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Progress {
    /// The constraint holds if these do. They take over its information.
    Reduced(Vec<ConstraintKind>),
    /// Too little is known. The constraint is tried again before each generalization, which leaves its
    /// variables monomorphic, and it fails if it is still stuck at the end of the chunk.
    Stuck,
    /// The constraint cannot hold.
    Failed,
}

/// `τ := SKOL(M, ρ)`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Skolemize {
    /// The inferred type.
    pub ty: Type,
    /// The variables that are monomorphic around the annotated term.
    pub monos: Monos,
    /// The declared scheme.
    pub rho: Rho,
    /// The variables that stand for the scheme's first quantified variables. The rest get fresh ones.
    pub skolems: Vec<TyVar>,
    /// The numbers of the type variables that were made for the annotated term.
    pub extent: Option<Range<u32>>,
}

impl Skolemize {
    /// `ty := SKOL(monos, rho)`.
    pub fn new(ty: impl Into<Type>, monos: Monos, rho: impl Into<Rho>) -> Self {
        Skolemize { ty: ty.into(), monos, rho: rho.into(), skolems: Vec::new(), extent: None }
    }

    /// Names the skolems, so that schemes inside the term can mention them. Make them monomorphic in
    /// the term. Several constraints may name the same skolems.
    #[must_use]
    pub fn with_skolems(mut self, skolems: impl IntoIterator<Item = TyVar>) -> Self {
        self.skolems = skolems.into_iter().collect();
        self
    }

    /// Says which type variables were made for the term. A predicate of the scheme that mentions no
    /// quantified variable, like `Eq Int`, then helps only the constraints on those variables, where it
    /// would otherwise hold throughout the chunk.
    #[must_use]
    pub fn with_extent(mut self, extent: Range<u32>) -> Self {
        self.extent = Some(extent);
        self
    }
}

/// `σ := GEN(M, τ)` for the bindings of one group.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Generalize {
    /// The variable that receives each binding's scheme, and the binding's type.
    pub bindings: SmallVec<[(SchemeVar, Type); 1]>,
    /// The variables that are monomorphic around the group.
    pub monos: Monos,
    /// Whether variables that occur in a predicate stay monomorphic: the monomorphism restriction.
    pub restricted: bool,
}

/// `τ1 ≤M τ2`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ImplicitInstance {
    /// The type at the use.
    pub instance: Type,
    /// The variables that are monomorphic around the definition.
    pub monos: Monos,
    /// The type of the definition.
    pub general: Type,
}

impl<I> Constraint<I> {
    /// `left ≡ right`.
    #[inline]
    pub fn equal(left: impl Into<Type>, right: impl Into<Type>, info: I) -> Self {
        Constraint { kind: ConstraintKind::Equal(left.into(), right.into()), info }
    }

    /// `ty := INST(rho)`.
    #[inline]
    pub fn instantiate(ty: impl Into<Type>, rho: impl Into<Rho>, info: I) -> Self {
        Constraint { kind: ConstraintKind::Instantiate(ty.into(), rho.into()), info }
    }

    /// `ty := SKOL(monos, rho)`.
    pub fn skolemize(ty: impl Into<Type>, monos: Monos, rho: impl Into<Rho>, info: I) -> Self {
        Constraint::skolemize_with(Skolemize::new(ty, monos, rho), info)
    }

    /// A skolemization constraint with named skolems or an extent.
    pub fn skolemize_with(skolemize: Skolemize, info: I) -> Self {
        Constraint { kind: ConstraintKind::Skolemize(Box::new(skolemize)), info }
    }

    /// `variable := GEN(monos, ty)`.
    pub fn generalize(variable: SchemeVar, monos: Monos, ty: impl Into<Type>, info: I) -> Self {
        Constraint::generalize_group([(variable, ty.into())], monos, false, info)
    }

    /// Generalizes the bindings of a group together, under the monomorphism restriction if `restricted`.
    pub fn generalize_group(
        bindings: impl IntoIterator<Item = (SchemeVar, Type)>,
        monos: Monos,
        restricted: bool,
        info: I,
    ) -> Self {
        let generalize = Generalize { bindings: bindings.into_iter().collect(), monos, restricted };
        Constraint { kind: ConstraintKind::Generalize(Box::new(generalize)), info }
    }

    /// `instance ≤monos general`.
    pub fn implicit_instance(
        instance: impl Into<Type>,
        monos: Monos,
        general: impl Into<Type>,
        info: I,
    ) -> Self {
        let implicit = ImplicitInstance { instance: instance.into(), monos, general: general.into() };
        Constraint { kind: ConstraintKind::ImplicitInstance(Box::new(implicit)), info }
    }

    /// `Prove(predicate)`.
    pub fn prove(predicate: Predicate, info: I) -> Self {
        Constraint { kind: ConstraintKind::Prove(predicate), info }
    }

    /// A constraint of the caller's own kind.
    pub fn custom(constraint: impl CustomConstraint + 'static, info: I) -> Self {
        Constraint { kind: ConstraintKind::Custom(Arc::new(constraint)), info }
    }

    /// `Assume(predicate)`.
    pub fn assume(predicate: Predicate, info: I) -> Self {
        Constraint { kind: ConstraintKind::Assume(predicate), info }
    }
}

impl ConstraintKind {
    /// The types that the constraint is about, apart from those in its scheme.
    pub fn types(&self) -> Vec<Type> {
        match self {
            ConstraintKind::Equal(left, right) => vec![left.clone(), right.clone()],
            ConstraintKind::Instantiate(ty, _) => vec![ty.clone()],
            ConstraintKind::Skolemize(c) => {
                [c.ty.clone()].into_iter().chain(c.skolems.iter().map(Type::from)).collect()
            }
            ConstraintKind::Generalize(c) => c.bindings.iter().map(|(_, ty)| ty.clone()).collect(),
            ConstraintKind::ImplicitInstance(c) => vec![c.instance.clone(), c.general.clone()],
            ConstraintKind::Prove(predicate) | ConstraintKind::Assume(predicate) => {
                predicate.arguments().to_vec()
            }
            ConstraintKind::Custom(custom) => custom.types(),
        }
    }

    /// The scheme that the constraint instantiates or skolemizes.
    pub fn rho(&self) -> Option<&Rho> {
        match self {
            ConstraintKind::Instantiate(_, rho) => Some(rho),
            ConstraintKind::Skolemize(c) => Some(&c.rho),
            _ => None,
        }
    }

    /// The constraint's set of monomorphic variables.
    pub fn monos(&self) -> Option<&Monos> {
        match self {
            ConstraintKind::Skolemize(c) => Some(&c.monos),
            ConstraintKind::Generalize(c) => Some(&c.monos),
            ConstraintKind::ImplicitInstance(c) => Some(&c.monos),
            _ => None,
        }
    }
}

/// For each scheme variable that a chunk assigns, the position of the constraint that does so.
pub(crate) fn generalizers<I>(chunk: &[&Constraint<I>]) -> FxHashMap<SchemeVar, usize> {
    let mut generalizers = FxHashMap::default();
    for (position, constraint) in chunk.iter().enumerate() {
        if let ConstraintKind::Generalize(c) = &constraint.kind {
            generalizers.extend(c.bindings.iter().map(|(variable, _)| (*variable, position)));
        }
    }
    generalizers
}

impl fmt::Display for SchemeVar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "s{}", self.0)
    }
}

impl fmt::Display for Rho {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Rho::Scheme(scheme) => scheme.fmt(f),
            Rho::Var(variable) => variable.fmt(f),
        }
    }
}

impl fmt::Display for ConstraintKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            ConstraintKind::Equal(left, right) => write!(f, "{left} == {right}"),
            ConstraintKind::Instantiate(ty, rho) => write!(f, "{ty} := Inst({rho})"),
            ConstraintKind::Skolemize(c) => write!(f, "{} := Skol({}, {})", c.ty, c.monos, c.rho),
            ConstraintKind::Generalize(c) => {
                let (variables, types): (Vec<_>, Vec<_>) =
                    c.bindings.iter().map(|(variable, ty)| (variable.to_string(), ty.to_string())).unzip();
                let restricted = if c.restricted { " restricted" } else { "" };
                write!(f, "{} := Gen({}, {}){restricted}", variables.join(", "), c.monos, types.join(", "))
            }
            ConstraintKind::ImplicitInstance(c) => write!(f, "{} <={} {}", c.instance, c.monos, c.general),
            ConstraintKind::Prove(predicate) => write!(f, "Prove({predicate})"),
            ConstraintKind::Assume(predicate) => write!(f, "Assume({predicate})"),
            ConstraintKind::Custom(custom) => write!(f, "{custom}"),
        }
    }
}

impl<I> fmt::Display for Constraint<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.kind.fmt(f)
    }
}
