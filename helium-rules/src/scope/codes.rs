//! The codes of the diagnostics about names.

use helium_syntax::Code;

pub(super) const UNDEFINED: Code = Code::new("scope.undefined");
pub(super) const AMBIGUOUS: Code = Code::new("scope.ambiguous");
pub(super) const DUPLICATE: Code = Code::new("scope.duplicate");
/// A class where a type belongs, a function where a field belongs, and their like.
pub(super) const MISPLACED: Code = Code::new("scope.misplaced");
pub(super) const MISSING_DEFINITION: Code = Code::new("scope.missing-definition");
pub(super) const PATTERN_ARITY: Code = Code::new("scope.pattern-arity");
pub(super) const CLAUSE_ARITY: Code = Code::new("scope.clause-arity");
pub(super) const METHOD: Code = Code::new("scope.method");
pub(super) const FIELD: Code = Code::new("scope.field");
pub(super) const IMPORT: Code = Code::new("scope.import");
pub(super) const EXPORT: Code = Code::new("scope.export");
pub(super) const MAIN: Code = Code::new("scope.main");
pub(super) const RESTRICTED: Code = Code::new("class.pattern-binding");

// Warnings.
pub(super) const MISSING_FIELD: Code = Code::new("scope.missing-field");
pub(super) const NEEDLESS_HIDING: Code = Code::new("scope.needless-hiding");

pub(super) const NO_SCOPE_RULE: Code = Code::new("unsupported.scope-rule");
