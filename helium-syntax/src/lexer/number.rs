//! Numeric literals (Report 2.5).

use crate::limits;
use crate::literal::{Literal, Number};
use crate::token::Kind;

/// The parts of a numeric literal.
pub(crate) struct Numeral<'a> {
    pub(crate) kind: Kind,
    pub(crate) length: usize,
    radix: u32,
    whole: &'a str,
    fraction: &'a str,
    /// With its sign.
    exponent: &'a str,
}

/// Reads the literal that `text` starts with.
pub(crate) fn scan(text: &str) -> Numeral<'_> {
    let radix = match text.as_bytes() {
        [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => 16,
        [b'0', b'o' | b'O', b'0'..=b'7', ..] => 8,
        _ => 10,
    };
    let digits = |from: usize| {
        let count = text[from..].bytes().take_while(|&byte| char::from(byte).is_digit(radix)).count();
        &text[from..from + count]
    };
    let prefix = if radix == 10 { 0 } else { 2 };
    let whole = digits(prefix);
    let length = prefix + whole.len();
    let mut numeral = Numeral { kind: Kind::Integer, length, radix, whole, fraction: "", exponent: "" };
    if radix != 10 {
        return numeral;
    }
    if let [b'.', b'0'..=b'9', ..] = text.as_bytes()[length..] {
        numeral.fraction = digits(length + 1);
        (numeral.kind, numeral.length) = (Kind::Float, length + 1 + numeral.fraction.len());
    }
    let first_digit = match text.as_bytes()[numeral.length..] {
        [b'e' | b'E', b'0'..=b'9', ..] => numeral.length + 1,
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => numeral.length + 2,
        _ => return numeral,
    };
    let end = first_digit + digits(first_digit).len();
    Numeral { kind: Kind::Float, length: end, exponent: &text[numeral.length + 1..end], ..numeral }
}

impl Numeral<'_> {
    pub(crate) fn is_too_long(&self) -> bool {
        self.radix != 10 && self.whole.len() > limits::RADIX_DIGITS
    }

    pub(crate) fn value(&self) -> Literal {
        match self.kind {
            Kind::Integer if self.radix == 10 => Literal::Integer(Number::decimal(self.whole, 0)),
            Kind::Integer => Literal::Integer(Number::in_radix(self.whole, self.radix)),
            _ => {
                let exponent = self.exponent.parse().unwrap_or(match self.exponent.as_bytes() {
                    [] => 0,
                    [b'-', ..] => i64::MIN,
                    _ => i64::MAX,
                });
                let digits = [self.whole, self.fraction].concat();
                Literal::Fractional(Number::decimal(
                    &digits,
                    exponent.saturating_sub(self.fraction.len() as i64),
                ))
            }
        }
    }
}
