//! Specialised type rules, siblings and repairs: the examples of thesis ch. 9 and 11.4.

use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex};

use helium::{Checker, Dialect, Files, Format, MemoryFiles, Renderer, Source, Strategy};
use insta::assert_snapshot;

use crate::directive_support::*;
use crate::support::{check_with, errors, fixed, quiet, show};

const LAMBDA: &str = include_str!("../../examples/haskell/parsers/Lambda.hs");

const NOT_A_PARSER: &str = "
    test :: Parser Char String
    test = map toUpper <$> \"hello, world!\"";

const EXAMPLE_9_1: &str = "
    x :: t1; y :: t2;
    -----------------
    x <$> y :: t3;

    t1 == a1 -> b1     : left operand is not a function
    t2 == Parser s1 a2 : right operand is not a parser
    t3 == Parser s2 b2 : context does not accept a parser
    s1 == s2           : parser has an incorrect symbol type
    a1 == a2           : function cannot be applied to parser's result
    b1 == b2           : parser has an incorrect result type";

/// The messages of the errors, one a line.
fn said(report: &helium::Report) -> String {
    assert!(report.imports().iter().all(|other| !other.has_errors()), "{}", show_all(report));
    Vec::from_iter(report.errors().map(|error| error.message.as_str())).join("\n")
}

fn by_parsers(directives: &str, program: &str) -> String {
    said(&check_parsers(quiet(), directives, program))
}

#[test]
fn figure_9_1() {
    let report = check_with(quiet(), &[("Parser.hs", PARSER), ("Parser.type", PARSER_DIRECTIVES)], LAMBDA);
    let render = |error| Renderer::new(Format::Classic).render(report.source(), error);
    assert_snapshot!(String::from_iter(report.errors().map(render)));
    assert_eq!(fixed(&report), LAMBDA.replace("<*  pExpr", "<*>  pExpr"));
}

#[test]
fn figure_9_1_with_siblings_alone() {
    let files = [("Parser.hs", PARSER), ("Parser.type", "siblings <$> , <$\nsiblings <*> , <*")];
    assert_snapshot!(show_all(&check_with(quiet(), &files, LAMBDA)));
}

#[test]
fn each_constraint_of_example_9_1_has_its_message() {
    for (signature, body, message) in [
        ("Parser Char String", "'a' <$> token \"a\"", "left operand is not a function"),
        ("Parser Char String", "1 <$> token \"a\"", "left operand is not a function"),
        ("Parser Char String", "map toUpper <$> \"hello, world!\"", "right operand is not a parser"),
        ("String", "map toUpper <$> token \"a\"", "context does not accept a parser"),
        ("Parser Int String", "map toUpper <$> token \"a\"", "parser has an incorrect symbol type"),
        ("Parser Char Bool", "not <$> token \"a\"", "function cannot be applied to parser's result"),
        ("Parser Char Bool", "map toUpper <$> token \"a\"", "parser has an incorrect result type"),
        ("Parser Char a", "map toUpper <$> token \"a\"", "parser has an incorrect result type"),
        ("Parser Char String", "map toUpper <$> token \"a\"", ""),
    ] {
        assert_eq!(
            by_parsers(EXAMPLE_9_1, &format!("test :: {signature}\ntest = {body}")),
            message,
            "{body}"
        );
    }
}

#[test]
fn example_9_2_has_attributes() {
    let directives = EXAMPLE_9_1.replace(
        ": right operand is not a parser",
        ":
      @expr.pos@: The right operand of <$> should be a parser
        expression     : @expr.pp@
        right operand  : @y.pp@ at @y.range@
        type           : @t2@
        does not match : Parser @s1@ @a2@",
    );
    assert_snapshot!(with_parsers(&directives, NOT_A_PARSER));
}

