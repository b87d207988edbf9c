//! The procedural macros behind ag-runtime.
#![forbid(unsafe_code)]
