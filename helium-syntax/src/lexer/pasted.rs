//! Characters that word processors and slides put in place of ASCII.

use rustc_hash::FxHashMap;

use super::quoted;
use crate::chars::{self, Class};
use crate::codes;
use crate::diagnostic::{Diagnostic, Hint, HintKind};
use crate::edit::Edit;
use crate::name::Name;
use crate::span::Span;
use crate::symbol::Symbol;
use crate::token::{Kind, Token};

/// Reads a literal, or a backquoted name, that opens with a curly quote at `start`: its kind, its end and
/// the one error for both quotes.
pub(crate) fn curly_literal(text: &str, start: usize) -> Option<(Kind, usize, Diagnostic)> {
    let mut rest = text[start..].chars();
    let opening = rest.next()?;
    let straight = |c| chars::lookalike(c).map(|(_, ascii)| ascii);
    let quote = straight(opening).filter(|ascii| matches!(*ascii, "'" | "\""))?;
    // The prime of `foldl’`.
    if quote == "'" && text[..start].ends_with(|c| Class::of(c).is_in_name()) {
        return None;
    }
    let rest = rest.as_str();
    let mut line = rest.char_indices().take_while(|&(_, c)| c != '\n');
    let (length, closing) = line.find(|&(_, c)| straight(c) == Some(quote) || quote.starts_with(c))?;
    let (inside, after) = (&rest[..length], &rest[length + closing.len_utf8()..]);
    let end = text.len() - after.len();
    let ascii = match quote {
        "'" if inside.chars().count() == 1 || inside.starts_with('\\') => "'",
        "'" if quoted::stands_between_operands(&text[..start], inside, after) => "`",
        _ => "\"",
    };
    let span = Span::new(start, start + opening.len_utf8());
    let hint = Hint::replace(span, ascii, format!("write {} on both sides", chars::quote(ascii)))
        .with_edit(Edit::replace(Span::new(end - closing.len_utf8(), end), ascii));
    let message = format!("{} is not a quote in Haskell", chars::describe(opening));
    Some((Kind::Invalid, end, Diagnostic::error(codes::CHARACTER, span, message).with_hint(hint)))
}

/// Turns operators such as `→` and `–` into the tokens that they look like, with one error for each spelling.
///
/// They are legal names, so those that the program defines or imports are left alone.
pub(crate) fn replace_operators(
    text: &str,
    tokens: &mut [Token],
    suspects: &[usize],
    is_defined: impl Fn(&Name) -> bool,
) -> Vec<Diagnostic> {
    let mut errors: Vec<Diagnostic> = Vec::new();
    let mut reported = FxHashMap::default();
    for &index in suspects {
        let name = tokens[index].name(text);
        let Some((culprit, mut ascii)) = in_ascii(name.symbol.as_str()).filter(|_| !is_defined(&name)) else {
            continue;
        };
        // Word processors make one dash of the two that start a comment.
        if ascii == "-" && tokens[index].starts_line && tokens[index].column == 1 {
            ascii = "--".into();
        }
        let token = &mut tokens[index];
        (token.kind, token.symbol, token.faulty) =
            (Kind::of_punctuation(&ascii), Some(Symbol::new(&ascii)), true);
        if matches!(ascii.as_str(), "--" | "'") {
            token.kind = Kind::Invalid;
        }
        let number = *reported.entry((name.symbol, ascii.clone())).or_insert_with(|| {
            let message = format!("{} is not Haskell's {}", chars::describe(culprit), chars::quote(&ascii));
            let hint =
                Hint::new(HintKind::Replace, format!("write {} wherever it stands", chars::quote(&ascii)));
            errors.push(Diagnostic::error(codes::CHARACTER, name.span, message).with_hint(hint));
            errors.len() - 1
        });
        errors[number].hints[0].edits.push(Edit::replace(name.span, ascii));
    }
    errors
}

/// The first lookalike in `operator`, and the whole in ASCII.
fn in_ascii(operator: &str) -> Option<(char, String)> {
    let mut ascii = String::new();
    for c in operator.chars() {
        if c.is_ascii() { ascii.push(c) } else { ascii.push_str(chars::lookalike(c)?.1) }
    }
    Some((operator.chars().find(|c| !c.is_ascii())?, ascii))
}
