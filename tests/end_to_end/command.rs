//! `helium check`: its formats, flags and exit statuses, on one file and on many.

use insta::assert_snapshot;
use serde_json::{Value, json};

use crate::command_support::{Folder, finish};

const GOOD: &str = "double :: Int -> Int\ndouble x = x + x\n";
const MISSPELT: &str = "size :: [a] -> Int\nsize xs = lenght xs\n";
const UNUSED: &str = "f :: Int\nf = let spare = 1 in 2\n";

fn undefined_names(count: usize) -> String {
    (0..count).map(|n| format!("x{n} = nowhereToBeFound{n}\n")).collect()
}

#[test]
fn the_status_tells_errors_from_failures() {
    let folder =
        Folder::new(&[("Good.hs", GOOD), ("Bad.hs", MISSPELT), ("Empty.hs", ""), ("docs/notes.txt", "")]);
    folder.write("Binary.hs", b"\x7fELF\x02\x01\x01\0\0\0\0\0\x1b[2J\xff\xfe");
    let expected = [
        ("Good.hs", 0),
        ("Empty.hs", 0),
        ("Bad.hs", 1),
        ("Binary.hs", 1),
        ("Missing.hs", 2),
        ("Bad.hs Missing.hs", 2),
        ("\x1b[2J.hs", 2),
        ("--\x1b[2J.hs", 2),
        ("--help", 0),
        ("docs", 2),
        ("", 2),
        ("--dialect ml Good.hs", 2),
        ("--allow scope.no-such-warning Good.hs", 2),
        ("-i nowhere Good.hs", 2),
    ];
    for (arguments, status) in expected {
        let run = folder.run(&format!("check {arguments}"));
        assert_eq!(run.status, status, "{arguments}: {run}");
        assert!(!run.to_string().contains(['\x1b', '\0']), "{arguments}: {run:?}");
    }
}

