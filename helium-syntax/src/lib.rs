//! Haskell 2010's syntax tree, lexer, layout rule and parser.
//!
//! A [`Source`] holds a file's decoded text. [`parse_module`] turns it into a [`tree::Module`] and
//! [`Diagnostic`]s, whatever the text is. Where fixities come from other modules, call [`parse_header`], load
//! the imports, and then call [`Header::parse_body`]. An [`ExpressionHook`] adds a form of expression.
#![forbid(unsafe_code)]

mod chars;
mod codes;
mod diagnostic;
#[doc(hidden)]
pub mod directives;
mod edit;
mod encoding;
mod fixity;
mod language;
mod lexer;
pub mod limits;
mod literal;
mod literate;
mod name;
mod nearest;
mod parse;
mod parser;
mod parts;
mod pragma;
mod source;
mod span;
mod symbol;
mod token;
pub mod tree;

pub use diagnostic::{Code, Confidence, Detail, Diagnostic, Hint, HintKind, OtherFile, Related, Severity};
pub use edit::Edit;
pub use encoding::Encoding;
pub use fixity::{Associativity, Fixity, Precedence};
pub use language::{Dialect, Extension, Extensions};
pub use literal::{Literal, Number};
pub use name::{ModuleName, Name, Special};
pub use nearest::nearest;
pub use parse::{
    Header, ParseOptions, Parsed, parse_assertion, parse_expression, parse_header, parse_module,
    parse_signature,
};
pub use parser::Failed;
pub use parser::hook::{ExpressionHook, HookParser};
pub use parser::operators::ImportedFixities;
pub use parts::{
    ConForm, DataKeyword, Export, ForeignDirection, FunDep, Import, ImportList, Item, Members, Minimal,
    Minus, Overlap,
};
pub use source::Source;
pub use span::{Offset, Position, Span};
pub use symbol::Symbol;
