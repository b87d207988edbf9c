//! What type errors say, and how many there are.

use insta::assert_snapshot;

use crate::support::errors;

#[test]
fn a_number_is_not_reported_as_a_missing_instance() {
    let program = "
        f :: Bool
        f = not 3
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_non_list_is_not_reported_as_a_missing_foldable() {
    let program = "n = length 'c'";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn synonyms_are_kept() {
    let program = "
        type Name = String
        type Age = Int
        older :: Name -> Age -> Bool
        older name age = name > age
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn independent_mistakes_each_get_a_message() {
    let program = r#"
        greet :: String -> IO ()
        greet name = do
          n <- length name
          putStrLn "Hello " ++ name
          print n
    "#;
    assert_snapshot!(errors(program), @"");
}

#[test]
fn one_mistake_gets_one_message() {
    let program = "
        count :: [a] -> Int
        count xs = go 0 xs where { go n [] = n; go n (_ : ys) = go ys (n + 1) }
        twice xs = count xs + count xs
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_broken_definition_makes_nothing_ambiguous() {
    let program = "
        broken x = not 'c'
        shown = show (broken 1)
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_signature_that_fails_several_definitions_gets_one_message() {
    let program = r#"
        title :: Int -> IO ()
        title n = show n ++ "."
        line = title 1 ++ " text"
    "#;
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_definition_is_blamed_for_what_its_use_reveals() {
    let program = "
        total [] = [0]
        total (x : xs) = total xs
        mean xs = total xs `div` length xs
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn an_infinite_type() {
    let program = "f x = f [x, x] && null x";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_missing_context_without_parameters() {
    let program = "
        same :: a -> a -> Bool
        same = (==)
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn an_instance_lacks_a_context() {
    let program = "
        data Box a = Box a
        instance Show (Box a) where
          show (Box x) = show x
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_method_has_the_wrong_type() {
    let program = "
        data T = T
        instance Show T where
          show T = 1
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn an_ambiguous_type() {
    let program = "f s = show (read s)";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_restricted_binding_is_ambiguous() {
    let program = "same = (==)";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_pattern_that_can_fail() {
    let program = "
        f :: Monad m => m [a] -> m a
        f m = do { [x] <- m; return x }
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_function_is_not_shown() {
    let program = "main = print (words)";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_field_has_the_wrong_type() {
    let program = r#"
        data P = P { age :: Int }
        p = P { age = "3" }
    "#;
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_scope_error_hides_only_its_own_definition() {
    let program = "
        f = nto 'c'
        g = not 'c'
    ";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn a_fix_is_only_advice_while_the_export_list_is_wrong() {
    let program = "
        module M (module List) where
        f :: String
        f = 'c'
    ";
    assert_snapshot!(errors(program), @"");
}
