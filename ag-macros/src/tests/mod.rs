//! Property tests of the stages, on seeded random input.

mod compiled;
mod damage;
mod naive;
mod random;
mod scheduler;
