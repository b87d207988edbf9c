//! From tokens to declarations.

pub(crate) mod ast;
pub(crate) mod code;
mod cursor;
mod items;
mod rules;

pub(crate) use items::{parse_header, parse_items};
