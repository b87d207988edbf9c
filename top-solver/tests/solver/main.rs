//! Tests of the public interface, one module a topic.

mod classes;
mod compose;
mod directives;
mod graph;
mod greedy;
mod limits;
mod ordering;
mod support;
mod types;
