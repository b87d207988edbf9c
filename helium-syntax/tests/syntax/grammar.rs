//! What is Haskell 2010 and what is not, as GHC 9.0 judges it.

use helium_syntax::Dialect;
use helium_syntax::tree::{Decl, Minimal, TopDecl};

use crate::support::{TOUR, accept, assert_grouping, bracket, codes, nodes, parse, parse_in};

#[test]
fn every_node_has_its_exact_span() {
    let shown = nodes(&accept(TOUR).module).into_iter().skip(1).map(|(constructor, span)| {
        let words: Vec<_> = TOUR[span.range()].split_whitespace().collect();
        match words.len() {
            0..10 => format!("{constructor} ‹{}›\n", words.join(" ")),
            count => format!("{constructor} ‹{} … {}›\n", words[..3].join(" "), words[count - 3..].join(" ")),
        }
    });
    insta::assert_snapshot!(shown.collect::<String>());
}

#[test]
fn corners_that_are_legal() {
    for text in [
        "",
        "module M where",
        "module M (a, T (), C (m), (+), M.b,) where {}",
        "import A (,); import B (b,); import C (); import qualified D as E hiding (T (..))",
        "as = hiding qualified forall export ccall family where export = 1",
        "f :: Eq a => Show a => a",
        "f :: (Eq a => a -> a)",
        "f :: ((Eq a), Monad (m a)) => a; g :: () => a",
        "type T = (->) ((,) () ([] a))",
        "data T; data (U a) b = U {} deriving ()",
        "data T = (:+) Int Int | Maybe a `A` [b] | !Int :* !(a, b) deriving ((Eq))",
        "class C (a); instance (Show (a -> b)); instance C [] where",
        "a ~ b = a ! b!c",
        "(f) x = x; ((f x)) y = y; (+) a b = a; (-) = subtract; (a `op` b) c = c",
        "f ((:) a b) ((,) c d) Just {} (-1 :+ 2.5) x@(~y) = 1",
        "(a, b) | c = d; [x] = y; Just z = w; _ = 1; n + 1 = n",
        "x = let in 1 where",
        "{-# LANGUAGE ScopedTypeVariables #-}\nx ::\n  Int = 1",
        "x = do { ; a ;; }",
        "x = \\ ~a -> a :: Int :: Int -> Int",
        "x = (M.- 1) M.. (- 1 +) . (`M.f` 2) M.where",
        "x = [False ..] ++ [1..2] ++ [a | let b = 1, c] --> 1 |-- 2",
        "f x | let y = x in y = 1",
        "infixl 0x3 +++; infix `f`",
        "foreign import ccall safe :: Int; foreign export stdcall \"e\" f :: Int; foreign import ccall \"&p\" p :: P",
        "{-# INLINE f #-}\nf = {-# SCC \"f\" #-} 1 {--} ---",
    ] {
        accept(text);
    }
}

#[test]
fn corners_that_are_not() {
    for text in [
        "import A (a,,b)",
        "import A (T (B,))",
        "import A (A.b)",
        "f :: ((Eq a, Show a), Ord a) => a",
        "f :: M.a",
        "data T = (B) Int",
        "data T = Int :+ Int :+ Int",
        "data T = T { a :: !Maybe Int }",
        "data T = T deriving Eq deriving Show",
        "data () = A",
        "data T = M.C",
        "type Eq a => T a = a",
        "class C a where (x) = 1",
        "instance C T where infixl 3 +",
        "infixl 5 :",
        "infixl 10 +",
        "M.f x = 1",
        "(f x) = 1",
        "f (~ x) = x",
        "f (-x) = x",
        "x = - - 1",
        "{-# LANGUAGE BangPatterns #-}\n!x = 1",
        "x = M.- 1",
        "x = (+ 1 :: Int)",
        "x = (\\y -> y +)",
        "x = (1 +, 2)",
        "x = 1 :: Int :: Int",
        "x = (Just) {}",
        "x = [1 | ]",
        "x = [1, 2, 3 .. 9]",
        "x = case y of {}",
        "x = do {}",
        "x = do { a } b",
        "x = \\ -> 1",
        "foreign import ccall \"a b c\" f :: Int",
        "module M where { x = 1 } y = 2",
        "module M where { x = 1",
    ] {
        assert!(parse(text).diagnostics.iter().any(|diagnostic| diagnostic.is_error()), "accepted: {text}");
    }
}

#[test]
fn adjacent_clauses_form_one_function() {
    assert_grouping("‹f 0 = 1\nf n = 2›\n‹g x = y where ‹h 0 = 1; h _ = 2››\n‹f 1 = 3›", &["Function"]);
    assert_grouping("‹a + b = 1\n(+) c d = 2›\nx = 1\nx = 2", &["Function"]);
}

#[test]
fn a_minimal_pragma_keeps_its_structure() {
    let parsed = accept("class C a where\n  {-# minimal a, (b | (==)) #-}\n  a :: a");
    let TopDecl::Class { minimal: Some(Minimal::All(parts)), decls, .. } = &parsed.module.decls[0] else {
        panic!()
    };
    assert!(
        matches!(&parts[..], [Minimal::Method(a), Minimal::Any(others)] if a.symbol == "a" && others.len() == 2)
    );
    assert!(matches!(decls[..], [Decl::Signature { .. }]));
}

#[test]
fn the_teaching_dialects_follow_the_report_on_spaces() {
    let text = "data T = T ! Int\nf x @ (~ y) = x !1";
    assert_eq!(codes(&parse_in(Dialect::Helium, text)), [""; 0]);
    assert_ne!(codes(&parse(text)), [""; 0]);
}

#[test]
fn only_the_simple_dialect_negates_with_minus_dot() {
    let text = "f (-. 1.0) = (-. a *. b -. c)";
    let simple = parse_in(Dialect::Simple, text);
    assert_eq!(bracket(text, &simple.module, &["Negate"]), "f (‹-. 1.0›) = (‹-. a *. b› -. c)");
    assert_grouping("x = ‹(-. a)›", &["RightSection"]);
}
