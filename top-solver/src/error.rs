//! What solvers report.

use std::fmt;

use crate::classes::{Instance, Tag};
use crate::constraint::SchemeVar;
use crate::limits::Limit;
use crate::types::{Name, Predicate, Printer, Scheme, TyVar, Type};

/// A constraint that could not be satisfied.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TypeError<I> {
    /// The information of the constraint that is blamed.
    pub info: I,
    /// The position of that constraint in its chunk, unless it came from an earlier chunk.
    pub index: Option<usize>,
    /// What is wrong, with the types as they stood.
    pub kind: ErrorKind<I>,
    /// The user's names for the variables of signatures that occur in `kind`.
    pub skolems: Vec<(TyVar, Name)>,
    /// The class directive that explains the error, if one does.
    pub directive: Option<Tag>,
}

/// The ways in which a constraint can fail.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ErrorKind<I> {
    /// Two types differ.
    Mismatch(Conflict),
    /// Two types could only be equal if they were infinite.
    InfiniteType(Conflict),
    /// A declared scheme is more general than the inferred type (thesis 5.2.5).
    TooGeneral {
        /// The declared scheme.
        scheme: Scheme,
        /// The type that the term turned out to have.
        inferred: Type,
        /// What happened to the scheme's variables.
        violations: Vec<Violation>,
    },
    /// No instance matches a predicate.
    NoInstance(Unproved<I>),
    /// A predicate on a signature's variable does not follow from that signature's context.
    MissingPredicate {
        /// The predicate.
        unproved: Unproved<I>,
        /// The information of the skolemization constraint.
        signature: I,
        /// The declared scheme.
        scheme: Scheme,
    },
    /// Nothing determines a variable that predicates are about, and it has no default.
    Ambiguous {
        /// The variable.
        variable: TyVar,
        /// Its predicates, each once.
        predicates: Vec<Unproved<I>>,
    },
    /// The class directives leave no type that meets all the predicates on a variable.
    Contradiction {
        /// The variable.
        variable: TyVar,
        /// Its predicates, each once.
        predicates: Vec<Unproved<I>>,
    },
    /// An inferred context would need a predicate that is not in head-normal form, and flexible
    /// contexts are off. An instance might match it at some types.
    FlexibleContext(Unproved<I>),
    /// More than one instance could match a predicate.
    Overlap {
        /// The predicate.
        unproved: Unproved<I>,
        /// The instances.
        instances: Vec<Instance>,
    },
    /// A predicate breaks a functional dependency.
    Dependency {
        /// The predicate.
        unproved: Unproved<I>,
        /// The predicate or instance head with the same determining arguments.
        other: Predicate,
    },
    /// A custom constraint failed, or stayed stuck, at these types.
    Custom(Vec<Type>),
    /// A scheme variable was used before a generalization constraint gave it a scheme.
    UnboundScheme(SchemeVar),
    /// The work reached a bound.
    Limit(Limit),
}

/// Two types that do not unify.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conflict {
    /// The constraint's left type.
    pub left: Type,
    /// The constraint's right type, or the instance of its scheme.
    pub right: Type,
    /// The parts of `left` and `right` at which they differ.
    pub parts: (Type, Type),
    /// The scheme that was instantiated or skolemized.
    pub scheme: Option<Scheme>,
}

/// How a variable of a signature failed to stay general.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Violation {
    /// It had to be a type other than a variable.
    Specialized {
        /// The signature's variable.
        variable: TyVar,
        /// What it became.
        ty: Type,
    },
    /// It had to equal another variable of the signature.
    Identified {
        /// The signature's variable.
        variable: TyVar,
        /// The other one.
        other: TyVar,
    },
    /// It had to occur in a type that is monomorphic around the term.
    Escapes {
        /// The signature's variable.
        variable: TyVar,
    },
}

/// A predicate that could not be proved, and where it came from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Unproved<I> {
    /// The predicate at which context reduction stopped.
    pub predicate: Predicate,
    /// The predicates that were reduced to it, starting with the one that the constraint asked for.
    pub trail: Vec<Predicate>,
    /// The scheme whose instantiation asked for it.
    pub scheme: Option<Scheme>,
    /// The information of the constraint that asked for it.
    pub info: I,
    /// The position of that constraint in its chunk, unless it came from an earlier chunk.
    pub index: Option<usize>,
}

impl<I> ErrorKind<I> {
    /// The predicates that the error is about.
    pub fn unproved(&self) -> &[Unproved<I>] {
        match self {
            ErrorKind::NoInstance(unproved)
            | ErrorKind::FlexibleContext(unproved)
            | ErrorKind::MissingPredicate { unproved, .. }
            | ErrorKind::Overlap { unproved, .. }
            | ErrorKind::Dependency { unproved, .. } => std::slice::from_ref(unproved),
            ErrorKind::Ambiguous { predicates, .. } | ErrorKind::Contradiction { predicates, .. } => {
                predicates
            }
            _ => &[],
        }
    }

