//! How tightly operators bind (Report 4.4.2).

use std::fmt;

/// The side to which a chain of operators of one precedence groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Associativity {
    /// `infixl`
    Left,
    /// `infixr`
    Right,
    /// `infix`
    None,
}

/// From 0, the loosest, to 9.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Precedence(u8);

impl Precedence {
    /// `None` above 9.
    pub const fn new(level: u8) -> Option<Self> {
        if level <= 9 { Some(Self(level)) } else { None }
    }

    /// The digit.
    pub const fn level(self) -> u8 {
        self.0
    }
}

/// What a fixity declaration says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fixity {
    /// The keyword.
    pub associativity: Associativity,
    /// The digit.
    pub precedence: Precedence,
}

impl Fixity {
    /// That of an operator with no declaration: `infixl 9`.
    pub const DEFAULT: Self = Self { associativity: Associativity::Left, precedence: Precedence(9) };
    /// That of `:`, which is built in: `infixr 5`.
    pub const CONS: Self = Self { associativity: Associativity::Right, precedence: Precedence(5) };
    /// That of a prefix minus: `infixl 6`.
    pub const NEGATION: Self = Self { associativity: Associativity::Left, precedence: Precedence(6) };
}

impl Default for Fixity {
    fn default() -> Self {
        Self::DEFAULT
    }
}

impl fmt::Display for Fixity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keyword = match self.associativity {
            Associativity::Left => "infixl",
            Associativity::Right => "infixr",
            Associativity::None => "infix",
        };
        write!(f, "{keyword} {}", self.precedence.0)
    }
}
