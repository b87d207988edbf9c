//! Attribute grammars as a procedural macro, checked and scheduled at compile time.
#![forbid(unsafe_code)]
