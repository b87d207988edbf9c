//! Damaged text never panics, and every span lies inside its file.

use helium_syntax::tree::{Decl, TopDecl};
use helium_syntax::{Dialect, ParseOptions, Source, parse_expression, parse_module};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::support::{TOUR, nodes, prelude};

const SCRAPS: &[&str] = &[
    "",
    " ",
    "\n",
    "\n  ",
    "\t",
    "\r",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    ",",
    ";",
    "`",
    "'",
    "\"",
    "\\",
    "{-",
    "-}",
    "--",
    "=",
    "|",
    "->",
    "<-",
    "::",
    "=>",
    "..",
    "@",
    "!",
    "~",
    "-",
    ".",
    ":",
    "_",
    " let ",
    " in ",
    " do ",
    " of ",
    " if ",
    " else ",
    " where ",
    " case ",
    "\ndata ",
    "\nclass ",
    "\nimport ",
    "module ",
    " deriving ",
    " infixl ",
    "0x",
    "1e",
    "M.",
    "é",
    "→",
    "–",
    "“",
    "’",
    "\u{200b}",
    "\0",
    "{-# MINIMAL",
    "#-}",
    "\n> ",
];

/// The tour, with pieces replaced by scraps and perhaps its end cut off.
fn damaged() -> impl Strategy<Value = String> {
    let wounds = prop::collection::vec((any::<Index>(), 0..12_usize, select(SCRAPS)), 1..6);
    (wounds, any::<Option<Index>>()).prop_map(|(wounds, cut)| {
        let mut text: Vec<char> = TOUR.chars().collect();
        for (at, length, scrap) in wounds {
            let at = at.index(text.len());
            text.splice(at..text.len().min(at + length), scrap.chars());
        }
        text[..cut.map_or(text.len(), |cut| cut.index(text.len()))].iter().collect()
    })
}

fn soup() -> impl Strategy<Value = String> {
    prop::collection::vec(prop_oneof![select(SCRAPS), select(&[" x", " C", " 1", " +"][..])], 0..16)
        .prop_map(|scraps| scraps.concat())
}

fn check(source: &Source, dialect: Dialect) {
    let options = ParseOptions::new(dialect);
    let parsed = parse_module(source, &options, &prelude);
    let is_invalid =
        |top: &TopDecl| matches!(top, TopDecl::Value { decl, .. } if matches!(**decl, Decl::Invalid { .. }));
    assert!(
        !parsed.module.decls.iter().any(is_invalid) || !parsed.diagnostics.is_empty(),
        "a silent failure"
    );
    let mut spans: Vec<_> = nodes(&parsed.module).into_iter().map(|(_, span)| span).collect();
    let alone = parse_expression(source, source.span(), &options, &prelude).err();
    assert_ne!(alone, Some(Vec::new()), "a silent failure");
    for diagnostic in parsed.diagnostics.iter().chain(alone.iter().flatten()) {
        spans.push(diagnostic.span);
        spans.extend(diagnostic.related.iter().map(|related| related.span));
        assert!(!diagnostic.message.contains(char::is_control), "{diagnostic:?}");
        assert!(diagnostic.fixes().all(|fix| source.edited_text(&fix.edits).is_some()), "{diagnostic:?}");
    }
    for span in spans {
        assert!(source.text().get(span.range()).is_some(), "{span:?} is outside the text");
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(2010),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damaged_programs(text in damaged(), dialect in select(Dialect::ALL)) {
        check(&Source::new("Test.hs", text), dialect);
    }

    #[test]
    fn scraps(start in select(&["", "x = ", "f "][..]), text in soup(), name in select(&["A.hs", "A.hs", "A.lhs"][..])) {
        check(&Source::new(name, format!("{start}{text}")), Dialect::Haskell);
    }

    #[test]
    fn any_bytes_survive_an_empty_edit(bytes in any::<Vec<u8>>()) {
        let source = Source::decode("Test.hs", bytes.clone());
        check(&source, Dialect::Haskell);
        prop_assert_eq!(source.edited_bytes(&[]), Some(bytes));
    }
}
