//! Warnings: what is legal, but probably not what was meant.

mod coverage;
mod matches;
mod names;
mod pattern;

use ag_runtime::grammar;
use helium_syntax::Diagnostic;
use helium_syntax::tree::*;

use crate::scope::Scope;
use crate::sequence::Sequence;

use matches::{Arm, Construct, check_binding, check_match, is_true, unreachable_guards};
use pattern::{Head, Pattern};

type Warnings = Sequence<Diagnostic>;

grammar! { mod suspect;
    INCLUDE helium_syntax::tree::Syntax, pattern::Patterns, matches::Matches;
    CONTEXT Scope;
    ENTRY Module;
}

/// The warnings about `module`, which should have no errors: a misspelt name also leaves a variable unused, and
/// that is the same mistake.
pub fn analyse(module: &Module, scope: &Scope) -> Vec<Diagnostic> {
    let mut warnings = Vec::from(suspect::module(module, scope, suspect::ModuleInh {}).warnings);
    warnings.extend(names::locals(scope));
    warnings.extend(names::unused_definitions(module, scope));
    warnings
}
