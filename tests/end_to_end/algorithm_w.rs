//! The type rules against algorithm W, written here from the textbook and sharing no code with them.

use std::collections::{BTreeMap, BTreeSet};

use helium::{Checker, Dialect, MemoryFiles, Source, Strategy as Solver};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngAlgorithm, TestRng, TestRunner};
use top_solver::{Ordering, Walk};

use crate::support::quiet;

#[derive(Clone, Debug)]
enum Term {
    /// The variable that is bound this many binders out, counted round the scope.
    Var(usize),
    Constant(usize),
    Apply(Box<Term>, Box<Term>),
    Lambda(Box<Term>),
    /// Recursive, as in Haskell.
    Let(Box<Term>, Box<Term>),
    If(Box<[Term; 3]>),
    Pair(Box<Term>, Box<Term>),
    List(Vec<Term>),
}

#[derive(Clone, Debug, PartialEq)]
enum Ty {
    Var(usize),
    Con(&'static str, Vec<Ty>),
}

fn function(from: Ty, to: Ty) -> Ty {
    Ty::Con("->", vec![from, to])
}

fn list(element: Ty) -> Ty {
    Ty::Con("[]", vec![element])
}

fn base(name: &'static str) -> Ty {
    Ty::Con(name, Vec::new())
}

/// Names of the simple dialect, with their types over the variables 0 and 1.
fn constants() -> Vec<(&'static str, Ty)> {
    let (a, b) = (|| Ty::Var(0), || Ty::Var(1));
    vec![
        ("1", base("Int")),
        ("True", base("Bool")),
        ("undefined", a()),
        ("id", function(a(), a())),
        ("const", function(a(), function(b(), a()))),
        ("fst", function(Ty::Con(",", vec![a(), b()]), a())),
        ("head", function(list(a()), a())),
        ("(:)", function(a(), function(list(a()), list(a())))),
        ("map", function(function(a(), b()), function(list(a()), list(b())))),
        ("(+)", function(base("Int"), function(base("Int"), base("Int")))),
    ]
}

fn terms() -> impl Strategy<Value = Term> {
    let leaf = prop_oneof![3 => (0..4_usize).prop_map(Term::Var), 2 => (0..constants().len()).prop_map(Term::Constant)];
    leaf.prop_recursive(5, 24, 3, |inner| {
        let two = || (inner.clone().prop_map(Box::new), inner.clone().prop_map(Box::new));
        prop_oneof![
            4 => two().prop_map(|(function, argument)| Term::Apply(function, argument)),
            5 => inner.clone().prop_map(|body| Term::Lambda(body.into())),
            4 => two().prop_map(|(bound, body)| Term::Let(bound, body)),
            1 => [inner.clone(), inner.clone(), inner.clone()].prop_map(|parts| Term::If(parts.into())),
            2 => two().prop_map(|(first, second)| Term::Pair(first, second)),
            1 => prop::collection::vec(inner.clone(), 0..3).prop_map(Term::List),
        ]
    })
}

/// The term in Haskell, where `depth` variables are bound.
fn source(term: &Term, depth: usize) -> String {
    let here = |term| source(term, depth);
    let under = |term| source(term, depth + 1);
    match term {
        Term::Var(out) => format!("x{}", depth - 1 - out % depth),
        Term::Constant(index) => constants()[*index].0.to_owned(),
        Term::Apply(function, argument) => format!("({} {})", here(function), here(argument)),
        Term::Lambda(body) => format!("(\\x{depth} -> {})", under(body)),
        Term::Let(bound, body) => format!("(let x{depth} = {} in {})", under(bound), under(body)),
        Term::If(parts) => {
            format!("(if {} then {} else {})", here(&parts[0]), here(&parts[1]), here(&parts[2]))
        }
        Term::Pair(first, second) => format!("({}, {})", here(first), here(second)),
        Term::List(elements) => format!("[{}]", elements.iter().map(here).collect::<Vec<_>>().join(", ")),
    }
}

/// Quantified variables and a type.
type Scheme = (BTreeSet<usize>, Ty);

#[derive(Default)]
struct W {
    substitution: BTreeMap<usize, Ty>,
    drawn: usize,
}

fn replace(ty: &Ty, image: &dyn Fn(usize) -> Option<Ty>) -> Ty {
    match ty {
        Ty::Var(variable) => image(*variable).unwrap_or_else(|| ty.clone()),
        Ty::Con(name, arguments) => Ty::Con(name, arguments.iter().map(|ty| replace(ty, image)).collect()),
    }
}

fn variables(ty: &Ty) -> Vec<usize> {
    match ty {
        Ty::Var(variable) => vec![*variable],
        Ty::Con(_, arguments) => arguments.iter().flat_map(variables).collect(),
    }
}

impl W {
    fn fresh(&mut self) -> Ty {
        self.drawn += 1;
        Ty::Var(self.drawn + 1)
    }

    fn apply(&self, ty: &Ty) -> Ty {
        replace(ty, &|variable| self.substitution.get(&variable).map(|ty| self.apply(ty)))
    }

    fn unify(&mut self, a: &Ty, b: &Ty) -> Option<()> {
        match (self.apply(a), self.apply(b)) {
            (a, b) if a == b => Some(()),
            (Ty::Var(variable), ty) | (ty, Ty::Var(variable)) => {
                (!variables(&ty).contains(&variable)).then(|| drop(self.substitution.insert(variable, ty)))
            }
            (Ty::Con(a, left), Ty::Con(b, right)) => {
                (a == b).then_some(())?;
                left.iter().zip(&right).try_for_each(|(left, right)| self.unify(left, right))
            }
        }
    }

