//! Overloading (thesis ch. 10), the monomorphism restriction and defaulting.

use top_solver::*;

use crate::support::*;

#[test]
fn entailment_uses_superclasses_and_instances() {
    let classes = prelude();
    let entails = |given, wanted| classes.entails(&[predicate(given)], &predicate(wanted)).unwrap();
    assert!(entails("Integral v0", "Eq [(v0, String)]"));
    assert!(!entails("Eq v0", "Ord v0"));
    assert_eq!(classes.reduce(&[], &[predicate("Eq (a, [b -> b])")]).unwrap().len(), 2);
    assert_eq!(classes.simplify(["Eq v0", "Ord v0", "Ord v0"].map(predicate).into()), [predicate("Ord v0")]);
}

#[test]
fn merging_keeps_a_shared_instance_once() {
    let base = prelude();
    let [mut a, b] = ["Eq A", "Eq B"].map(|text| {
        let mut classes = base.clone();
        classes.add_instance(instance(text));
        classes
    });
    a.merge(&b);
    assert_eq!(a.instances(&class("Eq")).len(), base.instances(&class("Eq")).len() + 2);
}

#[test]
fn instances_are_checked_against_each_other() {
    let classes = prelude();
    assert!(classes.duplicate(&instance("Eq [b]")).is_some());
    assert!(classes.duplicate(&instance("Eq String")).is_none());
    assert!(classes.overlapping(&instance("Eq String")).is_some());
    assert!(classes.more_general(&instance("Eq String")).is_some());
    assert!(classes.more_general(&instance("Eq a")).is_none());
    assert!(classes.overlapping(&instance("Eq (Maybe a)")).is_none());
    assert!(classes.dependency_conflict(&instance("Collects Int String")).is_some());
    assert!(classes.dependency_conflict(&instance("Collects Char String")).is_none());
}

#[test]
fn a_dependency_resolves_an_ambiguity_in_one_direction() {
    let ambiguous = |text| prelude().ambiguous_predicates(&scheme(text)).len();
    assert_eq!(ambiguous("(Collects b a, Eq b) => a -> String"), 0);
    assert_eq!(ambiguous("(Collects b a, Eq a) => b -> String"), 2);
    assert_eq!(ambiguous("Eq a => Const Int a"), 1);
}

fn merge_body() -> Vec<C> {
    let compare = |class| inst("v1 -> v1 -> Bool", &format!("{class} a => a -> a -> Bool"));
    vec![eq("v0", "[v1] -> [v1]"), compare("Eq"), compare("Ord"), compare("Ord")]
}

#[test]
fn examples_10_3_to_10_5_merge() {
    let with = |last| [merge_body(), vec![last]].concat();
    assert_eq!(errors(&with(skol("v0", &[], "Ord a => [a] -> [a]"))), NONE);
    assert_eq!(
        errors(&with(skol("v0", &[], "Eq a => [a] -> [a]"))),
        ["2: Ord a is missing from Eq a => [a] -> [a]"]
    );
    assert_eq!(inferred(&with(generalize(0, &[], "v0"))), "Ord a => [a] -> [a]");
}

#[test]
fn example_10_6_prove_and_assume() {
    assert_eq!(errors(&[prove("Eq v0")]), ["0: a is ambiguous in Eq a"]);
    assert_eq!(errors(&[prove("Eq v0"), Constraint::assume(predicate("Ord v0"), ())]), NONE);
    assert_eq!(errors(&[prove("Eq v0"), eq("v0", "Int")]), NONE);
}

#[test]
fn a_failed_predicate_keeps_its_trail() {
    let errors = state().solve(&[inst("v0", "Eq a => a -> Bool"), eq("v0", "[(String, Int -> Int)] -> v1")]);
    let [unproved] = errors[0].kind.unproved() else { panic!("{errors:?}") };
    assert_eq!(format!("{:?}", unproved.trail), "[Eq [(String, Int -> Int)], Eq (String, Int -> Int)]");
    assert_eq!(unproved.predicate.to_string(), "Eq (Int -> Int)");
    assert_eq!(unproved.scheme, Some(scheme("Eq a => a -> Bool")));
}

#[test]
fn one_variable_gives_one_error() {
    let chunk = [
        prove("Num v0"),
        prove("Integral v1"),
        eq("v0", "v1"),
        eq("v0", "Bool"),
        prove("Num v2"),
        eq("v2", "Bool"),
    ];
    assert_eq!(errors(&chunk), ["0: no instance for Num Bool", "4: no instance for Num Bool"]);
}

