//! The checker against verdicts that GHC gave. `tools/differential` confirms them, and compares types too.
//!
//! In `tests/agreement/`, a line `-- accept` or `-- reject` starts a program and says what GHC does with it.
//! A line `-- file A.hs` starts a module beside that program.

use std::fs;
use std::path::{Path, PathBuf};

use helium::{Checker, Dialect, Report};

use crate::support::{accepts, check_in, check_with, quiet, show};

fn project() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// The Haskell files in `folder`, down to `depth` levels below it.
fn haskell_files(folder: &Path, depth: usize) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && depth > 0 {
            files.extend(haskell_files(&path, depth - 1));
        } else if path.extension().is_some_and(|extension| extension == "hs" || extension == "lhs") {
            files.push(path);
        }
    }
    files
}

struct Case {
    line: usize,
    ghc_accepts: bool,
    text: String,
}

impl Case {
    fn check(&self) -> Report {
        let mut parts = self.text.split("-- file ");
        let program = parts.next().unwrap();
        let files: Vec<_> = parts.map(|part| part.split_once('\n').unwrap()).collect();
        check_with(quiet(), &files, program)
    }
}

fn cases(topic: &str) -> Vec<Case> {
    let text = fs::read_to_string(project().join(format!("tests/agreement/{topic}.txt"))).unwrap();
    let mut cases = Vec::new();
    for (line, text) in (1..).zip(text.lines()) {
        match text {
            "-- accept" | "-- reject" => {
                cases.push(Case { line, ghc_accepts: text == "-- accept", text: String::new() });
            }
            _ => cases.last_mut().unwrap().text.extend([text, "\n"]),
        }
    }
    assert!(!cases.is_empty());
    cases
}

/// Asserts that the verdict on every case of a topic is GHC's, or that on none it is.
fn assert_agreement(topic: &str, expected: bool) {
    let surprise = |case: &Case| {
        let report = case.check();
        let agrees = report.has_errors() != case.ghc_accepts;
        (agrees != expected).then(|| format!("{topic}.txt:{}\n{}{}\n", case.line, case.text, show(&report)))
    };
    let surprises: String = cases(topic).iter().filter_map(surprise).collect();
    assert!(surprises.is_empty(), "{surprises}");
}

macro_rules! topics {
    ($($topic:ident),*) => {$(
        #[test]
        fn $topic() {
            assert_agreement(stringify!($topic), true);
        }
    )*};
}

topics!(bindings, classes, data, defaulting, extensions, foreign, modules, syntax);

/// When this fails, move the case to its topic and take it out of `docs/language.md`.
#[test]
fn the_known_differences_still_differ() {
    assert_agreement("known-differences", false);
}

#[test]
fn the_sample_programs_are_accepted() {
    let (checker, files) = (Checker::new(quiet()), haskell_files(&project().join("tests/programs"), 1));
    assert!(files.len() >= 40);
    for path in files {
        assert_eq!(show(&checker.check_file(&path).unwrap()), "", "{}", path.display());
    }
}

#[test]
fn haskell_98_modules_export_the_entities_of_their_successors() {
    accepts(
        "
        import Char
        import Data.Char
        import Data.List
        import IO
        import List
        import Maybe
        import Monad
        import Ratio
        import System
        import System.IO

        main = (getArgs >>= mapM_ (hPutStrLn stderr . sort . map toUpper)) `catch` ioError
        half = fromJust (Just (1 % 2) `mplus` Nothing)
        ",
    );
}

fn types(program: &str) -> Vec<String> {
    let report = check_in(Dialect::Haskell, program);
    assert_eq!(show(&report), "");
    report.bindings().iter().map(ToString::to_string).collect()
}

#[test]
fn printf_as_an_action_gives_the_unit() {
    let program = r#"
        import Text.Printf
        line n = putStr "" >> printf "%d" n
        main = printf "a" >> printf "b"
        "#;
    assert_eq!(types(program), ["line :: PrintfArg a => a -> IO ()", "main :: IO ()"]);
}
