//! Parameters, lifetimes and the context.

use std::collections::HashMap;

use ag_runtime::{data, grammar};

data! { Generic;
    #[derive(Debug, PartialEq)]
    DATA Tree<'s, T: Ord + Clone>
        | Leaf { label: &'s str, value: T }
        | Node { children: [Tree<'s, T>] }
    DATA Root<'s, U: Ord + Clone> { tree: Tree<'s, U> }
}

grammar! { mod greatest;
    INCLUDE Generic;
    ENTRY Root;
    ATTR Tree [ greatest: Option<&T> | | max: Option<&T> USE {Ord::max} {None} ]
    ATTR Root Tree [ | | labels: Vec<&'s str> USE {|a, b| [a, b].concat()} {Vec::new()} ]
    ATTR Root [ | | max: Option<&U> ]
    SEM Root tree.greatest = @tree.max;
    SEM Tree | Leaf
        lhs.max = Some(&@value);
        lhs.labels = if @lhs.greatest == Some(&@value) { vec![@label] } else { Vec::new() };
}

#[test]
fn attributes_use_the_parameters_of_their_nonterminal_and_borrow_the_tree() {
    let text = String::from("abc");
    let children =
        [2, 1, 2].into_iter().enumerate().map(|(i, value)| Tree::Leaf { label: &text[i..=i], value });
    let root = Root { tree: Tree::Node { children: children.collect() }.into() };
    let result = greatest::root(&root, greatest::RootInh {});
    assert_eq!((result.max, result.labels), (Some(&2), vec!["a", "c"]));
}

struct Globals<'a>(HashMap<&'a str, i32>);

/// A list of bindings on the stack.
struct Scope<'a>(&'a str, i32, Option<&'a Scope<'a>>);

fn find(scope: Option<&Scope>, name: &str) -> Option<i32> {
    std::iter::successors(scope, |scope| scope.2).find(|scope| scope.0 == name).map(|scope| scope.1)
}

grammar! { mod evaluate;
    DATA Expr
        | Var { name: String }
        | Let { name: String, bound: Expr, body: Expr }
        | Apply { context: Expr }

    CONTEXT Globals<'_>;
    ENTRY Expr;
    ATTR Expr [ scope: Option<&Scope<'_>>, adjust: &dyn Fn(&str) -> i32 | | value: i32 ]
    SEM Expr
        | Var lhs.value = find(@lhs.scope, &@name).unwrap_or_else(|| @context.0[@name.as_str()]) + @lhs.adjust(&@name);
        | Let
            loc.inner = Scope(&@name, @bound.value + 1, @lhs.scope);
            body.scope = Some(&@inner);
        | Apply lhs.value = @context.value * @context.0["x"];
}

#[test]
fn an_inherited_attribute_borrows_a_local() {
    use evaluate::Expr;
    let var = || Expr::Var { name: "x".to_owned() }.into();
    let expr = Expr::Let { name: "x".to_owned(), bound: var(), body: Expr::Apply { context: var() }.into() };
    let globals = Globals(HashMap::from([("x", 10)]));
    let inherited = evaluate::ExprInh { scope: None, adjust: &|name| name.len() as i32 };
    assert_eq!(evaluate::expr(&expr, &globals, inherited).value, 130);
}
