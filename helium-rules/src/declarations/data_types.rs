//! Constructors and field selectors (Report 4.2).

use std::collections::hash_map::Entry;
use std::sync::Arc;

use helium_syntax::tree::{ConDecl, TopDecl};
use helium_syntax::{Diagnostic, Name, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{Predicate, Scheme, Type};

use super::codes::FIELD_TYPES;
use super::contexts::{check_form, variables};
use super::state::State;
use crate::environment::{Alternative, DataType, Definition, Environment, Field, Variables};

/// A data type with a `deriving` clause.
pub(super) struct Deriving<'a> {
    pub(super) data_type: Arc<DataType>,
    pub(super) names: Vec<Option<top_solver::Name>>,
    pub(super) context: Vec<Predicate>,
    pub(super) constructors: &'a [ConDecl],
    pub(super) classes: &'a [Name],
    pub(super) is_checked: bool,
}

/// Records the constructors and selectors of the declaration at `index`, if it is a data type's.
pub(super) fn declare<'a>(state: &mut State<'a>, index: usize) -> Option<Deriving<'a>> {
    let TopDecl::Data { keyword, context: assertions, name, params, constructors, deriving, .. } =
        &state.module.decls[index]
    else {
        return None;
    };
    let environment = &state.environment;
    let con = environment.own.types.get(&name.symbol)?.constructor()?.clone();
    let result = Type::apply_all(con.clone(), (0..params.len() as u32).map(Type::Bound));
    let mut scope = Variables::parameters(params);
    let names: Vec<_> = scope.names().collect();
    let mut context = environment.context_over(assertions, &mut scope);
    if scope.len() > params.len() {
        context.clear();
    }
    let alternatives =
        constructors.iter().map(|decl| alternative(environment, decl, params, &context, &result));
    let alternatives: Vec<_> = alternatives.collect();
    let is_checked = state.checks(index) && alternatives.iter().all(|one| one.scheme.arity() == params.len());
    let entity = environment.scope().own(name.symbol);
    let data_type = DataType::new(entity, *keyword, params.len(), result, alternatives);
    if is_checked {
        state.report(check_form(&state.environment, state.source, assertions, &context));
        check_labels(state, &data_type, constructors);
    }
    record(state, &data_type);
    state.environment.own.types.get_mut(&name.symbol)?.definition =
        Definition::Data(con, Some(data_type.clone()));
    (!deriving.is_empty()).then_some(Deriving {
        data_type,
        names,
        context,
        constructors,
        classes: deriving,
        is_checked,
    })
}

/// Where the type of each of a constructor's fields is written.
pub(super) fn field_spans(constructor: &ConDecl) -> impl Iterator<Item = Span> {
    constructor
        .fields
        .iter()
        .flat_map(|field| std::iter::repeat_n(*field.ty.span(), field.labels.len().max(1)))
}

fn alternative(
    environment: &Environment,
    decl: &ConDecl,
    params: &[Name],
    context: &[Predicate],
    result: &Type,
) -> Alternative {
    let mut scope = Variables::parameters(params);
    let (mut fields, mut strict, mut labels) = (Vec::new(), Vec::new(), Vec::new());
    for field in &decl.fields {
        let end = fields.len() + field.labels.len().max(1);
        fields.resize(end, environment.type_over(&field.ty, &mut scope));
        strict.resize(end, field.strict);
        labels.extend(field.labels.iter().map(|label| label.symbol));
    }
    let scheme = Scheme::new(scope.names(), relevant(context, &fields), Type::functions(&fields, result));
    Alternative { name: decl.name.symbol, scheme, fields, strict, labels }
}

/// The part of a data type's context that mentions a variable of these fields.
fn relevant(context: &[Predicate], fields: &[Type]) -> Vec<Predicate> {
    if context.is_empty() {
        return Vec::new();
    }
    let used: FxHashSet<u32> = variables(fields).into_iter().collect();
    let is_relevant =
        |predicate: &&Predicate| variables(predicate.arguments()).iter().any(|one| used.contains(one));
    context.iter().filter(is_relevant).cloned().collect()
}

fn record(state: &mut State, data_type: &Arc<DataType>) {
    for constructor in data_type.constructors() {
        for (&label, ty) in constructor.labels().iter().zip(constructor.fields()) {
            let Entry::Vacant(vacant) = state.environment.own.fields.entry(label) else { continue };
            let field = vacant.insert(Field { data_type: data_type.clone(), label });
            let mut context: Vec<Predicate> = Vec::new();
            for (owner, _) in field.constructors() {
                let new: Vec<_> =
                    owner.scheme().context().iter().filter(|p| !context.contains(p)).cloned().collect();
                context.extend(new);
            }
            let names = constructor.scheme().names().iter().cloned();
            state.declare_value(label, Scheme::new(names, context, Type::function(&data_type.result, ty)));
        }
        state.environment.own.constructors.entry(constructor.name()).or_insert(constructor);
    }
}

/// Checks that a label has the same type in every constructor.
fn check_labels(state: &mut State, data_type: &DataType, constructors: &[ConDecl]) {
    let mut first = FxHashMap::default();
    for (alternative, decl) in data_type.alternatives.iter().zip(constructors) {
        for ((label, ty), span) in alternative.labels.iter().zip(&alternative.fields).zip(field_spans(decl)) {
            let (owner, expected, place) = *first.entry(label).or_insert((decl.name, ty, span));
            if ty != expected && !ty.equivalent(expected) {
                let (here, there) = (state.text(span), state.text(place));
                let message = format!(
                    "the field `{label}` has type `{here}` in `{}`, but `{there}` in `{owner}`",
                    decl.name
                );
                state.report([Diagnostic::error(FIELD_TYPES, span, message)
                    .with_related(place, format!("its type in `{owner}`"))
                    .with_note(
                        "a field has one type in all constructors; give one of the two another name",
                    )]);
            }
        }
    }
}
