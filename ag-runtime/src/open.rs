//! The part of a node that another crate defines.

use std::any::Any;
use std::fmt::{self, Debug, DebugStruct};
use std::hash::{Hash, Hasher};
use std::ops::Range;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use crate::Child;

/// The `extension` field of an `OPEN` constructor of `T`: the plain fields of the added node, its rules for
/// the grammars that it knows, and its translation if it forwards.
///
/// Each node carries its own rules, so nothing is registered and any number of extensions combine.
#[derive(Clone)]
pub struct Open<T> {
    fields: Arc<dyn AnyFields>,
    translation: Option<Child<T>>,
}

impl<T> Open<T> {
    /// The extension and the constructor, as in `Bindings::With`.
    pub fn name(&self) -> &'static str {
        self.fields.name()
    }

    /// The tree that the node forwards to.
    pub fn translation(&self) -> Option<&T> {
        self.translation.as_deref()
    }
}

impl<T: Debug> Debug for Open<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct(self.name());
        self.fields.show(&mut fields);
        if let Some(translation) = &self.translation {
            fields.field("forward", translation);
        }
        fields.finish()
    }
}

impl<T: PartialEq> PartialEq for Open<T> {
    fn eq(&self, other: &Self) -> bool {
        self.fields.equals(&*other.fields) && self.translation == other.translation
    }
}

impl<T: Eq> Eq for Open<T> {}

impl<T: Hash> Hash for Open<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.name(), &self.translation).hash(state);
    }
}

/// What `extension!` implements for the fields of each added constructor.
pub trait Fields: Any + PartialEq + Send + Sync + RefUnwindSafe {
    /// The extension and the constructor.
    const NAME: &'static str;
    /// Its functions, each wrapped in a type that the host grammar declares for one protocol.
    const RULES: &'static [&'static dyn Any];

    /// Lists the plain fields, for `Debug`.
    fn show(&self, fields: &mut DebugStruct<'_, '_>);
}

trait AnyFields: Any + Send + Sync + RefUnwindSafe {
    fn name(&self) -> &'static str;
    fn rules(&self) -> &'static [&'static dyn Any];
    fn show(&self, fields: &mut DebugStruct<'_, '_>);
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<F: Fields> AnyFields for F {
    fn name(&self) -> &'static str {
        F::NAME
    }

    fn rules(&self) -> &'static [&'static dyn Any] {
        F::RULES
    }

    fn show(&self, fields: &mut DebugStruct<'_, '_>) {
        Fields::show(self, fields);
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

/// The `extension` field of a new node.
pub fn open<T>(fields: impl Fields, translation: Option<T>) -> Open<T> {
    Open { fields: Arc::new(fields), translation: translation.map(Child::new) }
}

/// The node's function for the protocol that `Hook` stands for, if it has one.
pub fn rules<Hook: Any, T>(open: &Open<T>) -> Option<&'static Hook> {
    open.fields.rules().iter().find_map(|rules| rules.downcast_ref())
}

/// The fields of a node whose constructor is known.
pub fn fields<F: Fields, T>(open: &Open<T>) -> &F {
    let fields: &dyn Any = &*open.fields;
    fields.downcast_ref().expect("a node is given only to its own rules")
}

/// Puts children into the host's list, and says where they are.
pub fn append<T>(slot: &mut Vec<T>, children: impl IntoIterator<Item = T>) -> Range<usize> {
    let start = slot.len();
    slot.extend(children);
    start..slot.len()
}
