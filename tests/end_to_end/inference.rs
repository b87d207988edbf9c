//! The types that are inferred, construct by construct.

use insta::assert_snapshot;

use helium::Dialect::{Haskell, Helium, Simple};

use crate::support::{errors, errors_in, types_in};

#[test]
fn the_simple_dialect_has_no_overloading() {
    let program = "
        data Tree a = Leaf | Node (Tree a) a (Tree a)
        type Pair a = (a, a)
        depth Leaf = 0
        depth (Node l _ r) = 1 + max (depth l) (depth r)
        swap :: Pair a -> Pair a
        swap p@(a, b) = (b, a)
        sign (-1) = -. 1.0
        evens n = [x | x <- [1, 3 .. n], let y = x + 1, y > 2]
        echo = do { line <- getLine; let { n = length line }; putStrLn line; return n }
        sections = ((1 +), (`div` 2))
        (x <+> y) z = [x, y, z]
        pick c | c = 'a' | otherwise = 'b' where _ = not c
    ";
    assert_snapshot!(types_in(Simple, program), @r"
    depth :: Tree a -> Int
    swap :: Pair a -> Pair a
    sign :: Int -> Float
    evens :: Int -> [Int]
    echo :: IO Int
    sections :: (Int -> Int, Int -> Int)
    (<+>) :: a -> a -> a -> [a]
    pick :: Bool -> Char
    ");
}

#[test]
fn the_helium_dialect_overloads_functions_but_not_literals() {
    let program = "
        inc x = x + 1
        half x = x / 2.0
        double x = x + x
        same x y = x == y
    ";
    assert_snapshot!(types_in(Helium, program), @r"
    inc :: Int -> Int
    half :: Float -> Float
    double :: Num a => a -> a
    same :: Eq a => a -> a -> Bool
    ");
}

#[test]
fn haskell_overloads_literals_enumerations_and_do() {
    let program = "
        inc x = x + 1
        half x = x / 2.5
        isZero 0 = True
        upTo n = [0 .. n]
        both a b = do { x <- a; y <- b; return (x, y) }
        first m = do { (x : _) <- m; return x }
        plain x = do x
    ";
    assert_snapshot!(types_in(Haskell, program), @r"
    inc :: Num a => a -> a
    half :: Fractional a => a -> a
    isZero :: (Num a, Eq a) => a -> Bool
    upTo :: (Num a, Enum a) => a -> [a]
    both :: Monad m => m a -> m b -> m (a, b)
    first :: MonadFail m => m [a] -> m a
    plain :: a -> a
    ");
}

#[test]
fn polymorphic_recursion_needs_a_signature() {
    let program = "
        data Nested a = Flat a | Nest (Nested [a])
        depth (Flat _) = 0
        depth (Nest n) = 1 + depth n
    ";
    assert_snapshot!(errors_in(Simple, program), @r#"
    error[type.infinite] 3:28 «n»: the argument of `depth` has type `Nested [a]`, but should have type `Nested a`
      expression: depth n
      1st argument: n
        type: Nested [a]
        does not match: Nested a
      3:22 «depth»: `depth` has type `Nested a -> Int`
      3:13 «n»: `n` is bound here
      insert: apply `Nest` to `n` [3:28 «» => "(Nest "] [3:29 «» => ")"]
      note: for the two to be equal, a type would have to contain itself
    "#);
}

#[test]
fn polymorphic_recursion_works_with_a_signature() {
    let program = "
        data Nested a = Flat a | Nest (Nested [a])
        depth :: Nested a -> Int
        depth (Flat _) = 0
        depth (Nest n) = 1 + depth n
    ";
    assert_snapshot!(types_in(Simple, program), @r"
    depth :: Nested a -> Int
    ");
}

#[test]
fn a_signature_breaks_a_cycle() {
    let program = "
        f :: a -> Bool
        f x = g x && g 'c'
        g y = f y || f True
    ";
    assert_snapshot!(types_in(Haskell, program), @r"
    f :: a -> Bool
    g :: a -> Bool
    ");
}

#[test]
fn a_later_use_settles_a_restricted_binding() {
    let program = r#"
        size = 3
        other = 4
        n = size + length "abc"
        plus = (+)
        m = plus 1.5 2
    "#;
    assert_snapshot!(types_in(Haskell, program), @r"
    size :: Int
    other :: Integer
    n :: Int
    plus :: Double -> Double -> Double
    m :: Double
    ");
}

#[test]
fn an_update_may_change_the_type() {
    let program = "
        data R a b = R { x :: a, y :: b, z :: b }
        setX r = r { x = True }
        setY r = r { y = True }
        new = R { y = 'y', z = 'z', x = () }
        getY R { y = v } = v
    ";
    assert_snapshot!(types_in(Haskell, program), @r"
    setX :: R a b -> R Bool b
    setY :: R a Bool -> R a Bool
    new :: R () Char
    getY :: R a b -> b
    ");
}

#[test]
fn a_qualified_use_of_itself_is_recursion() {
    let program = "
        module M where
        f x = M.f (not x)
    ";
    assert_snapshot!(types_in(Haskell, program), @r"
    f :: Bool -> a
    ");
}

#[test]
fn an_inner_context_does_not_hold_outside() {
    let program = "
        {-# LANGUAGE ScopedTypeVariables, FlexibleContexts #-}
        f :: forall a. a -> Bool
        f x = x == x
          where g :: Eq a => a -> Bool
                g y = y == y
    ";
    assert_snapshot!(errors(program), @r#"
    error[class.missing-context] 2:6 «forall a. a -> Bool»: the signature of `f` lacks `Eq a`
      3:9 «==»: `==` is used on the type `a`, which is not known to be in the class `Eq`
      signature: add `Eq a` to the context [2:6 «forall a. » => "forall a. Eq a => "]
    "#);
}

#[test]
fn main_is_an_action() {
    let program = "main = 'x'";
    assert_snapshot!(errors(program), @r"
    error[type.main] 1:1 «main»: `main` has type `Char`, but should have type `IO a`
      expression: main
        type: Char
        does not match: IO a
    ");
}
