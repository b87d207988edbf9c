//! Type inference for a lambda calculus: Fig. 2 of Hage and Heeren's "Strategies for solving constraints in
//! type and effect systems", with literals added.
//!
//! The rules only say which constraints there are. Algorithms W, M and H are three orders in which to
//! solve them, and each blames another part of an ill-typed term.

use std::fmt;

use ag_runtime::{Supply, aspect, data, grammar};
use top_solver::{Monos, NodeKind, Ordering, Printer, Scheme, SchemeVar, Solver, State, Step, TyVar, Type};

data! { Terms;
    #[derive(Clone, Debug)]
    DATA Expr
        | Var { name: char }
        | Int { value: i32 }
        | Bool { value: bool }
        | App { function: Expr, argument: Expr }
        | Cond { guard: Expr, then: Expr, otherwise: Expr }
        | Abs { name: char, body: Expr }
        | Let { name: char, bound: Expr, body: Expr }
}

/// A constraint remembers the term that it is about.
type Constraint<'t> = top_solver::Constraint<&'t Expr>;
type Tree<'t> = top_solver::Tree<Constraint<'t>>;
/// Each free occurrence of a name, with its type variable.
type Assumptions<'t> = Vec<(char, TyVar, &'t Expr)>;

/// The supply of fresh type variables.
#[derive(Clone)]
struct Variables(u32);

impl Supply for Variables {
    type Item = TyVar;

    fn fresh(&mut self) -> TyVar {
        TyVar::new(self.0.fresh())
    }
}

const APPLICATION: NodeKind = NodeKind(0);

aspect! { Rules;
    ATTR Expr [ mono: Monos | unique: Variables | beta: TyVar, ctree: Tree<'_> ]
    ATTR Expr [ | | aset: Assumptions<'_> USE {union} {Vec::new()} ]

    SEM Expr
        /// (VAR)
        | Var
            loc.beta: UNIQUEREF unique;
            lhs.aset = vec![(@name, @beta, @self)];
            lhs.ctree = Tree::receiver(@beta);
        | Int
            loc.beta: UNIQUEREF unique;
            lhs.ctree = Tree::leaf(equal(@beta, Type::con("Int"), @self));
        | Bool
            loc.beta: UNIQUEREF unique;
            lhs.ctree = Tree::leaf(equal(@beta, Type::con("Bool"), @self));
        /// (APP)
        | App
            loc.beta1: UNIQUEREF unique;
            loc.beta2: UNIQUEREF unique;
            loc.beta: UNIQUEREF unique;
            loc.c1 = equal(@function.beta, Type::function(@beta1, @beta2), @self);
            loc.c2 = equal(@beta1, @argument.beta, @self);
            loc.c3 = equal(@beta2, @beta, @self);
            lhs.ctree = Tree::node_of(APPLICATION, [
                @function.ctree.attach_from_parent(@c1),
                @argument.ctree.attach_from_parent(@c2),
            ]).attach(@c3);
        /// (COND)
        | Cond
            loc.beta: UNIQUEREF unique;
            lhs.ctree = Tree::node([
                @guard.ctree.attach_from_parent(equal(@guard.beta, Type::con("Bool"), @self)),
                @then.ctree.attach_from_parent(equal(@then.beta, @beta, @self)),
                @otherwise.ctree.attach_from_parent(equal(@otherwise.beta, @beta, @self)),
            ]);
        /// (ABS). The body's `mono` depends on the body's `aset`, so the body is visited twice.
        | Abs
            loc.beta1: UNIQUEREF unique;
            loc.beta2: UNIQUEREF unique;
            loc.beta: UNIQUEREF unique;
            (loc.uses, lhs.aset) = take(@body.aset, @name);
            body.mono = @lhs.mono.extend(@uses.iter().map(|&(_, beta, _)| beta).chain([@beta1]));
            loc.cl = label(@uses, |beta, at| equal(@beta1, beta, at));
            loc.c1 = equal(@beta, Type::function(@beta1, @beta2), @self);
            loc.c2 = equal(@body.beta, @beta2, @self);
            lhs.ctree = Tree::node([@body.ctree.attach_from_parent(@c2)]).spread(@cl).attach(@c1);
        /// (LET)
        | Let
            loc.beta: UNIQUEREF unique;
            loc.sigma = SchemeVar(@beta.index());
            (loc.uses, loc.free) = take(@body.aset, @name);
            lhs.aset = union(@bound.aset, @free);
            loc.c1 = Constraint::generalize(@sigma, @lhs.mono, @bound.beta, @self);
            loc.cl = label(@uses, |beta, at| Constraint::instantiate(beta, @sigma, at));
            loc.c2 = equal(@beta, @body.beta, @self);
            lhs.ctree =
                Tree::strict([@bound.ctree, Tree::leaf(@c1), @body.ctree.spread_strict(@cl)]).attach(@c2);
}

aspect! { Text;
    ATTR Expr [ | | text: String, atom: String ]

    SEM Expr
        | * lhs.atom = if @text.contains(' ') { format!("({})", @text) } else { @text.clone() };
        | Var loc.text = @name.to_string();
        | Int loc.text = @value.to_string();
        | Bool loc.text = String::from(if @value { "True" } else { "False" });
        | App loc.text = format!("{} {}", @function.atom, @argument.atom);
        | Cond loc.text = format!("if {} then {} else {}", @guard.text, @then.text, @otherwise.text);
        | Abs loc.text = format!("\\{} -> {}", @name, @body.text);
        | Let loc.text = format!("let {} = {} in {}", @name, @bound.text, @body.text);
}

grammar! { mod typing;
    INCLUDE Terms, Rules;
    ENTRY Expr;
}

grammar! { mod printing;
    INCLUDE Terms, Text;
    ENTRY Expr;
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&printing::expr(self, printing::ExprInh {}).text)
    }
}

