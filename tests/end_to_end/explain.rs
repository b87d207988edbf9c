//! `helium explain`.

use std::fmt::Write;

use helium::{Dialect, Explanation, Source};
use insta::assert_snapshot;

use crate::command_support::{Folder, finish};
use crate::support::{checker, quiet, unindent};

fn explanation(dialect: Dialect, program: &str) -> Explanation {
    Explanation::new(
        &checker(quiet().with_dialect(dialect), &[]),
        Source::new("Main.hs", unindent(program)).into(),
    )
}

/// The pieces and the chain of each error of each program, without the message and the blame.
fn chains_in(dialect: Dialect, programs: &[&str]) -> String {
    let mut shown = String::new();
    for program in programs {
        let text = explanation(dialect, program).text(false);
        let parts: Vec<_> = text.split("  These pieces take part:\n\n").skip(1).collect();
        assert!(!parts.is_empty(), "{program}\n{text}");
        for part in parts {
            let chain = part.split("  Where the blame falls:").next().unwrap();
            writeln!(shown, "{}", chain.replace("\n  Why they do not fit:\n\n", "").replace("\n\n", "\n"))
                .unwrap();
        }
    }
    shown
}

fn chains(programs: &[&str]) -> String {
    chains_in(Dialect::Haskell, programs)
}

#[test]
fn a_whole_explanation() {
    assert_snapshot!(Folder::new(&[("A.hs", "flags = map not ['a', 'b']\n")]).run("explain A.hs"));
}

#[test]
fn clashes() {
    assert_snapshot!(chains(&[
        "f x = if x then x ++ \"a\" else \"b\"",
        "f c = case c of { 'a' -> \"yes\"; _ -> False }",
        "f b | b = 'a'\n    | otherwise = ()",
        "data P = P { name :: String }\nada = P { name = True }",
        "f = (&& True) 'x'",
        "f = [not c | c <- \"abc\"]",
        "f = do\n  line <- getLine\n  print (not line)",
        "f = (\\x -> not x) 'a'",
        "module Main where\nmain = 'a'",
    ]));
}

#[test]
fn without_classes() {
    assert_snapshot!(chains_in(Dialect::Simple, &["f = [1 .. 'z']", "f x = -x +. 1.0"]));
}

#[test]
fn signatures() {
    assert_snapshot!(chains(&[
        "invert :: a -> a\ninvert x = not x",
        "swap :: (a, b) -> (b, a)\nswap (x, y) = (x, y)",
        "f y = let k :: a -> a\n          k _ = y\n      in k",
        "both :: Bool -> Bool\nboth a b = a && b",
        "data T = T\ninstance Show T where show _ = True",
    ]));
}

#[test]
fn classes() {
    assert_snapshot!(chains(&[
        "f = not 1",
        "same :: a -> a -> Bool\nsame x y = x == y",
        "f = show [('a', not)]",
        "tidy s = show (read s)",
    ]));
}

#[test]
fn infinite_types() {
    assert_snapshot!(chains(&["twice x = x x", "f (x : xs) = xs : x : xs"]));
}

#[test]
fn each_mistake_of_a_group_has_its_own_chain() {
    let text = chains(&["f = (not 'a', words True)"]);
    let (first, second) = text.split_once("\n\n").unwrap();
    assert!(first.contains("`not`") && !first.contains("`words`"), "{first}");
    assert!(second.contains("`words`") && !second.contains("`not`"), "{second}");
}

#[test]
fn a_chain_leads_into_a_definition_that_is_used() {
    assert_snapshot!(chains(&["f = let g y = y && True in (g 'a', g 'b', g 'c')"]));
}

#[test]
fn a_chain_reaches_a_type_that_the_monomorphism_restriction_left_open() {
    let text = chains(&["every = all\nanswer = every 'a' \"abc\""]);
    assert!(text.contains("`'a'` is the 1st argument of `every`"), "{text}");
}

#[test]
fn every_part_of_a_chain_has_a_name() {
    let programs = ["f = foldl succ", "f x = x `take` x", "f :: Int -> Int\nf True = 1", "f = not sum"];
    for text in programs.map(|program| chains(&[program])) {
        assert!(
            ["this part", "``", "`_ _", "constructor `True`"].iter().all(|it| !text.contains(it)),
            "{text}"
        );
    }
}

#[test]
fn other_errors_get_the_description_of_their_code() {
    assert_snapshot!(Folder::new(&[("A.hs", "size = lenght \"\"\n")]).run("explain A.hs"));
}

