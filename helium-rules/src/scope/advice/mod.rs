//! Messages for names that do not resolve: one for each name, with the likeliest way to mend it.

mod import_edits;

use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Dialect, Edit, Hint, HintKind, Name, Symbol, nearest};
use rustc_hash::{FxHashMap, FxHashSet};

use super::codes::{AMBIGUOUS, MISPLACED, UNDEFINED};
use super::definition::{Definition, Exports};
use super::findings::{Unresolved, Wanted};
use super::globals::Globals;
use super::imports::View;
use super::spelling::{MOST_ADVISED, symbol_span};
use crate::entity::Namespace;
use import_edits::{ImportEditor, item};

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
    /// One error for each cause of the `unresolved` occurrences.
    pub fn explain(&self, mut unresolved: Vec<Unresolved>) -> Vec<Diagnostic> {
        unresolved.retain(|occurrence| !self.is_excused(occurrence));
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
        groups.iter().enumerate().map(|(index, uses)| self.error(uses, index < MOST_ADVISED)).collect()
    }

    /// Whether another error accounts for this one.
    fn is_excused(&self, Unresolved { name, wanted, .. }: &Unresolved) -> bool {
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

    fn ambiguous(&self, name: &Name, namespace: Namespace) -> Diagnostic {
        let mut seen = FxHashSet::default();
        let all: Vec<_> = self.globals.meanings(namespace, name).collect();
        let meanings: Vec<_> = all.iter().filter(|(_, found)| seen.insert(found.entity)).collect();
        let origin = |view: &Option<&View>| match view {
            None => "the one defined in this module".to_string(),
            Some(view) => format!("the one imported from `{}`", view.import.module),
        };
        let origins: Vec<String> = meanings.iter().map(|(view, _)| origin(view)).collect();
        let message = format!("`{name}` is ambiguous: it could be {}", origins.join(" or "));
        let mut error = Diagnostic::error(AMBIGUOUS, name.span, message);
        if let (None, own) = meanings[0] {
            // Whoever defines a name means their own.
            let views: Vec<&View> = all.iter().filter_map(|(view, _)| *view).collect();
            return error.with_related(own.span, "defined here").with_hints(self.editor().hide(&views, own));
        }
        for view in meanings.iter().filter_map(|(view, _)| *view).filter(|view| !view.is_implicit()) {
            error = error.with_related(view.import.span, "imported here");
        }
        let spellings = meanings
            .iter()
            .filter_map(|(view, _)| Some(Name { qualifier: Some((*view)?.qualifier), ..*name }));
        let clear: Vec<String> = spellings
            .filter(|spelling| self.globals.resolve(namespace, spelling).is_some())
            .map(|spelling| format!("`{spelling}`"))
            .collect();
        error.with_note(match clear.is_empty() {
            true => "import the modules under different names".to_string(),
            false => format!("write {}, or hide one of them in its import", clear.join(" or ")),
        })
    }

    /// Advice on a name that nothing defines.
    fn define(&self, uses: &[Unresolved]) -> Vec<Hint> {
        let Unresolved { name, wanted, .. } = &uses[0];
        let confusion = self.other_namespace(name, *wanted);
        let import =
            self.widen_import(uses).or_else(|| confusion.is_none().then(|| self.import(name, *wanted))?);
        // A slip in one of the programmer's own names is likelier than a missing import; in any other, less so.
        let hints = match self.respell(uses) {
            Some((respell, true)) => [Some(respell), import],
            respell => [import, respell.map(|(hint, _)| hint)],
        };
        confusion.into_iter().chain(hints.into_iter().flatten()).collect()
    }

    /// Says so if a type stands for a constructor, or the reverse.
    fn other_namespace(&self, name: &Name, wanted: Wanted) -> Option<Hint> {
        let other = if wanted.namespace() == Namespace::Type { Namespace::Value } else { Namespace::Type };
        let found = self.globals.resolve(other, name)?;
        let mut note = format!("`{name}` is a {}, not a {}", found.noun(), wanted.noun());
        let constructors: Vec<_> =
            found.members().filter_map(|member| self.globals.member(member)?.shape()).collect();
        if let Some(parent) = found.parent() {
            note += &format!("; its type is `{parent}`");
        } else if !constructors.is_empty() {
            note += &format!(
                "; its values are made with {}",
                crate::wording::listing(constructors.iter().map(|shape| shape.name))
            );
        }
        Some(Hint::new(HintKind::Note, note))
    }

    /// The nearest name in scope, and whether it is the programmer's own.
    fn respell(&self, uses: &[Unresolved]) -> Option<(Hint, bool)> {
        let Unresolved { name, wanted, locals } = &uses[0];
        let written = name.symbol.as_str();
        // In an expression, a slip in the case of the first letter turns a variable into a constructor.
        let fits = |found: &Definition| {
            wanted.accepts(found)
                || locals.is_some()
                    && found.namespace() == Namespace::Value
                    && found.entity.name.as_str().eq_ignore_ascii_case(written)
        };
        let globals =
            self.globals.visible(name.qualifier).filter(|found| fits(found)).map(|found| found.entity.name);
        let locals = locals.iter().filter(|_| name.qualifier.is_none()).flat_map(|locals| locals.variables());
        let locals = locals
            .filter(|local| *wanted == Wanted::Variable || local.as_str().eq_ignore_ascii_case(written));
        let local = nearest(written, locals);
        let global = nearest(written, globals);
        // Of two that are equally near, the local is likelier.
        let distance = |candidate: Symbol| {
            strsim::osa_distance(&written.to_lowercase(), &candidate.as_str().to_lowercase())
        };
        let meant = Name {
            symbol: local.into_iter().chain(global).min_by_key(|&candidate| distance(candidate))?,
            ..*name
        };
        let is_local = Some(meant.symbol) == local;
        let in_reach = uses.iter().filter(|other| {
            !is_local || other.locals.as_ref().is_some_and(|locals| locals.get(&meant).is_some())
        });
        let edits = in_reach.map(|other| {
            Edit::replace(symbol_span(&other.name, &self.globals.source), meant.symbol.as_str())
        });
        let hint =
            edits.fold(Hint::new(HintKind::Replace, format!("did you mean `{meant}`?")), Hint::with_edit);
        Some((hint, is_local || self.globals.own.get(wanted.namespace(), meant.symbol).is_some()))
    }

    /// Advice if a module that is imported exports the name, but the import does not bring it in like this.
    fn widen_import(&self, uses: &[Unresolved]) -> Option<Hint> {
        let Unresolved { name, wanted, .. } = &uses[0];
        let views = || self.globals.imports.views.iter();
        let in_other_spelling = views().find(|view| {
            view.get(wanted.namespace(), name.symbol).is_some_and(|found| wanted.accepts(found))
        });
        let left_out = views().filter(|view| view.answers_to(name.qualifier)).find_map(|view| {
            let found =
                view.offered.get(wanted.namespace(), name.symbol).filter(|found| wanted.accepts(found))?;
            Some((view, found))
        });
        if let (Some((view, found)), true) =
            (left_out, in_other_spelling.is_none() || name.qualifier.is_some())
        {
            return self.editor().admit(view, found);
        }
        let view = in_other_spelling?;
        let meant = Name { qualifier: Some(view.qualifier), ..*name };
        let hint =
            Hint::new(HintKind::Replace, format!("did you mean `{meant}`, from `{}`?", view.import.module));
        Some(
            uses.iter()
                .fold(hint, |hint, other| hint.with_edit(self.requalified(&other.name, view.qualifier))),
        )
    }

    fn requalified(&self, name: &Name, qualifier: Symbol) -> Edit {
        let mut span = symbol_span(name, &self.globals.source).before();
        let written = name.qualifier.map_or(0, |written| written.as_str().len() + 1);
        span.start = helium_syntax::Offset::new(span.start.index().saturating_sub(written));
        Edit::replace(span, format!("{qualifier}."))
    }

    /// Advice to import the name from the library.
    fn import(&self, name: &Name, wanted: Wanted) -> Option<Hint> {
        if name.qualifier.is_some() {
            return None;
        }
        let (module, exports) = self.catalogue.exporter(wanted.namespace(), name.symbol, &|_| true)?;
        let found =
            exports.listed.get(wanted.namespace(), name.symbol).filter(|found| wanted.accepts(found))?;
        let line = format!("import {module} ({})", item(found));
        let hint = Hint::new(HintKind::Insert, format!("`{module}` exports it: add `{line}`"));
        Some(hint.with_edit(self.editor().add(&line)?))
    }

    /// Advice on a qualifier that no import introduces.
    fn qualify(&self, qualifier: Symbol, uses: &[Unresolved]) -> Option<Hint> {
        let Unresolved { name, wanted, .. } = &uses[0];
        let written = qualifier.as_str();
        let providers = self
            .globals
            .imports
            .views
            .iter()
            .filter(|view| view.get(wanted.namespace(), name.symbol).is_some());
        let mut related = providers.filter(|view| {
            abbreviates(written, view.import.module.symbol.as_str())
                || nearest(written, [view.qualifier]).is_some()
        });
        if let Some(view) =
            related.find(|view| !view.is_implicit() || !abbreviates(written, view.qualifier.as_str()))
        {
            let hint = Hint::new(
                HintKind::Replace,
                format!("`{}` is imported as `{}`", view.import.module, view.qualifier),
            );
            return Some(
                uses.iter()
                    .fold(hint, |hint, other| hint.with_edit(self.requalified(&other.name, view.qualifier))),
            );
        }
        let (module, _) = self
            .catalogue
            .exporter(wanted.namespace(), name.symbol, &|module| abbreviates(written, module))?;
        let alias = if module == qualifier { String::new() } else { format!(" as {qualifier}") };
        let line = format!("import qualified {module}{alias}");
        Some(Hint::new(HintKind::Insert, format!("add `{line}`")).with_edit(self.editor().add(&line)?))
    }
}

/// Whether people would import `module` as `qualifier`: `Data.Map` as `Map` or `M`.
fn abbreviates(qualifier: &str, module: &str) -> bool {
    qualifier == module || module.rsplit('.').next().is_some_and(|last| last.starts_with(qualifier))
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
