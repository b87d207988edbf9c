//! Instance declarations (Report 4.3.2).

use helium_syntax::tree::{Assertion, Decl, TopDecl};
use helium_syntax::{Diagnostic, Hint, HintKind, Name, OtherFile, Span, Symbol};
use top_solver::{Class, Instance, Predicate, Tag};

use super::advice::widen;
use super::codes::{DUPLICATE_INSTANCE, INSTANCE_DEPENDENCY, OVERLAPPING_INSTANCE, SUPERCLASS};
use super::state::{Naming, State, limit};
use super::{instance_form, minimal};
use crate::environment::{Head, Methods, Owner, TypeEntry, Variables};

/// Records the instances that are written out. Returns those that need further checks, with their
/// positions in the module.
pub(super) fn declare(state: &mut State) -> Vec<(usize, Instance)> {
    (0..state.module.decls.len()).filter_map(|index| Some((index, declare_one(state, index)?))).collect()
}

fn declare_one(state: &mut State, index: usize) -> Option<Instance> {
    let TopDecl::Instance { overlap, context, head, .. } = &state.module.decls[index] else { return None };
    let environment = &mut state.environment;
    let mut scope = Variables::default();
    let predicate = environment.predicate_over(head, &mut scope)?;
    let is_known = scope.named().count() == scope.len();
    let needs = environment.context_over(context, &mut scope);
    let is_complete = needs.len() == context.len() && scope.named().count() == scope.len();
    let instance = Instance::new(scope.names(), needs, predicate, next_tag(state))
        .overlapping(overlap.overlapping)
        .overlappable(overlap.overlappable);
    if !state.trusted {
        let class = state.environment.scope().type_or_class(&head.class)?;
        let variables = scope.named().map(|(name, _)| name).collect();
        state
            .environment
            .heads
            .insert(index, Head { class, variables, owner: Owner::Instance(instance.clone()) });
    }
    if !is_known {
        return None;
    }
    let is_checked = state.checks(index) && is_complete;
    let fault = is_checked.then(|| {
        instance_form::check(state, context, head, &instance)
            .or_else(|| duplicate(state, &instance, head.span))
            .or_else(|| inconsistency(state, &instance, head.span))
    });
    match fault.flatten() {
        // An instance that is no smaller than its context would make other checks run in circles.
        Some(error) => {
            state.report([error]);
            add(state, Instance::new(scope.names(), [], instance.head().clone(), instance.tag()), head.span);
            None
        }
        None => {
            add(state, instance.clone(), head.span);
            is_checked.then_some(instance)
        }
    }
}

/// The tag of the instance that is [added](add) next.
pub(super) fn next_tag(state: &State) -> Tag {
    Tag(state.environment.own.instances.len() as u64)
}

pub(super) fn add(state: &mut State, instance: Instance, span: Span) {
    let own = &mut state.environment.own;
    own.classes.add_instance(instance.clone());
    own.instances.push((instance, span));
}

/// The error for an instance with the same head as one that has been added.
pub(super) fn duplicate(state: &State, instance: &Instance, span: Span) -> Option<Diagnostic> {
    let other = state.environment.classes().duplicate(instance)?;
    let head = Naming::new(instance.names()).predicate(instance.head());
    let error = Diagnostic::error(DUPLICATE_INSTANCE, span, format!("there is another instance `{head}`"));
    Some(with_other(state, error, other).with_note("a type can be an instance of a class in only one way"))
}

fn inconsistency(state: &State, instance: &Instance, span: Span) -> Option<Diagnostic> {
    let other = state.environment.classes().dependency_conflict(instance)?;
    let (class, head) = (&instance.head().class, Naming::new(other.names()).predicate(other.head()));
    let message = format!("this instance and `{head}` disagree about a functional dependency of `{class}`");
    Some(with_other(state, Diagnostic::error(INSTANCE_DEPENDENCY, span, message), other))
}

fn with_other(state: &State, error: Diagnostic, other: &Instance) -> Diagnostic {
    match state.environment.origin(other) {
        Some((module, span)) if module == state.environment.own.module() => {
            error.with_related(span, "the other instance")
        }
        Some((module, span)) => error
            .with_label(format!("the module `{}` has the other", module.as_str().trim_end_matches('\'')))
            .with_related_in(OtherFile::Module(module), span, "the other instance"),
        None => error,
    }
}

