//! Type constraints, constraint trees, orderings and solvers.
#![forbid(unsafe_code)]
