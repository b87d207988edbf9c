//! A unified diff that is safe for a terminal.

use helium::{Source, printable};
use similar::{Algorithm, ChangeTag, TextDiff};

pub(super) fn unified(before: &Source, after: &Source, color: bool) -> String {
    let mut output = String::new();
    let mut line = |style: &str, text: &str| {
        // `patch` needs the carriage return of a line end, and a terminal takes no harm from it.
        let (text, end) = text.strip_suffix('\r').map_or((text, "\n"), |text| (text, "\r\n"));
        let text = printable(text);
        output += &match style {
            _ if !color || style.is_empty() => format!("{text}{end}"),
            _ => format!("\x1b[{style}m{text}\x1b[0m{end}"),
        };
    };
    line("1", &format!("--- {}", before.name()));
    line("1", &format!("+++ {}", after.name()));
    let (old, new) = (as_saved(before), as_saved(after));
    let diff = TextDiff::configure().algorithm(Algorithm::Patience).diff_lines(old, new);
    for hunk in diff.unified_diff().iter_hunks() {
        line("36", &hunk.header().to_string());
        for change in hunk.iter_changes() {
            let style = match change.tag() {
                ChangeTag::Delete => "31",
                ChangeTag::Insert => "32",
                ChangeTag::Equal => "",
            };
            line(style, &format!("{}{}", change.tag(), change.value().trim_end_matches('\n')));
            if change.missing_newline() {
                line("", "\\ No newline at end of file");
            }
        }
    }
    output
}

/// The text with the file's own line ends, if `patch` could apply a printable diff of it.
fn as_saved(source: &Source) -> &str {
    let saved = std::str::from_utf8(source.bytes()).ok();
    saved.filter(|saved| saved.lines().eq(source.text().lines())).unwrap_or(source.text())
}
