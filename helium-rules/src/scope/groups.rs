//! Checks on names that are introduced together: each once, and nothing declared without a definition.

use helium_syntax::{Diagnostic, Name, Source, Span, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use super::binder::{Binder, Binders, Role};
use super::codes::{CLAUSE_ARITY, DUPLICATE, METHOD, MISSING_DEFINITION, RESTRICTED};
use super::spelling::{MOST_ADVISED, did_you_mean};
use crate::wording::{count, listing};

/// Each item whose name came before, with the first of that name.
fn repeats<T: Copy>(items: impl Iterator<Item = T>, name: impl Fn(T) -> Symbol) -> Vec<(T, T)> {
    /// Up to here a search is quicker than a hash table.
    const FEW: usize = 8;
    let items: smallvec::SmallVec<[T; FEW]> = items.collect();
    let mut firsts = FxHashMap::default();
    let mut first_of = |index: usize| match items.len() {
        ..=FEW => items.iter().position(|&other| name(other) == name(items[index])).unwrap_or(index),
        _ => *firsts.entry(name(items[index])).or_insert(index),
    };
    let pairs = (0..items.len()).map(|index| (first_of(index), index));
    pairs.filter(|(first, again)| first != again).map(|(first, again)| (items[first], items[again])).collect()
}

fn duplicate(first: &Name, again: &Name, message: String) -> Diagnostic {
    Diagnostic::error(DUPLICATE, again.span, message).with_related(first.span, "the first is here")
}

/// Reports each name that is repeated, as in "the `noun` `x` is `verb` more than once".
pub(super) fn distinct<'n>(
    names: impl IntoIterator<Item = &'n Name>,
    noun: &str,
    verb: &str,
) -> Vec<Diagnostic> {
    let repeated = repeats(names.into_iter(), |name| name.symbol).into_iter();
    repeated
        .map(|(first, again)| {
            duplicate(first, again, format!("the {noun} `{again}` is {verb} more than once"))
        })
        .collect()
}

fn redefinition(first: &Binder, again: &Binder) -> Diagnostic {
    let name = again.name;
    let defined = || duplicate(&first.name, &name, format!("`{name}` is defined more than once"));
    match (first.role, again.role) {
        (Role::Argument, _) => {
            duplicate(&first.name, &name, format!("the variable `{name}` is bound more than once"))
                .with_note("to match equal values, give them different names and compare those in a guard")
        }
        (Role::Function(_), Role::Function(_) | Role::Constant(_))
        | (Role::Constant(_), Role::Function(_)) => defined()
            .with_note("the clauses of one function must stand together, with the same number of arguments"),
        _ => defined(),
    }
}

/// The error if all that parts two runs of clauses is a function of nearly the same name.
fn misspelt_clause(first: &Binder, again: &Binder, binders: &Binders, source: &Source) -> Option<Diagnostic> {
    let position = binders.iter().position(|binder| binder.name == first.name)?;
    let (between, next) = (binders.get(position + 1)?, binders.get(position + 2)?);
    let are_clauses = [first, between, again].iter().all(|binder| matches!(binder.role, Role::Function(_)));
    let hint = did_you_mean(&between.name, [first.name.symbol], source)
        .filter(|_| are_clauses && next.name == again.name && !first.name.is_operator())?;
    let message = format!("this clause of `{}` stands between clauses of `{}`", between.name, first.name);
    Some(
        Diagnostic::error(DUPLICATE, between.name.span, message)
            .with_related(again.name.span, "they go on here")
            .with_hint(hint),
    )
}

/// Definitions, signatures and fixity declarations that are repeated.
fn repetitions(binders: &Binders, source: &Source) -> Vec<Diagnostic> {
    let repeated =
        |wanted: fn(&&Binder) -> bool| repeats(binders.iter().filter(wanted), |binder| binder.name.symbol);
    let mut errors = Vec::new();
    if binders.len() < 2 {
        return errors;
    }
    // Clauses that another declaration has split are one mistake, however many parts follow.
    let mut reported = FxHashSet::default();
    let redefined = repeated(|binder| binder.defines());
    for (first, again) in redefined.into_iter().filter(|(first, _)| reported.insert(first.name.symbol)) {
        let misspelt = (errors.len() < MOST_ADVISED).then(|| misspelt_clause(first, again, binders, source));
        errors.push(misspelt.flatten().unwrap_or_else(|| redefinition(first, again)));
    }
    // A whole definition that is repeated has its signature repeated too.
    let signatures =
        repeated(|binder| binder.role == Role::Signature).into_iter().map(|pair| (pair, "type signature"));
    let fixities = repeated(|binder| matches!(binder.role, Role::Fixity(_))).into_iter();
    for ((first, again), what) in signatures.chain(fixities.map(|pair| (pair, "fixity declaration"))) {
        if !reported.contains(&again.name.symbol) {
            errors.push(duplicate(
                &first.name,
                &again.name,
                format!("`{}` has more than one {what}", again.name),
            ));
        }
    }
    errors
}

