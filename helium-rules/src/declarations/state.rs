//! The environment under construction, and what has been found wrong.

use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Extension, Hint, Source, Span, Symbol};
use rustc_hash::FxHashSet;
use top_solver::{Limit, Predicate, Printer, Scheme, TyVar, Type};

use super::advice::derive_hint;
use super::codes::{REDUCTION, TYPE_SIZE};
use crate::environment::Environment;
use crate::wording::excerpt;

pub(super) struct State<'a> {
    pub(super) module: &'a Module,
    pub(super) source: &'a Source,
    pub(super) environment: Environment,
    pub(super) trusted: bool,
    diagnostics: Vec<Diagnostic>,
    /// The positions of the declarations whose further checks would only repeat an error.
    faulty: FxHashSet<usize>,
}

impl<'a> State<'a> {
    pub(super) fn new(
        module: &'a Module,
        source: &'a Source,
        mut environment: Environment,
        trusted: bool,
    ) -> Self {
        environment.own.is_library = trusted;
        State { module, source, environment, trusted, diagnostics: Vec::new(), faulty: FxHashSet::default() }
    }

    /// Whether the declaration at `index` is to be checked.
    pub(super) fn checks(&self, index: usize) -> bool {
        !self.trusted && !self.faulty.contains(&index) && !self.environment.scope().is_faulty(index)
    }

    pub(super) fn allows(&self, extension: Extension) -> bool {
        self.environment.extensions().contains(extension)
    }

    pub(super) fn text(&self, span: Span) -> String {
        excerpt(self.source, span)
    }

    pub(super) fn derive_hint(&self, missing: &Predicate) -> Option<Hint> {
        derive_hint(self.module, self.source, &self.environment, missing)
    }

    pub(super) fn report(&mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) {
        self.diagnostics.extend(diagnostics);
    }

    /// Reports errors that end the checking of the declarations that they are in.
    pub(super) fn report_faults(&mut self, errors: impl IntoIterator<Item = Diagnostic>) {
        for error in errors {
            let after = self.module.decls.partition_point(|decl| decl.span().start <= error.span.start);
            self.faulty.insert(after.saturating_sub(1));
            self.diagnostics.push(error);
        }
    }

    /// Records a value's type, unless the name has one: the first definition is the one in scope.
    pub(super) fn declare_value(&mut self, name: Symbol, scheme: Scheme) {
        self.environment.own.values.entry(name).or_insert(scheme);
    }

    /// The environment, and the diagnostics in source order, one to a place.
    pub(super) fn finish(mut self) -> (Environment, Vec<Diagnostic>) {
        self.diagnostics.sort_by_key(|diagnostic| (diagnostic.span, !diagnostic.is_error()));
        self.diagnostics.dedup_by(|later, first| {
            later.span == first.span && (later.code.category() == "kind" || later.message == first.message)
        });
        (self.environment, self.diagnostics)
    }
}

/// Prints types over `Type::Bound` variables by the names that the user gave to those.
pub(super) struct Naming {
    printer: Printer,
    variables: Vec<Type>,
}

impl Naming {
    pub(super) fn new(names: &[Option<top_solver::Name>]) -> Self {
        let mut printer = Printer::new().elide_after(40);
        for (index, name) in (0..).zip(names) {
            name.iter().for_each(|name| printer.name(TyVar::new(index), name));
        }
        Naming { printer, variables: (0..names.len() as u32).map(Type::var).collect() }
    }

    pub(super) fn ty(&mut self, ty: &Type) -> String {
        self.printer.ty(&ty.instantiate(&self.variables))
    }

    pub(super) fn predicate(&mut self, predicate: &Predicate) -> String {
        self.printer.predicate(&predicate.instantiate(&self.variables))
    }
}

/// The error for a check that had to be given up.
pub(super) fn limit(limit: Limit, span: Span) -> Diagnostic {
    let code = if limit == Limit::TypeSize { TYPE_SIZE } else { REDUCTION };
    Diagnostic::error(code, span, format!("this cannot be checked, because {limit}"))
}