#[test]
fn constraints_of_an_operand_come_where_the_rule_says() {
    let rule = |middle: &str| {
        format!(
            "x :: t1; y :: t2;\n---\nx <$> y :: Parser s b;\nt1 == a -> b : function\nt2 == Parser s a : parser\n{middle}"
        )
    };
    let options = quiet().with_strategy(Strategy::Greedy);
    let message = |middle| said(&check_parsers(options.clone(), &rule(middle), NOT_A_PARSER));
    assert_eq!(message(""), "parser");
    assert!(message("constraints y").starts_with("this literal has type"), "{}", message("constraints y"));
}

#[test]
fn example_9_3_blames_the_function_in_a_late_phase() {
    assert_snapshot!(with_parsers(
        PARSER_DIRECTIVES,
        "
        test :: Parser Char String
        test = (++) <$> token \"hello world\"
                    <*> symbol '!'"
    ));
}

#[test]
fn example_9_5_blames_the_literal_in_an_early_phase() {
    let directives = EXAMPLE_9_1.replace("t3;\n", "t3;\n    phase 3");
    let greedy = check_parsers(quiet().with_strategy(Strategy::Greedy), &directives, NOT_A_PARSER);
    assert_snapshot!(show_all(&greedy) + &with_parsers(&directives, NOT_A_PARSER));
}

#[test]
fn example_9_7_flips_the_arguments() {
    let program = "test :: Parser Char String\ntest = option \"\" (token \"hello!\")";
    let said = with_parsers("", program) + &with_parsers(PARSER_DIRECTIVES, program);
    assert_snapshot!(lines_with(&["reorder:"], &said));
}

const EXAMPLE_9_8: &str = "
    repair p <* q => p <*> q  : use <*> instead
    repair f a b  => f b a    : flip the arguments
    repair f a b  => f (a, b) : pair the arguments";

#[test]
fn example_9_8_repairs_and_composes() {
    let cases = [
        "test :: Parser Char String\ntest = (:) <$> symbol 'a'\n   <* token \"b\"",
        "test = map [1 .. 5] ((> 10) . square)\nsquare :: Int -> Int\nsquare x = x * x",
        "test = pad (length \"ab\") 'x'\npad :: (Int, Char) -> String\npad = uncurry replicate",
        "test = pad 'x' (length \"ab\")\npad :: (Int, Char) -> String\npad = uncurry replicate",
    ];
    for program in cases {
        let mended = fixed(&check_parsers(quiet(), EXAMPLE_9_8, program));
        assert_eq!(show(&check_with(quiet(), &[("Parser.hs", PARSER)], &mended)), "", "{mended}");
    }
    let said = String::from_iter(cases.map(|program| with_parsers(EXAMPLE_9_8, program)));
    assert_snapshot!(lines_with(&["use <*> instead", "flip the", "pair the"], &said));
}

#[test]
fn a_repair_spells_names_as_the_module_can() {
    let files = [
        (
            "Box.hs",
            "module Box where\nnewtype Box = Box Int\nbox = Box\nweigh (Box n) = n\nscale n (Box m) = n * m",
        ),
        ("Box.type", "repair weigh n => weigh (box n) : put @n.pp@ in a box\nsiblings weigh, scale"),
    ];
    let mend = |body: &str| {
        let report = check_with(quiet(), &files, &format!("import qualified Box as B\nx :: Int\nx = {body}"));
        let fix = report.diagnostics()[0].fixes().next().map(|fix| fix.message.clone());
        (fix.unwrap_or_default(), fixed(&report).lines().last().unwrap().to_owned())
    };
    assert_eq!(mend("B.weigh (x + 1)"), ("put x + 1 in a box".into(), "x = B.weigh (B.box (x + 1))".into()));
    assert_eq!(mend("B.weigh x (B.box x)").1, "x = B.scale x (B.box x)");
}

#[test]
fn example_9_9_matches_from_the_top_and_takes_the_first_rule() {
    let rules = "
        f :: t; p :: Parser s a; q :: Parser s b;
        ---
        f <$> p <*> q :: Parser s c;
        t == a -> b -> c : rule 1

        p :: t; q :: Parser s a; r :: Parser s b;
        ---
        p <*> q <*> r :: Parser s c;
        t == Parser s (a -> b -> c) : rule 2

        f :: t; p :: Parser s a;
        ---
        f <$> p :: Parser s b;
        t == a -> b : rule 3";
    let message = |body| by_parsers(rules, &format!("a = symbol 'a'\ntest = {body}"));
    assert_eq!(message("'f' <$> a <*> a"), "rule 1");
    assert_eq!(message("(('f') <$> a) <*> a"), "rule 1");
    assert_eq!(message("'f' <$> a <*> a <*> a"), "rule 3");
    assert_eq!(message("ord <$> a <*> a <*> a"), "rule 2");
}

