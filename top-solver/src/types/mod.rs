//! The type language: types, predicates and type schemes.

mod con;
mod difference;
mod matching;
mod print;
mod scheme;
mod synonym;
mod ty;

pub use con::{Class, Name, TyCon};
pub(crate) use matching::Matcher;
pub use print::Printer;
pub use scheme::{Predicate, Scheme};
pub use ty::{Pair, TyVar, Type};
