//! Tests of the public interface, one module a topic.

mod classes;
mod compose;
mod directives;
mod graph;
mod greedy;
mod limits;
mod ordering;
mod properties;
mod support;
mod types;
