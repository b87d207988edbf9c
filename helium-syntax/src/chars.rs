//! The classes of characters (Report 2.2), drawn outside ASCII as GHC draws them.

use unicode_properties::{GeneralCategory, UnicodeGeneralCategory};

/// The part that a character can take in a program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// Starts a variable.
    Small,
    /// Starts a constructor.
    Large,
    /// Stands in a name, but does not start one: a digit, a prime or an accent.
    Inner,
    /// Stands in an operator.
    Symbol,
    Space,
    /// Any other character that a string may hold.
    Graphic,
    /// Legal only in a comment.
    Unprintable,
}

const ASCII: [Class; 128] = {
    let mut classes = [Class::Unprintable; 128];
    let mut byte = 0;
    while byte < classes.len() {
        classes[byte] = Class::of_ascii(byte as u8);
        byte += 1;
    }
    classes
};

impl Class {
    #[inline]
    pub(crate) fn of(c: char) -> Self {
        ASCII.get(c as usize).copied().unwrap_or_else(|| Self::beyond_ascii(c))
    }

    const fn of_ascii(byte: u8) -> Self {
        match byte as char {
            'a'..='z' | '_' => Class::Small,
            'A'..='Z' => Class::Large,
            '0'..='9' | '\'' => Class::Inner,
            '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | '`' | '"' => Class::Graphic,
            '!'..='~' => Class::Symbol,
            ' ' | '\t'..='\r' => Class::Space,
            _ => Class::Unprintable,
        }
    }

    #[cold]
    fn beyond_ascii(c: char) -> Self {
        use GeneralCategory::*;
        match c.general_category() {
            LowercaseLetter | OtherLetter => Class::Small,
            UppercaseLetter | TitlecaseLetter => Class::Large,
            ModifierLetter | NonspacingMark | DecimalNumber | OtherNumber => Class::Inner,
            ConnectorPunctuation | DashPunctuation | OtherPunctuation => Class::Symbol,
            MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol => Class::Symbol,
            SpaceSeparator => Class::Space,
            SpacingMark | EnclosingMark | LetterNumber => Class::Graphic,
            OpenPunctuation | ClosePunctuation | InitialPunctuation | FinalPunctuation => Class::Graphic,
            _ => Class::Unprintable,
        }
    }

    /// The class of the first character of `text`; the end of a text counts as space.
    #[inline]
    pub(crate) fn of_first(text: &str) -> Self {
        text.chars().next().map_or(Class::Space, Self::of)
    }

    pub(crate) fn is_in_name(self) -> bool {
        matches!(self, Class::Small | Class::Large | Class::Inner)
    }
}

/// The name of a character that word processors and slides put in a program, and the ASCII that it stands for.
pub(crate) fn lookalike(c: char) -> Option<(&'static str, &'static str)> {
    Some(match c {
        '‘' | '’' | '‚' => ("a curly quote", "'"),
        '“' | '”' | '„' => ("a curly double quote", "\""),
        '′' => ("a prime", "'"),
        '´' => ("an acute accent", "`"),
        '‐' | '‑' => ("a typographic hyphen", "-"),
        '‒' | '–' => ("an en dash", "-"),
        '—' | '―' => ("an em dash", "-"),
        '−' => ("a typographic minus sign", "-"),
        '→' | '⟶' | '➔' | '↦' => ("an arrow", "->"),
        '←' | '⟵' => ("an arrow", "<-"),
        '⇒' | '⟹' => ("a double arrow", "=>"),
        '∷' => ("a proportion sign", "::"),
        '…' => ("an ellipsis", ".."),
        '≤' | '⩽' => ("a less-or-equal sign", "<="),
        '≥' | '⩾' => ("a greater-or-equal sign", ">="),
        '≠' => ("a not-equal sign", "/="),
        '≡' => ("an identity sign", "=="),
        '×' | '∗' => ("a multiplication sign", "*"),
        '÷' => ("a division sign", "/"),
        '∘' | '◦' => ("a ring", "."),
        '∧' => ("a logical and", "&&"),
        '∨' => ("a logical or", "||"),
        '∣' | '│' => ("a typographic bar", "|"),
        '（' => ("a full-width parenthesis", "("),
        '）' => ("a full-width parenthesis", ")"),
        '，' => ("a full-width comma", ","),
        '\u{200b}'..='\u{200d}' | '\u{2060}' | '\u{feff}' => ("a zero-width character", ""),
        '\u{200e}' | '\u{200f}' => ("a direction mark", ""),
        '\u{ad}' => ("a soft hyphen", ""),
        _ => return None,
    })
}

/// Names `c` in a message: `` `–` (U+2013, an en dash) ``. An unprintable character is only described.
pub(crate) fn describe(c: char) -> String {
    let number = format!("U+{:04X}", u32::from(c));
    let shown = !matches!(Class::of(c), Class::Unprintable | Class::Space);
    match (shown, lookalike(c)) {
        (true, Some((name, _))) => format!("`{c}` ({number}, {name})"),
        (true, None) => format!("`{c}` ({number})"),
        (false, Some((name, _))) => format!("{number} ({name})"),
        (false, None) if c == '\t' => "a tab".into(),
        (false, None) => number,
    }
}

/// `word` with its first letter in the case of `initial`, which is `Large` or `Small`.
pub(crate) fn with_initial(word: &str, initial: Class) -> String {
    let (first, rest) = word.split_at(word.chars().next().map_or(0, char::len_utf8));
    (if initial == Class::Large { first.to_uppercase() } else { first.to_lowercase() }) + rest
}

/// A piece of the program in backquotes, cut short if it is long.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String = text.chars().take_while(|c| !c.is_control()).take(LONGEST).collect();
    let cut = if shown.len() < text.len() { "…" } else { "" };
    if shown.contains('`') { format!("`` {shown}{cut} ``") } else { format!("`{shown}{cut}`") }
}
