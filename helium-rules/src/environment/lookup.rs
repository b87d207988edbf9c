//! From names and entities to what their declarations say.

use std::sync::Arc;

use helium_syntax::{Dialect, Extensions, Name, Span, Special, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{ClassEnv, Instance, Predicate, Scheme, TyCon, Type};

use super::builtins::{Builtins, PRELUDE};
use super::data_type::{Constructor, Field};
use super::tables::{Declarations, Definition, TypeEntry};
use crate::entity::Entity;
use crate::scope::Scope;

/// The declarations of a module and of all that it imports, as the type rules see them.
#[derive(Clone)]
pub struct Environment {
    scope: Arc<Scope>,
    dialect: Dialect,
    extensions: Extensions,
    pub(crate) own: Declarations,
    imported: FxHashMap<Symbol, Arc<Declarations>>,
    builtins: Builtins,
    pub(crate) defaults: Vec<Type>,
    /// The class and instance declarations, by their position in the module.
    pub(crate) heads: FxHashMap<usize, Head>,
}

/// What the method definitions of a class or instance declaration belong to.
#[derive(Clone)]
pub(crate) struct Head {
    pub(crate) class: Entity,
    pub(crate) variables: Vec<Symbol>,
    pub(crate) owner: Owner,
}

#[derive(Clone)]
pub(crate) enum Owner {
    Class,
    Instance(Instance),
}

impl Environment {
    /// The module's dialect.
    pub fn dialect(&self) -> Dialect {
        self.dialect
    }
}

#[doc(hidden)]
impl Environment {
    /// An environment in which the module has declared nothing yet.
    pub(crate) fn new(
        scope: Arc<Scope>,
        imported: &[Arc<Declarations>],
        dialect: Dialect,
        extensions: Extensions,
    ) -> Self {
        let mut classes = ClassEnv::new();
        imported.iter().rev().for_each(|module| classes.merge(&module.classes));
        let imported: FxHashMap<_, _> =
            imported.iter().map(|module| (module.module(), module.clone())).collect();
        let builtins = Builtins::new(imported.get(&Symbol::new(PRELUDE)).map(Arc::as_ref));
        Environment {
            own: Declarations::new(scope.module(), classes),
            defaults: vec![builtins.integer.clone(), builtins.double.clone()],
            heads: FxHashMap::default(),
            scope,
            dialect,
            extensions,
            imported,
            builtins,
        }
    }

    /// What the module's names refer to.
    pub fn scope(&self) -> &Scope {
        &self.scope
    }

    /// The extensions that are on in the module.
    pub fn extensions(&self) -> Extensions {
        self.extensions
    }

    /// The types and classes that the syntax refers to.
    pub fn builtins(&self) -> &Builtins {
        &self.builtins
    }

    /// All classes and instances, derived ones included.
    pub fn classes(&self) -> &ClassEnv {
        &self.own.classes
    }

    /// The types that an ambiguous numeric variable may default to, in order.
    pub fn defaults(&self) -> &[Type] {
        &self.defaults
    }

    /// What the module has declared so far.
    pub fn declarations(&self) -> &Declarations {
        &self.own
    }

    /// What the module declares, for the modules that import it.
    pub fn finish(self) -> Arc<Declarations> {
        Arc::new(self.own)
    }

    fn module(&self, name: Symbol) -> Option<&Declarations> {
        if name == self.own.module() { Some(&self.own) } else { self.imported.get(&name).map(Arc::as_ref) }
    }

    /// Whether a module belongs to the embedded library.
    pub fn is_library(&self, module: Symbol) -> bool {
        self.module(module).is_some_and(|module| module.is_library)
    }

    /// The type of an imported variable, a selector, a method, a foreign import, or a binding that has
    /// been [defined](Self::define).
    pub fn value(&self, entity: Entity) -> Option<&Scheme> {
        self.module(entity.module)?.value(entity.name)
    }

    /// Records the type of one of the module's bindings.
    pub fn define(&mut self, name: Symbol, scheme: Scheme) {
        self.own.values.insert(name, scheme);
    }

    /// The constructor that `name` refers to, which may be a built-in one.
    pub fn constructor(&self, name: &Name) -> Option<Constructor> {
        match name.special() {
            Some(special) => Constructor::special(special),
            None => self.constructor_of(self.scope.value(name)?),
        }
    }

    /// The constructor with this original name.
    pub fn constructor_of(&self, entity: Entity) -> Option<Constructor> {
        self.module(entity.module)?.constructor(entity.name)
    }

    /// The field that `label` refers to.
    pub fn field(&self, label: &Name) -> Option<Field> {
        self.field_of(self.scope.value(label)?)
    }

    /// The field with this original name.
    pub fn field_of(&self, entity: Entity) -> Option<Field> {
        self.module(entity.module)?.field(entity.name)
    }

    /// The type or class that `name` refers to.
    pub(crate) fn entry(&self, name: &Name) -> Option<&TypeEntry> {
        self.entry_of(self.scope.type_or_class(name)?)
    }

    /// The Prelude's type or class of this name, whatever the module imports.
    pub(crate) fn prelude_entry(&self, name: &str) -> Option<&TypeEntry> {
        self.entry_of(Entity::new(Symbol::new(PRELUDE), Symbol::new(name)))
    }

    fn entry_of(&self, entity: Entity) -> Option<&TypeEntry> {
        self.module(entity.module)?.types.get(&entity.name)
    }

    /// The declaration of a type constructor that is not built in.
    pub(crate) fn definition(&self, con: &TyCon) -> Option<&Definition> {
        let entity = Entity::new(Symbol::new(con.qualifier()), Symbol::new(&con.name()));
        Some(&self.entry_of(entity)?.definition)
    }

    /// The type constructor that `name` refers to, which may be a built-in one.
    pub(crate) fn type_constructor(&self, name: &Name) -> Option<TyCon> {
        match name.special() {
            Some(Special::Unit) => Some(TyCon::UNIT),
            Some(Special::Nil) => Some(TyCon::LIST),
            Some(Special::Arrow) => Some(TyCon::ARROW),
            Some(Special::Tuple(size)) => Some(TyCon::tuple(size)),
            Some(Special::Cons) => None,
            None => self.entry(name)?.constructor().cloned(),
        }
    }

    /// The class that `name` refers to applied to `arguments`, if it takes that many.
    pub(crate) fn predicate(&self, name: &Name, arguments: Vec<Type>) -> Option<Predicate> {
        let entry = self.entry(name).filter(|entry| entry.params.len() == arguments.len())?;
        Some(Predicate::with_arguments(entry.class()?.clone(), arguments))
    }

    /// The module that declares an instance, and the place there.
    pub fn origin(&self, instance: &Instance) -> Option<(Symbol, Span)> {
        [&self.own].into_iter().chain(self.imported.values().map(Arc::as_ref)).find_map(|module| {
            let (declared, span) = module.instances.get(instance.tag().0 as usize)?;
            declared.is(instance).then_some((module.module(), *span))
        })
    }

    /// The variables in the head of the class or instance declaration at position `top_decl`.
    pub fn head_variables(&self, top_decl: usize) -> &[Symbol] {
        self.heads.get(&top_decl).map_or(&[], |head| &head.variables)
    }

    /// The type that a definition of `method` must have in the class or instance declaration at position
    /// `top_decl`. The variables and the context of the head come first.
    pub fn method_scheme(&self, top_decl: usize, method: Symbol) -> Option<Scheme> {
        let head = self.heads.get(&top_decl)?;
        let scheme = self.entry_of(head.class)?.methods()?.schemes.get(&method)?;
        Some(match &head.owner {
            Owner::Class => scheme.clone(),
            Owner::Instance(instance) => specialise(scheme, instance),
        })
    }
}

/// A method's type at an instance.
fn specialise(method: &Scheme, instance: &Instance) -> Scheme {
    let mut arguments = instance.head().arguments().to_vec();
    let mut names = instance.names().to_vec();
    let own = method.names().get(arguments.len()..).unwrap_or_default();
    let outer: FxHashSet<_> = instance.names().iter().flatten().collect();
    let mut taken: FxHashSet<_> = names.iter().chain(own).flatten().cloned().collect();
    for name in own {
        arguments.push(Type::Bound(names.len() as u32));
        // The `a` of `fmap` is not the `a` of `instance Functor (Either a)`.
        names.push(match name {
            Some(name) if outer.contains(name) => (1..)
                .map(|n| format!("{name}{n}").into())
                .find(|new: &top_solver::Name| taken.insert(new.clone())),
            _ => name.clone(),
        });
    }
    let (context, ty) = method.instantiate(&arguments);
    Scheme::new(names, instance.context().iter().cloned().chain(context.into_iter().skip(1)), ty)
}
