//! The kind constraints, in the order in which they are solved.

use helium_syntax::Diagnostic;
use top_solver::{Constraint, Type};

use super::demand::{Demand, Place, Subject};
use super::kind::star;
use crate::environment::Kind;

/// The chained attribute `cset`. Kinds have only one ordering, bottom-up, so a list does for a tree.
#[derive(Default)]
pub(super) struct Constraints {
    pub(super) list: Vec<Constraint<Demand>>,
    /// The errors that need no solver.
    pub(super) errors: Vec<Diagnostic>,
}

impl Constraints {
    /// Adds `left ≡ right`.
    pub(super) fn equal(mut self, left: Kind, right: Kind, demand: Demand) -> Self {
        self.list.push(Constraint::equal(left, right, demand));
        self
    }

    /// Adds `kappa ≡ *`, if the place of the type asks for that.
    pub(super) fn placed(self, place: Place, subject: &Subject, kappa: &Kind) -> Self {
        match (place, kappa) {
            // Most types are plainly complete.
            (Place::Head(_) | Place::Argument, _) | (_, Type::Con(_)) => self,
            _ => self.equal(kappa.clone(), star(), Demand::Complete(*subject, place)),
        }
    }

    /// Adds `κ ≡ κ₁ → … → κₙ → result` for a head of kind `κ` and arguments of kinds `κᵢ`, unless they
    /// plainly fit, as in `Maybe Int`. Also returns the kind of the application.
    pub(super) fn applied(
        self,
        (head, kappa): (Subject, Kind),
        (args, kappas): (Vec<Subject>, Vec<Kind>),
        result: Kind,
    ) -> (Kind, Self) {
        let rest = kappas.iter().try_fold(&kappa, |kind, argument| match (kind, argument) {
            (Type::Fun(arrow), Type::Con(_) | Type::Var(_)) if arrow.left() == argument => {
                Some(arrow.right())
            }
            _ => None,
        });
        match rest {
            Some(rest) => (rest.clone(), self),
            None => (
                result.clone(),
                self.equal(kappa, Type::functions(kappas, result), Demand::Application(head, args)),
            ),
        }
    }

    /// Adds an error, unless it has been reported.
    pub(super) fn failed(mut self, error: Option<Box<Diagnostic>>) -> Self {
        self.errors.extend(error.map(|error| *error));
        self
    }
}
