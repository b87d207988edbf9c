//! The class environment.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::directive::{Directive, Tag};
use crate::types::{Class, Name, Predicate, Scheme, TyCon, Type};

/// A functional dependency: the parameters at `from` determine those at `to`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dependency {
    /// The positions of the determining parameters.
    pub from: Vec<usize>,
    /// The positions of the determined parameters.
    pub to: Vec<usize>,
}

/// What a class declaration says, apart from its methods.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ClassDef {
    /// The superclasses, with `Type::Bound(i)` for the class's `i`-th parameter.
    pub superclasses: Vec<Predicate>,
    /// The functional dependencies.
    pub dependencies: Vec<Dependency>,
    /// Whether a predicate of this class makes its variable a candidate for defaulting. A subclass of
    /// a numeric class is numeric too.
    pub numeric: bool,
    /// Whether a predicate of this class leaves its variable a candidate for defaulting.
    pub standard: bool,
}

impl ClassDef {
    /// A class with these superclasses that is neither numeric nor standard.
    pub fn new(superclasses: impl IntoIterator<Item = Predicate>) -> Self {
        ClassDef { superclasses: superclasses.into_iter().collect(), ..ClassDef::default() }
    }
}

/// An instance declaration `context => head`, whose variables are [`Type::Bound`].
#[derive(Clone, Debug)]
pub struct Instance(Arc<InstanceData>);

#[derive(Clone, Debug)]
struct InstanceData {
    names: Box<[Option<Name>]>,
    context: Box<[Predicate]>,
    head: Predicate,
    tag: Tag,
    overlapping: bool,
    overlappable: bool,
}

impl Instance {
    /// An instance with one variable for each of `names`: the `i`-th is `Type::Bound(i)`.
    pub fn new(
        names: impl IntoIterator<Item = Option<Name>>,
        context: impl IntoIterator<Item = Predicate>,
        head: Predicate,
        tag: Tag,
    ) -> Self {
        let (names, context) = (names.into_iter().collect(), context.into_iter().collect());
        Instance(Arc::new(InstanceData {
            names,
            context,
            head,
            tag,
            overlapping: false,
            overlappable: false,
        }))
    }

    /// Says whether this instance is chosen before a more general one that matches too.
    #[must_use]
    pub fn overlapping(mut self, overlapping: bool) -> Self {
        Arc::make_mut(&mut self.0).overlapping = overlapping;
        self
    }

    /// Says whether a more specific instance that matches too is chosen before this one.
    #[must_use]
    pub fn overlappable(mut self, overlappable: bool) -> Self {
        Arc::make_mut(&mut self.0).overlappable = overlappable;
        self
    }

    /// Whether this instance is chosen where both match.
    pub(crate) fn overrides(&self, other: &Instance) -> bool {
        (self.0.overlapping || other.0.overlappable)
            && other.head().subsumes(self.head())
            && !self.head().subsumes(other.head())
    }

    /// The names of the variables.
    pub fn names(&self) -> &[Option<Name>] {
        &self.0.names
    }

    /// The predicates that the instance needs.
    pub fn context(&self) -> &[Predicate] {
        &self.0.context
    }

    /// The predicate that the instance provides.
    pub fn head(&self) -> &Predicate {
        &self.0.head
    }

    /// The caller's number for the instance.
    pub fn tag(&self) -> Tag {
        self.0.tag
    }

    /// Whether both are clones of one instance.
    pub fn is(&self, other: &Instance) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl std::fmt::Display for Instance {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let head = Type::apply_all(Type::con(self.head().class.name()), self.head().arguments());
        Scheme::new(self.names().iter().cloned(), self.context().iter().cloned(), head).fmt(f)
    }
}

/// The classes and instances in scope. A clone shares everything, and a change copies only the class
/// that it concerns.
#[derive(Clone, Debug, Default)]
pub struct ClassEnv {
    classes: Arc<FxHashMap<Class, Arc<Entry>>>,
    directives: Arc<Vec<Arc<Directive>>>,
}

#[derive(Clone, Debug, Default)]
struct Entry {
    definition: Option<Arc<ClassDef>>,
    instances: Vec<Instance>,
    /// Positions in `instances`, by the constructor at the head of the first argument.
    index: FxHashMap<Option<TyCon>, smallvec::SmallVec<[u32; 2]>>,
    /// The constructors whose only instance has no arguments and no context.
    plain: FxHashSet<TyCon>,
}

fn key(predicate: &Predicate) -> Option<TyCon> {
    predicate.arguments().first().and_then(Type::head_constructor)
}

