//! Faults in `.type` files.

use insta::assert_snapshot;

use crate::directive_support::{check_parsers, with_own, with_parsers};
use crate::support::{check_with, quiet, show};

/// The faults of each text as the directives of the parser combinators.
fn faults(files: &[&str]) -> String {
    let faults = |directives: &&str| {
        let report = check_parsers(quiet(), directives, "");
        let own = report.imports().iter().find(|file| file.source().name() == "Parser.type");
        format!("> {}\n{}\n", directives.replace('\n', "\n> "), show(own.expect(directives)))
    };
    files.iter().map(faults).collect()
}

#[test]
fn unsound_rules() {
    assert_snapshot!(faults(&[
        // Examples 9.10 and 9.11
        "x :: t1; y :: t2;\n---\nx <$> y :: Parser s b;\nt1 == a1 -> b : no function\nt2 == Parser s a2 : no parser",
        "x :: a -> b; y :: Parser Char a;\n---\nx <$> y :: Parser Char b;",
        "x :: Int;\n---\nnot x :: a;",
        "xs :: [a];\n---\nelem 'a' xs :: Bool;",
        "x :: a; y :: a;\n---\nx < y :: Bool;\nEq a : too little",
        "x :: a; y :: a;\n---\nx == y :: Ord a => Bool;",
        "x :: t;\n---\nnot x :: Bool;\nt == Bool : one\nt == Int : other",
        "x :: t;\n---\nnot x :: Bool;\nt == Bool\nNum t",
        "x :: t;\n---\nnot x 'a' :: Bool;",
    ]));
}

#[test]
fn sound_rules_for_every_form() {
    let rules = "
        x :: a; xs :: [a];\n---\nx : xs :: [a];
        c :: Bool; x :: a;\n---\nif c then Just x else Nothing :: Maybe a;
        x :: a; y :: b;\n---\n([x], (y, ())) :: ([a], (b, ()));
        x :: a;\n---\n(x +) :: Num a => a -> a;
        x :: a;\n---\n(`div` x) :: a -> a;\nNum a\nIntegral a
        x :: Num a => a;\n---\n-x :: a;
        x :: a; y :: a;\n---\n[x, y ..] :: Enum a => [a];
        x :: t;\n---\nputStr x :: m ();\nt == [Char]\nm == IO
        id :: a -> b; x :: a;\n---\nid $ x :: b;
        ---\notherwise :: t;\nt == Bool";
    assert_eq!(with_own(&rules.replace("\n        ", "\n"), ""), "");
}

#[test]
fn meta_variables_and_names() {
    assert_snapshot!(faults(&[
        "x :: a;\n---\nx <|> x :: a;",
        "x :: a; y :: b;\n---\nmany x :: a;",
        "x :: a; x :: b;\n---\nmany x :: a;",
        "x :: a;\n---\noptoin x y :: a;",
        "x :: a;\n---\nx :: a;",
        "x :: a;\n---\nmany (\\y -> x) :: a;",
        "x :: Parsr s a;\n---\nmany x :: Parser s;\nSho a\nShow a a",
        "x :: Bool;\n---\nnot x :: Bool;\nconstraints y\nconstraints x\nconstraints x",
        "x :: t;\n---\nshow x :: u;\nShow t\nu == String",
        "siblings many, mayn, <+>",
        "repair optoin x p => option p x",
        "repair many p => option p p",
        "repair many p => some p",
        "never Eq Tree\nclose Parser\ndisjoint Eq Odr",
    ]));
}

#[test]
fn a_single_equals_sign_in_a_rule_is_one_fault() {
    for constraint in ["t = Bool", "Bool = t"] {
        let said = faults(&[&format!("x :: t;\n---\nnot x :: u;\n{constraint} : one\nu == Bool : other")]);
        assert_eq!(said.matches("error[").count(), 1, "{said}");
        assert!(said.contains("«=»: an equality of types is written with `==`"), "{said}");
    }
}

#[test]
fn attributes() {
    assert_snapshot!(faults(&[
        "x :: ty;\n---\nnot x :: Bool;\nty == Bool : @tu@ @x.text@ @y.pp@ @exp.pp@",
        "x :: t;\n---\nnot x :: Bool;\nt == Bool : xs@(x:_) is fine, @t is not",
        "never Num Bool : @t1@ @expr2.pp@",
        "repair many p => p : @p.type@",
    ]));
}

#[test]
fn syntax() {
    assert_snapshot!(faults(&[
        "x :: a;\nmany x :: a;",
        "x :: a;\n---\na == Int : no conclusion",
        "x :: a;\nsiblings many, option",
        "a == Int : no rule",
        "x :: t;\n---\nnot x :: Bool;\nt == Bool :\nt == Bool : first\n  second",
        "x :: t;\n---\nnot (x :: Bool;\nphase one\nt == : empty\nt == Bool : \"open",
        "siblings many\nsiblings many option\nsibling many, option",
        "repair many p\nrepair => p",
        "never\nclose\ndisjoint Eq\ndefault Num Int\nEq <=\nEq = {Int,}",
        "never Num Bool : \"\\q\"\n{- open",
    ]));
    assert!(faults(&["\0\0\0\u{1}"]).contains("error[directive.syntax] 1:1 «»: this is not a text file"));
}

#[test]
fn a_fault_rejects_the_module_and_its_importers() {
    assert_snapshot!(with_parsers("siblings many, much", "x = not 'a'"));
    let check = |options| check_with(options, &[("Main.type", "siblings not, knot")], "x = 1");
    assert!(check(quiet()).has_errors());
    assert!(!check(quiet().with_directives(false)).has_errors());
}

#[test]
fn an_error_in_the_module_has_no_echo_in_its_directives() {
    let directives = "x :: Int;\n---\nf x :: Int;\nsiblings f, g";
    for program in ["f x = not 'a'\ng = f", "f x = x\ng = (\n", "import Missing"] {
        let said = with_own(directives, program);
        assert!(said.starts_with("error[") && !said.contains("directive"), "{said}");
    }
}

#[test]
fn sizes() {
    let siblings = |count| "siblings not, id ;\n".repeat(count);
    assert_eq!(with_own(&siblings(1000), ""), "");
    assert!(with_own(&siblings(1001), "").contains("[limit.directives] 1001:1"));
    let rule = |conclusion: String, steps: String| {
        with_own(&format!("x :: t;\n---\n{conclusion} :: t;\n{steps}"), "")
    };
    assert_eq!(rule("id x".into(), "t == t : same\n".repeat(5000)), "");
    assert!(rule(format!("{}x", "id $ ".repeat(5000)), String::new()).contains("more than 200 parts"));
    assert!(rule("(".repeat(100_000) + "x", String::new()).contains("directive.syntax"));
    assert!(with_own(&format!("Eq <= {}Eq", "Eq - ".repeat(5000)), "").contains("more than 100 operators"));
    let doubling: String = (0..60).map(|n| format!("t{n} == (t{0}, t{0})\n", n + 1)).collect();
    assert!(rule("id x".into(), doubling + "t == t0").contains("directive.inconsistent"));
}
