//! The codes of type errors.

use helium_syntax::Code;

/// A function or an operator does not fit its arguments.
pub(crate) const APPLICATION: Code = Code::new("type.application");
/// A condition or a guard is not a `Bool`.
pub(crate) const CONDITION: Code = Code::new("type.condition");
/// A branch, an alternative or a right-hand side does not have the type that its place demands.
pub(crate) const RESULT: Code = Code::new("type.result");
/// An element of a list, a bound of an enumeration or a component of a tuple has the wrong type.
pub(crate) const ELEMENT: Code = Code::new("type.element");
/// A pattern does not fit what it matches.
pub(crate) const PATTERN: Code = Code::new("type.pattern");
/// A statement is not an action of its block, or a generator is not a list.
pub(crate) const STATEMENT: Code = Code::new("type.statement");
/// A record or one of its fields has the wrong type.
pub(crate) const RECORD: Code = Code::new("type.record");
/// A signature or an annotation does not fit its term.
pub(crate) const SIGNATURE: Code = Code::new("type.signature");
/// A signature or an annotation promises more than its term can keep.
pub(crate) const TOO_GENERAL: Code = Code::new("type.too-general");
/// A type would have to contain itself.
pub(crate) const INFINITE: Code = Code::new("type.infinite");
/// `main` is not an `IO` action.
pub(crate) const MAIN: Code = Code::new("type.main");
/// Any other term has the wrong type.
pub(crate) const MISMATCH: Code = Code::new("type.mismatch");
/// A type does not belong to a class.
pub(crate) const NO_INSTANCE: Code = Code::new("class.no-instance");
/// A signature or an instance lacks a class assertion.
pub(crate) const MISSING_CONTEXT: Code = Code::new("class.missing-context");
/// Nothing says which instance is meant.
pub(crate) const AMBIGUOUS_TYPE: Code = Code::new("class.ambiguous-type");
/// Several instances match.
pub(crate) const OVERLAPPING_USE: Code = Code::new("class.overlapping-use");
/// A use breaks a functional dependency.
pub(crate) const DEPENDENCY: Code = Code::new("class.dependency");
/// A constraint of a specialised type rule fails, and the rule has a message for it.
pub(crate) const SCRIPTED: Code = Code::new("type.scripted");
/// A class directive rules out a predicate, and has a message for it.
pub(crate) const SCRIPTED_CLASS: Code = Code::new("class.scripted");
/// A type is too large.
pub(crate) const TYPE_SIZE: Code = Code::new("limit.type-size");
/// Context reduction takes too many steps.
pub(crate) const REDUCTION: Code = Code::new("limit.reduction");
