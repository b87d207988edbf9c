//! Generated traversals against hand-written ones, on a million nodes.
//!
//! Both sides walk the same tree and build the same result. Runs alternate, and each figure is a median,
//! so that other load on the machine touches both sides alike.

use std::hint::black_box;
use std::time::Instant;

use ag_runtime::{data, grammar};

const NODES: u32 = 1_000_000;
const RUNS: usize = 21;

data! { Trees;
    DATA Root { tree: Tree }

    #[derive(PartialEq)]
    DATA Tree | Leaf { value: u32 } | Node { left: Tree, right: Tree }

    DATA Statement
        | Declare { name: u32 }
        | Use { name: u32 }
        | Branch { then: Statement, else: Statement }
        | Block { body: [Statement] }
}

grammar! { mod repmin;
    INCLUDE Trees;
    ENTRY Root;
    ATTR Tree [ least: u32 | | min: u32 USE {u32::min} {u32::MAX}, result: SELF ]
    ATTR Root [ | | result: Tree ]
    SEM Root tree.least = @tree.min;
    SEM Tree | Leaf
        lhs.min = @value;
        lhs.result = Tree::Leaf { value: @lhs.least };
}

fn minimum(tree: &Tree) -> u32 {
    match tree {
        Tree::Leaf { value } => *value,
        Tree::Node { left, right } => minimum(left).min(minimum(right)),
    }
}

fn replace(tree: &Tree, value: u32) -> Tree {
    match tree {
        Tree::Leaf { .. } => Tree::Leaf { value },
        Tree::Node { left, right } => {
            Tree::Node { left: replace(left, value).into(), right: replace(right, value).into() }
        }
    }
}

/// The depth at which each name was last declared.
type Environment = std::collections::HashMap<u32, u32>;

grammar! { mod scopes;
    INCLUDE Trees;
    ENTRY Statement;
    ATTR Statement [ depth: u32 | env: Environment | escapes: u32 USE {+} {0} ]
    SEM Statement
        | Declare lhs.env = { let mut env = @lhs.env; env.insert(@name, @lhs.depth); env };
        | Use lhs.escapes = u32::from(@lhs.env.get(&@name).is_none_or(|&depth| depth > @lhs.depth));
        | Block body.depth = @lhs.depth + 1;
}

fn escapes(statement: &Statement, depth: u32, env: &mut Environment) -> u32 {
    match statement {
        Statement::Declare { name } => {
            env.insert(*name, depth);
            0
        }
        Statement::Use { name } => u32::from(env.get(name).is_none_or(|&declared| declared > depth)),
        Statement::Branch { then, r#else } => escapes(then, depth, env) + escapes(r#else, depth, env),
        Statement::Block { body } => body.iter().map(|statement| escapes(statement, depth + 1, env)).sum(),
    }
}

// Each node keeps its number from the first visit for the second, as the type rules keep their variables.
grammar! { mod numbered;
    INCLUDE Trees;
    ENTRY Root;
    ATTR Tree [ total: u32 | next: u32 | ]
    ATTR Root Tree [ | | hash: u32 USE {^} {0} ]
    SEM Root
        tree.next = 0;
        tree.total = @tree.next;
    SEM Tree
        loc.number: UNIQUEREF next;
        lhs.hash AUGMENT |hash| hash.rotate_left(1) ^ (@lhs.total - @number);
}

fn scramble(seed: u32) -> u32 {
    seed.wrapping_mul(0x9e37_79b9).rotate_left(13).wrapping_mul(0x85eb_ca6b) >> 8
}

/// `first` numbers the tree's first node.
fn tree(first: u32, size: u32) -> Tree {
    if size < 3 {
        return Tree::Leaf { value: scramble(first) };
    }
    let left = (scramble(first) % (size - 2)) | 1;
    Tree::Node { left: tree(first + 1, left).into(), right: tree(first + 1 + left, size - 1 - left).into() }
}

fn statement(first: u32, size: u32) -> Statement {
    let (random, rest) = (scramble(first), size - 1);
    let parts = if random % 2 == 0 && rest >= 2 { 2 } else { rest.min(5) };
    let part = |k: u32| statement(first + 1 + rest * k / parts, rest * (k + 1) / parts - rest * k / parts);
    match parts {
        0 if random % 3 == 0 => Statement::Declare { name: random % 1000 },
        0 => Statement::Use { name: random % 1000 },
        2 => Statement::Branch { then: part(0).into(), r#else: part(1).into() },
        _ => Statement::Block { body: (0..parts).map(part).collect() },
    }
}

/// Nanoseconds a node. Dropping the result is not timed.
fn time<T>(run: &impl Fn() -> T) -> f64 {
    let start = Instant::now();
    let _result = black_box(run());
    start.elapsed().as_secs_f64() * 1e9 / f64::from(NODES)
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn compare<T: PartialEq>(name: &str, generated: impl Fn() -> T, by_hand: impl Fn() -> T) {
    assert!(generated() == by_hand(), "the two versions of {name} disagree");
    // Two runs each, so that an allocator which alternates between two states favours neither side.
    let twice = |run: &dyn Fn() -> T| (time(&run) + time(&run)) / 2.0;
    let runs: Vec<_> = (0..RUNS).map(|_| (twice(&generated), twice(&by_hand))).collect();
    let (ours, theirs) = (median(runs.iter().map(|run| run.0)), median(runs.iter().map(|run| run.1)));
    let ratio = median(runs.iter().map(|run| run.0 / run.1));
    println!("{name:<24} {ours:>6.1} ns a node, by hand {theirs:>6.1}, ratio {ratio:.2}");
}

fn main() {
    let root = black_box(Root { tree: tree(0, NODES + 1).into() });
    compare(
        "repmin",
        || repmin::root(&root, repmin::RootInh {}).result,
        || replace(&root.tree, minimum(&root.tree)),
    );

    let program = black_box(statement(0, NODES));
    compare(
        "chained environment",
        || scopes::statement(&program, scopes::StatementInh { depth: 0, env: Environment::new() }).escapes,
        || escapes(&program, 0, &mut Environment::new()),
    );

    let kept = median((0..RUNS).map(|_| time(&|| numbered::root(&root, numbered::RootInh {}).hash)));
    println!("{:<24} {kept:>6.1} ns a node", "state between two visits");
}
