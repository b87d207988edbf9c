//! The names that a pattern or a list of declarations introduces.

use helium_syntax::tree::{Pat, Signature};
use helium_syntax::{Fixity, Name, Span, Symbol};

use crate::sequence::Sequence;

/// The binders of a pattern or of declarations, in source order.
pub type Binders = Sequence<Binder>;

/// An occurrence of a name that binds it or says something about it.
#[derive(Clone, Copy, Debug)]
pub struct Binder {
    pub(crate) name: Name,
    pub(crate) role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// A variable in the pattern of a clause, lambda, alternative or statement.
    Argument,
    /// Defined by the clauses in this span.
    Function(Span),
    /// Defined by the `x = e` in this span.
    Constant(Span),
    /// A variable of any other pattern binding.
    Component,
    /// A constructor, field, method or foreign import, which takes no separate signature.
    Member,
    /// The name that a declaration with a syntax error seemed to define.
    Broken,
    Signature,
    /// The signature of this name has a context.
    Overloaded,
    Fixity(Fixity),
    /// The signature of this name says `forall` of that type variable.
    Forall(Symbol),
    /// A type variable in a pattern's signature.
    TypeVariable,
}

impl Binder {
    /// A variable, bound as by a lambda.
    pub fn variable(name: Name) -> Self {
        Self { name, role: Role::Argument }
    }

    /// Whether this gives the name a value.
    pub(crate) fn defines(&self) -> bool {
        matches!(
            self.role,
            Role::Argument | Role::Function(_) | Role::Constant(_) | Role::Component | Role::Member
        )
    }
}

impl Role {
    /// Each of `names` in this role.
    pub(super) fn of<'n>(self, names: impl IntoIterator<Item = &'n Name>) -> Binders {
        names.into_iter().map(|&name| Binder { name, role: self }).collect()
    }
}

/// The variable that is the whole of `pat`.
pub(super) fn sole_variable(pat: &Pat) -> Option<&Name> {
    let pat = if let Pat::Bang { pat, .. } = pat { pat } else { pat };
    if let Pat::Var { name, .. } = pat { Some(name) } else { None }
}

/// The `binders` of `pat` as the left-hand side of the declaration at `span`.
pub(super) fn pattern_binding(pat: &Pat, binders: Binders, span: Span) -> Binders {
    let role = if sole_variable(pat).is_some() { Role::Constant(span) } else { Role::Component };
    binders.into_iter().filter(Binder::defines).map(|binder| Binder { role, ..binder }).collect()
}

/// What a signature says about `names`.
pub(super) fn signature(names: &[Name], ty: &Signature) -> Binders {
    let overloaded = (!ty.context.is_empty()).then_some(Role::Overloaded);
    let scoped = ty.forall.iter().flatten().map(|variable| Role::Forall(variable.symbol));
    let roles = [Role::Signature].into_iter().chain(overloaded).chain(scoped);
    roles.flat_map(|role| names.iter().map(move |&name| Binder { name, role })).collect()
}
