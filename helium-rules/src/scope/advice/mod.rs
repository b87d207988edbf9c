//! Messages for names that do not resolve: one for each name, with the likeliest way to mend it.

mod ambiguous;
mod habits;
mod import_edits;
mod undefined;

use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Dialect, Name, Span, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::codes::{MISPLACED, MISSING_DEFINITION, UNDEFINED};
use super::definition::{Definition, Exports};
use super::findings::{Unresolved, Wanted};
use super::globals::Globals;
use super::spelling::MOST_ADVISED;
use crate::entity::Namespace;
use import_edits::ImportEditor;

/// Further uses of a name are counted, but not shown.
const MOST_RELATED: usize = 4;

/// The library, as far as advice needs it. It is consulted only after an error.
pub trait Catalogue {
    /// The module that a learner most likely wants for `name`, among those that export it and whose own name
    /// is `acceptable`.
    fn exporter(
        &self,
        namespace: Namespace,
        name: Symbol,
        acceptable: &dyn Fn(&str) -> bool,
    ) -> Option<(Symbol, Exports)>;
}

pub(super) struct Adviser<'a> {
    pub module: &'a Module,
    pub globals: &'a Globals,
    pub dialect: Dialect,
    pub catalogue: &'a dyn Catalogue,
}

/// The mistake that several occurrences share.
#[derive(PartialEq, Eq, Hash)]
enum Cause {
    Qualifier(Symbol),
    Name(Namespace, Option<Symbol>, Symbol),
}

impl Adviser<'_> {
    /// One error for each cause of the `unresolved` occurrences, unless it is among the `reported` ones.
    pub fn explain(&self, mut unresolved: Vec<Unresolved>, reported: &[Diagnostic]) -> Vec<Diagnostic> {
        let undefined = reported
            .iter()
            .filter(|error| error.code == MISSING_DEFINITION)
            .map(|error| error.span)
            .collect();
        unresolved.retain(|occurrence| !self.is_excused(occurrence, &undefined));
        unresolved.sort_by_key(|occurrence| occurrence.name.span);
        let mut positions = FxHashMap::default();
        let mut groups: Vec<Vec<Unresolved>> = Vec::new();
        for occurrence in unresolved {
            let Name { qualifier, symbol, .. } = occurrence.name;
            let cause = match self.unknown_qualifier(&occurrence.name) {
                Some(qualifier) => Cause::Qualifier(qualifier),
                None => Cause::Name(occurrence.wanted.namespace(), qualifier, symbol),
            };
            let position = *positions.entry(cause).or_insert(groups.len());
            groups.resize_with(groups.len().max(position + 1), Vec::new);
            groups[position].push(occurrence);
        }
        let mut errors: Vec<_> =
            groups.iter().enumerate().map(|(index, uses)| self.error(uses, index < MOST_ADVISED)).collect();
        self.advise_hiding(&groups, &mut errors);
        errors
    }

    /// Whether another error accounts for this one. The signatures at `undefined` lack a definition.
    fn is_excused(&self, Unresolved { name, wanted, .. }: &Unresolved, undefined: &FxHashSet<Span>) -> bool {
        if self
            .globals
            .own
            .get(wanted.namespace(), name.symbol)
            .is_some_and(|own| undefined.contains(&own.span))
        {
            return true;
        }
        let imports = &self.globals.imports;
        let is_undefined = self.globals.meanings(wanted.namespace(), name).next().is_none();
        // The `simple` dialect says instead that it has no classes.
        let has_no_classes = self.dialect == Dialect::Simple && *wanted == Wanted::Class;
        is_undefined && (imports.incomplete || imports.excused.contains(&name.symbol) || has_no_classes)
    }

    fn unknown_qualifier(&self, name: &Name) -> Option<Symbol> {
        name.qualifier.filter(|&qualifier| !self.globals.has_qualifier(qualifier))
    }

    fn editor(&self) -> ImportEditor<'_> {
        ImportEditor { module: self.module, source: &self.globals.source }
    }

    fn error(&self, uses: &[Unresolved], advised: bool) -> Diagnostic {
        let Unresolved { name, wanted, .. } = &uses[0];
        let error = if let Some(qualifier) = self.unknown_qualifier(name) {
            let message = format!("`{name}` is not in scope: no module is imported as `{qualifier}`");
            Diagnostic::error(UNDEFINED, name.span, message)
                .with_hints(advised.then(|| self.qualify(qualifier, uses)).flatten())
        } else if let Some(found) = self.globals.resolve(wanted.namespace(), name) {
            misplaced(name, *wanted, found)
        } else if self.globals.meanings(wanted.namespace(), name).next().is_some() {
            self.ambiguous(name, wanted.namespace())
        } else {
            let noun =
                if *wanted == Wanted::Variable && name.is_operator() { "operator" } else { wanted.noun() };
            let error =
                Diagnostic::error(UNDEFINED, name.span, format!("the {noun} `{name}` is not in scope"));
            error.with_hints(if advised { self.define(uses) } else { Vec::new() })
        };
        let others = &uses[1..];
        others.iter().take(MOST_RELATED).enumerate().fold(error, |error, (index, other)| {
            let unshown = if index + 1 == MOST_RELATED { others.len() - MOST_RELATED } else { 0 };
            let more = if unshown == 0 { String::new() } else { format!(", and {unshown} more below") };
            error.with_related(other.name.span, format!("also used here{more}"))
        })
    }
}

fn misplaced(name: &Name, wanted: Wanted, found: &Definition) -> Diagnostic {
    let error = Diagnostic::error(
        MISPLACED,
        name.span,
        format!("`{name}` is a {}, not a {}", found.noun(), wanted.noun()),
    );
    match wanted {
        Wanted::Type => error.with_note(format!("a class constrains a type variable, as in `{name} a => a`")),
        _ => error,
    }
}
