//! Edits of a module's import declarations.

use helium_syntax::tree::Module;
use helium_syntax::{Edit, Hint, HintKind, Source, Span};
use rustc_hash::FxHashSet;

use crate::scope::definition::Definition;
use crate::scope::imports::View;

pub(super) struct ImportEditor<'a> {
    pub module: &'a Module,
    pub source: &'a Source,
}

/// How an import list names `definition`.
pub(super) fn item(definition: &Definition) -> String {
    match (definition.shape(), definition.parent()) {
        (Some(_), Some(parent)) => format!("{parent}(..)"),
        _ => definition.name().prefix_form(),
    }
}

impl ImportEditor<'_> {
    /// Adds the import declaration `line` before all others.
    pub fn add(&self, line: &str) -> Option<Edit> {
        let first_import = self.module.imports.first().map(|import| import.span);
        let first = first_import.or_else(|| self.module.decls.first().map(|decl| *decl.span()))?;
        let lines = self.source.lines();
        let mut index = self.source.line_index(first.start);
        let margin = self.source.slice(lines[index].before().to(first.before()));
        let has_braces = self.source.text()[..first.start.index()].trim_end().ends_with(['{', ';']);
        if has_braces || margin.contains(|c: char| !c.is_whitespace() && c != '>') {
            return Some(Edit::insert_before(first, format!("{line}; ")));
        }
        if first_import.is_some() {
            return Some(Edit::insert_before(lines[index], format!("{margin}{line}\n")));
        }
        // A comment stays with its declaration.
        while index > 0 && self.source.slice(lines[index - 1]).trim_start().starts_with("--") {
            index -= 1;
        }
        Some(Edit::insert_before(lines[index], format!("{margin}{line}\n\n")))
    }

    /// Adds `item` to the list in parentheses that ends the import at `span`.
    fn append(&self, span: Span, is_empty: bool, item: &str) -> Option<Edit> {
        let before = self.source.slice(span).strip_suffix(')')?.trim_end();
        // After a comment that ends the line, the item would be part of the comment.
        let last_line = before.rsplit('\n').next().unwrap_or(before);
        let end =
            if last_line.contains("--") { span.end.index() - 1 } else { span.start.index() + before.len() };
        let separator = if is_empty {
            ""
        } else if before.ends_with(',') {
            " "
        } else {
            ", "
        };
        Some(Edit::replace(Span::new(end, end), format!("{separator}{item}")))
    }

    /// Advice to let `definition`, which the module of `view` exports, through its import list.
    pub fn admit(&self, view: &View, definition: &Definition) -> Option<Hint> {
        let (list, module) = (view.import.list.as_ref()?, view.import.module);
        if list.hiding {
            return Some(Hint::new(HintKind::Note, format!("the import of `{module}` hides it")));
        }
        let item = item(definition);
        let hint =
            Hint::new(HintKind::Insert, format!("`{module}` exports it: add `{item}` to the import list"));
        Some(hint.with_edit(self.append(view.import.span, list.items.is_empty(), &item)?))
    }

    /// Advice to keep the namesakes of `own` out of all of `views`. `None` if an import list asks for one.
    pub fn hide(&self, views: &[View], own: &[&Definition]) -> Option<Hint> {
        let mut hint = None;
        for view in views.iter().filter(|view| view.answers_to(None)) {
            let clashing = own.iter().filter(|own| view.get(own.namespace(), own.entity.name).is_some());
            let mut seen = FxHashSet::default();
            let names =
                clashing.filter(|own| seen.insert(own.entity.name)).map(|own| own.name().prefix_form());
            let names = Vec::from_iter(names).join(", ");
            let line = format!("import {} hiding ({names})", view.import.module);
            let edit = match &view.import.list {
                _ if names.is_empty() => continue,
                None if view.is_implicit() => self.add(&line)?,
                None => Edit::insert_after(view.import.span, format!(" hiding ({names})")),
                Some(list) if list.hiding => self.append(view.import.span, list.items.is_empty(), &names)?,
                Some(_) => return None,
            };
            let advice =
                || Hint::new(HintKind::Insert, format!("rename yours, or hide the other with `{line}`"));
            hint = Some(hint.unwrap_or_else(advice).with_edit(edit));
        }
        hint
    }
}
