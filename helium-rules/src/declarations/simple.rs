//! The `simple` dialect has no classes (thesis ch. 6).

use helium_syntax::tree::{Assertion, TopDecl};
use helium_syntax::{Diagnostic, Dialect, Span};

use super::codes::{IGNORED_DERIVING, NO_CLASSES};
use super::state::State;

fn no_classes(span: Span, what: &str) -> Diagnostic {
    Diagnostic::error(NO_CLASSES, span, format!("the `simple` dialect has no classes, so it has no {what}"))
        .with_note("the dialects `helium` and `haskell` have them")
}

/// The error for a context that is not empty.
pub(super) fn context(context: &[Assertion]) -> Option<Diagnostic> {
    Some(no_classes(context.first()?.span.to(context.last()?.span), "contexts"))
}

pub(super) fn check(state: &mut State) {
    if state.environment.dialect() != Dialect::Simple {
        return;
    }
    for decl in &state.module.decls {
        match decl {
            TopDecl::Class { name, .. } => state.report([no_classes(name.span, "class declarations")]),
            TopDecl::Instance { head, .. } => state.report([no_classes(head.span, "instance declarations")]),
            TopDecl::Default { span, .. } => state.report([no_classes(*span, "default declarations")]),
            TopDecl::Data { context: assertions, deriving, .. } => {
                state.report(context(assertions));
                state.report(deriving.first().zip(deriving.last()).map(|(first, last)| {
                    let message = "`deriving` has no effect in the `simple` dialect, which has no classes";
                    Diagnostic::warning(IGNORED_DERIVING, first.span.to(last.span), message)
                }));
            }
            _ => {}
        }
    }
}
