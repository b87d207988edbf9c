//! Messages for names with more than one meaning.

use helium_syntax::{Diagnostic, Hint, HintKind, Name};
use rustc_hash::FxHashSet;

use super::Adviser;
use crate::entity::Namespace;
use crate::scope::codes::AMBIGUOUS;
use crate::scope::definition::Definition;
use crate::scope::findings::Unresolved;
use crate::scope::imports::View;

impl Adviser<'_> {
    pub(super) fn ambiguous(&self, name: &Name, namespace: Namespace) -> Diagnostic {
        let mut seen = FxHashSet::default();
        let meanings: Vec<_> =
            self.globals.meanings(namespace, name).filter(|(_, found)| seen.insert(found.entity)).collect();
        let origin = |view: &Option<&View>| match view {
            None => "the one defined in this module".to_string(),
            Some(view) => format!("the one imported from `{}`", view.import.module),
        };
        let origins: Vec<String> = meanings.iter().map(|(view, _)| origin(view)).collect();
        let message = format!("`{name}` is ambiguous: it could be {}", origins.join(" or "));
        let mut error = Diagnostic::error(AMBIGUOUS, name.span, message);
        if let (None, own) = meanings[0] {
            return error.with_related(own.span, "defined here");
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

    /// Whoever defines a name means their own, so this advises to hide the imported one. `errors` are those of
    /// `groups`. The first gets the edits for all, since two imports that each hide one name hide neither.
    pub(super) fn advise_hiding(&self, groups: &[Vec<Unresolved>], errors: &mut [Diagnostic]) {
        let clashes = groups.iter().zip(errors).filter_map(|(uses, error)| {
            let (import, own) = self.globals.meanings(uses[0].wanted.namespace(), &uses[0].name).next()?;
            (error.code == AMBIGUOUS && import.is_none()).then_some((&**own, error))
        });
        let (own, errors): (Vec<&Definition>, Vec<_>) = clashes.unzip();
        let mut fix = self.editor().hide(&self.globals.imports.views, &own);
        for error in errors {
            let note = || Hint::new(HintKind::Note, "rename yours, or do not import the other");
            error.hints.push(fix.take().unwrap_or_else(note));
        }
    }
}
