//! The command line: one module a subcommand, and what they share.

mod check;
mod console;
mod constraints;
mod explain;
mod fix;
mod flags;
mod input;
mod lsp;
mod parallel;
mod progress;
mod types;
mod warnings;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use console::{ColorChoice, Console, Status};

const AFTER_HELP: &str = "\
Examples:
  helium check Main.hs                  check a program and what it imports
  helium check --format short handins/  check every Haskell file in a folder
  helium types Main.hs -e 'map fst'     the type of an expression
  helium fix --write Main.hs            apply the fixes that are clear
  helium explain Main.hs                why each error arises

Exit status: 0 no errors, 1 the program has errors, 2 the check could not run.";

/// A Haskell type checker that says where the mistake is and how to mend it
#[derive(Parser)]
#[command(name = "helium", version, after_help = AFTER_HELP)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// When to use colour; `auto` is on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", display_order = 900)]
    color: ColorChoice,
}

#[derive(Subcommand)]
enum Command {
    /// Report the errors and warnings of files and folders
    Check(check::Arguments),
    /// Print the type of each top-level definition, or of an expression
    Types(types::Arguments),
    /// Show the clear fixes as a diff, or apply them
    Fix(fix::Arguments),
    /// Say why a file's errors arise, or what a diagnostic code means
    Explain(explain::Arguments),
    /// Print each binding group's constraint tree and its ordered constraints
    Constraints(constraints::Arguments),
    /// Serve an editor over standard input and output
    Lsp(lsp::Arguments),
    /// Print a completion script for a shell
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
}

pub(crate) fn run() -> ExitCode {
    let status = match Arguments::try_parse() {
        Ok(Arguments { command, color }) => execute(command, Console::new(color)),
        Err(usage) => explain_usage(&usage, Console::new(ColorChoice::Never)),
    };
    ExitCode::from(match status {
        Status::Clean => 0,
        Status::Errors => 1,
        Status::Failed => 2,
    })
}

/// Prints help or a usage error. The latter quotes an argument, which may be any file's name.
fn explain_usage(usage: &clap::Error, mut console: Console) -> Status {
    if usage.use_stderr() {
        usage.to_string().lines().for_each(|line| console.remark(line));
        console.raise(Status::Failed);
    } else {
        console.print(&usage.to_string());
    }
    console.finish()
}

fn execute(command: Command, mut console: Console) -> Status {
    match command {
        Command::Check(arguments) => check::run(&arguments, &mut console),
        Command::Types(arguments) => types::run(&arguments, &mut console),
        Command::Fix(arguments) => fix::run(&arguments, &mut console),
        Command::Explain(arguments) => explain::run(&arguments, &mut console),
        Command::Constraints(arguments) => constraints::run(&arguments, &mut console),
        Command::Lsp(arguments) => lsp::run(arguments, &mut console),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "helium", &mut script);
            console.print(&String::from_utf8_lossy(&script));
        }
    }
    console.finish()
}
