//! Adds `every p in xs satisfies e` to Haskell, and checks a program that uses it.

mod every;

use helium::prelude::*;

const PROGRAM: &str = "\
sorted xs = every (a, b) in zip xs (drop 1 xs) satisfies a <= b

short = every word in [\"to\", \"be\"] satisfies reverse word
";

fn main() {
    let checker = Checker::new(Options::new().with_hook(every::hook()));
    let report = checker.check(Source::new("Every.hs", PROGRAM));
    for binding in report.bindings() {
        println!("{binding}\n");
    }
    for error in report.errors() {
        print!("{}", Renderer::new(Format::Human).render(report.source(), error));
    }
}
