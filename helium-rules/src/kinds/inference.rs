//! Solving kind constraints: a group of declarations, or one signature, at a time.

use ag_runtime::Supply as _;
use helium_syntax::tree::{Signature, TopDecl, TypeExpr};
use helium_syntax::{Diagnostic, Source, Symbol};
use top_solver::{ClassEnv, Options, State, Type};

use super::constraints::Constraints;
use super::demand::{Demand, Place};
use super::kind::{defaulted, star};
use super::messages::Messages;
use super::rules::kinding;
use crate::environment::{Definition, Environment, Kind, TypeVariables, Variables};
use crate::supply::Supply;

/// The outcome of kind inference.
pub(crate) struct Kinded {
    /// Absent if there was nothing to solve.
    solver: Option<Box<State<Demand>>>,
    variables: Variables,
    pub(crate) errors: Vec<Diagnostic>,
}

impl Kinded {
    fn solve(messages: Messages, cset: Constraints, variables: Variables) -> Self {
        let Constraints { list, mut errors } = cset;
        let solver = (!list.is_empty()).then(|| {
            let mut solver = Box::new(State::new(ClassEnv::new(), Options::default()));
            errors.extend(solver.solve(&list).iter().map(|error| messages.diagnostic(error)));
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
pub(crate) fn group(
    environment: &mut Environment,
    source: &Source,
    decls: &[(Symbol, &TopDecl)],
) -> Vec<Diagnostic> {
    let mut unique = Supply::default();
    for (name, _) in decls {
        let Some(entry) = environment.own.types.get_mut(name) else { continue };
        let result =
            if matches!(entry.definition, Definition::Synonym(_)) { unique.fresh().into() } else { star() };
        entry.kind = Type::functions(entry.params.iter().map(|_| unique.fresh()).collect::<Vec<_>>(), result);
    }
    // Synonyms come first, so that a wrong use of one is blamed rather than its definition.
    let of_sort = |is_synonym| {
        decls.iter().filter(move |(_, decl)| matches!(decl, TopDecl::Synonym { .. }) == is_synonym)
    };
    let mut cset = Constraints::default();
    for (_, decl) in of_sort(true).chain(of_sort(false)) {
        let inherited = kinding::TopDeclInh { unique, variables: Variables::default(), cset };
        kinding::TopDeclSyn { unique, cset, .. } = kinding::top_decl(decl, environment, inherited);
    }
    let kinded = Kinded::solve(Messages { environment, source }, cset, Variables::default());
    for (name, _) in decls {
        if let Some(entry) = environment.own.types.get_mut(name) {
            entry.kind = kinded.resolve(&entry.kind);
        }
    }
    kinded.errors
}

/// Checks the context and head of an instance, or the types of a `default`.
pub(crate) fn declaration(environment: &Environment, source: &Source, decl: &TopDecl) -> Kinded {
    let inherited = kinding::TopDeclInh {
        unique: Supply::default(),
        cset: Constraints::default(),
        variables: Variables::default(),
    };
    let result = kinding::top_decl(decl, environment, inherited);
    Kinded::solve(Messages { environment, source }, result.cset, result.variables)
}

/// Checks a signature, given the kinds of the scoped variables.
pub(crate) fn signature(
    environment: &Environment,
    source: &Source,
    signature: &Signature,
    scoped: Option<&TypeVariables>,
) -> Kinded {
    let variables = scoped.map(Variables::within).unwrap_or_default();
    let inherited =
        kinding::SignatureInh { unique: Supply::default(), cset: Constraints::default(), variables };
    let result = kinding::signature(signature, environment, inherited);
    Kinded::solve(Messages { environment, source }, result.cset, result.variables)
}

/// Checks the type in a pattern, likewise.
pub(crate) fn pattern_type(
    environment: &Environment,
    source: &Source,
    ty: &TypeExpr,
    scoped: Option<&TypeVariables>,
) -> Kinded {
    let variables = scoped.map(Variables::within).unwrap_or_default();
    let inherited = kinding::TypeExprInh {
        unique: Supply::default(),
        cset: Constraints::default(),
        variables,
        place: Place::Signature,
    };
    let result = kinding::type_expr(ty, environment, inherited);
    Kinded::solve(Messages { environment, source }, result.cset, result.variables)
}
