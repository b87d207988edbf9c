//! Grammars that need several visits.

use ag_runtime::grammar;

// `X` computes `s1` from `i1` and `s2` from `i2`. One parent feeds `s1` into `i2`, the other `s2` into `i1`. No
// single order of visits serves both, so Kastens's ordered scheduling rejects this grammar.
grammar! { mod unordered;
    DATA Root | Forth { x: X } | Back { x: X }
    DATA X | Stop | Go { x: X }

    ENTRY Root;
    SHOW dependencies, expansion;
    ATTR Root [ | | trace: String ]
    ATTR X [ i1: String, i2: String | | s1: String, s2: String ]
    SEM Root
        | Forth x.i1 = String::new(); x.i2 = @x.s1; lhs.trace = @x.s2;
        | Back x.i2 = String::new(); x.i1 = @x.s2; lhs.trace = @x.s1;
    SEM X
        | Stop lhs.s1 = @lhs.i1 + "1"; lhs.s2 = @lhs.i2 + "2";
        | Go x.i1 = @lhs.i1 + "a"; lhs.s2 = @x.s2 + "b";
}

#[test]
fn contexts_may_need_different_orders_of_visits() {
    use unordered::{Root, X};
    let x = || X::Go { x: X::Stop.into() }.into();
    let trace = |root| unordered::root(&root, unordered::RootInh {}).trace;
    assert_eq!(trace(Root::Forth { x: x() }), "a12b");
    assert_eq!(trace(Root::Back { x: x() }), "2ba1");
}

#[test]
fn the_expansion_and_the_dependencies_can_be_shown() {
    assert!(unordered::EXPANSION.contains("pub fn visit_X__order2<'tree>(\n"));
    let (_, dot) = unordered::DEPENDENCIES.iter().find(|(name, _)| *name == "X::Go").unwrap();
    assert!(dot.starts_with("digraph \"X::Go\" {"));
    let count = |style| dot.matches(style).count();
    assert_eq!((count("color=black"), count("color=grey60"), count("dashed")), (2, 2, 2));
}

grammar! { mod three;
    DATA Root { items: [Item] }
    DATA Item | Number { value: i64 } | Group { items: [Item] }

    ENTRY Root;
    ATTR Item [ mean: i64, widest: i64 | | sum: i64 USE {+} {0}, count: i64 USE {+} {0}, spread: i64 USE {i64::max} {0} ]
    ATTR Root Item [ | | percents: Vec<i64> USE {|a, b| [a, b].concat()} {Vec::new()} ]
    SEM Root
        items.mean = @items.sum / @items.count;
        items.widest = @items.spread;
    SEM Item | Number
        (lhs.sum, lhs.count) = (@value, 1);
        loc.offset = @value - @lhs.mean;
        lhs.spread = i64::abs(@offset);
        lhs.percents = vec![100 * @offset / @lhs.widest];
}

#[test]
fn a_local_lives_across_visits_without_a_type() {
    use three::Item::{Group, Number};
    let items = vec![Number { value: 1 }, Group { items: vec![Number { value: 3 }, Number { value: 11 }] }];
    assert_eq!(three::root(&three::Root { items }, three::RootInh {}).percents, [-66, -33, 100]);
}
