//! The catalogue of diagnostic codes agrees with the sources, with the checker and with the manual.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use helium::Entry;

/// In the order of the manual.
const CATEGORIES: [&str; 9] =
    ["input", "syntax", "scope", "kind", "type", "class", "directive", "unsupported", "limit"];

/// Only a program that adds a node to the checker can raise these, as extensions.rs does.
const WITHOUT_EXAMPLE: [&str; 2] = ["unsupported.scope-rule", "unsupported.type-rule"];

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn collect_codes(folder: &Path, codes: &mut BTreeSet<String>) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            collect_codes(&path, codes);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let text = fs::read_to_string(path).unwrap();
            let lines = text.lines().filter(|line| !line.trim_start().starts_with("//"));
            let found = lines.flat_map(|line| line.split("Code::new(\"").skip(1));
            codes.extend(found.map(|rest| rest.split('"').next().unwrap().to_owned()));
        }
    }
}

#[test]
fn the_catalogue_has_the_codes_of_the_sources() {
    let mut raised = BTreeSet::new();
    for folder in ["src", "helium-rules/src", "helium-syntax/src"] {
        collect_codes(&root().join(folder), &mut raised);
    }
    let listed: BTreeSet<_> = Entry::all().map(|entry| entry.code().to_owned()).collect();
    let differing: Vec<_> = raised.symmetric_difference(&listed).collect();
    assert!(differing.is_empty(), "src/explain/codes.txt and the sources differ in {differing:?}");
}

#[test]
fn codes_are_in_order_and_of_a_known_category() {
    let rank = |entry: Entry| {
        let category = entry.code().split('.').next();
        (
            CATEGORIES
                .iter()
                .position(|&known| Some(known) == category)
                .unwrap_or_else(|| panic!("{}", entry.code())),
            entry.code(),
        )
    };
    for pair in Vec::from_iter(Entry::all().map(rank)).windows(2) {
        assert!(pair[0] < pair[1], "{pair:?}");
    }
}

/// An entry shows the message that checking its example gives, if that has the entry's code.
#[test]
fn each_example_raises_its_code() {
    let raises = |entry: &Entry| {
        let severity = if entry.summary().starts_with("Warning:") { "warning" } else { "error" };
        entry.text(false).contains(&format!("\n{severity}[{}]: ", entry.code()))
    };
    let silent: Vec<_> = Entry::all().filter(|entry| !raises(entry)).map(|entry| entry.code()).collect();
    assert_eq!(silent, WITHOUT_EXAMPLE);
}

#[test]
fn the_manual_lists_the_catalogue() {
    let path = root().join("docs/diagnostics.md");
    let manual = fs::read_to_string(&path).unwrap();
    let head = "| code | meaning |\n|---|---|\n";
    let rows: String = Entry::all().map(|it| format!("| `{}` | {} |\n", it.code(), it.summary())).collect();
    let expected = format!("{}{head}{rows}", manual.split(head).next().unwrap());
    if std::env::var_os("UPDATE_DOCS").is_some() {
        return fs::write(path, expected).unwrap();
    }
    assert!(manual == expected, "docs/diagnostics.md is out of date: run this test with UPDATE_DOCS=1");
}
