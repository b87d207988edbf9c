//! `helium check`.

use std::collections::{HashMap, HashSet};
use std::num::NonZeroUsize;
use std::ops::ControlFlow;
use std::path::PathBuf;

use helium::{Code, Diagnostic, Format, Renderer, Report, Source, Span};

use super::console::{Console, DIAGNOSTICS_SHOWN, Status, count, select};
use super::flags::{self, Flags, formats};
use super::input::{self, Failure};
use super::parallel;
use super::progress::Progress;
use super::warnings::Warnings;

const UNREADABLE: Code = Code::new("input.unreadable");

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// Haskell files, folders to search for them, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The layout of the messages; `short` and `json` take one line each
    #[arg(long, default_value = "human", value_parser = formats())]
    format: Format,
    /// Show at most this many messages a file; 0 shows all [default: 100, and all as JSON]
    #[arg(long, value_name = "N")]
    max_messages: Option<usize>,
    /// How many files to check at once [default: one a processor]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    #[command(flatten)]
    flags: Flags,
    #[command(flatten)]
    warnings: Warnings,
}

pub(super) fn run(arguments: &Arguments, console: &mut Console) {
    let inputs = input::expand(&arguments.paths);
    let options = arguments.flags.options().with_trees(inputs.len() == 1);
    let checker = flags::checker(arguments.warnings.configure(options));
    let mut reporter = Reporter {
        arguments,
        renderer: Renderer::new(arguments.format).color(console.output_has_color()),
        progress: Progress::new(inputs.len()),
        console,
        shown: HashMap::new(),
        tally: Tally::default(),
    };
    let check =
        |input: &Result<input::Input, Failure>| input.as_ref().map_err(Failure::clone)?.check(checker);
    parallel::in_order(&inputs, arguments.jobs, check, |result| {
        match result {
            Ok(report) => reporter.program(report),
            Err(failure) => reporter.failure(failure),
        }
        reporter.console.flush();
        reporter.progress.advance(reporter.console);
        if reporter.console.is_open() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    reporter.progress.erase(reporter.console);
    let is_for_people = matches!(arguments.format, Format::Human | Format::Classic);
    if reporter.console.is_open() && (inputs.len() > 1 || is_for_people && reporter.tally.files > 0) {
        reporter.console.remark(&reporter.tally);
    }
}

struct Reporter<'a> {
    arguments: &'a Arguments,
    renderer: Renderer,
    console: &'a mut Console,
    progress: Progress,
    /// What has been said of each file. A file may be reached many times, and with other imports.
    shown: HashMap<PathBuf, HashSet<(Code, Span)>>,
    tally: Tally,
}

impl Reporter<'_> {
    /// Reports a file after those that it imports, each unless it has been reported.
    fn program(&mut self, report: Report) {
        for file in input::with_imports(&report) {
            let shown = self.shown.entry(input::identity(file.source())).or_default();
            let new = file.diagnostics().iter().filter(|each| !shown.contains(&(each.code, each.span)));
            let new = self.arguments.warnings.promote(new);
            shown.extend(new.iter().map(|each| (each.code, each.span)));
            self.file(file.source(), &new);
        }
        std::mem::forget(report);
    }

    fn file(&mut self, source: &Source, diagnostics: &[Diagnostic]) {
        let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
        self.tally.files = self.shown.len();
        self.tally.errors += errors;
        self.tally.warnings += diagnostics.len() - errors;
        if errors > 0 {
            self.tally.files_with_errors += 1;
            self.console.raise(Status::Errors);
        }
        let limit = match (self.arguments.max_messages, self.arguments.format) {
            (Some(0), _) | (None, Format::Json) => usize::MAX,
            (limit, _) => limit.unwrap_or(DIAGNOSTICS_SHOWN),
        };
        for diagnostic in select(diagnostics, limit) {
            self.progress.erase(self.console);
            self.console.print(&self.renderer.render(source, diagnostic));
        }
        if diagnostics.len() > limit && self.console.is_open() {
            let hidden = count(diagnostics.len() - limit, "more message");
            self.console.remark(format_args!("{}: {hidden}; `--max-messages 0` shows all", source.name()));
        }
    }

    fn failure(&mut self, failure: Failure) {
        self.tally.unchecked += 1;
        self.progress.erase(self.console);
        self.console.fail(&failure);
        if self.arguments.format == Format::Json {
            let diagnostic = Diagnostic::error(UNREADABLE, Span::default(), failure.to_string());
            self.console.print(&self.renderer.render(&Source::new(failure.name, ""), &diagnostic));
        }
    }
}

/// The closing count.
#[derive(Default)]
struct Tally {
    files: usize,
    files_with_errors: usize,
    errors: usize,
    warnings: usize,
    unchecked: usize,
}

impl std::fmt::Display for Tally {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "checked {}: {}", count(self.files, "file"), count(self.errors, "error"))?;
        if self.errors > 0 && self.files > 1 {
            write!(f, " in {}", count(self.files_with_errors, "file"))?;
        }
        if self.warnings > 0 {
            write!(f, ", {}", count(self.warnings, "warning"))?;
        }
        if self.unchecked > 0 {
            write!(f, "; {} could not be checked", count(self.unchecked, "path"))?;
        }
        Ok(())
    }
}
