//! The type of a top-level variable.

use std::fmt;

use helium_syntax::{Name, Span};
use top_solver::{Printer, Scheme};

/// A type of more parts than this ends in `...`.
const MOST_PARTS: usize = 20_000;

/// A top-level variable with its type. It is displayed as `name :: type`.
#[derive(Clone, Debug)]
pub struct Binding {
    pub(super) name: Name,
    pub(super) declaration: Span,
    pub(super) scheme: Scheme,
    pub(super) is_declared: bool,
}

impl Binding {
    /// The name, without parentheses around an operator.
    pub fn name(&self) -> &str {
        self.name.symbol.as_str()
    }

    /// Where the definition first names it.
    pub fn span(&self) -> Span {
        self.name.span
    }

    /// Its whole definition.
    pub fn declaration(&self) -> Span {
        self.declaration
    }

    /// Its type, in Haskell's syntax.
    pub fn ty(&self) -> String {
        Printer::new().elide_after(MOST_PARTS).scheme(&self.scheme)
    }

    /// Whether it has a signature.
    pub fn is_declared(&self) -> bool {
        self.is_declared
    }
}

impl fmt::Display for Binding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} :: {}", self.name.prefix_form(), self.ty())
    }
}
