//! Type class directives (thesis 11.1) and the language of invariants (11.3).

use crate::types::{Class, Predicate, Type};

/// A number by which the caller recognises an instance or a directive when it is handed back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(pub u64);

/// A statement about classes, beyond what their declarations and instances say.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Directive {
    /// What is stated.
    pub rule: DirectiveRule,
    /// Comes back in each error that the directive explains.
    pub tag: Tag,
    /// Whether the directive only explains errors, and never changes a verdict or a type.
    pub advisory: bool,
}

impl Directive {
    /// A directive that is enforced.
    pub fn new(rule: DirectiveRule, tag: Tag) -> Self {
        Directive { rule, tag, advisory: false }
    }

    /// Sets whether the directive only explains errors.
    #[must_use]
    pub fn advisory(self, advisory: bool) -> Self {
        Directive { advisory, ..self }
    }
}

/// What a [`Directive`] states. The variables of its types are [`Type::Bound`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum DirectiveRule {
    /// No predicate of this form ever holds.
    Never(Predicate),
    /// The class gets no more instances.
    Close(Class),
    /// No type is in both classes.
    Disjoint(Class, Class),
    /// An ambiguous variable of the class becomes the first of these types that meets all its predicates.
    Default(Class, Vec<Type>),
    /// A relation between sets of types.
    Invariant(Invariant),
}

/// A relation between sets of types. As for instances in Haskell 2010, types are told apart by the
/// constructor at their head.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Invariant {
    /// `type ∈ set`.
    Member(Type, TypeSet),
    /// `type ∉ set`.
    NotMember(Type, TypeSet),
    /// `left ⊆ right`.
    Subset(TypeSet, TypeSet),
    /// `left = right`.
    Equal(TypeSet, TypeSet),
}

/// A set of types.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum TypeSet {
    /// The instances of a class.
    Class(Class),
    /// `{t1, …, tn}`.
    Literal(Vec<Type>),
    /// The types in all of the sets.
    Intersection(Vec<TypeSet>),
    /// The types in any of the sets.
    Union(Vec<TypeSet>),
    /// The types in the first set but not in the second.
    Difference(Box<TypeSet>, Box<TypeSet>),
}

impl TypeSet {
    fn contains(&self, is: &dyn Fn(&Type) -> bool, member: &dyn Fn(&Class) -> bool) -> bool {
        crate::limits::deep(|| match self {
            TypeSet::Class(class) => member(class),
            TypeSet::Literal(types) => types.iter().any(is),
            TypeSet::Intersection(sets) => sets.iter().all(|set| set.contains(is, member)),
            TypeSet::Union(sets) => sets.iter().any(|set| set.contains(is, member)),
            TypeSet::Difference(left, right) => left.contains(is, member) && !right.contains(is, member),
        })
    }
}

impl DirectiveRule {
    /// Whether the rule holds for the type that `is` recognises, if `member` tells its classes. A
    /// `close` depends on the instances, and says nothing here.
    pub(super) fn holds(&self, is: &dyn Fn(&Type) -> bool, member: &dyn Fn(&Class) -> bool) -> bool {
        let within = |set: &TypeSet| set.contains(is, member);
        match self {
            DirectiveRule::Never(predicate) => {
                !(whole_constructor(predicate).is_some_and(is) && member(&predicate.class))
            }
            DirectiveRule::Disjoint(a, b) => !(member(a) && member(b)),
            DirectiveRule::Close(_) | DirectiveRule::Default(..) => true,
            DirectiveRule::Invariant(Invariant::Member(ty, set)) => !is(ty) || within(set),
            DirectiveRule::Invariant(Invariant::NotMember(ty, set)) => !is(ty) || !within(set),
            DirectiveRule::Invariant(Invariant::Subset(left, right)) => !within(left) || within(right),
            DirectiveRule::Invariant(Invariant::Equal(left, right)) => within(left) == within(right),
        }
    }

    /// The classes and the types that the rule names.
    pub(super) fn mentions(&self) -> (Vec<&Class>, Vec<&Type>) {
        let (mut classes, mut types, mut sets) = (Vec::new(), Vec::new(), Vec::new());
        match self {
            DirectiveRule::Never(predicate) => {
                classes.push(&predicate.class);
                types.extend(whole_constructor(predicate));
            }
            DirectiveRule::Close(class) => classes.push(class),
            DirectiveRule::Disjoint(a, b) => classes.extend([a, b]),
            DirectiveRule::Default(..) => {}
            DirectiveRule::Invariant(Invariant::Member(ty, set) | Invariant::NotMember(ty, set)) => {
                types.push(ty);
                sets.push(set);
            }
            DirectiveRule::Invariant(Invariant::Subset(a, b) | Invariant::Equal(a, b)) => sets.extend([b, a]),
        }
        while let Some(set) = sets.pop() {
            match set {
                TypeSet::Class(class) => classes.push(class),
                TypeSet::Literal(literal) => types.extend(literal),
                TypeSet::Intersection(parts) | TypeSet::Union(parts) => sets.extend(parts),
                TypeSet::Difference(left, right) => sets.extend([&**left, &**right]),
            }
        }
        (classes, types)
    }
}

/// The predicate's only argument, if that is a constructor applied to distinct variables.
fn whole_constructor(predicate: &Predicate) -> Option<&Type> {
    let [ty] = predicate.arguments() else { return None };
    let expanded = ty.expand_head();
    let (head, arguments) = expanded.spine();
    let distinct = |(i, argument): (usize, &&Type)| {
        matches!(argument, Type::Bound(_)) && !arguments[..i].contains(argument)
    };
    (matches!(head, Type::Con(_)) && arguments.iter().enumerate().all(distinct)).then_some(ty)
}
