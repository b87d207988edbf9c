//! Messages that blame the constraint at which the greedy solver stopped.

use helium_rules::typing::{Origin, Reason, Site};
use helium_rules::wording::{excerpt, listing};
use helium_syntax::{Detail, Diagnostic, Source, Span};
use rustc_hash::FxHashMap;
use top_solver::{Conflict, ErrorKind, Limit, Printer, Scheme, TyVar, Type, TypeError, Unproved, Violation};

use super::{codes, phrases};

/// The errors of one chunk, ready to be put into words.
pub(super) struct Greedy<'a> {
    source: &'a Source,
    spans: FxHashMap<TyVar, Span>,
    /// For a constraint whose subject has no site.
    elsewhere: Span,
}

impl<'a> Greedy<'a> {
    pub fn new(source: &'a Source, sites: &[Site]) -> Self {
        let spans = sites.iter().map(|site| (site.variable, site.span)).collect();
        Self { source, spans, elsewhere: sites.last().map(|site| site.span).unwrap_or_default() }
    }

    fn span(&self, variable: TyVar) -> Span {
        self.spans.get(&variable).copied().unwrap_or(self.elsewhere)
    }

    pub fn message(&self, error: &TypeError<Origin>) -> Diagnostic {
        let mut printer = error.printer();
        let printer = &mut printer;
        let span = self.span(error.info.subject);
        match &error.kind {
            ErrorKind::Mismatch(conflict) => self.mismatch(error.info, conflict, printer),
            ErrorKind::InfiniteType(conflict) => {
                let mut diagnostic = self.mismatch(error.info, conflict, printer);
                let (a, b) = (printer.ty(&conflict.parts.0), printer.ty(&conflict.parts.1));
                diagnostic.code = codes::INFINITE;
                diagnostic.message =
                    format!("{} would need an infinite type", phrases::subject(error.info.reason).1);
                diagnostic.with_note(format!("`{a}` would have to equal `{b}`"))
            }
            ErrorKind::TooGeneral { scheme, inferred, violations } => {
                self.too_general(error.info, scheme, inferred, violations, printer)
            }
            ErrorKind::NoInstance(unproved) | ErrorKind::FlexibleContext(unproved) => {
                self.no_instance(unproved, printer)
            }
            ErrorKind::MissingPredicate { unproved, signature, scheme } => {
                let predicate = printer.predicate(&unproved.predicate);
                let (owner, at) = self.promise(*signature);
                let message = format!(
                    "{} needs `{predicate}`, which {owner} does not provide",
                    self.quote(unproved.info)
                );
                let advice = match signature.reason {
                    Reason::Method => format!("add `{predicate}` to the context of the instance or class"),
                    _ => format!("add `{predicate}` to the context of {owner}"),
                };
                Diagnostic::error(codes::MISSING_CONTEXT, self.span(unproved.info.subject), message)
                    .with_related(at, format!("the type is `{}`", Printer::new().scheme(scheme)))
                    .with_note(advice)
            }
            ErrorKind::Ambiguous { predicates, .. } | ErrorKind::Contradiction { predicates, .. } => {
                self.undetermined(error, predicates, printer)
            }
            ErrorKind::Overlap { unproved, instances } => {
                let message = format!(
                    "{} instances match `{}`",
                    instances.len(),
                    printer.predicate(&unproved.predicate)
                );
                Diagnostic::error(codes::OVERLAPPING_USE, span, message)
            }
            ErrorKind::Dependency { unproved, other } => {
                let (needed, other) = (printer.predicate(&unproved.predicate), printer.predicate(other));
                let message = format!(
                    "{} needs `{needed}`, which cannot hold beside `{other}`",
                    self.quote(unproved.info)
                );
                Diagnostic::error(codes::DEPENDENCY, span, message).with_note(
                    "by the class's functional dependency, some of its arguments determine the others",
                )
            }
            ErrorKind::Limit(Limit::Reduction) => {
                Diagnostic::error(codes::REDUCTION, span, "finding an instance for this takes too many steps")
            }
            ErrorKind::Limit(_) => {
                Diagnostic::error(codes::TYPE_SIZE, span, "the type of this is too large to check")
            }
            _ => Diagnostic::error(codes::MISMATCH, span, error.to_string()),
        }
    }

    /// The source text of a constraint's subject, in backquotes.
    fn quote(&self, origin: Origin) -> String {
        format!("`{}`", excerpt(self.source, self.span(origin.subject)).trim_matches('`'))
    }

    /// What declares the scheme of a skolemization constraint, and where.
    fn promise(&self, origin: Origin) -> (String, Span) {
        match origin.reason {
            Reason::Signature(site) => (format!("the signature of {}", self.quote(origin)), self.span(site)),
            Reason::Annotation(site) => ("the annotation".to_owned(), self.span(site)),
            _ => (format!("the type of the method {}", self.quote(origin)), self.span(origin.subject)),
        }
    }

