//! Tries edits on the declarations of a problem alone, which is far quicker than checking the module again.

use std::cell::RefCell;

use helium_rules::supply::Supply;
use helium_rules::typing::Bindings;
use helium_syntax::{Diagnostic, Edit, Source, Span, parse_module};
use rustc_hash::FxHashMap;
use top_solver::{Predicate, Type};

use super::problem::{Problem, ordering};

/// A name that stands for any term in a trial. It is never offered.
pub(super) const HOLE: &str = "hole''";

/// Parsing and collecting take about this many times as long as solving.
const STEPS_PER_CONSTRAINT: usize = 4;

/// For an excerpt that is mostly blanks or comments.
const BYTES_PER_STEP: usize = 16;

pub(super) struct Trials<'a> {
    problem: &'a Problem<'a>,
    /// The declarations one below the other, each in its own column.
    excerpt: Source,
    /// Each declaration's span in the module, and its start in the excerpt.
    pieces: Vec<(Span, usize)>,
    known: RefCell<FxHashMap<Vec<Edit>, Option<usize>>>,
}

impl<'a> Trials<'a> {
    pub fn new(problem: &'a Problem<'a>) -> Self {
        let source = problem.case.source;
        let (mut text, mut pieces) = (String::new(), Vec::new());
        for &index in &problem.declarations {
            let span = *problem.case.module.decls[index].span();
            let line = source.lines()[source.line_index(span.start)];
            let before = &source.code()[line.start.index()..span.start.index()];
            text.extend(before.chars().map(|character| if character == '\t' { '\t' } else { ' ' }));
            pieces.push((span, text.len()));
            text.push_str(&source.code()[span.range()]);
            text.push('\n');
        }
        problem.case.budget.spend(text.len() / BYTES_PER_STEP);
        Self { problem, excerpt: Source::new("trial", text), pieces, known: RefCell::default() }
    }

    /// The number of type errors with `edits` made. `None` if they break the syntax, or bring in a name
    /// that is not in scope, or make sense only to the solver.
    pub fn errors_with(&self, edits: &[Edit]) -> Option<usize> {
        *self.known.borrow_mut().entry(edits.to_vec()).or_insert_with(|| self.run(edits))
    }

    fn run(&self, edits: &[Edit]) -> Option<usize> {
        let (problem, case) = (self.problem, self.problem.case);
        let reading = self.excerpt.text().len() / BYTES_PER_STEP;
        case.budget.spend(reading.max(STEPS_PER_CONSTRAINT * problem.constraints.len()));
        let moved = |edit: &Edit| {
            let (piece, start) = self.pieces.iter().find(|(piece, _)| piece.contains(edit.span))?;
            let start = start + edit.span.start.index() - piece.start.index();
            Some(Edit::replace(Span::new(start, start + edit.span.len()), edit.text.as_str()))
        };
        let edits: Vec<Edit> = edits.iter().map(moved).collect::<Option<_>>()?;
        let source = Source::new("trial", self.excerpt.edited_text(&edits)?);
        let parsed = parse_module(&source, case.parsing, case.fixities);
        if parsed.diagnostics.iter().any(Diagnostic::is_error)
            || parsed.module.decls.len() != self.pieces.len()
        {
            return None;
        }
        let bindings =
            Bindings::new(problem.declarations.iter().copied().zip(&parsed.module.decls), case.environment);
        let chunk =
            bindings.collect(&bindings.groups(case.environment.scope()), case.environment, Supply::default());
        let unknown = chunk.unknown.iter().filter(|&&name| name != HOLE).count();
        (unknown <= problem.unknown).then_some(())?;
        problem.solve(chunk.tree.flatten(&ordering()), |errors, solution| {
            (!solution.predicates().any(|predicate| is_absurd(&predicate))).then_some(errors.len())
        })
    }
}

/// Whether a predicate makes a number of some container, as `Num (t a)` does. Haskell allows it in an inferred
/// type, but no repair means it.
fn is_absurd(predicate: &Predicate) -> bool {
    let is_container = |ty: &Type| matches!(ty, Type::App(_)) && ty.head_constructor().is_none();
    ["Num", "Fractional", "Integral"].contains(&predicate.class.name())
        && predicate.arguments().iter().any(is_container)
}
