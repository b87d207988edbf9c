//! Checks on the arguments and fields that a constructor is given (Report 3.15 and 3.17).

use helium_syntax::{Diagnostic, Name, Span, Special, Symbol};
use rustc_hash::FxHashSet;

use super::codes::{FIELD, MISSING_FIELD, PATTERN_ARITY};
use super::definition::{Definition, Shape, Sort};
use super::findings::{Findings, Wanted};
use super::globals::Globals;
use super::groups::distinct;
use super::spelling::{MOST_ADVISED, did_you_mean};
use crate::entity::Namespace;
use crate::wording::{count, listing};

impl Findings {
    /// Checks the pattern at `span`, which gives the constructor `name` this many arguments.
    pub(super) fn constructor_pattern(
        mut self,
        name: &Name,
        given: usize,
        span: Span,
        globals: &Globals,
    ) -> Self {
        let arity = match name.special() {
            Some(Special::Cons) => Some(2),
            Some(Special::Tuple(size)) => Some(size),
            Some(_) => Some(0),
            None => self
                .resolve(Wanted::Constructor, name, globals)
                .and_then(|found| Some(found.shape()?.fields.len())),
        };
        let Some(arity) = arity.filter(|&arity| arity != given) else { return self };
        let has = if given == 0 { "none".to_string() } else { given.to_string() };
        let message = format!(
            "the constructor `{name}` takes {}, but this pattern gives it {has}",
            count(arity, "argument")
        );
        let mut error = Diagnostic::error(PATTERN_ARITY, span, message);
        if given == 0 && arity <= MOST_ADVISED {
            let example = format!("({}{})", name.prefix_form(), " _".repeat(arity));
            error = error
                .with_note(format!("a constructor and its arguments go in parentheses, as in `{example}`"));
        }
        self.report([error])
    }

    /// Checks the pattern `C { labels }`.
    pub(super) fn record_pattern(mut self, name: &Name, labels: &[Name], globals: &Globals) -> Self {
        self.record(name, labels, globals);
        self
    }

    /// Checks the expression `C { labels }`.
    pub(super) fn construction(mut self, name: &Name, labels: &[Name], globals: &Globals) -> Self {
        let Some(shape) = self.record(name, labels, globals) else { return self };
        let given: FxHashSet<Symbol> = labels.iter().map(|label| label.symbol).collect();
        let missing = shape
            .fields
            .iter()
            .filter(|field| field.label.is_none_or(|label| !given.contains(&label.symbol)));
        let strict = missing.clone().any(|field| field.strict);
        let missing: Vec<_> = missing.filter(|field| field.strict == strict).collect();
        let what = format!(
            "{}field{}",
            if strict { "strict " } else { "" },
            if missing.len() == 1 { "" } else { "s" }
        );
        let message = match missing.first() {
            None => return self,
            Some(field) if field.label.is_none() => format!("this gives no value for the {what} of `{name}`"),
            Some(_) => {
                let labels = listing(missing.iter().filter_map(|field| field.label));
                format!("this gives no value for the {what} {labels} of `{name}`")
            }
        };
        let report = if strict { Diagnostic::error } else { Diagnostic::warning };
        self.report([report(if strict { FIELD } else { MISSING_FIELD }, name.span, message)])
    }

    /// Checks the expression `e { labels }` at `span`.
    pub(super) fn update(mut self, labels: &[Name], span: Span, globals: &Globals) -> Self {
        let fields: Vec<_> = labels.iter().map(|label| self.resolve(Wanted::Field, label, globals)).collect();
        self = self.report(distinct(labels, "field", "given"));
        let Some(fields) = fields.into_iter().collect::<Option<Vec<_>>>() else { return self };
        let Some(Sort::Field(family)) = fields.first().map(|first| &first.sort) else {
            return self.report([Diagnostic::error(FIELD, span, "a record update needs at least one field")]);
        };
        let wanted: FxHashSet<Symbol> = labels.iter().map(|label| label.symbol).collect();
        let has_all = |shape: &Shape| {
            shape.labels().filter(|label| wanted.contains(&label.symbol)).count() >= wanted.len()
        };
        let stranger = fields.iter().position(|field| field.parent() != fields[0].parent());
        if stranger.is_none() && family.constructors.iter().any(has_all) {
            return self;
        }
        let span =
            stranger.map_or(labels[0].span.to(labels[labels.len() - 1].span), |index| labels[index].span);
        let all = if labels.len() == 2 { "both" } else { "all" };
        self.report([Diagnostic::error(
            FIELD,
            span,
            format!("no constructor has {all} of the fields {}", listing(labels)),
        )])
    }

    /// Checks that `labels` are distinct fields of the constructor `name`, and returns its shape if so.
    fn record<'g>(&mut self, name: &Name, labels: &[Name], globals: &'g Globals) -> Option<&'g Shape> {
        let faults = |findings: &Self| findings.0.diagnostics.len() + findings.0.unresolved.len();
        let before = faults(self);
        let constructor: Option<&Definition> =
            self.resolve(Wanted::Constructor, name, globals).map(|found| &**found);
        if constructor.is_none() && name.special().is_none() {
            return None;
        }
        let declared = || constructor.and_then(Definition::shape).into_iter().flat_map(Shape::labels);
        let own: FxHashSet<Symbol> = declared().map(|label| label.symbol).collect();
        for label in labels {
            let is_foreign = globals
                .resolve(Namespace::Value, label)
                .is_some_and(|field| field.parent() != constructor.and_then(Definition::parent));
            if own.contains(&label.symbol) && !is_foreign {
                self.resolve(Wanted::Field, label, globals);
                continue;
            }
            let error = Diagnostic::error(
                FIELD,
                label.span,
                format!("the constructor `{name}` has no field `{label}`"),
            );
            let candidates = declared().take(MOST_ADVISED).map(|label| label.symbol);
            self.0.diagnostics.push(match did_you_mean(label, candidates, &globals.source) {
                Some(hint) => error.with_hint(hint),
                None if own.is_empty() => {
                    error.with_note(format!("`{name}` is not declared with named fields"))
                }
                None => error.with_note(format!("`{name}` has {}", listing(declared()))),
            });
        }
        self.0.diagnostics.extend(distinct(labels, "field", "given"));
        constructor?.shape().filter(|_| faults(self) == before)
    }
}
