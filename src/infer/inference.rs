//! Takes the binding groups of a module through one solver, in the order of their dependencies.

use std::sync::Arc;

use helium_rules::directives::{Directives, specialise};
use helium_rules::environment::{Declarations, Environment};
use helium_rules::supply::Supply;
use helium_rules::typing::{BindingGroup, Bindings, Chunk, Origin, Site, main_chunk};
use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Dialect, Extension, Span, Symbol};
use rustc_hash::FxHashSet;
use top_solver::{ErrorKind, Scheme, State, TypeError};

use super::affected::needed_groups;
use super::binding::Binding;
use super::listing::Listing;
use super::memory::{Key, Memory};
use super::settings::Settings;
use super::terms::Terms;

pub(crate) struct Request<'a> {
    pub module: &'a Module,
    pub imported: &'a [Arc<Declarations>],
    /// The specialised type rules among these show in listings. They change no verdict and no type, so
    /// otherwise they wait until a group has failed.
    pub rules: &'a [Arc<Directives>],
    pub settings: &'a Settings,
    /// The groups that overlap this span report the types of all their terms.
    pub terms: Option<Span>,
    pub memory: Option<&'a mut Memory>,
    /// If given, only the groups that an edit of these declarations can affect are inferred.
    pub edited: Option<&'a [usize]>,
}

pub(crate) struct Inferred<'m> {
    pub declarations: Bindings<'m>,
    pub groups: Vec<BindingGroup>,
    /// In source order, without those whose definitions have errors.
    pub bindings: Vec<Binding>,
    pub failures: Vec<Failure>,
    /// The errors about added nodes that have no type rule.
    pub unsupported: Vec<Diagnostic>,
    pub terms: Vec<(Span, String)>,
    pub listings: Vec<Listing>,
    /// For each group, whether it was inferred, if some were not.
    pub needed: Option<Vec<bool>>,
    /// How many groups were solved, and not recalled.
    pub solved: usize,
    /// Whether the monomorphism restriction left a type for later groups to settle.
    pub has_open_types: bool,
}

/// The errors that the greedy solver found in one chunk.
pub(crate) struct Failure {
    /// The position of the chunk's binding group. `None` for `main`'s type, and for the end of the module.
    pub group: Option<usize>,
    pub errors: Vec<TypeError<Origin>>,
    /// The sites of the chunk, and those of earlier chunks that the errors are about.
    pub sites: Vec<Site>,
}

/// The solver's options for a module.
pub(crate) fn solver_options(environment: &Environment) -> top_solver::Options {
    let mut options = top_solver::Options::default();
    options.defaults = environment.defaults().to_vec();
    options.flexible_contexts = environment.extensions().contains(Extension::FlexibleContexts);
    options
}

