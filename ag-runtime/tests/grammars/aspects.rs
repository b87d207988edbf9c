//! Aspects, sets, and which rule wins.

use ag_runtime::{data, grammar};

mod loops {
    ag_runtime::aspect! { pub Loops;
        DATA Statement | While { test: Expr, body: [Statement] }
        SEM Statement | While lhs.names AUGMENT |mut names| { names.push(crate::aspects::LOOP); names };
    }
}

mod names {
    ag_runtime::aspect! { pub(crate) Names;
        SET Code = Program -> Expr;
        ATTR Code [ | | names: Vec<&'static str> USE {|a, b| [a, b].concat()} {Vec::new()} ]
        SEM Expr | Var lhs.names = vec![@name];
    }

    ag_runtime::aspect! { pub(crate) Marked;
        INCLUDE names::Names;
        SEM Expr | Var lhs.names := vec!["var", @name];
        SEM Program lhs.names AUGMENT |names| [names, vec!["first"]].concat();
    }
}

const LOOP: &str = "loop";

data! { Programs;
    INCLUDE loops::Loops;
    DATA Program { comment: Comment, body: [Statement] }
    DATA Comment { text: &'static str }
    DATA Statement | Print { expr: Expr } | Skip
    DATA Expr | Var { name: &'static str } | Zero | Skip
}

fn program() -> Program {
    let var = |name| Expr::Var { name }.into();
    let body = vec![Statement::While { test: var("a"), body: vec![Statement::Print { expr: var("b") }] }];
    Program { comment: Comment { text: "" }.into(), body }
}

grammar! { mod plain;
    INCLUDE Programs, names::Names;
    ENTRY Program;
}

grammar! { mod refined;
    INCLUDE Programs, names::Marked, loops::Loops, names::Names;
    ENTRY Program;
    SEM Program lhs.names AUGMENT with_second;
}

fn with_second(names: Vec<&str>) -> Vec<&str> {
    [names, vec!["second"]].concat()
}

#[test]
fn data_grows_by_an_aspect_without_taking_its_rules() {
    assert_eq!(plain::program(&program(), plain::ProgramInh {}).names, ["a", "b"]);
    assert_eq!(program().comment.text, "");
}

#[test]
fn overrides_replace_and_augments_apply_in_order() {
    let names = refined::program(&program(), refined::ProgramInh {}).names;
    assert_eq!(names, ["var", "a", "var", "b", "loop", "first", "second"]);
}

grammar! { mod ranks;
    INCLUDE Programs;
    ENTRY Expr Statement;
    ATTR * - Program Comment [ | | by: &'static str, other: u8 ]
    SEM * | * (lhs.by, lhs.other) = ("everything", 1);
    SEM Expr | * - Var lhs.by = "any expression";
    SEM Expr Statement | Skip Print lhs.by = "name";
}

#[test]
fn the_more_specific_rule_wins() {
    let expr = |expr| ranks::expr(&expr, ranks::ExprInh {});
    assert_eq!(expr(Expr::Var { name: "" }).by, "everything");
    assert_eq!(expr(Expr::Zero).by, "any expression");
    assert_eq!((expr(Expr::Skip).by, expr(Expr::Skip).other), ("name", 1));
    assert_eq!(ranks::statement(&Statement::Skip, ranks::StatementInh {}).by, "name");
}
