//! Standard output and standard error, and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, Stdout, Write};

use helium::{Diagnostic, Format, Renderer, Report, Source, printable};

use super::input::with_imports;

/// How many diagnostics of one file a person is shown, unless they ask for more.
pub(super) const DIAGNOSTICS_SHOWN: usize = 100;

/// How a run ends, from best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    Clean,
    Errors,
    Failed,
}

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum ColorChoice {
    Auto,
    Always,
    Never,
}

impl ColorChoice {
    fn applies_to(self, stream: &impl IsTerminal) -> bool {
        match self {
            ColorChoice::Auto => {
                is_capable_terminal(stream)
                    && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
            }
            ColorChoice::Always => true,
            ColorChoice::Never => false,
        }
    }
}

/// Whether `stream` is a terminal that understands escape sequences.
pub(super) fn is_capable_terminal(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// `1 error`, `2 errors`, `no errors`.
pub(super) fn count(number: usize, singular: &str) -> String {
    let plural = if singular.ends_with('x') { "es" } else { "s" };
    match number {
        0 => format!("no {singular}{plural}"),
        1 => format!("1 {singular}"),
        _ => format!("{number} {singular}{plural}"),
    }
}

/// Up to `limit` diagnostics of a file, in source order. Warnings give way to errors.
pub(super) fn select(diagnostics: &[Diagnostic], limit: usize) -> impl Iterator<Item = &Diagnostic> {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
    let mut warnings = 0..limit.saturating_sub(errors);
    diagnostics
        .iter()
        .filter(move |diagnostic| diagnostic.is_error() || warnings.next().is_some())
        .take(limit)
}

pub(super) struct Console {
    /// `None` once writing has failed.
    output: Option<BufWriter<Stdout>>,
    color: ColorChoice,
    status: Status,
}

impl Console {
    pub fn new(color: ColorChoice) -> Self {
        Self { output: Some(BufWriter::new(io::stdout())), color, status: Status::Clean }
    }

    pub fn output_has_color(&self) -> bool {
        self.color.applies_to(&io::stdout())
    }

    /// Whether anybody still reads standard output.
    pub fn is_open(&self) -> bool {
        self.output.is_some()
    }

    /// Writes text that is already safe for a terminal to standard output.
    pub fn print(&mut self, text: &str) {
        self.write(|output| output.write_all(text.as_bytes()));
    }

    /// Writes lines that may hold the user's text to standard output.
    pub fn print_lines(&mut self, text: &str) {
        for line in text.lines() {
            self.write(|output| writeln!(output, "{}", printable(line)));
        }
    }

    pub fn flush(&mut self) {
        self.write(Write::flush);
    }

    fn write(&mut self, action: impl FnOnce(&mut BufWriter<Stdout>) -> io::Result<()>) {
        let Some(Err(error)) = self.output.as_mut().map(action) else { return };
        self.output = None;
        // A reader such as `head` has seen what it wanted.
        if error.kind() != io::ErrorKind::BrokenPipe {
            self.fail(format_args!("cannot write the output: {error}"));
        }
    }

    /// Writes text that is already safe for a terminal to standard error, after all output so far.
    pub fn print_aside(&mut self, text: &str) {
        self.flush();
        // There is nowhere left to report a failure of this.
        let _ = io::stderr().write_all(text.as_bytes());
    }

    /// Writes a line to standard error.
    pub fn remark(&mut self, line: impl Display) {
        self.print_aside(&format!("{}\n", printable(&line.to_string())));
    }

    /// Reports why part of the work could not be done.
    pub fn fail(&mut self, reason: impl Display) {
        self.raise(Status::Failed);
        self.remark(format_args!("helium: {reason}"));
    }

    pub fn raise(&mut self, status: Status) {
        self.status = self.status.max(status);
    }

    /// Reports errors on standard error, for a subcommand whose output is something else.
    pub fn report_errors(&mut self, source: &Source, diagnostics: &[Diagnostic], format: Format) {
        let renderer = Renderer::new(format).color(self.color.applies_to(&io::stderr()));
        let mut errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error());
        for error in errors.by_ref().take(DIAGNOSTICS_SHOWN) {
            self.raise(Status::Errors);
            self.print_aside(&renderer.render(source, error));
        }
        if let hidden @ 1.. = errors.count() {
            self.remark(format_args!("{}: {}", source.name(), count(hidden, "more error")));
        }
    }

    /// Likewise for a file and all that it imports.
    pub fn report_all_errors(&mut self, report: &Report, format: Format) {
        for file in with_imports(report) {
            self.report_errors(file.source(), file.diagnostics(), format);
        }
    }

    pub fn status(&self) -> Status {
        self.status
    }

    pub fn finish(mut self) -> Status {
        self.flush();
        self.status
    }
}
