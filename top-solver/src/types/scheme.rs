//! Predicates and type schemes.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::con::{Class, Name};
use super::ty::{TyVar, Type};

/// A class applied to types: `Eq a`, `Collects e [e]`.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Predicate {
    /// The class.
    pub class: Class,
    arguments: Arguments,
}

/// No larger than one type, which keeps every constraint small.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Arguments {
    One(Type),
    Other(Arc<Vec<Type>>),
}

impl Predicate {
    /// `class argument`.
    pub fn new(class: Class, argument: impl Into<Type>) -> Self {
        Predicate { class, arguments: Arguments::One(argument.into()) }
    }

    /// A predicate with any number of arguments.
    pub fn with_arguments(class: Class, arguments: impl IntoIterator<Item = Type>) -> Self {
        let mut arguments = arguments.into_iter().fuse();
        let arguments = match (arguments.next(), arguments.next()) {
            (Some(only), None) => Arguments::One(only),
            (first, second) => {
                Arguments::Other(Arc::new(first.into_iter().chain(second).chain(arguments).collect()))
            }
        };
        Predicate { class, arguments }
    }

    /// The types that the class is applied to.
    #[inline]
    pub fn arguments(&self) -> &[Type] {
        match &self.arguments {
            Arguments::One(only) => std::slice::from_ref(only),
            Arguments::Other(all) => all,
        }
    }

    /// The same class applied to the images of the arguments.
    pub fn map(&self, image: impl FnMut(&Type) -> Type) -> Predicate {
        Predicate::with_arguments(self.class.clone(), self.arguments().iter().map(image))
    }

    pub(crate) fn try_map<E>(&self, image: impl FnMut(&Type) -> Result<Type, E>) -> Result<Predicate, E> {
        let arguments = self.arguments().iter().map(image).collect::<Result<SmallVec<[Type; 2]>, E>>()?;
        Ok(Predicate::with_arguments(self.class.clone(), arguments))
    }

    /// Replaces `Bound(i)` by `arguments[i]`.
    pub fn instantiate(&self, arguments: &[Type]) -> Predicate {
        self.map(|ty| ty.instantiate(arguments))
    }

    /// Replaces `Bound(i)` by `variable(i)`.
    pub(crate) fn open(&self, variable: impl Fn(u32) -> TyVar) -> Predicate {
        self.map(|ty| ty.replace_bound(&mut |index| Some(variable(index).into())))
    }

    /// Calls `visit` for each occurrence of a variable, from left to right.
    pub fn for_each_variable(&self, visit: &mut impl FnMut(TyVar)) {
        self.arguments().iter().for_each(|argument| argument.for_each_variable(visit));
    }

    /// Whether each argument has a variable at its head, as in `Eq a` and `Eq (m a)`.
    pub fn is_head_normal(&self) -> bool {
        self.arguments().iter().all(|argument| argument.head_constructor().is_none())
    }
}

/// A type scheme `forall a b. context => type`. Its quantified variables are [`Type::Bound`], and
/// any [`Type::Var`] in it is free. Cloning shares the structure. `==` ignores the variables' names.
#[derive(Clone)]
pub struct Scheme(Arc<Quantified>);

struct Quantified {
    names: Box<[Option<Name>]>,
    context: Box<[Predicate]>,
    ty: Type,
}

impl Scheme {
    /// A scheme with one quantified variable for each of `names`: the `i`-th is `Type::Bound(i)`.
    pub fn new(
        names: impl IntoIterator<Item = Option<Name>>,
        context: impl IntoIterator<Item = Predicate>,
        ty: Type,
    ) -> Self {
        Scheme(Arc::new(Quantified {
            names: names.into_iter().collect(),
            context: context.into_iter().collect(),
            ty,
        }))
    }

    /// The scheme that quantifies over nothing.
    pub fn mono(ty: impl Into<Type>) -> Self {
        Scheme::new([], [], ty.into())
    }

    /// `forall a. a`, which fits every use.
    pub fn any() -> Self {
        Scheme::new([None], [], Type::Bound(0))
    }

    /// Quantifies `context => ty` over `variables`, in that order.
    pub fn quantify(
        variables: impl IntoIterator<Item = (TyVar, Option<Name>)>,
        context: impl IntoIterator<Item = Predicate>,
        ty: &Type,
    ) -> Self {
        let (variables, names): (Vec<_>, Vec<_>) = variables.into_iter().unzip();
        let positions: FxHashMap<TyVar, u32> = variables.into_iter().zip(0..).collect();
        let bind =
            |ty: &Type| ty.substitute(&mut |variable| positions.get(&variable).copied().map(Type::Bound));
        Scheme::new(names, context.into_iter().map(|predicate| predicate.map(bind)), bind(ty))
    }

    /// Quantifies `context => ty` over all its variables.
    pub fn close(context: impl IntoIterator<Item = Predicate>, ty: &Type) -> Self {
        let open = Scheme::new([], context, ty.clone());
        let variables = open.free_variables().into_iter().map(|variable| (variable, None));
        Scheme::quantify(variables, open.context().iter().cloned(), ty)
    }

    /// The number of quantified variables.
    pub fn arity(&self) -> usize {
        self.0.names.len()
    }

    /// The name that the user gave to each quantified variable.
    pub fn names(&self) -> &[Option<Name>] {
        &self.0.names
    }

    /// The predicates.
    pub fn context(&self) -> &[Predicate] {
        &self.0.context
    }

    /// The type under the quantifier and the context.
    pub fn ty(&self) -> &Type {
        &self.0.ty
    }

    /// The context and the type with `arguments` for the quantified variables.
    pub fn instantiate(&self, arguments: &[Type]) -> (Vec<Predicate>, Type) {
        let context = self.context().iter().map(|predicate| predicate.instantiate(arguments)).collect();
        (context, self.ty().instantiate(arguments))
    }

    /// The same quantifier over the images of the type and of the predicates' arguments.
    pub fn map(&self, mut image: impl FnMut(&Type) -> Type) -> Scheme {
        let ty = image(self.ty());
        Scheme::new(self.names().iter().cloned(), self.context().iter().map(|p| p.map(&mut image)), ty)
    }

    /// The type, then the arguments of the predicates.
    pub(crate) fn types(&self) -> impl Iterator<Item = &Type> {
        std::iter::once(self.ty()).chain(self.context().iter().flat_map(Predicate::arguments))
    }

    /// Whether the scheme has a free variable.
    pub fn has_free_variables(&self) -> bool {
        self.types().any(Type::has_variables)
    }

    /// The free variables, each once: those of the type, then those of the context.
    pub fn free_variables(&self) -> Vec<TyVar> {
        Type::apply_all(Type::UNIT, self.types()).variables()
    }
}

impl PartialEq for Scheme {
    fn eq(&self, other: &Self) -> bool {
        self.arity() == other.arity() && self.ty() == other.ty() && self.context() == other.context()
    }
}

impl Eq for Scheme {}

impl From<Type> for Scheme {
    fn from(ty: Type) -> Self {
        Scheme::mono(ty)
    }
}
