//! Why a type error arises: the chain of facts from one type to the other, as text, as a graph and as a page.
//!
//! A `Trace` holds the type graph of a binding group. One of its error paths is cut into legs (`walk`), each leg
//! is put into words (`facts`), and the sentences are joined (`chain`). The result is an `Account`, which is
//! plain data for the three formats. The `catalogue` describes the diagnostic codes.

mod account;
mod catalogue;
mod chain;
mod dot;
mod drawing;
mod explanation;
mod facts;
mod html;
mod investigation;
mod listing;
mod prose;
mod step;
mod svg;
mod text;
mod trace;
mod walk;

pub use catalogue::Entry;
pub use explanation::Explanation;
