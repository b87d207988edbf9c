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
///
/// `data! { pub Name; DATA … }` generates an enum or a struct for each `DATA`, and stores the declarations as the
/// aspect `Name`, which a grammar includes.
#[proc_macro]
pub fn data(input: TokenStream) -> TokenStream {
    expand::start(Macro::Data, input.into()).into()
}

/// Stores declarations and rules under a name.
///
/// `aspect! { pub Name; ATTR … SEM … }` generates no code. A grammar takes it in with `INCLUDE path::Name;`, and the
/// Rust names in its rules are looked up there.
#[proc_macro]
pub fn aspect(input: TokenStream) -> TokenStream {
    expand::start(Macro::Aspect, input.into()).into()
}

/// Combines aspects, and generates the module that evaluates them.
///
/// `grammar! { pub mod name; INCLUDE …; ENTRY Root; }` generates `name::root(&node, name::RootInh { … })`, which
/// returns a `name::RootSyn`. The module's documentation lists the visits and the inserted default rules.
#[proc_macro]
pub fn grammar(input: TokenStream) -> TokenStream {
    expand::start(Macro::Grammar, input.into()).into()
}

/// Adds constructors to a nonterminal that has an `OPEN` one.
///
/// `extension! { pub Name; INCLUDE tree; DATA … GRAMMAR path; SEM … }` generates a struct for each constructor, which
/// converts into the host's type. Its rules are checked against each host grammar that it names.
#[proc_macro]
pub fn extension(input: TokenStream) -> TokenStream {
    expand::start(Macro::Extension, input.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn resume(input: TokenStream) -> TokenStream {
    expand::resume(input.into()).into()
}
