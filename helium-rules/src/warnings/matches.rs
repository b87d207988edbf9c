//! Missing and unreachable patterns.

use helium_syntax::tree::Expr;
use helium_syntax::{Code, Diagnostic, Name, Span};

use super::coverage::{self, Clause, MOST_EXAMPLES};
use super::pattern::{self, Head, Pattern};
use crate::sequence::Sequence;

const MISSING_PATTERN: Code = Code::new("type.missing-pattern");
const MISSING_GUARD: Code = Code::new("type.missing-guard");
const UNREACHABLE: Code = Code::new("type.unreachable-pattern");

/// An example with more heads than this would not help.
const LARGEST_EXAMPLE: usize = 60;

ag_runtime::aspect! { pub(crate) Matches;
    ATTR Module -> Expr [ | | warnings: Warnings USE {Sequence::then} {Sequence::default()} ]
    ATTR Rhs Guards [ | | can_fail: bool ]
    ATTR Guarded [ | | guard: (Span, bool) ]
    ATTR Clause Alt [ | | arm: Arm ]

    SEM Guards
        | Body      lhs.can_fail = false;
        | Condition lhs.can_fail = @rest.can_fail || !is_true(&@guard);
        | Match     lhs.can_fail = @rest.can_fail || !pattern::is_irrefutable(&@pat.pattern);

    SEM Guarded | Guarded lhs.guard = (@span, @guards.can_fail);

    SEM Rhs
        | Simple lhs.can_fail = false;
        | Guarded
            lhs.can_fail = @alternatives.guard.iter().all(|&(_, can_fail)| can_fail);
            lhs.warnings AUGMENT |inner| unreachable_guards(&@alternatives.guard).then(inner);

    SEM Clause | Clause lhs.arm = Arm::new(*@left.span(), @left.pattern, @rhs.can_fail);
    SEM Alt    | Alt    lhs.arm = Arm::new(*@pat.span(), @pat.pattern, @rhs.can_fail);

    SEM Decl
        | Function lhs.warnings AUGMENT |inner| check_match(Construct::Function(@name), @clauses.arm).then(inner);
        | Pattern  lhs.warnings AUGMENT |inner| check_binding(*@pat.span(), @rhs.can_fail).then(inner);

    SEM Expr
        | Case
            loc.keyword = Construct::Case(@span.before().to(*@scrutinee.span()));
            lhs.warnings AUGMENT |inner| check_match(@keyword, @alts.arm).then(inner);
        | LambdaCase
            lhs.warnings AUGMENT |inner| check_match(Construct::Case(@span), @alts.arm).then(inner);
}

/// What a match belongs to.
#[derive(Clone, Copy)]
pub(super) enum Construct {
    Function(Name),
    Case(Span),
}

/// A clause or an alternative, with the place of its patterns.
#[derive(Clone)]
pub(super) struct Arm(Span, Clause);

impl Arm {
    pub fn new(span: Span, patterns: Pattern, can_fail: bool) -> Self {
        Self(span, Clause { patterns: patterns.into(), can_fail })
    }
}

/// Whether a guard is `otherwise` or `True`.
pub(super) fn is_true(guard: &Expr) -> bool {
    matches!(guard, Expr::Var { name, .. } | Expr::Con { name, .. } if name.symbol == "otherwise" || name.symbol == "True")
}

/// Warns of the first guard after one that always holds. Each comes with whether it can fail.
pub(super) fn unreachable_guards(guards: &[(Span, bool)]) -> Sequence<Diagnostic> {
    let pair = guards.windows(2).find(|pair| !pair[0].1);
    let warning = pair.map(|pair| {
        Diagnostic::warning(UNREACHABLE, pair[1].0, "this guard is never tried")
            .with_related(pair[0].0, "this one always holds")
    });
    warning.into_iter().collect()
}

fn missing_guard(span: Span, subject: &str) -> Diagnostic {
    Diagnostic::warning(MISSING_GUARD, span, format!("the guards of {subject} may all fail"))
        .with_note("end them with `| otherwise`")
}

/// Warns of a pattern binding whose guards can fail.
pub(super) fn check_binding(span: Span, can_fail: bool) -> Sequence<Diagnostic> {
    can_fail.then(|| missing_guard(span, "this definition")).into_iter().collect()
}

pub(super) fn check_match(construct: Construct, arms: Vec<Arm>) -> Sequence<Diagnostic> {
    let is_plain = |Arm(_, clause): &Arm| !clause.can_fail && clause.patterns.iter().all(Option::is_none);
    if arms.len() <= 1 && arms.iter().all(is_plain) {
        return Sequence::default();
    }
    let (spans, clauses): (Vec<Span>, Vec<Clause>) =
        arms.into_iter().map(|Arm(span, clause)| (span, clause)).unzip();
    let Some(coverage) = coverage::analyse(&clauses) else { return Sequence::default() };
    let (span, subject, arm) = match construct {
        Construct::Function(name) => (name.span, format!("`{name}`"), "clause"),
        Construct::Case(span) => (span, "this `case`".to_string(), "alternative"),
    };
    let unreachable = coverage.unreachable.iter().map(|&index| {
        Diagnostic::warning(UNREACHABLE, spans[index], format!("this {arm} is never used"))
            .with_label("those above it take all that it matches")
    });
    let unmatched = coverage.missing.iter().filter(|(_, guarded)| !guarded).map(|(example, _)| example);
    let missing = if unmatched.clone().next().is_some() {
        let width = width(&clauses[0].patterns);
        let shown: Vec<String> = unmatched
            .filter(|example| example.len().max(width) <= LARGEST_EXAMPLE)
            .take(MOST_EXAMPLES - 1)
            .map(|example| format!("`{}`", construct.show(example, width)))
            .collect();
        let others = if coverage.missing.len() > shown.len() { ", among others" } else { "" };
        let warning =
            Diagnostic::warning(MISSING_PATTERN, span, format!("{subject} does not cover every value"));
        Some(if shown.is_empty() {
            warning
        } else {
            warning.with_note(format!("no {arm} matches {}{others}", shown.join(" or ")))
        })
    } else {
        (!coverage.missing.is_empty()).then(|| missing_guard(span, &subject))
    };
    missing.into_iter().chain(unreachable).collect()
}

/// The number of whole patterns in `prefix`.
fn width(prefix: &[Option<Head>]) -> usize {
    prefix.len() - prefix.iter().flatten().map(Head::arity).sum::<usize>()
}

impl Construct {
    fn show(self, example: &[Option<Head>], width: usize) -> String {
        let Construct::Function(name) = self else { return pattern::show(example, width, false).concat() };
        match &pattern::show(example, width, true)[..] {
            [left, right] if name.is_operator() => format!("{left} {name} {right}"),
            arguments => format!("{} {}", name.prefix_form(), arguments.join(" ")),
        }
    }
}