#[test]
fn an_inner_signature_needs_its_own_context() {
    let chunk = [
        skol("v0", &[], "Eq a => a -> a"),
        skol("v1", &[&[]], "a -> Bool"),
        eq("v1", "v2 -> Bool"),
        prove("Eq v2"),
    ];
    assert_eq!(errors(&chunk), ["3: Eq a is missing from a -> Bool"]);
}

#[test]
fn an_assumption_is_found_even_after_reduction() {
    let body = [eq("v0", "v1 -> String"), prove("Show [v1]"), generalize(1, &[&[1]], "Int")];
    assert_eq!(errors(&[&body[..], &[skol("v0", &[], "Show [a] => a -> String")]].concat()), NONE);
}

#[test]
fn a_ground_assumption_holds_in_its_extent_only() {
    let signature = Skolemize::new(ty("v0"), Monos::new(), scheme("Num Bool => Bool")).with_extent(0..2);
    let chunk = [
        Constraint::skolemize_with(signature, ()),
        prove("Num v1"),
        eq("v1", "Bool"),
        prove("Num v2"),
        eq("v2", "Bool"),
    ];
    assert_eq!(errors(&chunk), ["3: no instance for Num Bool"]);
}

#[test]
fn an_inferred_context_must_be_in_head_normal_form() {
    let list = [prove("Num [v0]"), generalize(0, &[], "v0 -> v0")];
    assert_eq!(errors(&list), ["0: no instance for Num [a]"]);
    let collects = [prove("Collects Int v0"), generalize(0, &[], "v0")];
    assert_eq!(errors(&collects), ["0: Collects Int a is not allowed in an inferred context"]);
    let mut state = state();
    state.options_mut().flexible_contexts = true;
    assert_eq!(show(&state.solve(&list)), NONE);
    assert_eq!(scheme_of(&state, 0), "Num [a] => a -> a");
    assert_eq!(inferred(&[prove("Show (v0 v1)"), generalize(0, &[], "v0 v1")]), "Show (m a) => m a");
}

#[test]
fn defaulting_follows_the_report() {
    let defaulted = |predicates: &[&str]| {
        let mut state = state();
        let errors = state.solve(&predicates.iter().map(|text| prove(text)).collect::<Vec<_>>());
        show(&errors).pop().unwrap_or_else(|| state.resolve(&ty("v0")).to_string())
    };
    assert_eq!(defaulted(&["Show [v0]", "Integral v0"]), "Integer");
    assert_eq!(defaulted(&["Num v0", "Floating v0"]), "Double");
    assert_eq!(defaulted(&["Show v0"]), "0: a is ambiguous in Show a");
    assert_eq!(defaulted(&["Num v0", "Mine v0"]), "0: a is ambiguous in Num a, Mine a");
    assert_eq!(defaulted(&["Integral v0", "Fractional v0"]), "0: a is ambiguous in Integral a, Fractional a");
}

#[test]
fn a_restricted_variable_waits_for_an_enclosing_generalization_or_a_later_chunk() {
    let local = [
        prove("Num v0"),
        restricted(1, &[&[]], "(v0, v1)"),
        inst("v2", "s1"),
        inst("v3", "s1"),
        generalize(0, &[], "(v2, v3)"),
    ];
    assert_eq!(inferred(&local), "Num a => ((a, b), (a, c))");

    let mut state = state();
    assert_eq!(
        show(&state.solve(&[
            prove("Num v0"),
            restricted(0, &[], "v0"),
            prove("Show v5"),
            restricted(5, &[], "v5")
        ])),
        NONE
    );
    assert_eq!(show(&state.solve(&[inst("v1", "s0"), prove("Eq v1"), generalize(1, &[], "v1 -> v2")])), NONE);
    assert_eq!(show(&state.solve(&[inst("Int", "s0")])), NONE);
    assert_eq!(show(&state.finish()), ["earlier: a is ambiguous in Show a"]);
    assert_eq!(scheme_of(&state, 1), "Int -> a");
}

