//! Derived instances (Report 4.3.3 and ch. 11).
//!
//! The context of a derived instance is the least one under which the fields and the superclasses have
//! their instances. Types may be recursive, so the contexts are a fixpoint: all start empty, and one is
//! worked out again whenever a context that it relied on has grown.

use std::collections::VecDeque;

use helium_syntax::{Diagnostic, Dialect, Hint, HintKind, Name, Span};
use rustc_hash::{FxHashMap, FxHashSet};
use top_solver::{Class, ClassEnv, Instance, Limit, Limits, Predicate, Tag, TyCon, Type};

use super::codes::{DERIVING, DUPLICATE_INSTANCE};
use super::data_types::{Deriving, field_spans};
use super::derivable::Derivable;
use super::instances::{add, duplicate, next_tag, superclasses};
use super::state::{Naming, State, limit};
use crate::environment::TypeEntry;

/// One class in one `deriving` clause.
struct Derivation<'a> {
    of: &'a Deriving<'a>,
    class: Name,
    head: Predicate,
    /// What must hold, each with the field that asks for it, if one does.
    needs: Vec<(Predicate, Option<Span>)>,
    context: Vec<Predicate>,
    /// The first need that cannot be met, and the predicate that it comes down to.
    failure: Option<(usize, Result<Predicate, Limit>)>,
}

/// The derivations, by class and type.
type Index = FxHashMap<(Class, TyCon), usize>;

pub(super) fn declare(state: &mut State, types: Vec<Deriving>) {
    if state.environment.dialect() == Dialect::Simple {
        return;
    }
    let (mut derivations, mut index) = (Vec::new(), Index::default());
    for of in &types {
        for class in of.classes {
            derivations.extend(derivation(state, of, class, &derivations, &mut index));
        }
    }
    solve(state.environment.classes(), &mut derivations, &index);
    for derivation in derivations {
        state.report(failure(state, &derivation));
        let context = state.environment.classes().simplify(derivation.context);
        let instance = Instance::new(derivation.of.names.clone(), context, derivation.head, next_tag(state));
        add(state, instance, derivation.class.span);
    }
}

/// One that is faulty needs nothing, so that it gives no further errors.
fn derivation<'a>(
    state: &mut State,
    of: &'a Deriving,
    name: &Name,
    earlier: &[Derivation],
    index: &mut Index,
) -> Option<Derivation<'a>> {
    let entry = state.environment.entry(name)?;
    let head = Predicate::new(TypeEntry::class(entry)?.clone(), &of.data_type.result);
    let fault = of.is_checked.then(|| obstacle(state, of, name, &head.class)).flatten();
    let is_checked = of.is_checked && fault.is_none();
    let is_unary = entry.params.len() == 1;
    let key = (head.class.clone(), of.data_type.result.head_constructor()?);
    let repeated = match index.get(&key) {
        Some(&first) => Some(
            Diagnostic::error(DUPLICATE_INSTANCE, name.span, format!("`{name}` is derived twice"))
                .with_related(earlier[first].class.span, "the first time"),
        ),
        None => {
            duplicate(state, &Instance::new(of.names.clone(), [], head.clone(), Tag::default()), name.span)
        }
    };
    let is_new = repeated.is_none();
    state.report(fault.or(repeated));
    if !is_new || !is_unary {
        return None;
    }
    index.insert(key, earlier.len());
    let mut needs = Vec::new();
    if is_checked {
        for (alternative, decl) in of.data_type.alternatives.iter().zip(of.constructors) {
            let fields = alternative.fields.iter().zip(field_spans(decl));
            needs.extend(fields.map(|(ty, span)| (Predicate::new(head.class.clone(), ty), Some(span))));
        }
        needs.extend(superclasses(state, &head).into_iter().map(|superclass| (superclass, None)));
    }
    Some(Derivation { of, class: *name, head, needs, context: of.context.clone(), failure: None })
}

/// Why the class cannot be derived for a type of this shape.
fn obstacle(state: &State, of: &Deriving, name: &Name, class: &Class) -> Option<Diagnostic> {
    let Some(derivable) = Derivable::of(state.environment.classes(), class) else {
        let note = "`Eq`, `Ord`, `Enum`, `Bounded`, `Ix`, `Show` and `Read` can; any other class needs an \
                    `instance` declaration";
        let message = format!("the class `{name}` cannot be derived");
        return Some(Diagnostic::error(DERIVING, name.span, message).with_note(note));
    };
    let (why, with_fields) = derivable.obstacle(of.constructors)?;
    let message = format!("`{name}` cannot be derived for `{}`, because {why}", of.data_type.entity);
    let error = Diagnostic::error(DERIVING, name.span, message);
    Some(match with_fields {
        Some(decl) => error.with_related(decl.span, format!("`{}` has fields", decl.name)),
        None => error,
    })
}

