//! Names: what each one means, what a module imports and exports, and the errors that need no types.
//!
//! One grammar (`top_level`) collects the module's own definitions. With the imports they make the
//! [`Globals`], the context in which a second (`rules`) resolves every occurrence.

mod advice;
mod binder;
mod codes;
mod constructors;
pub(crate) mod definition;
mod exports;
mod findings;
mod globals;
mod groups;
mod imports;
mod locals;
mod rules;
mod spelling;
mod top_level;
mod type_level;

pub use advice::Catalogue;
pub(crate) use binder::Role;
pub use binder::{Binder, Binders};
pub use definition::Exports;
pub use findings::Findings;
pub(crate) use findings::{Remark, Shadowed};
pub use globals::Globals;
pub use imports::{Imports, PRELUDE};
pub use locals::{Frame, Locals, open};
pub use rules::resolve;

use std::mem::take;
use std::sync::Arc;

use helium_syntax::tree::{Module, TopDecl};
use helium_syntax::{Diagnostic, Dialect, Name, Source, Span, Symbol};
use rustc_hash::FxHashSet;

use crate::entity::{Entity, Namespace};
use advice::Adviser;
use findings::Mentions;
use top_level::TopLevel;

/// What scope analysis needs besides the tree.
pub struct Setting<'a> {
    /// The text of the module.
    pub source: Arc<Source>,
    /// The `module` that its entities get.
    pub identity: Symbol,
    /// What it imports.
    pub imports: Imports,
    /// Its dialect.
    pub dialect: Dialect,
    /// Where to look for a name that is not imported.
    pub catalogue: &'a dyn Catalogue,
    /// Whether to skip all that the module's interface does not need, as for the library.
    pub trusted: bool,
}

/// The meanings of a module's top-level names.
#[derive(Debug)]
pub struct Scope {
    pub(crate) globals: Globals,
    exports: Exports,
    main: Option<(Entity, Span)>,
    /// By top-level declaration, as is `faulty`.
    mentions: Vec<Mentions>,
    faulty: Vec<bool>,
    /// The variables of the top-level bindings in source order, and where each declaration's start.
    binders: Vec<Name>,
    first_binders: Vec<usize>,
    pub(crate) remarks: Vec<Remark>,
}

/// Resolves the names of `module`.
pub fn analyse(module: &Module, setting: Setting<'_>) -> (Scope, Vec<Diagnostic>) {
    let Setting { source, identity, mut imports, dialect, catalogue, trusted } = setting;
    let top_level = TopLevel::of(module, identity);
    let mut findings = Findings::default().report(take(&mut imports.diagnostics));
    let qualifier = module.name.map_or_else(|| Symbol::new("Main"), |name| name.symbol);
    let globals =
        Globals { module: identity, qualifier, own: Arc::new(top_level.table(identity)), imports, source };
    if !trusted {
        findings = findings.report(top_level.check(&globals.own, &globals.source));
    }

    let locals = Locals::default().around(&top_level.bindings, []);
    let mut mentions = Vec::with_capacity(module.decls.len());
    for decl in &module.decls {
        // Kinds are inferred in the order of the types' dependencies, in the library too.
        if !trusted || matches!(decl, TopDecl::Data { .. } | TopDecl::Synonym { .. } | TopDecl::Class { .. })
        {
            findings =
                resolve::top_decl(decl, &globals, resolve::TopDeclInh { locals: locals.clone(), findings })
                    .findings;
        }
        let Mentions { values, types } = &mut findings.0.mentions;
        mentions.push(Mentions { values: drain_distinct(values), types: drain_distinct(types) });
    }

    let listed = exports::exported(module.exports.as_deref(), &globals, &mut findings);
    let main = exports::main(module, &listed, &globals, &mut findings);
    let exports = Exports { listed, defined: globals.own.clone() };

    let findings::Log { mut diagnostics, unresolved, remarks, .. } = *findings.0;
    let mut faulty = vec![false; module.decls.len()];
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).map(|error| error.span);
    for span in errors.chain(unresolved.iter().map(|occurrence| occurrence.name.span)) {
        if let Some(index) = enclosing(module, span) {
            faulty[index] = true;
        }
    }
    let adviser = Adviser { module, globals: &globals, dialect, catalogue };
    diagnostics.append(&mut adviser.explain(unresolved, &diagnostics));
    let mut binders: Vec<Name> =
        top_level.bindings.iter().filter(|binder| binder.defines()).map(|binder| binder.name).collect();
    binders.sort_by_key(|name| name.span.start);
    let starts =
        module.decls.iter().map(|decl| binders.partition_point(|name| name.span.start < decl.span().start));
    let first_binders = starts.chain([binders.len()]).collect();
    (Scope { globals, exports, main, mentions, faulty, binders, first_binders, remarks }, diagnostics)
}