    pub(crate) fn unproved_mut(&mut self) -> &mut [Unproved<I>] {
        use ErrorKind::*;
        match self {
            NoInstance(unproved) | FlexibleContext(unproved) => std::slice::from_mut(unproved),
            MissingPredicate { unproved, .. } | Overlap { unproved, .. } | Dependency { unproved, .. } => {
                std::slice::from_mut(unproved)
            }
            Ambiguous { predicates, .. } | Contradiction { predicates, .. } => predicates,
            _ => &mut [],
        }
    }

    /// The types in the error, except those of schemes.
    pub(crate) fn types(&self) -> Vec<Type> {
        let predicates =
            self.unproved().iter().flat_map(|unproved| unproved.trail.iter().chain([&unproved.predicate]));
        let mut types: Vec<Type> = predicates.flat_map(Predicate::arguments).cloned().collect();
        match self {
            ErrorKind::Mismatch(c) | ErrorKind::InfiniteType(c) => {
                types.extend([&c.left, &c.right, &c.parts.0, &c.parts.1].map(Type::clone));
            }
            ErrorKind::TooGeneral { inferred, violations, .. } => {
                for violation in violations {
                    match violation {
                        Violation::Specialized { variable, ty } => {
                            types.extend([variable.into(), ty.clone()])
                        }
                        Violation::Identified { variable, other } => {
                            types.extend([variable, other].map(Type::from))
                        }
                        Violation::Escapes { variable } => types.push(variable.into()),
                    }
                }
                types.push(inferred.clone());
            }
            ErrorKind::Dependency { other, .. } => types.extend_from_slice(other.arguments()),
            ErrorKind::Custom(own) => types.extend_from_slice(own),
            _ => {}
        }
        types
    }
}

impl<I> TypeError<I> {
    /// An error for solvers of the caller's own to report.
    pub fn new(info: I, index: Option<usize>, kind: ErrorKind<I>) -> Self {
        TypeError { info, index, kind, skolems: Vec::new(), directive: None }
    }

    /// A printer for the error's types, which calls the variables of signatures by the user's names.
    pub fn printer(&self) -> Printer {
        let mut printer = Printer::new();
        self.skolems.iter().for_each(|(variable, name)| printer.name(*variable, name));
        if let ErrorKind::TooGeneral { scheme, .. } | ErrorKind::MissingPredicate { scheme, .. } = &self.kind
        {
            printer.reserve(scheme);
        }
        self.kind.types().iter().for_each(|ty| printer.distinguish(ty));
        printer
    }
}

impl<I> fmt::Display for TypeError<I> {
    /// One line that says what is wrong, without saying where.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut p = self.printer();
        let predicates: Vec<String> =
            self.kind.unproved().iter().map(|u| p.predicate(&u.predicate)).collect();
        let predicates = predicates.join(", ");
        match &self.kind {
            ErrorKind::Mismatch(c) => write!(f, "{} does not match {}", p.ty(&c.left), p.ty(&c.right)),
            ErrorKind::InfiniteType(c) => {
                write!(f, "infinite type: {} = {}", p.ty(&c.parts.0), p.ty(&c.parts.1))
            }
            ErrorKind::TooGeneral { scheme, violations, .. } => {
                write!(f, "{} is too general", Printer::new().scheme(scheme))?;
                violations.iter().try_for_each(|violation| match violation {
                    Violation::Specialized { variable, ty } => {
                        write!(f, "; {} is {}", p.ty(&variable.into()), p.ty(ty))
                    }
                    Violation::Identified { variable, other } => {
                        write!(f, "; {} is {}", p.ty(&variable.into()), p.ty(&other.into()))
                    }
                    Violation::Escapes { variable } => write!(f, "; {} escapes", p.ty(&variable.into())),
                })
            }
            ErrorKind::NoInstance(_) => write!(f, "no instance for {predicates}"),
            ErrorKind::MissingPredicate { scheme, .. } => {
                write!(f, "{predicates} is missing from {}", Printer::new().scheme(scheme))
            }
            ErrorKind::Ambiguous { variable, .. } => {
                write!(f, "{} is ambiguous in {predicates}", p.ty(&variable.into()))
            }
            ErrorKind::Contradiction { .. } => write!(f, "no type meets {predicates}"),
            ErrorKind::FlexibleContext(_) => write!(f, "{predicates} is not allowed in an inferred context"),
            ErrorKind::Overlap { .. } => write!(f, "overlapping instances for {predicates}"),
            ErrorKind::Dependency { other, .. } => {
                write!(f, "{predicates} and {} break a functional dependency", p.predicate(other))
            }
            ErrorKind::Custom(types) => {
                write!(
                    f,
                    "a constraint fails at {}",
                    types.iter().map(|ty| p.ty(ty)).collect::<Vec<_>>().join(", ")
                )
            }
            ErrorKind::UnboundScheme(variable) => write!(f, "{variable} is used before it is generalized"),
            ErrorKind::Limit(limit) => limit.fmt(f),
        }
    }
}

impl<I: fmt::Debug> std::error::Error for TypeError<I> {}