/// Checks the binders of one pattern or one list of declarations. A fixity declaration may also name
/// something for which `is_type` holds.
pub(super) fn check_group(
    binders: &Binders,
    is_type: impl Fn(Symbol) -> bool,
    source: &Source,
) -> Vec<Diagnostic> {
    let mut errors = repetitions(binders, source);
    let mut declarations = binders
        .iter()
        .filter(|binder| matches!(binder.role, Role::Signature | Role::Overloaded | Role::Fixity(_)))
        .peekable();
    if declarations.peek().is_none() {
        return errors;
    }
    let definitions = binders.iter().filter(|binder| binder.defines() || binder.role == Role::Broken);
    let defined: FxHashMap<Symbol, &Binder> =
        definitions.rev().map(|binder| (binder.name.symbol, binder)).collect();
    let mut reported = FxHashSet::default();
    for &Binder { name, role } in declarations {
        let what = if role == Role::Signature { "type signature" } else { "fixity declaration" };
        match defined.get(&name.symbol) {
            Some(member) if role == Role::Signature && member.role == Role::Member => errors.push(
                Diagnostic::error(
                    DUPLICATE,
                    name.span,
                    format!("`{name}` cannot have a separate type signature"),
                )
                .with_related(member.name.span, "it gets its type here"),
            ),
            Some(variable) if role == Role::Overloaded && variable.role == Role::Component => errors.push(
                Diagnostic::error(
                    RESTRICTED,
                    name.span,
                    format!("the signature of `{name}` cannot have a context"),
                )
                .with_related(variable.name.span, "a variable that a pattern binds is never overloaded"),
            ),
            None if role == Role::Overloaded => {}
            None if (role == Role::Signature || !is_type(name.symbol)) && reported.insert(name.symbol) => {
                let message = format!("`{name}` has a {what}, but no definition beside it");
                let advised = reported.len() <= MOST_ADVISED;
                let hint = advised.then(|| did_you_mean(&name, lacking(binders, role), source)).flatten();
                errors.push(Diagnostic::error(MISSING_DEFINITION, name.span, message).with_hints(hint));
            }
            _ => {}
        }
    }
    errors
}

/// The defined names that have no declaration in this role yet.
fn lacking(binders: &Binders, role: Role) -> impl Iterator<Item = Symbol> {
    let alike = |binder: &&Binder| std::mem::discriminant(&binder.role) == std::mem::discriminant(&role);
    let declared: FxHashSet<Symbol> = binders.iter().filter(alike).map(|binder| binder.name.symbol).collect();
    let defined = binders.iter().filter(|binder| binder.defines()).map(|binder| binder.name.symbol);
    defined.filter(move |name| !declared.contains(name))
}

/// The error for `name`, which stands in a class or an instance but is none of the class's `methods`.
pub(super) fn not_a_method(name: &Name, class: &Name, methods: &[Symbol], source: &Source) -> Diagnostic {
    let error =
        Diagnostic::error(METHOD, name.span, format!("`{name}` is not a method of the class `{class}`"));
    match did_you_mean(name, methods.iter().copied().take(MOST_ADVISED), source) {
        Some(hint) => error.with_hint(hint),
        None if methods.is_empty() => error.with_note(format!("`{class}` has no methods")),
        None => error.with_note(format!("`{class}` has {}", listing(methods))),
    }
}

/// Checks that the defaults and fixity declarations of a class, and the `required` names, are its own methods.
pub(super) fn check_class(
    class: &Name,
    body: &Binders,
    required: Vec<&Name>,
    source: &Source,
) -> Vec<Diagnostic> {
    let signatures = body.iter().filter(|binder| binder.role == Role::Signature);
    let methods: Vec<Symbol> = signatures.map(|binder| binder.name.symbol).collect();
    let mut known: FxHashSet<Symbol> = methods.iter().copied().collect();
    // Repeated methods and fixities are found among the module's names.
    let mut errors = repetitions(&body.iter().copied().filter(Binder::defines).collect(), source);
    let mentioned = body.iter().filter(|binder| binder.role != Role::Broken).map(|binder| &binder.name);
    let strangers = mentioned.chain(required).filter(|name| known.insert(name.symbol));
    errors.extend(strangers.map(|name| not_a_method(name, class, &methods, source)));
    errors
}

/// Checks that the clauses of a function have equally many patterns. Each comes with its left-hand side.
pub(super) fn check_clauses(name: &Name, clauses: &[(Span, usize)]) -> Option<Diagnostic> {
    let &(_, first) = clauses.first()?;
    let &(_, other) = clauses.iter().find(|(_, arity)| *arity != first)?;
    let with = |wanted| clauses.iter().filter(move |(_, arity)| *arity == wanted);
    // The minority is taken to be the mistake.
    let (usual, odd) =
        if with(other).count() > with(first).count() { (other, first) } else { (first, other) };
    let message = format!("the clauses of `{name}` have different numbers of arguments");
    Some(
        Diagnostic::error(CLAUSE_ARITY, with(odd).next()?.0, message)
            .with_label(format!("this one has {odd}"))
            .with_related(with(usual).next()?.0, format!("this one has {}", count(usual, "argument"))),
    )
}
