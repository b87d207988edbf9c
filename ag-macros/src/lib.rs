//! The procedural macros behind `ag-runtime`, which documents them.
//!
//! An invocation passes through [`syntax`], [`resolve`], [`schedule`] and [`emit`]; [`splice`] brings it the
//! aspects that it includes. All stages work on `proc_macro2`, so they run in plain unit tests.
#![forbid(unsafe_code)]
#![allow(rustdoc::private_intra_doc_links)]

mod diagnostics;
mod emit;
mod expand;
mod model;
mod resolve;
mod schedule;
mod splice;
mod syntax;
#[cfg(test)]
mod tests;
mod types;

use expand::Macro;
use proc_macro::TokenStream;

/// Declares the types of a tree.
#[proc_macro]
pub fn data(input: TokenStream) -> TokenStream {
    expand::start(Macro::Data, input.into()).into()
}

/// Stores attributes and rules under a name.
#[proc_macro]
pub fn aspect(input: TokenStream) -> TokenStream {
    expand::start(Macro::Aspect, input.into()).into()
}

/// Combines aspects, and generates the module that evaluates them.
#[proc_macro]
pub fn grammar(input: TokenStream) -> TokenStream {
    expand::start(Macro::Grammar, input.into()).into()
}

/// Adds constructors to an open nonterminal.
#[proc_macro]
pub fn extension(input: TokenStream) -> TokenStream {
    expand::start(Macro::Extension, input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn resume(input: TokenStream) -> TokenStream {
    expand::resume(input.into()).into()
}
