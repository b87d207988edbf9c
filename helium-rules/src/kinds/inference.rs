//! Solving kind constraints: a group of declarations, or one signature, at a time.

use ag_runtime::Supply as _;
use helium_syntax::tree::{Signature, TopDecl, TypeExpr};
use helium_syntax::{Source, Symbol};
use top_solver::{ClassEnv, Options, Ordering, State, Tree, Type};

use super::demand::{Demand, KindTree, Place};
use super::kind::{defaulted, star};
use super::messages::Messages;
use super::rules::{Errors, kinding};
use crate::environment::{Definition, Environment, Kind, TypeVariables, Variables};
use crate::supply::Supply;

/// The outcome of kind inference.
pub(crate) struct Kinded {
    /// Absent if there was nothing to solve.
    solver: Option<State<Demand>>,
    variables: Variables,
    pub(crate) errors: Errors,
}

impl Kinded {
    fn solve(messages: Messages, ctree: KindTree, variables: Variables, mut errors: Errors) -> Self {
        let solver = (!ctree.is_empty()).then(|| {
            let mut solver = State::new(ClassEnv::new(), Options::default());
            let failed = solver.solve(ctree.flatten(&Ordering::w()));
            errors = std::mem::take(&mut errors)
                .then(failed.iter().map(|error| messages.diagnostic(error)).collect());
            solver
        });
        Kinded { solver, variables, errors }
    }

    fn resolve(&self, kind: &Kind) -> Kind {
        defaulted(&self.solver.as_ref().map_or_else(|| kind.clone(), |solver| solver.resolve(kind)))
    }

    /// The type variables that were not scoped, with their kinds.
    pub(crate) fn variables(&self) -> impl Iterator<Item = (Symbol, Kind)> {
        self.variables.named().map(|(name, kind)| (name, self.resolve(kind)))
    }
}

/// Infers the kinds of a group of data types, synonyms and classes that mention each other, and records
/// them. What the group leaves open becomes `*`.
pub(crate) fn group(environment: &mut Environment, source: &Source, decls: &[(Symbol, &TopDecl)]) -> Errors {
    let mut unique = Supply::default();
    for (name, _) in decls {
        let Some(entry) = environment.own.types.get_mut(name) else { continue };
        let result =
            if matches!(entry.definition, Definition::Synonym(_)) { unique.fresh().into() } else { star() };
        entry.kind = Type::functions(entry.params.iter().map(|_| unique.fresh()).collect::<Vec<_>>(), result);
    }
    let (mut synonyms, mut others, mut errors) = (Vec::new(), Vec::new(), Errors::default());
    for (_, decl) in decls {
        let inherited = kinding::TopDeclInh { unique, variables: Variables::default() };
        let result = kinding::top_decl(decl, environment, inherited);
        unique = result.unique;
        errors = errors.then(result.errors);
        if matches!(decl, TopDecl::Synonym { .. }) { &mut synonyms } else { &mut others }.push(result.ctree);
    }
    // Synonyms come first, so that a wrong use of one is blamed rather than its definition.
    let ctree = Tree::strict(synonyms.into_iter().chain(others));
    let kinded = Kinded::solve(Messages { environment, source }, ctree, Variables::default(), errors);
    for (name, _) in decls {
        if let Some(entry) = environment.own.types.get_mut(name) {
            entry.kind = kinded.resolve(&entry.kind);
        }
    }
    kinded.errors
}

/// Checks the context and head of an instance, or the types of a `default`.
pub(crate) fn declaration(environment: &Environment, source: &Source, decl: &TopDecl) -> Kinded {
    let inherited = kinding::TopDeclInh { unique: Supply::default(), variables: Variables::default() };
    let result = kinding::top_decl(decl, environment, inherited);
    Kinded::solve(Messages { environment, source }, result.ctree, result.variables, result.errors)
}

/// Checks a signature, given the kinds of the scoped variables.
pub(crate) fn signature(
    environment: &Environment,
    source: &Source,
    signature: &Signature,
    scoped: Option<&TypeVariables>,
) -> Kinded {
    let variables = scoped.map(Variables::within).unwrap_or_default();
    let inherited = kinding::SignatureInh { unique: Supply::default(), variables };
    let result = kinding::signature(signature, environment, inherited);
    Kinded::solve(Messages { environment, source }, result.ctree, result.variables, result.errors)
}

/// Checks the type in a pattern, likewise.
pub(crate) fn pattern_type(
    environment: &Environment,
    source: &Source,
    ty: &TypeExpr,
    scoped: Option<&TypeVariables>,
) -> Kinded {
    let variables = scoped.map(Variables::within).unwrap_or_default();
    let inherited = kinding::TypeExprInh { unique: Supply::default(), variables, place: Place::Signature };
    let result = kinding::type_expr(ty, environment, inherited);
    Kinded::solve(Messages { environment, source }, result.ctree, result.variables, result.errors)
}
