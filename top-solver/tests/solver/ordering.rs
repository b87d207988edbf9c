//! The worked orders of thesis 5.3 and of the papers on ordering.

use top_solver::*;

use crate::support::*;

fn order(tree: &Tree<&str>, ordering: Ordering) -> String {
    tree.flatten(&ordering).into_iter().copied().collect::<Vec<_>>().join(" ")
}

/// Thesis example 5.7, which is example 4.1 of "Ordering type constraints".
#[test]
fn example_5_7_the_six_walks() {
    let tree =
        Tree::node([Tree::leaf("C1").attach_from_parent("up1"), Tree::leaf("C2").attach_from_parent("up2")])
            .attach("down");
    let orders: Vec<String> = Walk::ALL.iter().map(|&walk| order(&tree, Ordering::new(walk))).collect();
    let expected = [
        "C1 C2 up1 up2 down",
        "down up1 up2 C1 C2",
        "down C1 up1 C2 up2",
        "down up1 C1 up2 C2",
        "C1 up1 C2 up2 down",
        "up1 C1 up2 C2 down",
    ];
    assert_eq!(orders, expected);
    assert_eq!(order(&tree, Ordering::new(Walk::BottomUp).reversed(true)), "C2 C1 up2 up1 down");
}

/// The tree of `\f b -> if b then f 1 else f e`, where `e` has the given type, with the phases of the
/// condition and of the branches.
fn conditional(argument: &str, [condition, branches]: [i32; 2]) -> Tree<Constraint<usize>> {
    let c = |number, left, right| Constraint::equal(ty(left), ty(right), number);
    let then = Tree::node([Tree::receiver(3), Tree::leaf(c(1, "v4", "Int"))]).attach(c(2, "v3", "v4 -> v5"));
    let otherwise =
        Tree::node([Tree::receiver(6), Tree::leaf(c(3, "v7", argument))]).attach(c(4, "v6", "v7 -> v8"));
    let body = Tree::node([
        Tree::receiver(2).attach_from_parent(c(5, "v2", "Bool")).phase(condition),
        then.attach_from_parent(c(6, "v5", "v9")).phase(branches),
        otherwise.attach_from_parent(c(7, "v8", "v9")).phase(branches),
    ]);
    let uses = [(3, c(8, "v0", "v3")), (6, c(9, "v0", "v6")), (2, c(10, "v1", "v2"))];
    Tree::node([body]).attach(c(11, "v10", "v0 -> v1 -> v9")).spread(uses)
}

/// The numbers of the constraints in order, with a `!` on those that the greedy solver blames.
fn solved(tree: &Tree<Constraint<usize>>, ordering: Ordering) -> String {
    let constraints = tree.flatten(&ordering);
    let errors = State::default().solve(constraints.iter().copied());
    let mark = |number| if errors.iter().any(|error| error.info == number) { "!" } else { "" };
    constraints.iter().map(|c| format!("{}{}", c.info, mark(c.info))).collect::<Vec<_>>().join(" ")
}

/// Thesis example 5.8, and examples 4.2 and 4.3 of "Ordering type constraints".
#[test]
fn example_5_8_orders_and_blamed_constraints() {
    for argument in ["[v11]", "Bool"] {
        let tree = conditional(argument, [3, 7]);
        let solved = |walk, reversed, spreading| {
            solved(&tree, Ordering::new(walk).reversed(reversed).spreading(spreading).phasing(false))
        };
        assert_eq!(solved(Walk::BottomUp, false, false), "1 2 3 4 5 6 7 8 9! 10 11");
        assert_eq!(solved(Walk::TopDown, false, false), "8 9 10 11 5 6 7 2 1 4 3!");
        assert_eq!(solved(Walk::TopDown, true, false), "8 9 10 11 7 6 5 4 3 2 1!");
        assert_eq!(solved(Walk::BottomUp, false, true), "10 8 1 2 9 3 4! 5 6 7 11");
        assert_eq!(solved(Walk::TopDown, false, true), "11 5 6 7 10 2 8 1 4 9 3!");
        assert_eq!(solved(Walk::BottomUp, true, true), "3 9 4 1 8 2! 10 7 6 5 11");
    }
}

#[test]
fn figure_5_3_phasing() {
    assert_eq!(solved(&conditional("Bool", [3, 7]), Ordering::w()), "10 5 11 8 1 2 9 3 4! 6 7");
    assert_eq!(solved(&conditional("Bool", [7, 3]), Ordering::w()), "8 1 2 9 3 4! 6 7 11 10 5");
}

#[test]
fn hugs_and_ghc_constrain_the_condition_before_the_branches() {
    let tree = conditional("Bool", [3, 7]);
    assert_eq!(solved(&tree, Ordering::hugs().phasing(false)), "10 5 8 1 2 6 9 3 4! 7 11");
    assert_eq!(solved(&tree, Ordering::ghc().phasing(false)), "11 5 10 6 2 8 1 7 4 9 3!");
}

#[test]
fn strict_nodes_hold_against_reversal_and_phases() {
    let tree =
        Tree::strict([Tree::node([Tree::leaf("b").phase(9), Tree::leaf("a")]), Tree::leaf("c").phase(1)]);
    assert_eq!(order(&tree, Ordering::m().reversed(true)), "a b c");
}

#[test]
fn a_constraint_that_does_not_move_stays_in_its_place() {
    let body = Tree::node([Tree::leaf("a"), Tree::receiver(1)]).attach("b");
    let tree = Tree::node([body.spread_strict([(1, "moves"), (2, "stays")]).attach("c"), Tree::receiver(2)]);
    assert_eq!(order(&tree, Ordering::w()), "stays a moves b c");
    assert_eq!(order(&tree, Ordering::w().spreading(false)), "moves stays a b c");
}

#[test]
fn a_walk_can_be_chosen_for_a_kind_of_node_or_written() {
    let pair = |a, b| Tree::node([Tree::leaf(a), Tree::leaf(b)]);
    let tree = Tree::node([pair("a", "b").attach("pair").with_kind(NodeKind(1)), pair("c", "d")]);
    // It names only the last child, and the rest follow.
    let last_first = |children: usize, steps: &mut Vec<Step>| steps.extend([Step::Child(children - 1); 2]);
    assert_eq!(order(&tree, Ordering::w().walk_at(NodeKind(1), last_first)), "b a pair c d");
}

#[test]
fn a_tree_prints_with_its_attachments() {
    let tree =
        Tree::strict([Tree::receiver(4).attach_from_parent("a"), Tree::list(["b", "c"])]).spread([(4, "d")]);
    assert_eq!(
        tree.to_string(),
        "strict\n  |> (to 4) d\n  receiver 4\n    <| a\n  node\n    |> b\n    |> c\n"
    );
}
