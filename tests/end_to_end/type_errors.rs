//! What type errors say, and how many there are.

use insta::assert_snapshot;

use crate::support::errors;

#[test]
fn a_number_is_not_reported_as_a_missing_instance() {
    let program = "
        f :: Bool
        f = not 3
    ";
    assert_snapshot!(errors(program), @r"
    error[type.application] 2:9 «3»: the argument of `not` is a number, but should have type `Bool`
      expression: not 3
      1st argument: 3
        type: Int
        does not match: Bool
      2:5 «not»: `not` has type `Bool -> Bool`
    ");
}

#[test]
fn a_non_list_is_not_reported_as_a_missing_foldable() {
    let program = "n = length 'c'";
    assert_snapshot!(errors(program), @r#"
    error[type.application] 1:12 «'c'»: the argument of `length` has type `Char`, but should have type `[a]`
      expression: length 'c'
      1st argument: 'c'
        type: Char
        does not match: [a]
      1:5 «length»: `length` has type `Foldable t => t a -> Int`
      replace: write the string `"c"` instead [1:12 «'c'» => "\"c\""]
    "#);
}

#[test]
fn synonyms_are_kept() {
    let program = "
        type Name = String
        type Age = Int
        older :: Name -> Age -> Bool
        older name age = name > age
    ";
    assert_snapshot!(errors(program), @r#"
    error[type.application] 4:25 «age»: the right operand of `>` has type `Age`, but should have type `Name`
      expression: name > age
      right operand: age
        type: Age
        does not match: Name
      4:23 «>»: `>` has type `Ord a => a -> a -> Bool`
      3:10 «Name -> Age -> Bool»: the signature gives `older` this type
      4:12 «age»: `age` is bound here
      insert: apply `show` to `age` [4:25 «» => "show "]
    "#);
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
    assert_snapshot!(errors(program), @r#"
    error[type.statement] 3:8 «length name»: the expression after `<-` has type `Int`, but should have type `IO a`
      expression: length name
        type: Int
        does not match: IO a
      replace: name `length name` with `let`, since there is nothing to take out of it with `<-` [3:3 «» => "let "] [3:4 « <- » => " = "]
      insert: apply `return` to `length name` [3:8 «» => "return ("] [3:19 «» => ")"]
    error[type.application] 4:3 «putStrLn "Hello " ++ name»: the left operand of `++` has type `IO ()`, but should have type `[a]`
      expression: putStrLn "Hello " ++ name
      operator: ++
        type: [a] -> [a] -> [a]
        does not match: IO () -> String -> IO b
      regroup: put parentheses around `"Hello " ++ name` [4:12 «» => "("] [4:28 «» => ")"]
    "#);
}

#[test]
fn one_mistake_gets_one_message() {
    let program = "
        count :: [a] -> Int
        count xs = go 0 xs where { go n [] = n; go n (_ : ys) = go ys (n + 1) }
        twice xs = count xs + count xs
    ";
    assert_snapshot!(errors(program), @r#"
    error[type.application] 2:57 «go ys (n + 1)»: the 1st argument of `go` has type `[a]`, but should be a number
      expression: go ys (n + 1)
      function: go
        type: Int -> [a] -> Int
        does not match: [a] -> Int -> Int
      2:66 «+»: `+` has type `Num a => a -> a -> a`
      reorder: swap `ys` and `n + 1` [2:60 «ys» => "(n + 1)"] [2:63 «(n + 1)» => "ys"]
    "#);
}

#[test]
fn a_broken_definition_makes_nothing_ambiguous() {
    let program = "
        broken x = not 'c'
        shown = show (broken 1)
    ";
    assert_snapshot!(errors(program), @r"
    error[type.application] 1:16 «'c'»: the argument of `not` has type `Char`, but should have type `Bool`
      expression: not 'c'
      1st argument: 'c'
        type: Char
        does not match: Bool
      1:12 «not»: `not` has type `Bool -> Bool`
    ");
}

#[test]
fn a_signature_that_fails_several_definitions_gets_one_message() {
    let program = r#"
        title :: Int -> IO ()
        title n = show n ++ "."
        line = title 1 ++ " text"
    "#;
    assert_snapshot!(errors(program), @r#"
    error[type.signature] 1:17 «IO ()»: the signature of `title` does not fit its definition and its uses
      declared type: Int -> IO ()
      inferred type: Int -> String
      2:11 «show n ++ "."»: the right-hand side has type `String`, but should have type `IO ()`
      signature: change the type to `Int -> String` [1:17 «IO ()» => "String"]
      insert: apply `putStrLn` to `show n ++ "."` [2:11 «» => "putStrLn ("] [2:24 «» => ")"]
    "#);
}

#[test]
fn a_definition_is_blamed_for_what_its_use_reveals() {
    let program = "
        total [] = [0]
        total (x : xs) = total xs
        mean xs = total xs `div` length xs
    ";
    assert_snapshot!(errors(program), @r#"
    error[type.result] 1:12 «[0]»: the right-hand side has type `[Int]`, which does not fit the way its definition is used
      expression: [0]
        type: [Int]
      2:18 «total xs»: this has type `a`
      remove: leave out the brackets around `0`: they make a list of it [1:12 «[» => ""] [1:14 «]» => ""]
    "#);
}

#[test]
fn an_infinite_type() {
    let program = "f x = f [x, x] && null x";
    assert_snapshot!(errors(program), @r#"
    error[type.infinite] 1:7 «f [x, x]»: the argument of `f` has type `[[a]]`, but should have type `[a]`
      expression: f [x, x]
      function: f
        type: [a] -> Bool
        does not match: [[a]] -> Bool
      1:10 «x»: `x` has type `[a]`
      insert: use `all` to apply `f` to each element [1:7 «» => "all "]
      insert: match a list of one element, with the pattern `[x]` [1:3 «» => "["] [1:4 «» => "]"]
      insert: apply `concat` to `[x, x]` [1:9 «» => "(concat "] [1:15 «» => ")"]
      note: for the two to be equal, a type would have to contain itself
    "#);
}

#[test]
fn a_missing_context_without_parameters() {
    let program = "
        same :: a -> a -> Bool
        same = (==)
    ";
    assert_snapshot!(errors(program), @r#"
    error[class.missing-context] 1:9 «a -> a -> Bool»: the signature of `same` lacks `Eq a`
      2:8 «(==)»: the right-hand side needs an instance of `Eq` for the type `a`, and there is none
      signature: add `Eq a` to the context [1:9 «» => "Eq a => "]
    "#);
}

#[test]
fn an_instance_lacks_a_context() {
    let program = "
        data Box a = Box a
        instance Show (Box a) where
          show (Box x) = show x
    ";
    assert_snapshot!(errors(program), @r"
    error[class.missing-context] 3:18 «show»: `show` needs `Show a`, which the type of the method `show` does not provide
      3:3 «show»: the type is `Box a -> String`
      note: add `Show a` to the context of the instance or class
    ");
}

#[test]
fn a_method_has_the_wrong_type() {
    let program = "
        data T = T
        instance Show T where
          show T = 1
    ";
    assert_snapshot!(errors(program), @r#"
    error[type.result] 3:12 «1»: the right-hand side is a number, but should have type `String`
      expression: 1
        type: Int
        does not match: String
      replace: write the string `"1"` instead [3:12 «1» => "\"1\""]
    "#);
}

#[test]
fn an_ambiguous_type() {
    let program = "f s = show (read s)";
    assert_snapshot!(errors(program), @r"
    error[class.ambiguous-type] 1:7 «show»: nothing says at which type `show` is used
      label: needs `Show a` and `Read a`
      1:13 «read»: this needs `Read a`
      note: say which type you mean with an annotation, as in `(x :: Int)`
    ");
}

#[test]
fn a_restricted_binding_is_ambiguous() {
    let program = "same = (==)";
    assert_snapshot!(errors(program), @r"
    error[class.ambiguous-type] 1:8 «(==)»: nothing says at which type `(==)` is used
      label: needs `Eq a`
      note: a definition without parameters is overloaded only if it has a signature: give it one
    ");
}

#[test]
fn a_pattern_that_can_fail() {
    let program = "
        f :: Monad m => m [a] -> m a
        f m = do { [x] <- m; return x }
    ";
    assert_snapshot!(errors(program), @r#"
    error[class.missing-context] 1:6 «Monad m => m [a] -> m a»: the signature of `f` lacks `MonadFail m`
      signature: add `MonadFail m` to the context [1:6 «Monad m => » => "(Monad m, MonadFail m) => "]
    "#);
}

#[test]
fn a_function_is_not_shown() {
    let program = "main = print (words)";
    assert_snapshot!(errors(program), @r"
    error[class.no-instance] 1:15 «words»: the argument of `print` needs an instance of `Show` for the type `String -> [String]`, and there is none
      expression: print (words)
      1st argument: words
        type: String -> [String]
      1:8 «print»: `print` has type `Show a => a -> IO ()`
      insert: `words` lacks its 1st argument, of type `String`
      note: a function cannot be shown; an argument may be missing
    ");
}

#[test]
fn a_field_has_the_wrong_type() {
    let program = r#"
        data P = P { age :: Int }
        p = P { age = "3" }
    "#;
    assert_snapshot!(errors(program), @r#"
    error[type.record] 2:15 «"3"»: the value of this field has type `String`, but should have type `Int`
      expression: P { age = "3" }
      term: "3"
        type: String
        does not match: Int
      replace: write the number `3` instead [2:15 «"3"» => "3"]
    "#);
}

#[test]
fn a_scope_error_hides_only_its_own_definition() {
    let program = "
        f = nto 'c'
        g = not 'c'
    ";
    assert_snapshot!(errors(program), @r#"
    error[scope.undefined] 1:5 «nto»: the variable `nto` is not in scope
      replace: did you mean `not`? [1:5 «nto» => "not"]
    error[type.application] 2:9 «'c'»: the argument of `not` has type `Char`, but should have type `Bool`
      expression: not 'c'
      1st argument: 'c'
        type: Char
        does not match: Bool
      2:5 «not»: `not` has type `Bool -> Bool`
    "#);
}

#[test]
fn a_fix_is_only_advice_while_the_export_list_is_wrong() {
    let program = "
        module M (module List) where
        f :: String
        f = 'c'
    ";
    assert_snapshot!(errors(program), @r#"
    error[type.result] 3:5 «'c'»: the right-hand side has type `Char`, but should have type `String`
      expression: 'c'
        type: Char
        does not match: String
      2:6 «String»: the signature gives `f` this type
      replace: write the string `"c"` instead
    "#);
}
