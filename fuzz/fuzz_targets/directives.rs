//! Any bytes are the `.type` file of a small module with type errors.
#![no_main]

use helium::{Checker, Dialect, MemoryFiles, Options, Source};
use helium_fuzz::assert_well_formed;

const MODULE: &str = "
type Parser s a = [s] -> [(a, [s])]
data T = T
class C a
instance C T
infixl 7 <$>
(<$>) :: (a -> b) -> Parser s a -> Parser s b
(<$>) = undefined
bad = ('a' <$> id, map not 'b', T + T)
";

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = Options::new().with_dialect(Dialect::Helium).with_warning("all", false);
    let checker = Checker::with_files(options, MemoryFiles::new().with("Fuzz.type", bytes));
    let report = checker.check(Source::new("Fuzz.hs", MODULE));
    assert!(report.errors().next().is_some(), "directives have hidden the module's errors");
    for file in report.imports() {
        assert_well_formed(file.source(), file.diagnostics());
        assert!(file.errors().all(|fault| fault.code.category() == "directive"), "a fault has another code");
    }
    for error in report.errors() {
        assert!(MODULE.get(error.span.range()).is_some(), "a span is outside the module");
        assert!(error.fixes().all(|fix| report.source().edited_text(&fix.edits).is_some()));
    }
});
