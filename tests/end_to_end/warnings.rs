//! What is legal, but suspect.

use helium::{Diagnostic, Options};
use insta::assert_snapshot;

use crate::support::{check_with, messages, quiet, show};

/// The warnings about matches.
fn matches(program: &str) -> String {
    let codes = ["type.missing-pattern", "type.missing-guard", "type.unreachable-pattern"];
    show(&check_with(
        codes.iter().fold(quiet(), |options, &code| options.with_warning(code, true)),
        &[],
        program,
    ))
}

#[test]
fn unused_names() {
    assert_snapshot!(messages("
        module M (f, T) where
        data T = T
        instance Show T where show _ = shown
        shown = \"T\"
        f x _y = helper where
          loop n = loop n
          (helper, rest) = ('a', 'b')
        ping = pong
        pong = ping
        _kept = 'k'
        "), @r"
    warning[scope.unused-variable] 5:3 «x»: the variable `x` is never used
      note: if that is meant, call it `_x`
    warning[scope.unused-definition] 6:3 «loop»: `loop` is defined but never used
    warning[scope.unused-variable] 7:12 «rest»: the variable `rest` is never used
      note: if that is meant, call it `_rest`
    warning[scope.unused-definition] 8:1 «ping»: `ping` is defined but never used
    warning[scope.unused-definition] 9:1 «pong»: `pong` is defined but never used
    ");
}

#[test]
fn with_no_export_list_every_definition_is_used() {
    assert_eq!(messages("module M where\nf = 'f'"), "");
    assert_eq!(messages("f = 'f'"), "");
}

#[test]
fn shadowed_names() {
    assert_snapshot!(messages(r"
        size = 'c'
        f x = x (\x -> x)
        g size = size
        h max = max
        "), @r"
    warning[scope.shadowed] 2:11 «x»: this `x` hides another of the same name
      2:3 «x»: the other is here
    warning[scope.shadowed] 3:3 «size»: this `size` hides another of the same name
      1:1 «size»: the other is here
    warning[scope.shadowed] 4:3 «max»: this `max` hides the one from `Prelude`
    ");
}

#[test]
fn missing_patterns_come_with_examples() {
    assert_snapshot!(matches("
        data Tree a = Leaf | Node (Tree a) a (Tree a)
        data E = E :+ E | N { value :: Int }
        first (x : _) = x
        pairs [] = 0
        pairs (_ : _ : _) = 1
        left (Node Leaf _ _) = 0
        left Leaf = 1
        True &&& True = True
        digit n = case n of { 0 -> 'a'; 1 -> 'b' }
        yes \"\" = False
        yes ('y' : _) = True
        eval N {} = 0
        eval (N { value = _ } :+ _) = 1
        both (Just _, Left _) = 0
        "), @r"
    warning[type.missing-pattern] 3:1 «first»: `first` does not cover every value
      note: no clause matches `first []`
    warning[type.missing-pattern] 4:1 «pairs»: `pairs` does not cover every value
      note: no clause matches `pairs [_]`
    warning[type.missing-pattern] 6:1 «left»: `left` does not cover every value
      note: no clause matches `left (Node (Node _ _ _) _ _)`
    warning[type.missing-pattern] 8:6 «&&&»: `&&&` does not cover every value
      note: no clause matches `False &&& _` or `True &&& False`
    warning[type.missing-pattern] 9:11 «case n»: this `case` does not cover every value
      note: no alternative matches `2`
    warning[type.missing-pattern] 10:1 «yes»: `yes` does not cover every value
      note: no clause matches `yes ('a' : _)`
    warning[type.missing-pattern] 12:1 «eval»: `eval` does not cover every value
      note: no clause matches `eval ((_ :+ _) :+ _)`
    warning[type.missing-pattern] 14:1 «both»: `both` does not cover every value
      note: no clause matches `both (Nothing, _)` or `both (Just _, Right _)`
    ");
}

#[test]
fn complete_matches_are_silent() {
    let program = "
        zip' [] _ = []
        zip' _ [] = []
        zip' (x : xs) (y : ys) = (x, y) : zip' xs ys
        sign n | n < 0 = -1 | otherwise = 1
        fall (Just n) | n > 0 = n
        fall _ = 0
        lazy ~(Just x) () = x
        bound p | (a, _) <- p, let b = a = b
        number (-1) = 0
        number 1 = 1
        number _ = 2
        ";
    assert_eq!(matches(program), "");
}

#[test]
fn guards() {
    assert_snapshot!(matches("
        sign n | n < 0 = -1 | n > 0 = 1
        late n | otherwise = 0 | n > 0 = 1
        limit | False = 'a'
        "), @r"
    warning[type.missing-guard] 1:1 «sign»: the guards of `sign` may all fail
      note: end them with `| otherwise`
    warning[type.unreachable-pattern] 2:24 «| n > 0 = 1»: this guard is never tried
      2:8 «| otherwise = 0»: this one always holds
    warning[type.missing-guard] 3:1 «limit»: the guards of this definition may all fail
      note: end them with `| otherwise`
    ");
}

#[test]
fn unreachable_patterns() {
    assert_snapshot!(matches("
        fac n = n * fac (n - 1)
        fac 0 = 1
        f b = case b of { True -> 1; False -> 0; _ -> 2 }
        g \"a\" = 1
        g ['a'] = 2
        g _ = 3
        "), @r"
    warning[type.unreachable-pattern] 2:1 «fac 0»: this clause is never used
      label: those above it take all that it matches
    warning[type.unreachable-pattern] 3:42 «_»: this alternative is never used
      label: those above it take all that it matches
    warning[type.unreachable-pattern] 5:1 «g ['a']»: this clause is never used
      label: those above it take all that it matches
    ");
}

#[test]
fn long_matches_are_analysed_and_exponential_ones_given_up() {
    let clauses: String = (0..5000).map(|n| format!("f {n} = 'a'\n")).collect();
    assert_snapshot!(matches(&clauses), @r"
    warning[type.missing-pattern] 1:1 «f»: `f` does not cover every value
      note: no clause matches `f 5000`
    ");
    assert_snapshot!(matches(&format!("f ({}_) = 'a'", "_ : ".repeat(5000))), @r"
    warning[type.missing-pattern] 1:1 «f»: `f` does not cover every value
      note: no clause matches `f []` or `f [_]` or `f [_, _]`, among others
    ");

    let row = |n| String::from_iter((0..80).map(|column| if column % 40 == n { " True" } else { " _" }));
    assert_eq!(matches(&String::from_iter((0..40).map(|n| format!("f{} = 'a'\n", row(n))))), "");
}

#[test]
fn a_field_with_no_value() {
    assert_snapshot!(messages("data P = P { x, y :: Int }\np = P { x = 1 }"), @r"
    warning[scope.missing-field] 2:5 «P»: this gives no value for the field `y` of `P`
    ");
}

#[test]
fn an_error_silences_the_warnings_that_it_may_cause() {
    assert_snapshot!(messages("f items = itmes"), @r#"
    error[scope.undefined] 1:11 «itmes»: the variable `itmes` is not in scope
      replace: did you mean `items`? [1:11 «itmes» => "items"]
    "#);
}

#[test]
fn warnings_are_switched_by_code_or_category_and_never_reject() {
    let codes = |options| {
        let report = check_with(options, &[], "f max [] = 'a'");
        assert!(!report.has_errors());
        Vec::from_iter(report.diagnostics().iter().map(|said| said.code.as_str()))
    };
    assert_eq!(codes(Options::new()), ["type.missing-pattern", "scope.unused-variable", "scope.shadowed"]);
    assert_eq!(
        codes(Options::new().with_warning("scope.shadowed", false)),
        ["type.missing-pattern", "scope.unused-variable"]
    );
    assert_eq!(codes(quiet().with_warning("type", true)), ["type.missing-pattern", "type.missing-signature"]);
}

/// Patterns for a `Maybe Bool`, each with the values that it matches: bits for `Nothing`, `Just False`, `Just True`.
const PATTERNS: [(&str, u8); 5] =
    [("_", 0b111), ("Nothing", 0b001), ("(Just _)", 0b110), ("(Just False)", 0b010), ("(Just True)", 0b100)];

#[test]
fn coverage_agrees_with_trying_every_value() {
    let pairs = || PATTERNS.into_iter().flat_map(|a| PATTERNS.map(|b| (a, b)));
    let values = |a: u8, b: u8| {
        (0..3).filter(|bit| a >> bit & 1 == 1).map(|bit| u16::from(b) << (3 * bit)).sum::<u16>()
    };
    let rows: Vec<(String, u16)> =
        pairs().map(|(a, b)| (format!("{} {}", a.0, b.0), values(a.1, b.1))).collect();

    // Every ninth of the functions of three clauses, in one module.
    let (mut program, mut expected, mut left_over) = (String::new(), Vec::new(), Vec::new());
    for (function, number) in (0..rows.len().pow(3)).step_by(9).enumerate() {
        let (mut covered, start) = (0, expected.len());
        for clause in 0..3 {
            let (patterns, matched) = &rows[number / rows.len().pow(clause as u32) % rows.len()];
            program += &format!("f{function} {patterns} = ()\n");
            if matched & !covered == 0 {
                expected.push((3 * function + clause, "type.unreachable-pattern"));
            }
            covered |= matched;
        }
        if covered != values(0b111, 0b111) {
            expected.insert(start, (3 * function, "type.missing-pattern"));
        }
        left_over.push(!covered);
    }

    let report = check_with(Options::new(), &[], &program);
    let line = |said: &Diagnostic| report.source().line_index(said.span.start);
    assert_eq!(
        Vec::from_iter(report.diagnostics().iter().map(|said| (line(said), said.code.as_str()))),
        expected
    );
    for said in report.diagnostics().iter().filter(|said| said.code.as_str() == "type.missing-pattern") {
        for example in said.hints[0].message.split('`').skip(1).step_by(2) {
            let (_, patterns) = example.split_once(' ').unwrap();
            let (_, matched) = rows.iter().find(|(text, _)| text == patterns).unwrap();
            assert_eq!(matched & !left_over[line(said) / 3], 0, "some clause matches {example}");
        }
    }
}
