//! Type graphs (thesis ch. 7) and the generic heuristics (8.1 to 8.3).

use top_solver::*;

use crate::support::*;

fn graph(chunk: &[C]) -> TypeGraph {
    TypeGraph::new(&mut state(), &chunk.iter().collect::<Vec<_>>()).unwrap()
}

fn paths(graph: &TypeGraph) -> Vec<ErrorPath> {
    graph.error_paths(TypeGraph::DEFAULT_STEPS).unwrap().paths
}

/// The constraints of each error path.
fn conflicts(chunk: &[C]) -> Vec<Vec<usize>> {
    let mut sets: Vec<_> = paths(&graph(chunk)).into_iter().map(|path| path.constraints).collect();
    sets.sort();
    sets
}

/// Each error path in the thesis's notation, starting at the constant `A` if it ends there.
fn notation(chunk: &[C]) -> Vec<String> {
    let graph = graph(chunk);
    let written = |path: &ErrorPath| {
        let backwards = graph.term(path.to) == ty("A");
        let name = |up: bool, side: &Side| {
            format!("{}{}", if up != backwards { "Up" } else { "Down" }, &format!("{side:?}")[..1])
        };
        let step = |step: &PathStep| match step {
            PathStep::Edge { edge, .. } => format!("#{}", graph.edges()[*edge].constraint.unwrap()),
            PathStep::Up(side, _) => name(true, side),
            PathStep::Down(side, _) => name(false, side),
        };
        let mut steps: Vec<String> = path.steps.iter().map(step).collect();
        if backwards {
            steps.reverse();
        }
        steps.join(" ")
    };
    paths(&graph).iter().map(written).collect()
}

/// The minimal sets of constraints whose removal makes the graph consistent.
fn remedies(chunk: &[C]) -> Vec<Vec<usize>> {
    let graph = graph(chunk);
    let members = |set: u32| (0..chunk.len()).filter(move |bit| set >> bit & 1 == 1);
    let cures = |set: u32| paths(&graph.without(members(set))).is_empty();
    let minimal =
        (0..1 << chunk.len()).filter(|&set| cures(set) && members(set).all(|bit| !cures(set & !(1 << bit))));
    let mut sets: Vec<Vec<usize>> = minimal.map(|set| members(set).collect()).collect();
    sets.sort();
    sets
}

fn blamed(solver: &impl Solver<()>, chunk: &[C]) -> Vec<String> {
    show(&solver.solve(&mut state(), &chunk.iter().collect::<Vec<_>>()))
}

fn example_7_1() -> [C; 6] {
    [eq("v0", "v1"), eq("v1", "v2"), eq("v1", "v3"), eq("v0", "A"), eq("v2", "B"), eq("v3", "A")]
}

#[test]
fn example_7_1_a_simple_graph() {
    assert_eq!(notation(&example_7_1()), ["#3 #0 #1 #4", "#5 #2 #1 #4"]);
    assert_eq!(remedies(&example_7_1()), [&[0, 2][..], &[0, 5], &[1], &[2, 3], &[3, 5], &[4]]);
}

#[test]
fn example_7_2_implied_edges() {
    let chunk = [eq("v1", "F v0 v0"), eq("v1", "F A B")];
    assert_eq!(graph(&chunk).groups().count(), 4);
    assert_eq!(notation(&chunk), ["UpR UpL #1 #0 DownL DownR UpR #0 #1 DownR"]);
}

#[test]
fn example_7_3_an_infinite_path() {
    let chunk = [eq("v0", "G v1"), eq("v0", "G v2"), eq("v1", "G v2")];
    assert_eq!(graph(&chunk).groups().count(), 4);
    assert_eq!(notation(&chunk), ["DownR UpR #1 #0 DownR #2"]);
    assert_eq!(remedies(&chunk), [[0], [1], [2]]);
    assert_eq!(graph(&chunk).substitute(&ty("v0")), None);
}

