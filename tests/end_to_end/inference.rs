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
    assert_snapshot!(types_in(Simple, program), @"");
}

#[test]
fn the_helium_dialect_overloads_functions_but_not_literals() {
    let program = "
        inc x = x + 1
        half x = x / 2.0
        double x = x + x
        same x y = x == y
    ";
    assert_snapshot!(types_in(Helium, program), @"");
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
    assert_snapshot!(types_in(Haskell, program), @"");
}

#[test]
fn polymorphic_recursion_needs_a_signature() {
    let program = "
        data Nested a = Flat a | Nest (Nested [a])
        depth (Flat _) = 0
        depth (Nest n) = 1 + depth n
    ";
    assert_snapshot!(errors_in(Simple, program), @"");
}

#[test]
fn polymorphic_recursion_works_with_a_signature() {
    let program = "
        data Nested a = Flat a | Nest (Nested [a])
        depth :: Nested a -> Int
        depth (Flat _) = 0
        depth (Nest n) = 1 + depth n
    ";
    assert_snapshot!(types_in(Simple, program), @"");
}

#[test]
fn a_signature_breaks_a_cycle() {
    let program = "
        f :: a -> Bool
        f x = g x && g 'c'
        g y = f y || f True
    ";
    assert_snapshot!(types_in(Haskell, program), @"");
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
    assert_snapshot!(types_in(Haskell, program), @"");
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
    assert_snapshot!(types_in(Haskell, program), @"");
}

#[test]
fn a_qualified_use_of_itself_is_recursion() {
    let program = "
        module M where
        f x = M.f (not x)
    ";
    assert_snapshot!(types_in(Haskell, program), @"");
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
    assert_snapshot!(errors(program), @"");
}

#[test]
fn main_is_an_action() {
    let program = "main = 'x'";
    assert_snapshot!(errors(program), @"");
}
