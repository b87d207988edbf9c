//! The codes of this crate's diagnostics.

use crate::diagnostic::Code;

pub(crate) const BINARY: Code = Code::new("input.binary");

pub(crate) const CHARACTER: Code = Code::new("syntax.character");
pub(crate) const DECLARATION: Code = Code::new("syntax.declaration");
pub(crate) const EXTENSION: Code = Code::new("syntax.extension");
pub(crate) const FIXITY: Code = Code::new("syntax.fixity");
pub(crate) const LAYOUT: Code = Code::new("syntax.layout");
pub(crate) const LEADING_DOT: Code = Code::new("syntax.leading-dot");
pub(crate) const LITERAL: Code = Code::new("syntax.literal");
pub(crate) const LITERATE: Code = Code::new("syntax.literate");
pub(crate) const PATTERN: Code = Code::new("syntax.pattern");
pub(crate) const UNCLOSED: Code = Code::new("syntax.unclosed");
pub(crate) const UNEXPECTED: Code = Code::new("syntax.unexpected");

pub(crate) const UNSUPPORTED_EXTENSION: Code = Code::new("unsupported.extension");

pub(crate) const FILE_SIZE: Code = Code::new("limit.file-size");
pub(crate) const LITERAL_SIZE: Code = Code::new("limit.literal-size");
pub(crate) const NESTING: Code = Code::new("limit.nesting");
pub(crate) const SYNTAX_ERRORS: Code = Code::new("limit.syntax-errors");
pub(crate) const TUPLE_SIZE: Code = Code::new("limit.tuple-size");
