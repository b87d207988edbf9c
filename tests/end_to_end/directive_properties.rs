//! What holds of any directives.

use helium::{Checker, Dialect, MemoryFiles, Options, OtherFile, Report, Source};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{Config, RngSeed};

use crate::directive_support::{PARSER_DIRECTIVES, check_parsers, show_all};
use crate::support::quiet;

fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() }
}

/// A conclusion, with the equalities and class assertions that make a sound rule of it. The meta-variables
/// `x` and `y` have the types `t1` and `t2`, and the whole has `t3`.
const RULES: &[(&str, &[&str], &[&str])] = &[
    ("map x y", &["t1 == a -> b", "t2 == [c]", "t3 == [d]", "a == c", "b == d"], &[]),
    ("x : y", &["t2 == [a]", "t1 == a", "t3 == t2"], &[]),
    ("x + y", &["t1 == t2", "t3 == t1"], &["Num t3"]),
    ("x < y", &["t2 == t1", "t3 == Bool"], &["Eq t1", "Ord t2"]),
    ("(x, y)", &["t3 == (a, b)", "a == t1", "t2 == b"], &[]),
    ("x y", &["t1 == a -> t3", "a == t2"], &[]),
    ("x : map id y", &["t2 == [t1]", "t3 == [t1]"], &[]),
];

/// A rule with its constraints in any order and any phases. Some lose a constraint or gain one.
fn rule() -> impl Strategy<Value = String> {
    select(RULES).prop_flat_map(|(conclusion, equalities, assertions)| {
        let extras =
            subsequence(vec!["constraints x", "constraints y", "phase 2", "phase 5", "phase 8"], 0..=5);
        let steps = extras.prop_map(move |extras| [equalities, &extras].concat()).prop_shuffle();
        let damage = prop::option::weighted(0.06, select(&["t1 == Int", "t1 == t2", ""][..]));
        (steps, damage).prop_map(move |(mut steps, damage)| {
            steps[0] = damage.unwrap_or(steps[0]);
            let line = |step: &&str| match step.starts_with(['c', 'p']) || step.is_empty() {
                true => format!("{step}\n"),
                false => format!("{step} : scripted @x.pp@ @t2@ @expr.type@\n"),
            };
            let steps: String = steps.iter().chain(assertions).map(line).collect();
            format!("x :: t1; y :: t2;\n---\n{conclusion} :: t3;\n{steps}\n")
        })
    })
}

fn directives() -> impl Strategy<Value = String> {
    let others = vec![
        "siblings map, filter, :\n",
        "siblings +, <\n",
        "repair f a b => f b a\n",
        "repair x : y => x : [y]\n",
    ];
    (prop::collection::vec(rule(), 3..8), subsequence(others, 0..=4))
        .prop_map(|(rules, others)| rules.concat() + &others.concat())
}

fn expression() -> impl Strategy<Value = String> {
    let leaves = &["u", "v", "u", "v", "w", "1", "[]", "id", "True", "undefined", "undefined"][..];
    select(leaves).prop_map(String::from).prop_recursive(3, 8, 2, |inner| {
        let forms = &[
            "(map A B)",
            "(A : B)",
            "(A + B)",
            "(A < B)",
            "(A, B)",
            "(A, B)",
            "(A B)",
            "(A : map id B)",
            "(let w z = A in B)",
            "(let v = A in B)",
            "(\\u -> A)",
            "((\\map -> map A B) const)",
        ][..];
        (select(forms), inner.clone(), inner).prop_map(|(form, a, b)| form.replace('A', &a).replace('B', &b))
    })
}

fn outcome(report: &Report) -> (bool, Vec<String>) {
    (report.has_errors(), report.bindings().iter().map(ToString::to_string).collect())
}

