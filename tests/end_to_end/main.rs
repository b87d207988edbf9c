//! Whole programs through the library's public interface, one module a topic.

mod modules;
mod scope;
mod support;
mod warnings;
