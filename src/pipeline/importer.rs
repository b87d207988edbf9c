//! What the check of one module may ask about the others.

use std::sync::Arc;

use helium_rules::directives::Directives;
use helium_rules::interface::Interface;
use helium_rules::scope::Catalogue;
use helium_syntax::{Diagnostic, ModuleName, Source, Symbol};

use crate::directives::TypeFile;

/// The surroundings of a module: those that it may import, already checked.
pub(crate) trait Importer {
    /// The `module` of the entities that the importing module defines.
    fn identity(&self) -> Symbol;

    /// Where the importing module comes from.
    fn origin(&self) -> Origin;

    /// The interface of `module`, and an error if it is missing or broken. A broken module has both.
    fn import(&self, module: &ModuleName) -> (Option<Arc<Interface>>, Option<Diagnostic>);

    /// The library's Prelude, whose types the syntax refers to whatever is imported. `None` for itself.
    fn prelude(&self) -> Option<Arc<Interface>>;

    /// The text of the module with this identity.
    fn source(&self, identity: Symbol) -> Option<Arc<Source>>;

    /// Where to look for a name that is not imported.
    fn catalogue(&self) -> &dyn Catalogue;

    /// The importing module's own directives.
    fn type_file(&self) -> Option<TypeFile>;

    /// The directives of the module with this identity, if it is of the library.
    fn library_directives(&self, identity: Symbol) -> Option<Arc<Directives>>;
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Origin {
    User,
    /// The library is trusted, and only its interface is computed, unless a test has it audited.
    Library {
        audited: bool,
    },
}
