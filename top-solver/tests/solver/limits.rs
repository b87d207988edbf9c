//! Long inputs work on a small stack, and exponential ones end in a limit error.

use top_solver::*;

use crate::support::*;

const LONG: u32 = 20_000;

fn is_limit(errors: &[TypeError<()>], limit: Limit) -> bool {
    matches!(errors, [TypeError { kind: ErrorKind::Limit(own), .. }] if *own == limit)
}

#[test]
fn deeply_nested_bindings_are_solved() {
    let (mut chunk, mut monos) = (Vec::new(), Monos::new());
    for i in 0..LONG {
        monos = monos.extend([TyVar::new(i)]);
        chunk.push(Constraint::prove(Predicate::new(class("Num"), Type::var(i)), ()));
        chunk.push(Constraint::equal(Type::var(i), Type::var(i + 1), ()));
        chunk.push(Constraint::generalize_group(
            [(SchemeVar(i + 1), Type::var(i))],
            monos.clone(),
            i % 2 == 0,
            (),
        ));
    }
    chunk.push(generalize(0, &[], "v0"));
    assert_eq!(inferred(&chunk), "Num a => a");
}

#[test]
fn deep_types_are_unified_generalized_and_dropped() {
    let chain = (0..LONG).rev().map(|i| {
        Constraint::equal(Type::var(i), Type::function(Type::var(LONG + 1 + i), Type::var(i + 1)), ())
    });
    let written = Type::functions((0..LONG).map(|_| ty("Int")), Type::UNIT);
    let rest = [generalize(0, &[], "v0"), Constraint::instantiate(written, SchemeVar(0), ())];
    let mut state = state();
    assert_eq!(show(&state.solve(&chain.chain(rest).collect::<Vec<_>>())), NONE);
    assert_eq!(state.scheme(SchemeVar(0)).unwrap().arity(), LONG as usize + 1);
}

#[test]
fn deep_trees_are_flattened_cloned_and_dropped() {
    let tree = (0..LONG).fold(Tree::empty(), |tree, i| match i % 4 {
        0 => Tree::strict([Tree::leaf(i), tree]),
        1 => Tree::node([Tree::receiver(i), tree]).spread([(i, i)]),
        2 => tree.spread_strict([(i, i)]),
        _ => tree.phase(3).attach_from_parent(i),
    });
    for ordering in [Ordering::w(), Ordering::m().spreading(false).phasing(false)] {
        assert_eq!(tree.clone().flatten(&ordering).len(), LONG as usize);
    }
}

#[test]
fn a_type_that_doubles_reaches_the_limit() {
    let mut chunk = vec![generalize(0, &[], "v0")];
    for i in 1..40 {
        let [a, b] = [2 * i, 2 * i + 1].map(Type::var);
        chunk.extend([&a, &b].map(|ty| Constraint::instantiate(ty, SchemeVar(i - 1), ())));
        chunk.push(Constraint::generalize(SchemeVar(i), Monos::new(), Type::tuple([a, b]), ()));
    }
    let mut state = state();
    state.options_mut().limits.type_size = 10_000;
    assert!(is_limit(&state.solve(&chunk), Limit::TypeSize));
}

#[test]
fn synonyms_that_double_are_not_expanded_without_need() {
    let tower = |name: &str| {
        (0..60).fold(ty("Int"), |below, i| {
            TyCon::synonym("", format!("{name}{i}"), 0, Type::tuple([&below, &below])).into()
        })
    };
    let mut state = state();
    state.options_mut().limits.type_size = 10_000;
    assert_eq!(show(&state.solve(&[Constraint::equal(tower("T"), tower("T"), ())])), NONE);
    assert!(is_limit(&state.solve(&[Constraint::equal(tower("T"), tower("U"), ())]), Limit::TypeSize));
    assert!(is_limit(
        &state.solve(&[Constraint::prove(Predicate::new(class("Eq"), tower("T")), ())]),
        Limit::Reduction
    ));
}

#[test]
fn instances_that_loop_reach_the_limit() {
    let mut classes = ClassEnv::new();
    classes.add_instance(instance("C [[a]] => C [a]"));
    assert_eq!(classes.entails(&[], &predicate("C [Int]")), Err(Limit::Reduction));
    assert!(is_limit(&state_with(classes).solve(&[prove("C [Int]")]), Limit::Reduction));
}

#[test]
fn long_chains_of_synonyms_and_superclasses_are_followed_and_dropped() {
    let synonym = |below: Type, i| TyCon::synonym("", format!("T{i}"), 0, below).into();
    assert_eq!(errors(&[Constraint::equal((0..LONG).fold(ty("Int"), synonym), ty("Int"), ())]), NONE);

    let mut classes = ClassEnv::new();
    let level = |i: u32| Predicate::new(class(&format!("C{i}")), Type::Bound(0));
    (1..LONG).for_each(|i| classes.add_class(level(i).class, ClassDef::new([level(i - 1)])));
    assert!((1..LONG).all(|i| classes.entails(&[level(i)], &level(i - 1)) == Ok(true)));
    assert_eq!(classes.entails(&[level(LONG - 1)], &level(0)), Ok(true));
}

/// `let x1 = [x0]; x2 = [x1]; …` under `monos`, where `x0` has the type `v0`.
fn growing_lists(monos: &Monos) -> Vec<C> {
    let binding = |i: u32| {
        let (element, list) = (Type::var(2 * i - 1), Type::var(2 * i));
        [
            Constraint::instantiate(&element, SchemeVar(i - 1), ()),
            Constraint::equal(&list, Type::list(element), ()),
            Constraint::generalize(SchemeVar(i), monos.clone(), list, ()),
        ]
    };
    let first = Constraint::generalize(SchemeVar(0), monos.clone(), Type::var(0), ());
    [first].into_iter().chain((1..LONG / 4).flat_map(binding)).collect()
}

#[test]
fn a_growing_type_is_shared_if_monomorphic_and_uses_up_the_reserve_if_not() {
    let solve = |monos| {
        let mut state = state();
        state.options_mut().limits.large_type_work = 1_000;
        state.solve(&growing_lists(&monos))
    };
    assert_eq!(show(&solve(monos(&[&[0]]))), NONE);
    assert!(is_limit(&solve(monos(&[&[]])), Limit::TypeSize));
}
