//! The `default` declaration (Report 4.3.4).

use helium_syntax::Diagnostic;
use helium_syntax::tree::TopDecl;
use top_solver::Predicate;

use super::codes::DEFAULT;
use super::state::{State, limit};
use crate::environment::Variables;

pub(super) fn declare(state: &mut State) {
    let Some(num) = state.environment.builtins().num.clone() else { return };
    let mut first = None;
    for (index, decl) in state.module.decls.iter().enumerate() {
        let TopDecl::Default { span, types } = decl else { continue };
        if let Some(first) = first {
            let error = Diagnostic::error(DEFAULT, *span, "a module can have only one `default` declaration");
            state.report([error.with_related(first, "the first one")]);
            continue;
        }
        first = Some(*span);
        if !state.checks(index) {
            continue;
        }
        state.environment.defaults.clear();
        for written in types {
            let ty = state.environment.type_over(written, &mut Variables::default());
            match state.environment.classes().entails(&[], &Predicate::new(num.clone(), &ty)) {
                _ if ty.has_bound() => {}
                Ok(true) => state.environment.defaults.push(ty),
                Ok(false) => {
                    let text = state.text(*written.span());
                    let message =
                        format!("`{text}` cannot be a default, because it is not an instance of `Num`");
                    state.report([Diagnostic::error(DEFAULT, *written.span(), message)]);
                }
                Err(reached) => state.report([limit(reached, *written.span())]),
            }
        }
    }
}
