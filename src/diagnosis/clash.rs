//! A term's own type, and the one that its context expects.

use helium_rules::environment::Environment;
use helium_rules::typing::{Constraint, Origin, Reason};
use rustc_hash::FxHashSet;
use top_solver::{Name, Predicate, Printer, Scheme, State, TyCon, TyVar, Type, TypeError};

use super::problem::Problem;

/// Types read from a solution, with what else is known there about their variables.
#[derive(Clone, Debug, Default)]
pub(super) struct Knowledge {
    /// The predicates on the variables.
    pub context: Vec<Predicate>,
    /// Those of the variables that belong to a signature.
    pub skolems: Vec<(TyVar, Name)>,
}

impl Knowledge {
    pub fn about(ty: &Type, solution: &State<Origin>) -> Self {
        let variables: FxHashSet<_> = ty.variables().into_iter().collect();
        let is_relevant = |predicate: &Predicate| {
            let mut all = predicate.is_head_normal();
            predicate.for_each_variable(&mut |variable| all &= variables.contains(&variable));
            all
        };
        let context = solution.classes().simplify(solution.predicates().filter(is_relevant).collect());
        let mut skolems = solution.skolems();
        skolems.retain(|(skolem, _)| variables.contains(skolem));
        Self { context, skolems }
    }

    fn classes_of(&self, variable: TyVar, environment: &Environment) -> Vec<String> {
        let is_skolem = self.skolems.iter().any(|&(skolem, _)| skolem == variable);
        let about =
            self.context.iter().filter(|predicate| !is_skolem && predicate.arguments() == [variable.into()]);
        let implied = about.flat_map(|predicate| environment.classes().by_superclass(predicate));
        implied
            .filter(|predicate| predicate.class.qualifier() == "Prelude")
            .map(|predicate| predicate.class.name().to_owned())
            .collect()
    }

    /// The type that a learner would write for an overloaded one: `Int` for any number, a list for any
    /// `Foldable`.
    pub fn everyday(&self, ty: &Type, environment: &Environment) -> Type {
        let string = &environment.builtins().string;
        if !ty.is_synonym() && ty.equivalent(string) {
            return string.clone();
        }
        ty.substitute(&mut |variable| {
            let classes = self.classes_of(variable, environment);
            let has = |class: &str| classes.iter().any(|name| name == class);
            let builtins = environment.builtins();
            let choices = [
                ("Fractional", builtins.double.clone()),
                ("Num", builtins.int.clone()),
                ("Foldable", Type::Con(TyCon::LIST)),
            ];
            choices.into_iter().find(|(class, _)| has(class)).map(|(_, ty)| ty)
        })
    }

    /// "a number" and the like, if that is all that is known of the type.
    pub fn number(&self, ty: &Type, environment: &Environment) -> Option<&'static str> {
        let classes = self.classes_of(ty.as_var()?, environment);
        let words =
            [("Fractional", "a fractional number"), ("Integral", "a whole number"), ("Num", "a number")];
        words.into_iter().find(|(class, _)| classes.iter().any(|name| name == class)).map(|(_, words)| words)
    }

    /// A printer that calls the variables of signatures by their names.
    pub fn printer(&self) -> Printer {
        let mut printer = Printer::new();
        self.skolems.iter().for_each(|(skolem, name)| printer.name(*skolem, name));
        printer
    }
}

#[derive(Clone, Debug)]
pub(super) struct Clash {
    pub actual: Type,
    pub expected: Type,
    pub knowledge: Knowledge,
    /// `actual -> expected`, with the predicates: the type of a function that would mend it.
    bridge: Scheme,
}

impl Clash {
    pub fn read(actual: TyVar, expected: TyVar, solution: &State<Origin>) -> Self {
        let (actual, expected) = (solution.resolve(&actual.into()), solution.resolve(&expected.into()));
        let both = Type::function(&actual, &expected);
        let knowledge = Knowledge::about(&both, solution);
        Self { bridge: Scheme::close(knowledge.context.clone(), &both), actual, expected, knowledge }
    }

    /// Whether the other clash is between the same two types, but for the names of variables.
    pub fn resembles(&self, other: &Clash) -> bool {
        self.bridge.ty() == other.bridge.ty()
    }

