//! The reader of `.type` files, which hold type inference directives (thesis ch. 9 and 11).
//!
//! Messages are free text, so the file cannot be split into tokens beforehand. The `scanner` cuts off one
//! phrase at a time, and the Haskell parser reads the expressions and types in it.

mod invariant;
mod message;
mod phrase;
mod reader;
mod scanner;
mod tree;

pub use reader::read;
pub use tree::*;

use crate::diagnostic::{Code, Diagnostic};
use crate::span::Span;

const SYNTAX: Code = Code::new("directive.syntax");

type Reading<T> = Result<T, Box<Diagnostic>>;

fn fault(span: Span, message: impl Into<String>) -> Box<Diagnostic> {
    Box::new(Diagnostic::error(SYNTAX, span, message))
}
