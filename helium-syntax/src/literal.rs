//! The values of literals.

use std::fmt::{self, Write};

use crate::symbol::Symbol;

/// A literal, comparable by value: `0x10` equals `16`, and `"\65"` equals `"A"`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Literal {
    /// `3`
    Integer(Number),
    /// `3.0`, `3e0`
    Fractional(Number),
    /// `'a'`
    Char(char),
    /// `"a"`
    String(Box<str>),
}

/// An exact number that is not negative.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Number {
    /// Decimal, with no zero at either end; empty for 0.
    digits: Symbol,
    exponent: i64,
}

/// Zeros beyond this many are shown as an exponent.
const MOST_ZEROS_SHOWN: u64 = 20;

impl Number {
    /// `digits × 10^exponent`
    pub(crate) fn decimal(digits: &str, exponent: i64) -> Self {
        let digits = digits.trim_start_matches('0');
        let significant = digits.trim_end_matches('0');
        let zeros = (digits.len() - significant.len()) as i64;
        let exponent = if significant.is_empty() { 0 } else { exponent.saturating_add(zeros) };
        Self { digits: Symbol::new(significant), exponent }
    }

    /// Reads digits in base 8 or 16. The time is quadratic in their number.
    pub(crate) fn in_radix(digits: &str, radix: u32) -> Self {
        const LIMB: u64 = 1_000_000_000;
        let mut limbs = vec![0];
        for digit in digits.chars().filter_map(|digit| digit.to_digit(radix)) {
            let mut carry = u64::from(digit);
            for limb in &mut limbs {
                let value = *limb * u64::from(radix) + carry;
                (*limb, carry) = (value % LIMB, value / LIMB);
            }
            if carry > 0 {
                limbs.push(carry);
            }
        }
        let mut decimal = String::new();
        for limb in limbs.iter().rev() {
            let _ = write!(decimal, "{limb:09}");
        }
        Self::decimal(&decimal, 0)
    }

    /// The value, if it is whole and fits.
    pub fn to_u64(self) -> Option<u64> {
        if self.digits == "" {
            return Some(0);
        }
        let scale = 10_u64.checked_pow(self.exponent.try_into().ok()?)?;
        self.digits.as_str().parse::<u64>().ok()?.checked_mul(scale)
    }
}

impl From<u64> for Number {
    fn from(value: u64) -> Self {
        Self::decimal(&value.to_string(), 0)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, exponent) = (self.digits.as_str(), self.exponent);
        if digits.is_empty() {
            return f.write_str("0");
        }
        if exponent.unsigned_abs() > MOST_ZEROS_SHOWN {
            return write!(f, "{digits}e{exponent}");
        }
        let places = exponent.unsigned_abs() as usize;
        if exponent >= 0 {
            return write!(f, "{digits}{}", "0".repeat(places));
        }
        let padded = format!("{digits:0>width$}", width = places + 1);
        let (whole, fraction) = padded.split_at(padded.len() - places);
        write!(f, "{whole}.{fraction}")
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Writes the literal in Haskell's syntax.
impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Literal::Integer(number) => write!(f, "{number}"),
            Literal::Fractional(number) => {
                let text = number.to_string();
                write!(f, "{text}{}", if text.contains(['.', 'e']) { "" } else { ".0" })
            }
            Literal::Char(c) => write_quoted(f, c.encode_utf8(&mut [0; 4]), '\''),
            Literal::String(text) => write_quoted(f, text, '"'),
        }
    }
}

fn write_quoted(f: &mut fmt::Formatter<'_>, text: &str, quote: char) -> fmt::Result {
    f.write_char(quote)?;
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\n' => f.write_str("\\n")?,
            '\t' => f.write_str("\\t")?,
            _ if c == quote || c == '\\' => write!(f, "\\{c}")?,
            _ if c.is_control() || (c.is_whitespace() && c != ' ') => {
                let gap = if chars.peek().is_some_and(char::is_ascii_digit) { "\\&" } else { "" };
                write!(f, "\\{}{gap}", u32::from(c))?;
            }
            _ => f.write_char(c)?,
        }
    }
    f.write_char(quote)
}
