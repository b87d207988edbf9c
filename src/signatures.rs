//! The warning for a top-level definition without a signature.

use helium_syntax::{Code, Detail, Diagnostic, Edit, Hint, HintKind, Source};

use crate::infer::Binding;

pub(crate) const MISSING_SIGNATURE: Code = Code::new("type.missing-signature");

/// The warning for `binding`, with the inferred signature as its only detail and as its fix.
pub(crate) fn missing(source: &Source, binding: &Binding) -> Diagnostic {
    let signature = binding.to_string();
    let message = format!("`{}` has no type signature", binding.name());
    let edit =
        Edit::insert_before(binding.declaration(), format!("{signature}{}", separator(source, binding)));
    let fix = Hint::new(HintKind::Signature, format!("add the signature `{signature}`")).with_edit(edit);
    Diagnostic::warning(MISSING_SIGNATURE, binding.span(), message)
        .with_detail(Detail::new("inferred", signature))
        // A type that is cut short cannot be written down.
        .with_hints((!binding.ty().contains("...")).then_some(fix))
}

/// What must stand between a new declaration and that of `binding` to leave the latter in its column.
fn separator(source: &Source, binding: &Binding) -> String {
    let before = &source.text()[..binding.declaration().start.index()];
    let line = source.lines()[source.line_index(binding.declaration().start)];
    let margin = &before[line.start.index()..];
    let is_blank = |c: char| c.is_whitespace() || c == '>' && source.is_literate();
    let is_explicit = before.trim_end_matches(is_blank).ends_with([';', '{']);
    if margin.chars().all(is_blank) {
        format!("{}\n{margin}", if is_explicit { ";" } else { "" })
    } else {
        "; ".into()
    }
}