/// Listings make inference itself use the specialised rules, so they put the soundness check to the test.
#[test]
fn accepted_rules_siblings_and_repairs_change_no_verdict_and_no_type() {
    let counts = std::cell::RefCell::new([0; 3]);
    let programs = prop::collection::vec(expression(), 8);
    proptest!(config(64), |(directives in directives(), bodies in programs, dialect in select(&[Dialect::Haskell, Dialect::Helium][..]))| {
        let files = MemoryFiles::new().with("A.hs", "module A where").with("A.type", directives);
        let checker = |options: Options| Checker::with_files(options.with_dialect(dialect), files.clone());
        let [without, with, listed] = [quiet().with_directives(false), quiet(), quiet().with_listings(true)].map(checker);
        if with.check_file("A.hs").unwrap().has_errors() {
            return Ok(());
        }
        for body in bodies {
            let check = |checker: &Checker| checker.check(Source::new("Main.hs", format!("import A\nw z = z\nf u v = {body}")));
            let (expected, scripted, listed) = (outcome(&check(&without)), check(&with), check(&listed));
            prop_assert_eq!(&outcome(&scripted), &expected);
            prop_assert_eq!(&outcome(&listed), &expected);
            let applied = listed.listings().iter().any(|listing| listing.ordered.iter().any(|line| line.contains("specialised")));
            let mut counts = counts.borrow_mut();
            counts[usize::from(expected.0)] += usize::from(applied);
            counts[2] += scripted.errors().filter(|error| error.message.starts_with("scripted")).count();
        }
    });
    assert!(counts.borrow().iter().all(|&count| count >= 8), "too few cases apply a rule: {counts:?}");
}

const CLASS_DIRECTIVES: &str = "
never Eq (a -> b) : \"no @expr.pp@\\n\" ;
close Integral : only @typeclass@
disjoint Integral Fractional : @expr1.gentype@ and @errorpredicate2@
default Num (Int, Float)
(Integral \\/ Floating) - {Int} <= Num /\\ Show : never
";

const SPLINTERS: &[&str] = &[
    "",
    "",
    "\n",
    "\n---\n",
    ";",
    ":",
    "::",
    "==",
    "=>",
    "@",
    "@t1@",
    "\"",
    "'",
    "\\",
    "(",
    ")",
    "[",
    "{",
    "}",
    "{-",
    "--",
    ",",
    "\t",
    "é",
    "≡",
    "x",
    "Int",
    "Parser",
    "phase ",
    "constraints ",
    "never ",
    "repair ",
    " in ",
    "->",
    "9",
];

#[test]
fn damaged_type_files_give_diagnostics_inside_them() {
    let edit = (any::<prop::sample::Index>(), 0..12usize, select(SPLINTERS));
    let text = select(vec![PARSER_DIRECTIVES, CLASS_DIRECTIVES]);
    proptest!(config(150), |(text in text, edits in prop::collection::vec(edit, 1..6))| {
        let mut text: Vec<char> = text.chars().collect();
        for (place, length, splinter) in edits {
            let start = place.index(text.len());
            text.splice(start..text.len().min(start + length), splinter.chars());
        }
        let report = check_parsers(quiet(), &String::from_iter(text), "a = 'a' <$> symbol 'a'\nb = id == not");
        prop_assert!(report.has_errors());
        for file in report.imports().iter().map(AsRef::as_ref).chain([&report]) {
            for diagnostic in file.diagnostics() {
                let is_inside = |source: &Source, span: helium::Span| source.text().get(span.range()).is_some();
                prop_assert!(is_inside(file.source(), diagnostic.span), "{diagnostic:?}");
                for related in &diagnostic.related {
                    let source = if let Some(OtherFile::Source(other)) = &related.file { other } else { file.source() };
                    prop_assert!(is_inside(source, related.span), "{diagnostic:?}");
                }
                let is_directive = diagnostic.code.category() == "directive";
                prop_assert!(is_directive || file.source().name() != "Parser.type", "{}", show_all(&report));
            }
        }
    });
}
