//! Mistakes in an extension of Haskell are compile errors in its own source. `TRYBUILD=overwrite` updates them.

#[test]
fn an_extension_is_checked_against_the_haskell_grammars() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
