//! The rules against textbook algorithms, on seeded random terms.

mod textbook;

use std::ptr;

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use top_solver::{GraphSolver, Greedy, OrderFree, Partition, Switch, Walk};

use super::*;

/// Closed terms, of which about half are well typed.
fn terms(count: usize) -> Vec<Expr> {
    let name = || prop::sample::select(&['x', 'y', 'z'][..]);
    let leaf = prop_oneof![
        8 => name().prop_map(|name| Expr::Var { name }),
        1 => Just(Expr::Int { value: 1 }),
        1 => Just(Expr::Bool { value: true }),
    ];
    let open = leaf.prop_recursive(6, 24, 2, move |term| {
        let two = || (term.clone(), term.clone());
        prop_oneof![
            3 => two().prop_map(|(f, x)| Expr::App { function: f.into(), argument: x.into() }),
            1 => (term.clone(), two()).prop_map(|(c, (a, b))| {
                Expr::Cond { guard: c.into(), then: a.into(), otherwise: b.into() }
            }),
            3 => (name(), term.clone()).prop_map(|(name, body)| Expr::Abs { name, body: body.into() }),
            3 => (name(), two()).prop_map(|(name, (a, b))| {
                Expr::Let { name, bound: a.into(), body: b.into() }
            }),
        ]
    });
    let close = |term| {
        ['z', 'y', 'x'].into_iter().fold(term, |body: Expr, name| Expr::Abs { name, body: body.into() })
    };
    let mut runner = TestRunner::deterministic();
    let terms: Vec<Expr> = (0..count).map(|_| close(open.new_tree(&mut runner).unwrap().current())).collect();
    let typed = terms.iter().filter(|term| textbook::w(term).is_ok()).count();
    assert!((count / 5..count * 4 / 5).contains(&typed), "{typed} of {count} terms are well typed");
    terms
}

/// The principal type, or the address of the subterm that is blamed.
fn outcome<'t>(
    term: &'t Expr,
    ordering: &Ordering,
    solver: &dyn Solver<&'t Expr>,
) -> Result<String, *const Expr> {
    infer(term, ordering, solver)
        .map(|scheme| Printer::new().scheme(&scheme))
        .map_err(|(culprit, _)| ptr::from_ref(culprit))
}

#[test]
fn the_w_and_m_orders_give_the_textbook_type_or_fail_at_the_same_node() {
    for term in &terms(2_000) {
        assert_eq!(
            outcome(term, &Ordering::w(), &Greedy),
            textbook::w(term).map_err(ptr::from_ref),
            "W on {term}"
        );
        assert_eq!(
            outcome(term, &Ordering::m(), &Greedy),
            textbook::m(term).map_err(ptr::from_ref),
            "M on {term}"
        );
    }
}

#[test]
fn every_ordering_and_solver_gives_the_textbook_verdict_and_type() {
    let variants =
        |&walk| (0..4).map(move |bits| Ordering::new(walk).reversed(bits & 1 == 1).spreading(bits & 2 == 2));
    let orderings: Vec<Ordering> = Walk::ALL.iter().flat_map(variants).chain([h()]).collect();
    let terms = terms(300);
    for (term, varying) in terms.iter().zip(orderings.iter().cycle()) {
        let expected = textbook::w(term).ok();
        for ordering in &orderings {
            assert_eq!(outcome(term, ordering, &Greedy).ok(), expected, "{ordering:?} on {term}");
        }
        let solvers: [&dyn Solver<_>; 3] = [
            &OrderFree,
            &GraphSolver::default(),
            &Partition(Switch::on_error(Greedy, GraphSolver::default())),
        ];
        for (number, solver) in solvers.into_iter().enumerate() {
            assert_eq!(outcome(term, varying, solver).ok(), expected, "solver {number} on {term}");
        }
    }
}

#[test]
fn w_m_and_h_blame_different_parts_of_the_samples() {
    let [typed, argument, result] = samples().map(|term| verdicts(&term));
    assert_eq!(typed, ["a -> a"; 3]);
    let culprits =
        |verdicts: [String; 3]| verdicts.map(|verdict| verdict.split('`').nth(1).unwrap().to_owned());
    assert_eq!(culprits(argument), ["f True", "True", "True"]);
    assert_eq!(culprits(result), ["if (\\x -> 1) True then 1 else 1", "1", "(\\x -> 1) True"]);
}
