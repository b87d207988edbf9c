//! Type inference directives (thesis ch. 9 and 11): what a `.type` file means, and whether it is sound.
//!
//! A file is taken in two stages. Its class directives bear on inference, so they are [read](Reading::new)
//! before it. Its type rules, siblings and repairs need the types of the module's functions, and only change
//! messages, so they are [checked](Reading::finish) after it.

mod classes;
mod codes;
mod matching;
mod message;
mod names;
mod pattern;
mod plan;
mod reading;
mod referent;
mod repair;
mod rewriting;
mod rule;
mod soundness;
mod tables;

pub use classes::{ClassDirective, check_imported};
pub use message::{Attribute, Field, Message, Party, Term};
pub use plan::{Application, Scripted, specialise};
pub use reading::Reading;
pub use referent::Referent;
pub use rewriting::{Repairs, Rewrite};
pub use tables::Directives;
