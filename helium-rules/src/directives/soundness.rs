//! A specialised type rule must give the type that the standard rules give (thesis 9.3.2 and 11.4).

use helium_syntax::directives as written;
use helium_syntax::{Detail, Diagnostic, Source, Symbol};
use top_solver::{Constraint, Monos, Options, Printer, Scheme, SchemeVar, State, Type, TypeError};

use super::codes::{INCONSISTENT, UNSOUND};
use super::rule::Rule;
use crate::environment::Environment;
use crate::typing;
use crate::wording::excerpt;

/// The fault of `rule`, which was read from `written`, if it has one.
pub(super) fn check(
    rule: &Rule,
    written: &written::Rule,
    environment: &Environment,
    source: &Source,
) -> Result<(), Box<Diagnostic>> {
    let span = *written.conclusion.span();
    let conclusion = excerpt(source, span);
    let metas: Vec<Symbol> = written.premises.iter().map(|(name, _)| name.symbol).collect();

    let (constraints, terms) = typing::open_expression(&written.conclusion, &metas, environment);
    let info = constraints.first().map(|constraint| constraint.info);
    let standard =
        solve(constraints.into_iter().map(|c| Constraint { kind: c.kind, info }), terms, info, environment);
    let standard = standard.map_err(|error| {
        let message = format!("the standard type rules give `{conclusion}` no type");
        Diagnostic::error(INCONSISTENT, span, message).with_note(error.to_string())
    })?;

    let types: Vec<Type> = (0..rule.variables as u32).map(Type::var).collect();
    let constraints = rule.requirements().map(|required| required.demand.constraint(&types, required.span));
    let positions = metas.iter().filter_map(|&meta| rule.pattern.position(meta)).chain([metas.len()]);
    let terms = positions.map(|position| types[position].clone()).collect();
    let own = solve(constraints, terms, span, environment).map_err(|error| {
        let message = format!("the constraints of the type rule for `{conclusion}` cannot all hold");
        Diagnostic::error(INCONSISTENT, error.info, message).with_note(error.to_string())
    })?;

    let verdict = match (subsumes(&own, &standard, environment), subsumes(&standard, &own, environment)) {
        (true, true) => return Ok(()),
        (true, false) => "is more general than",
        (false, true) => "is more specific than",
        (false, false) => "disagrees with",
    };
    let message = format!("the type rule for `{conclusion}` {verdict} the standard type rules");
    let mut error = Diagnostic::error(UNSOUND, span, message);
    if !metas.is_empty() {
        let terms: Vec<_> = metas.iter().map(|meta| meta.as_str()).chain([conclusion.as_str()]).collect();
        error = error.with_detail(Detail::new("the type of", format!("({})", terms.join(", "))));
    }
    let row = |label, scheme| Detail::new(label, Printer::new().scheme(scheme));
    Err(Box::new(
        error.with_detail(row("by this rule", &own)).with_detail(row("by the standard rules", &standard)),
    ))
}

/// The most general type of the tuple of `terms` under the `constraints`.
fn solve<I: Clone>(
    constraints: impl Iterator<Item = Constraint<I>>,
    terms: Vec<Type>,
    info: I,
    environment: &Environment,
) -> Result<Scheme, Box<TypeError<I>>> {
    const RESULT: SchemeVar = SchemeVar(0);
    let tuple = if let [only] = &terms[..] { only.clone() } else { Type::tuple(terms) };
    let generalize = Constraint::generalize(RESULT, Monos::new(), tuple, info);
    let constraints: Vec<_> = constraints.chain([generalize]).collect();
    let mut options = Options::default();
    options.defaults = environment.defaults().to_vec();
    options.flexible_contexts = true;
    let mut solver = State::new(environment.classes().clone(), options);
    match solver.solve(&constraints).into_iter().next() {
        Some(error) => Err(Box::new(error)),
        None => Ok(solver.scheme(RESULT).unwrap_or_else(Scheme::any)),
    }
}

/// Whether each instance of `specific` is one of `general`.
fn subsumes(general: &Scheme, specific: &Scheme, environment: &Environment) -> bool {
    let Some(found) = general.ty().matches(specific.ty()) else { return false };
    // A variable that only the context has can be compared only by its position.
    let image = |index: usize| found.get(index).cloned().flatten().unwrap_or(Type::Bound(index as u32));
    let (context, _) = general.instantiate(&Vec::from_iter((0..general.arity()).map(image)));
    context.iter().all(|wanted| environment.classes().entails(specific.context(), wanted) == Ok(true))
}