#[test]
fn example_7_4_cliques_and_detours() {
    let chunk = [
        eq("v0", "G B"),
        eq("v1", "G A"),
        eq("v0", "v1"),
        eq("v0", "G v3"),
        eq("v1", "G v2"),
        eq("v2", "v3"),
    ];
    assert_eq!(graph(&chunk).groups().count(), 3);
    assert_eq!(graph(&chunk).cliques().iter().map(Vec::len).collect::<Vec<_>>(), [4, 4]);
    assert_eq!(
        notation(&chunk),
        [
            "UpR #1 #2 #0 DownR",
            "UpR #1 #4 DownR #5 UpR #3 #0 DownR",
            "UpR #1 #2 #3 DownR #5 UpR #4 #2 #0 DownR"
        ]
    );
    assert_eq!(remedies(&chunk), [&[0][..], &[1], &[2, 3], &[2, 4], &[2, 5]]);
}

#[test]
fn a_graph_is_a_substitution_that_keeps_synonyms() {
    let graph =
        graph(&[eq("v0", "[v1]"), eq("v0", "String"), eq("v2", "v0 -> v3"), eq("v3", "v4"), eq("v1", "Int")]);
    assert_eq!(graph.substitute(&ty("v2")), None);
    assert_eq!(graph.without([4]).substitute(&ty("(v2, v1, v4)")), Some(ty("(String -> v3, Char, v3)")));
    assert_eq!(graph.without([1]).substitute(&ty("v0")), Some(ty("[Int]")));
}

#[test]
fn different_constructors_clash_once() {
    assert_eq!(conflicts(&[eq("v0", "v1 -> Int"), eq("v0", "[v2]"), eq("v2", "Bool")]), [[0, 1]]);
    assert_eq!(conflicts(&[eq("v0", "v1 v2"), eq("v0", "[Int]"), eq("v1", "Maybe")]), [[0, 1, 2]]);
}

#[test]
fn predicates_take_part() {
    assert_eq!(conflicts(&[prove("Num v0"), eq("v0", "v1"), eq("v1", "Bool"), eq("v1", "v2")]), [[0, 1, 2]]);
    assert_eq!(
        conflicts(&[inst("v0", "Eq a => a"), eq("v0", "[(Int, v1)]"), eq("v1", "A -> B")]),
        [[0, 1, 2]]
    );
    assert_eq!(
        conflicts(&[skol("v0", &[], "Eq a => a"), eq("v0", "v1"), prove("Ord v1"), prove("Eq v1")]),
        [[0, 1, 2]]
    );
}

#[test]
fn skolems_take_part() {
    assert_eq!(conflicts(&[skol("v0", &[], "a -> b"), eq("v0", "v1 -> v2"), eq("v1", "v2")]), [[0, 1, 2]]);
    assert_eq!(
        conflicts(&[skol("v0", &[&[9]], "[a]"), eq("v0", "[v1]"), eq("v9", "Maybe v1"), eq("v1", "v2")]),
        [[0, 1, 2]]
    );
}

#[test]
fn a_path_leads_from_a_use_into_the_definition() {
    let chunk = [
        eq("v1", "Int"),
        eq("v0", "v1 -> v2"),
        generalize(0, &[], "v0"),
        inst("v3", "s0"),
        eq("v3", "Bool -> Bool"),
    ];
    assert_eq!(conflicts(&chunk), [[0, 3, 4]]);
}

#[test]
fn the_majority_wins_where_greedy_goes_by_order() {
    let chunk =
        [eq("v1", "Bool"), eq("v1", "v0"), eq("v0", "String"), eq("v0", "String"), eq("v0", "[Char]")];
    assert_eq!(blamed(&Greedy, &chunk).len(), 3);
    assert_eq!(blamed(&GraphSolver::default(), &chunk), ["1: Bool does not match String"]);
    assert_eq!(
        blamed(&Switch::on_error(Greedy, GraphSolver::default()), &chunk),
        ["1: Bool does not match String"]
    );
}

