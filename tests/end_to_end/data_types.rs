//! Data types, `deriving`, and `default` and foreign declarations.

use helium::Dialect;
use insta::assert_snapshot;

use crate::support::{accepts, check_in, errors, fixed};

#[test]
fn a_field_has_one_type() {
    assert_snapshot!(errors(
        r"
        type Count = Int
        data T = A { x, y :: Int } | B { x :: !Count, y :: Bool }
        "
    ), @r"
    error[type.field-declaration] 2:52 «Bool»: the field `y` has type `Bool` in `B`, but `Int` in `A`
      2:22 «Int»: its type in `A`
      note: a field has one type in all constructors; give one of the two another name
    ");
}

#[test]
fn a_context_falls_only_on_the_constructors_and_selectors_that_it_concerns() {
    let check =
        |uses: &str| errors(&format!("data Eq a => T a = A {{ x :: a }} | B {{ n :: Int }}\n{uses}\n"));
    assert_eq!(check("f :: T a -> T a\nf t = B (n t)"), "");
    for uses in ["f :: a -> T a\nf y = A y", "f :: T a -> a\nf t = x t", "f :: T a -> a\nf (A y) = y"] {
        assert!(check(uses).starts_with("error[class."), "{uses}");
    }
}

#[test]
fn a_default_declaration_replaces_the_standard_one() {
    accepts("default (Int)\nn = 1\nm = take n []\ns = show 2");
    assert!(errors("default ()\ns = show 2").starts_with("error[class."));
}

#[test]
fn the_standard_classes_are_derived() {
    accepts(
        r"
        import Data.Ix
        data Colour = Red | Green deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)
        data Pair a = Pair a Colour deriving (Eq, Ord, Bounded, Ix)
        newtype Apply f a = Apply (f a) deriving Eq
        data Nested a = Flat a | Nested (Nested [a]) deriving Show
        ",
    );
}

