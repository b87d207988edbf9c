//! An information-flow analysis: no secret may influence what a program prints.
//!
//! Its constraints are not about types, and its solver is its own. Constraint trees and orderings work for
//! any constraint language, and here too the order decides which place is blamed.

use ag_runtime::{Supply, aspect, data, grammar};
use top_solver::{Ordering, Walk};

data! { Programs;
    DATA Expr
        | Number
        | Secret { name: &'static str }
        | Var { name: &'static str }
        | Add { left: Expr, right: Expr }
        | If { guard: Expr, then: Expr, otherwise: Expr }
        | Let { name: &'static str, bound: Expr, body: Expr }
        | Print { value: Expr }
}

/// How confidential a value is: one of the two ends, or an unknown.
#[derive(Clone, Copy, PartialEq)]
struct Level(u32);

impl Level {
    const PUBLIC: Level = Level(0);
    const SECRET: Level = Level(1);
}

/// A level is also the supply of the unknowns after it.
impl Supply for Level {
    type Item = Level;

    fn fresh(&mut self) -> Level {
        self.0 += 1;
        *self
    }
}

/// `from ⊑ to`: information flows from the one to the other.
struct Flow {
    from: Level,
    to: Level,
    why: String,
}

type Tree = top_solver::Tree<Flow>;
/// The level of each free occurrence of a name.
type Occurrences = Vec<(&'static str, Level)>;

aspect! { Flows;
    // `branch` is the level of the conditions that decide whether the expression is evaluated.
    ATTR Expr [ branch: Level | unique: Level | tree: Tree, level: Level ]
    ATTR Expr [ | | free: Occurrences USE {union} {Vec::new()} ]

    SEM Expr
        | Number
            lhs.level = Level::PUBLIC;
            lhs.tree = Tree::empty();
        | Secret
            loc.level: UNIQUEREF unique;
            lhs.tree = Tree::leaf(flow(Level::SECRET, @level, format!("`{}` is read", @name)));
        | Var
            loc.level: UNIQUEREF unique;
            lhs.free = vec![(@name, @level)];
            lhs.tree = Tree::receiver(@level.0);
        | Add
            loc.level: UNIQUEREF unique;
            lhs.tree = Tree::node([
                @left.tree.attach_from_parent(flow(@left.level, @level, "the left operand is added")),
                @right.tree.attach_from_parent(flow(@right.level, @level, "the right operand is added")),
            ]);
        | If
            loc.level: UNIQUEREF unique;
            loc.inside: UNIQUEREF unique;
            then.branch = @inside;
            otherwise.branch = @inside;
            lhs.tree = Tree::node([
                @guard.tree.attach_all_from_parent([
                    flow(@guard.level, @level, "the condition chooses a value"),
                    flow(@guard.level, @inside, "the condition chooses a branch"),
                ]),
                @then.tree.attach_from_parent(flow(@then.level, @level, "`then` gives a value")),
                @otherwise.tree.attach_from_parent(flow(@otherwise.level, @level, "`else` gives a value")),
            ]).attach(flow(@lhs.branch, @inside, "the conditional is itself in a branch"));
        | Let
            (loc.uses, loc.others) =
                @body.free.into_iter().partition::<Occurrences, _>(|(own, _)| *own == @name);
            lhs.free = union(@bound.free, @others);
            loc.why = format!("`{}` is used", @name);
            loc.flows = Vec::from_iter(@uses.iter().map(|&(_, at)| (at.0, flow(@bound.level, at, &@why))));
            lhs.tree = Tree::node([@bound.tree, @body.tree]).spread(@flows);
        | Print
            // The policy is stated in an early phase, so that with phasing it is never the one to be blamed.
            lhs.tree = Tree::node([@value.tree, Tree::list([
                flow(@value.level, Level::PUBLIC, "the value is printed"),
                flow(@lhs.branch, Level::PUBLIC, "a branch prints"),
            ]).phase(1)]);
}

grammar! { mod flows;
    INCLUDE Programs, Flows;
    ENTRY Expr;
}

fn flow(from: Level, to: Level, why: impl Into<String>) -> Flow {
    Flow { from, to, why: why.into() }
}

fn union(left: Occurrences, right: Occurrences) -> Occurrences {
    [left, right].concat()
}

/// A greedy solver: the first flow that completes a chain from a secret to the public.
fn first_leak<'f>(flows: &[&'f Flow]) -> Option<&'f Flow> {
    let mut tainted = vec![Level::SECRET];
    (0..flows.len()).find_map(|last| {
        while let Some(next) =
            flows[..=last].iter().find(|flow| tainted.contains(&flow.from) && !tainted.contains(&flow.to))
        {
            tainted.push(next.to);
        }
        tainted.contains(&Level::PUBLIC).then_some(flows[last])
    })
}

/// For each of some orderings, its name and what it says about the program.
fn verdicts(program: &Expr) -> [(&'static str, String); 4] {
    let tree = flows::expr(program, flows::ExprInh { branch: Level::PUBLIC, unique: Level::SECRET }).tree;
    let plain = |walk| Ordering::new(walk).phasing(false);
    let orderings = [
        ("bottom-up", plain(Walk::BottomUp)),
        ("bottom-up, spread", plain(Walk::BottomUp).spreading(true)),
        ("bottom-up, spread, phased", Ordering::w()),
        ("top-down, reversed", plain(Walk::TopDown).reversed(true)),
    ];
    orderings.map(|(name, ordering)| {
        (
            name,
            first_leak(&tree.flatten(&ordering))
                .map_or("secure".into(), |leak| format!("leaks where {}", leak.why)),
        )
    })
}

fn samples() -> [(&'static str, Expr); 3] {
    let with_pin =
        |body: Expr| Expr::Let { name: "x", bound: Expr::Secret { name: "pin" }.into(), body: body.into() };
    let print = |value: Expr| Expr::Print { value: value.into() };
    let (x, number) = (|| Expr::Var { name: "x" }, || Expr::Number);
    let branching = Expr::If { guard: x().into(), then: print(number()).into(), otherwise: number().into() };
    [
        (
            "let x = secret pin in print (x + 1)",
            with_pin(print(Expr::Add { left: x().into(), right: number().into() })),
        ),
        ("let x = secret pin in if x then print 1 else 0", with_pin(branching)),
        (
            "let x = secret pin in x + print 1",
            with_pin(Expr::Add { left: x().into(), right: print(number()).into() }),
        ),
    ]
}

fn main() {
    for (text, program) in samples() {
        println!("{text}");
        verdicts(&program).iter().for_each(|(ordering, verdict)| println!("  {ordering:26} {verdict}"));
    }
}

#[test]
fn orderings_agree_on_the_verdict_and_differ_in_the_place() {
    let [explicit, implicit, secure] = samples()
        .map(|(_, program)| verdicts(&program).map(|(_, verdict)| verdict.replace("leaks where ", "")));
    assert_eq!(
        explicit,
        ["`x` is used", "the value is printed", "the left operand is added", "`pin` is read"]
    );
    assert_eq!(
        implicit,
        ["`x` is used", "the condition chooses a branch", "the condition chooses a branch", "`pin` is read"]
    );
    assert_eq!(secure, ["secure"; 4]);
}
