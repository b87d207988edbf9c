//! The parser, from outside.

mod damage;
mod errors;
mod extensions;
mod files;
mod fixity;
mod grammar;
mod hooks;
mod layout;
mod limits;
mod literals;
mod parts;
mod recovery;
mod support;