#[test]
fn other_classes_and_shapes_are_not() {
    assert_snapshot!(errors(
        r"
        newtype Age = Age Int deriving (Num, Enum)
        data Shape = Dot | Circle Int deriving Bounded
        data Empty deriving Eq
        "
    ), @r"
    error[class.deriving] 1:33 «Num»: the class `Num` cannot be derived
      note: `Eq`, `Ord`, `Enum`, `Bounded`, `Ix`, `Show` and `Read` can; any other class needs an `instance` declaration
    error[class.deriving] 1:38 «Enum»: `Enum` cannot be derived for `Age`, because one of its constructors has fields
      1:15 «Age Int»: `Age` has fields
    error[class.deriving] 2:40 «Bounded»: `Bounded` cannot be derived for `Shape`, because it has several constructors and one of them has fields
      2:20 «Circle Int»: `Circle` has fields
    error[class.deriving] 3:21 «Eq»: `Eq` cannot be derived for `Empty`, because it has no constructors
    ");
}

#[test]
fn a_class_that_only_has_a_standard_name_is_not_derived() {
    assert_snapshot!(errors(
        r"
        import Prelude ()
        class Eq a
        data T = T deriving Eq
        "
    ), @r"
    error[class.deriving] 3:21 «Eq»: the class `Eq` cannot be derived
      note: `Eq`, `Ord`, `Enum`, `Bounded`, `Ix`, `Show` and `Read` can; any other class needs an `instance` declaration
    ");
}

#[test]
fn fields_and_superclasses_need_instances() {
    assert_snapshot!(errors(
        r"
        data Suit = Hearts
        data Hand = Hand [Suit] deriving Show
        data Rule = Rule (Int -> Int) deriving Eq
        data Rank = Ace deriving Ord
        newtype Fix f = In (f (Fix f)) deriving Eq
        "
    ), @r#"
    error[class.deriving] 2:34 «Show»: `Show` cannot be derived for `Hand`, because there is no instance `Show Suit`
      2:18 «[Suit]»: this field needs `Show [Suit]`
      insert: derive `Show` for `Suit` [1:19 «» => " deriving Show"]
    error[class.deriving] 3:40 «Eq»: `Eq` cannot be derived for `Rule`, because there is no instance `Eq (Int -> Int)`
      3:18 «(Int -> Int)»: this field needs `Eq (Int -> Int)`
      note: functions can be neither compared nor shown
    error[class.deriving] 4:26 «Ord»: `Ord` cannot be derived for `Rank`, because there is no instance `Eq Rank`
      label: `Eq` is a superclass of `Ord`
      insert: derive `Eq` for `Rank` [4:26 «Ord» => "(Ord, Eq)"]
    error[class.deriving] 5:41 «Eq»: `Eq` cannot be derived for `Fix`, because there is no instance `Eq (f (Fix f))`
      5:20 «(f (Fix f))»: this field needs `Eq (f (Fix f))`
      note: a derived context constrains only distinct type variables; write the instance by hand
    "#);
}

#[test]
fn a_missing_instance_is_mended_by_deriving_it() {
    let report = check_in(
        Dialect::Haskell,
        r"
        data A = A
        data B = B deriving Eq
        data C = C deriving (Eq, Read)
        data D = D deriving ()
        data UsesA = UsesA A deriving Ord
        instance Eq UsesA
        data UsesB = UsesB B deriving Show
        data UsesC = UsesC C deriving Show
        instance Ord D
        ",
    );
    assert_snapshot!(fixed(&report), @r"
    data A = A deriving (Eq, Ord)
    data B = B deriving (Eq, Show)
    data C = C deriving (Eq, Read, Show)
    data D = D deriving Eq
    data UsesA = UsesA A deriving Ord
    instance Eq UsesA
    data UsesB = UsesB B deriving Show
    data UsesC = UsesC C deriving Show
    instance Ord D
    ");
    accepts(&fixed(&report));
}

#[test]
fn a_derived_context_is_the_least_fixpoint() {
    assert_snapshot!(errors(
        r"
        data A a b c = A (B b a c) | Stop a deriving Eq
        data B a b c = B (A a b c) deriving Eq
        data Phantom = Phantom (A Int Int (IO ())) deriving Eq
        data Swapped = Swapped (A Int (IO ()) Int) deriving Eq
        "
    ), @r"
    error[class.deriving] 4:53 «Eq»: `Eq` cannot be derived for `Swapped`, because there is no instance `Eq (IO ())`
      4:24 «(A Int (IO ()) Int)»: this field needs `Eq (A Int (IO ()) Int)`
    ");
}

#[test]
fn a_derived_context_has_the_data_types_context() {
    assert_snapshot!(errors(
        r"
        data Ord a => Set a = Set deriving Show
        data Actions = Actions (Set (IO ())) deriving Show
        "
    ), @r"
    error[class.deriving] 2:47 «Show»: `Show` cannot be derived for `Actions`, because there is no instance `Ord (IO ())`
      2:24 «(Set (IO ()))»: this field needs `Show (Set (IO ()))`
    ");
}

#[test]
fn a_long_cycle_of_types_passes_its_context_round() {
    let lines =
        String::from_iter((0..2000).map(|n| format!("data T{n} a = C{n} (T{} a) deriving Eq\n", n + 1)));
    let program =
        format!("data U = U (T1 (IO ())) deriving Eq\n{lines}data T2000 a = End a (T0 a) deriving Eq\n");
    assert_snapshot!(errors(&program), @r"
    error[class.deriving] 1:34 «Eq»: `Eq` cannot be derived for `U`, because there is no instance `Eq (IO ())`
      1:12 «(T1 (IO ()))»: this field needs `Eq (T1 (IO ()))`
    ");
}

#[test]
fn defaults_are_numbers_and_are_declared_once() {
    assert_snapshot!(errors(
        r"
        default (Int, Rational, Bool)
        default ()
        "
    ), @r"
    error[class.default] 1:25 «Bool»: `Bool` cannot be a default, because it is not an instance of `Num`
    error[class.default] 2:1 «default ()»: a module can have only one `default` declaration
      1:1 «default (Int, Rational, Bool)»: the first one
    ");
}

#[test]
fn foreign_types_are_seen_through_synonyms_and_newtypes() {
    accepts(
        r#"
        import Foreign
        import qualified Foreign.C.Types as C
        newtype Action a = Action (IO a)
        type Callback = C.CInt -> IO ()
        foreign import ccall "math.h sin" sine :: Double -> Action Double
        foreign import ccall "&errno" errno :: Ptr C.CInt
        foreign import ccall "dynamic" call :: FunPtr Callback -> Callback
        foreign import ccall "wrapper" wrap :: Callback -> IO (FunPtr Callback)
        "#,
    );
}

#[test]
fn a_foreign_type_has_a_counterpart_in_c() {
    assert_snapshot!(errors(
        r#"
        import Foreign
        import Foreign.C.Types (CInt)
        newtype Loop = Loop Loop
        foreign import ccall a :: CInt -> Int
        foreign import ccall b :: Int -> IO Loop
        foreign import ccall "&c" c :: Int
        foreign import ccall "dynamic" d :: FunPtr Int -> Int -> Int
        foreign import ccall "wrapper" e :: Int -> FunPtr Int
        foreign import ccall (+++) :: Int
        "#
    ), @r"
    error[type.foreign] 4:27 «CInt -> Int»: `CInt` cannot be an argument of a foreign function
      note: numbers of a fixed size, `Char`, `Bool` and pointers can, and a newtype of one if its constructor is in scope
    error[type.foreign] 5:27 «Int -> IO Loop»: `Loop` cannot be the result of a foreign function
      note: numbers of a fixed size, `Char`, `Bool` and pointers can, and a newtype of one if its constructor is in scope
    error[type.foreign] 6:32 «Int»: an imported address must have the type `Ptr a` or `FunPtr a`
    error[type.foreign] 7:37 «FunPtr Int -> Int -> Int»: a `dynamic` import must have a type of the form `FunPtr t -> t`
    error[type.foreign] 8:37 «Int -> FunPtr Int»: a `wrapper` import must have a type of the form `t -> IO (FunPtr t)`
    error[syntax.foreign-entity] 9:22 «(+++)»: `+++` is not a name in C
      note: the C name stands in a string, before the Haskell name
    ");
}
