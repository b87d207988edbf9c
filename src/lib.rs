//! A Haskell type checker that says where the mistake is and how to mend it.
#![forbid(unsafe_code)]

mod report;

pub use report::{Format, Renderer, printable};