/// The checks that need all instances, derived ones included.
pub(super) fn check(state: &mut State, instances: &[(usize, Instance)]) {
    for (index, instance) in instances {
        let TopDecl::Instance { context, head, decls, .. } = &state.module.decls[*index] else { continue };
        let methods = state.environment.entry(&head.class).and_then(TypeEntry::methods);
        let warning = methods.and_then(|methods| minimal::check(head, decls, methods.minimal.as_ref()?));
        let errors = superclass_errors(state, context, head, instance);
        let overlap = methods.and_then(|methods| overlap(state, head, decls, methods, instance));
        state.report(errors.into_iter().chain(overlap).chain(warning));
    }
}

/// Instances may overlap until one is used. But a default method that an instance inherits is such a use.
fn overlap(
    state: &State,
    head: &Assertion,
    decls: &[Decl],
    methods: &Methods,
    instance: &Instance,
) -> Option<Diagnostic> {
    let other = state.environment.classes().more_general(instance)?;
    let is_library =
        state.environment.is_library(state.environment.scope().type_or_class(&head.class)?.module);
    let defined = minimal::defined(decls);
    let has_default = |method: &&Symbol| is_library || methods.defaults.contains(method);
    let inherited =
        methods.schemes.keys().filter(has_default).filter(|method| !defined.contains(method)).min()?;
    let general = Naming::new(other.names()).predicate(other.head());
    let message = format!("the instance `{}` overlaps with `{general}`", state.text(head.span));
    let note = format!(
        "the default for `{inherited}` could use either; \
         declare a type of its own with `newtype`, and make that the instance"
    );
    Some(
        with_other(state, Diagnostic::error(OVERLAPPING_INSTANCE, head.span, message), other).with_note(note),
    )
}

/// What the superclasses of its class ask of the types of `head`.
pub(super) fn superclasses(state: &State, head: &Predicate) -> Vec<Predicate> {
    let declared =
        state.environment.classes().class(&head.class).into_iter().flat_map(|class| &class.superclasses);
    declared.map(|superclass| superclass.instantiate(head.arguments())).collect()
}

fn superclass_errors(
    state: &State,
    context: &[Assertion],
    head: &Assertion,
    instance: &Instance,
) -> Vec<Diagnostic> {
    let error = |superclass: Predicate| {
        let missing =
            match state.environment.classes().reduce(instance.context(), std::slice::from_ref(&superclass)) {
                Ok(left) => left.into_iter().next()?,
                Err(reached) => return Some(limit(reached, head.span)),
            };
        let mut naming = Naming::new(instance.names());
        let (own, needed) = (naming.predicate(instance.head()), naming.predicate(&superclass));
        let why = format!("`{}` is a superclass of `{}`", superclass.class, head.class);
        let lacking = naming.predicate(&missing);
        let why =
            if missing == superclass { why } else { format!("{why}, and `{needed}` needs `{lacking}`") };
        Some(if missing.is_head_normal() {
            Diagnostic::error(
                SUPERCLASS,
                head.span,
                format!("the instance `{own}` needs `{lacking}` in its context"),
            )
            .with_label(why)
            .with_hint(widen(state.source, context, head, &lacking))
        } else {
            let message = format!("the instance `{own}` needs an instance `{lacking}`");
            let hint = recipe(state, &missing.class, &head.class).or_else(|| state.derive_hint(&missing));
            Diagnostic::error(SUPERCLASS, head.span, message).with_label(why).with_hints(hint)
        })
    };
    superclasses(state, instance.head()).into_iter().filter_map(error).collect()
}

/// How to write the superclass instances that older textbooks do without.
fn recipe(state: &State, superclass: &Class, class: &Name) -> Option<Hint> {
    state.environment.classes().class(superclass).filter(|definition| definition.standard)?;
    let note = match (superclass.name(), class.symbol.as_str()) {
        ("Applicative", "Monad") => {
            "define `pure` as you would `return`, and `(<*>) = ap`; \
             its `Functor` instance can have `fmap = liftM` (both from `Control.Monad`)"
        }
        ("Functor", "Applicative") => "it can be `fmap f x = pure f <*> x`",
        ("Semigroup", "Monoid") => "define `(<>)` there as you would `mappend`",
        ("Alternative", "MonadPlus") => {
            "it can have `empty = mzero` and `(<|>) = mplus` (from `Control.Applicative`)"
        }
        _ => return None,
    };
    Some(Hint::new(HintKind::Note, note))
}
