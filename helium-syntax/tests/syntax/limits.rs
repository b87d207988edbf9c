//! Length is no reason to fail, and depth fails cleanly.

use helium_syntax::{Source, limits};

use crate::support::{codes, parse, parse_source};

/// The codes for `text`, from a thread with a 2 MB stack that also drops the tree.
fn codes_on_small_stack(text: String) -> Vec<&'static str> {
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(move || codes(&parse(&text)));
    thread.unwrap().join().unwrap()
}

#[test]
fn long_chains() {
    for (start, link, end) in [
        ("x = [0", ", 1", "]"),
        ("x = a", " ++ a", ""),
        ("x = a", " + a", ""),
        ("x = f", " a", ""),
        ("x = r", " { a = 1 }", ""),
        ("x = do\n", "  y <- a\n", "  y"),
        ("x = [a | b", ", c <- d", "]"),
        ("x =", " let { y = 1 } in", " y"),
        ("x =", " if a then b else", " c"),
        ("x =", " a >>= \\y ->", " y"),
        ("x = do\n", "  let y = 1 in\n   ", " y"),
        ("f (a", " : a", ") = 1"),
        ("f x", " | a = 1", ""),
        ("f :: a", " -> a", ""),
        ("data T = A", " | A", ""),
        ("", "f 1 = sin 2\n", ""),
    ] {
        let text = format!("{start}{}{end}", link.repeat(20_000));
        assert_eq!(codes_on_small_stack(text), [""; 0], "for {link}");
    }
}

const NESTS: [(&str, &str, &str, &str); 9] = [
    ("x = ", "(", "a", ")"),
    ("x = ", "[", "a", "]"),
    ("x = ", "do ", "a", ""),
    ("x = ", "if ", "a", " then b else c"),
    ("x = ", "let y = ", "a", " in y"),
    ("x = ", "case ", "a", " of {_ -> b}"),
    ("x :: ", "[", "a", "]"),
    ("x = \\", "(", "a", ")"),
    ("x = \\", "a@", "a", ""),
];

fn nested((start, open, inside, close): (&str, &str, &str, &str), depth: usize) -> String {
    let end = if start.ends_with('\\') { " -> 1" } else { "" };
    format!("{start}{}{inside}{}{end}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn nesting_up_to_the_limit() {
    for nest in NESTS {
        assert_eq!(codes_on_small_stack(nested(nest, limits::NESTING)), [""; 0], "for {nest:?}");
    }
}

#[test]
fn nesting_past_the_limit() {
    for nest in NESTS {
        assert_eq!(
            codes_on_small_stack(nested(nest, limits::NESTING + 1)),
            ["limit.nesting"],
            "for {nest:?}"
        );
    }
    for start in ["x = ", "x :: ", "", "data T = T "] {
        assert_eq!(codes_on_small_stack(format!("{start}{}", "(".repeat(200_000))), ["limit.nesting"]);
    }
}

#[test]
fn looking_ahead_stops_at_the_limit() {
    let text = format!("{}f x{}", "(".repeat(100_000), ") y".repeat(100_000));
    assert_eq!(codes_on_small_stack(text), ["limit.nesting"]);
}

#[test]
fn thousands_of_declarations_with_one_pasted_character_are_one_error() {
    let text = format!("module M where {{{}}}", "f = a → b;".repeat(10_000));
    assert_eq!(codes_on_small_stack(text), ["syntax.character"]);
}

#[test]
fn sizes() {
    let tuple = |size: usize| codes(&parse(&format!("x = (1{})", ", 1".repeat(size - 1))));
    assert_eq!(
        (tuple(limits::TUPLE_SIZE), tuple(limits::TUPLE_SIZE + 1)),
        (vec![], vec!["limit.tuple-size"])
    );
    assert_eq!(
        codes(&parse(&format!("x = 0x{}", "f".repeat(limits::RADIX_DIGITS + 1)))),
        ["limit.literal-size"]
    );
    assert_eq!(codes(&parse(&format!("x = {}", "9".repeat(100_000)))), [""; 0]);
    assert_eq!(codes(&parse(&" ".repeat(limits::FILE_SIZE + 1))), ["limit.file-size"]);
    let oversized = Source::decode("Test.hs", vec![0xff; limits::FILE_SIZE + 1]);
    assert_eq!(codes(&parse_source(&oversized)), ["limit.file-size"]);
}

#[test]
fn thousands_of_errors_end_in_one() {
    for (start, line) in [("", "x = )\n"), ("", "x = 'ab'\n"), ("instance C T where\n", "  x = )\n")] {
        let codes = codes(&parse(&format!("{start}{}", line.repeat(5000))));
        assert_eq!((codes.len(), codes.last()), (limits::SYNTAX_ERRORS + 1, Some(&"limit.syntax-errors")));
    }
}
