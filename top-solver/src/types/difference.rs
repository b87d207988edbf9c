//! Where two types differ.

use super::ty::{TyVar, Type};
use crate::limits::{Fuel, deep};

/// The places at which two types clash, in the shape that they share as written.
pub(super) enum Difference {
    None,
    Whole,
    /// The differences of the last arguments, last one first.
    Arguments(Vec<Difference>),
}

impl Difference {
    /// Compares the types as far as the fuel goes. A variable fits anything unless it is `rigid`.
    pub(super) fn between(a: &Type, b: &Type, rigid: &dyn Fn(TyVar) -> bool, fuel: &mut Fuel) -> Difference {
        let ((f, xs), (g, ys)) = (a.spine(), b.spine());
        let fits = |head: &Type, own: usize, other: usize| {
            !matches!(head, Type::Con(_)) && !head.as_var().is_some_and(rigid) && own <= other
        };
        if fuel.burn(1).is_err() || xs.is_empty() && fits(f, 0, 0) || ys.is_empty() && fits(g, 0, 0) {
            return Difference::None;
        }
        let same_head = f == g && xs.len() == ys.len();
        deep(|| match (a.expand_once(), b.expand_once()) {
            (x, y) if !same_head && (x.is_some() || y.is_some()) => {
                match Difference::between(x.as_ref().unwrap_or(a), y.as_ref().unwrap_or(b), rigid, fuel) {
                    Difference::None => Difference::None,
                    _ => Difference::Whole,
                }
            }
            _ if same_head || fits(f, xs.len(), ys.len()) || fits(g, ys.len(), xs.len()) => {
                let pairs = xs.iter().enumerate().rev().zip(ys.iter().rev());
                let compare = |((index, x), y): ((usize, &&Type), &&Type)| match f {
                    Type::Con(con) if !con.depends_on(index) => Difference::None,
                    _ => Difference::between(x, y, rigid, fuel),
                };
                let arguments: Vec<Difference> = pairs.map(compare).collect();
                let agree = arguments.iter().all(|argument| matches!(argument, Difference::None));
                if agree { Difference::None } else { Difference::Arguments(arguments) }
            }
            _ => Difference::Whole,
        })
    }

    /// The difference of the argument that has `after` others after it.
    pub(super) fn argument(&self, after: usize) -> &Difference {
        match self {
            Difference::Arguments(arguments) => arguments.get(after).unwrap_or(&Difference::None),
            _ => &Difference::None,
        }
    }
}
