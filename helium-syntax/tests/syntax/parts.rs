//! Parsing a part of a text, and the small types that every stage shares.

use helium_syntax::{
    ParseOptions, Span, Symbol, nearest, parse_assertion, parse_expression, parse_header, parse_signature,
};

use crate::support::{bracket, prelude, source};

#[test]
fn a_part_has_spans_in_the_whole_text() {
    let text = "( a + do b\n         c :: Eq [a] => a ;";
    let (source, options) = (source(text), ParseOptions::default());
    let between = |from: &str, to: &str| Span::new(text.find(from).unwrap(), text.find(to).unwrap());
    let expr = parse_expression(&source, between("a", "::"), &options, &prelude).unwrap();
    assert_eq!(bracket(text, &expr, &["Infix", "Last"]), "( ‹a + do b\n         ‹c›› :: Eq [a] => a ;");
    assert_eq!(
        source.slice(parse_signature(&source, between("Eq", ";"), &options).unwrap().span),
        "Eq [a] => a"
    );
    assert_eq!(source.slice(parse_assertion(&source, between("Eq", "=>"), &options).unwrap().span), "Eq [a]");
}

#[test]
fn a_part_must_be_used_up() {
    for (text, message) in [
        ("", "expected an expression"),
        ("a = b", "`=` cannot stand here"),
        ("(a", "this `(` is never closed"),
        ("f \"a", "this string is not closed on its line"),
        ("a < b < c", "`<` cannot be chained without parentheses"),
    ] {
        let source = source(text);
        let errors =
            parse_expression(&source, source.span(), &ParseOptions::default(), &prelude).unwrap_err();
        assert_eq!(errors.iter().map(|error| &error.message).collect::<Vec<_>>(), [message]);
    }
}

#[test]
fn the_header_is_known_before_the_body_is_parsed() {
    let source = source("module A.B where\nimport qualified C.D as E\nx = (");
    let header = parse_header(&source, &ParseOptions::default());
    assert_eq!(header.name.unwrap().symbol, "A.B");
    assert_eq!((header.imports[0].module.symbol.as_str(), header.imports[0].qualified), ("C.D", true));
    assert_eq!(header.parse_body(&source, &prelude).diagnostics.len(), 1);
}

#[test]
fn threads_agree_on_symbols() {
    let intern = || (0..5000).map(|n| Symbol::new(&format!("name{n}"))).collect::<Vec<_>>();
    let [first, second] =
        [std::thread::spawn(intern), std::thread::spawn(intern)].map(|thread| thread.join().unwrap());
    assert_eq!(first, second);
    assert!(first.iter().enumerate().all(|(n, symbol)| symbol.as_str() == format!("name{n}")));
}

#[test]
fn the_nearest_name() {
    let names = ["length", "lines", "foldr", "foldl", "Just", "x", "xs", "++"];
    for (written, meant) in [
        ("lenght", Some("length")),
        ("fold", Some("foldl")),
        ("just", Some("Just")),
        ("+++", Some("++")),
        ("y", None),
        ("ys", None),
        ("width", None),
    ] {
        assert_eq!(nearest(written, names), meant, "for {written}");
    }
}
