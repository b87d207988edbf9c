//! Each heuristic mends its kind of mistake, and is what mends it.

use helium::{Edit, HintKind, Options};

use crate::support::{accepts, check_with, fixed, quiet};

/// Asserts that the first fix makes `mended` of `program`, and that it takes `heuristic` to find it.
#[track_caller]
fn mends(heuristic: &str, program: &str, mended: &str) {
    assert!(Options::heuristics().any(|name| name == heuristic));
    assert_eq!(fixed(&check_with(quiet(), &[], program)), mended);
    accepts(mended);
    assert_ne!(fixed(&check_with(quiet().without_heuristic(heuristic), &[], program)), mended);
}

/// The kind and the edits of the first hint.
fn advice(program: &str) -> (HintKind, Vec<Edit>) {
    let hint = check_with(quiet(), &[], program).diagnostics()[0].hints[0].clone();
    (hint.kind, hint.edits)
}

#[test]
fn deleting_an_argument_is_advised_but_never_offered() {
    assert_eq!(advice("f = not True 'c'"), (HintKind::Remove, Vec::new()));
}

#[test]
fn a_hole_is_never_offered() {
    assert_eq!(advice("f :: String\nf = replicate 3"), (HintKind::Insert, Vec::new()));
}

#[test]
fn a_fix_that_breaks_another_definition_is_not_offered() {
    let report = check_with(quiet(), &[], "f :: a -> a\nf x = not x\ng = f 'c'");
    assert!(report.diagnostics()[0].hints.iter().all(|hint| hint.edits.is_empty()));
}

#[test]
fn similar_literal() {
    mends("similar-literal", "f = 'a' : \"b\" ++ 'c'", "f = 'a' : \"b\" ++ \"c\"");
}

#[test]
fn similar_negation() {
    mends(
        "similar-negation",
        "f xs = map (-1) xs ++ [length xs]",
        "f xs = map (subtract 1) xs ++ [length xs]",
    );
}

#[test]
fn sibling() {
    mends(
        "sibling",
        "f :: [String] -> String\nf xs = map reverse xs",
        "f :: [String] -> String\nf xs = concatMap reverse xs",
    );
}

#[test]
fn other_name() {
    mends(
        "other-name",
        "f :: [Int] -> Int\nf (x : xs) = x + f x",
        "f :: [Int] -> Int\nf (x : xs) = x + f xs",
    );
}

#[test]
fn permuted_arguments() {
    mends("permuted-arguments", "f = replicate 'c' 3", "f = replicate 3 'c'");
}

#[test]
fn too_few_arguments() {
    mends(
        "too-few-arguments",
        "f :: Int -> String -> String\nf n s = take n",
        "f :: Int -> String -> String\nf n s = take n s",
    );
}

#[test]
fn currying() {
    mends(
        "currying",
        "f = zipWith (\\(a, b) -> a && b) [True] [False]",
        "f = zipWith (\\a b -> a && b) [True] [False]",
    );
}

#[test]
fn tuple_shape() {
    mends("tuple-shape", "f :: (Int, Bool)\nf = (True, 1)", "f :: (Int, Bool)\nf = (1, True)");
}

#[test]
fn parentheses() {
    mends("parentheses", "f s = length words s + 1 :: Int", "f s = length (words s) + 1 :: Int");
}

#[test]
fn missing_operator() {
    mends("missing-operator", "f :: Int -> Int\nf x = x mod 2", "f :: Int -> Int\nf x = x `mod` 2");
}

#[test]
fn brackets() {
    mends("brackets", "f :: Int -> [Int]\nf n = n", "f :: Int -> [Int]\nf n = [n]");
}

#[test]
fn wrap() {
    mends("wrap", "mean xs = sum xs / length xs", "mean xs = sum xs / fromIntegral (length xs)");
}

#[test]
fn unwrap() {
    mends("unwrap", "f :: Int -> Int\nf n = Just n", "f :: Int -> Int\nf n = n");
}