#[test]
fn each_binding_of_a_group_gets_the_predicates_that_concern_it() {
    let group = || {
        Constraint::generalize_group(
            [(SchemeVar(0), ty("v0 -> Bool")), (SchemeVar(1), ty("Bool"))],
            Monos::new(),
            false,
            (),
        )
    };
    let mut state = state();
    assert_eq!(show(&state.solve(&[prove("Num v0"), group()])), NONE);
    assert_eq!([scheme_of(&state, 0), scheme_of(&state, 1)], ["Num a => a -> Bool", "Bool"]);
    assert_eq!(errors(&[prove("Eq v0"), group()]), ["0: a is ambiguous in Eq a"]);
}

const INSERT: &str = "Collects e c => e -> c -> c";

#[test]
fn example_10_9_overloading_in_the_style_of_system_o() {
    let mut classes = ClassEnv::new();
    for name in ["First", "Second"] {
        let mut definition = ClassDef::default();
        definition.dependencies.push(Dependency { from: vec![0], to: vec![1] });
        classes.add_class(class(name), definition);
    }
    ["First (a, b) a", "Second (a, b) b", "First (a, b, c) a", "Second (a, b, c) b"]
        .map(instance)
        .into_iter()
        .for_each(|i| classes.add_instance(i));
    let mut state = state_with(classes);
    let f = [
        inst("v1 -> v4", "Second a b => a -> b"),
        inst("v1 -> v7", "First a b => a -> b"),
        generalize(0, &[], "v1 -> (v4, v7)"),
    ];
    let demo = [inst("(Int, Bool, Char) -> v11", "s0"), generalize(1, &[], "v11")];
    assert_eq!(show(&state.solve(f.iter().chain(&demo))), NONE);
    assert_eq!(
        [scheme_of(&state, 0), scheme_of(&state, 1)],
        ["(Second a b, First a c) => a -> (b, c)", "(Bool, Int)"]
    );
}

#[test]
fn example_10_10_a_dependency_improves_two_predicates() {
    let test = [
        inst("v7", "Collects e c => c"),
        inst("v2 -> v7 -> v8", INSERT),
        inst("v1 -> v8 -> v9", INSERT),
        generalize(0, &[], "v1 -> v2 -> v9"),
    ];
    assert_eq!(inferred(&test), "Collects a b => a -> a -> b");
    assert_eq!(inferred(&[inst("v0", "Collects e c => c"), generalize(0, &[], "v0")]), "Collects b a => a");
}

#[test]
fn dependencies_use_assumptions_later_merges_and_instances() {
    let given = [skol("v0", &[], "(Collects e c, Eq e) => c"), prove("Collects v1 v0"), prove("Eq v1")];
    assert_eq!(errors(&given), NONE);
    let merged = [
        prove("Collects v0 v1"),
        prove("Collects v2 v3"),
        generalize(1, &[], "Int"),
        eq("v1", "v3"),
        generalize(0, &[], "(v0, v2, v1)"),
    ];
    assert_eq!(inferred(&merged), "Collects a b => (a, a, b)");
    assert_eq!(
        errors(&[inst("Int -> String -> v0", INSERT)]),
        ["0: Collects Int String and Collects Char [Char] break a functional dependency"]
    );
}

#[test]
fn overlapping_instances_fail_where_they_are_used() {
    let mut classes = prelude();
    ["C [a]", "C String"].map(instance).into_iter().for_each(|instance| classes.add_instance(instance));
    let errors = |chunk: &[C]| show(&state_with(classes.clone()).solve(chunk));
    assert_eq!(errors(&[prove("C [Int]")]), NONE);
    assert_eq!(errors(&[prove("C [Char]")]), ["0: overlapping instances for C [Char]"]);
    assert_eq!(errors(&[skol("v0", &[], "a"), prove("C [v0]")]), ["1: overlapping instances for C [a]"]);
}

#[test]
fn a_predicate_with_an_unknown_argument_is_not_ambiguous_when_nothing_could_prove_it() {
    assert_eq!(errors(&[prove("Collects v0 Bool")]), ["0: no instance for Collects a Bool"]);
    assert_eq!(
        errors(&[skol("v0", &[], "c"), prove("Collects v1 v0")]),
        ["1: Collects a c is missing from c"]
    );
}

#[test]
fn a_named_skolem_meets_its_assumption_after_an_inner_generalization() {
    let signature =
        Skolemize::new(ty("()"), Monos::new(), scheme("Collects Int c => ()")).with_skolems([TyVar::new(0)]);
    let body = [eq("v0", "v2"), prove("Collects v1 v2"), generalize(1, &[&[0]], "()")];
    assert_eq!(errors(&[&body[..], &[Constraint::skolemize_with(signature, ())]].concat()), NONE);
}