    fn instantiate(&mut self, (quantified, ty): &Scheme) -> Ty {
        let fresh: BTreeMap<_, _> = quantified.iter().map(|&variable| (variable, self.fresh())).collect();
        replace(ty, &|variable| fresh.get(&variable).cloned())
    }

    fn generalize(&self, gamma: &[Scheme], ty: &Ty) -> Scheme {
        let free = |(quantified, ty): &Scheme| {
            Vec::from_iter(
                variables(&self.apply(ty)).into_iter().filter(|variable| !quantified.contains(variable)),
            )
        };
        let monomorphic: BTreeSet<_> = gamma.iter().flat_map(free).collect();
        let ty = self.apply(ty);
        (variables(&ty).into_iter().filter(|variable| !monomorphic.contains(variable)).collect(), ty)
    }

    fn infer(&mut self, gamma: &[Scheme], term: &Term) -> Option<Ty> {
        let with = |scheme: Scheme| [gamma, &[scheme]].concat();
        let beta = self.fresh();
        match term {
            Term::Var(out) => Some(self.instantiate(&gamma[gamma.len() - 1 - out % gamma.len()])),
            Term::Constant(index) => {
                Some(self.instantiate(&([0, 1].into(), constants().swap_remove(*index).1)))
            }
            Term::Apply(applied, argument) => {
                let (applied, argument) = (self.infer(gamma, applied)?, self.infer(gamma, argument)?);
                self.unify(&applied, &function(argument, beta.clone())).map(|()| beta)
            }
            Term::Lambda(body) => Some(function(beta.clone(), self.infer(&with(([].into(), beta)), body)?)),
            Term::Let(bound, body) => {
                let bound = self.infer(&with(([].into(), beta.clone())), bound)?;
                self.unify(&beta, &bound)?;
                self.infer(&with(self.generalize(gamma, &beta)), body)
            }
            Term::If(parts) => {
                for (part, expected) in parts.iter().zip([base("Bool"), beta.clone(), beta.clone()]) {
                    let actual = self.infer(gamma, part)?;
                    self.unify(&actual, &expected)?;
                }
                Some(beta)
            }
            Term::Pair(first, second) => {
                Some(Ty::Con(",", vec![self.infer(gamma, first)?, self.infer(gamma, second)?]))
            }
            Term::List(elements) => {
                for element in elements {
                    let actual = self.infer(gamma, element)?;
                    self.unify(&actual, &beta)?;
                }
                Some(list(beta))
            }
        }
    }
}

/// The type in Haskell, with its variables named in the order in which they occur.
fn print(ty: &Ty, names: &mut Vec<usize>) -> String {
    match ty {
        Ty::Var(variable) => {
            if !names.contains(variable) {
                names.push(*variable);
            }
            format!("t{}", names.iter().position(|name| name == variable).unwrap())
        }
        Ty::Con(name, arguments) => {
            let parts: Vec<_> = arguments.iter().map(|ty| print(ty, names)).collect();
            match (*name, &arguments[..]) {
                ("->", [Ty::Con("->", _), _]) => format!("({}) -> {}", parts[0], parts[1]),
                ("->", _) => parts.join(" -> "),
                ("[]", _) => format!("[{}]", parts[0]),
                (",", _) => format!("({})", parts.join(", ")),
                _ => (*name).to_owned(),
            }
        }
    }
}

/// The checker's text for a type, with the variables named as [`print`] names them.
fn normalised(text: &str) -> String {
    let mut names = Vec::new();
    let rename = |piece: &str| {
        let word = piece.trim_end_matches(|character: char| !character.is_alphanumeric());
        if !word.starts_with(char::is_lowercase) {
            return piece.to_owned();
        }
        if !names.iter().any(|name| name == word) {
            names.push(word.to_owned());
        }
        format!("t{}{}", names.iter().position(|name| name == word).unwrap(), &piece[word.len()..])
    };
    text.split_inclusive(|character: char| !character.is_alphanumeric()).map(rename).collect()
}

#[test]
fn every_ordering_gives_the_verdict_and_the_principal_type_of_algorithm_w() {
    let unspread = |walk| Ordering::new(walk).spreading(false);
    let orderings = [
        Ordering::w(),
        Ordering::m(),
        Ordering::hugs(),
        Ordering::ghc(),
        unspread(Walk::BottomUp),
        unspread(Walk::TopDown).reversed(true),
    ];
    let checkers = orderings.map(|ordering| {
        let options =
            quiet().with_dialect(Dialect::Simple).with_strategy(Solver::Greedy).with_ordering(ordering);
        Checker::with_files(options, MemoryFiles::new())
    });
    let config = Config { cases: 1000, failure_persistence: None, ..Config::default() };
    let mut runner = TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha));
    let accepted = std::cell::Cell::new(0);
    let agrees = |body: Term| {
        let term = Term::Lambda(body.into());
        let mut w = W::default();
        let expected = w.infer(&[], &term).map(|ty| print(&w.apply(&ty), &mut Vec::new()));
        accepted.set(accepted.get() + usize::from(expected.is_some()));
        let program = format!("it = {}", source(&term, 0));
        for checker in &checkers {
            let report = checker.check(Source::new("It.hs", program.as_str()));
            prop_assert!(report.errors().all(|error| error.code.category() == "type"), "{program}");
            let actual = (!report.has_errors()).then(|| normalised(&report.bindings()[0].ty()));
            prop_assert_eq!(&actual, &expected, "{}", program);
        }
        Ok(())
    };
    runner.run(&terms(), agrees).unwrap();
    assert!(
        (250..750).contains(&accepted.get()),
        "both verdicts should be common: {} accepted",
        accepted.get()
    );
}
