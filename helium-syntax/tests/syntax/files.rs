//! Files as people save them.

use helium_syntax::{Edit, Encoding, Fixity, ParseOptions, Position, Source, Span, parse_module};

use crate::support::{accept, codes, describe, one_message_each, parse, parse_source, source};

const CLEAN: &str = "-- café “€”\nf x = y\n  where y = \"é\"\n";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

/// `text` in each way that an editor may save it.
fn saved_forms(text: &str) -> Vec<(Encoding, Vec<u8>)> {
    let windows = |c| match c {
        '€' => 0x80,
        '“' => 0x93,
        '”' => 0x94,
        _ => u8::try_from(c).unwrap(),
    };
    let forms = ["\n", "\r\n", "\r"].map(|line_end| {
        let plain = text.replace('\n', line_end);
        let marked = format!("\u{feff}{plain}");
        [
            (Encoding::Utf16Le, utf16(&plain, u16::to_le_bytes)),
            (Encoding::Utf16Le, utf16(&marked, u16::to_le_bytes)),
            (Encoding::Utf16Be, utf16(&plain, u16::to_be_bytes)),
            (Encoding::Utf16Be, utf16(&marked, u16::to_be_bytes)),
            (Encoding::Windows1252, plain.chars().map(windows).collect()),
            (Encoding::Utf8, plain.into()),
            (Encoding::Utf8, marked.into()),
        ]
    });
    forms.concat()
}

#[test]
fn every_encoding_gives_the_clean_tree() {
    for (encoding, bytes) in saved_forms(CLEAN) {
        let source = Source::decode("Test.hs", bytes);
        assert_eq!((source.encoding(), source.text()), (encoding, CLEAN));
        assert_eq!(parse_source(&source).module, accept(CLEAN).module);
    }
}

#[test]
fn an_edit_keeps_the_encoding_and_the_line_ends() {
    let at = CLEAN.find("y\n").unwrap();
    let edits = [Edit::replace(Span::new(at, at + 2), "ü\n\n"), Edit::insert_before(Span::default(), "--\n")];
    let edited = source(CLEAN).edited_text(&edits).unwrap();
    assert_eq!(edited, "--\n-- café “€”\nf x = ü\n\n  where y = \"é\"\n");
    for ((_, before), (_, after)) in saved_forms(CLEAN).into_iter().zip(saved_forms(&edited)) {
        assert_eq!(Source::decode("Test.hs", before).edited_bytes(&edits), Some(after));
    }
}

#[test]
fn an_edit_leaves_mixed_bytes_alone() {
    let source = Source::decode("Test.hs", b"-- \xe9\r\n\xc3\xa9 = 1\n-- \r".to_vec());
    assert_eq!(source.text(), "-- é\né = 1\n-- \n");
    let one = source.text().find('1').unwrap();
    let edited = source.edited_bytes(&[Edit::replace(Span::new(one, one + 1), "2")]);
    assert_eq!(edited.unwrap(), b"-- \xe9\r\n\xc3\xa9 = 2\n-- \r");
}

#[test]
fn impossible_edits_are_refused() {
    let latin = Source::decode("Test.hs", b"-- \xe9".to_vec());
    assert_eq!(latin.edited_bytes(&[Edit::insert_before(Span::default(), "λ")]), None);
    assert_eq!(latin.edited_text(&[Edit::remove(Span::new(0, 2)), Edit::remove(Span::new(1, 3))]), None);
    assert_eq!(latin.edited_text(&[Edit::remove(Span::new(4, 9))]), None);
}

#[test]
fn columns_count_characters() {
    let source = source(&format!("a\n\té{}x", "λ".repeat(3000)));
    let x = Span::new(source.text().len() - 1, source.text().len());
    assert_eq!(source.position(x.start), Position { line: 2, column: 3003 });
    assert_eq!(source.offset(Position { line: 2, column: 3003 }), Some(x.start));
    assert_eq!(source.offset(Position { line: 2, column: 9999 }), Some(x.end));
    assert_eq!(source.offset(Position { line: 3, column: 1 }), None);
}

#[test]
fn what_ghc_accepts_outside_ascii() {
    accept("#!/usr/bin/env runghc\ndata Ünï = Ǆ | ǅ\nπ x₁ 名前 e\u{301} = x₁\u{a0}⊕ π\n\u{c}");
    accept("a → b = a\nx = 1 → 2\nclass C a where (≤) :: a\ny = 1 ≤ 2");
    let imported = parse_module(&source("x = a – b"), &ParseOptions::default(), &|_| Some(Fixity::DEFAULT));
    assert_eq!(imported.diagnostics, []);
}

#[test]
fn pasted_characters_are_named() {
    let messages = one_message_each(&[
        "x = “a b”",
        "x = \"a b”",
        "x = ‘a’",
        "x = a ‘div’ b",
        "x = foldl’ f",
        "x = a ´div´ b",
        "f :: a → b → a\nf = \\x → x",
        "main = do\n  x ← getLine\n  print x",
        "f n = n – 1",
        "f :: a –> a",
        "— a comment\nx = 1",
        "x = [1 … 9]",
        "x =\u{200b} 1",
        "x = «1",
        "x = 1\u{1b}",
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn a_binary_file_is_one_error() {
    for bytes in [b"\x7fELF\x02\x01\x01\0\0\0(((".to_vec(), vec![0; 100], (0..=255).collect()] {
        assert_eq!(codes(&parse_source(&Source::decode("Test.hs", bytes))), ["input.binary"]);
    }
    assert_eq!(codes(&parse("x = 1 -- \0")), [""; 0]);
}

#[test]
fn literate_files_keep_their_offsets() {
    for text in [
        "Prosé (\n\n> f = \"a\\\n>  \\b\"\n>   where g = 1\n\nMore {-\n\n> h = 2",
        "Prosé (\n\\begin{code}\nf = \"a\\\n \\b\"\n  where g = 1\n\\end{code}\nMore\n\\begin{code}\nh = 2\n\\end{code}",
    ] {
        let source = Source::new("Test.lhs", text);
        let parsed = parse_source(&source);
        assert_eq!(parsed.diagnostics, []);
        assert_eq!(source.slice(*parsed.module.decls[1].span()), "h = 2");
        assert!(format!("{:?}", parsed.module).contains("String(\"ab\")"));
    }
}

#[test]
fn errors_in_literate_files() {
    let texts = ["Text\n> x = 1", "x = 1", "\\begin{code}\nx = 1", "Text\n\n> f !x = 1", "> f x\n> | x = 1"];
    let shown = texts.map(|text| {
        let source = Source::new("Test.lhs", text);
        parse_source(&source).diagnostics.iter().map(|error| describe(&source, error)).collect::<String>()
    });
    insta::assert_snapshot!(shown.join("\n"));
}
