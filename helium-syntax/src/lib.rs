//! Haskell 2010's syntax tree, lexer, layout rule and parser.
#![forbid(unsafe_code)]

mod diagnostic;
mod edit;
mod encoding;
mod fixity;
mod language;
mod literal;
mod name;
mod nearest;
mod parts;
mod pragma;
mod source;
mod span;
mod symbol;
pub mod tree;

pub use diagnostic::{Code, Confidence, Detail, Diagnostic, Hint, HintKind, OtherFile, Related, Severity};
pub use edit::Edit;
pub use encoding::Encoding;
pub use fixity::{Associativity, Fixity, Precedence};
pub use language::{Dialect, Extension, Extensions};
pub use literal::{Literal, Number};
pub use name::{ModuleName, Name, Special};
pub use nearest::nearest;
pub use parts::{
    ConForm, DataKeyword, Export, ForeignDirection, FunDep, Import, ImportList, Item, Members, Minimal, Minus,
};
pub use source::Source;
pub use span::{Offset, Position, Span};
pub use symbol::Symbol;
