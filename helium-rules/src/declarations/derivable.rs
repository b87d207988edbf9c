//! Which classes can be derived, and for which types (Report ch. 11).

use helium_syntax::tree::ConDecl;
use top_solver::{Class, ClassEnv};

/// The types that a class can be derived for.
#[derive(Clone, Copy)]
pub(super) enum Derivable {
    Any,
    Enumerations,
    EnumerationsAndProducts,
}

impl Derivable {
    pub(super) fn of(classes: &ClassEnv, class: &Class) -> Option<Self> {
        // Only the library's classes are standard.
        classes.class(class).filter(|definition| definition.standard)?;
        match class.name() {
            "Eq" | "Ord" | "Show" | "Read" => Some(Derivable::Any),
            "Enum" => Some(Derivable::Enumerations),
            "Bounded" | "Ix" => Some(Derivable::EnumerationsAndProducts),
            _ => None,
        }
    }

    /// Why a type with these constructors is not one of them, and the constructor that shows it.
    pub(super) fn obstacle(self, constructors: &[ConDecl]) -> Option<(&'static str, Option<&ConDecl>)> {
        let with_fields = constructors.iter().find(|decl| !decl.fields.is_empty());
        let why = match (self, constructors, with_fields) {
            (_, [], _) => "it has no constructors",
            (Derivable::Enumerations, _, Some(_)) => "one of its constructors has fields",
            (Derivable::EnumerationsAndProducts, [_, _, ..], Some(_)) => {
                "it has several constructors and one of them has fields"
            }
            _ => return None,
        };
        Some((why, with_fields))
    }
}
