//! The scope rules, one aspect a topic.

mod binders;
mod declarations;
mod patterns;
mod types;
mod variables;

pub(super) use binders::Binding;

use ag_runtime::grammar;
use helium_syntax::tree::*;

use super::binder::{Binders, Role, pattern_binding, signature, sole_variable};
use super::findings::{Findings, Wanted};
use super::globals::Globals;
use super::groups::check_clauses;
use super::locals::{Locals, open};
use super::type_level::{Head, Variables, check_pattern_binding, dependent};
use crate::sequence::Sequence;
use variables::check_extension;

grammar! { pub mod resolve;
    INCLUDE helium_syntax::tree::Syntax,
        binders::Binding, variables::Uses, patterns::Constructors, types::Types, declarations::TopDeclarations;
    CONTEXT Globals;
    ENTRY TopDecl;
}
