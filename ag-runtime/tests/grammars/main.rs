//! Grammars that are compiled and run, one module a topic.

mod aspects;
mod children;
mod deep;
mod defaults;
mod extensions;
mod ownership;
mod rules;
mod types;
mod visits;
