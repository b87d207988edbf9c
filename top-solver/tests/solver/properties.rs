//! Seeded property tests: solvers and orderings agree, solutions satisfy their constraints, and error
//! paths are the inconsistent subsets.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use top_solver::*;

use crate::support::*;

fn check<T: std::fmt::Debug>(cases: u32, strategy: impl Strategy<Value = T>, property: impl Fn(T)) {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let outcome = runner.run(&strategy, |value| {
        property(value);
        Ok(())
    });
    outcome.unwrap_or_else(|failure| panic!("{failure}"));
}

const CONSTANTS: &[&str] = &[
    "Num a => a",
    "Fractional a => a",
    "Bool",
    "String",
    "a",
    "a -> b -> (a, b)",
    "a -> [a] -> [a]",
    "Eq a => a -> a -> Bool",
    "Show a => a -> String",
    "Monad m => a -> m a",
    "Collects e c => e -> c -> c",
];
const SIGNATURES: &[&str] =
    &["a -> a", "a -> b -> a", "Ord a => a -> Bool", "Num a => a", "[Int]", "Show a => a -> Id String"];

/// A term of a small language with overloading. A variable counts binders from the inside.
#[derive(Clone, Debug)]
enum Term {
    Variable(usize),
    Constant(&'static str),
    Apply(Box<Term>, Box<Term>),
    Lambda(Box<Term>),
    Let { restricted: bool, bound: Box<Term>, body: Box<Term> },
    Annotated(Box<Term>, &'static str),
}

fn terms() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![
        (0..3usize).prop_map(Term::Variable),
        prop::sample::select(CONSTANTS).prop_map(Term::Constant)
    ];
    let term = leaf.prop_recursive(6, 24, 2, |term| {
        let term = term.prop_map(Box::new);
        prop_oneof![
            4 => (term.clone(), term.clone()).prop_map(|(f, x)| Term::Apply(f, x)),
            3 => term.clone().prop_map(Term::Lambda),
            3 => (any::<bool>(), term.clone(), term.clone())
                .prop_map(|(restricted, bound, body)| Term::Let { restricted, bound, body }),
            1 => (term, prop::sample::select(SIGNATURES))
                .prop_map(|(term, signature)| Term::Annotated(term, signature)),
        ]
    });
    term.prop_map(|term| Term::Lambda(term.into()))
}

#[derive(Default)]
struct Generator {
    supply: u32,
    /// For each binder in scope, the variables of its uses.
    uses: Vec<Vec<TyVar>>,
}

impl Generator {
    fn fresh(&mut self) -> TyVar {
        self.supply += 1;
        TyVar::new(self.supply)
    }

