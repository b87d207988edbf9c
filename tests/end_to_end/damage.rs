//! Damaged programs never panic, in any dialect, and every span lies inside its file.

use std::fs;
use std::ops::Range;
use std::path::Path;
use std::sync::LazyLock;

use helium::{Checker, Dialect, Format, MemoryFiles, Options, OtherFile, Query, Renderer, Source, Span};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

/// The name and the text of each program that stands alone.
static PROGRAMS: LazyLock<Vec<(String, String)>> = LazyLock::new(|| {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/programs")).unwrap();
    let files = entries.map(Result::unwrap).filter(|entry| entry.path().is_file());
    let mut programs: Vec<_> = files
        .map(|file| (file.file_name().into_string().unwrap(), fs::read_to_string(file.path()).unwrap()))
        .collect();
    programs.sort();
    programs
});

/// Most keep the syntax whole, so that the later stages are reached.
const SCRAPS: &[&str] = &[
    "",
    "()",
    "[]",
    "1",
    "2.5",
    "'é'",
    "\"λ→\"",
    "ünknown",
    "Nothing",
    "Maybe",
    "Int",
    "_",
    "a",
    "id",
    "(+)",
    "(,)",
    "[a]",
    "(\\é -> é)",
    "M.x",
    "x y",
    "- 1",
    "`div`",
    "∘",
    "(",
    "]",
    "=",
    "::",
    "->",
    "where",
    "\n",
    "\t",
];

#[derive(Clone, Debug)]
enum Wound {
    /// A word gives way to a scrap.
    Replace(&'static str),
    /// A word gives way to another word of the program.
    Copy(Index),
    /// A word changes places with the next.
    Swap,
    DropLine,
    RepeatLine,
}

fn wound() -> impl Strategy<Value = Wound> {
    prop_oneof![
        3 => select(SCRAPS).prop_map(Wound::Replace),
        3 => any::<Index>().prop_map(Wound::Copy),
        2 => Just(Wound::Swap),
        1 => Just(Wound::DropLine),
        1 => Just(Wound::RepeatLine),
    ]
}

fn words(text: &str) -> Vec<Range<usize>> {
    let words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let start = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
    words.map(|word| start(word)..start(word) + word.len()).collect()
}

fn damage(mut text: String, (at, wound): &(Index, Wound)) -> String {
    let words = words(&text);
    let position = at.index(words.len() - 1);
    let (word, next) = (words[position].clone(), words[position + 1].clone());
    let line = text[..word.start].rfind('\n').unwrap_or(0)
        ..text[word.end..].find('\n').map_or(text.len(), |end| word.end + end);
    let (range, new) = match wound {
        Wound::Replace(scrap) => (word, scrap.to_string()),
        Wound::Copy(other) => (word, text[other.get(&words).clone()].to_string()),
        Wound::Swap => {
            (word.start..next.end, [next.clone(), word.end..next.start, word].map(|at| &text[at]).concat())
        }
        Wound::DropLine => (line, String::new()),
        Wound::RepeatLine => (line.clone(), text[line].repeat(2)),
    };
    text.replace_range(range, &new);
    text
}

fn check(source: Source, dialect: Dialect) {
    let options = Options::new().with_dialect(dialect).with_warning("all", true);
    let query = Query::new().with_terms(source.span());
    let report = Checker::with_files(options, MemoryFiles::new()).check_with(source, query);
    let source = report.source();
    let is_inside = |span: Span, file: &Source| file.text().get(span.range()).is_some();
    for diagnostic in report.diagnostics() {
        assert!(is_inside(diagnostic.span, source), "{diagnostic:?}");
        for related in &diagnostic.related {
            let file = if let Some(OtherFile::Source(other)) = &related.file { other } else { source };
            assert!(is_inside(related.span, file), "{diagnostic:?}");
        }
        for hint in &diagnostic.hints {
            assert!(hint.edits.iter().all(|edit| is_inside(edit.span, source)), "{diagnostic:?}");
            assert!(source.edited_text(&hint.edits).is_some(), "{diagnostic:?}");
        }
    }
    for (diagnostic, format) in report.errors().zip([Format::Human, Format::Classic, Format::Json]) {
        assert!(!Renderer::new(format).render(source, diagnostic).is_empty());
    }
    assert!(report.terms().iter().all(|&(span, _)| is_inside(span, source)));
    assert!(report.bindings().iter().all(|binding| is_inside(binding.span(), source)));
}

proptest! {
    // `PROPTEST_CASES` asks for a longer run.
    #![proptest_config(ProptestConfig {
        cases: std::env::var("PROPTEST_CASES").map_or(150, |cases| cases.parse().unwrap()),
        rng_seed: RngSeed::Fixed(2010),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damaged_programs(program: Index, wounds in prop::collection::vec((any::<Index>(), wound()), 1..4)) {
        let (name, text) = program.get(&PROGRAMS);
        let text = wounds.iter().fold(text.clone(), damage);
        for &dialect in Dialect::ALL {
            check(Source::new(name, &text), dialect);
        }
    }
}