fn solve(classes: &ClassEnv, derivations: &mut [Derivation], index: &Index) {
    let mut queue: VecDeque<usize> = (0..derivations.len()).collect();
    let mut queued = vec![true; derivations.len()];
    let mut dependents = vec![Vec::new(); derivations.len()];
    let mut edges = FxHashSet::default();
    while let Some(current) = queue.pop_front() {
        queued[current] = false;
        let outcome = reduce(classes, derivations, index, &derivations[current]);
        for used in outcome.used.into_iter().filter(|&used| edges.insert((used, current))) {
            dependents[used].push(current);
        }
        let derivation = &mut derivations[current];
        derivation.failure = outcome.failure;
        if matches!(derivation.failure, Some((_, Err(_)))) {
            // One limit is enough: each further one would take as long.
            return;
        }
        if !outcome.new.is_empty() {
            derivation.context.extend(outcome.new);
            let waiting =
                dependents[current].iter().filter(|&&user| !std::mem::replace(&mut queued[user], true));
            queue.extend(waiting);
        }
    }
}

#[derive(Default)]
struct Outcome {
    /// What the context still lacks.
    new: Vec<Predicate>,
    /// The derivations whose contexts were relied on.
    used: Vec<usize>,
    failure: Option<(usize, Result<Predicate, Limit>)>,
}

/// Reduces the needs of a derivation by the instances, with the derived ones as they stand.
fn reduce(classes: &ClassEnv, derivations: &[Derivation], index: &Index, derivation: &Derivation) -> Outcome {
    let (mut outcome, limits) = (Outcome::default(), Limits::default());
    let mut seen: FxHashSet<Predicate> = derivation.context.iter().cloned().collect();
    let most = seen.len() + derivation.needs.len() + limits.reduction_steps as usize;
    for (number, (need, _)) in derivation.needs.iter().enumerate() {
        let mut pending = vec![need.clone()];
        while let Some(predicate) = pending.pop() {
            let predicate = predicate
                .map(|ty| if ty.head_constructor().is_some() { ty.clone() } else { ty.expand_head() });
            let is_oversized = predicate.arguments().iter().any(|ty| ty.size() > limits.type_size);
            if seen.len() > most || is_oversized {
                return Outcome { failure: Some((number, Err(Limit::Reduction))), ..outcome };
            }
            if !seen.insert(predicate.clone()) {
                continue;
            }
            if let Some((used, arguments)) = derived(index, &predicate) {
                outcome.used.push(used);
                pending.extend(derivations[used].context.iter().map(|need| need.instantiate(&arguments)));
                continue;
            }
            match classes.by_instance(&predicate) {
                Ok(Some((_, needs))) => pending.extend(needs.into_iter().rev()),
                Ok(None) if is_inferable(&predicate) => outcome.new.push(predicate),
                Ok(None) => drop(outcome.failure.get_or_insert((number, Ok(predicate)))),
                Err(reached) => return Outcome { failure: Some((number, Err(reached))), ..outcome },
            }
        }
    }
    outcome
}

/// The derivation that a predicate is an instance of, and the arguments of its type.
fn derived(index: &Index, predicate: &Predicate) -> Option<(usize, Vec<Type>)> {
    let [ty] = predicate.arguments() else { return None };
    let ty = ty.expand_head();
    let (Type::Con(con), arguments) = ty.spine() else { return None };
    Some((*index.get(&(predicate.class.clone(), con.clone()))?, arguments.into_iter().cloned().collect()))
}

/// A derived context has only predicates made of distinct variables, such as `Eq a` and `Eq (f a)`.
fn is_inferable(predicate: &Predicate) -> bool {
    let mut seen = FxHashSet::default();
    let mut pending = predicate.arguments().to_vec();
    while let Some(ty) = pending.pop() {
        match ty.expand_head() {
            Type::Bound(index) if seen.insert(index) => {}
            Type::App(pair) => pending.extend([pair.left().clone(), pair.right().clone()]),
            _ => return false,
        }
    }
    true
}

fn failure(state: &State, derivation: &Derivation) -> Option<Diagnostic> {
    let (number, missing) = derivation.failure.as_ref()?;
    let (Derivation { class, of, .. }, (need, field)) = (derivation, &derivation.needs[*number]);
    let missing = match missing {
        Ok(missing) => missing,
        Err(reached) => return Some(limit(*reached, class.span)),
    };
    let (ty, mut naming) = (of.data_type.entity, Naming::new(&of.names));
    let lacking = naming.predicate(missing);
    let message = format!("`{class}` cannot be derived for `{ty}`, because there is no instance `{lacking}`");
    let error = Diagnostic::error(DERIVING, class.span, message);
    let note = match missing.arguments().first().and_then(Type::head_constructor) {
        None => Some("a derived context constrains only distinct type variables; write the instance by hand"),
        Some(con) => (con == TyCon::ARROW).then_some("functions can be neither compared nor shown"),
    };
    let error = match field {
        Some(field) => error.with_related(*field, format!("this field needs `{}`", naming.predicate(need))),
        None => error.with_label(format!("`{}` is a superclass of `{class}`", need.class)),
    };
    let note = note.map(|note| Hint::new(HintKind::Note, note));
    Some(error.with_hints(note.or_else(|| state.derive_hint(missing))))
}