    fn mismatch(&self, origin: Origin, conflict: &Conflict, printer: &mut Printer) -> Diagnostic {
        use Reason::{Application, ConstructorPattern, Infix, Record, Section};
        // The left type is the term's where the context makes a demand, and else what the context has made of it.
        let is_own = origin.reason.is_demand()
            || matches!(origin.reason, Application | Infix | Section | ConstructorPattern | Record);
        let (actual, expected) =
            if is_own { (&conflict.left, &conflict.right) } else { (&conflict.right, &conflict.left) };
        let (code, subject) = phrases::subject(origin.reason);
        let [has, should] = phrases::type_rows(printer, actual, expected);
        let message = phrases::contrast(
            &subject,
            &format!("has type `{}`", has.text),
            &format!("have type `{}`", should.text),
        );
        let span = self.span(origin.subject);
        let diagnostic = Diagnostic::error(code, span, message)
            .with_detail(Detail::new("expression", excerpt(self.source, span)))
            .with_detail(has)
            .with_detail(should);
        match origin.reason {
            Reason::Signature(site) | Reason::Annotation(site) | Reason::Declared(site) => {
                diagnostic.with_related(self.span(site), "the declared type")
            }
            Reason::Variable(binder) | Reason::Recursive(binder) | Reason::Inferred(binder) => {
                diagnostic.with_related(self.span(binder), "it is bound here")
            }
            _ => diagnostic,
        }
    }

    fn too_general(
        &self,
        origin: Origin,
        scheme: &Scheme,
        inferred: &Type,
        violations: &[Violation],
        printer: &mut Printer,
    ) -> Diagnostic {
        let (owner, at) = self.promise(origin);
        let mut diagnostic = match origin.reason {
            Reason::Method => Diagnostic::error(
                codes::TOO_GENERAL,
                at,
                format!("the method {} is less general than its class demands", self.quote(origin)),
            ),
            _ => Diagnostic::error(codes::TOO_GENERAL, at, format!("{owner} is too general"))
                .with_related(self.span(origin.subject), "this is less general"),
        };
        for violation in violations {
            let mut name = |variable: &TyVar| printer.ty(&variable.into());
            let note = match violation {
                Violation::Specialized { variable, ty } => {
                    format!("`{}` has to be `{}`", name(variable), printer.ty(ty))
                }
                Violation::Identified { variable, other } => {
                    format!("`{}` and `{}` have to be the same", name(variable), name(other))
                }
                Violation::Escapes { variable } => {
                    format!(
                        "`{}` cannot be any type: it is tied to the type of a variable that is bound further out",
                        name(variable)
                    )
                }
                _ => continue,
            };
            diagnostic = diagnostic.with_note(note);
        }
        diagnostic
            .with_detail(Detail::new("declared type", Printer::new().scheme(scheme)))
            .with_detail(Detail::new("inferred type", printer.ty(inferred)))
    }

    fn no_instance(&self, unproved: &Unproved<Origin>, printer: &mut Printer) -> Diagnostic {
        let predicate = printer.predicate(&unproved.predicate);
        if let (Reason::Literal, [ty]) = (unproved.info.reason, unproved.predicate.arguments())
            && unproved.predicate.class.name() != "Eq"
        {
            let sort = if unproved.predicate.class.name() == "Num" {
                "is a number"
            } else {
                "is a fractional number"
            };
            let message = phrases::contrast("this literal", sort, &format!("have type `{}`", printer.ty(ty)));
            return Diagnostic::error(codes::MISMATCH, self.span(unproved.info.subject), message);
        }
        let message = match unproved.info.reason {
            Reason::FailingPattern => {
                format!("this pattern can fail, which needs an instance `{predicate}`, and there is none")
            }
            _ => format!("{} needs an instance `{predicate}`, and there is none", self.quote(unproved.info)),
        };
        let mut diagnostic = Diagnostic::error(codes::NO_INSTANCE, self.span(unproved.info.subject), message);
        if let Some(scheme) = &unproved.scheme {
            diagnostic = diagnostic.with_detail(Detail::new("type", Printer::new().scheme(scheme)));
        }
        match unproved.trail.first() {
            Some(first) => diagnostic.with_note(format!("it is needed for `{}`", printer.predicate(first))),
            None => diagnostic,
        }
    }

    fn undetermined(
        &self,
        error: &TypeError<Origin>,
        predicates: &[Unproved<Origin>],
        printer: &mut Printer,
    ) -> Diagnostic {
        let needs = listing(predicates.iter().map(|unproved| printer.predicate(&unproved.predicate)));
        let span = self.span(error.info.subject);
        let mut diagnostic = if matches!(error.kind, ErrorKind::Ambiguous { .. }) {
            Diagnostic::error(
                codes::AMBIGUOUS_TYPE,
                span,
                format!("nothing says at which type {} is used", self.quote(error.info)),
            )
            .with_label(format!("needs {needs}"))
            .with_note(match error.index {
                Some(_) => "say which type you mean with an annotation, as in `(x :: Int)`",
                None => {
                    "a definition without parameters is overloaded only if it has a signature: give it one"
                }
            })
        } else {
            Diagnostic::error(codes::NO_INSTANCE, span, format!("no type meets {needs}"))
        };
        for unproved in
            predicates.iter().filter(|unproved| unproved.info.subject != error.info.subject).take(3)
        {
            let need = format!("this needs `{}`", printer.predicate(&unproved.predicate));
            diagnostic = diagnostic.with_related(self.span(unproved.info.subject), need);
        }
        diagnostic
    }
}
