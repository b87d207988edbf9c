//! Finds, for each type error of a module, the constraints that it is about.

use helium_rules::supply::Supply;
use helium_rules::typing::{Bindings, Origin, Reason, main_chunk};
use helium_rules::wording::listing;
use helium_syntax::{Diagnostic, Name, Span};
use top_solver::{ErrorKind, Printer, TypeError, Unproved};

use super::account::{Account, Figures};
use super::chain;
use super::drawing::{Drawing, Told};
use super::prose::{self, code};
use super::step::{Chain, Step};
use super::trace::Trace;
use crate::diagnosis::{Case, Dependencies, declarations_of};
use crate::infer::Failure;

/// How many failing groups are tried for an error that is blamed on a definition which they use.
const MOST_USERS: usize = 8;

/// The most uses that are listed for a class error with no error path.
const MOST_USES: usize = 8;

pub(super) struct Investigation<'a> {
    case: &'a Case<'a>,
    /// All type errors.
    errors: &'a [Diagnostic],
    dependencies: Dependencies,
}

impl<'a> Investigation<'a> {
    pub fn new(case: &'a Case<'a>, errors: &'a [Diagnostic]) -> Self {
        Self { case, errors, dependencies: Dependencies::new(case) }
    }

    fn spans(&self, declarations: &[usize]) -> Vec<Span> {
        declarations.iter().map(|&index| *self.case.module.decls[index].span()).collect()
    }

    fn trace(&self, declarations: &[usize]) -> Option<Trace<'a>> {
        let Case { module, environment, .. } = self.case;
        let bindings = Bindings::new(declarations.iter().map(|&it| (it, &module.decls[it])), environment);
        let groups = bindings.groups(environment.scope());
        Trace::new(self.case, bindings.collect(&groups, environment, Supply::default()))
    }

    /// The figures of a binding group that has no error.
    pub fn figures(&self, group: usize) -> Option<Figures> {
        let declarations = Vec::from_iter(declarations_of(self.case, group));
        let scope = self.case.environment.scope();
        let names = declarations.iter().flat_map(|&index| scope.binders(index)).map(Name::prefix_form);
        let at = prose::place(self.case.source, self.spans(&declarations)[0]);
        let title = format!("{at}: {}", listing(names));
        Some(figures(title, &self.trace(&declarations)?, None))
    }

    pub fn account(&self, error: &Diagnostic) -> Account {
        let Case { inferred, environment, source, .. } = self.case;
        let holds = |declarations: &Vec<usize>| is_within(error.span, &self.spans(declarations));
        // The group that fails by itself comes first. In a wider circle the definitions that it uses take part.
        let groups = || inferred.failures.iter().filter_map(|failure| failure.group);
        let own = groups().map(|group| Vec::from_iter(declarations_of(self.case, group))).find(holds);
        let wider = groups().map(|group| self.dependencies.neighbourhood(self.case, group));
        let suspects: Vec<_> = own.into_iter().chain(wider.filter(holds).take(MOST_USERS)).collect();

        let mut failures = inferred.failures.iter().flat_map(|failure| &failure.errors);
        let is_main = error.code == crate::diagnosis::codes::MAIN
            && failures.any(|error| error.info.reason == Reason::Main);
        let main = environment.scope().main().filter(|_| is_main).and_then(|(main, span)| {
            let chunk = main_chunk(environment.value(main)?, span, environment, Supply::default());
            Some((Trace::new(self.case, chunk)?, vec![span]))
        });
        let traces = suspects.iter().filter_map(|it| Some((self.trace(it)?, self.spans(it))));

        let title = format!("{}: {}", prose::place(source, error.span), error.message);
        let (error, blames) = (error.clone(), Vec::new());
        let uses = inferred.failures.iter().find_map(|failure| self.uses(failure, &error));
        let mut untold = None;
        for (trace, declarations) in main.into_iter().chain(traces) {
            let is_alone = self.errors.iter().filter(|it| is_within(it.span, &declarations)).count() == 1;
            let Some(path) = trace.path_for(&error, is_alone && uses.is_none()) else {
                untold.get_or_insert_with(|| figures(title.clone(), &trace, None));
                continue;
            };
            let walk = chain::direction(&trace, path, error.span);
            let chain = chain::tell(&trace, path, &walk);
            let figures = Some(figures(title, &trace, Some(Told { path, walk: &walk, chain: &chain })));
            return Account { error, chain, declarations, blames, figures };
        }
        let declarations = suspects.last().map_or_else(|| vec![error.span], |it| self.spans(it));
        Account { chain: uses.unwrap_or_default(), error, declarations, blames, figures: untold }
    }

    /// A class error that is no conflict between two types has no error path. Its facts are the uses that
    /// ask for the predicates.
    fn uses(&self, failure: &Failure, error: &Diagnostic) -> Option<Chain> {
        let span =
            |origin: Origin| failure.sites.iter().find(|it| it.variable == origin.subject).map(|it| it.span);
        let is_blamed = |it: &&TypeError<Origin>| {
            it.kind.unproved().iter().any(|it| span(it.info).is_some_and(|span| error.span.contains(span)))
        };
        let found = failure.errors.iter().filter(|_| error.code.category() == "class").find(is_blamed)?;
        let mut printer = found.printer();
        let mut step = |unproved: &Unproved<Origin>| {
            let at = span(unproved.info)?;
            let ty =
                unproved.scheme.as_ref().map(|it| format!(" has type {},", code(&Printer::new().scheme(it))));
            let needs = unproved.trail.iter().take(MOST_USES).chain([&unproved.predicate]);
            let needs: Vec<_> = needs.map(|predicate| code(&printer.predicate(predicate))).collect();
            let sentence = format!(
                "{}{} needs {} here.",
                code(&prose::snippet(self.case.source, at)),
                ty.map_or_else(String::new, |ty| ty + " so it"),
                needs.join(", which needs "),
            );
            Some(Step { sentence, pieces: vec![at], ..Step::default() })
        };
        let steps = found.kind.unproved().iter().take(MOST_USES).filter_map(&mut step).collect();
        let conclusion = match &found.kind {
            ErrorKind::Ambiguous { variable, .. } => format!(
                "Nothing else says which type {} is, and no default applies. So there is no telling which \
                 instance to use.",
                code(&printer.ty(&variable.into()))
            ),
            ErrorKind::Contradiction { .. } => "No type is in all these classes.".to_owned(),
            ErrorKind::Overlap { instances, .. } => {
                format!("But {} instances match that, and none is to be preferred.", instances.len())
            }
            ErrorKind::Dependency { other, .. } => format!(
                "But {} holds too, and the class's functional dependency allows only one of the two.",
                code(&printer.predicate(other))
            ),
            ErrorKind::MissingPredicate { .. } => "But no context promises that.".to_owned(),
            _ => "But there is no such instance.".to_owned(),
        };
        Some(Chain { steps, conclusion })
    }
}

pub(super) fn is_within(span: Span, declarations: &[Span]) -> bool {
    declarations.iter().any(|declaration| declaration.contains(span))
}

fn figures(title: String, trace: &Trace<'_>, told: Option<Told<'_>>) -> Figures {
    Figures { title, graph: Drawing::type_graph(trace, told), tree: Drawing::constraint_tree(trace, told) }
}