    /// The constraints for a term of type `beta`. Those of its binder's uses come from the binder.
    fn tree(&mut self, term: &Term, beta: TyVar, monos: &Monos) -> Tree<C> {
        let equal = |a: TyVar, b: Type| Constraint::equal(a, b, ());
        let (first, second) = (self.fresh(), self.fresh());
        match term {
            Term::Variable(distance) => {
                let binder = self.uses.len().saturating_sub(distance + 1);
                self.uses[binder].push(beta);
                Tree::receiver(beta)
            }
            Term::Constant(text) => Tree::leaf(Constraint::instantiate(beta, scheme(text), ())),
            Term::Apply(function, argument) => {
                let children = [self.tree(function, first, monos), self.tree(argument, second, monos)];
                Tree::node(children).attach(equal(first, Type::function(second, beta)))
            }
            Term::Lambda(body) => {
                self.uses.push(Vec::new());
                let body = self.tree(body, second, &monos.extend([first]));
                // Spread or not, they must come before any generalization in the body.
                let uses = self.uses.pop().unwrap().into_iter().map(|at| (at, equal(first, at.into())));
                Tree::node([body.spread_strict(uses)]).attach(equal(beta, Type::function(first, second)))
            }
            Term::Let { restricted, bound, body } => {
                let (bound, variable) =
                    (self.tree(bound, first, &monos.extend([])), SchemeVar(first.index()));
                self.uses.push(Vec::new());
                let body = self.tree(body, second, monos);
                let uses = self
                    .uses
                    .pop()
                    .unwrap()
                    .into_iter()
                    .map(|at| (at, Constraint::instantiate(at, variable, ())));
                let generalize =
                    Constraint::generalize_group([(variable, first.into())], monos.clone(), *restricted, ());
                Tree::strict([bound, Tree::leaf(generalize), body.spread_strict(uses)])
                    .attach(equal(beta, second.into()))
            }
            Term::Annotated(term, signature) => {
                let skolemize = Constraint::skolemize(first, monos.clone(), scheme(signature), ());
                let inner = self.tree(term, first, &monos.extend([])).attach_from_parent(skolemize);
                Tree::node([inner]).attach(Constraint::instantiate(beta, scheme(signature), ()))
            }
        }
    }
}

fn program(term: &Term) -> Tree<C> {
    let definition = Generator::default().tree(term, TyVar::new(0), &Monos::new().extend([]));
    Tree::strict([definition, Tree::leaf(generalize(0, &[], "v0"))])
}

/// The program's scheme in a form that does not depend on the solver, if it has one.
fn outcome(solver: &dyn Solver<()>, mut state: State<()>, chunk: &[&C]) -> Option<String> {
    if !(solver.solve(&mut state, chunk).is_empty() && state.finish().is_empty()) {
        return None;
    }
    assert_eq!(unsatisfied(&state, chunk), [0; 0]);
    let scheme = state.scheme(SchemeVar(0)).unwrap().map(|ty| ty.expand_synonyms().unwrap());
    let mut classes: Vec<&str> = scheme.context().iter().map(|predicate| predicate.class.name()).collect();
    classes.sort_unstable();
    Some(format!("{classes:?} => {}", scheme.ty()))
}

#[test]
fn every_ordering_and_solver_gives_the_same_verdict_and_type() {
    let (accepted, cases, fresh) = (Cell::new(0), 400, state());
    check(cases, terms(), |term| {
        let tree = program(&term);
        let chunk = tree.flatten(&Ordering::w());
        let expected = outcome(&Greedy, fresh.clone(), &chunk);
        accepted.set(accepted.get() + u32::from(expected.is_some()));
        for (&walk, variant) in Walk::ALL.iter().flat_map(|walk| (0..4).map(move |variant| (walk, variant))) {
            let ordering = Ordering::new(walk).reversed(variant & 1 == 1).spreading(variant & 2 == 2);
            assert_eq!(outcome(&Greedy, fresh.clone(), &tree.flatten(&ordering)), expected, "{ordering:?}");
        }
        let solvers: [&dyn Solver<()>; 3] = [
            &OrderFree,
            &GraphSolver::default(),
            &Partition(Switch::on_error(Greedy, GraphSolver::default())),
        ];
        for (number, solver) in solvers.into_iter().enumerate() {
            assert_eq!(outcome(solver, fresh.clone(), &chunk), expected, "solver {number}");
        }
        assert_eq!(
            outcome(&OrderFree, fresh.clone(), &chunk.iter().rev().copied().collect::<Vec<_>>()),
            expected,
            "backwards"
        );
        let mut rigid = fresh.clone();
        rigid.options_mut().rigid_skolems = true;
        assert_eq!(outcome(&Greedy, rigid, &chunk), expected, "rigid");
        if expected.is_some() {
            let paths =
                TypeGraph::new(&mut fresh.clone(), &chunk).unwrap().error_paths(TypeGraph::DEFAULT_STEPS);
            assert!(paths.unwrap().paths.is_empty());
        }
    });
    assert!((cases / 5..cases * 4 / 5).contains(&accepted.get()), "{accepted:?} of {cases} are well typed");
}

#[test]
fn a_rollback_leaves_no_trace() {
    let fresh = state();
    check(200, (terms(), terms()), |(first, second)| {
        let trees = [program(&first), program(&second)];
        let [first, second] = [0, 1].map(|i| trees[i].flatten(&Ordering::w()));
        let mut state = fresh.clone();
        state.probe(|state| state.solve(first));
        assert_eq!(show(&state.clone().solve(second.clone())), show(&fresh.clone().solve(second.clone())));
        assert_eq!(outcome(&Greedy, state, &second), outcome(&Greedy, fresh.clone(), &second));
    });
}

fn equalities() -> impl Strategy<Value = Vec<C>> {
    let leaf = prop_oneof![6 => (0..5u32).prop_map(Type::var), 1 => Just(ty("Int")), 1 => Just(ty("Bool"))];
    let types = leaf.prop_recursive(2, 3, 2, |ty| {
        prop_oneof![ty.clone().prop_map(Type::list), (ty.clone(), ty).prop_map(|(a, b)| Type::function(a, b))]
    });
    prop::collection::vec(
        (0..5u32, types).prop_map(|(variable, ty)| Constraint::equal(Type::var(variable), ty, ())),
        1..7,
    )
}

#[test]
fn error_paths_are_inconsistent_and_found_whenever_there_is_a_conflict() {
    check(600, equalities(), |chunk| {
        let chunk: Vec<&C> = chunk.iter().collect();
        let fails = |subset: &[usize]| {
            !State::default().solve(subset.iter().map(|&position| chunk[position])).is_empty()
        };
        let graph = TypeGraph::new(&mut State::default(), &chunk).unwrap();
        let paths = graph.error_paths(TypeGraph::DEFAULT_STEPS).unwrap().paths;
        assert_eq!(!paths.is_empty(), fails(&(0..chunk.len()).collect::<Vec<_>>()));
        assert!(paths.iter().all(|path| fails(&path.constraints)));

        let mut state = State::default();
        let blamed: Vec<_> =
            GraphSolver::default().solve(&mut state, &chunk).iter().filter_map(|error| error.index).collect();
        assert!(unsatisfied(&state, &chunk).iter().all(|position| blamed.contains(position)));
    });
}
