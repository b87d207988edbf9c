//! The methods that an instance must define.

use helium_syntax::tree::{Assertion, Decl, Pat};
use helium_syntax::{Diagnostic, Minimal, Name, Symbol};
use rustc_hash::FxHashSet;

use super::codes::MISSING_METHOD;

/// The most methods, or choices between them, that a message lists.
const MOST_LISTED: usize = 12;

/// The function or variable that a declaration defines, unless it has a pattern.
pub(super) fn defined_name(decl: &Decl) -> Option<&Name> {
    match decl {
        Decl::Function { name, .. } => Some(name),
        Decl::Pattern { pat, .. } => {
            if let Pat::Var { name, .. } = &**pat {
                Some(name)
            } else {
                None
            }
        }
        Decl::Invalid { name, .. } => name.as_ref(),
        _ => None,
    }
}

/// The methods that the body of a class or instance defines.
pub(super) fn defined(decls: &[Decl]) -> FxHashSet<Symbol> {
    decls.iter().filter_map(defined_name).map(|name| name.symbol).collect()
}

/// What a class without a `MINIMAL` pragma asks for: each method that has no default, unless its name
/// starts with an underscore.
pub(super) fn without_default(decls: &[Decl]) -> Minimal {
    let defaults = defined(decls);
    let methods =
        decls.iter().flat_map(|decl| if let Decl::Signature { names, .. } = decl { &names[..] } else { &[] });
    let required =
        methods.filter(|name| !defaults.contains(&name.symbol) && !name.symbol.as_str().starts_with('_'));
    Minimal::All(required.copied().map(Minimal::Method).collect())
}

/// The warning for an instance whose body does not satisfy `minimal`.
pub(super) fn check(head: &Assertion, decls: &[Decl], minimal: &Minimal) -> Option<Diagnostic> {
    let missing = lacking(minimal, &defined(decls))?;
    let message = format!("this instance of `{}` does not define {}", head.class, missing.text);
    Some(
        Diagnostic::warning(MISSING_METHOD, head.span, message)
            .with_note("a use of a missing method fails when the program runs"),
    )
}

struct Phrase {
    text: String,
    is_compound: bool,
}

/// What is still to be defined, if anything.
fn lacking(minimal: &Minimal, defined: &FxHashSet<Symbol>) -> Option<Phrase> {
    let parts = |parts: &[Minimal]| -> Vec<Option<Phrase>> {
        stacker::maybe_grow(64 * 1024, 1024 * 1024, || {
            parts.iter().map(|part| lacking(part, defined)).collect()
        })
    };
    match minimal {
        Minimal::Method(name) if defined.contains(&name.symbol) => None,
        Minimal::Method(name) => {
            Some(Phrase { text: format!("`{}`", name.prefix_form()), is_compound: false })
        }
        Minimal::All(all) => join(parts(all).into_iter().flatten().collect(), "and"),
        Minimal::Any(any) => join(parts(any).into_iter().collect::<Option<_>>()?, "or"),
    }
}

fn join(mut parts: Vec<Phrase>, conjunction: &str) -> Option<Phrase> {
    if parts.len() < 2 {
        return parts.pop();
    }
    let nested =
        |part: &Phrase| if part.is_compound { format!("({})", part.text) } else { part.text.clone() };
    let mut shown: Vec<String> = parts.iter().take(MOST_LISTED).map(nested).collect();
    let last = if parts.len() > MOST_LISTED {
        format!("{} more", parts.len() - MOST_LISTED)
    } else {
        shown.pop()?
    };
    Some(Phrase { text: format!("{} {conjunction} {last}", shown.join(", ")), is_compound: true })
}
