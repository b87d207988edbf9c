//! Class and instance declarations, and the contexts of signatures.

use helium::{Dialect, Options};
use insta::assert_snapshot;

use crate::support::{accepts, check_in, check_with, errors, fixed, messages, quiet, show};

#[test]
fn superclasses_cannot_form_a_cycle() {
    assert_snapshot!(errors(
        r"
        class A a => A a
        class C a => B a
        class B a => C a
        instance B Int
        "
    ), @r"
    error[class.cycle] 1:14 «A»: the class `A` is its own superclass
    error[class.cycle] 2:14 «B»: the classes `B` and `C` are superclasses of each other
      3:14 «C»: `C` is part of the cycle
    ");
}

#[test]
fn a_method_may_mention_a_subclass() {
    accepts(
        r"
        class C a where m :: D b => a -> b
        class C a => D a
        ",
    );
}

#[test]
fn a_method_mentions_the_class_variable_and_leaves_it_unconstrained() {
    assert_snapshot!(errors(
        r"
        type Always a = Int
        class C a where
          size :: Always a
          same :: Eq a => a -> Bool
          again :: C a => a
        "
    ), @r"
    error[class.method-signature] 3:11 «Always a»: the type of `size` does not mention the class variable `a`
      note: no use of the method could tell which instance of `C` is meant
    error[class.method-signature] 4:11 «Eq a»: the signature of a method cannot constrain the variable of its class `C`
      note: make it a superclass instead: `class Eq a => C ...`
    error[class.method-signature] 5:12 «C a»: the signature of a method cannot constrain the variable of its class `C`
      note: leave it out: every method of `C` has this constraint already
    ");
}

#[test]
fn a_context_constrains_variables() {
    assert_snapshot!(errors(
        r"
        f :: Eq [a] => a -> Bool
        f _ = True
        g :: Num Int => Int
        g = 1
        class Show (Maybe a) => C a
        "
    ), @r#"
    error[class.context] 1:6 «Eq [a]»: a context can constrain only type variables, but `[a]` is not one
      note: constrain the variables inside it instead, as `Eq a` does for `Eq [a]`
      insert: put `{-# LANGUAGE FlexibleContexts #-}` at the top of the file [1:1 «» => "{-# LANGUAGE FlexibleContexts #-}\n"]
    error[class.context] 3:6 «Num Int»: a context can constrain only type variables, but `Int` is not one
      note: a type without variables needs no constraint: its instances can be used anywhere
      insert: put `{-# LANGUAGE FlexibleContexts #-}` at the top of the file [1:1 «» => "{-# LANGUAGE FlexibleContexts #-}\n"]
    error[class.context] 5:7 «Show (Maybe a)»: a context can constrain only type variables, but `(Maybe a)` is not one
      note: constrain the variables inside it instead, as `Eq a` does for `Eq [a]`
      insert: put `{-# LANGUAGE FlexibleContexts #-}` at the top of the file [1:1 «» => "{-# LANGUAGE FlexibleContexts #-}\n"]
    "#);
}

#[test]
fn a_constrained_variable_may_be_applied() {
    accepts(
        r"
        f :: Eq (m Int) => m a -> Bool
        f _ = True
        class Eq (f Int) => C f
        data T f a = T (f a)
        instance Eq (f a) => Eq (T f a)
        ",
    );
    accepts(
        r"
        {-# LANGUAGE FlexibleContexts #-}
        f :: Eq [a] => a -> Bool
        f _ = True
        ",
    );
}

#[test]
fn a_signature_cannot_be_ambiguous() {
    assert_snapshot!(errors(
        r"
        f :: (Eq a, Show b) => a -> Int
        f _ = 1
        "
    ), @r"
    error[class.ambiguous-signature] 1:13 «Show b»: the constraint `Show b` is ambiguous
      label: no use can tell what `b` stands for
      1:24 «a -> Int»: this type does not depend on `b`
      note: leave out the constraint, or use its variable in the type
    ");
}

#[test]
fn a_scoped_or_determined_variable_is_not_ambiguous() {
    accepts(
        r"
        {-# LANGUAGE ScopedTypeVariables #-}
        f :: forall a. Eq a => a -> Int
        f _ = g where { g :: Eq a => Int; g = 1 }
        ",
    );
    accepts(
        r"
        {-# LANGUAGE FunctionalDependencies #-}
        class C a b | a -> b where m :: a -> Int
        class C a b => D a b
        f :: D a b => a
        f = undefined
        ",
    );
}

#[test]
fn an_instance_is_for_a_constructor_and_distinct_variables() {
    assert_snapshot!(errors(
        r"
        class C a
        instance C a
        instance C (Maybe Int)
        instance C (a, a)
        instance C String
        "
    ), @r#"
    error[class.instance-head] 2:12 «a»: `a` cannot be made an instance, because it is a type variable
      note: an instance is for a type constructor applied to distinct variables, as in `Maybe a` or `(a, b)`
      insert: put `{-# LANGUAGE FlexibleInstances #-}` at the top of the file [1:1 «» => "{-# LANGUAGE FlexibleInstances #-}\n"]
    error[class.instance-head] 3:12 «(Maybe Int)»: `(Maybe Int)` cannot be made an instance, because one of its arguments is not a type variable
      note: an instance is for a type constructor applied to distinct variables, as in `Maybe a` or `(a, b)`
      insert: put `{-# LANGUAGE FlexibleInstances #-}` at the top of the file [1:1 «» => "{-# LANGUAGE FlexibleInstances #-}\n"]
    error[class.instance-head] 4:12 «(a, a)»: `(a, a)` cannot be made an instance, because it has a type variable twice
      note: an instance is for a type constructor applied to distinct variables, as in `Maybe a` or `(a, b)`
      insert: put `{-# LANGUAGE FlexibleInstances #-}` at the top of the file [1:1 «» => "{-# LANGUAGE FlexibleInstances #-}\n"]
    error[class.instance-head] 5:12 «String»: the type synonym `String` cannot be made an instance
      note: declare a type of its own with `newtype`, and make that an instance of `C`
      insert: put `{-# LANGUAGE FlexibleInstances #-}` at the top of the file [1:1 «» => "{-# LANGUAGE FlexibleInstances #-}\n"]
    "#);
}

#[test]
fn flexible_instances_may_overlap() {
    accepts(
        r"
        {-# LANGUAGE FlexibleInstances #-}
        class C a
        instance C [a]
        instance C String
        instance C (a, a)
        ",
    );
}

#[test]
fn an_overlapped_instance_cannot_inherit_a_default() {
    assert_snapshot!(errors(
        r#"
        {-# LANGUAGE FlexibleInstances #-}
        data T = T
        instance Show [T] where show _ = "Ts"
        class C a where { m, n :: a; n = m }
        instance C (Maybe Int) where m = Nothing
        instance C (Maybe Bool) where { m = Nothing; n = Nothing }
        instance C (Maybe a) where m = Nothing
        "#
    ), @r"
    error[class.overlapping-instance] 3:10 «Show [T]»: the instance `Show [T]` overlaps with `Show [a]`
      label: the module `Prelude` has the other
      <library>/Prelude.hs: the other instance
      note: the default for `showList` could use either; declare a type of its own with `newtype`, and make that the instance
    error[class.overlapping-instance] 5:10 «C (Maybe Int)»: the instance `C (Maybe Int)` overlaps with `C (Maybe a)`
      7:10 «C (Maybe a)»: the other instance
      note: the default for `n` could use either; declare a type of its own with `newtype`, and make that the instance
    ");
}

#[test]
fn integer_is_no_synonym_to_a_user_of_the_helium_dialect() {
    assert_eq!(show(&check_in(Dialect::Helium, "class C a\ninstance C Integer\n")), "");
}

#[test]
fn an_instance_is_larger_than_its_context() {
    assert_snapshot!(errors(
        r"
        {-# LANGUAGE FlexibleContexts #-}
        data T a = T
        instance Eq [a] => Eq (T a)
        instance Show b => Show (T a)
        instance Read (a, a) => Read (T a)
        "
    ), @r"
    error[class.termination] 3:10 «Eq [a]»: the constraint `Eq [a]` is no smaller than the head of the instance
      note: the search for an instance might never end
    error[class.termination] 4:10 «Show b»: the type variable `b` does not occur in the head of the instance
      note: no use of the instance could tell what it stands for
    error[class.termination] 5:10 «Read (a, a)»: the constraint `Read (a, a)` has `a` more often than the head of the instance
      note: the search for an instance might never end
    ");
}

#[test]
fn an_instance_is_declared_once() {
    assert_snapshot!(errors(
        r"
        data T = T deriving (Eq, Show, Show)
        instance Eq T
        instance Show Bool
        class C a
        instance C [a]
        instance C [b]
        "
    ), @r"
    error[class.duplicate-instance] 1:22 «Eq»: there is another instance `Eq T`
      2:10 «Eq T»: the other instance
      note: a type can be an instance of a class in only one way
    error[class.duplicate-instance] 1:32 «Show»: `Show` is derived twice
      1:26 «Show»: the first time
    error[class.duplicate-instance] 3:10 «Show Bool»: there is another instance `Show Bool`
      label: the module `Prelude` has the other
      <library>/Prelude.hs: the other instance
      note: a type can be an instance of a class in only one way
    error[class.duplicate-instance] 6:10 «C [b]»: there is another instance `C [b]`
      5:10 «C [a]»: the other instance
      note: a type can be an instance of a class in only one way
    ");
}

#[test]
fn instances_come_through_indirect_imports() {
    let files = [
        ("A.hs", "module A where\nimport T\ninstance Eq T\n"),
        ("B.hs", "module B where\nimport A ()\n"),
        ("T.hs", "module T where\ndata T = T\n"),
    ];
    let check =
        |instance| show(&check_with(quiet(), &files, &format!("import B\nimport T\ninstance {instance}\n")));
    assert_eq!(check("Ord T"), "");
    assert_snapshot!(check("Eq T"), @r"
    error[class.duplicate-instance] 3:10 «Eq T»: there is another instance `Eq T`
      label: the module `A` has the other
      A.hs:3:10 «Eq T»: the other instance
      note: a type can be an instance of a class in only one way
    ");
}

#[test]
fn an_instance_needs_those_of_the_superclasses() {
    assert_snapshot!(errors(
        r"
        data T a = T a
        instance Ord (T a)
        instance Monad T
        "
    ), @r#"
    error[class.superclass] 2:10 «Ord (T a)»: the instance `Ord (T a)` needs an instance `Eq (T a)`
      label: `Eq` is a superclass of `Ord`
      insert: derive `Eq` for `T` [1:15 «» => " deriving Eq"]
    error[class.superclass] 3:10 «Monad T»: the instance `Monad T` needs an instance `Applicative T`
      label: `Applicative` is a superclass of `Monad`
      note: define `pure` as you would `return`, and `(<*>) = ap`; its `Functor` instance can have `fmap = liftM` (both from `Control.Monad`)
    "#);
}

#[test]
fn a_context_that_is_too_weak_for_a_superclass_is_widened() {
    let report = check_in(
        Dialect::Haskell,
        r"
        class A a
        class A a => B a
        instance Eq a => A [a]
        instance B [a]
        instance Eq a => A (Maybe a)
        instance Show a => B (Maybe a)
        instance Eq a => A (a, b)
        instance (Show a, Show b) => B (a, b)
        ",
    );
    assert_snapshot!(show(&report), @r#"
    error[class.superclass] 4:10 «B [a]»: the instance `B [a]` needs `Eq a` in its context
      label: `A` is a superclass of `B`, and `A [a]` needs `Eq a`
      insert: add `Eq a` to the context [4:10 «» => "Eq a => "]
    error[class.superclass] 6:20 «B (Maybe a)»: the instance `B (Maybe a)` needs `Eq a` in its context
      label: `A` is a superclass of `B`, and `A (Maybe a)` needs `Eq a`
      insert: add `Eq a` to the context [6:10 «Show a» => "(Show a, Eq a)"]
    error[class.superclass] 8:30 «B (a, b)»: the instance `B (a, b)` needs `Eq a` in its context
      label: `A` is a superclass of `B`, and `A (a, b)` needs `Eq a`
      insert: add `Eq a` to the context [8:25 «» => ", Eq a"]
    "#);
    accepts(&fixed(&report));
}

#[test]
fn missing_methods_are_a_warning() {
    assert_snapshot!(messages(
        r#"
        module M where
        class C a where
          needed, given, _optional :: a
          given = needed
        data T = T
        instance C T
        instance Eq T
        instance Num T where { (+) = const; abs = id }
        instance Show T where show _ = "T"
        "#
    ), @r"
    warning[class.missing-method] 6:10 «C T»: this instance of `C` does not define `needed`
      note: a use of a missing method fails when the program runs
    warning[class.missing-method] 7:10 «Eq T»: this instance of `Eq` does not define `(==)` or `(/=)`
      note: a use of a missing method fails when the program runs
    warning[class.missing-method] 8:10 «Num T»: this instance of `Num` does not define `(*)`, `signum`, `fromInteger` and (`negate` or `(-)`)
      note: a use of a missing method fails when the program runs
    ");
}

#[test]
fn instances_respect_functional_dependencies() {
    assert_snapshot!(errors(
        r"
        {-# LANGUAGE FunctionalDependencies #-}
        class C a b | a -> b
        instance C Int Bool
        instance C Int Char
        instance C Bool [b]
        "
    ), @r"
    error[class.instance-dependency] 4:10 «C Int Char»: this instance and `C Int Bool` disagree about a functional dependency of `C`
      3:10 «C Int Bool»: the other instance
    error[class.instance-dependency] 5:17 «[b]»: this instance breaks a functional dependency of `C`
      label: nothing determines `b`
      5:12 «Bool»: `b` must occur here
    ");
}

#[test]
fn an_imported_class_with_two_parameters_needs_the_extension() {
    assert_snapshot!(errors(
        r"
        import Control.Monad.State
        instance MonadState () IO
        "
    ), @r#"
    error[class.instance-head] 2:10 «MonadState () IO»: an instance of `MonadState` needs an extension, as the class does not have one parameter
      insert: put `{-# LANGUAGE MultiParamTypeClasses #-}` at the top of the file [1:1 «» => "{-# LANGUAGE MultiParamTypeClasses #-}\n"]
    "#);
}

#[test]
fn the_simple_dialect_has_no_classes() {
    let report = check_with(
        Options::new().with_dialect(Dialect::Simple),
        &[],
        r"
        data T = T deriving (Eq, Show)
        class C a
        instance Eq T
        f :: Eq a => a -> a
        f x = x
        ",
    );
    assert_snapshot!(show(&report), @r"
    warning[class.ignored-deriving] 1:22 «Eq, Show»: `deriving` has no effect in the `simple` dialect, which has no classes
    error[class.dialect] 2:7 «C»: the `simple` dialect has no classes, so it has no class declarations
      note: the dialects `helium` and `haskell` have them
    error[class.dialect] 3:10 «Eq T»: the `simple` dialect has no classes, so it has no instance declarations
      note: the dialects `helium` and `haskell` have them
    error[class.dialect] 4:6 «Eq a»: the `simple` dialect has no classes, so it has no contexts
      note: the dialects `helium` and `haskell` have them
    ");
}
