//! Kinds, as types of the solver.

use std::sync::LazyLock;

use top_solver::{Printer, Type};

use crate::environment::Kind;

/// `*`, the kind of the types that have values.
pub(crate) fn star() -> Kind {
    static STAR: LazyLock<Kind> = LazyLock::new(|| Type::con("*"));
    STAR.clone()
}

/// `* -> … -> *`, with `arity` arrows.
pub(crate) fn first_order(arity: usize) -> Kind {
    (0..arity).fold(star(), |result, _| Type::function(star(), result))
}

/// The kinds of the arguments that a type of this kind takes.
pub(crate) fn parameters(mut kind: &Kind) -> impl Iterator<Item = &Kind> {
    std::iter::from_fn(move || {
        let Type::Fun(arrow) = kind else { return None };
        kind = arrow.right();
        Some(arrow.left())
    })
}

/// The number of arguments that a type of this kind is known to take.
pub(crate) fn arity(kind: &Kind) -> usize {
    parameters(kind).count()
}

/// Takes what is still unknown to be `*`. This replaces generalisation.
pub(crate) fn defaulted(kind: &Kind) -> Kind {
    kind.substitute(&mut |_| Some(star()))
}

/// Whether two kinds differ in a place where both are known. Only the start of a large kind is looked at.
pub(crate) fn clash(left: &Kind, right: &Kind) -> bool {
    let mut pending = vec![(left, right)];
    for _ in 0..10_000 {
        match pending.pop() {
            Some((Type::Fun(a), Type::Fun(b))) => {
                pending.extend([(a.right(), b.right()), (a.left(), b.left())])
            }
            Some((Type::Fun(_), Type::Con(_)) | (Type::Con(_), Type::Fun(_))) => return true,
            Some(_) => {}
            None => break,
        }
    }
    false
}

/// A kind for a message.
pub(crate) fn show(kind: &Kind) -> String {
    Printer::new().elide_after(24).ty(&defaulted(kind))
}