#[test]
fn example_9_12_keeps_let_polymorphism_under_phases() {
    let program = "
        maybeTwice =
          let p () = map toUpper <$> token \"hello\"
              same q = id <$> q
          in option ((++) <$> same (p ()) <*> p ()) [] <* same (symbol '!')";
    assert_eq!(show_all(&check_parsers(quiet().with_listings(true), PARSER_DIRECTIVES, program)), "");
}

#[test]
fn example_9_14_gets_no_repair_that_breaks_the_signature() {
    let files = [("Main.type", "repair x !! y => y !! x : swap them")];
    let is_offered = |signature| {
        let report = check_with(quiet(), &files, &format!("f :: {signature}\nf xs = 0 !! xs"));
        report.errors().flat_map(|error| error.fixes()).any(|fix| fix.message == "swap them")
    };
    assert!(is_offered("[a] -> a"));
    assert!(!is_offered("[a] -> Int"));
}

#[test]
fn a_rule_is_only_for_the_very_same_function() {
    for program in [
        "test = let f <$> p = not f && p in 'a' <$> True",
        "test (<$>) = ('a' <$> True) && (True <$> True)",
        "test = [ 'a' <$> True | (<$>) <- [(&&)] ]",
    ] {
        let message = by_parsers(EXAMPLE_9_1, program);
        assert!(!message.is_empty() && !message.contains("operand is not a"), "{message}");
    }
    let files = [("Parser.hs", PARSER), ("Parser.type", EXAMPLE_9_1)];
    let message =
        |body| said(&check_with(quiet(), &files, &format!("import qualified Parser as P\nx = {body}")));
    assert_eq!(message("'a' P.<$> P.symbol 'a'"), "left operand is not a function");
    assert_ne!(message("'a' <$> P.symbol 'a'"), "left operand is not a function");
}

#[test]
fn independent_mistakes_each_get_a_message() {
    let program = "test = ('a' <$> symbol 'a', not 'b', ord <$> True)";
    assert_snapshot!(with_parsers(EXAMPLE_9_1, program));
}

