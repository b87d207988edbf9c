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
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.application] 4:24 «foldr»: `foldr` takes 3 arguments, but is given 2
      expression: foldr plus xs
      function: foldr
        type: (a -> b -> b) -> b -> [a] -> b
        does not match: (Int -> Int -> Int) -> [Int] -> Int
      replace: use `foldr1` instead of `foldr` [4:24 «foldr» => "foldr1"]
      insert: `foldr` lacks its 2nd argument
    "#);
}

#[test]
fn example_1_2_is_an_error_at_the_definition() {
    let program = "g r = r * sin .2";
    assert_snapshot!(errors(program), @r#"
    error[type.application] 1:11 «sin .2»: the right operand of `*` has type `a -> Double`, but should be a number
      expression: r * sin .2
      right operand: sin .2
        type: a -> Double
        does not match: Int
      1:9 «*»: `*` has type `Num a => a -> a -> a`
      insert: a number starts with a digit: write `0.` here, since a dot by itself composes functions [1:15 «» => "0"]
    "#);
}

#[test]
fn example_4_2_instantiates_each_use() {
    let program = r"idid = let id = \x -> x in id id";
    assert_snapshot!(types_in(Simple, program), @r"
    idid :: a -> a
    ");
}

#[test]
fn example_5_3_specializes_a_skolem() {
    let program = "
        size :: a -> Int
        size [] = 0
        size (x : xs) = 1 + size xs
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.too-general] 1:9 «a»: the signature of `size` is too general
      declared type: a -> Int
      inferred type: [b] -> Int
      2:6 «[]»: this pattern has type `[b]`, but should have type `a`
      signature: change the type to `[b] -> Int` [1:9 «a» => "[b]"]
    "#);
}

#[test]
fn example_5_4_identifies_two_skolems() {
    let program = "
        f :: a -> b -> [a]
        f x y = [x, y]
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.too-general] 1:11 «b»: the signature of `f` is too general
      declared type: a -> b -> [a]
      inferred type: a -> a -> [a]
      2:13 «y»: this element of the list has type `b`, but should have type `a`
      signature: change the type to `a -> a -> [a]` [1:11 «b» => "a"]
      replace: use `x` instead of `y` [2:13 «y» => "x"]
    "#);
}

