//! Kind inference (thesis 5.4) and type synonyms.

use helium::Dialect;
use insta::assert_snapshot;

use crate::support::{accepts, check_in, check_with, errors, fixed, quiet, show};

#[test]
fn example_5_9_a_tree_takes_one_complete_type() {
    assert_snapshot!(errors(
        r"
        data Tree a = Bin (Tree a) (Tree a) | Leaf a
        type Good = [Tree Int]
        type Bad = [Tree]
        "
    ), @r"
    error[kind.missing-argument] 3:13 «Tree»: `Tree` is missing a type argument
      label: a list's element needs a complete type, but this has kind `* -> *`
      note: `Tree` is declared as `Tree a`
    ");
}

#[test]
fn example_5_10_a_rose_takes_a_type_constructor() {
    assert_snapshot!(errors(
        r"
        data GRose f a = GRose a (f a)
        type Good = [GRose [] Int]
        type Bad = [GRose]
        type Worse = GRose Int Int
        "
    ), @r"
    error[kind.missing-argument] 3:13 «GRose»: `GRose` is missing 2 type arguments
      label: a list's element needs a complete type, but this has kind `(* -> *) -> * -> *`
      note: `GRose` is declared as `GRose f a`
    error[kind.mismatch] 4:20 «Int»: `GRose` needs a type that still takes 1 type argument, but `Int` is a complete type
      label: this has kind `*`, but `GRose` needs `* -> *`
    ");
}

#[test]
fn example_5_11_an_open_kind_is_defaulted() {
    assert_snapshot!(errors(
        r"
        data Apply f a = Apply (f a)
        data Wrap g = Wrap (g Int)
        type Bad = [Apply]
        type NeedsPolymorphism = Apply Wrap Maybe
        "
    ), @r"
    error[kind.missing-argument] 3:13 «Apply»: `Apply` is missing 2 type arguments
      label: a list's element needs a complete type, but this has kind `(* -> *) -> * -> *`
      note: `Apply` is declared as `Apply f a`
    error[kind.mismatch] 4:32 «Wrap»: `Wrap` does not have the kind that `Apply` needs
      label: this has kind `(* -> *) -> *`, but `Apply` needs `* -> *`
    ");
}

#[test]
fn a_group_is_defaulted_only_as_a_whole() {
    accepts(
        r"
        data T a = T (U Maybe)
        data U a = U (T Int)
        ",
    );
    accepts(
        r"
        class C f where m :: T f -> f a
        data T f = T (f Int)
        ",
    );
}

#[test]
fn built_in_constructors_have_their_kinds() {
    accepts(
        r"
        type A = (->) Int ((,) () ([] Int))
        type B = ((Either) Int) ((,,) A A A)
        type M = Maybe
        newtype N = N (M B)
        ",
    );
}

#[test]
fn each_place_that_needs_a_complete_type_says_so() {
    assert_snapshot!(errors(
        r"
        f :: Maybe -> Either
        f = undefined
        g :: ([IO], Either Int)
        g = undefined
        h :: (,) Int
        h = undefined
        default (Maybe)
        "
    ), @r"
    error[kind.missing-argument] 1:6 «Maybe»: `Maybe` is missing a type argument
      label: a function's argument needs a complete type, but this has kind `* -> *`
      note: `Maybe` is declared as `Maybe a`
    error[kind.missing-argument] 1:15 «Either»: `Either` is missing 2 type arguments
      label: a function's result needs a complete type, but this has kind `* -> * -> *`
      note: `Either` is declared as `Either a b`
    error[kind.missing-argument] 3:8 «IO»: `IO` is missing a type argument
      label: a list's element needs a complete type, but this has kind `* -> *`
      note: `IO` is declared as `IO a`
    error[kind.missing-argument] 3:13 «Either Int»: `Either Int` is missing a type argument
      label: a tuple's component needs a complete type, but this has kind `* -> *`
      note: `Either` is declared as `Either a b`
    error[kind.missing-argument] 5:6 «(,) Int»: `(,) Int` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
    error[kind.missing-argument] 7:10 «Maybe»: `Maybe` is missing a type argument
      label: a default needs a complete type, but this has kind `* -> *`
      note: `Maybe` is declared as `Maybe a`
    ");
}

#[test]
fn extra_arguments_are_counted() {
    assert_snapshot!(errors(
        r"
        type A = Int Bool
        type B = Maybe Int Int
        type C = [Int] Bool
        "
    ), @r"
    error[kind.extra-argument] 1:10 «Int Bool»: `Int` takes no type arguments, but is given 1
      label: `Int` has kind `*`
    error[kind.extra-argument] 2:10 «Maybe Int Int»: `Maybe` takes 1 type argument, but is given 2
      label: `Maybe` has kind `* -> *`
      note: `Maybe` is declared as `Maybe a`
    error[kind.extra-argument] 3:10 «[Int] Bool»: `[Int]` takes no type arguments, but is given 1
      label: `[Int]` has kind `*`
    ");
}

#[test]
fn a_variable_has_one_kind() {
    assert_snapshot!(errors(
        r"
        f :: m a -> m
        f = undefined
        data T f = T (f f)
        "
    ), @r"
    error[kind.missing-argument] 1:13 «m»: `m` is missing a type argument
      label: a function's result needs a complete type, but this has kind `* -> *`
      note: a type variable takes the same number of arguments everywhere; see the other uses of `m`
    error[kind.infinite] 3:15 «f f»: `f f` would need an infinite kind
      note: a type cannot be an argument of itself
    ");
}

#[test]
fn classes_have_kinds() {
    assert_snapshot!(errors(
        r"
        instance Eq Maybe
        instance Functor Int
        f :: Monad m => m -> Int
        f = undefined
        g :: Eq a b => a -> b
        g = undefined
        "
    ), @r"
    error[kind.missing-argument] 1:13 «Maybe»: `Maybe` is missing a type argument
      label: this has kind `* -> *`, but `Eq` needs `*`
      note: `Maybe` is declared as `Maybe a`
    error[kind.mismatch] 2:18 «Int»: `Functor` needs a type that still takes 1 type argument, but `Int` is a complete type
      label: this has kind `*`, but `Functor` needs `* -> *`
    error[kind.missing-argument] 3:17 «m»: `m` is missing a type argument
      label: a function's argument needs a complete type, but this has kind `* -> *`
      note: a type variable takes the same number of arguments everywhere; see the other uses of `m`
    error[kind.class-arity] 5:6 «Eq a b»: the class `Eq` takes 1 type argument, but is given 2
      note: two types need two constraints, as in `(Eq a, Eq b)`
    ");
}

#[test]
fn forgotten_parentheses_and_a_needless_argument_are_mended() {
    let report = check_in(
        Dialect::Haskell,
        r"
        data Tree a = Leaf | Node Tree a a
        type Found a = Maybe Tree a
        instance Functor (Tree a)
        instance Eq Tree a
        ",
    );
    assert_snapshot!(show(&report), @r#"
    error[kind.missing-argument] 1:27 «Tree»: `Tree` is missing a type argument
      label: a constructor's field needs a complete type, but this has kind `* -> *`
      regroup: put parentheses around `Tree a` [1:27 «» => "("] [1:33 «» => ")"]
    error[kind.extra-argument] 2:16 «Maybe Tree a»: `Maybe` takes 1 type argument, but is given 2
      label: `Maybe` has kind `* -> *`
      regroup: put parentheses around `Tree a` [2:22 «» => "("] [2:28 «» => ")"]
    error[kind.mismatch] 3:18 «(Tree a)»: `Functor` needs a type that still takes 1 type argument, but `(Tree a)` is a complete type
      label: this has kind `*`, but `Functor` needs `* -> *`
      remove: leave out the last argument: `Tree` [3:18 «(Tree a)» => "Tree"]
    error[kind.class-arity] 4:10 «Eq Tree a»: the class `Eq` takes 1 type argument, but is given 2
      regroup: put parentheses around the type and its arguments [4:13 «» => "("] [4:19 «» => ")"]
    "#);
    assert_snapshot!(fixed(&report), @r"
    data Tree a = Leaf | Node (Tree a) a
    type Found a = Maybe (Tree a)
    instance Functor Tree
    instance Eq (Tree a)
    ");
    accepts(&fixed(&report));
}

#[test]
fn annotations_are_checked_wherever_they_stand() {
    assert_snapshot!(errors(
        r"
        a = [x | x <- [Nothing :: Maybe]]
        b = do { let { y :: IO; y = y }; y }
        c z | let w = w :: Either Int, True = v where { v :: []; v = v }
        class C a where { m :: a; m = undefined :: Int Int }
        "
    ), @r"
    error[kind.missing-argument] 1:27 «Maybe»: `Maybe` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
      note: `Maybe` is declared as `Maybe a`
    error[kind.missing-argument] 2:21 «IO»: `IO` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
      note: `IO` is declared as `IO a`
    error[kind.missing-argument] 3:20 «Either Int»: `Either Int` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
      note: `Either` is declared as `Either a b`
    error[kind.missing-argument] 3:54 «[]»: `[]` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
    error[kind.extra-argument] 4:44 «Int Int»: `Int` takes no type arguments, but is given 1
      label: `Int` has kind `*`
    ");
}

#[test]
fn a_scoped_variable_keeps_its_kind() {
    assert_snapshot!(errors(
        r"
        {-# LANGUAGE ScopedTypeVariables #-}
        f x = 1 where { g :: t -> Int; g _ = 1 }
        f :: forall t a. t a -> Int
        h (x :: m a) = (undefined :: m)
        class C k where { m :: k a; m = undefined :: k }
        "
    ), @r"
    error[kind.missing-argument] 2:22 «t»: `t` is missing a type argument
      label: a function's argument needs a complete type, but this has kind `* -> *`
      note: a type variable takes the same number of arguments everywhere; see the other uses of `t`
    error[kind.missing-argument] 4:30 «m»: `m` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
      note: a type variable takes the same number of arguments everywhere; see the other uses of `m`
    error[kind.missing-argument] 5:46 «k»: `k` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
      note: a type variable takes the same number of arguments everywhere; see the other uses of `k`
    ");
}

#[test]
fn a_variable_that_is_not_scoped_is_new() {
    accepts(
        r"
        class C f where { m :: f a -> Int; m _ = 1 where { g :: f -> Int; g _ = 1 } }
        ",
    );
    accepts(
        r"
        {-# LANGUAGE ScopedTypeVariables #-}
        f :: t a -> Int
        f x = 1 where { g :: t -> Int; g _ = 1 }
        h :: forall t a. t a -> Int
        h x = 1 where { g :: forall t. t -> Int; g _ = 1 }
        ",
    );
}

#[test]
fn a_synonym_needs_all_its_arguments() {
    assert_snapshot!(errors(
        r"
        type Pair a = (a, a)
        data Wrap f = Wrap (f Int)
        type A = Wrap Pair
        data B = B Pair
        "
    ), @r"
    error[kind.partial-synonym] 3:15 «Pair»: the synonym `Pair` needs 1 type argument, but is given none
      note: a synonym must always have all its arguments, as in `Pair a`
    error[kind.partial-synonym] 4:12 «Pair»: the synonym `Pair` needs 1 type argument, but is given none
      note: a synonym must always have all its arguments, as in `Pair a`
    ");
}

#[test]
fn synonyms_cannot_be_recursive() {
    assert_snapshot!(errors(
        r"
        type Stream = (Int, Stream)
        type A = [B]
        type B = Maybe A
        data Fine = Fine A Stream deriving Eq
        "
    ), @r"
    error[kind.synonym-cycle] 1:6 «Stream»: the type synonym `Stream` is defined in terms of itself
      note: a synonym is only an abbreviation; a recursive type needs `data` or `newtype`
    error[kind.synonym-cycle] 2:6 «A»: the type synonyms `A` and `B` are defined in terms of each other
      3:6 «B»: `B` is part of the cycle
      note: a synonym is only an abbreviation; a recursive type needs `data` or `newtype`
    ");
}

#[test]
fn a_forgotten_parameter_gives_one_message() {
    assert_snapshot!(errors(
        r"
        data Tree = Leaf | Node a (Tree a)
        type Forest a = [Tree a]
        "
    ), @r#"
    error[scope.undefined] 1:25 «a»: the type variable `a` is not in scope
      insert: make `a` a parameter of `Tree` [1:10 «» => " a"]
    "#);
}

#[test]
fn kinds_cross_modules() {
    let files = [("Fix.hs", "module Fix where\nnewtype Fix f = In (f (Fix f))\n")];
    let report = check_with(quiet(), &files, "import Fix\ntype Good = Fix Maybe\ntype Bad = Fix Int\n");
    assert_snapshot!(show(&report), @r"
    error[kind.mismatch] 3:16 «Int»: `Fix` needs a type that still takes 1 type argument, but `Int` is a complete type
      label: this has kind `*`, but `Fix` needs `* -> *`
    ");
}

#[test]
fn synonyms_that_double_meet_one_limit() {
    let lines = String::from_iter((1..100).map(|n| format!("type T{n} a = T{0} (T{0} a)\n", n - 1)));
    assert_snapshot!(errors(&format!("type T0 a = (a, a)\n{lines}data D = D (T99 Int) deriving Eq\n")), @r"
    error[limit.type-size] 6:6 «T5»: the type synonym `T5` stands for a type of over 250000 parts
    ");
}

#[test]
fn kinds_that_double_are_shared() {
    let lines = String::from_iter((1..100).map(|n| format!("data T{n} f = C{n} (f T{0} T{0})\n", n - 1)));
    accepts(&format!("data T0 = C0\n{lines}"));
}
