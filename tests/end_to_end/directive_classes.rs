//! Class directives: the examples of thesis 11.1 to 11.3.

use helium::{Checker, Dialect, Memory, MemoryFiles, Query, Source};
use insta::assert_snapshot;

use crate::directive_support::{lines_with, show_all, with_own};
use crate::support::{accepts, check_in, check_with, errors, quiet, show};

/// The types of a program that its own directives leave without errors.
fn types(directives: &str, program: &str) -> String {
    let report = check_with(quiet(), &[("Main.type", directives)], program);
    assert_eq!(show_all(&report), "");
    Vec::from_iter(report.bindings().iter().map(ToString::to_string)).join("; ")
}

#[test]
fn never() {
    let directives = "
        never Eq (a -> b) : functions cannot be tested for equality (@reduction@)
        never Num Bool    : arithmetic on booleans is not supported
        never Num Char";
    let program = "
        f x = if x then x + 1 else x
        g = [(\"a\", not)] == []
        h = negate 'a'";
    assert_snapshot!(with_own(directives, program));
}

#[test]
fn instances_that_contradict_a_directive() {
    let instance = "data T = T\ninstance Show T where show _ = \"\"";
    let imported = |directive: &str, program: &str| {
        let files = [
            ("T.hs", "module T where\ndata T = T\nclass C a\nclass D a\ninstance C Int"),
            ("A.hs", "module A where\nimport T"),
            ("A.type", directive),
            ("B.hs", "module B where\nimport T\ninstance C T"),
        ];
        show_all(&check_with(quiet(), &files, &format!("import T\nimport A\n{program}")))
    };
    assert_snapshot!(
        [
            with_own("never Show T : no", instance),
            with_own("never Num Int", ""),
            with_own("disjoint Eq Ord", "").lines().take(3).collect::<Vec<_>>().join("\n") + "\n",
            imported("never C T", "instance C T"),
            imported("never Eq (Maybe T -> a)", "instance Eq (a -> b) where _ == _ = True"),
            imported("close C", "instance C Bool"),
            imported("close C", "import B"),
            imported("disjoint C D", "instance D Int"),
            imported("D <= C", "instance D T"),
        ]
        .concat()
    );
}

#[test]
fn example_11_1_needs_a_third_directive() {
    let two = "never Eq (Int -> a) : message #1\nnever Eq (b -> Bool) : message #2\n";
    let program = "f = (even :: Int -> Bool) == even\ng = not == not";
    assert_snapshot!(
        with_own(two, "") + &with_own(&format!("{two}never Eq (Int -> Bool) : message #3"), program)
    );
}

#[test]
fn examples_11_2_and_11_4_close_a_class() {
    let directives = "
        close Integral : the only instances of Integral are Int and Integer
        close Similar  : the only instance of Similar is Int.";
    let program = "
        {-# LANGUAGE FlexibleContexts #-}
        class Similar a where (~~) :: a -> a -> Bool
        instance Similar Int where (~~) = (==)
        f x xs = [x] ~~ xs
        g = even 'a'";
    assert_snapshot!(with_own(directives, program));
}

#[test]
fn example_11_3_improves_a_type() {
    let files = [("Main.type", "close Bounded\nclose Num")];
    let report = check_with(quiet().with_dialect(Dialect::Helium), &files, "f x = x + maxBound");
    assert_eq!(report.bindings()[0].to_string(), "f :: Int -> Int");
}

#[test]
fn example_11_5_has_disjoint_classes() {
    let directives = "
        disjoint Integral Fractional :
            something which is fractional can never be integral
            @expr1.pp@ needs @typeclass1@, and @expr2.pp@ needs @typeclass2@";
    assert_snapshot!(with_own(directives, "wrong x = (div x 2, x / 2)\nworse x = (sin x, even x)"));
}

#[test]
fn example_11_6_defaults() {
    let directives = "default Num (Int, Integer, Float, Double)\ndefault Show (String, Bool, Int)";
    let program =
        "data Tree a = Bin (Tree a) a (Tree a) | Leaf deriving Show\nleaf = show Leaf\nn = 1 + 2\nm = show n";
    assert_eq!(types(directives, program), "leaf :: String; n :: Int; m :: String");
    assert!(errors(program).contains("ambiguous"));
    assert_snapshot!(with_own(
        "default Num (Bool)\ndefault Real (Int)\ndefault Integral (Integer)\ndefault Show ([a])",
        ""
    ));
}

#[test]
fn example_11_8_has_attributes() {
    let directives = "
        close Show :
            The expression @expr.pp@ at @expr.range@ has the type
            @expr.gentype@. This type is responsible for the introduction
            of the class predicate @errorpredicate@, which is not an instance
            of @typeclass@ due to the close directive defined at
            @directive.range@.";
    assert_snapshot!(with_own(directives, "data T = T\nx = show [T]"));
}

#[test]
fn example_11_9_combines_directives_and_instances() {
    let program = "
        class X a
        class Y a where y :: a -> ()
        class Z a where z :: a -> ()
        instance X Int; instance X Bool
        instance Y Char where y _ = ()
        instance Z Int where z _ = ()
        instance Z Char where z _ = ()
        f a = (y a, z a)";
    assert_eq!(types("disjoint X Y\nclose Z", program), "f :: Char -> ((), ())");
    assert_eq!(types("close Z", program), "f :: (Y a, Z a) => a -> ((), ())");
}

const ANIMALS: &str = "
    data Platypus; data Hen; data Cow
    class Egglayer a where lay :: a -> ()
    class Mammal a where nurse :: a -> ()
    instance Egglayer Platypus; instance Mammal Platypus
    instance Egglayer Hen; instance Mammal Cow
    both a = (lay a, nurse a)";

#[test]
fn examples_11_10_and_11_11_are_invariants() {
    for invariant in [
        "Egglayer /\\ Mammal <= {Platypus}",
        "{Platypus} ⊇ Egglayer ∩ Mammal",
        "Mammal - (Mammal - Egglayer) = {Platypus}",
    ] {
        assert_eq!(types(invariant, ANIMALS), "both :: Platypus -> ((), ())");
    }
    let monads =
        "class M m where m :: m a -> ()\ninstance M Maybe; instance M []; instance M IO\nx = m (Left 'a')";
    assert_snapshot!(
        [
            with_own("(a -> b) notin Eq : not on functions", "x = id == not"),
            with_own("Integral /\\ Fractional = {} : whole or not", "wrong x = (div x 2, x / 2)"),
            with_own("M = { Maybe, [], IO } : only Maybe, [], and IO are monads today.", monads),
            with_own(
                "Egglayer = Mammal\nCow in Egglayer \\/ {Hen}\n[Int] notin Mammal\nMaybe in Mammal",
                ANIMALS
            ),
        ]
        .concat()
    );
}

#[test]
fn the_preludes_directives_add_notes_and_change_no_verdict() {
    accepts("instance Show (a -> b) where show _ = \"f\"\nx = show not\nwrong y = (div y 2, y / 2)");
    let helium = show(&check_in(Dialect::Helium, "f :: Int -> Int\nf n = n / 2"));
    let said = errors("a = show not\nb xs = length xs / 2\nc = print (div 1 2 / 3)\nd = if 1 then 2 else 3")
        + &helium;
    assert_snapshot!(lines_with(&["  note: "], &said));
}

#[test]
fn an_editor_forgets_types_when_a_class_directive_changes() {
    let mut memory = Memory::default();
    let mut ty = |directives: &str| {
        let checker = Checker::with_files(quiet(), MemoryFiles::new().with("Main.type", directives));
        let report = checker.check_with(
            Source::new("Main.hs", crate::support::unindent(ANIMALS)),
            Query::new().with_memory(&mut memory),
        );
        report.bindings()[0].to_string()
    };
    assert_eq!(ty(""), "both :: (Egglayer a, Mammal a) => a -> ((), ())");
    assert_eq!(ty("close Egglayer\nclose Mammal"), "both :: Platypus -> ((), ())");
}
