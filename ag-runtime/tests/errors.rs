//! The compile errors, as a user sees them. `TRYBUILD=overwrite` updates the expected output.

use std::process::Command;

/// The compiler whose wording `ui/rustc` quotes.
const QUOTED_COMPILER: &str = "rustc 1.95.";

#[test]
fn mistakes_are_reported_on_the_users_tokens() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/ui/own/*.rs");
    let version = Command::new("rustc").arg("--version").output().expect("rustc is on the path").stdout;
    if version.starts_with(QUOTED_COMPILER.as_bytes()) {
        cases.compile_fail("tests/ui/rustc/*.rs");
    }
}
