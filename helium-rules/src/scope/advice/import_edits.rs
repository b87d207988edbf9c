//! Edits of a module's import declarations.

use helium_syntax::tree::Module;
use helium_syntax::{Edit, Hint, HintKind, Source, Span};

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

    /// Advice to keep the namesakes of `own` out of all of `views`.
    pub fn hide(&self, views: &[&View], own: &Definition) -> Option<Hint> {
        let name = own.name().prefix_form();
        let edit = |view: &&View| match &view.import.list {
            None if view.is_implicit() => self.add(&format!("import {} hiding ({name})", view.import.module)),
            None => Some(Edit::insert_after(view.import.span, format!(" hiding ({name})"))),
            Some(list) if list.hiding => self.append(view.import.span, list.items.is_empty(), &name),
            Some(_) => None,
        };
        let module = views.first()?.import.module;
        let Some(edits) = views.iter().map(edit).collect::<Option<Vec<_>>>() else {
            return Some(Hint::new(HintKind::Note, "rename yours, or take the other out of its import list"));
        };
        let hint = Hint::new(
            HintKind::Insert,
            format!("rename yours, or hide the other with `import {module} hiding ({name})`"),
        );
        Some(edits.into_iter().fold(hint, Hint::with_edit))
    }
}