#[test]
fn example_11_12_asserts_classes() {
    let directives = "
          xs :: t1;
          -----
          spread xs :: t2;

        t1 == [t3] : @xs.pp@ must be a list
        t3 == t2   : @expr.pp@ should return a value of type @t3@
        Eq t2      : @t2@ is not an instance of Eq, let alone Ord or Num
        Ord t2     : @t2@ should have a linear ordering imposed on it
        Num t2     : @t2@ should allow numerical operations";
    let said = with_own(
        directives,
        "
        spread :: (Ord a, Num a) => [a] -> a
        spread xs = maximum xs - minimum xs
        data Colour = Red | Green deriving Eq
        a = spread 'x'
        b = not (spread [length \"\"])
        c = spread [not]
        d = spread [Red, Green]
        e = spread \"text\"
        f :: Ord a => [a] -> a
        f xs = spread xs
        g = spread [1, 2, 3]",
    );
    assert_snapshot!(lines_with(&["error["], &said));
}

#[test]
fn the_rule_of_the_uu_ag_paper() {
    let directives = "
        f :: t1 ; xs :: t2 ;
        --------------------------------
        map f xs :: [b] ;;

        t1 == t3 -> t4: The first argument to map should be a function
        t4 == b       : The result type of the function should match
                        the elements of the resulting list
        t2 == [t3]    : The second argument to map should be a list of @t3@s";
    assert_snapshot!(with_own(directives, "a = map 'x' []\nb :: String\nb = map not []\nc = map not 'x'"));
}

#[test]
fn the_form_of_existing_helium_files() {
    let directives = r#"
        ------------------------------------
        -- Sums {- of two -}
        ------------------------------------
        x :: a ; y :: b ;
        -----------------
        x +++ y :: Int ;;
        a == Int : "the left operand must be an Int"
        b == Int : "the right operand, \"@y.pp@\", \
                   \must be an Int @@ all times" ;

        {- no premises -}
        ------
        zero :: t ;
        t == Int : "zero is an Int" ;

        siblings foldl , foldl1 , scanl ;
        default Num (Int, Float)"#;
    let program = "
        (+++) :: Int -> Int -> Int
        x +++ y = x + y
        zero = 0
        a = 'a' +++ 1
        b = 1 +++ True
        c = not zero
        d = 1 +++ 2";
    let report = check_with(quiet().with_dialect(Dialect::Helium), &[("Main.type", directives)], program);
    let expected = "the left operand must be an Int\nthe right operand, \"True\", must be an Int @ all times";
    assert!(said(&report).starts_with(expected), "{}", show_all(&report));
    assert_eq!(report.errors().count(), 3);
}

fn rule_for_not(message: &str) -> String {
    format!("x :: t;\n---\nnot x :: Bool;\nt == Bool : {message}")
}

#[test]
fn directives_pass_through_imports_and_the_nearest_wins() {
    let [a, b, c, own] = ["A", "B", "C", "own"].map(rule_for_not);
    let mut files = vec![
        ("A.hs", "module A where"),
        ("B.hs", "module B where"),
        ("C.hs", "module C where\nimport A ()"),
        ("A.type", &a),
        ("B.type", &b),
    ];
    let message =
        |files: &[_], imports| said(&check_with(quiet(), files, &format!("{imports}\nx = not 'a'")));
    assert_eq!(message(&files, "import C"), "A");
    assert_eq!(message(&files, "import B\nimport C"), "B");
    assert_eq!(message(&files, "import C\nimport B"), "A");
    files.push(("C.type", &c));
    assert_eq!(message(&files, "import C"), "C");
    files.push(("Main.type", &own));
    assert_eq!(message(&files, "import C"), "own");
    let without = check_with(quiet().with_directives(false), &files, "import C\nx = not 'a'");
    assert_eq!(without.diagnostics()[0].code.as_str(), "type.application");
}

#[test]
fn the_siblings_of_the_prelude_are_directives() {
    let program = "xs :: String\nxs = \"a\" : \"b\"";
    assert!(errors(program).contains("use `++` instead of `:`"));
    assert!(!show(&check_with(quiet().with_directives(false), &[], program)).contains("`++`"));
}

struct Changing(Mutex<MemoryFiles>);

impl Files for Changing {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.0.lock().unwrap().read(path)
    }
}

#[test]
fn a_changed_type_file_is_read_again() {
    let modules =
        MemoryFiles::new().with("A.hs", "module A where\nx = not 'a'").with("B.hs", "module B where");
    let files = Arc::new(Changing(Mutex::new(modules.clone())));
    let checker = Checker::with_files(quiet(), files.clone());
    for message in ["first", "second"] {
        *files.0.lock().unwrap() =
            modules.clone().with("A.type", rule_for_not(message)).with("B.type", rule_for_not(message));
        assert_eq!(said(&checker.check(Source::new("Main.hs", "import B\nx = not 'a'"))), message);
        assert_eq!(said(&checker.check_file("A.hs").unwrap()), message);
        assert_eq!(said(&checker.check_file("A.type").unwrap()), message);
    }
    *files.0.lock().unwrap() = modules;
    assert_eq!(checker.check_file("A.hs").unwrap().diagnostics()[0].code.as_str(), "type.application");
}

#[test]
fn a_long_chain_of_matches_needs_no_deep_stack() {
    let program = format!("a = symbol 'a'\ntest = {}'b'", "a <|> ".repeat(3000));
    let message = by_parsers(PARSER_DIRECTIVES, &program);
    assert_eq!(message, "The right operand of <|> should be a parser, but 'b' has type Char");
}
