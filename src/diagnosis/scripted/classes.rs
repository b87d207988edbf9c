//! What class directives say about a predicate that cannot be proved (thesis 11.1).

use helium_rules::directives::{Attribute, ClassDirective, Field, Message, Party, Term};
use helium_rules::typing::{Origin, Reason};
use helium_syntax::{Diagnostic, OtherFile, Span};
use top_solver::{ErrorKind, Predicate, Printer, Tag, TypeError, Unproved};

use super::script::{Script, distance};
use super::text;
use crate::diagnosis::case::Case;
use crate::diagnosis::codes;
use crate::infer::Failure;

/// The most errors of one group that directives explain.
const MOST_EXPLAINED: usize = 12;

/// An error with the directive that explains it.
struct Explained<'a> {
    case: &'a Case<'a>,
    failure: &'a Failure,
    error: &'a TypeError<Origin>,
    directive: &'a ClassDirective,
    /// The places of the errors about the same predicate, this one included.
    places: Vec<Span>,
}

/// The messages of the directives in the user's `.type` files.
pub(super) fn scripts(case: &Case<'_>, failure: &Failure) -> Vec<Script> {
    let script = |explained: Explained<'_>| {
        let message = explained.render(explained.directive.message.as_ref()?);
        let mut diagnostic = Diagnostic::error(codes::SCRIPTED_CLASS, explained.span(Party::First), message);
        if explained.span(Party::Second) != diagnostic.span {
            let needed = explained.error.printer().predicate(&explained.unproved(Party::Second).predicate);
            diagnostic =
                diagnostic.with_related(explained.span(Party::Second), format!("this needs `{needed}`"));
        }
        Some(Script { diagnostic, extent: case.source.span(), echoes: explained.places })
    };
    explain(case, failure, |error| error.directive).into_iter().filter_map(script).collect()
}

/// Adds what the library's directives say, and those that have no message, to the nearest of the `found`.
pub(super) fn add_notes(case: &Case<'_>, failure: &Failure, found: &mut [Diagnostic]) {
    if failure.errors.iter().all(|error| error.kind.unproved().is_empty()) {
        return;
    }
    let mut classes = case.environment.classes().clone();
    let advisory = all(case).map(|class| &class.directive).filter(|directive| directive.advisory);
    advisory.for_each(|directive| classes.add_directive(directive.clone()));
    let tag = |error: &TypeError<Origin>| match &error.kind {
        _ if error.directive.is_some() => error.directive,
        // A literal in the wrong place is a plain mismatch to the programmer.
        ErrorKind::NoInstance(unproved) if unproved.info.reason != Reason::Literal => {
            classes.forbidding(&unproved.predicate)
        }
        ErrorKind::Ambiguous { predicates, .. } => classes
            .separating(&Vec::from_iter(predicates.iter().map(|unproved| unproved.predicate.class.clone()))),
        _ => None,
    };
    for explained in explain(case, failure, tag) {
        let ClassDirective { directive, source, span, message, .. } = explained.directive;
        let place = explained.span(Party::First);
        let Some(nearest) = found.iter_mut().min_by_key(|other| distance(other.span, place)) else { return };
        *nearest = match message {
            Some(message) if directive.advisory => {
                let note = explained.render(message);
                let is_new = nearest.hints.iter().all(|hint| hint.message != note);
                if is_new { nearest.clone().with_note(note) } else { continue }
            }
            Some(_) => continue,
            None => nearest.clone().with_related_in(
                OtherFile::Source(source.clone()),
                *span,
                "this directive rules it out",
            ),
        };
    }
}

fn all<'a>(case: &Case<'a>) -> impl Iterator<Item = &'a ClassDirective> {
    case.directives.iter().flat_map(|file| &file.classes)
}

/// The errors for which `tag` names a directive, one for each predicate. A function is a better place than a literal.
fn explain<'a>(
    case: &'a Case<'a>,
    failure: &'a Failure,
    tag: impl Fn(&TypeError<Origin>) -> Option<Tag>,
) -> Vec<Explained<'a>> {
    let mut errors: Vec<_> =
        failure.errors.iter().filter(|error| !error.kind.unproved().is_empty()).collect();
    errors.sort_by_key(|error| error.info.reason == Reason::Literal);
    let mut explained: Vec<Explained<'_>> = Vec::new();
    for error in errors {
        let Some(directive) = tag(error).and_then(|tag| all(case).find(|class| class.directive.tag == tag))
        else {
            continue;
        };
        let mut new = Explained { case, failure, error, directive, places: Vec::new() };
        let place = new.span(Party::First);
        let is_same = |other: &&mut Explained<'_>| {
            std::ptr::eq(other.directive, directive)
                && other.unproved(Party::First).predicate.arguments()
                    == new.unproved(Party::First).predicate.arguments()
        };
        if let Some(same) = explained.iter_mut().find(is_same) {
            same.places.push(place);
        } else if explained.len() < MOST_EXPLAINED {
            new.places.push(place);
            explained.push(new);
        }
    }
    explained
}

impl Explained<'_> {
    /// Of several predicates, the first two that no other implies.
    fn unproved(&self, party: Party) -> &Unproved<Origin> {
        let (all, classes) = (self.error.kind.unproved(), self.case.environment.classes());
        let is_implied = |own: &Predicate| {
            all.iter()
                .any(|other| other.predicate != *own && classes.by_superclass(&other.predicate).contains(own))
        };
        let mut essential = all.iter().filter(|unproved| !is_implied(&unproved.predicate));
        let first = essential.next().unwrap_or(&all[0]);
        if party == Party::First { first } else { essential.next().unwrap_or(first) }
    }

    fn span(&self, party: Party) -> Span {
        let (sites, subject) = (&self.failure.sites, self.unproved(party).info.subject);
        sites
            .iter()
            .find(|site| site.variable == subject)
            .or(sites.last())
            .map(|site| site.span)
            .unwrap_or_default()
    }

    fn render(&self, message: &Message) -> String {
        let mut printer = self.error.printer();
        message.render(|attribute| self.value(attribute, &mut printer))
    }

    fn value(&self, attribute: Attribute, printer: &mut Printer) -> String {
        let steps = |party| {
            let unproved = self.unproved(party);
            unproved.trail.iter().chain([&unproved.predicate])
        };
        match attribute {
            Attribute::ErrorPredicate(party) => printer.predicate(&self.unproved(party).predicate),
            Attribute::Predicate(party) => steps(party).take(1).map(|step| printer.predicate(step)).collect(),
            Attribute::Reduction => {
                Vec::from_iter(steps(Party::First).map(|step| printer.predicate(step))).join(", ")
            }
            Attribute::Class(party) => self.unproved(party).predicate.class.to_string(),
            Attribute::Term(Term::Needing(party), Field::Scheme) => match &self.unproved(party).scheme {
                Some(scheme) => Printer::new().scheme(scheme),
                None => format!("{} a => a", self.unproved(party).predicate.class),
            },
            Attribute::Term(Term::Needing(party), field) => {
                text::field(self.case.source, self.span(party), field)
            }
            Attribute::Directive(field) => {
                let ClassDirective { source, span, .. } = self.directive;
                let value = text::field(source, *span, field);
                if field == Field::Text { value } else { format!("{value} in {}", source.name()) }
            }
            Attribute::Variable(_) | Attribute::Term(..) => String::new(),
        }
    }
}