#[test]
fn the_blame_is_that_of_the_check_in_each_order() {
    let folder = Folder::new(&[("A.hs", "flags = map not ['a', 'b']\n")]);
    // The comparison does not depend on the order that is asked for.
    for explained in [folder.run("explain A.hs"), folder.run("explain --order m A.hs")] {
        for (row, flags) in [("Algorithm W", "--order w"), ("Algorithm M", "--order m"), ("The default", "")]
        {
            let said = folder.run(&format!("check --format short {flags} A.hs")).stdout;
            let place = said.strip_prefix("A.hs:").unwrap().split(": ").next().unwrap();
            assert!(explained.stdout.contains(&format!("{row}  {place} ")), "{said}{explained}");
        }
    }
}

#[test]
fn graphs() {
    let folder = Folder::new(&[("A.hs", "f = not 'a'\n"), ("B.hs", "same x = x\n")]);
    let runs =
        ["A.hs", "A.hs --draw tree", "B.hs"].map(|it| folder.run(&format!("explain --format dot {it}")));
    assert_snapshot!(runs.map(|run| format!("{run}\n")).concat());
}

#[test]
fn source_stays_text() {
    let program = r#"f = not "</script><i>\"&lt;\\N'""#;
    let explained = explanation(Dialect::Haskell, &format!("{program} -- <!-- \u{1b}[31m"));

    let page = explained.html();
    assert_eq!(
        [page.matches("</script>").count(), page.matches("<i>").count(), page.matches("<!--").count()],
        [1, 0, 0]
    );
    assert!(page.contains(r"&quot;&lt;/script&gt;&lt;i&gt;\&quot;&amp;lt;\\N&#39;&quot;"));
    for dot in [explained.type_graphs(), explained.constraint_trees()] {
        assert!(dot.contains(r#"\n\"</script><i>\\\"&amp;lt;\\\\N'\"""#), "{dot}");
    }
    assert!(!page.contains('\u{1b}') && !explained.text(false).contains('\u{1b}'));
}

#[test]
fn backquotes_in_the_source_do_not_end_code() {
    let page = explanation(Dialect::Haskell, "f = not ('a' `max` 'b')").html();
    assert!(page.contains("<code>&#39;a&#39; `max` &#39;b&#39;</code> is the argument of <code>not</code>"));
}

#[test]
fn the_page_has_every_part() {
    let page = explanation(Dialect::Haskell, "flags = map not ['a', 'b']").html();
    for part in [r#"class="piece blamed""#, r#"data-type="Char""#, r#"<g class="link path""#, "Algorithm M"] {
        assert!(page.contains(part), "{part}");
    }
    assert!(!page.contains("src=") && !page.contains("href=") && !page.contains("url("));
}

#[test]
fn long_chains_and_large_groups_are_cut_short() {
    let calls = explanation(Dialect::Haskell, &format!("f = not $ {}'a'", "id $ ".repeat(300)));
    let text = calls.text(false);
    assert!(text.contains("… and so on, for ") && text.contains("\n  40. But "), "{text}");
    assert!(calls.html().contains("Not drawn: "));

    let list = explanation(Dialect::Haskell, &format!("f = [{}True]", "'a', ".repeat(3_000)));
    assert!(list.text(false).len() < 5_000);
    for dot in [list.type_graphs(), list.constraint_trees()] {
        assert!(dot.contains("more nodes are left out") && dot.lines().count() < 5_000);
    }
}

#[test]
fn only_the_first_errors_are_explained() {
    let program: String = (0..23).map(|number| format!("f{number} = not 'a'\n")).collect();
    let run = Folder::new(&[("A.hs", &program)]).run("explain A.hs");
    assert_eq!(run.stdout.matches("Why they do not fit").count(), 20);
    assert_eq!(run.stderr, "A.hs: 3 more errors, not explained\n");
}

#[test]
fn arguments_and_exit_status() {
    let folder = Folder::new(&[
        ("Fine.hs", "x = 1\n"),
        ("Main.hs", "import B\n"),
        ("B.hs", "module B where\nb = c\n"),
    ]);
    let arguments = [
        "Fine.hs",
        "type.hs",
        "type.infinit",
        "type.xyzzy",
        "type.main --format html",
        "Fine.hs --draw tree",
    ];
    assert_snapshot!(
        arguments.map(|it| format!("$ {it}\n{}\n", folder.run(&format!("explain {it}")))).concat()
    );

    let piped = finish(&mut folder.command("explain - --format html"), "f = not 'a'");
    assert!(piped.status == 1 && piped.stdout.contains("<h1>&lt;stdin&gt;</h1>"));
    assert!(folder.run("explain Main.hs").stderr.contains("B.hs:2:5"));
    assert!(folder.run("explain").stdout.lines().any(|line| line.starts_with("type.main ")));
}

#[test]
fn a_code() {
    assert_snapshot!(Folder::new(&[]).run("explain scope.import-cycle"));
}
