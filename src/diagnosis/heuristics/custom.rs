//! The interface for heuristics from outside this crate.

use std::fmt;
use std::sync::Arc;

use helium_syntax::{Hint, Span};

use crate::diagnosis::cost::Cost;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;

/// Guesses at the mistake behind a type error; see [`Options::with_heuristic`](crate::Options::with_heuristic).
///
/// A guess need not be right. It counts only if the program checks with its edits made, and it decides
/// the blame if no explanation is cheaper.
///
/// ```
/// use helium::{Checker, Guess, Heuristic, Hint, Options, Source, Suspect};
///
/// struct NonZero;
///
/// impl Heuristic for NonZero {
///     fn guess(&self, suspect: &Suspect<'_>) -> Vec<Guess> {
///         if (suspect.actual(), suspect.expected()) != ("Int", "Bool") {
///             return Vec::new();
///         }
///         let hint = Hint::replace(suspect.span(), format!("{} /= 0", suspect.text()), "compare with 0");
///         vec![Guess::new(hint, 20)]
///     }
/// }
///
/// let checker = Checker::new(Options::new().with_heuristic(NonZero));
/// let report = checker.check(Source::new("A.hs", "f :: Int -> Int\nf n = if n then 1 else n"));
/// assert_eq!(report.diagnostics()[0].hints[0].edits[0].text, "n /= 0");
/// ```
pub trait Heuristic: Send + Sync {
    /// The guesses about one term.
    fn guess(&self, suspect: &Suspect<'_>) -> Vec<Guess>;
}

/// An expression or pattern that would relieve a type error if it had another type.
#[derive(Debug)]
pub struct Suspect<'a> {
    span: Span,
    text: &'a str,
    actual: String,
    expected: String,
}

impl Suspect<'_> {
    /// Where it is, without the parentheses around it.
    pub fn span(&self) -> Span {
        self.span
    }

    /// The source text there.
    pub fn text(&self) -> &str {
        self.text
    }

    /// Its own type, as a message would show it.
    pub fn actual(&self) -> &str {
        &self.actual
    }

    /// The type that its context expects.
    pub fn expected(&self) -> &str {
        &self.expected
    }
}

/// A possible fix.
#[derive(Clone, Debug)]
pub struct Guess {
    hint: Hint,
    cost: u8,
}

impl Guess {
    /// The fix in `hint`, with how unlikely its mistake is: 15 for a slip as common as swapped arguments, 30
    /// for a forgotten conversion. Blaming the term without a fix costs 50.
    pub fn new(hint: Hint, cost: u8) -> Self {
        Self { hint, cost }
    }
}

/// The heuristics that the options have added.
#[derive(Clone, Default)]
pub(crate) struct Custom(pub Vec<Arc<dyn Heuristic>>);

impl fmt::Debug for Custom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} heuristics", self.0.len())
    }
}

pub(super) fn custom(scene: &Scene<'_>, proposals: &mut Vec<Proposal>) {
    for heuristic in &scene.problem.case.heuristics.custom.0 {
        for (&id, found) in &scene.suspects {
            let (clash, span) = (found.clash.everyday(scene.environment()), scene[id].span);
            let mut printer = clash.knowledge.printer();
            let (actual, expected) = (printer.ty(&clash.actual), printer.ty(&clash.expected));
            for Guess { hint, cost } in
                heuristic.guess(&Suspect { span, text: scene.text(span), actual, expected })
            {
                proposals.push(Proposal::new(id, Cost::from(cost), hint.kind, hint.message, hint.edits));
            }
        }
    }
}
