//! Long programs are checked on a small stack, and what explodes ends in a `limit.` error.

use helium::{Dialect, Format, Options, Renderer, Report};

use crate::support::{check_in, check_with, quiet};

/// A debug build would overflow the stack long before this, if anything recursed over the length.
const LONG: usize = 6_000;

/// `template` once for each of 1 to `count`, with that number for `#` and the one before it for `~`.
fn repeat(template: &str, count: usize) -> String {
    (1..=count).map(|i| template.replace('#', &i.to_string()).replace('~', &(i - 1).to_string())).collect()
}

fn long(template: &str) -> String {
    repeat(template, LONG)
}

fn codes(report: &Report) -> Vec<&'static str> {
    report.errors().map(|error| error.code.as_str()).collect()
}

/// The codes of the errors. The check, the rendering and the dropping all run on a 2 MB stack.
fn errors(program: String) -> Vec<&'static str> {
    let check = move || {
        let report = check_with(Options::new(), &[], &program);
        for diagnostic in report.diagnostics().iter().take(5) {
            let shown = Renderer::new(Format::Human).render(report.source(), diagnostic);
            assert!(shown.len() < 10_000, "a message of {} bytes", shown.len());
        }
        codes(&report)
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(check).unwrap().join().unwrap()
}

/// `program` is well typed, and has one type error when its `HOLE` is a `Char` and not a `Bool`.
#[track_caller]
fn has_any_length(program: String) {
    assert_eq!(errors(program.replace("HOLE", "True")), [""; 0]);
    let found = errors(program.replace("HOLE", "'c'"));
    assert!(matches!(found[..], [code] if code.starts_with("type.")), "{found:?}");
}

#[test]
fn lists() {
    has_any_length(format!("xs = [{}HOLE]", long("True, ")));
    has_any_length(format!("xs = {}HOLE : []", long("True : ")));
}

#[test]
fn operator_chains() {
    has_any_length(format!("x = {}HOLE", long("not $ ")));
    has_any_length(format!("infixl 5 +++\na +++ b = a && b\nx = HOLE{}", long(" +++ True")));
}

#[test]
fn statements_and_qualifiers() {
    has_any_length(format!("f x0 = do\n{}  print (x1 && HOLE)", long("  x# <- return (not x~)\n")));
    has_any_length(format!("f x0 = [x1 && HOLE | True{}]", long(", x# <- [x~]")));
}

#[test]
fn chains_of_lets_lambdas_and_conditionals() {
    has_any_length(format!("f x0 =\n{}  not HOLE", long("  let { x# = not x~ } in\n")));
    has_any_length(format!("f = {}not HOLE", long("\\x# -> ")));
    has_any_length(format!("f x = {}HOLE", long("if x then x else ")));
}

#[test]
fn applications_and_patterns() {
    has_any_length(format!("x = {}not HOLE", long("id ")));
    has_any_length(format!("f ({}[]) = not HOLE", long("x# : ")));
    has_any_length(format!("f :: {}Bool\nf {}= HOLE", long("() -> "), long("_ ")));
}

#[test]
fn clauses_and_guards() {
    has_any_length(format!("{}f _ = HOLE", long("f \"#\" = True\n")));
    has_any_length(format!("f x\n{}  | x = HOLE", long("  | x = True\n")));
}

#[test]
fn modules_and_binding_groups() {
    has_any_length(format!("{}f{LONG} x = not HOLE", long("f~ x = f# x\n")));
    has_any_length(format!("f0 x = f{LONG} x && HOLE\n{}", long("f# x = f~ x\n")));
    has_any_length(format!("f x0 = not HOLE where\n{}", long("  x# = not x~\n")));
}

#[test]
fn nesting_up_to_the_limit() {
    let nested =
        |open: &str, close: &str, depth| format!("{}HOLE{}", open.repeat(depth), close.repeat(depth));
    has_any_length(format!("x = {}", nested("not (", ")", 990)));
    has_any_length(format!("x = not ({})", nested("let { y = ", " } in y", 490)));
    let ty = nested("Maybe (", ")", 990).replace("HOLE", "Bool");
    has_any_length(format!("x :: {ty}\nx = {}", nested("Just (", ")", 990)));
}

#[test]
fn a_million_opening_brackets() {
    assert_eq!(errors(format!("x = {}", "(".repeat(1_000_000))), ["limit.nesting"]);
}

#[test]
fn a_type_that_doubles_at_each_line() {
    let squaring = repeat("  let f# x = f~ (f~ x) in\n", 30);
    assert_eq!(errors(format!("g = let f0 x = (x, x) in\n{squaring}  f30 ()")), ["limit.type-size"]);
    let doubling = repeat("  let x# = (x~, x~) in\n", 100);
    assert_eq!(errors(format!("f x0 =\n{doubling}  x100")), ["limit.type-size"]);
}

#[test]
fn synonyms_that_double_at_each_line() {
    let synonyms = repeat("type T# = (T~, T~)\n", 100);
    assert_eq!(errors(format!("type T0 = Int\n{synonyms}x :: T100\nx = x")), ["limit.type-size"]);
}

#[test]
fn a_type_too_large_to_print_is_cut_short() {
    let found = errors(format!("x0 = ()\n{}y :: Bool\ny = x13", repeat("x# = (x~, x~)\n", 13)));
    assert!(!found.is_empty() && found.iter().all(|code| code.starts_with("type.")), "{found:?}");
}

#[test]
fn thousands_of_errors_are_all_reported() {
    const MANY: usize = 2_000;
    let greedy = |program: &str| {
        codes(&check_with(quiet().with_strategy(helium::Strategy::Greedy), &[], program)).len()
    };
    assert_eq!(errors(repeat("x# = y#\n", MANY)).len(), MANY);
    assert_eq!(errors(format!("main = do\n{}", repeat("  putStrLn '1'\n", MANY))).len(), MANY);
    assert_eq!(greedy(&format!("open = 1\n{}", repeat("x# = not 'c'\n", MANY))), MANY);
}

#[test]
fn tuples_have_instances_up_to_fifteen_components() {
    let shown = |width: usize| {
        let tuple = format!("((){})", ", ()".repeat(width - 1));
        codes(&check_in(Dialect::Haskell, &format!("x = read (show {tuple}) < max minBound {tuple}")))
    };
    assert!((2..=15).all(|width| shown(width).is_empty()));
    assert!(shown(16).contains(&"class.no-instance"));
}
