//! Checking programs in memory, and showing what was said about them.

use std::fmt::Write;

use helium::{Checker, Diagnostic, Dialect, MemoryFiles, Options, OtherFile, Report, Source, Span};

/// `text` less its first line break and the margin of its lines, so that a test can indent its program.
pub fn unindent(text: &str) -> String {
    let Some(text) = text.strip_prefix('\n') else { return text.to_string() };
    let lines = || text.trim_end().lines();
    let margins = lines().filter(|line| !line.is_empty()).map(|line| line.len() - line.trim_start().len());
    let margin = margins.min().unwrap_or(0);
    lines().map(|line| format!("{}\n", line.get(margin..).unwrap_or(""))).collect()
}

/// A checker that sees only `files`, each a path and a text.
pub fn checker(options: Options, files: &[(&str, &str)]) -> Checker {
    let files = files.iter().fold(MemoryFiles::new(), |files, (path, text)| files.with(path, unindent(text)));
    Checker::with_files(options, files)
}

/// Checks `program` as `Main.hs`, beside `files`.
pub fn check_with(options: Options, files: &[(&str, &str)], program: &str) -> Report {
    checker(options, files).check(Source::new("Main.hs", unindent(program)))
}

/// Checks `program` in a dialect, with no warnings.
pub fn check_in(dialect: Dialect, program: &str) -> Report {
    check_with(quiet().with_dialect(dialect), &[], program)
}

/// The default options with no warnings.
pub fn quiet() -> Options {
    Options::new().with_warning("all", false)
}

/// The errors of a Haskell program, in full.
pub fn errors(program: &str) -> String {
    show(&check_in(Dialect::Haskell, program))
}

/// The errors and warnings of a Haskell program, in full.
pub fn messages(program: &str) -> String {
    show(&check_with(Options::new(), &[], program))
}

/// The errors of a program in a dialect, in full.
pub fn errors_in(dialect: Dialect, program: &str) -> String {
    show(&check_in(dialect, program))
}

/// The types of a well-typed program's bindings, one a line.
#[track_caller]
pub fn types_in(dialect: Dialect, program: &str) -> String {
    let report = check_in(dialect, program);
    assert_eq!(show(&report), "");
    report.bindings().iter().map(|binding| format!("{binding}\n")).collect()
}

/// Asserts that a Haskell program has no errors.
#[track_caller]
pub fn accepts(program: &str) {
    assert_eq!(errors(program), "");
}

/// The text after the first fix of each diagnostic.
pub fn fixed(report: &Report) -> String {
    let fixes =
        report.diagnostics().iter().filter_map(|said| said.hints.iter().find(|hint| !hint.edits.is_empty()));
    let edits: Vec<_> = fixes.flat_map(|fix| fix.edits.clone()).collect();
    report.source().edited_text(&edits).expect("the fixes overlap")
}

/// All that the diagnostics of `report` hold, one fact a line.
pub fn show(report: &Report) -> String {
    report.diagnostics().iter().map(|diagnostic| show_one(diagnostic, report.source())).collect()
}

fn show_one(diagnostic: &Diagnostic, source: &Source) -> String {
    let Diagnostic { severity, code, message, .. } = diagnostic;
    let mut text = format!("{}[{code}] {}: {message}\n", severity.name(), place(diagnostic.span, source));
    let mut line = |line: String| writeln!(text, "  {line}").unwrap();
    diagnostic.label.iter().for_each(|label| line(format!("label: {label}")));
    diagnostic.details.iter().for_each(|detail| line(format!("{}: {}", detail.label, detail.text)));
    for related in &diagnostic.related {
        let at = match &related.file {
            Some(OtherFile::Source(other)) if other.name().starts_with('<') => other.name().to_string(),
            Some(OtherFile::Source(other)) => format!("{}:{}", other.name(), place(related.span, other)),
            _ => place(related.span, source),
        };
        line(format!("{at}: {}", related.message));
    }
    for hint in &diagnostic.hints {
        let edits =
            hint.edits.iter().map(|edit| format!(" [{} => {:?}]", place(edit.span, source), edit.text));
        line(format!("{}: {}{}", hint.kind.name(), hint.message, String::from_iter(edits)));
    }
    text
}

/// `line:column «text»`
fn place(span: Span, source: &Source) -> String {
    let start = source.position(span.start);
    let text = source.slice(span);
    let (first, more) = text.split_once('\n').map_or((text, ""), |(first, _)| (first, " …"));
    format!("{}:{} «{first}{more}»", start.line, start.column)
}
