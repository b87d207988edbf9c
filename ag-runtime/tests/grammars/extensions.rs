//! Constructors that are added to a finished grammar.

use ag_runtime::extension;

use host::{Expr, Pat};

mod host {
    use ag_runtime::{data, grammar};

    data! { pub Syntax;
        #[derive(Clone, Debug, PartialEq)]
        DATA Expr
            | * { line: u32 }
            | Number { value: i64 }
            | Var { name: char }
            | Add { left: Expr, right: Expr }
            | OPEN Extension { pats: [Pat], exprs: [Expr] }
        #[derive(Clone, Debug, PartialEq)]
        DATA Pat { name: char }
        DATA Program { body: Expr }
    }

    pub type Names = Vec<char>;

    pub const UNDEFINED: i64 = -2;

    fn union(left: Names, right: Names) -> Names {
        [left, right].concat()
    }

    // Two visits: the free variables go up, and their values come down.
    grammar! { pub mod evaluate;
        INCLUDE Syntax;
        CONTEXT [(char, i64)];
        ENTRY Program;
        ATTR Expr [ values: Vec<(char, i64)> | steps: u32 | free: Names USE {union} {Names::new()}, value: i64 ]
        ATTR Program [ | | free: Names, value: i64, steps: u32 ]
        SEM Program
            body.steps = 0;
            body.values = @context.iter().filter(|(name, _)| @body.free.contains(name)).copied().collect();
        SEM Expr
            | * OPEN lhs.steps AUGMENT |steps| steps + 1;
            | Number lhs.value = @value;
            | Var
                lhs.free = vec![@name];
                lhs.value = @lhs.values.iter().rfind(|(name, _)| *name == @name).map_or(0, |found| found.1);
            | Add lhs.value = @left.value + @right.value;
            | Extension lhs.value = -1;
            | OPEN lhs.value = crate::extensions::host::UNDEFINED;
    }

    grammar! { pub mod letters;
        INCLUDE Syntax;
        ENTRY Expr;
        ATTR Expr Pat [ | | letters: String USE {|a, b| a + &b} {String::new()}, upper: SELF ]
        SEM Pat
            lhs.letters = @name.to_string();
            lhs.upper = Pat { name: @name.to_ascii_uppercase() };
        SEM Expr | Var
            lhs.letters = @name.to_string();
            lhs.upper = Expr::Var { line: @line, name: @name.to_ascii_uppercase() };
    }
}

extension! { Bindings;
    INCLUDE host::Syntax;
    DATA Expr | With { pat: Pat, bound: Expr, body: Expr, scale: i64 }

    GRAMMAR host::evaluate;
    SEM Expr | With
        lhs.free = [@bound.free, @body.free.iter().copied().filter(|name| *name != @pat.name).collect()].concat();
        body.values = [@lhs.values, vec![(@pat.name, @bound.value)]].concat();
        lhs.value = @scale * @body.value;
}

extension! { Sugar;
    INCLUDE host::Syntax;
    DATA Expr
        | Twice { operand: Expr } FORWARD { Expr::Add { line: @line, left: @operand.clone().into(), right: @operand.into() } }
        | Quiet { operand: Expr, mark: char } FORWARD { let translation = @operand; translation }
        | Max { operands: [Expr], floor: Expr? }
        | Square { root: i64 }
        | Hole

    GRAMMAR host::evaluate;
    SEM Expr
        | Max lhs.value = @operands.value.into_iter().chain(@floor.value).max().unwrap_or(0);
        | Square
            inst.product: Expr = number(@root * @root);
            lhs.value = @product.value;

    GRAMMAR host::letters;
    SEM Expr | Quiet lhs.letters = @mark.to_string();
}

extension! { Unknown;
    INCLUDE host::Syntax;
    DATA Expr | Opaque { inner: Expr }
}

fn number(value: i64) -> Expr {
    Expr::Number { line: 1, value }
}

fn var(name: char) -> Expr {
    Expr::Var { line: 1, name }
}

fn with(name: char, bound: Expr, body: Expr) -> Expr {
    With { line: 1, pat: Pat { name }, bound, body, scale: 10 }.into()
}

fn evaluate(body: Expr) -> (i64, String, u32) {
    let program = host::Program { body: body.into() };
    let result = host::evaluate::program(&program, &[('x', 1), ('y', 2)], host::evaluate::ProgramInh {});
    (result.value, result.free.into_iter().collect(), result.steps)
}

fn letters(expr: &Expr) -> host::letters::ExprSyn {
    host::letters::expr(expr, host::letters::ExprInh {})
}

#[test]
fn an_added_node_has_rules_of_its_own() {
    assert_eq!(evaluate(with('x', var('y'), var('x'))), (20, "y".to_owned(), 3));
    assert_eq!(evaluate(Square { line: 1, root: 3 }.into()).0, 9);
}

#[test]
fn the_hosts_open_rules_apply_where_the_extension_has_none() {
    assert_eq!(evaluate(Hole { line: 1 }.into()), (host::UNDEFINED, String::new(), 1));
}

#[test]
fn a_node_that_forwards_is_its_translation() {
    assert_eq!(evaluate(Twice { line: 1, operand: var('y') }.into()), (4, "yy".to_owned(), 3));
}

#[test]
fn a_node_that_forwards_can_have_some_rules_of_its_own() {
    let quiet = letters(&Quiet { line: 1, operand: var('y'), mark: '_' }.into());
    assert_eq!((quiet.letters.as_str(), quiet.upper), ("_", var('Y')));
}

#[test]
fn a_grammar_that_the_extension_does_not_know_walks_its_children() {
    let result = letters(&with('x', var('y'), var('z')));
    assert_eq!((result.letters.as_str(), result.upper), ("xyz", with('X', var('Y'), var('Z'))));
    assert_eq!(evaluate(Opaque { line: 1, inner: var('x') }.into()), (-1, "x".to_owned(), 2));
}

#[test]
fn independent_extensions_combine() {
    let twice = Twice { line: 1, operand: var('z') }.into();
    let max = |name| Max { line: 1, operands: vec![number(3), var(name)], floor: Some(number(1)) }.into();
    assert_eq!(evaluate(with('z', max('y'), twice)).0, 60);
    assert_eq!(letters(&max('y')).upper, max('Y'));
}

#[test]
fn an_added_node_is_printed_and_compared_by_its_fields() {
    let node =
        |scale| Expr::from(With { line: 1, pat: Pat { name: 'x' }, bound: var('y'), body: var('x'), scale });
    assert!(format!("{:?}", node(2)).ends_with("extension: Bindings::With { scale: 2 } }"));
    assert_ne!(node(2), node(3));
}
