//! `helium types`.

use std::path::PathBuf;

use helium::{Format, Source};

use super::console::{Console, Status};
use super::flags::{self, Flags, formats};
use super::input::Input;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A Haskell file, or - for standard input; without one, an expression sees the Prelude
    #[arg(required_unless_present = "expressions")]
    file: Option<PathBuf>,
    /// Print the type of this expression, in the scope of the file's top level (repeatable)
    #[arg(short, long = "expression", value_name = "EXPR", allow_hyphen_values = true)]
    expressions: Vec<String>,
    /// The layout of errors, which go to standard error
    #[arg(long, default_value = "human", value_parser = formats())]
    format: Format,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments, console: &mut Console) {
    let checker = flags::checker(arguments.flags.options());
    let report = match arguments.file.as_deref().map(|file| Input::new(file).check(checker)) {
        Some(Ok(report)) => report,
        Some(Err(failure)) => return console.fail(failure),
        None => checker.check(Source::new("<empty>", "")),
    };
    console.report_all_errors(&report, arguments.format);
    if console.status() != Status::Clean {
        return;
    }
    if arguments.expressions.is_empty() {
        report.bindings().iter().for_each(|binding| console.print_lines(&binding.to_string()));
    }
    for text in &arguments.expressions {
        let expression = Source::new("<expression>", text);
        match checker.type_of(report.source(), &expression) {
            Ok(ty) => console.print_lines(&format!("{} :: {ty}", text.trim())),
            Err(errors) => console.report_errors(&expression, &errors, arguments.format),
        }
    }
    std::mem::forget(report);
}