fn equal(left: impl Into<Type>, right: impl Into<Type>, term: &Expr) -> Constraint<'_> {
    Constraint::equal(left, right, term)
}

fn union<'t>(mut left: Assumptions<'t>, right: Assumptions<'t>) -> Assumptions<'t> {
    left.extend(right);
    left
}

/// The assumptions about `name`, and the others.
fn take(assumptions: Assumptions<'_>, name: char) -> (Assumptions<'_>, Assumptions<'_>) {
    assumptions.into_iter().partition(|(own, ..)| *own == name)
}

/// A constraint for each occurrence, labelled with the occurrence's type variable.
fn label<'t>(
    uses: Assumptions<'t>,
    constraint: impl Fn(TyVar, &'t Expr) -> Constraint<'t>,
) -> Vec<(TyVar, Constraint<'t>)> {
    uses.into_iter().map(|(_, beta, occurrence)| (beta, constraint(beta, occurrence))).collect()
}

/// Lee and Yi's algorithm H: like M, but it infers a function's type before it looks at the expected result.
fn h() -> Ordering {
    let application = |_: usize, steps: &mut Vec<Step>| {
        steps.extend([Step::About(0), Step::Child(0), Step::Node, Step::About(1), Step::Child(1)]);
    };
    Ordering::m().walk_at(APPLICATION, application)
}

/// The principal type of a closed term, or the first subterm that is blamed and why.
fn infer<'t>(
    term: &'t Expr,
    ordering: &Ordering,
    solver: &dyn Solver<&'t Expr>,
) -> Result<Scheme, (&'t Expr, String)> {
    let typed = typing::expr(term, typing::ExprInh { mono: Monos::new(), unique: Variables(0) });
    if let Some((name, ..)) = typed.aset.first() {
        return Err((term, format!("{name} is not bound")));
    }
    let mut state = State::default();
    match solver.solve(&mut state, &typed.ctree.flatten(ordering)).first() {
        Some(error) => Err((error.info, error.to_string())),
        None => Ok(Scheme::close([], &state.resolve(&typed.beta.into()))),
    }
}

/// What W, M and H say about a term.
fn verdicts(term: &Expr) -> [String; 3] {
    [Ordering::w(), Ordering::m(), h()].map(|ordering| match infer(term, &ordering, &top_solver::Greedy) {
        Ok(scheme) => Printer::new().scheme(&scheme),
        Err((culprit, why)) => format!("in `{culprit}`: {why}"),
    })
}

fn samples() -> [Expr; 3] {
    let var = |name| Expr::Var { name };
    let app =
        |function: Expr, argument: Expr| Expr::App { function: function.into(), argument: argument.into() };
    let abs = |name, body: Expr| Expr::Abs { name, body: body.into() };
    let cond = |guard: Expr, then: Expr, otherwise: Expr| Expr::Cond {
        guard: guard.into(),
        then: then.into(),
        otherwise: otherwise.into(),
    };
    let (one, truth) = (|| Expr::Int { value: 1 }, || Expr::Bool { value: true });
    [
        Expr::Let { name: 'i', bound: abs('x', var('x')).into(), body: app(var('i'), var('i')).into() },
        abs('f', abs('b', cond(var('b'), app(var('f'), one()), app(var('f'), truth())))),
        cond(app(abs('x', one()), truth()), one(), one()),
    ]
}

fn main() {
    for term in samples() {
        println!("{term}");
        for (algorithm, verdict) in ["W", "M", "H"].into_iter().zip(verdicts(&term)) {
            println!("  {algorithm}: {verdict}");
        }
    }
}

#[cfg(test)]
#[path = "lambda/tests.rs"]
mod tests;
