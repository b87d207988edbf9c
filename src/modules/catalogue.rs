//! Which library modules may export a name, judged from their text, so that few have to be loaded.

use helium_syntax::Dialect;

/// Where a learner expects to find things, the likeliest first.
const FAMILIAR: &[&str] = &[
    "Prelude",
    "List",
    "Char",
    "Maybe",
    "Data.List",
    "Data.Char",
    "Data.Maybe",
    "Control.Monad",
    "Data.Foldable",
    "Data.Either",
    "Data.Ord",
    "Data.Function",
    "Data.Tuple",
    "Data.Ratio",
    "System.IO",
    "Data.Map",
    "Data.Set",
    "Control.Applicative",
    "Data.Monoid",
    "Data.Array",
    "Control.Monad.State",
    "Text.Read",
];

const MOST_LOADED: usize = 12;

/// The `acceptable` modules that mention `name`, in the order in which to try them.
pub(super) fn candidates(
    dialect: Dialect,
    modules: impl Iterator<Item = (String, &'static str)>,
    name: &str,
    acceptable: &dyn Fn(&str) -> bool,
) -> Vec<String> {
    // Short words are type variables everywhere but in the export list.
    let is_short = name.len() <= 2 && name.starts_with(char::is_lowercase);
    let mut found = Vec::new();
    for (module, text) in modules {
        let searched =
            if is_short { text.split_once(" where\n").map_or(text, |(header, _)| header) } else { text };
        if mentions(searched, name) {
            // `A.B` may pass on all of `A.B.C` without naming any of it.
            found.extend(
                module
                    .rsplit_once('.')
                    .map(|(parent, _)| parent)
                    .filter(|parent| parent.contains('.'))
                    .map(String::from),
            );
            found.push(module);
        }
    }
    // Haskell 98's names work in the `haskell` dialect, but GHC no longer has them.
    let is_current = |module: &str| {
        dialect != Dialect::Haskell || module.contains('.') || ["Prelude", "Numeric"].contains(&module)
    };
    found.retain(|module| is_current(module) && acceptable(module));
    found.sort_by_cached_key(|module| {
        let familiarity = FAMILIAR.iter().position(|familiar| familiar == module).unwrap_or(FAMILIAR.len());
        (familiarity, module.starts_with("Foreign"), module.matches('.').count(), module.clone())
    });
    found.dedup();
    found.truncate(MOST_LOADED);
    found
}

/// Whether `name` is a whole token of `text`.
fn mentions(text: &str, name: &str) -> bool {
    let is_letter = |c: char| c.is_alphanumeric() || matches!(c, '_' | '\'');
    let is_symbol = |c: char| c.is_ascii_punctuation() && !"(),;[]`{}_\"'".contains(c);
    let continues = |c: char| if name.starts_with(is_letter) { is_letter(c) } else { is_symbol(c) };
    text.contains(name)
        && text.match_indices(name).any(|(at, _)| {
            !text[..at].ends_with(continues) && !text[at + name.len()..].starts_with(continues)
        })
}
