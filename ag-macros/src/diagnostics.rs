//! Errors and warnings, gathered so that an invocation reports all of them at once.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote_spanned;
use rustc_hash::FxHashSet;
use syn::ext::IdentExt;

#[derive(Default)]
pub(crate) struct Diagnostics {
    errors: Vec<syn::Error>,
    warnings: Vec<(Span, String)>,
    /// The tokens that have an error. A rule for many constructors would otherwise repeat its mistake.
    blamed: FxHashSet<String>,
}

impl Diagnostics {
    /// Reports an error, unless this token already has one. Returns whether it was reported.
    pub fn error(&mut self, span: Span, message: impl Into<String>) -> bool {
        let first = self.blamed.insert(format!("{span:?}"));
        if first {
            self.further(span, message);
        }
        first
    }

    /// Reports an error even if this token already has one.
    pub fn further(&mut self, span: Span, message: impl Into<String>) {
        self.errors.push(syn::Error::new(span, message.into()));
    }

    /// Reports two places that disagree. Stable Rust has no notes, so the earlier place is an error too.
    pub fn clash(&mut self, span: Span, message: impl Into<String>, earlier: Span, note: impl AsRef<str>) {
        if self.error(span, message) {
            self.further(earlier, format!("note: {}", note.as_ref()));
        }
    }

    pub fn push(&mut self, error: syn::Error) {
        self.errors.push(error);
    }

    pub fn warning(&mut self, span: Span, message: String) {
        self.warnings.push((span, message));
    }

    /// Reports that `name` is none of `known`, and returns the position of the one that was probably meant.
    pub fn unknown(&mut self, name: &Ident, message: String, known: &[String]) -> Option<usize> {
        const LISTED: usize = 12;
        let meant = nearest(&text(name), known);
        let help = match meant {
            Some(position) => format!("\nhelp: did you mean `{}`?", known[position]),
            None if known.is_empty() || known.len() > LISTED => String::new(),
            None => format!("\nhelp: there {} {}", if known.len() == 1 { "is" } else { "are" }, list(known)),
        };
        self.error(name.span(), message + &help);
        meant
    }

    pub fn error_count(&self) -> usize {
        self.errors.len()
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn into_tokens(self) -> TokenStream {
        if self.has_errors() {
            return self.errors.into_iter().map(syn::Error::into_compile_error).collect();
        }
        // Stable Rust lets a macro warn only through a lint.
        let warn = |(span, message): (Span, String)| {
            quote_spanned! {span=>
                const _: () = {
                    #[deprecated(note = #message)]
                    struct Warning;
                    let _ = Warning;
                };
            }
        };
        self.warnings.into_iter().map(warn).collect()
    }
}

/// A name as the user thinks of it: `else`, not `r#else`.
pub(crate) fn text(name: &Ident) -> String {
    name.unraw().to_string()
}

/// `` `a`, `b` and `c` ``
pub(crate) fn list(names: &[String]) -> String {
    match names {
        [] => String::new(),
        [only] => format!("`{only}`"),
        [most @ .., last] => format!("`{}` and `{last}`", most.join("`, `")),
    }
}

fn nearest(name: &str, known: &[String]) -> Option<usize> {
    let name = name.to_lowercase();
    let length = name.chars().count();
    let distances = known.iter().map(|other| strsim::damerau_levenshtein(&name, &other.to_lowercase()));
    let (distance, position) = distances.zip(0..).min()?;
    (distance <= (length / 3).max(1) && distance < length).then_some(position)
}
