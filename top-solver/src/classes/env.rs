//! The class environment.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::types::{Class, Name, Predicate, Scheme, TyCon, Type};

/// A number by which the caller recognises an instance or a directive when it is handed back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(pub u64);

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

#[derive(Debug)]
struct InstanceData {
    names: Box<[Option<Name>]>,
    context: Box<[Predicate]>,
    head: Predicate,
    tag: Tag,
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
        Instance(Arc::new(InstanceData { names, context, head, tag }))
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
}

#[derive(Clone, Debug, Default)]
struct Entry {
    definition: Option<Arc<ClassDef>>,
    instances: Vec<Instance>,
    /// Positions in `instances`, by the constructor at the head of the first argument.
    index: FxHashMap<Option<TyCon>, smallvec::SmallVec<[u32; 2]>>,
}

fn key(predicate: &Predicate) -> Option<TyCon> {
    predicate.arguments().first().and_then(Type::head_constructor)
}

impl Entry {
    fn under(&self, key: &Option<TyCon>) -> impl Iterator<Item = &Instance> + use<'_> {
        self.index.get(key).into_iter().flatten().map(|&position| &self.instances[position as usize])
    }

    fn add(&mut self, instance: Instance) {
        self.index.entry(key(instance.head())).or_default().push(self.instances.len() as u32);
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

    /// Adds all that `other` has. An instance that both have from one source is kept once.
    pub fn merge(&mut self, other: &ClassEnv) {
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

    /// The instances that might match the predicate as it stands.
    pub(crate) fn candidates(&self, predicate: &Predicate) -> impl Iterator<Item = &Instance> + use<'_> {
        let key = key(predicate);
        self.classes.get(&predicate.class).into_iter().flat_map(move |entry| {
            let general = key.is_some().then(|| entry.under(&None));
            entry.under(&key).chain(general.into_iter().flatten())
        })
    }
}
