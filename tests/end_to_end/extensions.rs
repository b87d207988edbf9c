//! Attributes and nodes that are added from outside, with nothing but the prelude.

#[path = "../../examples/extension/src/every.rs"]
mod every;

use helium::prelude::*;
use insta::assert_snapshot;

use crate::support::{check_with, checker, fixed, quiet, show};

/// Nodes that are defined by translation.
mod sugar {
    use helium::prelude::*;

    extension! { Sugar;
        INCLUDE Syntax;
        DATA Expr
            | Unless { test: Expr, usual: Expr, other: Expr }
                FORWARD { Expr::If { span: @span, guard: @test.into(), then: @other.into(), r#else: @usual.into() } }
            | Twice { function: Expr, argument: Expr }
                FORWARD {
                    let once = Expr::Apply { span: @span, function: @function.clone().into(), args: vec![@argument] };
                    Expr::Apply { span: @span, function: @function.into(), args: vec![once] }
                }
            | With { pat: Pat, bound: Expr, body: Expr }
                FORWARD {
                    let function = Expr::Lambda { span: @span, pats: vec![@pat], body: @body.into() };
                    Expr::Apply { span: @span, function: function.into(), args: vec![@bound] }
                }
    }

    pub fn hooks() -> [ExpressionHook; 3] {
        let twice = ExpressionHook::new("twice", |parser| {
            let (function, argument) = (parser.argument()?, parser.argument()?);
            Ok(Twice { span: parser.span(), function, argument }.into())
        });
        let unless = ExpressionHook::new("unless", |parser| {
            let (test, usual, other) = (parser.argument()?, parser.argument()?, parser.argument()?);
            Ok(Unless { span: parser.span(), test, usual, other }.into())
        });
        let with = ExpressionHook::new("with", |parser| {
            let pat = parser.pattern()?;
            parser.expect("=")?;
            let (bound, body) = (parser.argument()?, parser.expression()?);
            Ok(With { span: parser.span(), pat, bound, body }.into())
        });
        [twice, unless, with]
    }
}

/// A node that binds a plain name, and one with a list of children and a class constraint.
mod recursion {
    use helium::prelude::*;

    extension! { Recursion;
        INCLUDE Syntax;
        DATA Expr
            | Rec { name: Name, body: Expr }
            | Least { options: [Expr] }

        GRAMMAR scope;
        SEM Expr | Rec
            (body.locals, loc.frame) = open(@lhs.locals, Binders::of(Binder::variable(@name)));
            lhs.findings = @body.findings.close(@frame, @context);

        GRAMMAR typing;
        SEM Expr
            | Rec
                (loc.binds, lhs.aset) = bind(binder(&@name, @beta), @body.aset);
                body.mono = @lhs.mono.extend(&@binds);
                lhs.ctree = tree![@binds >> [(@body.beta === @beta) {Part("body of `rec`")} <| @body.ctree]];
            | Least
                loc.option: UNIQUEREF unique;
                lhs.ctree = tree![
                    (@beta === Type::apply(prelude_type(@context, "Maybe"), @option)) {Form("choice")}
                        |> (@option := PROVE(prelude_class(@context, "Ord"))) {Form("choice") of @beta}
                        |> [..(@options.beta === @option) {Part("option")} <| @options.ctree]
                ];
    }

    pub fn hooks() -> [ExpressionHook; 2] {
        let rec = ExpressionHook::new("rec", |parser| {
            let name = parser.variable()?;
            parser.expect("->")?;
            let body = parser.expression()?;
            Ok(Rec { span: parser.span(), name, body }.into())
        });
        let least = ExpressionHook::new("least", |parser| {
            let mut options = Vec::new();
            while !parser.eat("end") {
                options.push(parser.argument()?);
            }
            Ok(Least { span: parser.span(), options }.into())
        });
        [rec, least.reserving(["end"])]
    }
}

/// Nodes whose author has written no rules.
mod unfinished {
    use helium::prelude::*;

