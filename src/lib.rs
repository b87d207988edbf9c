//! A Haskell type checker that says where the mistake is and how to mend it.
//!
//! ```
//! use helium::{Checker, MemoryFiles, Options, Source};
//!
//! let files = MemoryFiles::new().with("Shapes.hs", "module Shapes where\ndata Shape = Circle Double");
//! let checker = Checker::with_files(Options::new(), files);
//!
//! let report = checker.check(Source::new("Main.hs", "import Shapes\nunit = Circel 1"));
//! assert_eq!(report.diagnostics()[0].message, "the constructor `Circel` is not in scope");
//! ```
#![forbid(unsafe_code)]

/// Runs the README's example as a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

mod checker;
mod diagnosis;
mod directives;
mod explain;
mod expression;
mod infer;
mod modules;
mod options;
mod outcome;
mod pipeline;
pub mod prelude;
mod report;
mod signatures;

pub use checker::Checker;
pub use diagnosis::{Guess, Heuristic, Suspect};
#[doc(hidden)]
pub use explain::{Entry, Explanation};
pub use helium_syntax::{
    Code, Confidence, Detail, Diagnostic, Dialect, Edit, Hint, HintKind, Offset, OtherFile, Position,
    Related, Severity, Source, Span,
};
pub use infer::{Binding, Listing, Memory, Strategy};
pub use modules::{FileSystem, Files, MemoryFiles};
pub use options::{Options, Query};
pub use outcome::Report;
#[doc(hidden)]
pub use report::printable;
pub use report::{Format, Renderer};
pub use top_solver::{Ordering, Walk};
