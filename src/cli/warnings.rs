//! Which warnings are shown, and which count as errors.

use clap::builder::PossibleValuesParser;
use helium::{Code, Diagnostic, Options, Severity};

/// The code of every warning.
const CODES: &[&str] = &[
    "class.ignored-deriving",
    "class.missing-method",
    "scope.missing-field",
    "scope.needless-hiding",
    "scope.shadowed",
    "scope.unused-definition",
    "scope.unused-variable",
    "syntax.leading-dot",
    "type.missing-guard",
    "type.missing-pattern",
    "type.missing-signature",
    "type.unreachable-pattern",
];

/// Stands for every code that no flag names.
const ALL: &str = "all";

fn codes() -> PossibleValuesParser {
    PossibleValuesParser::new([ALL].iter().chain(CODES))
}

#[derive(clap::Args)]
#[command(next_help_heading = "Warnings")]
pub(super) struct Warnings {
    /// Switch a warning off (repeatable, or with commas)
    #[arg(short = 'A', long, value_name = "CODE", value_delimiter = ',', value_parser = codes())]
    allow: Vec<String>,
    /// Switch a warning on; only type.missing-signature is off to begin with
    #[arg(short = 'W', long, value_name = "CODE", value_delimiter = ',', value_parser = codes())]
    #[arg(hide_possible_values = true)]
    warn: Vec<String>,
    /// Make a warning an error; `all` does so with each that is on
    #[arg(short = 'D', long, value_name = "CODE", value_delimiter = ',', value_parser = codes())]
    #[arg(hide_possible_values = true)]
    deny: Vec<String>,
}

impl Warnings {
    /// Switches the warnings of `options` on and off. A code wins over `all`, and otherwise `--allow` wins.
    pub fn configure(&self, options: Options) -> Options {
        let on =
            self.warn.iter().chain(self.deny.iter().filter(|code| *code != ALL)).map(|code| (code, true));
        let mut choices: Vec<_> = on.chain(self.allow.iter().map(|code| (code, false))).collect();
        choices.sort_by_key(|(code, _)| *code != ALL);
        choices.into_iter().fold(options, |options, (code, on)| options.with_warning(code, on))
    }

    /// Whether a flag asks for this warning by its code.
    pub fn is_requested(&self, code: Code) -> bool {
        self.warn.iter().chain(&self.deny).any(|named| named == code.as_str())
    }

    /// `diagnostics`, with the denied warnings as errors.
    pub fn promote<'a>(&self, diagnostics: impl IntoIterator<Item = &'a Diagnostic>) -> Vec<Diagnostic> {
        let mut diagnostics: Vec<_> = diagnostics.into_iter().cloned().collect();
        for diagnostic in &mut diagnostics {
            if self.deny.iter().any(|named| named == ALL || named == diagnostic.code.as_str()) {
                diagnostic.severity = Severity::Error;
            }
        }
        diagnostics
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_flags_know_the_documented_warnings() {
        let rows = include_str!("../../docs/warnings.md").lines().filter_map(|line| line.strip_prefix("| `"));
        let mut documented: Vec<_> = rows.filter_map(|row| row.split('`').next()).collect();
        documented.sort_unstable();
        assert_eq!(documented, super::CODES);
    }
}
