//! Tests of the stages without rustc, most of them on seeded random input.

mod compiled;
mod damage;
mod docs;
mod naive;
mod random;
mod scheduler;
