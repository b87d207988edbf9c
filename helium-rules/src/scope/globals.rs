//! The top-level names of a module: its own and the imported ones (Report 5.5).

use std::sync::Arc;

use helium_syntax::{Name, Source, Symbol};

use super::definition::{Definition, Table};
use super::imports::{Imports, View};
use crate::entity::{Entity, Namespace};

/// The names that are in scope throughout a module.
#[derive(Debug)]
pub struct Globals {
    /// The `module` of its own entities.
    pub(super) module: Symbol,
    /// The name in its header, which qualifies its own names.
    pub(super) qualifier: Symbol,
    pub(crate) own: Arc<Table>,
    pub(super) imports: Imports,
    pub(super) source: Arc<Source>,
}

impl Globals {
    /// All that `name` may mean, each with the import that provides it. An entity may come more than once.
    #[inline]
    pub(super) fn meanings(
        &self,
        namespace: Namespace,
        name: &Name,
    ) -> impl Iterator<Item = (Option<&View>, &Arc<Definition>)> {
        let own = self.own.get(namespace, name.symbol).filter(|_| self.is_own(name.qualifier));
        let imported = self.imports.lookup(namespace, name).map(|(view, found)| (Some(view), found));
        own.map(|found| (None, found)).into_iter().chain(imported)
    }

    /// What `name` means, unless it is undefined or ambiguous.
    #[inline]
    pub(crate) fn resolve(&self, namespace: Namespace, name: &Name) -> Option<&Arc<Definition>> {
        let mut first = self.own.get(namespace, name.symbol).filter(|_| self.is_own(name.qualifier));
        for view in self.imports.answering(name.qualifier) {
            if let Some(found) = view.get(namespace, name.symbol)
                && first.get_or_insert(found).entity != found.entity
            {
                return None;
            }
        }
        first
    }

    /// Whether `name` has several meanings.
    pub(crate) fn is_ambiguous(&self, namespace: Namespace, name: &Name) -> bool {
        self.resolve(namespace, name).is_none() && self.meanings(namespace, name).next().is_some()
    }

    /// The value `entity`, if it is in scope under any qualifier. That is enough for a method in an instance,
    /// and for a member in an export list.
    pub(super) fn member(&self, entity: Entity) -> Option<&Arc<Definition>> {
        self.find(Namespace::Value, entity)
    }

    /// The definition of `entity`, if it is in scope under any qualifier.
    pub(crate) fn find(&self, namespace: Namespace, entity: Entity) -> Option<&Arc<Definition>> {
        let imported = self.imports.views.iter().filter_map(|view| view.get(namespace, entity.name));
        self.own.get(namespace, entity.name).into_iter().chain(imported).find(|found| found.entity == entity)
    }

    /// All that can be written with this qualifier, or with none.
    pub(super) fn visible(&self, qualifier: Option<Symbol>) -> impl Iterator<Item = &Arc<Definition>> {
        let own = self.is_own(qualifier).then(|| self.own.all());
        let views = self.imports.answering(qualifier);
        own.into_iter().flatten().chain(views.flat_map(View::all))
    }

    /// Whether `qualifier` names this module or an import.
    pub(super) fn has_qualifier(&self, qualifier: Symbol) -> bool {
        qualifier == self.qualifier || self.imports.answering(Some(qualifier)).next().is_some()
    }

    fn is_own(&self, qualifier: Option<Symbol>) -> bool {
        qualifier.is_none_or(|qualifier| qualifier == self.qualifier)
    }
}
