//! Tests of the public interface, one module a topic.

mod classes;
mod greedy;
mod limits;
mod support;
mod types;
