//! The greedy solver without classes (thesis ch. 5).

use std::fmt;

use top_solver::*;

use crate::support::*;

#[test]
fn solving_goes_on_after_an_error_which_leaves_no_bindings() {
    let mut state = state();
    let errors =
        state.solve(&[eq("(v0, Int)", "(Bool, Char)"), eq("v0", "Char"), eq("v1", "[v1]"), eq("v0", "Int")]);
    assert_eq!(
        show(&errors),
        [
            "0: (a, Int) does not match (Bool, Char)",
            "2: infinite type: a = [a]",
            "3: Char does not match Int"
        ]
    );
    assert_eq!(state.resolve(&ty("(v0, v1)")), ty("(Char, v1)"));
}

#[test]
fn a_conflict_names_the_parts_that_differ() {
    let parts = |left, right| match &state().solve(&[eq(left, right)])[0].kind {
        ErrorKind::Mismatch(conflict) => format!("{} / {}", conflict.parts.0, conflict.parts.1),
        other => panic!("{other:?}"),
    };
    assert_eq!(parts("Int -> [Bool]", "Int -> [Char]"), "Bool / Char");
    assert_eq!(parts("[Maybe Int]", "[[Int]]"), "Maybe Int / [Int]");
    assert_eq!(parts("[(A, B)]", "[(A, B, C)]"), "(A, B) / (A, B, C)");
    assert_eq!(parts("(v0, v0)", "(String, Int)"), "String / Int");
    assert_eq!(parts("Either A B", "Either C B"), "A / C");
}

#[test]
fn a_hidden_cycle_is_found() {
    let chunk = [eq("v0", "[v1]"), eq("v2", "v1"), eq("v3", "(v0, Int)"), eq("v2", "v3")];
    assert_eq!(errors(&chunk), ["3: infinite type: a = ([a], Int)"]);
}

#[test]
fn applications_unify_with_arrows_lists_and_tuples() {
    let chunk = [
        eq("v0 v1", "Int -> Bool"),
        eq("v2 v3", "String"),
        eq("v4 v5", "(A, B)"),
        generalize(0, &[], "(v0 C, v2 v1, v4 v3)"),
    ];
    assert_eq!(inferred(&chunk), "(Int -> C, [Bool], (A, Char))");
}

#[test]
fn synonyms_stay_and_expand_on_need() {
    assert_eq!(
        inferred(&[eq("v0", "String"), eq("v0", "[v1]"), generalize(0, &[], "v0 -> v1")]),
        "String -> Char"
    );
    assert_eq!(
        errors(&[eq("Const Int A", "Const Int B"), eq("v0", "Id v0"), eq("v1", "[Const Int v1]")]),
        NONE
    );
    assert_eq!(errors(&[skol("v0", &[], "a -> a"), eq("v0", "Id v1 -> v1")]), NONE);
}

#[test]
fn example_5_1_three_cases_of_skolemization() {
    let annotation = |frames| skol("v0", frames, "a -> a");
    assert_eq!(errors(&[eq("v0", "Bool -> Bool"), annotation(&[])]), ["1: a -> a is too general; a is Bool"]);
    assert_eq!(errors(&[eq("v0", "v1 -> v1"), annotation(&[])]), NONE);
    assert_eq!(errors(&[eq("v0", "v1 -> v1"), annotation(&[&[1]])]), ["1: a -> a is too general; a escapes"]);
}

#[test]
fn examples_5_3_to_5_5_the_checks_of_faked_skolemization() {
    let length = [skol("v0", &[], "a -> Int"), eq("v0", "[v1] -> Int")];
    assert_eq!(errors(&length), ["0: a -> Int is too general; a is [b]"]);
    let pair =
        [skol("v0", &[], "a -> b -> [a]"), eq("v0", "v1 -> v2 -> [v3]"), eq("v1", "v3"), eq("v2", "v3")];
    assert_eq!(errors(&pair), ["0: a -> b -> [a] is too general; a is b"]);
    let escape = [skol("v0", &[&[9]], "a -> [a]"), eq("v0", "v1 -> [v2]"), eq("v9", "v2"), eq("v1", "v2")];
    assert_eq!(errors(&escape), ["0: a -> [a] is too general; a escapes"]);
}

