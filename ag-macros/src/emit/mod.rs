//! From a schedule to Rust.

mod children;
pub(crate) mod data;
pub(crate) mod docs;
mod dot;
pub(crate) mod entries;
pub(crate) mod extension;
mod fields;
pub(crate) mod interface;
pub(crate) mod names;
mod rules;
pub(crate) mod show;
pub(crate) mod signatures;
mod steps;
pub(crate) mod visits;
