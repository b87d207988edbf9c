//! The interface for heuristics from outside this crate.

use std::fmt;
use std::sync::Arc;

use helium_syntax::{Hint, Span};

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
    pub(super) span: Span,
    pub(super) text: &'a str,
    pub(super) actual: String,
    pub(super) expected: String,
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
    pub(super) hint: Hint,
    pub(super) cost: u8,
}

impl Guess {
    /// The fix in `hint`, with how unlikely its mistake is: 15 for a slip as common as swapped arguments, 30
    /// for a forgotten conversion. Blaming the term without a fix costs 56.
    pub fn new(hint: Hint, cost: u8) -> Self {
        Self { hint, cost }
    }
}

/// Which heuristics take part.
#[derive(Clone, Default)]
pub(crate) struct Selection {
    /// The names of the built-in ones that don't.
    pub disabled: Vec<String>,
    pub added: Vec<Arc<dyn Heuristic>>,
}

impl fmt::Debug for Selection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Selection")
            .field("disabled", &self.disabled)
            .field("added", &self.added.len())
            .finish()
    }
}
