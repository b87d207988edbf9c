//! The type of an expression in the scope of a module.
//!
//! The expression is written into the module's text as one more definition, so that every stage, the search
//! for fixes included, treats it as any other.

use std::sync::Arc;

use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Fixity, Name, OtherFile, Source, Span, parse_expression, parse_module};

use crate::checker::Checker;

impl Checker {
    /// The generalised type of `expression`, which sees all of the top level of `module`. The module should
    /// have no errors of its own.
    ///
    /// # Errors
    ///
    /// The errors of the expression. Their spans refer to `expression`.
    pub fn type_of(&self, module: &Arc<Source>, expression: &Source) -> Result<String, Vec<Diagnostic>> {
        // Only the extent of things matters here. The check proper knows the fixities.
        let fixities = |_: &Name| Some(Fixity::DEFAULT);
        let parsed = parse_module(module, &self.options().parsing(), &fixities);
        let parsing = self.options().parsing().with_extensions(parsed.extensions);
        let mut errors =
            parse_expression(expression, expression.span(), &parsing, &fixities).err().unwrap_or_default();
        errors.retain(|error| error.is_error() && error.code.as_str() != "syntax.fixity");
        if !errors.is_empty() {
            return Err(errors);
        }

        let splice = Splice::new(module, &parsed.module, expression);
        let report = self.check(splice.source.clone());
        match report.bindings().iter().find(|binding| binding.name() == splice.name) {
            Some(binding) if !report.has_errors() => Ok(binding.ty().replacen("() -> ", "", 1)),
            _ => Err(report.errors().map(|error| splice.translate(error.clone())).collect()),
        }
    }
}

/// A module with `name () = expression` in it. The parameter evades the monomorphism restriction.
struct Splice<'a> {
    module: &'a Arc<Source>,
    expression: &'a Source,
    name: String,
    source: Arc<Source>,
    /// All that was added.
    added: Span,
    /// Where each line of the expression is.
    lines: Vec<Span>,
}

impl<'a> Splice<'a> {
    fn new(module: &'a Arc<Source>, tree: &Module, expression: &'a Source) -> Self {
        let mut name = String::from("_it");
        while module.text().contains(&name) || expression.text().contains(&name) {
            name.push('\'');
        }
        // Between the imports and the declarations no layout block is open but the module's own.
        let ((before, after), lead) = match (tree.decls.first(), tree.imports.last()) {
            (Some(first), _) => (module.text().split_at(first.span().start.index()), ""),
            (None, Some(last)) => (module.text().split_at(last.span.end.index()), "; "),
            (None, None) => ((if module.is_literate() { "> " } else { "" }, ""), ""),
        };
        let line = before.rsplit('\n').next().unwrap_or_default();
        let blank =
            |(index, c)| if c == '\t' || (index, c) == (0, '>') && module.is_literate() { c } else { ' ' };
        let margin: String = line.char_indices().map(blank).collect();

        let mut text = format!("{before}{lead}{name} () =");
        let mut lines = Vec::new();
        for &line in expression.lines() {
            // Tabs keep the expression's own tab stops.
            text += &format!("\n{margin}\t\t");
            lines.push(Span::new(text.len(), text.len() + line.len()));
            text += expression.slice(line);
        }
        text += &format!("\n{margin} ;\n{margin}");
        let added = Span::new(before.len(), text.len());
        Self {
            module,
            expression,
            name,
            source: Arc::new(Source::new(module.name(), text + after)),
            added,
            lines,
        }
    }

    fn in_expression(&self, span: Span) -> Option<Span> {
        let [start, end] = [span.before(), span.after()].map(|point| {
            let index = self.lines.iter().position(|line| line.contains(point))?;
            Some(
                self.expression.lines()[index].start.index() + point.start.index()
                    - self.lines[index].start.index(),
            )
        });
        Some(Span::new(start?, end?))
    }

    fn in_module(&self, span: Span) -> Option<Span> {
        if span.start >= self.added.end {
            return Some(Span::new(
                span.start.index() - self.added.len(),
                span.end.index() - self.added.len(),
            ));
        }
        Some(span).filter(|span| span.end <= self.added.start)
    }

    /// An error of the spliced text as one of the expression, without the fixes that would change the module.
    fn translate(&self, mut error: Diagnostic) -> Diagnostic {
        error.span = self.in_expression(error.span).unwrap_or(self.expression.span());
        error.related.retain_mut(|related| {
            if related.file.is_some() {
                return true;
            }
            let in_module = self.in_module(related.span);
            related.file = in_module.map(|_| OtherFile::Source(self.module.clone()));
            in_module.or(self.in_expression(related.span)).map(|span| related.span = span).is_some()
        });
        for hint in &mut error.hints {
            if !hint
                .edits
                .iter_mut()
                .all(|edit| self.in_expression(edit.span).map(|span| edit.span = span).is_some())
            {
                hint.edits.clear();
            }
        }
        error
    }
}
