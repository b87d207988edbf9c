//! Pragmas, and the syntax that they turn on.

use helium_syntax::Extension;

use crate::support::{accept, one_message_each};

#[test]
fn pragmas_turn_on_extensions_and_what_they_imply() {
    let parsed = accept(
        "-- a comment\n{-# language Haskell2010, EmptyDataDecls, -- both idle\n FunctionalDependencies #-}\n\
         {-# OPTIONS_GHC -Wall -XLambdaCase #-} {-# LANGUAGE BangPatterns, NoBangPatterns #-}\n\
         {-# INTERNAL Data.List #-}\nmodule M where\n{-# LANGUAGE TupleSections #-}",
    );
    let on: Vec<_> = parsed.extensions.iter().collect();
    assert_eq!(
        on,
        [Extension::FunctionalDependencies, Extension::LambdaCase, Extension::MultiParamTypeClasses]
    );
    assert_eq!(parsed.internal[0].symbol, "Data.List");
}

#[test]
fn syntax_that_is_off_names_its_pragma() {
    let messages = one_message_each(&[
        "f !x !y = x",
        "#!/usr/bin/env runghc\nf = \\case { _ -> 1 }",
        "f = (, 1)",
        "f :: forall a. a",
        "f (x :: Int) = x",
        "x :: Int = 1",
        "class C a b",
        "class C a b | a -> b",
        "instance C T where f :: T",
    ]);
    insta::assert_snapshot!(messages);
}

#[test]
fn an_extension_that_we_lack_is_named_once() {
    let messages = one_message_each(&[
        "{-# LANGUAGE GADTs #-}\ndata T where { A :: T }\ndata U where { B :: U }",
        "{-# LANGUAGE LambdaCases #-}",
        "{-# LANGUAGE LambdaCase BangPatterns #-}\nf !x = x",
        "{-# LANGUAGE LambdaCase -}",
        "data T where A :: T",
        "data T = forall a. T a",
        "f :: (forall a. a) -> b",
        "f R {..} = 1",
        "f R {a} = 1",
        "type family F a",
        "deriving instance Eq T",
    ]);
    insta::assert_snapshot!(messages);
}