    /// Whether a function of the type `sigma` could turn the actual type into the expected one.
    pub fn is_bridged_by(&self, sigma: &Scheme, problem: &Problem<'_>) -> bool {
        let beta = TyVar::new(0);
        could_match(sigma.ty(), self.bridge.ty())
            && problem
                .solve(&[instance(beta, sigma), instance(beta, &self.bridge)], |errors, _| errors.is_empty())
    }

    /// Whether a term of the type `sigma` could stand in the term's place.
    pub fn expects(&self, sigma: &Scheme, problem: &Problem<'_>) -> bool {
        let (alpha, beta) = (TyVar::new(0), TyVar::new(1));
        could_match(sigma.ty(), &self.expected)
            && problem.solve(
                &[instance(beta, sigma), instance(Type::function(alpha, beta), &self.bridge)],
                |errors, _| errors.is_empty(),
            )
    }

    /// What goes wrong when the two types are made equal, as far as that shows without their context.
    pub fn failure(&self, problem: &Problem<'_>) -> Option<TypeError<Origin>> {
        let skolem = |variable| self.knowledge.skolems.iter().find(|(skolem, _)| *skolem == variable);
        let fixed =
            |ty: &Type| ty.substitute(&mut |variable| skolem(variable).map(|(_, name)| rigid(name.clone())));
        // What a signature gives or needs is not known here, unless it meets the other type.
        let both = fixed(&Type::function(&self.actual, &self.expected));
        let variables = both.variables();
        let is_about_both = |predicate: &&Predicate| {
            predicate
                .arguments()
                .iter()
                .flat_map(Type::variables)
                .all(|variable| variables.contains(&variable))
        };
        let context = self.knowledge.context.iter().filter(is_about_both).cloned();
        let sigma = Scheme::close(context, &both);
        let beta = TyVar::new(0);
        problem.solve(&[instance(Type::function(beta, beta), &sigma)], |errors, _| errors.into_iter().next())
    }

    /// The clash between two parts of the types.
    pub fn part(&self, actual: &Type, expected: &Type) -> Self {
        let bridge = Scheme::close([], &Type::function(actual, expected));
        Self { actual: actual.clone(), expected: expected.clone(), knowledge: self.knowledge.clone(), bridge }
    }

    /// The same clash between the types that a learner would write; see [`Knowledge::everyday`].
    pub fn everyday(&self, environment: &Environment) -> Self {
        let [actual, expected] =
            [&self.actual, &self.expected].map(|ty| self.knowledge.everyday(ty, environment));
        let knowledge = Knowledge { context: Vec::new(), skolems: self.knowledge.skolems.clone() };
        Self { bridge: Scheme::close([], &Type::function(&actual, &expected)), actual, expected, knowledge }
    }
}

/// The qualifier of the constants that stand for a signature's variables. No module has it.
const RIGID: &str = "(signature)";

/// A constant that stands for a signature's variable, and is printed like it.
pub(super) fn rigid(name: Name) -> Type {
    Type::Con(TyCon::new(RIGID, name))
}

pub(super) fn is_rigid(ty: &Type) -> bool {
    ty.head_constructor().is_some_and(|head| head.qualifier() == RIGID)
}

/// `ty ⪯ sigma`, in a question that is about no term.
pub(super) fn instance(ty: impl Into<Type>, sigma: &Scheme) -> Constraint {
    Constraint::instantiate(ty, sigma, anonymous())
}

pub(super) fn anonymous() -> Origin {
    Origin::new(Reason::Body, TyVar::new(0))
}

/// A quick test that spares the solver most hopeless questions: it compares the outermost constructors, and
/// those of a function's parameter and result.
fn could_match(a: &Type, b: &Type) -> bool {
    let heads_agree =
        |a: &Type, b: &Type| a.head_constructor().zip(b.head_constructor()).is_none_or(|(a, b)| a == b);
    match (a, b) {
        (Type::Fun(a), Type::Fun(b)) => heads_agree(a.left(), b.left()) && heads_agree(a.right(), b.right()),
        _ => heads_agree(a, b),
    }
}
