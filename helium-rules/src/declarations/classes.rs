//! Class declarations (Report 4.3.1).

use helium_syntax::tree::{Decl, Signature, TopDecl};
use helium_syntax::{Diagnostic, Extension, FunDep, Name};
use rustc_hash::FxHashSet;
use top_solver::{ClassDef, Dependency, Predicate, Scheme, Type};

use super::codes::{CLASS_CYCLE, METHOD_SIGNATURE};
use super::contexts::{check_form, undetermined, variables};
use super::minimal;
use super::order::{Named, dependency_groups, names, with_cycle};
use super::state::State;
use crate::environment::{Definition, Head, Methods, Owner, Variables};
use crate::wording::listing;

/// The library's classes that leave a variable open to defaulting, as GHC has them.
const STANDARD: &[&str] = &[
    "Alternative",
    "Applicative",
    "Bounded",
    "Enum",
    "Eq",
    "Floating",
    "Foldable",
    "Fractional",
    "Functor",
    "Integral",
    "IsString",
    "Ix",
    "Monad",
    "MonadPlus",
    "Monoid",
    "Num",
    "Ord",
    "Read",
    "Real",
    "RealFloat",
    "RealFrac",
    "Semigroup",
    "Show",
    "Traversable",
];

/// Records the classes among the declarations at these positions, and their methods.
pub(super) fn declare(state: &mut State, positions: &[usize]) {
    let decls = &state.module.decls;
    let named = |&index: &usize| {
        if let TopDecl::Class { name, .. } = &decls[index] { Some((*name, index)) } else { None }
    };
    let mut classes: Vec<Named> = positions.iter().filter_map(named).collect();
    classes.sort_unstable_by_key(|&(_, index)| index);
    let scope = state.environment.scope();
    let superclasses = |index: usize| {
        let context = if let TopDecl::Class { context, .. } = &decls[index] { &context[..] } else { &[] };
        let entities = context.iter().filter_map(|assertion| scope.type_or_class(&assertion.class));
        entities.filter(|entity| entity.module == scope.module()).map(|entity| entity.name)
    };
    for (group, is_cyclic) in dependency_groups(&classes, superclasses) {
        if is_cyclic {
            state.report_faults([cycle(&group)]);
        }
        for (_, index) in group {
            declare_head(state, index, is_cyclic);
        }
    }
    // Whether a method's type is ambiguous depends on the dependencies of any class.
    for (_, index) in classes {
        declare_methods(state, index);
    }
}

fn cycle(group: &[Named]) -> Diagnostic {
    let first = group[0].0;
    let message = match group {
        [_] => format!("the class `{first}` is its own superclass"),
        _ => format!("the classes {} are superclasses of each other", names(group)),
    };
    with_cycle(Diagnostic::error(CLASS_CYCLE, first.span, message), group)
}

fn declare_head(state: &mut State, index: usize, is_cyclic: bool) -> Option<()> {
    let TopDecl::Class { context, name, params, fundeps, .. } = &state.module.decls[index] else {
        return None;
    };
    let mut scope = Variables::parameters(params);
    let mut definition = ClassDef::new(state.environment.context_over(context, &mut scope));
    if is_cyclic || scope.len() > params.len() {
        definition.superclasses.clear();
    }
    if state.checks(index) {
        state.report(check_form(&state.environment, state.source, context, &definition.superclasses));
    }
    definition.dependencies = fundeps.iter().map(|fundep| dependency(fundep, params)).collect();
    definition.standard = state.trusted && STANDARD.contains(&name.symbol.as_str());
    definition.numeric = state.trusted && name.symbol == "Num";
    let environment = &mut state.environment;
    let class = environment.own.types.get(&name.symbol)?.class()?.clone();
    environment.own.classes.add_class(class, definition);
    let variables = params.iter().map(|param| param.symbol).collect();
    let head = Head { class: environment.scope().own(name.symbol), variables, owner: Owner::Class };
    environment.heads.insert(index, head);
    Some(())
}

fn dependency(fundep: &FunDep, params: &[Name]) -> Dependency {
    let positions = |names: &[Name]| {
        names.iter().filter_map(|name| params.iter().position(|param| param.symbol == name.symbol)).collect()
    };
    Dependency { from: positions(&fundep.from), to: positions(&fundep.to) }
}

fn declare_methods(state: &mut State, index: usize) -> Option<()> {
    let TopDecl::Class { name, params, minimal, decls, .. } = &state.module.decls[index] else { return None };
    let class = state.environment.own.types.get(&name.symbol)?.class()?.clone();
    let own = Predicate::with_arguments(class.clone(), (0..params.len() as u32).map(Type::Bound));
    let minimal = minimal.clone().unwrap_or_else(|| minimal::without_default(decls));
    let mut methods =
        Methods { minimal: Some(minimal), defaults: minimal::defined(decls), ..Methods::default() };
    for decl in decls {
        let Decl::Signature { names, ty, .. } = decl else { continue };
        let written = state.environment.scheme_over(ty, Variables::parameters(params));
        let context = std::iter::once(&own).chain(written.context()).cloned();
        let scheme = Scheme::new(written.names().iter().cloned(), context, written.ty().clone());
        if state.checks(index) && !scheme.names().contains(&None) {
            let error = constrained(state, ty, &scheme).or_else(|| unmentioned(state, names, ty, &scheme));
            state.report(error);
        }
        for method in names {
            methods.schemes.entry(method.symbol).or_insert_with(|| scheme.clone());
            state.declare_value(method.symbol, scheme.clone());
        }
    }
    state.environment.own.types.get_mut(&name.symbol)?.definition = Definition::Class(class, methods);
    Some(())
}

/// The error for a method whose own context constrains only the class's variables.
fn constrained(state: &State, signature: &Signature, scheme: &Scheme) -> Option<Diagnostic> {
    if state.allows(Extension::MultiParamTypeClasses) {
        return None;
    }
    let (own, context) = scheme.context().split_first()?;
    let (assertion, predicate) = signature.context.iter().zip(context).find(|(_, predicate)| {
        let variables: FxHashSet<u32> = variables(predicate.arguments()).into_iter().collect();
        !variables.is_empty() && variables.iter().all(|&index| (index as usize) < own.arguments().len())
    })?;
    let (class, text) = (&own.class, state.text(assertion.span));
    let note = if predicate == own {
        format!("leave it out: every method of `{class}` has this constraint already")
    } else {
        format!("make it a superclass instead: `class {text} => {class} ...`")
    };
    let message = format!("the signature of a method cannot constrain the variable of its class `{class}`");
    Some(Diagnostic::error(METHOD_SIGNATURE, assertion.span, message).with_note(note))
}

/// The error for a method whose type leaves open which instance a use means.
fn unmentioned(
    state: &State,
    methods: &[Name],
    signature: &Signature,
    scheme: &Scheme,
) -> Option<Diagnostic> {
    let own = scheme.context().first()?;
    state.environment.classes().ambiguous_predicates(scheme).contains(&own).then(|| {
        let (methods, variables) = (listing(methods), listing(undetermined(scheme, own)));
        let message = format!("the type of {methods} does not mention the class variable {variables}");
        Diagnostic::error(METHOD_SIGNATURE, *signature.ty.span(), message)
            .with_note(format!("no use of the method could tell which instance of `{}` is meant", own.class))
    })
}