impl Entry {
    fn under(&self, key: &Option<TyCon>) -> impl Iterator<Item = &Instance> + use<'_> {
        self.index.get(key).into_iter().flatten().map(|&position| &self.instances[position as usize])
    }

    fn add(&mut self, instance: Instance) {
        let key = key(instance.head());
        let positions = self.index.entry(key.clone()).or_default();
        positions.push(self.instances.len() as u32);
        if let Some(con) = key {
            let bare =
                instance.context().is_empty() && instance.head().arguments() == [Type::Con(con.clone())];
            if bare && positions.len() == 1 {
                self.plain.insert(con);
            } else {
                self.plain.remove(&con);
            }
        }
        self.instances.push(instance);
    }
}

impl ClassEnv {
    /// An environment without classes.
    pub fn new() -> Self {
        ClassEnv::default()
    }

    fn entry(&mut self, class: &Class) -> &mut Entry {
        Arc::make_mut(Arc::make_mut(&mut self.classes).entry(class.clone()).or_default())
    }

    /// Declares a class, or replaces its declaration.
    pub fn add_class(&mut self, class: Class, definition: ClassDef) {
        self.entry(&class).definition = Some(Arc::new(definition));
    }

    /// Adds an instance without any check; see [`ClassEnv::overlapping`].
    pub fn add_instance(&mut self, instance: Instance) {
        self.entry(&instance.head().class.clone()).add(instance);
    }

    /// Adds a directive without any check; see [`ClassEnv::check_directive`].
    pub fn add_directive(&mut self, directive: Directive) {
        Arc::make_mut(&mut self.directives).push(Arc::new(directive));
    }

    /// The directives, in the order in which they were added.
    pub fn directives(&self) -> impl Iterator<Item = &Directive> {
        self.directives.iter().map(|directive| &**directive)
    }

    /// Adds all that `other` has. An instance or directive that both have from one source is kept once.
    pub fn merge(&mut self, other: &ClassEnv) {
        for directive in other.directives.iter() {
            if !self.directives.iter().any(|own| Arc::ptr_eq(own, directive)) {
                Arc::make_mut(&mut self.directives).push(directive.clone());
            }
        }
        if self.classes.is_empty() || Arc::ptr_eq(&self.classes, &other.classes) {
            self.classes = other.classes.clone();
            return;
        }
        for (class, theirs) in other.classes.iter() {
            match self.classes.get(class) {
                None => drop(Arc::make_mut(&mut self.classes).insert(class.clone(), theirs.clone())),
                Some(ours) if Arc::ptr_eq(ours, theirs) => {}
                Some(_) => {
                    let ours = self.entry(class);
                    ours.definition = ours.definition.take().or_else(|| theirs.definition.clone());
                    for (position, instance) in theirs.instances.iter().enumerate() {
                        let known = ours.instances.get(position).is_some_and(|our| our.is(instance))
                            || ours.under(&key(instance.head())).any(|our| our.is(instance));
                        if !known {
                            ours.add(instance.clone());
                        }
                    }
                }
            }
        }
    }

    /// The declaration of a class.
    pub fn class(&self, class: &Class) -> Option<&ClassDef> {
        self.classes.get(class)?.definition.as_deref()
    }

    /// The classes that have a declaration or an instance, in no particular order.
    pub fn classes(&self) -> impl Iterator<Item = &Class> {
        self.classes.keys()
    }

    /// The instances of a class, in the order in which they were added.
    pub fn instances(&self, class: &Class) -> &[Instance] {
        self.classes.get(class).map_or(&[], |entry| &entry.instances)
    }

    /// The instances that might match the predicate once more is known of its variables.
    pub(crate) fn rivals(&self, predicate: &Predicate) -> impl Iterator<Item = &Instance> + use<'_> {
        let headed = key(predicate).is_some();
        let all = if headed { &[] } else { self.instances(&predicate.class) };
        headed.then(|| self.candidates(predicate)).into_iter().flatten().chain(all)
    }

    /// Whether a predicate of the class on an unknown type can only wait: no instance matches it, and no
    /// functional dependency, of a superclass either, improves it.
    pub(crate) fn is_plain(&self, class: &Class) -> bool {
        self.classes.get(class).is_none_or(|entry| {
            let unary = |class: &ClassDef| {
                class.dependencies.is_empty() && class.superclasses.iter().all(|p| p.arguments().len() == 1)
            };
            !entry.index.contains_key(&None) && entry.definition.as_deref().is_none_or(unary)
        })
    }

    /// Whether exactly one instance is for the constructor alone, and needs nothing.
    pub(crate) fn has_plain_instance(&self, class: &Class, con: &TyCon) -> bool {
        self.classes
            .get(class)
            .is_some_and(|entry| entry.plain.contains(con) && !entry.index.contains_key(&None))
    }

    /// The instances that might match the predicate as it stands.
    pub(crate) fn candidates(&self, predicate: &Predicate) -> impl Iterator<Item = &Instance> + use<'_> {
        let key = key(predicate);
        self.classes.get(&predicate.class).into_iter().flat_map(move |entry| {
            let general = key.is_some().then(|| entry.under(&None));
            entry.under(&key).chain(general.into_iter().flatten())
        })
    }
}
