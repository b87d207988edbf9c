//! The diagnostic codes, each with a description and an example.
//!
//! In `codes.txt`, a line `== CODE` starts an entry, and may go on with a flag that its example needs. The
//! description follows, and its first sentence is the summary. Each line `-- NAME` starts a file of the example,
//! of which the first is checked. In a file, `«N×text»` stands for `text` N times over.

use std::io;
use std::path::Path;

use helium_syntax::{Dialect, Source};
use top_solver::Ordering;

use super::prose::wrapped;
use crate::checker::Checker;
use crate::infer::Strategy;
use crate::modules::Files;
use crate::options::Options;
use crate::report::{Format, Renderer};

const CATALOGUE: &str = include_str!("codes.txt");

/// The columns of a description.
const WIDTH: usize = 88;

/// What is known about one diagnostic code.
#[derive(Clone, Copy, Debug)]
pub struct Entry {
    code: &'static str,
    flag: &'static str,
    description: &'static str,
    files: &'static str,
}

impl Entry {
    /// Every code, by category.
    pub fn all() -> impl Iterator<Item = Self> {
        CATALOGUE.split("\n== ").skip(1).filter_map(|entry| {
            let (head, rest) = entry.split_once('\n')?;
            let (description, files) = rest.split_at(rest.find("\n-- ").unwrap_or(rest.len()));
            let (code, flag) = head.split_once(' ').unwrap_or((head, ""));
            Some(Self { code, flag, description, files })
        })
    }

    /// The entry for `code`.
    pub fn find(code: &str) -> Option<Self> {
        Self::all().find(|entry| entry.code == code)
    }

    /// The code.
    pub fn code(&self) -> &'static str {
        self.code
    }

    /// One sentence.
    pub fn summary(&self) -> String {
        let description = self.description();
        description.split_inclusive(". ").next().unwrap_or_default().trim_end().to_owned()
    }

    pub(super) fn description(&self) -> String {
        Vec::from_iter(self.description.split_whitespace()).join(" ")
    }

    /// The name and the text of each file of the example.
    fn files(&self) -> impl Iterator<Item = (&'static str, &'static str)> + use<> {
        let files = self.files.split("\n-- ").skip(1);
        files
            .map(|file| file.split_once('\n').unwrap_or((file, "")))
            .map(|(name, text)| (name, text.trim_end()))
    }

    /// The description, the example, and the message that checking the example gives.
    pub fn text(&self, color: bool) -> String {
        let mut text = format!("{}\n\n{}\n", self.code, wrapped(&self.description(), WIDTH).join("\n"));
        for (position, (name, contents)) in self.files().enumerate() {
            let flag = if self.flag.is_empty() { String::new() } else { format!(", with `{}`", self.flag) };
            text += &match name.strip_suffix('/') {
                Some(name) => format!("\nand a folder named {name}.\n"),
                None if contents.is_empty() => format!("\nFor example{flag}, with an empty {name},\n"),
                None if position == 0 => format!("\nFor example{flag}, in {name}:\n\n"),
                None => format!("\nand in {name}:\n\n"),
            };
            text.extend(contents.lines().map(|line| format!("    {line}").trim_end().to_owned() + "\n"));
        }
        if self.files.contains('×') {
            text += "\n«N×text» stands for the text N times over.\n";
        }
        text.extend(self.message(color).map(|message| format!("\n{}\n", message.trim_end())));
        text
    }

    fn message(&self, color: bool) -> Option<String> {
        let (name, text) = self.files().next()?;
        let options = match self.flag {
            "--dialect simple" => Options::new().with_dialect(Dialect::Simple),
            "--solver greedy" => Options::new().with_strategy(Strategy::Greedy),
            "--order m" => Options::new().with_strategy(Strategy::Greedy).with_ordering(Ordering::m()),
            _ => Options::new(),
        };
        let checker = Checker::with_files(options.with_warning(self.code, true), Example(*self));
        let report = checker.check(Source::new(name, expanded(text)));
        [&report].into_iter().chain(report.imports().iter().map(AsRef::as_ref)).find_map(|file| {
            let said = file.diagnostics().iter().find(|said| said.code.as_str() == self.code)?;
            Some(Renderer::new(Format::Human).color(color).render(file.source(), said))
        })
    }
}

struct Example(Entry);

impl Files for Example {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        match self.0.files().find(|(name, _)| path.file_name() == Path::new(name).file_name()) {
            Some((name, _)) if name.ends_with('/') => Err(io::ErrorKind::IsADirectory.into()),
            Some((_, text)) => Ok(expanded(text).into()),
            None => Err(io::ErrorKind::NotFound.into()),
        }
    }
}

/// The text of a file, with its repetitions written out.
fn expanded(text: &str) -> String {
    let repeated = |part: &str| {
        let (times, text) = part.split_once('×')?;
        Some(text.replace("\\n", "\n").replace("\\0", "\0").repeat(times.parse().ok()?))
    };
    text.split(['«', '»']).map(|part| repeated(part).unwrap_or_else(|| part.to_owned())).collect::<String>()
        + "\n"
}
