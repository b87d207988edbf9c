//! Algorithms W and M as textbooks give them, sharing nothing with the solver.

use crate::Expr;

#[derive(Clone, PartialEq)]
pub enum Ty {
    Var(usize),
    Con(&'static str),
    Fun(Box<Ty>, Box<Ty>),
}

const INT: Ty = Ty::Con("Int");
const BOOL: Ty = Ty::Con("Bool");

fn fun(parameter: &Ty, result: &Ty) -> Ty {
    Ty::Fun(parameter.clone().into(), result.clone().into())
}

impl Ty {
    fn variables(&self) -> Vec<usize> {
        match self {
            Ty::Var(variable) => vec![*variable],
            Ty::Con(_) => Vec::new(),
            Ty::Fun(a, b) => [a.variables(), b.variables()].concat(),
        }
    }

    fn map(&self, image: &impl Fn(usize) -> Ty) -> Ty {
        match self {
            Ty::Var(variable) => image(*variable),
            Ty::Con(_) => self.clone(),
            Ty::Fun(a, b) => fun(&a.map(image), &b.map(image)),
        }
    }

    /// The type with its variables named in order of appearance.
    fn text(&self, seen: &mut Vec<usize>) -> String {
        match self {
            Ty::Var(variable) => {
                if !seen.contains(variable) {
                    seen.push(*variable);
                }
                char::from(b'a' + seen.iter().position(|own| own == variable).unwrap() as u8).into()
            }
            Ty::Con(name) => (*name).into(),
            Ty::Fun(a, b) if matches!(**a, Ty::Fun(..)) => format!("({}) -> {}", a.text(seen), b.text(seen)),
            Ty::Fun(a, b) => format!("{} -> {}", a.text(seen), b.text(seen)),
        }
    }
}

/// Each name with its quantified variables and its type, innermost last.
type Gamma = Vec<(char, Vec<usize>, Ty)>;

#[derive(Default)]
struct Inference {
    substitution: Vec<Option<Ty>>,
}

impl Inference {
    fn fresh(&mut self) -> Ty {
        self.substitution.push(None);
        Ty::Var(self.substitution.len() - 1)
    }

    fn apply(&self, ty: &Ty) -> Ty {
        ty.map(&|variable| {
            self.substitution[variable].as_ref().map_or(Ty::Var(variable), |ty| self.apply(ty))
        })
    }

    fn unify<'t>(&mut self, a: &Ty, b: &Ty, at: &'t Expr) -> Result<(), &'t Expr> {
        match (self.apply(a), self.apply(b)) {
            (a, b) if a == b => Ok(()),
            (Ty::Var(variable), ty) | (ty, Ty::Var(variable)) if !ty.variables().contains(&variable) => {
                self.substitution[variable] = Some(ty);
                Ok(())
            }
            (Ty::Fun(a, b), Ty::Fun(c, d)) => self.unify(&a, &c, at).and_then(|()| self.unify(&b, &d, at)),
            _ => Err(at),
        }
    }

    fn instance(&mut self, gamma: &Gamma, name: char) -> Ty {
        let (_, quantified, ty) = gamma.iter().rfind(|entry| entry.0 == name).expect("a closed term");
        let fresh: Vec<Ty> = quantified.iter().map(|_| self.fresh()).collect();
        ty.map(&|variable| {
            quantified.iter().position(|&own| own == variable).map_or(Ty::Var(variable), |i| fresh[i].clone())
        })
    }

    fn generalized(&self, gamma: &Gamma, name: char, ty: &Ty) -> Gamma {
        let is_free = |variable: &usize| {
            gamma.iter().any(|(_, quantified, ty)| {
                !quantified.contains(variable) && self.apply(ty).variables().contains(variable)
            })
        };
        let ty = self.apply(ty);
        let quantified = ty.variables().into_iter().filter(|variable| !is_free(variable)).collect();
        [gamma.clone(), vec![(name, quantified, ty)]].concat()
    }

    fn w<'t>(&mut self, gamma: &Gamma, term: &'t Expr) -> Result<Ty, &'t Expr> {
        Ok(match term {
            Expr::Var { name } => self.instance(gamma, *name),
            Expr::Int { .. } => INT,
            Expr::Bool { .. } => BOOL,
            Expr::App { function, argument } => {
                let (function, argument, result) =
                    (self.w(gamma, function)?, self.w(gamma, argument)?, self.fresh());
                self.unify(&function, &fun(&argument, &result), term)?;
                result
            }
            Expr::Cond { guard, then, otherwise } => {
                let (guard, then, otherwise) =
                    (self.w(gamma, guard)?, self.w(gamma, then)?, self.w(gamma, otherwise)?);
                self.unify(&guard, &BOOL, term)?;
                self.unify(&then, &otherwise, term)?;
                then
            }
            Expr::Abs { name, body } => {
                let parameter = self.fresh();
                fun(&parameter, &self.w(&monomorphic(gamma, *name, &parameter), body)?)
            }
            Expr::Let { name, bound, body } => {
                let bound = self.w(gamma, bound)?;
                self.w(&self.generalized(gamma, *name, &bound), body)?
            }
        })
    }

    fn m<'t>(&mut self, gamma: &Gamma, term: &'t Expr, expected: &Ty) -> Result<(), &'t Expr> {
        let (first, second) = (self.fresh(), self.fresh());
        match term {
            Expr::Var { name } => {
                let instance = self.instance(gamma, *name);
                self.unify(expected, &instance, term)
            }
            Expr::Int { .. } => self.unify(expected, &INT, term),
            Expr::Bool { .. } => self.unify(expected, &BOOL, term),
            Expr::App { function, argument } => {
                self.m(gamma, function, &fun(&first, expected))?;
                self.m(gamma, argument, &first)
            }
            Expr::Cond { guard, then, otherwise } => {
                self.m(gamma, guard, &BOOL)?;
                self.m(gamma, then, expected)?;
                self.m(gamma, otherwise, expected)
            }
            Expr::Abs { name, body } => {
                self.unify(expected, &fun(&first, &second), term)?;
                self.m(&monomorphic(gamma, *name, &first), body, &second)
            }
            Expr::Let { name, bound, body } => {
                self.m(gamma, bound, &first)?;
                self.m(&self.generalized(gamma, *name, &first), body, expected)
            }
        }
    }
}

fn monomorphic(gamma: &Gamma, name: char, ty: &Ty) -> Gamma {
    [gamma.clone(), vec![(name, Vec::new(), ty.clone())]].concat()
}

/// The principal type by algorithm W, or the subterm at which it fails.
pub fn w(term: &Expr) -> Result<String, &Expr> {
    let mut inference = Inference::default();
    let ty = inference.w(&Gamma::new(), term)?;
    Ok(inference.apply(&ty).text(&mut Vec::new()))
}

/// The principal type by algorithm M, or the subterm at which it fails.
pub fn m(term: &Expr) -> Result<String, &Expr> {
    let mut inference = Inference::default();
    let ty = inference.fresh();
    inference.m(&Gamma::new(), term, &ty)?;
    Ok(inference.apply(&ty).text(&mut Vec::new()))
}
