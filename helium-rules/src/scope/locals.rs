//! The local names that are in scope at a node.

use std::rc::Rc;

use helium_syntax::{Name, Span, Symbol};
use smallvec::SmallVec;

use super::binder::{Binder, Binders, Role};
use crate::persistent::{Map, Set};

/// The variables and type variables that enclosing nodes bind. A clone shares them.
#[derive(Clone, Default)]
pub struct Locals(Rc<Bound>);

#[derive(Clone, Default)]
struct Bound {
    variables: Variables,
    /// Most scopes have none.
    types: Option<Rc<TypeVariables>>,
}

/// Few scopes hold more than [`FEW`] variables, and those are quicker to copy and search than a map.
#[derive(Clone, Default)]
struct Variables {
    inner: SmallVec<[(Symbol, Local); FEW]>,
    outer: Option<Map<Symbol, Local>>,
}

const FEW: usize = 8;

impl Variables {
    fn insert(&mut self, name: Symbol, local: Local) {
        if self.inner.len() == FEW {
            self.outer.get_or_insert_default().extend(self.inner.drain(..));
        }
        self.inner.push((name, local));
    }

    #[inline]
    fn get(&self, name: Symbol) -> Option<&Local> {
        let inner = self.inner.iter().rfind(|(own, _)| *own == name).map(|(_, local)| local);
        inner.or_else(|| self.outer.as_ref()?.get(&name))
    }
}

#[derive(Clone, Default)]
struct TypeVariables {
    in_scope: Set<Symbol>,
    /// Those that a signature's `forall` brings into scope in the definition of its name.
    by_signature: Map<Symbol, Vec<Symbol>>,
}

#[derive(Clone, Copy)]
pub(super) struct Local {
    pub binder: Span,
    /// A use in here is recursive.
    pub definition: Span,
}

impl Bound {
    fn types(&mut self) -> &mut TypeVariables {
        Rc::make_mut(self.types.get_or_insert_default())
    }

    fn add(&mut self, &Binder { name, role }: &Binder) {
        let definition = match role {
            Role::Function(span) | Role::Constant(span) => span,
            _ => name.span,
        };
        self.variables.insert(name.symbol, Local { binder: name.span, definition });
        if self.types.as_ref().is_some_and(|types| types.by_signature.contains_key(&name.symbol)) {
            self.types().by_signature.remove(&name.symbol);
        }
    }

    fn quantify(&mut self, binders: &Binders) {
        for binder in binders.iter() {
            if let Role::Forall(variable) = binder.role {
                self.types().by_signature.entry(binder.name.symbol).or_default().push(variable);
            }
        }
    }
}

/// The variables that one node binds, between [`open`] and [`Findings::close`](super::Findings::close).
#[derive(Clone, Debug, Default)]
pub struct Frame {
    pub(super) binders: Binders,
    /// Where each variable is bound that hides a local one, and where that is; in source order.
    hidden: Vec<(Span, Span)>,
}

impl Frame {
    /// Where the local variable is bound that `binder` hides.
    pub(super) fn hidden_by(&self, binder: Span) -> Option<Span> {
        self.hidden.binary_search_by_key(&binder, |&(inner, _)| inner).ok().map(|index| self.hidden[index].1)
    }
}

/// Adds `binders` to `locals`. This copies nothing if `locals` has no other use, as along a `do` block.
pub fn open(mut locals: Locals, binders: Binders) -> (Locals, Frame) {
    if binders.is_empty() {
        return (locals, Frame::default());
    }
    let definitions = || binders.iter().filter(|binder| binder.defines());
    let hiding =
        definitions().filter_map(|binder| Some((binder.name.span, locals.get(&binder.name)?.binder)));
    let hidden = hiding.collect();
    let bound = Rc::make_mut(&mut locals.0);
    // A signature alone binds its name, so that the uses of a missing definition are not reported as well.
    // Definitions come second, to override that.
    let declared = binders.iter().filter(|binder| matches!(binder.role, Role::Signature | Role::Broken));
    declared.chain(definitions()).for_each(|binder| bound.add(binder));
    for binder in binders.iter().filter(|binder| binder.role == Role::TypeVariable) {
        bound.types().in_scope.insert(binder.name.symbol);
    }
    bound.quantify(&binders);
    (locals, Frame { binders, hidden })
}

impl Locals {
    /// The scope around declarations that bind no local names: those of the module, a class or an instance.
    pub(super) fn around<'n>(&self, binders: &Binders, head: impl IntoIterator<Item = &'n Name>) -> Self {
        let mut bound = Bound::clone(&self.0);
        bound.quantify(binders);
        for variable in head {
            bound.types().in_scope.insert(variable.symbol);
        }
        Self(Rc::new(bound))
    }

    /// The scope inside the definition of `name`.
    pub(super) fn inside(&self, name: Option<&Name>) -> Self {
        let forall = self.0.types.as_ref().and_then(|types| types.by_signature.get(&name?.symbol));
        let Some(forall) = forall else { return self.clone() };
        let mut bound = Bound::clone(&self.0);
        bound.types().in_scope.extend(forall.iter().copied());
        Self(Rc::new(bound))
    }

    #[inline]
    pub(super) fn get(&self, name: &Name) -> Option<&Local> {
        self.0.variables.get(name.symbol).filter(|_| name.qualifier.is_none())
    }

    /// The variables in scope. One that hides another may come twice.
    pub(super) fn variables(&self) -> impl Iterator<Item = Symbol> {
        let Variables { inner, outer } = &self.0.variables;
        inner.iter().map(|&(name, _)| name).chain(outer.iter().flat_map(Map::keys).copied())
    }

    pub(super) fn has_type_variable(&self, name: Symbol) -> bool {
        self.0.types.as_ref().is_some_and(|types| types.in_scope.contains(&name))
    }
}
