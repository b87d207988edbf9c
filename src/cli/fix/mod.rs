//! `helium fix`.

mod diff;
mod mend;
mod rewrite;

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::path::PathBuf;

use helium::Format;

use super::console::{Console, Status, count};
use super::flags::{self, Flags};
use super::input::{self, Failure, Input};
use super::parallel;
use super::progress::Progress;
use super::warnings::Warnings;
use mend::Mended;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Haskell files, folders to search for them, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Change the files
    #[arg(long)]
    write: bool,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    warnings: Warnings,
}

pub(super) fn run(arguments: &Arguments, console: &mut Console) {
    let inputs = input::expand(&arguments.paths);
    if arguments.write && inputs.iter().any(|input| matches!(input, Ok(Input::Stdin))) {
        return console.fail("`--write` cannot change standard input");
    }
    let (mut fixes, mut files) = (0, 0);
    let mut seen = HashSet::new();
    let results = mend_all(&inputs, arguments, console);
    for result in &results {
        let (input, mended) = match result {
            Ok(found) => found,
            Err(failure) => {
                console.fail(failure);
                continue;
            }
        };
        if !seen.insert(input::identity(mended.before.source())) {
            continue;
        }
        if mended.fixes > 0 && show_and_write(input, mended, arguments.write, console) {
            fixes += mended.fixes;
            files += 1;
        }
        console.report_errors(mended.after.source(), &mended.remaining, Format::Human);
    }
    // The errors of an import that was not named are not mended, but they do fail the program.
    for file in results.iter().flatten().flat_map(|(_, mended)| mended.before.imports()) {
        if seen.insert(input::identity(file.source())) {
            console.report_errors(file.source(), file.diagnostics(), Format::Human);
        }
    }
    let found = format!("{} in {}", count(fixes, "fix"), count(files, "file"));
    match (fixes, arguments.write) {
        (0, _) => console.remark("no fixes to make"),
        (_, true) => console.remark(format_args!("made {found}")),
        (_, false) => console.remark(format_args!("found {found}; `--write` changes the files")),
    }
    std::mem::forget(results);
}

/// Nothing is written until all is read, so that no result depends on which import was read first.
fn mend_all(
    inputs: &[Result<Input, Failure>],
    arguments: &Arguments,
    console: &mut Console,
) -> Vec<Result<(Input, Mended), Failure>> {
    let checker = flags::checker(arguments.warnings.configure(arguments.flags.options()));
    let work = |input: &Result<Input, Failure>| {
        let input = input.clone()?;
        let report = input.check(checker)?;
        let mended = input.guard(|| Ok(mend::mend(checker, &arguments.warnings, report)))?;
        Ok((input, mended))
    };
    let mut progress = Progress::new(inputs.len());
    let mut results = Vec::new();
    parallel::in_order(inputs, None, work, |result| {
        results.push(result);
        progress.advance(console);
        ControlFlow::Continue(())
    });
    progress.erase(console);
    results
}

/// Whether all went well.
fn show_and_write(input: &Input, mended: &Mended, write: bool, console: &mut Console) -> bool {
    let (before, after) = (mended.before.source(), mended.after.source());
    match input {
        Input::File(path) if write => {
            if let Err(error) = rewrite::replace(path, before.bytes(), after.bytes()) {
                console.fail(format_args!("cannot write {input}: {}", Failure::new(input, &error).reason));
                return false;
            }
        }
        _ if mended.had_errors => console.raise(Status::Errors),
        _ => {}
    }
    console.print(&diff::unified(before, after, console.output_has_color()));
    true
}