#[test]
fn the_human_format_is_the_default() {
    assert_snapshot!(Folder::new(&[("A.hs", MISSPELT)]).run("check A.hs"), @r"
    error[scope.undefined]: the variable `lenght` is not in scope
      ┌─ A.hs:2:11
      │
    2 │ size xs = lenght xs
      │           ^^^^^^
      │
      = fix: did you mean `length`?
        2 │ size xs = length xs
          │           ++++++

    [stderr]
    checked 1 file: 1 error
    [status 1]
    ");
}

#[test]
fn json_counts_characters_from_one_with_exclusive_ends() {
    let run = Folder::new(&[("A.hs", "s =\t\"é😀\" ++ revrse s\n")]).run("check --format json A.hs");
    let said: Value = serde_json::from_str(&run.stdout).unwrap();
    let span = json!({"line": 1, "column": 13, "end_line": 1, "end_column": 19});
    assert_eq!([&said["file"], &said["severity"], &said["span"]], [&json!("A.hs"), &json!("error"), &span]);
    assert_eq!(said["hints"][0]["edits"], json!([{"span": span, "text": "reverse"}]));
    assert_eq!(run.stderr, "");
}

#[test]
fn json_names_a_file_that_cannot_be_read() {
    let run = Folder::new(&[]).run("check --format json Missing.hs");
    let said: Value = serde_json::from_str(&run.stdout).unwrap();
    assert_eq!([&said["file"], &said["code"]], ["Missing.hs", "input.unreadable"]);
}

#[test]
fn a_class_is_checked_in_a_fixed_order_with_shared_imports_shown_once() {
    let folder = Folder::new(&[
        ("given/Shared.hs", &format!("module Shared where\n{UNUSED}")),
        ("handins/bo/Main.hs", "import Shared\nimport Own\ng = own && True\n"),
        ("handins/bo/Own.hs", "module Own where\nown = True\n"),
        ("handins/al/Main.hs", "import Shared\nimport Own\ng = own ++ nowhereToBeFound\n"),
        ("handins/al/Own.hs", "module Own where\nown = \"\"\n"),
        ("handins/cy/Main.lhs", "> x = (\n"),
        ("handins/cy/notes.txt", "no Haskell"),
        ("handins/.git/Hidden.hs", "no Haskell"),
    ]);
    let arguments = "check --format short -i given Missing.hs handins ./handins/al/Main.hs given/../given";
    let run = folder.run(&format!("{arguments} -j 1"));
    assert_snapshot!(run, @r"
    given/Shared.hs:3:9: warning[scope.unused-definition]: `spare` is defined but never used
    handins/al/Main.hs:3:12: error[scope.undefined]: the variable `nowhereToBeFound` is not in scope
    handins/cy/Main.lhs:1:7: error[syntax.unclosed]: this `(` is never closed
    [stderr]
    helium: cannot check Missing.hs: no such file or directory
    checked 6 files: 2 errors in 2 files, 1 warning; 1 path could not be checked
    [status 2]
    ");
    assert_eq!(folder.run(&format!("{arguments} -j 4")), run);
}

#[test]
fn standard_input_imports_from_the_working_directory() {
    let folder = Folder::new(&[("Lib.hs", &format!("module Lib where\n{GOOD}"))]);
    assert_snapshot!(finish(&mut folder.command("check --format short -"), "import Lib\nx = duoble 1\n"), @r"
    <stdin>:2:5: error[scope.undefined]: the variable `duoble` is not in scope
    [stderr]
    [status 1]
    ");
}

#[test]
fn warnings_are_switched_and_promoted_by_code() {
    let folder = Folder::new(&[("A.hs", &format!("{UNUSED}g = 'g'\n"))]);
    let said = |flags: &str| {
        let run = folder.run(&format!("check --format short {flags} A.hs"));
        let kinds: Vec<_> = run.stdout.lines().map(|line| line.split(": ").nth(1).unwrap()).collect();
        format!("{flags}: {} {}", run.status, kinds.join(" ")).trim_end().to_owned()
    };
    let flags = [
        "",
        "-A all",
        "-A scope.unused-definition",
        "-D all",
        "-W all",
        "-A all -W type.missing-signature",
        "-D type.missing-signature",
        "-D all -A scope.unused-definition",
    ];
    assert_snapshot!(flags.map(said).join("\n"), @r"
    : 0 warning[scope.unused-definition]
    -A all: 0
    -A scope.unused-definition: 0
    -D all: 1 error[scope.unused-definition]
    -W all: 0 warning[scope.unused-definition] warning[type.missing-signature]
    -A all -W type.missing-signature: 0 warning[type.missing-signature]
    -D type.missing-signature: 1 warning[scope.unused-definition] error[type.missing-signature]
    -D all -A scope.unused-definition: 0
    ");
}

#[test]
fn people_get_the_first_hundred_messages_and_programs_all() {
    let folder = Folder::new(&[("A.hs", &undefined_names(120))]);
    let lines = |flags: &str| folder.run(&format!("check {flags} A.hs")).stdout.lines().count();
    assert_eq!(lines("--format short"), 100);
    assert_eq!(lines("--format short --max-messages 0"), 120);
    assert_eq!(lines("--format json"), 120);
    assert_snapshot!(folder.run("check A.hs").stderr, @r"
    A.hs: 20 more messages; `--max-messages 0` shows all
    checked 1 file: 120 errors
    ");
}

#[test]
fn warnings_never_crowd_out_an_error() {
    let folder = Folder::new(&[("A.hs", &format!("{UNUSED}{MISSPELT}"))]);
    assert!(folder.run("check --format short --max-messages 1 A.hs").stdout.contains("error["));
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let run =
        finish(Folder::new(&[("A.hs", MISSPELT), ("B.hs", MISSPELT)]).command("check .").stdout(writer), "");
    assert_eq!((run.status, run.stderr.as_str()), (1, ""));
}

#[test]
fn colour_is_off_in_a_pipe_unless_it_is_asked_for() {
    let folder = Folder::new(&[("A.hs", MISSPELT)]);
    assert!(!folder.run("check A.hs").stdout.contains('\x1b'));
    assert!(
        finish(folder.command("check --color always A.hs").env("NO_COLOR", "1"), "").stdout.contains('\x1b')
    );
}

#[test]
fn completions_know_the_flags_and_their_values() {
    let script = Folder::new(&[]).run("completions bash").stdout;
    assert!(
        ["--no-directives", "classic", "type.missing-signature"].iter().all(|word| script.contains(word))
    );
}
