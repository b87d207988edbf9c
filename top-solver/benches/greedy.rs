//! Times building, flattening, solving and dropping the constraints of a module of 560 definitions like
//! `f x = let y = x + 1 in if y < x then map (\z -> z + y) [x, y] else …`.

use std::hint::black_box;
use std::time::{Duration, Instant};

use top_solver::*;

type Info = [u32; 5];
type Constraints = Tree<Constraint<Info>>;
const INFO: Info = [0; 5];

struct Library {
    classes: ClassEnv,
    num: Class,
    bool: Type,
    plus: Scheme,
    less: Scheme,
    map: Scheme,
    signature: Scheme,
}

impl Library {
    fn new() -> Self {
        let (mut classes, [num, ord]) = (ClassEnv::new(), ["Num", "Ord"].map(|name| Class::new("", name)));
        let ([a, b], [int, bool]) = ([0, 1].map(Type::Bound), ["Int", "Bool"].map(Type::con));
        for class in [&num, &ord] {
            classes.add_class(class.clone(), ClassDef::default());
            classes.add_instance(Instance::new([], [], Predicate::new(class.clone(), &int), Tag(0)));
        }
        let operator = |class: &Class, result| {
            Scheme::new([None], [Predicate::new(class.clone(), &a)], Type::functions([&a, &a], result))
        };
        let map = Scheme::new(
            [None, None],
            [],
            Type::functions([Type::function(&a, &b), Type::list(&a)], Type::list(&b)),
        );
        let signature = Scheme::mono(Type::function(&int, Type::list(&int)));
        Library { plus: operator(&num, &a), less: operator(&ord, &bool), classes, num, bool, map, signature }
    }
}

struct Builder<'l> {
    library: &'l Library,
    supply: u32,
    /// The constraints for the uses of variables, which their definition spreads.
    uses: Vec<(TyVar, Constraint<Info>)>,
}

type Typed = (TyVar, Constraints);

impl Builder<'_> {
    fn fresh(&mut self) -> TyVar {
        self.supply += 1;
        TyVar::new(self.supply)
    }

    fn variable(&mut self, constraint: impl Fn(TyVar) -> Constraint<Info>) -> Typed {
        let beta = self.fresh();
        self.uses.push((beta, constraint(beta)));
        (beta, Tree::receiver(beta))
    }

    fn apply(&mut self, function: &Scheme, [(a, left), (b, right)]: [Typed; 2]) -> Typed {
        let (f, beta) = (self.fresh(), self.fresh());
        let tree = Tree::node([Tree::leaf(Constraint::instantiate(f, function, INFO)), left, right]);
        (beta, tree.attach(Constraint::equal(f, Type::functions([a, b], beta), INFO)))
    }

    fn unify<const N: usize>(beta: TyVar, parts: [Typed; N]) -> Constraints {
        Tree::node(parts.map(|(ty, tree)| tree.attach_from_parent(Constraint::equal(ty, beta, INFO))))
    }

    fn definition(&mut self, declared: bool) -> Constraints {
        let [f, x, one, result] = [(); 4].map(|()| self.fresh());
        let (library, monos) = (self.library, Monos::new().extend([]).extend([x]));
        let (use_x, use_y) =
            (|at| Constraint::equal(at, x, INFO), |at| Constraint::instantiate(at, SchemeVar(1), INFO));
        let literal = (one, Tree::leaf(Constraint::prove(Predicate::new(library.num.clone(), one), INFO)));
        let operands = [self.variable(use_x), literal];
        let (y, bound) = self.apply(&library.plus, operands);
        let early = std::mem::take(&mut self.uses);
        let branches = [(); 4].map(|()| {
            let operands = [self.variable(use_y), self.variable(use_x)];
            let (condition, guard) = self.apply(&library.less, operands);
            let [z, lambda, element, list] = [(); 4].map(|()| self.fresh());
            let operands = [self.variable(|at| Constraint::equal(at, z, INFO)), self.variable(use_y)];
            let (sum, body) = self.apply(&library.plus, operands);
            let function = Tree::node([body]).attach(Constraint::equal(lambda, Type::function(z, sum), INFO));
            let elements = Self::unify(element, [self.variable(use_x), self.variable(use_y)]);
            let elements = elements.attach(Constraint::equal(list, Type::list(element), INFO));
            let (mapped, tree) = self.apply(&library.map, [(lambda, function), (list, elements)]);
            (
                mapped,
                Tree::node([
                    guard.attach_from_parent(Constraint::equal(condition, &library.bool, INFO)),
                    tree,
                ]),
            )
        });
        let generalize = Constraint::generalize_group([(SchemeVar(1), y.into())], monos, true, INFO);
        let body = Self::unify(result, branches).spread_strict(self.uses.drain(..));
        let tree = Tree::strict([bound.spread(early), Tree::leaf(generalize), body]);
        let last = match declared {
            true => Constraint::skolemize(f, Monos::new(), &library.signature, INFO),
            false => Constraint::generalize(SchemeVar(0), Monos::new(), f, INFO),
        };
        Tree::strict([tree.attach(Constraint::equal(f, Type::function(x, result), INFO)), Tree::leaf(last)])
    }
}

fn timed<R>(total: &mut Duration, work: impl FnOnce() -> R) -> R {
    let start = Instant::now();
    let outcome = black_box(work());
    *total += start.elapsed();
    outcome
}

/// The time of each stage, and the number of constraints.
fn module(library: &Library, ordering: &Ordering) -> ([Duration; 4], usize) {
    let mut state = State::new(library.classes.clone(), Options::default());
    let (mut times, mut count) = ([Duration::ZERO; 4], 0);
    for definition in 0..560 {
        let tree = timed(&mut times[0], || {
            Builder { library, supply: 0, uses: Vec::new() }.definition(definition % 2 == 0)
        });
        let chunk = timed(&mut times[1], || tree.flatten(ordering));
        count += chunk.len();
        timed(&mut times[2], || {
            assert!(state.solve(chunk).is_empty());
            state.reset();
        });
        timed(&mut times[3], || drop(tree));
    }
    (times, count)
}

fn main() {
    let (library, ordering) = (Library::new(), Ordering::w());
    let runs: Vec<_> = (0..100).map(|_| module(&library, &ordering)).collect();
    println!("{} constraints, best of {} runs", runs[0].1, runs.len());
    for (position, stage) in ["build", "flatten", "solve", "drop"].into_iter().enumerate() {
        println!("{stage:8} {:.2?}", runs.iter().map(|(times, _)| times[position]).min().unwrap_or_default());
    }
}
