//! The parser combinators of `examples/haskell`, with any `.type` file.

use helium::{Options, Report};

use crate::support::{check_with, quiet, show};

pub const PARSER: &str = include_str!("../../examples/haskell/parsers/Parser.hs");
pub const PARSER_DIRECTIVES: &str = include_str!("../../examples/haskell/parsers/Parser.type");

/// Three lines that bring the combinators into scope.
const IMPORTS: &str = "import Data.Char\nimport Parser\nimport Prelude hiding ((<$), (<$>), (<*), (<*>))\n";

pub fn check_parsers(options: Options, directives: &str, program: &str) -> Report {
    let files = [("Parser.hs", PARSER), ("Parser.type", directives)];
    check_with(options, &files, &format!("{IMPORTS}{}", crate::support::unindent(program)))
}

/// What is said about a program that uses the combinators.
pub fn with_parsers(directives: &str, program: &str) -> String {
    show_all(&check_parsers(quiet(), directives, program))
}

/// What is said about `program`, whose own `.type` file has `directives`.
pub fn with_own(directives: &str, program: &str) -> String {
    show_all(&check_with(quiet(), &[("Main.type", directives)], program))
}

/// The diagnostics of a module, after those of the other files, each of which is named.
pub fn show_all(report: &Report) -> String {
    let others = report.imports().iter().filter(|other| !other.diagnostics().is_empty());
    let others = others.map(|other| format!("in {}: {}", other.source().name(), show(other)));
    others.chain([show(report)]).collect()
}

/// The lines of `said` that hold one of `words`. The rest is the standard wording, which has its own tests.
pub fn lines_with(words: &[&str], said: &str) -> String {
    let lines = said.lines().filter(|line| words.iter().any(|word| line.contains(word)));
    lines.map(|line| format!("{line}\n")).collect()
}
