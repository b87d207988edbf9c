//! Whole programs through the library's public interface, one module a topic.

mod support;
