//! `helium constraints`.

use std::path::PathBuf;

use helium::Format;

use super::console::Console;
use super::flags::{self, Flags};
use super::input::Input;

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// A Haskell file, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    flags: Flags,
}

pub(super) fn run(arguments: &Arguments, console: &mut Console) {
    let checker = flags::checker(arguments.flags.options().with_listings(true));
    let report = match Input::new(&arguments.file).check(checker) {
        Ok(report) => report,
        Err(failure) => return console.fail(failure),
    };
    for listing in report.listings() {
        console.print_lines(&format!("binding group: {}\n\ntree:", listing.names.join(", ")));
        listing.tree.lines().for_each(|line| console.print_lines(&format!("  {line}")));
        console.print("\nin order:\n");
        let digits = listing.ordered.len().to_string().len();
        for (number, constraint) in (1..).zip(&listing.ordered) {
            console.print_lines(&format!("  {number:digits$}. {constraint}"));
        }
        console.print("\n");
    }
    console.report_all_errors(&report, Format::Human);
}
