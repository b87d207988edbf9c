//! Any bytes go through the decoder, the lexer and the parser.
#![no_main]

use helium_fuzz::{assert_well_formed, dialect};
use helium_syntax::tree::{Decl, TopDecl};
use helium_syntax::{
    Associativity, Fixity, Name, ParseOptions, Precedence, Source, parse_expression, parse_module,
};

/// Gives the ASCII operators a spread of fixities.
fn fixity(name: &Name) -> Option<Fixity> {
    let first = *name.symbol.as_str().as_bytes().first().filter(|first| first.is_ascii())?;
    let associativity =
        [Associativity::Left, Associativity::Right, Associativity::None][usize::from(first % 3)];
    Some(Fixity { associativity, precedence: Precedence::new(first % 10)? })
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let name = if bytes.starts_with(b">") || bytes.starts_with(b"\\") { "Fuzz.lhs" } else { "Fuzz.hs" };
    let (source, options) = (Source::decode(name, bytes.to_vec()), ParseOptions::new(dialect(bytes)));
    let parsed = parse_module(&source, &options, &fixity);
    assert_well_formed(&source, &parsed.diagnostics);
    for top in &parsed.module.decls {
        assert!(source.text().get(top.span().range()).is_some(), "a span is outside the file");
        if matches!(top, TopDecl::Value { decl, .. } if matches!(**decl, Decl::Invalid { .. })) {
            assert!(parsed.diagnostics.iter().any(|error| error.is_error()), "a silent failure");
        }
    }
    if let Err(errors) = parse_expression(&source, source.span(), &options, &fixity) {
        assert!(!errors.is_empty(), "a silent failure");
        assert_well_formed(&source, &errors);
    }
});