#[test]
fn without_heuristics_the_graph_blames_what_greedy_does() {
    assert_eq!(blamed(&GraphSolver::new(), &example_7_1()), blamed(&Greedy, &example_7_1()));
}

#[test]
fn trust_moves_the_blame_and_the_error_follows() {
    let blame = |suspect: usize, chunk: &[C]| {
        let trusted = |(position, c): (usize, &C)| Constraint {
            kind: c.kind.clone(),
            info: i32::from(position != suspect),
        };
        let chunk: Vec<_> = chunk.iter().enumerate().map(trusted).collect();
        show(
            &GraphSolver::new()
                .with(Trust(|trust: &i32| *trust))
                .solve(&mut state(), &chunk.iter().collect::<Vec<_>>()),
        )
    };
    let literal = [prove("Num v0"), eq("v0", "v1"), eq("v1", "Bool")];
    assert_eq!(blame(1, &literal), ["1: no instance for Num Bool"]);
    let signature = [skol("v0", &[], "x -> x"), eq("v0", "v1 -> v2"), eq("v2", "Int")];
    assert_eq!(blame(0, &signature), ["0: x -> x is too general; x is Int"]);
    assert_eq!(blame(2, &signature), ["2: x does not match Int"]);
    assert_eq!(blame(0, &[eq("v0", "[v1]"), eq("v1", "v0")]), ["0: infinite type: a = [a]"]);
    assert_eq!(
        blame(2, &[skol("v0", &[], "x"), prove("Eq v1"), eq("v0", "v1")]),
        ["2: Eq x is missing from x"]
    );
}

/// Recognises a constraint whose right side is `B`, and takes the one before along.
struct Marked;

impl Selector<&'static str> for Marked {
    fn name(&self) -> &str {
        "marked"
    }

    fn vote(
        &self,
        evidence: &Evidence<'_, &'static str>,
        candidate: &Candidate<&'static str>,
    ) -> Option<(i32, Candidate<&'static str>)> {
        let mut candidate = candidate.clone();
        (candidate.info, candidate.also) = ("hint", vec![candidate.index.checked_sub(1)?]);
        (evidence.graph.term(evidence.graph.edge_of(candidate.index)?.right) == ty("B"))
            .then_some((1, candidate))
    }
}

#[test]
fn a_selector_changes_the_information_and_removes_more() {
    let chunk = [("v0", "C"), ("v0", "B"), ("v0", "A")]
        .map(|(left, right)| Constraint::equal(ty(left), ty(right), "plain"));
    let errors = GraphSolver::new().with(Voting::new().with(Marked)).solve(&mut state(), &chunk.each_ref());
    assert_eq!((show(&errors), errors[0].info), (vec!["1: A does not match B".to_owned()], "hint"));
}

/// A chain of diamonds, which has 2ⁿ paths from `A` to `B`.
fn tangle(diamonds: u32) -> Vec<C> {
    let sides =
        (0..diamonds).map(|i| 3 * i).flat_map(|v| [(v, v + 1), (v, v + 2), (v + 1, v + 3), (v + 2, v + 3)]);
    let ends = [eq("v0", "A"), eq(&format!("v{}", 3 * diamonds), "B")];
    sides.map(|(a, b)| Constraint::equal(Type::var(a), Type::var(b), ())).chain(ends).collect()
}

#[test]
fn the_search_is_bounded() {
    assert_eq!(paths(&graph(&tangle(5))).len(), 32);
    let found = graph(&tangle(60)).error_paths(10_000).unwrap();
    assert_eq!((found.exhaustive, found.paths.len()), (false, 1));
    assert!(graph(&tangle(60)).error_paths(50).is_none());
    assert_eq!(blamed(&GraphSolver::default().steps(50), &tangle(60)), blamed(&Greedy, &tangle(60)));
}
