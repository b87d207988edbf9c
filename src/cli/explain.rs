//! `helium explain`.

use std::path::{Path, PathBuf};

use helium::{Entry, Explanation};
use helium_syntax::nearest;

use super::console::{Console, Status, count};
use super::flags::{self, Flags};
use super::input::Input;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// The pieces of source that take part, and the chain of facts
    Text,
    /// The type graph or the constraint tree, for Graphviz
    Dot,
    /// One page that needs no other file
    Html,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Picture {
    /// The type graph, with its error path
    Graph,
    /// The constraint tree
    Tree,
}

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A Haskell file, - for standard input, or a code such as type.infinite; with none, the codes are listed
    #[arg(value_name = "FILE|CODE")]
    subject: Option<PathBuf>,
    /// How to explain a file
    #[arg(long, default_value = "text")]
    format: Format,
    /// What `--format dot` draws [default: graph]
    #[arg(long, value_name = "PICTURE")]
    draw: Option<Picture>,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments, console: &mut Console) {
    if arguments.draw.is_some() && arguments.format != Format::Dot {
        return console.fail("`--draw` needs `--format dot`");
    }
    match arguments.subject.as_deref() {
        Some(path) if !is_code(path) => explain_file(path, arguments, console),
        _ if arguments.format != Format::Text => console.fail("only a file can be explained in this format"),
        Some(code) => explain_code(&code.to_string_lossy(), console),
        None => {
            let width = Entry::all().map(|entry| entry.code().len()).max().unwrap_or(0);
            Entry::all()
                .for_each(|entry| console.print(&format!("{:width$}  {}\n", entry.code(), entry.summary())));
        }
    }
}

/// Whether the argument is meant as a code, even if it is a misspelt one.
fn is_code(path: &Path) -> bool {
    let text = path.to_string_lossy();
    let category = |code: &str| code.split_once('.').map(|(category, _)| category.to_owned());
    let is_haskell = path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs");
    let is_near = || {
        Entry::all().any(|entry| category(entry.code()) == category(&text))
            || nearest(&text, Entry::all().map(|entry| entry.code())).is_some()
    };
    Entry::find(&text).is_some() || (!is_haskell && !path.exists() && is_near())
}

fn explain_code(code: &str, console: &mut Console) {
    match (Entry::find(code), nearest(code, Entry::all().map(|entry| entry.code()))) {
        (Some(entry), _) => console.print(&entry.text(console.output_has_color())),
        (None, Some(near)) => console.fail(format_args!("there is no code `{code}`; did you mean `{near}`?")),
        (None, None) => console.fail(format_args!("there is no code `{code}`; `helium explain` lists them")),
    }
}

fn explain_file(path: &Path, arguments: &Arguments, console: &mut Console) {
    let (input, checker) = (Input::new(path), flags::checker(arguments.flags.options()));
    let explain = || {
        let explanation = Explanation::new(checker, input.read()?.into());
        let output = match (arguments.format, arguments.draw) {
            (Format::Text, _) => explanation.text(console.output_has_color()),
            (Format::Html, _) => explanation.html(),
            (Format::Dot, Some(Picture::Tree)) => explanation.constraint_trees(),
            (Format::Dot, _) => explanation.type_graphs(),
        };
        Ok((explanation, output))
    };
    let (explanation, output) = match input.guard(explain) {
        Ok(explained) => explained,
        Err(failure) => return console.fail(failure),
    };
    console.print(&output);

    let report = explanation.report();
    for file in report.imports() {
        console.report_errors(file.source(), file.diagnostics(), helium::Format::Human);
    }
    if arguments.format == Format::Dot {
        console.report_errors(report.source(), report.diagnostics(), helium::Format::Short);
    }
    if report.has_errors() {
        console.raise(Status::Errors);
    } else if arguments.format == Format::Text {
        console.remark(format_args!("{input}: no errors to explain"));
    }
    if let more @ 1.. = explanation.unexplained() {
        console.remark(format_args!("{input}: {}, not explained", count(more, "more error")));
    }
}