/// Infers the types of the module's bindings, and defines them in `environment`.
pub(crate) fn module<'m>(request: Request<'m>, environment: &mut Environment) -> Inferred<'m> {
    let Request { module, imported, mut memory, .. } = request;
    let declarations = Bindings::new(module.decls.iter().enumerate(), environment);
    declarations.declare(environment);
    let groups = declarations.groups(environment.scope());
    if let Some(memory) = &mut memory {
        memory.begin(module, environment, imported);
    }

    let scope = environment.scope();
    let needed = request.edited.map(|edited| needed_groups(edited, &groups, &declarations, scope));
    let mut run = Run::new(request.settings, environment);
    // Names whose types may be too general, because of an error in or before their definitions.
    let mut doubtful = FxHashSet::default();
    let mut unsupported = Vec::new();
    for (position, group) in groups.iter().enumerate() {
        if needed.as_ref().is_some_and(|needed| !needed[position]) {
            continue;
        }
        let scope = environment.scope();
        let mut spans = group.members.iter().map(|&index| *module.decls[index].span());
        let wants_terms =
            request.terms.is_some_and(|at| spans.any(|span| span.start <= at.end && at.start <= span.end));
        let is_doubtful = group.members.iter().any(|&index| {
            scope.is_faulty(index)
                || (!doubtful.is_empty() && scope.uses(index).iter().any(|name| doubtful.contains(name)))
        });
        let may_recall =
            memory.is_some() && !is_doubtful && !wants_terms && !request.settings.list_constraints;
        let key = may_recall.then(|| Key::new(group, module, &declarations, environment)).flatten();

        let recalled = memory.as_mut().zip(key.as_ref()).and_then(|(memory, key)| memory.recall(key));
        let schemes = recalled.unwrap_or_else(|| {
            let rules = if request.settings.list_constraints { request.rules } else { &[] };
            let chunk = match specialise(&declarations, group, environment, run.unique, rules) {
                Some((chunk, _)) => chunk,
                None => declarations.collect(std::slice::from_ref(group), environment, run.unique),
            };
            if request.settings.list_constraints {
                run.listings.push(Listing::new(group, module, &chunk, &request.settings.ordering, scope));
            }
            let reported = unsupported.len();
            unsupported.extend(chunk.unsupported());
            let is_doubtful = is_doubtful || !chunk.unknown.is_empty() || unsupported.len() > reported;
            let implicits: Vec<_> = chunk.implicits.iter().map(|&(name, _)| name).collect();
            let schemes = run.solve(chunk, Some(position), wants_terms, is_doubtful);
            match (&schemes, &mut memory, key) {
                (None, ..) => doubtful.extend(implicits),
                _ if is_doubtful => doubtful.extend(implicits),
                (Some(schemes), Some(memory), Some(key)) => memory.keep(key, schemes),
                _ => {}
            }
            schemes.unwrap_or_default()
        });
        for (name, scheme) in schemes {
            environment.define(name, scheme);
        }
    }
    if let Some((main, span)) = environment.scope().main()
        && environment.dialect() == Dialect::Haskell
        && let Some(sigma) = environment.value(main)
    {
        run.solve(main_chunk(sigma, span, environment, run.unique), None, false, !doubtful.is_empty());
    }
    run.finish(!doubtful.is_empty());

    let bindings = run.bindings(module, &declarations, environment);
    let Run { failures, terms, listings, solved, has_open_types, .. } = run;
    Inferred {
        declarations,
        groups,
        bindings,
        failures,
        unsupported,
        terms,
        listings,
        needed,
        solved,
        has_open_types,
    }
}

/// The state between one chunk and the next.
struct Run<'a> {
    settings: &'a Settings,
    solver: State<Origin>,
    unique: Supply,
    /// The sites and terms of the chunks since the solver last had nothing open. The monomorphism
    /// restriction lets a later chunk settle, or contradict, what an earlier one left. A site's position is
    /// the number of its variable.
    open_sites: Vec<Option<Site>>,
    open_terms: Vec<Terms>,
    has_open_types: bool,
    failures: Vec<Failure>,
    terms: Vec<(Span, String)>,
    listings: Vec<Listing>,
    solved: usize,
}

impl<'a> Run<'a> {
    fn new(settings: &'a Settings, environment: &Environment) -> Self {
        Self {
            settings,
            solver: State::new(environment.classes().clone(), solver_options(environment)),
            unique: Supply::default(),
            open_sites: Vec::new(),
            open_terms: Vec::new(),
            has_open_types: false,
            failures: Vec::new(),
            terms: Vec::new(),
            listings: Vec::new(),
            solved: 0,
        }
    }

