//! The type rules, one aspect a topic, in the order of thesis ch. 6.

pub(super) mod cases;
pub(super) mod comprehensions;
pub(super) mod declarations;
pub(super) mod enumerations;
pub(super) mod expressions;
pub(super) mod lets;
pub(super) mod operators;
pub(super) mod patterns;
pub(super) mod records;
pub(super) mod sides;
pub(super) mod statements;
pub(super) mod top_level;