#[test]
fn mapping() {
    mends("mapping", "f :: [Bool] -> [Bool]\nf bs = not bs", "f :: [Bool] -> [Bool]\nf bs = map not bs");
}

#[test]
fn missing_pattern() {
    mends(
        "missing-pattern",
        "data N = N Int\nf :: N -> Int\nf n = n + 1",
        "data N = N Int\nf :: N -> Int\nf (N n) = n + 1",
    );
}

#[test]
fn let_or_bind() {
    mends(
        "let-or-bind",
        "main = do\n  let s = getLine\n  putStrLn s",
        "main = do\n  s <- getLine\n  putStrLn s",
    );
}

#[test]
fn signature() {
    mends(
        "signature",
        "f :: a -> [a] -> Bool\nf x ys = any (== x) ys",
        "f :: Eq a => a -> [a] -> Bool\nf x ys = any (== x) ys",
    );
}

#[test]
fn deriving() {
    mends("deriving", "data C = R | G\nf c = c == R", "data C = R | G deriving Eq\nf c = c == R");
}

#[test]
fn a_repeated_mistake_is_mended_in_each_place() {
    let program = "f :: Int -> [Int]\nf 0 = 1\nf 1 = 2\nf n = [n]\ng = length (f 2)";
    mends("brackets", program, "f :: Int -> [Int]\nf 0 = [1]\nf 1 = [2]\nf n = [n]\ng = length (f 2)");
}

#[test]
fn bracketed_cons() {
    let program = "f [0:xs] = f xs\nf [x:xs] = x + f xs";
    assert_eq!(fixed(&check_with(quiet(), &[], program)), "f (0:xs) = f xs\nf (x:xs) = x + f xs");
    assert_eq!(check_with(quiet(), &[], program).diagnostics().len(), 1);
}

/// The program as each of the fixes that are offered leaves it.
fn offered(program: &str) -> Vec<String> {
    let report = check_with(quiet(), &[], program);
    let fixes =
        report.diagnostics().iter().flat_map(|error| &error.hints).filter(|hint| !hint.edits.is_empty());
    fixes.filter_map(|fix| report.source().edited_text(&fix.edits)).collect()
}

#[test]
fn an_edit_that_only_merges_two_errors_is_not_offered() {
    let fixes = offered("f :: [a] -> Int\nf xs = 0 !! xs");
    assert!(!fixes.is_empty() && fixes.iter().all(|fix| !fix.contains("'0'")), "{fixes:?}");
    let fixes = offered("data P = P { name :: String, age :: Int }\nf ps = name ps ++ map age ps");
    assert!(fixes.iter().all(|fix| !fix.contains("mapM")), "{fixes:?}");
}

#[test]
fn an_edit_that_makes_a_number_of_a_container_is_not_offered() {
    assert_eq!(
        offered("f xs = length xs / 2"),
        ["f xs = fromIntegral (length xs) / 2", "f xs = length xs `div` 2"]
    );
}

#[test]
fn both_operands_are_converted_where_one_would_not_do() {
    let mean = |body: &str| format!("mean :: [Int] -> Double\nmean xs = {body}");
    mends("wrap", &mean("sum xs / length xs"), &mean("fromIntegral (sum xs) / fromIntegral (length xs)"));
}

#[test]
fn what_the_programmer_built_or_printed_is_not_deleted() {
    assert_eq!(
        offered("data S = C Int\nmain = print (C 1)"),
        ["data S = C Int deriving Show\nmain = print (C 1)"]
    );
    let fixes = offered("main = do\n  let s = getLine\n  putStrLn s");
    assert!(fixes.iter().all(|fix| fix.contains("putStrLn")), "{fixes:?}");
}

#[test]
fn a_short_name_is_not_clearly_a_misspelling_of_the_librarys() {
    let is_clear = |program| check_with(quiet(), &[], program).diagnostics()[0].clear_fix().is_some();
    assert_eq!(["f = odf 1", "f = nto True", "f = lenght []"].map(is_clear), [false, true, true]);
}
