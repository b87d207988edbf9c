//! What a check has found, in the protocol's structures.

use helium::{Diagnostic, Edit, Hint, OtherFile, Related, Report, Source, Span};
use serde_json::{Value, json};

use super::position::Units;
use super::workspace::Workspace;

const ERROR: u8 = 1;
const WARNING: u8 = 2;
const TAG_UNNECESSARY: u8 = 1;
const TYPE_HINT: u8 = 1;
pub(super) const QUICK_FIX: &str = "quickfix";

/// One document, as one client sees it.
pub(super) struct View<'a> {
    pub uri: &'a str,
    pub report: &'a Report,
    pub units: Units,
    pub workspace: &'a Workspace,
}

impl View<'_> {
    fn source(&self) -> &Source {
        self.report.source()
    }

    fn range(&self, span: Span) -> Value {
        self.units.range(self.source(), span)
    }

    pub fn diagnostic(&self, diagnostic: &Diagnostic) -> Value {
        let mut lines = vec![diagnostic.message.clone()];
        lines.extend(diagnostic.label.clone());
        let widest =
            diagnostic.details.iter().map(|detail| detail.label.trim().chars().count()).max().unwrap_or(0);
        lines.extend(
            diagnostic.details.iter().map(|row| format!("{:widest$} : {}", row.label.trim(), row.text)),
        );
        lines.extend(diagnostic.hints.iter().map(|hint| format!("hint: {}", hint.message)));
        let related: Vec<_> =
            diagnostic.related.iter().map(|each| self.related(each, diagnostic.span)).collect();
        let is_unused =
            diagnostic.code.as_str().contains(".unused") || diagnostic.code.as_str().contains(".unreachable");
        json!({
            "range": self.range(diagnostic.span),
            "severity": if diagnostic.is_error() { ERROR } else { WARNING },
            "code": diagnostic.code.as_str(),
            "source": "helium",
            "message": lines.join("\n"),
            "relatedInformation": related,
            "tags": Vec::from_iter(is_unused.then_some(TAG_UNNECESSARY)),
        })
    }

    /// A place that the editor cannot open is quoted, and attached to `fallback`.
    fn related(&self, related: &Related, fallback: Span) -> Value {
        let information = |uri: &str, range, message: &str| json!({"location": {"uri": uri, "range": range}, "message": message});
        let Some(OtherFile::Source(other)) = &related.file else {
            return information(self.uri, self.range(related.span), &related.message);
        };
        if let Some(uri) = self.workspace.uri_of(other) {
            return information(&uri, self.units.range(other, related.span), &related.message);
        }
        let line = other.slice(other.lines()[other.line_index(related.span.start)]);
        information(
            self.uri,
            self.range(fallback),
            &format!("{} ({}: {})", related.message, other.name(), line.trim()),
        )
    }

    fn edits(&self, edits: &[Edit]) -> Value {
        let mut edits: Vec<_> = edits.iter().collect();
        edits.sort_by_key(|edit| edit.span);
        edits.iter().map(|edit| json!({"range": self.range(edit.span), "newText": edit.text})).collect()
    }

    /// The type of the smallest term that covers `span`.
    pub fn hover(&self, span: Span, as_markdown: bool) -> Option<Value> {
        let covering = self.report.terms().iter().filter(|(term, _)| term.contains(span));
        // A cursor between two terms is on the second, but one just after a term is still on it.
        let (term, signature) = match covering.min_by_key(|(term, _)| (term.end == span.start, term.len())) {
            Some((term, ty)) => (*term, format!("{} :: {ty}", as_subject(self.source().slice(*term)))),
            None => self.binding_at(span)?,
        };
        let contents = if as_markdown {
            // The text stays on one line and does not start it with backquotes, so it cannot close the fence.
            json!({"kind": "markdown", "value": format!("```haskell\n{signature}\n```")})
        } else {
            json!({"kind": "plaintext", "value": signature})
        };
        Some(json!({"contents": contents, "range": self.range(term)}))
    }

    /// The name of a top-level variable where it is no term, as in a signature or a later clause.
    fn binding_at(&self, span: Span) -> Option<(Span, String)> {
        let (before, after) = self.source().text().split_at(span.start.index());
        let is_word = |c: char| c.is_alphanumeric() || c == '_' || c == '\'';
        let is_part = if after.starts_with(is_symbol) { is_symbol } else { is_word };
        let start = before.trim_end_matches(is_part).len();
        let name = Span::new(start, before.len() + after.len() - after.trim_start_matches(is_part).len());
        let binding =
            self.report.bindings().iter().find(|binding| binding.name() == self.source().slice(name))?;
        Some((name, binding.to_string()))
    }

    /// The fixes of the `published` diagnostics on the lines of `span`, and the signatures missing there.
    pub fn actions(&self, span: Span, published: &[Diagnostic]) -> Value {
        let lines = self.lines_of(span);
        let is_near = |diagnostic: &&Diagnostic| touches(diagnostic.span, lines);
        let mut near: Vec<_> = published.iter().filter(is_near).collect();
        near.sort_by_key(|diagnostic| !touches(diagnostic.span, span));
        let mut actions = Vec::new();
        for diagnostic in &near {
            for fix in diagnostic.fixes() {
                let mut action = self.action(fix);
                action["diagnostics"] = json!([self.diagnostic(diagnostic)]);
                action["isPreferred"] = json!(diagnostic.clear_fix() == Some(fix));
                actions.push(action);
            }
        }
        let missing: Vec<_> = self.report.missing_signatures(lines).collect();
        let unpublished = missing
            .iter()
            .filter(|each| !near.iter().any(|shown| (shown.code, shown.span) == (each.code, each.span)));
        actions.extend(unpublished.flat_map(Diagnostic::fixes).map(|fix| self.action(fix)));
        actions.into()
    }

    fn action(&self, fix: &Hint) -> Value {
        json!({"title": fix.message, "kind": QUICK_FIX, "edit": {"changes": {self.uri: self.edits(&fix.edits)}}})
    }

    /// For each top-level definition without a signature, the inferred one at the end of its first line.
    pub fn hints(&self, span: Span) -> Value {
        let hint = |missing: Diagnostic| {
            let mut hint = json!({
                "position": self.units.position(self.source(), self.lines_of(missing.span).end),
                "label": missing.details.first()?.text,
                "kind": TYPE_HINT,
                "paddingLeft": true,
            });
            if let Some(fix) = missing.fixes().next() {
                hint["textEdits"] = self.edits(&fix.edits);
            }
            Some(hint)
        };
        self.report.missing_signatures(self.lines_of(span)).filter_map(hint).collect()
    }

    /// The whole lines that `span` is on.
    fn lines_of(&self, span: Span) -> Span {
        let line = |offset| self.source().lines()[self.source().line_index(offset)];
        line(span.start).to(line(span.end))
    }
}

fn is_symbol(c: char) -> bool {
    "!#$%&*+./<=>?@\\^|-~:".contains(c) || !c.is_ascii() && !c.is_alphanumeric() && !c.is_whitespace()
}

/// A term's text as it can stand before `::`.
fn as_subject(text: &str) -> String {
    const LONGEST_QUOTED: usize = 60;
    match text {
        _ if text.len() > LONGEST_QUOTED || text.contains('\n') => "_".into(),
        _ if text.chars().all(is_symbol) => format!("({text})"),
        _ => text.trim_matches('`').into(),
    }
}

fn touches(a: Span, b: Span) -> bool {
    a.start <= b.end && b.start <= a.end
}
