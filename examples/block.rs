//! Checks the scopes of a block language in which a name may be used before its declaration.
//!
//! A block first collects its declarations and then checks its uses: two visits, which no rule spells out.

use std::collections::BTreeMap;

use ag_runtime::{aspect, data, grammar};

data! { Blocks;
    DATA Block { statements: [Statement] }

    DATA Statement
        | Declare { name: &'static str }
        | Use { name: &'static str }
        | Nested { block: Block }
}

/// The nesting level at which each visible name is declared.
type Levels = BTreeMap<&'static str, usize>;

aspect! { Scopes;
    ATTR Block Statement [ level: usize, visible: Levels | | ]
    ATTR Statement [ | declared: Levels | ]

    SEM Block
        statements.declared = @lhs.visible;
        statements.visible = @statements.declared;

    SEM Statement
        | Declare
            lhs.declared = {
                let mut declared = @lhs.declared;
                declared.insert(@name, @lhs.level);
                declared
            };
        | Nested
            block.level = @lhs.level + 1;
}

aspect! { Errors;
    ATTR Block Statement [ | | errors: Vec<String> USE {append} {Vec::new()} ]

    SEM Statement
        | Declare
            loc.is_again = @lhs.declared.get(@name) == Some(&@lhs.level);
            lhs.errors = error_if(@is_again, @name, "is declared twice in one block");
        | Use
            lhs.errors = error_if(!@lhs.visible.contains_key(@name), @name, "is not declared");
}

grammar! { mod scoping;
    INCLUDE Blocks, Scopes, Errors;
    ENTRY Block;
}

fn append(mut left: Vec<String>, right: Vec<String>) -> Vec<String> {
    left.extend(right);
    left
}

fn error_if(condition: bool, name: &str, problem: &str) -> Vec<String> {
    if condition { vec![format!("{name} {problem}")] } else { Vec::new() }
}

fn main() {
    use Statement::{Declare, Nested, Use};

    println!("[ use y; decl x; [ decl y; use x; use w ]; decl x; decl y ]");
    let inner = Block { statements: vec![Declare { name: "y" }, Use { name: "x" }, Use { name: "w" }] };
    let program = Block {
        statements: vec![
            Use { name: "y" },
            Declare { name: "x" },
            Nested { block: inner.into() },
            Declare { name: "x" },
            Declare { name: "y" },
        ],
    };
    let errors = scoping::block(&program, scoping::BlockInh { level: 0, visible: Levels::new() }).errors;
    assert_eq!(errors, ["w is not declared", "x is declared twice in one block"]);
    errors.iter().for_each(|error| println!("error: {error}"));
}
