//! The codes of the faults in a `.type` file that the reader does not see.

use helium_syntax::Code;

pub(super) const ATTRIBUTE: Code = Code::new("directive.attribute");
pub(super) const CONTRADICTION: Code = Code::new("directive.contradiction");
pub(super) const INCONSISTENT: Code = Code::new("directive.inconsistent");
pub(super) const KIND: Code = Code::new("directive.kind");
pub(super) const META_VARIABLE: Code = Code::new("directive.meta-variable");
pub(super) const NAME: Code = Code::new("directive.name");
pub(super) const ORDER: Code = Code::new("directive.order");
pub(super) const PATTERN: Code = Code::new("directive.pattern");
pub(super) const UNSOUND: Code = Code::new("directive.unsound");
