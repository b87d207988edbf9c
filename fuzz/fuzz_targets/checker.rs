//! Any bytes go through the whole checker, and what it says through every format.
#![no_main]

use helium::{Checker, Format, MemoryFiles, Options, OtherFile, Query, Renderer, Source, Strategy};
use helium_fuzz::{assert_well_formed, dialect};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let strategy = match bytes.len() % 8 {
        0 => Strategy::Greedy,
        1 => Strategy::TypeGraph,
        _ => Strategy::Combined,
    };
    let options =
        Options::new().with_dialect(dialect(bytes)).with_strategy(strategy).with_warning("all", true);
    let source = Source::decode("Fuzz.hs", bytes.to_vec());
    let query = Query::new().with_terms(source.span());
    let report = Checker::with_files(options, MemoryFiles::new()).check_with(source, query);
    assert_well_formed(report.source(), report.diagnostics());
    for diagnostic in report.diagnostics() {
        for related in &diagnostic.related {
            if let Some(OtherFile::Source(other)) = &related.file {
                assert!(other.text().get(related.span.range()).is_some(), "a span is outside its file");
            }
        }
        for format in [Format::Human, Format::Classic, Format::Short, Format::Json] {
            Renderer::new(format).render(report.source(), diagnostic);
        }
    }
    for binding in report.bindings() {
        assert!(!binding.to_string().is_empty());
    }
});
