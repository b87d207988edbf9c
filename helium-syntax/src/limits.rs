//! The bounds past which the parser gives a `limit.` error.

/// The bytes of a file.
pub const FILE_SIZE: usize = 32 << 20;

/// Brackets and blocks inside one another. Chains of operators, `let … in`, `else if`, lambdas and
/// statements do not count.
pub const NESTING: usize = 1000;

/// The components of a tuple, as in GHC.
pub const TUPLE_SIZE: usize = 62;

/// The digits of an octal or hexadecimal literal.
pub const RADIX_DIGITS: usize = 10_000;

/// The syntax errors that are reported for one file.
pub const SYNTAX_ERRORS: usize = 100;

/// The directives in one `.type` file.
pub const DIRECTIVES: usize = 1000;
