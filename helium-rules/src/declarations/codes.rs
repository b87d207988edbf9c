//! The codes of the diagnostics about declarations.

use helium_syntax::Code;

pub(super) const SYNONYM_CYCLE: Code = Code::new("kind.synonym-cycle");
pub(super) const FIELD_TYPES: Code = Code::new("type.field-declaration");
pub(super) const FOREIGN: Code = Code::new("type.foreign");
pub(super) const FOREIGN_ENTITY: Code = Code::new("syntax.foreign-entity");
pub(super) const CLASS_CYCLE: Code = Code::new("class.cycle");
pub(super) const CONTEXT: Code = Code::new("class.context");
pub(super) const AMBIGUOUS_SIGNATURE: Code = Code::new("class.ambiguous-signature");
pub(super) const METHOD_SIGNATURE: Code = Code::new("class.method-signature");
pub(super) const INSTANCE_HEAD: Code = Code::new("class.instance-head");
pub(super) const TERMINATION: Code = Code::new("class.termination");
pub(super) const DUPLICATE_INSTANCE: Code = Code::new("class.duplicate-instance");
pub(super) const OVERLAPPING_INSTANCE: Code = Code::new("class.overlapping-instance");
pub(super) const SUPERCLASS: Code = Code::new("class.superclass");
pub(super) const INSTANCE_DEPENDENCY: Code = Code::new("class.instance-dependency");
pub(super) const MISSING_METHOD: Code = Code::new("class.missing-method");
pub(super) const DERIVING: Code = Code::new("class.deriving");
pub(super) const DEFAULT: Code = Code::new("class.default");
pub(super) const NO_CLASSES: Code = Code::new("class.dialect");
pub(super) const IGNORED_DERIVING: Code = Code::new("class.ignored-deriving");
pub(super) const TYPE_SIZE: Code = Code::new("limit.type-size");
pub(super) const REDUCTION: Code = Code::new("limit.reduction");
