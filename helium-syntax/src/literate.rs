//! Literate Haskell (Report 10.4).

use crate::span::Span;

/// What a line of a literate file is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Line {
    Blank,
    Prose,
    /// Code after a `>`.
    Bird,
    /// `\begin{code}`
    Begin,
    /// Code between `Begin` and `End`.
    Code,
    /// `\end{code}`
    End,
}

/// The lines of `text`, without their line ends.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (Line, Span)> {
    let (mut at, mut previous) = (0, Line::Blank);
    text.split('\n').map(move |line| {
        let span = Span::new(at, at + line.len());
        at += line.len() + 1;
        previous = match (previous, line.trim()) {
            (Line::Begin | Line::Code, _) if !line.starts_with("\\end{code}") => Line::Code,
            (Line::Begin | Line::Code, _) | (_, "\\end{code}") => Line::End,
            (_, "\\begin{code}") => Line::Begin,
            _ if line.starts_with('>') => Line::Bird,
            (_, "") => Line::Blank,
            _ if line.starts_with('#') => Line::Blank,
            _ => Line::Prose,
        };
        (previous, span)
    })
}

/// The code in `text`. Everything else becomes spaces, so that offsets stay as they are.
pub(crate) fn code(text: &str) -> String {
    let mut code = String::with_capacity(text.len() + 1);
    for (line, span) in lines(text) {
        let blanked = match line {
            Line::Code => 0,
            Line::Bird => 1,
            _ => span.len(),
        };
        code.extend(std::iter::repeat_n(' ', blanked));
        code.push_str(&text[span.range()][blanked..]);
        code.push('\n');
    }
    code.pop();
    code
}
