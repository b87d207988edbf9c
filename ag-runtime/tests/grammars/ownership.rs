//! What is moved and what is cloned.

use std::cell::Cell;
use std::rc::Rc;

use ag_runtime::{data, grammar};

data! { Trees;
    DATA Root { tree: Tree }
    DATA Tree
        | Leaf { value: u32 }
        | Node { first: Tree, rest: [Tree], last: Tree? }
}

fn root() -> Root {
    let leaf = |value| Tree::Leaf { value };
    let inner = Tree::Node { first: leaf(2).into(), rest: Vec::new(), last: None };
    Root {
        tree: Tree::Node { first: leaf(1).into(), rest: vec![inner, leaf(3)], last: Some(leaf(4).into()) }
            .into(),
    }
}

#[derive(Default)]
struct Counted {
    values: Vec<u32>,
    clones: Rc<Cell<usize>>,
}

impl Clone for Counted {
    fn clone(&self) -> Self {
        self.clones.set(self.clones.get() + 1);
        Counted { values: self.values.clone(), clones: self.clones.clone() }
    }
}

fn with(mut counted: Counted, value: u32) -> Counted {
    counted.values.push(value);
    counted
}

fn length(counted: &Counted) -> usize {
    counted.values.len()
}

grammar! { mod chained;
    INCLUDE Trees;
    ENTRY Root;
    ATTR Root Tree [ | log: Counted | places: Vec<usize> USE {|a, b| [a, b].concat()} {Vec::new()} ]
    ATTR Tree [ total: usize | | ]
    SEM Root tree.total = @tree.log.values.len();
    SEM Tree
        | Leaf
            // The mover is written first, and the borrowers are needed only in the second visit.
            lhs.log = if @value % 2 == 0 { with(@lhs.log, 0) } else { with(@lhs.log, @value) };
            loc.before = length(&@lhs.log);
            lhs.places = vec![@lhs.total - @before];
        | Node
            first.log = match @rest.len() { 0 => @lhs.log, _ => with(@lhs.log, 9) };
}

#[test]
fn a_chained_attribute_crosses_the_tree_without_a_clone() {
    let result = chained::root(&root(), chained::RootInh { log: Counted::default() });
    assert_eq!((result.log.values, result.places), (vec![9, 1, 0, 3, 0], vec![4, 3, 2, 1]));
    assert_eq!(result.log.clones.get(), 0);
}

grammar! { mod repeated;
    INCLUDE Trees;
    ENTRY Root;
    ATTR Root [ a: Counted, b: Counted, c: Counted, d: Counted | | count: usize ]
    SEM Root
        loc.twice = [@lhs.a, @lhs.a];
        loc.closure = (0..2).map(|_| @lhs.b).collect::<Vec<_>>();
        loc.looped = { let mut all = Vec::new(); for _ in 0..3 { all.push(@lhs.c); } all };
        loc.borrowed = (|seen: &Counted, _: Counted| length(seen))(&@lhs.d, @lhs.d);
        lhs.count = @twice.len() + @closure.len() + @looped.len() + @borrowed;
}

#[test]
fn only_a_use_that_cannot_move_clones() {
    let [a, b, c, d] = [(); 4].map(|()| Counted::default());
    let counters = [&a, &b, &c, &d].map(|counted| counted.clones.clone());
    assert_eq!(repeated::root(&root(), repeated::RootInh { a, b, c, d }).count, 7);
    assert_eq!(counters.map(|clones| clones.get()), [1, 2, 3, 1]);
}

struct Unique(Vec<u32>);

grammar! { mod unique;
    INCLUDE Trees;
    ENTRY Root;
    ATTR Root Tree [ | out: &mut Vec<u32> | all: Unique USE {|a, b| Unique([a.0, b.0].concat())} {Unique(Vec::new())} ]
    SEM Tree | Leaf
        lhs.out = { let out = @lhs.out; out.push(@value); out };
        lhs.all = Unique(vec![@value]);
}

#[test]
fn attribute_types_need_not_be_clone() {
    let mut out = Vec::new();
    assert_eq!(unique::root(&root(), unique::RootInh { out: &mut out }).all.0, [1, 2, 3, 4]);
    assert_eq!(out, [1, 2, 3, 4]);
}
