//! The order-free solver, the satisfaction check, and partitions (thesis 4.4 and 7.4).

use top_solver::*;

use crate::support::*;

fn implicit(instance: &str, frames: &[&[u32]], general: &str) -> C {
    Constraint::implicit_instance(ty(instance), monos(frames), ty(general), ())
}

#[test]
fn example_4_2_in_every_rotation() {
    // let id = \x -> x in id id
    let mut chunk = [
        implicit("v2", &[], "v0 -> v1"),
        implicit("v3", &[], "v0 -> v1"),
        eq("v2", "v3 -> v4"),
        eq("v0", "v1"),
    ];
    for _ in 0..chunk.len() {
        chunk.rotate_left(1);
        let mut state = state();
        assert_eq!(show(&OrderFree.solve(&mut state, &chunk.each_ref())), NONE);
        assert_eq!(Printer::new().ty(&state.resolve(&ty("v4"))), "a -> a");
        assert_eq!(unsatisfied(&state, &chunk.each_ref()), [0; 0]);
    }
}

#[test]
fn an_active_variable_holds_a_generalization_back() {
    let chunk = [
        inst("v4", "s1"),
        generalize(1, &[], "v2"),
        inst("v2", "s0"),
        generalize(0, &[], "[v0]"),
        eq("v0", "Int"),
    ];
    let mut state = state();
    assert_eq!(show(&OrderFree.solve(&mut state, &chunk.each_ref())), NONE);
    assert_eq!(state.resolve(&ty("v4")), ty("[Int]"));
}

#[test]
fn the_satisfaction_check_rejects_wrong_solutions() {
    let mut state = state();
    assert_eq!(show(&state.solve(&[eq("v0", "v1 -> v1"), generalize(0, &[], "v0")])), NONE);
    let wrong = [
        eq("v0", "v1 -> v2"),
        inst("v0", "a -> [a]"),
        inst("v0", "Eq a => a -> a"),
        skol("v0", &[&[1]], "a -> a"),
        skol("v0", &[], "a -> b"),
        generalize(0, &[&[0]], "v0"),
        implicit("Int -> Int", &[&[1]], "v0"),
        prove("Num Bool"),
    ];
    assert_eq!(unsatisfied(&state, &wrong.each_ref()), (0..wrong.len()).collect::<Vec<_>>());
    let right = [inst("v0", "Eq a => a -> a"), skol("v0", &[], "Ord a => a -> a"), inst("A -> A", "s0")];
    assert_eq!(unsatisfied(&state, &right.each_ref()), [0; 0]);
}

#[test]
fn example_7_6_independent_and_topological_parts() {
    let chunk = [
        eq("v0", "v1"),
        generalize(0, &[], "v0 -> v1"),
        inst("v2", "s0"),
        eq("v2", "Int -> Int"),
        Constraint::skolemize(ty("v3"), Monos::new(), SchemeVar(0), ()),
        eq("v4", "v5 -> v6"),
        eq("v5", "v6"),
        eq("v7", "Bool"),
    ];
    assert_eq!(independent(&state(), &chunk.each_ref()), [&[0, 1, 2, 3, 4][..], &[5, 6], &[7]]);
    assert_eq!(topological(&state(), &chunk.each_ref()), [&[0, 1][..], &[2, 3], &[4], &[5, 6], &[7]]);
}

#[test]
fn fusion_reports_positions_in_the_whole_chunk() {
    let chunk = [eq("v0", "A"), prove("Num v1"), eq("v0", "B"), eq("v1", "Bool")];
    let errors = Partition(Greedy).solve(&mut state(), &chunk.each_ref());
    assert_eq!(show(&errors), ["1: no instance for Num Bool", "2: A does not match B"]);
    assert_eq!(errors[0].kind.unproved()[0].index, Some(1));
}