    extension! { Unfinished;
        INCLUDE Syntax;
        DATA Expr | Quote { inner: Expr } | Exists { pat: Pat, body: Expr }
    }

    pub fn hooks() -> [ExpressionHook; 2] {
        let quote = ExpressionHook::new("quote", |parser| {
            let inner = parser.argument()?;
            Ok(Quote { span: parser.span(), inner }.into())
        });
        let some = ExpressionHook::new("some", |parser| {
            let pat = parser.pattern()?;
            parser.expect("->")?;
            let body = parser.expression()?;
            Ok(Exists { span: parser.span(), pat, body }.into())
        });
        [quote, some]
    }
}

/// An analysis that knows none of the extensions.
mod branching {
    use helium::prelude::*;

    grammar! { pub mod decisions;
        INCLUDE Syntax;
        ENTRY Module;
        ATTR Module -> Expr [ | | decisions: usize USE {+} {0} ]
        SEM Expr | If lhs.decisions AUGMENT |inside| inside + 1;
        SEM Alt Guarded lhs.decisions AUGMENT |inside| inside + 1;
    }
}

fn extended(options: Options) -> Options {
    let hooks = sugar::hooks().into_iter().chain(recursion::hooks()).chain(unfinished::hooks());
    hooks.chain([every::hook()]).fold(options, Options::with_hook)
}

fn check(program: &str) -> Report {
    check_with(extended(quiet()), &[], program)
}

fn errors(program: &str) -> String {
    show(&check(program))
}

/// The first line of each error: where it is, and what it says.
fn headlines(program: &str) -> String {
    errors(program).lines().filter(|line| !line.starts_with(' ')).map(|line| format!("{line}\n")).collect()
}

#[track_caller]
fn types(program: &str) -> String {
    let report = check(program);
    assert_eq!(show(&report), "");
    report.bindings().iter().map(|binding| format!("{binding}\n")).collect()
}

fn query(program: &str, query: Query<'_>) -> Report {
    checker(extended(quiet()), &[]).check_with(Source::new("Main.hs", program), query)
}

#[test]
fn a_new_attribute_walks_haskell_and_the_added_nodes() {
    let decisions = |program| {
        let report = query(program, Query::new().with_tree());
        branching::decisions::module(report.tree().unwrap(), branching::decisions::ModuleInh {}).decisions
    };
    assert_eq!(decisions("f x | x = 1 | otherwise = case x of { True -> 2; _ -> if x then 3 else 4 }"), 5);
    assert_eq!(decisions("f xs = every x in xs satisfies if x then x else unless x x x"), 2);
}

#[test]
fn an_added_node_has_the_type_that_its_rule_gives() {
    assert_snapshot!(types("
        sorted xs = every (a, b) in zip xs (drop 1 xs) satisfies a <= b
        nested xss = let ok = every xs in xss satisfies every x in xs satisfies x in not ok
        size = rec go -> \\xs -> if null xs then [] else () : go (tail xs)
        lower a b = least a b end
    "), @r"
    sorted :: Ord a => [a] -> Bool
    nested :: [[Bool]] -> Bool
    size :: [a] -> [()]
    lower :: Ord a => a -> a -> Maybe a
    ");
}

#[test]
fn a_forwarding_node_is_checked_as_its_translation() {
    assert_snapshot!(types("pick c = unless c 'a' 'b'\nswap p = with (a, b) = p (b, a)"), @r"
    pick :: Bool -> Char
    swap :: (a, b) -> (b, a)
    ");
    assert_snapshot!(headlines("pick = unless \"no\" 'a' 'b'\nflip' = with b = 'x' not b\nn = twice (take 'a') []\nm = twice length \"\""), @r#"
    error[type.condition] 1:15 «"no"»: the condition has type `String`, but should have type `Bool`
    error[type.application] 2:26 «b»: the argument of `not` has type `Char`, but should have type `Bool`
    error[type.application] 3:17 «'a'»: the argument of `take` has type `Char`, but should have type `Int`
    error[type.mismatch] 4:11 «length»: `length` has type `[a] -> Int`, but should have type `String -> [b]`
    "#);
}

#[test]
fn independent_extensions_nest_in_each_other() {
    let program = "f c xs = unless (every x in xs satisfies with y = x unless c y c) (least xs end) Nothing";
    assert_snapshot!(types(program), @"f :: Bool -> [Bool] -> Maybe [Bool]");
}

#[test]
fn hooks_reach_the_imports_but_not_the_library() {
    let files =
        [("Lib.hs", "module Lib where\nimport Control.Monad (when)\nall' xs = every x in xs satisfies x")];
    let report = check_with(extended(quiet()), &files, "import Lib\nok = all' [True]");
    assert_eq!((show(&report), report.bindings()[0].to_string()), (String::new(), "ok :: Bool".to_owned()));
}

#[test]
fn a_bound_variable_is_in_scope_only_where_the_rule_says() {
    assert_snapshot!(errors("
        f xs = every item in xs satisfies itme
        g = every row in row satisfies row
        h xs = every (a, a) in xs satisfies a
    "), @r#"
    error[scope.undefined] 1:35 «itme»: the variable `itme` is not in scope
      replace: did you mean `item`? [1:35 «itme» => "item"]
    error[scope.undefined] 2:18 «row»: the variable `row` is not in scope
    error[scope.duplicate] 3:18 «a»: the variable `a` is bound more than once
      3:15 «a»: the first is here
      note: to match equal values, give them different names and compare those in a guard
    "#);
}

#[test]
fn warnings_reach_inside_an_added_node() {
    let program = "
        f xs = every x in xs satisfies True
        g xs = every m in xs satisfies case m of Just b -> b
    ";
    assert_snapshot!(show(&check_with(extended(Options::new()), &[], program)), @r"
    warning[scope.unused-variable] 1:14 «x»: the variable `x` is never used
      note: if that is meant, call it `_x`
    warning[type.missing-pattern] 2:32 «case m»: this `case` does not cover every value
      note: no alternative matches `Nothing`
    ");
}

#[test]
fn kinds_are_checked_inside_an_added_node() {
    assert_snapshot!(errors("f xs = every x in xs satisfies (x :: Maybe)"), @r"
    error[kind.missing-argument] 1:38 «Maybe»: `Maybe` is missing a type argument
      label: a value needs a complete type, but this has kind `* -> *`
      note: `Maybe` is declared as `Maybe a`
    ");
}

#[test]
fn a_bound_variable_is_monomorphic() {
    assert_snapshot!(headlines("f xs = every g in xs satisfies let h = g in h 'a' && h True"), @r"
    error[type.application] 1:56 «True»: the argument of `h` has type `Bool`, but should have type `Char`
    ");
}

#[test]
fn the_node_and_its_parts_have_hover_types() {
    let program = "ok = every c in \"abc\" satisfies with d = c d > 'a'";
    let report = query(program, Query::new().with_terms(Span::new(0, 0)));
    let terms = report.terms().iter().map(|(span, ty)| format!("{} :: {ty}\n", report.source().slice(*span)));
    assert_snapshot!(terms.collect::<String>(), @r#"
    ok :: Bool
    c :: Char
    "abc" :: String
    d :: Char
    d :: Char
    > :: Char -> Char -> Bool
    'a' :: Char
    d > 'a' :: Bool
    c :: Char
    with d = c d > 'a' :: Bool
    every c in "abc" satisfies with d = c d > 'a' :: Bool
    "#);
}

#[test]
fn blame_uses_the_words_of_the_rule() {
    assert_snapshot!(headlines("
        a = every w in [\"to\", \"be\"] satisfies reverse w
        b = every x in 'c' satisfies x
        c xs = reverse (every x in xs satisfies x)
        d = least 'a' 'b' True end
        e = least not end
    "), @r#"
    error[type.mismatch] 1:39 «reverse w»: the test after `satisfies` has type `String`, but should have type `Bool`
    error[type.mismatch] 2:16 «'c'»: the range of `every` has type `Char`, but should have type `[Bool]`
    error[type.application] 3:17 «every x in xs satisfies x»: the argument of `reverse` has type `Bool`, but should have type `[a]`
    error[type.mismatch] 4:19 «True»: the option has type `Bool`, but should have type `Char`
    error[class.no-instance] 5:11 «not»: the option needs an instance of `Ord` for the type `Bool -> Bool`, and there is none
    "#);
}

#[test]
fn repairs_work_inside_and_around_an_added_node() {
    let inside = check("f n = every w in [\"to\", \"be\"] satisfies null (drop w (n + length w))");
    assert_snapshot!(fixed(&inside), @r#"f n = every w in ["to", "be"] satisfies null (drop (n + length w) w)"#);
    let around = check("f :: [[Bool]] -> [Bool]\nf xss = map xss (\\xs -> every x in xs satisfies x)");
    assert_snapshot!(fixed(&around), @r"
    f :: [[Bool]] -> [Bool]
    f xss = map (\xs -> every x in xs satisfies x) xss
    ");
}

#[test]
fn specialised_rules_apply_inside_and_around_an_added_node() {
    let rule =
        "x :: t1;\n--------\nask x :: t2;\n\nt1 == Bool : not a question\nt2 == String : not an answer";
    let files = [("Lib.hs", "module Lib where\nask :: Bool -> String\nask = show"), ("Lib.type", rule)];
    let program = "
        import Lib
        a = ask (least 'a' end)
        b = every c in ask 'c' satisfies c > 'a'
        c = ask (with x = 'x' x)
        d = twice ask True
    ";
    let report = check_with(extended(quiet()), &files, program);
    let said =
        report.errors().map(|error| format!("{}: {}\n", report.source().slice(error.span), error.message));
    assert_snapshot!(said.collect::<String>(), @r"
    least 'a' end: not a question
    'c': not a question
    with x = 'x' x: not a question
    ask: `ask` has type `Bool -> String`, but should have type `Bool -> Bool`
    ");
}

#[test]
fn a_node_without_rules_is_an_error_and_has_no_echo() {
    assert_snapshot!(errors("a = quote 'x'\nb = not a\nc = some x -> not x"), @r"
    error[unsupported.type-rule] 1:5 «quote 'x'»: this form of expression has no type rule
      note: the extension that adds it needs rules under `GRAMMAR typing;`, or a `FORWARD`
    error[unsupported.scope-rule] 3:5 «some x -> not x»: this form of expression has no scope rule
      note: `Unfinished::Exists` has a pattern, so it needs rules under `GRAMMAR scope;`
    error[unsupported.type-rule] 3:5 «some x -> not x»: this form of expression has no type rule
      note: the extension that adds it needs rules under `GRAMMAR typing;`, or a `FORWARD`
    ");
}

#[test]
fn a_node_without_rules_is_an_error_at_every_check() {
    let mut memory = helium::Memory::default();
    for _ in 0..2 {
        assert!(query("a = quote 'x'", Query::new().with_memory(&mut memory)).has_errors());
    }
}

/// The nodes of a translation share spans and need not be in source order; diagnosis must cope.
#[test]
fn a_mistake_anywhere_in_added_nodes_is_reported() {
    let parts = ["c", "x", "not", "(not c c)", "[c]"];
    for (first, second) in parts.iter().flat_map(|first| parts.map(|second| (first, second))) {
        for body in [
            format!("with x = {first} not (unless {second} x 'b')"),
            format!("twice {first} {second} x"),
            format!("(with x = c x) {first} {second}"),
            format!("every x in {first} satisfies least {second} x end"),
        ] {
            let report = check(&format!("f :: Bool -> [Bool] -> Bool\nf c xs = {body} where x = ()"));
            assert!(
                report.errors().any(|error| ["type", "class"].contains(&error.code.category())),
                "{body}"
            );
        }
    }
}
