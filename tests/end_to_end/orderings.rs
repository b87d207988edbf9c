//! What the ordering and the solver change, and what they don't.

use helium::{Checker, Dialect, Memory, MemoryFiles, Query, Source, Strategy};
use insta::assert_snapshot;
use top_solver::{Ordering, Walk};

use crate::support::{check_with, quiet, show};

/// Thesis example 5.8.
const CONDITIONAL: &str = r"it = \f b -> if b then f 1 else f []";

/// The column and the text of the first error.
fn blamed(strategy: Strategy, ordering: Ordering, program: &str) -> (usize, String) {
    let options = quiet().with_dialect(Dialect::Simple).with_strategy(strategy).with_ordering(ordering);
    let report = check_with(options, &[], program);
    let span = report.diagnostics()[0].span;
    (span.start.index() + 1, report.source().slice(span).to_owned())
}

#[test]
fn the_ordering_decides_what_the_greedy_solver_blames() {
    let greedy = |ordering| blamed(Strategy::Greedy, ordering, CONDITIONAL);
    let walk = |walk, spreading| Ordering::new(walk).spreading(spreading);
    assert_eq!(greedy(walk(Walk::BottomUp, false)), (33, "f".into()));
    assert_eq!(greedy(walk(Walk::BottomUp, true)), (33, "f []".into()));
    assert_eq!(greedy(walk(Walk::TopDown, false)), (35, "[]".into()));
    assert_eq!(greedy(walk(Walk::TopDown, false).reversed(true)), (26, "1".into()));
}

#[test]
fn the_type_graph_blames_the_minority_in_any_order() {
    for ordering in [Ordering::w(), Ordering::m(), Ordering::w().reversed(true)] {
        assert_eq!(blamed(Strategy::TypeGraph, ordering, "it = [True, 1, 2, 3]"), (7, "True".into()));
    }
}

#[test]
fn the_greedy_solver_makes_the_three_checks_of_faked_skolemization() {
    let program = "
        size :: a -> Int
        size [] = 0
        pair :: a -> b -> [a]
        pair x y = [x, y]
        test x = let { f :: a -> [a]; f y = [x, y] } in f x
    ";
    let options = quiet().with_dialect(Dialect::Simple).with_strategy(Strategy::Greedy);
    assert_snapshot!(show(&check_with(options, &[], program)), @r"
    error[type.too-general] 1:9 «a -> Int»: the signature of `size` is too general
      declared type: a -> Int
      inferred type: [b] -> Int
      2:1 «size»: this is less general
      note: `a` has to be `[b]`
    error[type.too-general] 3:9 «a -> b -> [a]»: the signature of `pair` is too general
      declared type: a -> b -> [a]
      inferred type: a -> a -> [a]
      4:1 «pair»: this is less general
      note: `a` and `b` have to be the same
    error[type.too-general] 5:21 «a -> [a]»: the signature of `f` is too general
      declared type: a -> [a]
      inferred type: a -> [a]
      5:31 «f»: this is less general
      note: `a` cannot be any type: it is tied to the type of a variable that is bound further out
    ");
}

#[test]
fn an_edit_solves_only_the_groups_that_it_affects() {
    let (checker, mut memory) = (Checker::with_files(quiet(), MemoryFiles::new()), Memory::default());
    let mut check = |first: &str| {
        let program = format!("a x = {first}\nb x = a x\nc x = not x\n");
        let report = checker.check_with(Source::new("M.hs", program), Query::new().with_memory(&mut memory));
        (report.solved_groups(), report.bindings()[1].to_string())
    };
    assert_eq!(check("not x"), (3, "b :: Bool -> Bool".into()));
    assert_eq!(check("not x"), (0, "b :: Bool -> Bool".into()));
    assert_eq!(check("x && x"), (1, "b :: Bool -> Bool".into()));
    assert_eq!(check("[x]"), (2, "b :: a -> [a]".into()));
}
