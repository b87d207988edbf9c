//! Class directives (thesis ch. 11).

use top_solver::DirectiveRule::{Close, Disjoint, Never};
use top_solver::*;

use crate::support::*;

/// The Prelude with more instances, and with directives tagged 1, 2, ….
fn directed(instances: &[&str], rules: impl IntoIterator<Item = DirectiveRule>) -> ClassEnv {
    let mut classes = prelude();
    instances.iter().for_each(|text| classes.add_instance(instance(text)));
    rules.into_iter().zip(1..).for_each(|(rule, tag)| classes.add_directive(Directive::new(rule, Tag(tag))));
    classes
}

/// The scheme of `v0 -> v0` under these predicates, or the error and its directive.
fn outcome(classes: &ClassEnv, predicates: &[&str]) -> String {
    let chunk: Vec<C> =
        predicates.iter().map(|text| prove(text)).chain([generalize(0, &[], "v0 -> v0")]).collect();
    let mut state = state_with(classes.clone());
    match &state.solve(&chunk)[..] {
        [] => scheme_of(&state, 0),
        [error] => format!("{error} {:?}", error.directive.map(|tag| tag.0)),
        errors => panic!("{errors:?}"),
    }
}

fn faults(classes: &ClassEnv) -> Vec<String> {
    let text = |fault| match fault {
        DirectiveFault::Instances(instances) => {
            instances.iter().map(Instance::to_string).collect::<Vec<_>>().join(" & ")
        }
        other => format!("{other:?}"),
    };
    classes.directives().flat_map(|directive| classes.check_directive(directive)).map(text).collect()
}

fn set(name: &str) -> TypeSet {
    TypeSet::Class(class(name))
}

#[test]
fn never_goes_before_close() {
    let classes =
        directed(&[], [Close(class("Num")), Never(predicate("Num Bool")), Never(predicate("Eq (a -> b)"))]);
    assert_eq!(outcome(&classes, &["Num Bool"]), "no instance for Num Bool Some(2)");
    assert_eq!(outcome(&classes, &["Num Char"]), "no instance for Num Char Some(1)");
    assert_eq!(outcome(&classes, &["Eq [v0 -> v0]"]), "no instance for Eq (a -> a) Some(3)");
    assert_eq!(outcome(&classes, &["Show (IO v0)"]), "no instance for Show (IO a) None");
    assert_eq!(classes.closing(&class("Num")).map(|directive| directive.tag), Some(Tag(1)));
}

#[test]
fn example_11_1_overlapping_nevers_need_a_third() {
    let nevers = ["Eq (Int -> a)", "Eq (b -> Bool)", "Eq (Int -> Bool)"].map(|text| Never(predicate(text)));
    assert_eq!(faults(&directed(&[], nevers[..2].to_vec())), ["Overlap(Tag(2))", "Overlap(Tag(1))"]);
    let classes = directed(&[], nevers);
    assert_eq!(faults(&classes), NONE);
    assert_eq!(classes.forbidding(&predicate("Eq (Int -> Bool)")), Some(Tag(3)));
}

#[test]
fn example_11_3_closed_classes_improve() {
    let classes = directed(&[], [Close(class("Bounded")), Close(class("Num")), Close(class("Empty"))]);
    assert_eq!(outcome(&classes, &["Bounded v0", "Num v0"]), "Int -> Int");
    assert_eq!(outcome(&classes, &["Num v0"]), "Num a => a -> a");
    assert_eq!(outcome(&classes, &["Empty v0"]), "no type meets Empty a Some(3)");
}

#[test]
fn example_11_4_close_moderates_flexible_contexts() {
    let mut state = state_with(directed(&["Similar Int"], [Close(class("Similar"))]));
    state.options_mut().flexible_contexts = true;
    let errors = state.solve(&[prove("Similar [v0]"), generalize(0, &[], "v0")]);
    assert_eq!(
        (show(&errors), errors[0].directive),
        (vec!["0: no instance for Similar [a]".to_owned()], Some(Tag(1)))
    );
}

