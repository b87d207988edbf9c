//! Advice on names with no meaning: another spelling, or an import.

use helium_syntax::{Confidence, Edit, Hint, HintKind, Name, Offset, Symbol, nearest};

use super::Adviser;
use super::import_edits::item;
use crate::entity::Namespace;
use crate::scope::definition::Definition;
use crate::scope::findings::{Unresolved, Wanted};
use crate::scope::spelling::symbol_span;
use crate::wording::listing;

impl Adviser<'_> {
    /// Advice on a name that nothing defines.
    pub(super) fn define(&self, uses: &[Unresolved]) -> Vec<Hint> {
        let Unresolved { name, wanted, .. } = &uses[0];
        let confusion = self.other_namespace(name, *wanted);
        let import =
            self.widen_import(uses).or_else(|| confusion.is_none().then(|| self.import(name, *wanted))?);
        // A slip in one of the programmer's own names is likelier than a missing import; in any other, less so.
        let hints = match (self.translate(uses), self.respell(uses)) {
            (Some(translation), Some((respell, true))) => [Some(respell), Some(translation)],
            (Some(translation), _) => [Some(translation), import],
            (None, Some((respell, true))) => [Some(respell), import],
            (None, respell) => [import, respell.map(|(hint, _)| hint)],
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
                listing(constructors.iter().map(|shape| shape.name))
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
        let is_own = is_local || self.globals.own.get(wanted.namespace(), meant.symbol).is_some();
        // The library has a name close to almost any short one.
        let letters = |symbol: Symbol| {
            let mut letters: Vec<_> = symbol.as_str().to_lowercase().chars().collect();
            letters.sort_unstable();
            letters
        };
        let is_likely =
            is_own || name.symbol.as_str().len() >= 5 || letters(name.symbol) == letters(meant.symbol);
        Some((if is_likely { hint } else { hint.with_confidence(Confidence::Doubtful) }, is_own))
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
        span.start = Offset::new(span.start.index().saturating_sub(written));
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
    pub(super) fn qualify(&self, qualifier: Symbol, uses: &[Unresolved]) -> Option<Hint> {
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
