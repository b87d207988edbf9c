//! Lists, optional children, maps, and children that rules build.

use std::collections::BTreeMap;

use ag_runtime::{data, grammar};

data! { Documents;
    #[derive(Clone, Debug, PartialEq)]
    DATA Part
        | * { id: u32 }
        | Word { text: String }
        | Row { cells: [Part] }
        | Figure { body: Part, caption: Part? }
        | Table { rows: [char => Part] }
}

fn word(text: &str) -> Part {
    Part::Word { id: text.len() as u32, text: text.to_owned() }
}

fn row(cells: &[&str]) -> Part {
    Part::Row { id: 0, cells: cells.iter().copied().map(word).collect() }
}

fn figure(body: &str, caption: Option<&str>) -> Part {
    Part::Figure { id: 0, body: word(body).into(), caption: caption.map(|text| word(text).into()) }
}

fn table() -> Part {
    Part::Table { id: 0, rows: BTreeMap::from([('b', word("two")), ('a', row(&["x", "y"]))]) }
}

grammar! { mod numbered;
    INCLUDE Documents;
    ENTRY Part;
    ATTR Part [ path: String | before: usize, after: usize BACKWARD | shown: String, letters: usize USE {+} {0} ]
    SEM Part
        | Word
            lhs.before = @lhs.before + 1;
            lhs.after = @lhs.after + 1;
            lhs.letters = @text.len();
            lhs.shown = format!("{}={}<{},{}>", @lhs.path, @text, @lhs.before, @lhs.after);
        | Row
            cells[i].path = format!("{}/{i}", @lhs.path);
            lhs.shown = format!("{} {:?}", @cells.shown.join(" "), @cells[..].letters);
        | Figure
            lhs.shown = format!("{} {:?}", @body.shown, @caption.shown);
        | Table
            rows[key].path = key.to_string();
            lhs.shown = format!("{:?} {}", @rows.shown, @rows[&'b'].letters);
}

fn numbered(part: &Part) -> (String, usize, usize, usize) {
    let result = numbered::part(part, numbered::PartInh { path: String::new(), before: 0, after: 0 });
    (result.shown, result.letters, result.before, result.after)
}

#[test]
fn a_list_threads_both_ways_and_gives_each_element_its_own_value() {
    assert_eq!(
        numbered(&row(&["a", "bc", "d"])),
        ("/0=a<0,2> /1=bc<1,1> /2=d<2,0> [1, 2, 1]".to_owned(), 4, 3, 3)
    );
}

#[test]
fn an_empty_list_passes_chains_on_and_gives_the_unit() {
    assert_eq!(numbered(&row(&[])), (" []".to_owned(), 0, 0, 0));
}

#[test]
fn an_optional_child_gives_an_option() {
    assert_eq!(numbered(&figure("a", Some("bc"))), (r#"=a<0,1> Some("=bc<1,0>")"#.to_owned(), 3, 2, 2));
    assert_eq!(numbered(&figure("a", None)), ("=a<0,0> None".to_owned(), 1, 1, 1));
}

#[test]
fn a_map_is_walked_in_the_order_of_its_keys() {
    assert_eq!(numbered(&table()).0, r#"{'a': "a/0=x<0,2> a/1=y<1,1> [1, 1]", 'b': "b=two<2,0>"} 3"#);
}

grammar! { mod shouted;
    INCLUDE Documents;
    ENTRY Part;
    ATTR Part [ | | loud: SELF ]
    SEM Part | Word lhs.loud = Part::Word { id: @id, text: @text.to_uppercase() };
}

#[test]
fn self_rebuilds_every_shape() {
    let loud = |part| shouted::part(&part, shouted::PartInh {}).loud;
    assert_eq!(loud(figure("a", Some("b"))), figure("A", Some("B")));
    let rows = BTreeMap::from([('b', word("TWO")), ('a', row(&["X", "Y"]))]);
    assert_eq!(loud(table()), Part::Table { id: 0, rows });
}

grammar! { mod nodes;
    INCLUDE Documents;
    ENTRY Part;
    ATTR Part [ | | ids: Vec<u32> ]
    SEM Part
        | * lhs.ids = vec![@id, *@self.id()];
        | Row lhs.ids = vec![@cells.len() as u32, @cells[1].id];
        | Figure lhs.ids = vec![@body.id, *@body.id(), @caption.map_or(0, |caption| *caption.id())];
}

#[test]
fn a_child_is_also_a_node_with_fields_and_methods() {
    let ids = |part| nodes::part(&part, nodes::PartInh {}).ids;
    assert_eq!(ids(word("abc")), [3, 3]);
    assert_eq!(ids(row(&["a", "bcde"])), [2, 4]);
    assert_eq!(ids(figure("ab", Some("c"))), [2, 2, 1]);
}

grammar! { mod built;
    DATA Page { part: Sum }
    DATA Sum
        | One { value: u32 }
        | Many { terms: [Sum] }
        | Range { end: u32 }
        | Double { value: u32 }

    ENTRY Page;
    ATTR Page Sum [ | | shares: Vec<String> USE {|a, b| [a, b].concat()} {Vec::new()} ]
    ATTR Sum [ total: u32 | next: u32 | sum: u32 USE {+} {0} ]
    SEM Page
        part.next = 0;
        part.total = @part.sum;
    SEM Sum
        | One
            loc.number: UNIQUEREF next;
            lhs.sum = @value + @number * 100;
            lhs.shares = vec![format!("#{} {}/{}", @number, @value, @lhs.total)];
        | Range
            inst.terms: [Sum] = (1..@end).map(|value| Sum::One { value }).collect();
        | Double
            inst.once: Sum = Sum::One { value: 2 * @value };
            inst.never: Sum? = None;
}

#[test]
fn a_built_child_is_decorated_across_visits() {
    use built::Sum;
    let part = Sum::Many { terms: vec![Sum::Range { end: 3 }, Sum::Double { value: 5 }] }.into();
    assert_eq!(
        built::page(&built::Page { part }, built::PageInh {}).shares,
        ["#0 1/313", "#1 2/313", "#2 10/313"]
    );

    let many = built::Page {
        part: Sum::Many { terms: (0..100).map(|value| Sum::Double { value }).collect() }.into(),
    };
    assert_eq!(built::page(&many, built::PageInh {}).shares[99], "#99 198/504900");
}
