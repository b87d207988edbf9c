//! Names that are undefined, repeated or misused.

use helium::Dialect;
use insta::assert_snapshot;

use crate::support::{accepts, check_in, errors, fixed, show};

#[test]
fn every_binder_scopes_over_what_the_report_says() {
    accepts(
        r"
        f a (b, c@(Just d)) ~[e]
          | Just g <- h a, let i = g, i = [b, d, e, j]
          | otherwise = [k | Just k <- [c], let l = k, l]
          where h = Just
                j = (\m -> case m of n | o -> n where o = n) (let p = q; q = True in p)
        main = do
          x <- getLine
          let y = x ++ z; z = x
          putStrLn y
        ",
    );
}

#[test]
fn a_variable_is_not_in_scope_outside_its_binder() {
    assert_snapshot!(errors(
        r"
        f 0 = a where b = 1
        f n = b where a = 1
        g = [c | c <- d, d <- [[1]]]
        h = do { e <- return e; return () }
        i = (\j -> j) j
        "
    ), @r"
    error[scope.undefined] 1:7 «a»: the variable `a` is not in scope
    error[scope.undefined] 2:7 «b»: the variable `b` is not in scope
    error[scope.undefined] 3:15 «d»: the variable `d` is not in scope
    error[scope.undefined] 4:22 «e»: the variable `e` is not in scope
    error[scope.undefined] 5:15 «j»: the variable `j` is not in scope
    ");
}

#[test]
fn a_misspelt_name_gets_one_message_and_one_fix() {
    let report = check_in(
        Dialect::Haskell,
        "
        size xs = lenght xs + lenght xs
        half total = totl `dvi` 2
        none = Nothnig
        yes = true
        f :: Itn -> Prelude.Boool
        f _ = True
        ",
    );
    assert_snapshot!(show(&report), @r#"
    error[scope.undefined] 1:11 «lenght»: the variable `lenght` is not in scope
      1:23 «lenght»: also used here
      replace: did you mean `length`? [1:11 «lenght» => "length"] [1:23 «lenght» => "length"]
    error[scope.undefined] 2:14 «totl»: the variable `totl` is not in scope
      replace: did you mean `total`? [2:14 «totl» => "total"]
    error[scope.undefined] 2:19 «`dvi`»: the variable `dvi` is not in scope
      replace: did you mean `div`? [2:20 «dvi» => "div"]
    error[scope.undefined] 3:8 «Nothnig»: the constructor `Nothnig` is not in scope
      replace: did you mean `Nothing`? [3:8 «Nothnig» => "Nothing"]
    error[scope.undefined] 4:7 «true»: the variable `true` is not in scope
      replace: did you mean `True`? [4:7 «true» => "True"]
    error[scope.undefined] 5:6 «Itn»: the type `Itn` is not in scope
      replace: did you mean `Int`? [5:6 «Itn» => "Int"]
    error[scope.undefined] 5:13 «Prelude.Boool»: the type `Prelude.Boool` is not in scope
      replace: did you mean `Prelude.Bool`? [5:21 «Boool» => "Bool"]
    "#);
    accepts(&fixed(&report));
}

#[test]
fn a_name_from_another_language_is_translated() {
    let report = check_in(Dialect::Haskell, "f a b = a != b || a%2 === (%) b 3 || a // 2 =< len [b]");
    let mended = fixed(&report);
    assert_eq!(mended.trim(), "f a b = a /= b || a`mod`2 == (mod) b 3 || a `div` 2 <= length [b]");
    accepts(&mended);
    // `%` may also be a ratio whose import is missing, so a person has to choose.
    let is_clear = |index: usize| report.diagnostics()[index].clear_fix().is_some();
    assert!(is_clear(0) && !is_clear(1));
}

#[test]
fn a_name_from_the_library_comes_with_its_import() {
    let report = check_in(
        Dialect::Haskell,
        "
        module Words where

        -- Sorts a text.
        f :: String -> NonEmpty Int -> String
        f text _ = sort (map toUpper text) \\\\ Map.keys Map.empty
        ",
    );
    assert_snapshot!(show(&report), @r#"
    error[scope.undefined] 4:16 «NonEmpty»: the type `NonEmpty` is not in scope
      insert: `Data.List.NonEmpty` exports it: add `import Data.List.NonEmpty (NonEmpty)` [3:1 «» => "import Data.List.NonEmpty (NonEmpty)\n\n"]
    error[scope.undefined] 5:12 «sort»: the variable `sort` is not in scope
      insert: `Data.List` exports it: add `import Data.List (sort)` [3:1 «» => "import Data.List (sort)\n\n"]
      replace: did you mean `sqrt`? [5:12 «sort» => "sqrt"]
    error[scope.undefined] 5:22 «toUpper»: the variable `toUpper` is not in scope
      insert: `Data.Char` exports it: add `import Data.Char (toUpper)` [3:1 «» => "import Data.Char (toUpper)\n\n"]
    error[scope.undefined] 5:36 «\\»: the operator `\\` is not in scope
      insert: `Data.List` exports it: add `import Data.List ((\\))` [3:1 «» => "import Data.List ((\\\\))\n\n"]
    error[scope.undefined] 5:39 «Map.keys»: `Map.keys` is not in scope: no module is imported as `Map`
      5:48 «Map.empty»: also used here
      insert: add `import qualified Data.Map as Map` [3:1 «» => "import qualified Data.Map as Map\n\n"]
    "#);
    accepts(&fixed(&report));
}

#[test]
fn the_import_is_the_dialects_own() {
    assert_snapshot!(show(&check_in(Dialect::Helium, "f = nub \"aa\"")), @r#"
    error[scope.undefined] 1:5 «nub»: the variable `nub` is not in scope
      insert: `List` exports it: add `import List (nub)` [1:1 «» => "import List (nub)\n\n"]
    "#);
}

#[test]
fn an_added_import_fits_the_layout() {
    for program in [
        "module M where f = sort \"ba\"",
        "module M where {\nf = sort \"ba\" }",
        "module M where\n  f = sort \"ba\"",
        "import Data.Char -- letters\nf = sort \"ba\"",
        "import Data.List ()\nf = sort \"ba\"",
        "import Data.List (nub, )\nf = sort \"ba\"",
        "import Data.List (nub -- sets\n  )\nf = sort \"ba\"",
    ] {
        let report = check_in(Dialect::Haskell, program);
        assert_eq!(report.errors().count(), 1, "{program}");
        accepts(&fixed(&report));
    }
}

#[test]
fn types_constructors_and_classes_are_told_apart() {
    assert_snapshot!(errors(
        "
        data Colour = Red | Green
        a = Colour
        b :: Red
        b = Red
        c :: Num -> Int
        c _ = 1
        d :: Colour a => a
        d = undefined
        "
    ), @r"
    error[scope.undefined] 2:5 «Colour»: the constructor `Colour` is not in scope
      note: `Colour` is a type, not a constructor; its values are made with `Red` and `Green`
    error[scope.undefined] 3:6 «Red»: the type `Red` is not in scope
      note: `Red` is a constructor, not a type; its type is `Colour`
    error[scope.misplaced] 5:6 «Num»: `Num` is a class, not a type
      note: a class constrains a type variable, as in `Num a => a`
    error[scope.misplaced] 7:6 «Colour»: `Colour` is a type, not a class
    ");
}

#[test]
fn a_definition_that_clashes_with_the_prelude_is_ambiguous_only_where_it_is_used() {
    accepts("length = 1\nsize = Main.length + Prelude.length []");
    let report = check_in(
        Dialect::Haskell,
        "
        sum [] = 0
        sum (x : xs) = x + sum xs
        six = sum [1, 2, 3]
        ",
    );
    assert_snapshot!(show(&report), @r#"
    error[scope.ambiguous] 2:20 «sum»: `sum` is ambiguous: it could be the one defined in this module or the one imported from `Prelude`
      1:1 «sum»: defined here
      3:7 «sum»: also used here
      insert: rename yours, or hide the other with `import Prelude hiding (sum)` [1:1 «» => "import Prelude hiding (sum)\n\n"]
    "#);
    accepts(&fixed(&report));
}

#[test]
fn duplicates() {
    assert_snapshot!(errors(
        "
        f 0 = 1
        g x x = x
        f n = n
        h, h :: Int
        h = let { a = 1; (a, _) = (1, 2) } in a
        infixl 5 `g`, `g`
        data T a a = A | A | B { p, p :: Int }
        data U = C { q :: Int } | D { q :: Int }
        type U = Int
        class K k where { q :: k; m :: k; m = m; m = m }
        "
    ), @r"
    error[scope.duplicate] 2:5 «x»: the variable `x` is bound more than once
      2:3 «x»: the first is here
      note: to match equal values, give them different names and compare those in a guard
    error[scope.duplicate] 3:1 «f»: `f` is defined more than once
      1:1 «f»: the first is here
      note: the clauses of one function must stand together, with the same number of arguments
    error[scope.duplicate] 4:4 «h»: `h` has more than one type signature
      4:1 «h»: the first is here
    error[scope.duplicate] 5:19 «a»: `a` is defined more than once
      5:11 «a»: the first is here
    error[scope.duplicate] 6:15 «`g`»: `g` has more than one fixity declaration
      6:10 «`g`»: the first is here
    error[scope.duplicate] 7:10 «a»: the type variable `a` is bound more than once
      7:8 «a»: the first is here
    error[scope.duplicate] 7:18 «A»: `A` is defined more than once
      7:14 «A»: the first is here
    error[scope.duplicate] 7:29 «p»: `p` is defined more than once
      7:26 «p»: the first is here
    error[scope.duplicate] 9:6 «U»: the type or class `U` is defined more than once
      8:6 «U»: the first is here
    error[scope.duplicate] 10:19 «q»: `q` is defined more than once
      8:14 «q»: the first is here
    error[scope.duplicate] 10:42 «m»: `m` is defined more than once
      10:35 «m»: the first is here
    ");
}

#[test]
fn declarations_need_definitions() {
    assert_snapshot!(errors(
        "
        dubble :: Int -> Int
        double n = 2 * n
        infixl 6 <+>
        f = missing where missing :: Int
        data R = R { field :: Int }
        field :: R -> Int
        infixr 5 `R`
        "
    ), @r#"
    error[scope.missing-definition] 1:1 «dubble»: `dubble` has a type signature, but no definition beside it
      replace: did you mean `double`? [1:1 «dubble» => "double"]
    error[scope.missing-definition] 3:10 «<+>»: `<+>` has a fixity declaration, but no definition beside it
    error[scope.missing-definition] 4:19 «missing»: `missing` has a type signature, but no definition beside it
    error[scope.duplicate] 6:1 «field»: `field` cannot have a separate type signature
      5:14 «field»: it gets its type here
    "#);
}

#[test]
fn a_variable_of_a_pattern_binding_has_no_context() {
    accepts("a :: Num n => n\na = 1\nb :: [t]\n(b, c) = ([], 'c')");
    assert_snapshot!(errors("a :: Num n => n\nJust a = Just 1"), @r"
    error[class.pattern-binding] 1:1 «a»: the signature of `a` cannot have a context
      2:6 «a»: a variable that a pattern binds is never overloaded
    ");
}

#[test]
fn numbers_of_arguments() {
    assert_snapshot!(errors(
        "
        data Tree = Leaf | Node Tree Tree
        depth (Node l) = 1
        depth (Leaf x) = 0
        unwrap Just x = 1
        zipper [] = []
        zipper _ [] = []
        zipper _ _ = []
        "
    ), @r"
    error[scope.pattern-arity] 2:8 «Node l»: the constructor `Node` takes 2 arguments, but this pattern gives it 1
    error[scope.pattern-arity] 3:8 «Leaf x»: the constructor `Leaf` takes no arguments, but this pattern gives it 1
    error[scope.pattern-arity] 4:8 «Just»: the constructor `Just` takes 1 argument, but this pattern gives it none
      note: a constructor and its arguments go in parentheses, as in `(Just _)`
    error[scope.clause-arity] 5:1 «zipper []»: the clauses of `zipper` have different numbers of arguments
      label: this one has 1
      6:1 «zipper _ []»: this one has 2 arguments
    ");
    accepts("(f `o` g) 0 = f (g 0)\no f g x = f (g x)\npair ((,) a b) = (a, b)");
}

#[test]
fn type_variables() {
    assert_snapshot!(errors(
        "
        data Tree = Leaf a | Node a a
        data Person = Person string
        type Pair elem = (elem, elme)
        class Eq b => C a
        "
    ), @r#"
    error[scope.undefined] 1:18 «a»: the type variable `a` is not in scope
      insert: make `a` a parameter of `Tree` [1:10 «» => " a"]
    error[scope.undefined] 2:22 «string»: the type variable `string` is not in scope
      replace: did you mean `String`? [2:22 «string» => "String"]
    error[scope.undefined] 3:25 «elme»: the type variable `elme` is not in scope
      replace: did you mean `elem`? [3:25 «elme» => "elem"]
    error[scope.undefined] 4:10 «b»: the type variable `b` is not in scope
    "#);
}

#[test]
fn forall_sees_scoped_type_variables_and_no_others() {
    assert_snapshot!(errors(
        "
        {-# LANGUAGE ScopedTypeVariables #-}
        f :: forall a. a -> a
        f x = g () where
          g :: forall b. b -> a
          g _ = x
        h (y :: c) = (const y :: forall d. d -> c)
        k :: e -> e
        k x = x where
          bad :: forall b. b -> e
          bad = undefined
        "
    ), @r#"
    error[scope.undefined] 9:25 «e»: the type variable `e` is not in scope
      insert: add `e` to the `forall` [9:18 «» => " e"]
    "#);
}

#[test]
fn methods() {
    assert_snapshot!(errors(
        "
        data T = T
        class C a where
          op :: a -> a
          other x = x
        instance Show T where
          shwo _ = []
        instance Eq T where
          _ == _ = True
          _ /= _ = False
          _ == _ = False
          _ < _ = False
        "
    ), @r#"
    error[scope.method] 4:3 «other»: `other` is not a method of the class `C`
      note: `C` has `op`
    error[scope.method] 6:3 «shwo»: `shwo` is not a method of the class `Show`
      replace: did you mean `show`? [6:3 «shwo» => "show"]
    error[scope.duplicate] 10:5 «==»: `==` is defined more than once
      8:5 «==»: the first is here
      note: the clauses of one function must stand together, with the same number of arguments
    error[scope.method] 11:5 «<»: `<` is not a method of the class `Eq`
      note: `Eq` has `==` and `/=`
    "#);
}

#[test]
fn records() {
    assert_snapshot!(errors(
        "
        data P = P { name :: String, age :: !Int } | Q { name :: String, size :: Int }
        a = P { nmae = [], age = 1 }
        b = P { name = [] }
        c = Q { size = 1, size = 2 }
        d p = p { age = 1, size = 2 }
        e p = p { length = 1 }
        f Q { age = n } = n
        g (Just { x = 1 }) = 1
        "
    ), @r#"
    error[scope.field] 2:9 «nmae»: the constructor `P` has no field `nmae`
      replace: did you mean `name`? [2:9 «nmae» => "name"]
    error[scope.field] 3:5 «P»: this gives no value for the strict field `age` of `P`
    error[scope.duplicate] 4:19 «size»: the field `size` is given more than once
      4:9 «size»: the first is here
    error[scope.field] 5:11 «age = 1, size»: no constructor has both of the fields `age` and `size`
    error[scope.misplaced] 6:11 «length»: `length` is a method, not a field
    error[scope.field] 7:7 «age»: the constructor `Q` has no field `age`
      note: `Q` has `name` and `size`
    error[scope.field] 8:11 «x»: the constructor `Just` has no field `x`
      note: `Just` is not declared with named fields
    "#);
    accepts("data R = R { x :: Int }\nf x R { x = y } = R { x = x + y }\ng Just {} = 1");
}

#[test]
fn a_syntax_error_hides_the_names_that_it_may_have_lost() {
    let report = check_in(Dialect::Haskell, "data T = A | | B\nf = A");
    assert_eq!(Vec::from_iter(report.errors().map(|error| error.code.category())), ["syntax"]);
}

#[test]
fn thousands_of_undefined_names_are_all_reported() {
    let program: String = (0..3000).map(|n| format!("value{n} = unknown{n}\n")).collect();
    assert_eq!(check_in(Dialect::Haskell, &program).errors().count(), 3000);
}

#[test]
fn several_clashes_with_imports_are_hidden_together() {
    let report =
        check_in(Dialect::Haskell, "import Data.List\nsum = 'a'\nnub = 'b'\nid = 'c'\nall' = [sum, nub, id]");
    assert_snapshot!(show(&report), @r#"
    error[scope.ambiguous] 5:9 «sum»: `sum` is ambiguous: it could be the one defined in this module or the one imported from `Prelude`
      2:1 «sum»: defined here
      insert: rename yours, or hide the other with `import Prelude hiding (sum, id)` [1:1 «» => "import Prelude hiding (sum, id)\n"] [1:17 «» => " hiding (sum, nub)"]
    error[scope.ambiguous] 5:14 «nub»: `nub` is ambiguous: it could be the one defined in this module or the one imported from `Data.List`
      3:1 «nub»: defined here
      note: rename yours, or do not import the other
    error[scope.ambiguous] 5:19 «id»: `id` is ambiguous: it could be the one defined in this module or the one imported from `Prelude`
      4:1 «id»: defined here
      note: rename yours, or do not import the other
    "#);
    accepts(&fixed(&report));
}

#[test]
fn a_signature_alone_does_not_make_its_name_ambiguous() {
    assert_snapshot!(errors("map :: Int\nx = map"), @r"
    error[scope.missing-definition] 1:1 «map»: `map` has a type signature, but no definition beside it
    ");
}

#[test]
fn a_misspelt_clause_is_blamed_for_splitting_its_function() {
    let report = check_in(Dialect::Haskell, "count [] = 0\ncuont [_] = 1\ncount _ = 2");
    assert_snapshot!(show(&report), @r#"
    error[scope.duplicate] 2:1 «cuont»: this clause of `cuont` stands between clauses of `count`
      3:1 «count»: they go on here
      replace: did you mean `count`? [2:1 «cuont» => "count"]
    "#);
    accepts(&fixed(&report));
}

#[test]
fn a_pattern_binding_introduces_no_type_variable() {
    let pragma = "{-# LANGUAGE ScopedTypeVariables #-}";
    accepts(&format!("{pragma}\nf (y :: a) = let (x :: a) = y in x"));
    assert_snapshot!(errors(&format!("{pragma}\nf y = let (x :: a) = y in x")), @r"
    error[scope.undefined] 2:17 «a»: the type variable `a` is not in scope
      note: a signature in a pattern binding cannot introduce one
    ");
}