#[test]
fn rigid_skolems_fail_at_the_unification() {
    let mut state = state();
    state.options_mut().rigid_skolems = true;
    let errors =
        state.solve(&[skol("v0", &[], "x -> y"), eq("v0", "v1 -> v2"), eq("v1", "v2"), eq("v2", "Int")]);
    assert_eq!(show(&errors), ["2: x does not match y", "3: y does not match Int"]);
}

#[test]
fn a_shared_skolem_is_blamed_on_the_signature_whose_term_bound_it() {
    let method = |left| {
        Constraint::skolemize_with(
            Skolemize::new(ty(left), Monos::new(), scheme("a -> a")).with_skolems([TyVar::new(9)]),
            (),
        )
    };
    let chunk = [method("v0"), eq("v0", "v1 -> v1"), method("v2"), eq("v2", "Int -> Int"), method("v3")];
    assert_eq!(errors(&chunk), ["2: a -> a is too general; a is Int"]);
}

#[test]
fn generalization_spares_what_the_monomorphic_variables_mention() {
    let mut state = state();
    let chunk = [
        eq("v0", "[v1]"),
        generalize(0, &[&[0]], "v1 -> v2"),
        eq("v1", "Int"),
        inst("v3", "s0"),
        inst("v4", "s0"),
    ];
    assert_eq!(show(&state.solve(&chunk)), NONE);
    assert_eq!(scheme_of(&state, 0), "Int -> a");
    assert_eq!(Printer::new().ty(&state.resolve(&ty("(v3, v4)"))), "(Int -> a, Int -> b)");
    assert_eq!(errors(&[inst("v0", "s1")]), ["0: s1 is used before it is generalized"]);
}

#[test]
fn a_rollback_restores_bindings_schemes_and_predicates() {
    let mut state = state();
    assert_eq!(show(&state.solve(&[prove("Num v0"), restricted(0, &[], "v0")])), NONE);
    let checkpoint = state.checkpoint();
    for _ in 0..2 {
        let errors = state.solve(&[inst("Bool", "s0"), generalize(1, &[], "Int")]);
        assert_eq!(show(&errors), ["earlier: no instance for Num Bool"]);
        state.rollback(&checkpoint);
        assert!(state.scheme(SchemeVar(1)).is_none() && !state.is_settled());
    }
    state.commit(checkpoint);
    assert_eq!(show(&state.finish()), NONE);
    assert_eq!(scheme_of(&state, 0), "Integer");
    state.reset();
    assert!(state.is_settled());
    assert_eq!(state.resolve(&ty("v0")), ty("v0"));
}

/// The second type is the first component of the first, which is a tuple of any size.
#[derive(Debug)]
struct First(Type, Type);

impl fmt::Display for First {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "First({}, {})", self.0, self.1)
    }
}

impl CustomConstraint for First {
    fn types(&self) -> Vec<Type> {
        vec![self.0.clone(), self.1.clone()]
    }

    fn solve(&self, types: &[Type], _: &mut dyn FnMut() -> TyVar) -> Progress {
        match types[0].tuple_components().as_deref() {
            Some([first, ..]) => {
                Progress::Reduced(vec![ConstraintKind::Equal(first.clone(), types[1].clone())])
            }
            _ if types[0].as_var().is_some() => Progress::Stuck,
            _ => Progress::Failed,
        }
    }

    fn holds(&self, types: &[Type]) -> bool {
        types[0].tuple_components().is_some_and(|components| components.first() == Some(&types[1]))
    }
}

#[test]
fn a_custom_constraint_waits_until_it_can_be_solved() {
    let first = || Constraint::custom(First(ty("v0"), ty("v1")), ());
    assert_eq!(inferred(&[first(), generalize(0, &[], "[v1]"), eq("v0", "(A, B, C)")]), "[A]");
    assert_eq!(errors(&[first(), eq("v0", "Int")]), ["0: a constraint fails at Int, a"]);
    assert_eq!(errors(&[first()]), ["0: a constraint fails at a, b"]);
}
