//! Diagnostics as text, for people and for programs.

mod classic;
mod excerpt;
mod human;
mod json;
mod preview;
mod table;
#[cfg(test)]
mod tests;
mod text;

use std::fmt;

use helium_syntax::{Diagnostic, Source};

pub(crate) use preview::render as preview;
pub use text::printable;
pub(crate) use text::{Line, Paint, width};

/// A layout for diagnostics.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// The source with its places underlined, the types compared, and the lines as each fix leaves them.
    #[default]
    Human,
    /// The table of Heeren's thesis and of the original Helium.
    Classic,
    /// One line: the place, the code and the message.
    Short,
    /// One JSON object on one line.
    Json,
}

impl Format {
    /// Every format.
    pub const ALL: &[Format] = &[Format::Human, Format::Classic, Format::Short, Format::Json];

    /// The name on the command line.
    pub const fn name(self) -> &'static str {
        match self {
            Format::Human => "human",
            Format::Classic => "classic",
            Format::Short => "short",
            Format::Json => "json",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Turns diagnostics into text that is safe to write to a terminal.
///
/// Control characters of the source are shown as symbols, and very long lines are cut down to the part that
/// matters. [`Format::Json`] escapes them instead, and cuts nothing.
#[derive(Clone, Copy, Debug, Default)]
pub struct Renderer {
    format: Format,
    color: bool,
}

impl Renderer {
    /// A renderer without colour.
    pub fn new(format: Format) -> Self {
        Self { format, color: false }
    }

    /// Sets whether the human and short formats have ANSI colours.
    #[must_use]
    pub fn color(self, color: bool) -> Self {
        Self { color, ..self }
    }

    /// The text of a diagnostic about `source`. It ends in a newline, and a format of several lines in an
    /// empty line.
    pub fn render(&self, source: &Source, diagnostic: &Diagnostic) -> String {
        match self.format {
            Format::Human => human::render(source, diagnostic, self.color),
            Format::Classic => classic::render(source, diagnostic),
            Format::Short => human::render_short(source, diagnostic, self.color),
            Format::Json => json::render(source, diagnostic),
        }
    }
}
