//! Decides where a type error's mistake is, finds fixes for it, and words the message.
//!
//! A group that fails becomes a `Problem`. Solving that again with holes shows which places take part: the
//! `Scene`. The `heuristics` propose repairs there, and `search` tries them, cheapest first.

mod case;
mod clash;
pub(crate) mod codes;
mod cost;
mod driver;
mod evidence;
mod graph;
mod greedy;
mod heuristics;
mod message;
mod neighbourhood;
mod outline;
pub(crate) mod phrases;
mod problem;
mod proposal;
mod role;
mod scene;
mod scripted;
mod search;
mod selection;
mod trial;
mod vocabulary;

pub(crate) use case::{Budget, Case, Verdict};
pub(crate) use driver::diagnose;
pub(crate) use heuristics::names as heuristic_names;
pub(crate) use neighbourhood::{Dependencies, declarations_of};
pub(crate) use selection::Selection;
pub use selection::{Guess, Heuristic, Suspect};
