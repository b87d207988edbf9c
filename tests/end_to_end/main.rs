//! Whole programs through the library's public interface, one module a topic.

mod algorithm_w;
#[cfg(feature = "cli")]
mod command;
#[cfg(feature = "cli")]
mod command_support;
#[cfg(feature = "cli")]
mod command_types;
mod damage;
mod data_types;
mod directive_classes;
mod directive_faults;
mod directive_properties;
mod directive_rules;
mod directive_support;
#[cfg(feature = "cli")]
mod explain;
mod explain_codes;
mod extensions;
#[cfg(feature = "cli")]
mod fix;
mod ghc_agreement;
mod heuristics;
mod inference;
mod instances;
mod kinds;
mod limits;
#[cfg(feature = "cli")]
mod lsp;
#[cfg(feature = "cli")]
mod lsp_client;
mod modules;
mod orderings;
mod scope;
mod support;
mod thesis;
mod type_errors;
mod warnings;