#[test]
fn example_11_5_disjoint_classes_and_their_subclasses() {
    let classes = directed(&[], [Disjoint(class("Integral"), class("Fractional"))]);
    assert_eq!(
        outcome(&classes, &["Integral v0", "Floating v0"]),
        "no type meets Integral a, Floating a Some(1)"
    );
    assert_eq!(outcome(&classes, &["Integral v0"]), "Integral a => a -> a");
    assert_eq!(outcome(&classes, &["Fractional Int"]), "no instance for Fractional Int Some(1)");
}

#[test]
fn an_advisory_directive_only_explains() {
    let mut classes = prelude();
    classes.add_directive(
        Directive::new(Disjoint(class("Integral"), class("Fractional")), Tag(1)).advisory(true),
    );
    assert_eq!(outcome(&classes, &["Integral v0", "Fractional v0"]), "(Integral a, Fractional a) => a -> a");
    assert_eq!(
        outcome(&classes, &["Integral v1", "Fractional v1"]),
        "a is ambiguous in Integral a, Fractional a Some(1)"
    );
}

#[test]
fn example_11_6_default_directives_must_agree() {
    let defaults = || {
        let rule =
            |name, types: &str| DirectiveRule::Default(class(name), types.split(' ').map(ty).collect());
        [rule("Num", "Int Integer Double"), rule("Show", "String Bool Int")]
    };
    let chunk = ["Num v0", "Show v0", "Eq v0", "Show v1"].map(prove);
    let mut state = state_with(directed(&[], defaults()));
    assert_eq!(show(&state.solve(&chunk)), NONE);
    assert_eq!(state.resolve(&ty("(v0, v1)")), ty("(Int, String)"));
    let errors = state_with(directed(&["Num String"], defaults())).solve(&chunk);
    assert_eq!(show(&errors), ["0: a is ambiguous in Num a, Show a, Eq a"]);
}

#[test]
fn example_11_9_directives_interact() {
    let classes = directed(
        &["X Int", "X Bool", "Z Int", "Z Char", "Y Char"],
        [Disjoint(class("X"), class("Y")), Close(class("Z"))],
    );
    assert_eq!(outcome(&classes, &["Y v0", "Z v0"]), "Char -> Char");
}

#[test]
fn example_11_11_invariants() {
    let both = TypeSet::Intersection(vec![set("Egglayer"), set("Mammal")]);
    let invariants = [
        Invariant::Equal(set("Monad"), TypeSet::Literal(["Maybe", "[]", "IO"].map(ty).into())),
        Invariant::Subset(both, TypeSet::Literal(vec![ty("Platypus")])),
    ]
    .map(DirectiveRule::Invariant);
    let classes = directed(&["Egglayer Platypus", "Mammal Platypus", "Mammal Cat"], invariants.clone());
    assert_eq!(faults(&classes), NONE);
    assert_eq!(outcome(&classes, &["Mammal v0", "Egglayer v0"]), "Platypus -> Platypus");
    assert_eq!(outcome(&classes, &["Monad Tree"]), "no instance for Monad Tree Some(1)");
    let broken = directed(&["Monad Tree", "Egglayer Cat", "Mammal Cat"], invariants);
    assert_eq!(faults(&broken), ["Monad Tree", "Mammal Cat & Egglayer Cat"]);
}

#[test]
fn directives_are_checked_against_instances_and_each_other() {
    let rules = [
        Never(predicate("Eq [a]")),
        Disjoint(class("Bounded"), class("Num")),
        DirectiveRule::Default(class("Num"), vec![ty("Int"), ty("Bool")]),
        DirectiveRule::Default(class("Integral"), vec![ty("Integer")]),
        DirectiveRule::Invariant(Invariant::Member(
            ty("Bool"),
            TypeSet::Difference(set("Bounded").into(), set("Num").into()),
        )),
    ];
    let expected =
        ["Eq a => Eq [a]", "Bounded Int & Num Int", "Missing(Bool)", "Incoherent(Tag(3))", "Missing(Bool)"];
    assert_eq!(faults(&directed(&[], rules)), expected);
}
