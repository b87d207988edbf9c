//! The language of invariants on classes (thesis 11.3).

use super::phrase::{Haskell, Part};
use super::tree::{Claim, Set};
use super::{Reading, fault};

/// The most operators and parentheses in one invariant, which bounds the depth of its sets.
const MOST_OPERATORS: usize = 100;

const MEMBER: &[&str] = &["in", "∈"];
const NOT_MEMBER: &[&str] = &["notin", "∉"];
const SUBSET: &[&str] = &["<=", "⊆"];
const SUPERSET: &[&str] = &[">=", "⊇"];
const EQUAL: &[&str] = &["="];
const INTERSECTION: &[&str] = &["/\\", "∩"];
const UNION_OR_DIFFERENCE: &[&str] = &["\\/", "∪", "-"];

/// Reads `part`, unless it has no relation between sets.
pub(super) fn read(part: Part<'_>, haskell: &Haskell<'_>) -> Option<Reading<Claim>> {
    let position = part.positions(&[MEMBER, NOT_MEMBER, SUBSET, SUPERSET, EQUAL].concat()).next()?;
    Some(claim(part, position, haskell))
}

fn claim(part: Part<'_>, position: usize, haskell: &Haskell<'_>) -> Reading<Claim> {
    let operators = [INTERSECTION, UNION_OR_DIFFERENCE, &["("]].concat();
    if part.tokens.iter().filter(|token| operators.contains(&token.text)).count() > MOST_OPERATORS {
        let message = format!("this invariant has more than {MOST_OPERATORS} operators and parentheses");
        return Err(fault(part.span, message));
    }
    let ((left, right), relation) = (part.around(position), &part.tokens[position].text);
    let set = |part| set(part, haskell);
    Ok(if MEMBER.contains(relation) {
        Claim::Member(haskell.ty(left)?, set(right)?)
    } else if NOT_MEMBER.contains(relation) {
        Claim::NotMember(haskell.ty(left)?, set(right)?)
    } else if SUBSET.contains(relation) {
        Claim::Subset(set(left)?, set(right)?)
    } else if SUPERSET.contains(relation) {
        Claim::Subset(set(right)?, set(left)?)
    } else {
        Claim::Equal(set(left)?, set(right)?)
    })
}

/// Intersection binds tightest, and all operators associate to the left.
fn set(part: Part<'_>, haskell: &Haskell<'_>) -> Reading<Set> {
    let loosest = part.positions(UNION_OR_DIFFERENCE).last().or_else(|| part.positions(INTERSECTION).last());
    if let Some(position) = loosest {
        let combine = match part.tokens[position].text {
            "-" => Set::Difference,
            operator if INTERSECTION.contains(&operator) => Set::Intersection,
            _ => Set::Union,
        };
        let (left, right) = part.around(position);
        Ok(combine(Box::new(set(left, haskell)?), Box::new(set(right, haskell)?)))
    } else if let Some(inner) = part.inside("(", ")") {
        set(inner, haskell)
    } else if let Some(inner) = part.inside("{", "}") {
        inner.items().into_iter().map(|item| haskell.ty(item)).collect::<Reading<_>>().map(Set::Literal)
    } else {
        part.name("a class or a set of types").map(Set::Class)
    }
}