#[test]
fn example_5_5_lets_a_skolem_escape() {
    let program = "
        test x = let f :: a -> [a]
                     f y = [x, y]
                 in f x
    ";
    assert_snapshot!(errors_in(Simple, program), @r"
    error[type.too-general] 1:19 «a -> [a]»: the signature of `f` is too general
      declared type: a -> [a]
      inferred type: a -> [a]
      2:14 «f»: this is less general
      note: `a` cannot be any type: it is tied to the type of a variable that is bound further out
    ");
}

#[test]
fn example_6_1_restricts_by_an_annotation() {
    let program = r"
        f :: (Int -> Int) -> Int -> Int
        f = (\x -> x) :: (a -> a) -> a -> a
        g = (\x -> x) :: (a -> a) -> a -> a
    ";
    assert_snapshot!(types_in(Simple, program), @r"
    f :: (Int -> Int) -> Int -> Int
    g :: (a -> a) -> a -> a
    ");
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
    assert_snapshot!(types_in(Simple, program), @r"
    test :: Int -> ([a], Int, Bool)
    ");
}

#[test]
fn example_6_3_instantiates_before_it_generalizes() {
    let program = "test = let f = id in f f";
    assert_snapshot!(types_in(Simple, program), @r"
    test :: a -> a
    ");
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
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.result] 4:10 «False»: the result of this alternative has type `Bool`, but should have type `String`
      expression: False
        type: Bool
        does not match: String
      5:10 «"one"»: this has type `String`
      6:10 «"two"»: this has type `String`
      7:10 «"many"»: this has type `String`
      replace: write the string `"False"` instead [4:10 «False» => "\"False\""]
    "#);
}

#[test]
fn example_8_4_does_not_blame_the_let() {
    let program = "
        squares :: Int
        squares = let f i = i * i
                  in map f [1..10]
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.result] 3:14 «map f [1..10]»: the right-hand side has type `[Int]`, but should have type `Int`
      expression: let f i = i * i in map f [1..10]
      term: map f [1..10]
        type: [Int]
        does not match: Int
      1:12 «Int»: the signature gives `squares` this type
      insert: apply `head` to `map f [1..10]` [3:14 «» => "head ("] [3:27 «» => ")"]
      insert: apply `sum` to `map f [1..10]` [3:14 «» => "sum ("] [3:27 «» => ")"]
      insert: apply `length` to `map f [1..10]` [3:14 «» => "length ("] [3:27 «» => ")"]
    "#);
}

#[test]
fn example_8_5_blames_the_condition() {
    let program = r#"
        test :: Bool -> String
        test b = if "b" then "yes!" else "no!"
    "#;
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.condition] 2:13 «"b"»: the condition has type `String`, but should have type `Bool`
      expression: if "b" then "yes!" else "no!"
      term: "b"
        type: String
        does not match: Bool
      replace: write the variable `b` instead [2:13 «"b"» => "b"]
    "#);
}

#[test]
fn example_8_6_trusts_the_library() {
    let program = "
        sumInt :: [Int] -> Int
        sumInt is = foldr 0 (+) is
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.application] 2:13 «foldr 0 (+) is»: the 1st argument of `foldr` has type `Int`, but should have type `a -> b -> b`
      expression: foldr 0 (+) is
      function: foldr
        type: (a -> b -> b) -> b -> [a] -> b
        does not match: Int -> (Int -> Int -> Int) -> [Int] -> Int
      1:11 «[Int] -> Int»: the signature gives `sumInt` this type
      reorder: swap `0` and `(+)` [2:19 «0» => "(+)"] [2:21 «(+)» => "0"]
    "#);
}

#[test]
fn example_8_7_prefers_an_expression_to_a_pattern() {
    let program = "increment (_ : x) = x + 1";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.application] 1:21 «x»: the left operand of `+` has type `[a]`, but should have type `Int`
      expression: x + 1
      left operand: x
        type: [a]
        does not match: Int
      1:23 «+»: `+` has type `Int -> Int -> Int`
      1:16 «x»: `x` is bound here
      insert: apply `head` to `x` [1:21 «» => "head "]
      insert: apply `sum` to `x` [1:21 «» => "sum "]
      insert: apply `length` to `x` [1:21 «» => "length "]
    "#);
}

#[test]
fn example_8_8_curries_and_permutes() {
    let program = "
        square :: Int -> Int
        square i = i * i
        squareList :: Int -> [Int]
        squareList n = map ([1..n], square)
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.application] 4:20 «([1..n], square)»: the argument of `map` has type `([Int], Int -> Int)`, but should have type `a -> b`
      expression: map ([1..n], square)
      function: map
        type: (a -> b) -> [a] -> [b]
        does not match: ([Int], Int -> Int) -> [Int]
      4:16 «map»: the conflict shows here
      regroup: write the arguments one after the other, as `square [1..n]`, not as a tuple [4:20 «([1..n], square)» => "square [1..n]"]
    "#);
}

#[test]
fn example_8_9_inserts_parentheses() {
    let program = "
        isZero :: Int -> Bool
        isZero i = not i == 0
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.application] 2:12 «not i == 0»: the left operand of `==` has type `Bool`, but should have type `Int`
      expression: not i == 0
      operator: ==
        type: Int -> Int -> Bool
        does not match: Bool -> Int -> Bool
      1:11 «Int -> Bool»: the signature gives `isZero` this type
      regroup: put parentheses around `i == 0` [2:16 «» => "("] [2:22 «» => ")"]
    "#);
}