/// The position of the top-level declaration that contains `span`.
pub(crate) fn enclosing(module: &Module, span: Span) -> Option<usize> {
    let index = module.decls.partition_point(|decl| decl.span().end < span.end);
    module.decls.get(index).is_some_and(|decl| decl.span().contains(span)).then_some(index)
}

fn drain_distinct(names: &mut Vec<Symbol>) -> Vec<Symbol> {
    let mut seen = FxHashSet::with_capacity_and_hasher(names.len(), Default::default());
    names.drain(..).filter(|&name| seen.insert(name)).collect()
}

impl Scope {
    /// The `module` of the entities that this module defines.
    pub fn module(&self) -> Symbol {
        self.globals.module
    }

    /// The entity that this module defines as `name`.
    pub fn own(&self, name: Symbol) -> Entity {
        Entity::new(self.module(), name)
    }

    /// The variable, constructor, field or method that `name` means, unless a local variable hides it. `None` if
    /// it is undefined or ambiguous, or built into the syntax as `()` is.
    #[inline]
    pub fn value(&self, name: &Name) -> Option<Entity> {
        self.globals.resolve(Namespace::Value, name).map(|found| found.entity)
    }

    /// The type or class that `name` means; `None` as for [`value`](Self::value).
    #[inline]
    pub fn type_or_class(&self, name: &Name) -> Option<Entity> {
        self.globals.resolve(Namespace::Type, name).map(|found| found.entity)
    }

    /// Whether the unqualified name of `entity` means it.
    pub fn is_visible(&self, namespace: Namespace, entity: Entity) -> bool {
        let name = Name::new(Span::default(), entity.name);
        self.globals.resolve(namespace, &name).is_some_and(|found| found.entity == entity)
    }

    /// Whether `entity` is in scope, under any qualifier.
    pub fn is_in_scope(&self, namespace: Namespace, entity: Entity) -> bool {
        self.globals.find(namespace, entity).is_some()
    }

    /// The module's own variables, fields and methods that the top-level declaration at this position
    /// mentions, in the order of their first uses.
    pub fn uses(&self, top_decl: usize) -> &[Symbol] {
        &self.mentions[top_decl].values
    }

    /// The variables that the top-level declaration at this position binds, if it is a binding.
    pub fn binders(&self, top_decl: usize) -> &[Name] {
        &self.binders[self.first_binders[top_decl]..self.first_binders[top_decl + 1]]
    }

    /// The variables and constructors that can be written without a qualifier, in no particular order.
    pub fn visible_values(&self) -> impl Iterator<Item = Entity> {
        let values = self.globals.visible(None).filter(|found| found.namespace() == Namespace::Value);
        values.map(|found| found.entity)
    }

    /// The fixity of an imported name.
    pub fn imported_fixity(&self, name: &Name) -> Option<helium_syntax::Fixity> {
        self.globals.imports.fixity(name)
    }

    /// The module's own types and classes that the top-level declaration at this position mentions.
    pub fn type_uses(&self, top_decl: usize) -> &[Symbol] {
        &self.mentions[top_decl].types
    }

    /// Whether the top-level declaration at this position has a scope error in it.
    pub fn is_faulty(&self, top_decl: usize) -> bool {
        self.faulty[top_decl]
    }

    /// The `main` of a module whose header calls it `Main` or that has none, and where to report its type.
    pub fn main(&self) -> Option<(Entity, Span)> {
        self.main
    }

    /// What the module exports.
    pub fn exports(&self) -> &Exports {
        &self.exports
    }

    /// The text of the module.
    pub fn source(&self) -> &Arc<Source> {
        &self.globals.source
    }
}