    /// The schemes that the chunk infers, unless it has errors.
    fn solve(
        &mut self,
        chunk: Chunk,
        group: Option<usize>,
        wants_terms: bool,
        is_doubtful: bool,
    ) -> Option<Vec<(Symbol, Scheme)>> {
        self.solved += usize::from(group.is_some());
        let sites = chunk.sites.as_slice();
        let before = (!self.solver.is_settled()).then(|| self.solver.checkpoint());
        let errors = self.solver.solve(chunk.tree.flatten(&self.settings.ordering));
        let errors = without_echoes(errors, is_doubtful);
        let schemes = errors.is_empty().then(|| {
            chunk
                .implicits
                .iter()
                .filter_map(|&(name, variable)| Some((name, self.solver.scheme(variable)?)))
                .collect()
        });
        if wants_terms {
            self.open_terms.push(Terms::new(sites, &self.solver));
        }

        let is_failed = !errors.is_empty();
        if is_failed {
            if wants_terms && let Some(terms) = self.open_terms.pop() {
                self.terms.extend(terms.print(&self.solver));
            }
            self.fail(group, errors, sites);
        }
        let was_settled = before.is_none();
        if let Some(before) = before {
            // A mistake must not settle the open types of other groups.
            if is_failed {
                self.solver.rollback(&before);
            }
            self.solver.commit(before);
        }
        if self.solver.is_settled() || (is_failed && was_settled) {
            self.print_terms();
        }
        if was_settled && (is_failed || self.solver.is_settled()) {
            self.solver.reset();
            self.unique = Supply::default();
        } else {
            self.unique = chunk.unique;
            self.has_open_types = true;
            self.open_sites.resize(self.unique.drawn() as usize, None);
            sites.iter().for_each(|&site| self.open_sites[site.variable.index() as usize] = Some(site));
        }
        schemes
    }

    fn fail(&mut self, group: Option<usize>, errors: Vec<TypeError<Origin>>, own: &[Site]) {
        let mut sites = own.to_vec();
        if !self.open_sites.is_empty() {
            let is_earlier = |error: &&TypeError<Origin>| error.index.is_none();
            let origins = errors.iter().filter(is_earlier).flat_map(|error| {
                error.kind.unproved().iter().map(|unproved| unproved.info).chain([error.info])
            });
            sites.extend(origins.filter_map(|origin| *self.open_sites.get(origin.subject.index() as usize)?));
        }
        self.failures.push(Failure { group, errors, sites });
    }

    fn print_terms(&mut self) {
        self.terms.extend(self.open_terms.drain(..).flat_map(|terms| terms.print(&self.solver)));
    }

    /// Defaults what is still open.
    fn finish(&mut self, is_doubtful: bool) {
        let errors = without_echoes(self.solver.finish(), is_doubtful || !self.failures.is_empty());
        if !errors.is_empty() {
            self.fail(None, errors, &[]);
        }
        self.print_terms();
    }

    /// The bindings with their final types, which also replace the open ones in `environment`.
    fn bindings(
        &self,
        module: &Module,
        declarations: &Bindings<'_>,
        environment: &mut Environment,
    ) -> Vec<Binding> {
        let mut bindings = Vec::new();
        for (index, declaration) in module.decls.iter().enumerate() {
            let scope = environment.scope();
            bindings.extend(scope.binders(index).iter().filter_map(|&name| {
                let scheme = environment.value(scope.own(name.symbol))?.clone();
                let is_declared = declarations.signature(name.symbol).is_some();
                Some(Binding { name, declaration: *declaration.span(), scheme, is_declared })
            }));
        }
        for binding in bindings.iter_mut().filter(|binding| binding.scheme.has_free_variables()) {
            binding.scheme = close(&self.solver.resolve_scheme(&binding.scheme));
            environment.define(binding.name.symbol, binding.scheme.clone());
        }
        bindings
    }
}

/// Quantifies over the variables that stayed open to the end, which only an error leaves behind.
fn close(scheme: &Scheme) -> Scheme {
    if scheme.has_free_variables() { Scheme::any() } else { scheme.clone() }
}

/// Where a type is too general because of another error, an ambiguity is only that error's echo.
fn without_echoes(mut errors: Vec<TypeError<Origin>>, is_doubtful: bool) -> Vec<TypeError<Origin>> {
    errors.retain(|error| !(is_doubtful && matches!(error.kind, ErrorKind::Ambiguous { .. })));
    errors
}