#[test]
fn example_8_10_is_well_typed() {
    let program = "
        fac :: Int -> Int
        fac 0 = 1
        fac n = n * fac n - 1
    ";
    assert_snapshot!(types_in(Simple, program), @r"
    fac :: Int -> Int
    ");
}

#[test]
fn example_8_11_changes_the_literal() {
    let program = "
        sumFloat :: [Float] -> Float
        sumFloat = foldr (+) 0
    ";
    assert_snapshot!(errors_in(Helium, program), @r#"
    error[type.application] 2:22 «0»: the 2nd argument of `foldr` has type `Int`, but should have type `Float`
      expression: foldr (+) 0
      2nd argument: 0
        type: Int
        does not match: Float
      2:12 «foldr»: `foldr` has type `(a -> b -> b) -> b -> [a] -> b`
      1:13 «[Float] -> Float»: the signature gives `sumFloat` this type
      replace: write the floating-point number `0.0` instead [2:22 «0» => "0.0"]
      insert: apply `fromIntegral` to `0` [2:22 «» => "(fromIntegral "] [2:23 «» => ")"]
    "#);
}

#[test]
fn example_8_12_finds_the_missing_argument() {
    let program = "
        incrementList :: [Int] -> [Int]
        incrementList xs = map (+1)
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.result] 2:20 «map (+1)»: the right-hand side has type `[Int] -> [Int]`, but should have type `[Int]`
      expression: map (+1)
        type: [Int] -> [Int]
        does not match: [Int]
      1:18 «[Int] -> [Int]»: the signature gives `incrementList` this type
      insert: `map` lacks its 2nd argument, of type `[a]`: perhaps `xs` [2:28 «» => " xs"]
    "#);
}

#[test]
fn example_8_13_blames_one_argument() {
    let program = "
        decrementList :: [Int] -> [Int]
        decrementList xs = map (-1) xs
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.application] 2:25 «-1»: the 1st argument of `map` has type `Int`, but should have type `Int -> Int`
      expression: map (-1) xs
      1st argument: -1
        type: Int
        does not match: Int -> Int
      2:20 «map»: `map` has type `(a -> b) -> [a] -> [b]`
      replace: `(-1)` is a negative number, not a section: use `subtract` [2:25 «-1» => "subtract 1"]
    "#);
}

#[test]
fn example_8_14_shows_both_branches() {
    let program = r#"test c = if c then [1..10] else "abc""#;
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.result] 1:33 «"abc"»: the `else` branch has type `String`, but should have type `[Int]`
      expression: if c then [1..10] else "abc"
      term: "abc"
        type: String
        does not match: [Int]
      1:20 «[1..10]»: this has type `[Int]`
    "#);
}

#[test]
fn example_8_15_ignores_elements_that_say_nothing() {
    let program = r#"f x y = [x, y, id, "\n"]"#;
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.element] 1:16 «id»: this element of the list has type `a -> a`, but should have type `String`
      expression: [x, y, id, "\n"]
      term: id
        type: a -> a
        does not match: String
      1:20 «"\n"»: this has type `String`
      insert: `id` lacks its 1st argument
    "#);
}

#[test]
fn example_8_16_lists_the_evidence() {
    let program = r#"
        maxOfList :: [Int] -> Int
        maxOfList [] = error "empty list"
        maxOfList [x] = x
        maxOfList (x, xs) = x `max` maxOfList xs
    "#;
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.pattern] 4:11 «(x, xs)»: this pattern has type `(Int, [Int])`, but should have type `[Int]`
      pattern: (x, xs)
        type: (Int, [Int])
        does not match: [Int]
      2:11 «[]»: this has type `[Int]`
      3:11 «[x]»: this has type `[Int]`
      replace: write `:` instead of the comma, between a list's first element and the rest [4:13 «, » => " : "]
    "#);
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
    assert_snapshot!(types_in(Haskell, program), @r"
    merge :: Ord a => [a] -> [a] -> [a]
    ");
}

#[test]
fn abs2_is_blamed_at_the_condition() {
    let program = "abs2 x = if x 0 then -(2*x) else 2*x";
    assert_snapshot!(errors_in(Simple, program), @r"
    error[type.application] 1:13 «x 0»: `x` is not a function, but it is applied to 1 argument
      expression: x 0
      function: x
        type: Int
        does not match: Int -> Bool
      1:26 «x»: here `x` is used at type `Int`
    ");
}
