//! The values of literals.

use helium_syntax::tree::Expr;
use helium_syntax::{Literal, ParseOptions, parse_expression};

use crate::support::{assert_grouping, prelude, source};

fn value(text: &str) -> Literal {
    let source = source(text);
    match parse_expression(&source, source.span(), &ParseOptions::default(), &prelude) {
        Ok(Expr::Lit { literal, .. }) => literal,
        other => panic!("{text} is {other:?}"),
    }
}

#[test]
fn numbers_are_exact() {
    for (written, shown) in [
        ("000", "0"),
        ("1200", "1200"),
        ("0xfF", "255"),
        ("0O17", "15"),
        ("0x100000000000000000000", "1208925819614629174706176"),
        ("1.50", "1.5"),
        ("25e-4", "0.0025"),
        ("1E+2", "100.0"),
        ("1e999", "1e999"),
    ] {
        assert_eq!(value(written).to_string(), shown);
        assert_eq!(value(written), value(shown));
    }
    assert_ne!(value("18446744073709551616"), value("18446744073709551617"));
}

#[test]
fn a_number_ends_where_its_syntax_does() {
    assert_grouping("x = [‹1›..‹2›] ‹1›e ‹0›x ‹0›o8 ‹1.5›e+a", &["Lit"]);
}

#[test]
fn escapes() {
    let string = |text: &str| Literal::String(text.into());
    assert_eq!(value(r#""\a\n\\\"\'\^A\DEL\SP""#), string("\x07\n\\\"'\x01\x7f "));
    assert_eq!(value(r#""\SOH\SO\&H\65\&5\x41\o101""#), string("\x01\x0eHA5AA"));
    assert_eq!(value("\"a\\ \n\t\\b -- {- é\""), string("ab -- {- é"));
    assert_eq!([r"'\''", "'\"'", "'λ'"].map(value), ['\'', '"', 'λ'].map(Literal::Char));
}

#[test]
fn a_literal_is_shown_as_haskell() {
    for text in [r#""a\"\n\1\&2'""#, r"'\''", r"'\160'"] {
        assert_eq!(value(text).to_string(), text);
    }
}
