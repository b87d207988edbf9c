//! The examples of the thesis and the papers, by their numbers.

use insta::assert_snapshot;

use helium::Dialect::{Haskell, Helium, Simple};

use crate::support::{errors, errors_in, types_in};

#[test]
fn example_1_1_trusts_the_signature() {
    let program = r"
        plus :: Int -> Int -> Int
        plus = (+)
        f :: [Int] -> (Int, Int)
        f = \xs -> (length xs, foldr plus xs)
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_1_2_is_an_error_at_the_definition() {
    let program = "g r = r * sin .2";
    assert_snapshot!(errors(program), @"");
}

#[test]
fn example_4_2_instantiates_each_use() {
    let program = r"idid = let id = \x -> x in id id";
    assert_snapshot!(types_in(Simple, program), @"");
}

#[test]
fn example_5_3_specializes_a_skolem() {
    let program = "
        size :: a -> Int
        size [] = 0
        size (x : xs) = 1 + size xs
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_5_4_identifies_two_skolems() {
    let program = "
        f :: a -> b -> [a]
        f x y = [x, y]
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_5_5_lets_a_skolem_escape() {
    let program = "
        test x = let f :: a -> [a]
                     f y = [x, y]
                 in f x
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_6_1_restricts_by_an_annotation() {
    let program = r"
        f :: (Int -> Int) -> Int -> Int
        f = (\x -> x) :: (a -> a) -> a -> a
        g = (\x -> x) :: (a -> a) -> a -> a
    ";
    assert_snapshot!(types_in(Simple, program), @"");
}

#[test]
fn example_6_2_orders_binding_groups() {
    let program = "
        test z = let f :: a -> a
                     f v = if y then f v else v
                     x = g (if y then x else h)
                     y = f (null x) && f z == 0 || y
                     (g, h) = (id, [])
                 in (x, g 1, g True)
    ";
    assert_snapshot!(types_in(Simple, program), @"");
}

#[test]
fn example_6_3_instantiates_before_it_generalizes() {
    let program = "test = let f = id in f f";
    assert_snapshot!(types_in(Simple, program), @"");
}

#[test]
fn example_8_2_blames_the_odd_one_out() {
    let program = r#"
        name :: Int -> String
        name x =
          case x of
            0 -> False
            1 -> "one"
            2 -> "two"
            _ -> "many"
    "#;
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_4_does_not_blame_the_let() {
    let program = "
        squares :: Int
        squares = let f i = i * i
                  in map f [1..10]
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_5_blames_the_condition() {
    let program = r#"
        test :: Bool -> String
        test b = if "b" then "yes!" else "no!"
    "#;
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_6_trusts_the_library() {
    let program = "
        sumInt :: [Int] -> Int
        sumInt is = foldr 0 (+) is
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_7_prefers_an_expression_to_a_pattern() {
    let program = "increment (_ : x) = x + 1";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_8_curries_and_permutes() {
    let program = "
        square :: Int -> Int
        square i = i * i
        squareList :: Int -> [Int]
        squareList n = map ([1..n], square)
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_9_inserts_parentheses() {
    let program = "
        isZero :: Int -> Bool
        isZero i = not i == 0
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_10_is_well_typed() {
    let program = "
        fac :: Int -> Int
        fac 0 = 1
        fac n = n * fac n - 1
    ";
    assert_snapshot!(types_in(Simple, program), @"");
}

#[test]
fn example_8_11_changes_the_literal() {
    let program = "
        sumFloat :: [Float] -> Float
        sumFloat = foldr (+) 0
    ";
    assert_snapshot!(errors_in(Helium, program), @"");
}

#[test]
fn example_8_12_finds_the_missing_argument() {
    let program = "
        incrementList :: [Int] -> [Int]
        incrementList xs = map (+1)
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_13_blames_one_argument() {
    let program = "
        decrementList :: [Int] -> [Int]
        decrementList xs = map (-1) xs
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_14_shows_both_branches() {
    let program = r#"test c = if c then [1..10] else "abc""#;
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_15_ignores_elements_that_say_nothing() {
    let program = r#"f x y = [x, y, id, "\n"]"#;
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_8_16_lists_the_evidence() {
    let program = r#"
        maxOfList :: [Int] -> Int
        maxOfList [] = error "empty list"
        maxOfList [x] = x
        maxOfList (x, xs) = x `max` maxOfList xs
    "#;
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn example_10_5_infers_a_context() {
    let program = "
        merge [] ys = ys
        merge xs [] = xs
        merge (x : xs) (y : ys) | x == y = merge (x : xs) ys
                                | x < y  = x : merge xs (y : ys)
                                | x > y  = y : merge (x : xs) ys
    ";
    assert_snapshot!(types_in(Haskell, program), @"");
}

#[test]
fn abs2_is_blamed_at_the_condition() {
    let program = "abs2 x = if x 0 then -(2*x) else 2*x";
    assert_snapshot!(errors_in(Simple, program), @"");
}
