//! What the scope rules gather as they go through a module.

use std::sync::Arc;

use helium_syntax::{Diagnostic, Name, Offset, Span, Symbol};
use rustc_hash::FxHashSet;

use super::binder::Binder;
use super::definition::{Definition, Sort};
use super::globals::Globals;
use super::groups::check_group;
use super::locals::{Frame, Locals};
use crate::entity::Namespace;

/// The errors and the uses of names so far. It is chained through the tree, and never copied.
#[derive(Clone, Default)]
pub struct Findings(pub(super) Box<Log>);

#[derive(Clone, Default)]
pub(super) struct Log {
    pub diagnostics: Vec<Diagnostic>,
    /// These become messages at the end, when all the occurrences of a name are known.
    pub unresolved: Vec<Unresolved>,
    pub remarks: Vec<Remark>,
    /// The module's own names that the current top-level declaration mentions.
    pub mentions: Mentions,
    /// Where the local variables are bound that have been used.
    used: FxHashSet<Offset>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Mentions {
    pub values: Vec<Symbol>,
    pub types: Vec<Symbol>,
}

/// What the place of a name calls for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Wanted {
    Variable,
    Constructor,
    Field,
    Type,
    Class,
    TypeOrClass,
}

/// An occurrence that is undefined, ambiguous or of the wrong sort.
#[derive(Clone)]
pub(super) struct Unresolved {
    pub name: Name,
    pub wanted: Wanted,
    /// Present in an expression.
    pub locals: Option<Locals>,
}

/// Something legal about a local variable that may deserve a warning.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Remark {
    Unused(Binder),
    Shadows(Name, Shadowed),
}

/// The outer meaning of a name.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Shadowed {
    Here(Span),
    ImportedFrom(Symbol),
}

impl Wanted {
    pub fn namespace(self) -> Namespace {
        match self {
            Wanted::Variable | Wanted::Constructor | Wanted::Field => Namespace::Value,
            Wanted::Type | Wanted::Class | Wanted::TypeOrClass => Namespace::Type,
        }
    }

    pub fn accepts(self, definition: &Definition) -> bool {
        matches!(
            (self, &definition.sort),
            (Wanted::Variable, Sort::Variable | Sort::Foreign | Sort::Field(_) | Sort::Method(_))
                | (Wanted::Constructor, Sort::Constructor(..))
                | (Wanted::Field, Sort::Field(_))
                | (Wanted::Type | Wanted::TypeOrClass, Sort::Type(_))
                | (Wanted::Class | Wanted::TypeOrClass, Sort::Class(_))
        )
    }

    pub fn noun(self) -> &'static str {
        match self {
            Wanted::Variable => "variable",
            Wanted::Constructor => "constructor",
            Wanted::Field => "field",
            Wanted::Type => "type",
            Wanted::Class => "class",
            Wanted::TypeOrClass => "type or class",
        }
    }
}

impl Findings {
    /// Records a use of the variable `name`.
    #[must_use]
    pub fn variable(mut self, name: &Name, locals: &Locals, globals: &Globals) -> Self {
        match locals.get(name) {
            Some(local) if local.definition.contains(name.span) => {}
            Some(local) => _ = self.0.used.insert(local.binder.start),
            None => _ = self.look_up(Wanted::Variable, name, Some(locals), globals),
        }
        self
    }

    /// Records a use of the constructor `name` in an expression.
    pub(super) fn constructor(mut self, name: &Name, locals: &Locals, globals: &Globals) -> Self {
        self.look_up(Wanted::Constructor, name, Some(locals), globals);
        self
    }

    /// Ends the scope of a frame: checks that its variables are distinct, and notes those that are unused or that
    /// shadow another name. These must be the findings of all that they scope over.
    #[must_use]
    pub fn close(mut self, frame: Frame, globals: &Globals) -> Self {
        let binders = &frame.binders;
        if binders.is_empty() {
            return self;
        }
        for binder in binders.iter().filter(|binder| binder.defines()) {
            if !self.0.used.remove(&binder.name.span.start) {
                self.0.remarks.push(Remark::Unused(*binder));
            }
            if let Some(shadowed) = shadowed(&binder.name, &frame, globals) {
                self.0.remarks.push(Remark::Shadows(binder.name, shadowed));
            }
        }
        if binders.len() == 1 && binders[0].defines() {
            return self;
        }
        self.report(check_group(binders, |_| false, &globals.source))
    }

    /// Adds errors or warnings.
    #[must_use]
    pub fn report(mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) -> Self {
        self.0.diagnostics.extend(diagnostics);
        self
    }

    /// Records a use of each of the top-level `names`.
    pub(super) fn global<'n>(
        mut self,
        wanted: Wanted,
        names: impl IntoIterator<Item = &'n Name>,
        globals: &Globals,
    ) -> Self {
        for name in names {
            self.look_up(wanted, name, None, globals);
        }
        self
    }

    /// Records a use of a top-level name, and returns its meaning if that is as wanted.
    pub(super) fn resolve<'g>(
        &mut self,
        wanted: Wanted,
        name: &Name,
        globals: &'g Globals,
    ) -> Option<&'g Arc<Definition>> {
        self.look_up(wanted, name, None, globals)
    }

    fn look_up<'g>(
        &mut self,
        wanted: Wanted,
        name: &Name,
        locals: Option<&Locals>,
        globals: &'g Globals,
    ) -> Option<&'g Arc<Definition>> {
        let Some(found) = globals.resolve(wanted.namespace(), name).filter(|found| wanted.accepts(found))
        else {
            if name.special().is_none() || name.qualifier.is_some() {
                self.0.unresolved.push(Unresolved { name: *name, wanted, locals: locals.cloned() });
            }
            return None;
        };
        if found.entity.module == globals.module && wanted != Wanted::Constructor {
            match wanted.namespace() {
                Namespace::Value => self.0.mentions.values.push(name.symbol),
                Namespace::Type => self.0.mentions.types.push(name.symbol),
            }
        }
        Some(found)
    }
}

fn shadowed(name: &Name, frame: &Frame, globals: &Globals) -> Option<Shadowed> {
    if let Some(outer) = frame.hidden_by(name.span) {
        return Some(Shadowed::Here(outer));
    }
    Some(match globals.meanings(Namespace::Value, name).next()? {
        (None, own) => Shadowed::Here(own.span),
        (Some(view), _) => Shadowed::ImportedFrom(view.import.module.symbol),
    })
}
