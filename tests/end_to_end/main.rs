//! Whole programs through the library's public interface, one module a topic.

mod data_types;
mod instances;
mod kinds;
mod modules;
mod scope;
mod support;
mod warnings;
