//! The names that import declarations bring into scope (Report 5.3).

use std::sync::Arc;

use helium_syntax::{
    Diagnostic, Fixity, Hint, Import, Item, Members, ModuleName, Name, Source, Span, Symbol,
};
use rustc_hash::{FxHashMap, FxHashSet};

use super::codes::{IMPORT, NEEDLESS_HIDING};
use super::definition::{Definition, Exports, Sort, Table};
use super::spelling::{MOST_ADVISED, did_you_mean};
use crate::entity::Namespace;

/// The module that is imported unless an import names it.
pub const PRELUDE: &str = "Prelude";

/// One import. It shares the table of its module, so importing takes no time in the number of exports.
#[derive(Debug)]
pub(super) struct View {
    /// The implicit import of the Prelude has an empty span.
    pub import: Import,
    pub qualifier: Symbol,
    /// All that the module offers.
    pub offered: Arc<Table>,
    /// What an import list takes of that.
    taken: Arc<Table>,
    hidden: FxHashSet<(Namespace, Symbol)>,
}

impl View {
    #[inline(always)]
    pub fn get(&self, namespace: Namespace, name: Symbol) -> Option<&Arc<Definition>> {
        self.taken.get(namespace, name).filter(|_| self.hidden.is_empty() || !self.hides(namespace, name))
    }

    #[inline(never)]
    fn hides(&self, namespace: Namespace, name: Symbol) -> bool {
        self.hidden.contains(&(namespace, name))
    }

    pub fn all(&self) -> impl Iterator<Item = &Arc<Definition>> {
        self.taken.all().filter(|found| !self.hidden.contains(&(found.namespace(), found.entity.name)))
    }

    /// Whether its names can be written with this qualifier, or with none.
    #[inline]
    pub fn answers_to(&self, qualifier: Option<Symbol>) -> bool {
        qualifier.map_or(!self.import.qualified, |qualifier| qualifier == self.qualifier)
    }

    pub fn is_implicit(&self) -> bool {
        self.import.span.is_empty()
    }
}

/// The imports of a module.
#[derive(Debug, Default)]
pub struct Imports {
    pub(super) views: Vec<View>,
    /// The positions of the views that can be written with each qualifier, and with none. One that adds nothing to
    /// an earlier one is left out, so that repeated imports do not slow down each look-up.
    qualified: FxHashMap<Symbol, Vec<usize>>,
    unqualified: Vec<usize>,
    /// What those views are made of: a qualifier, a module and the text of an import list.
    distinct: FxHashSet<(Option<Symbol>, Symbol, String)>,
    pub(super) diagnostics: Vec<Diagnostic>,
    /// Names that faulty import lists ask for. Their uses are not reported again.
    pub(super) excused: FxHashSet<Symbol>,
    /// Whether an import failed in such a way that any name might have come from it.
    pub(super) incomplete: bool,
}

impl Imports {
    /// The import that a module has besides those that it `declares`, if any (Report 5.6.1).
    pub fn implicit(module: Option<ModuleName>, declares: &[Import]) -> Option<Import> {
        let mut named = module.iter().chain(declares.iter().map(|import| &import.module));
        let prelude = ModuleName { span: Span::default(), symbol: Symbol::new(PRELUDE) };
        let import = Import::new(Span::default(), prelude);
        named.all(|name| name.symbol != prelude.symbol).then_some(import)
    }

    /// Adds an import of the module that has these exports.
    pub fn add(&mut self, import: &Import, exports: &Exports, source: &Source) {
        self.add_view(import, exports.listed.clone(), source);
    }

    /// Adds an import that also sees what the module defines but does not export.
    pub fn add_internal(&mut self, import: &Import, exports: &Exports, source: &Source) {
        let mut offered = exports.defined.clone();
        for passed_on in exports.listed.all() {
            if offered.get(passed_on.namespace(), passed_on.entity.name).is_none() {
                Arc::make_mut(&mut offered).add(passed_on.clone());
            }
        }
        self.add_view(import, offered, source);
    }

    /// Records an import whose module could not be loaded, so that no name is reported as undefined.
    pub fn add_failed(&mut self) {
        self.incomplete = true;
    }

    /// The fixity of an imported operator, if it has a declared one.
    pub fn fixity(&self, name: &Name) -> Option<Fixity> {
        self.lookup(Namespace::Value, name).next()?.1.fixity
    }

    /// The imports whose names can be written with this qualifier, or with none.
    #[inline]
    pub(super) fn answering(&self, qualifier: Option<Symbol>) -> impl Iterator<Item = &View> {
        let positions = qualifier.map_or(Some(&self.unqualified), |qualifier| self.qualified.get(&qualifier));
        positions.map_or(&[][..], Vec::as_slice).iter().map(|&position| &self.views[position])
    }

    /// The imports that provide `name`, with what each means by it.
    #[inline]
    pub(super) fn lookup(
        &self,
        namespace: Namespace,
        name: &Name,
    ) -> impl Iterator<Item = (&View, &Arc<Definition>)> {
        let Name { qualifier, symbol, .. } = *name;
        self.answering(qualifier).filter_map(move |view| Some((view, view.get(namespace, symbol)?)))
    }

    fn add_view(&mut self, import: &Import, offered: Arc<Table>, source: &Source) {
        let (mut taken, mut hidden) = (offered.clone(), FxHashSet::default());
        if let Some(list) = &import.list {
            let mut selection = Selection {
                imports: self,
                module: import.module,
                offered: &offered,
                hiding: list.hiding,
                source,
                chosen: Table::default(),
            };
            list.items.iter().for_each(|item| selection.choose(item));
            if list.hiding {
                hidden.extend(selection.chosen.all().map(|found| (found.namespace(), found.entity.name)));
            } else {
                taken = Arc::new(selection.chosen);
            }
        }
        let qualifier = import.alias.unwrap_or(import.module).symbol;
        let list = source.slice(import.alias.unwrap_or(import.module).span.after().to(import.span.after()));
        for written in [Some(qualifier)].into_iter().chain((!import.qualified).then_some(None)) {
            if self.distinct.insert((written, import.module.symbol, list.to_string())) {
                let positions = match written {
                    Some(qualifier) => self.qualified.entry(qualifier).or_default(),
                    None => &mut self.unqualified,
                };
                positions.push(self.views.len());
            }
        }
        self.views.push(View { import: import.clone(), qualifier, offered, taken, hidden });
    }
}

/// The entities that an import list names.
struct Selection<'a> {
    imports: &'a mut Imports,
    module: ModuleName,
    offered: &'a Table,
    hiding: bool,
    source: &'a Source,
    chosen: Table,
}

impl<'a> Selection<'a> {
    fn choose(&mut self, item: &Item) {
        match item {
            Item::Value(name) if self.take(Namespace::Value, name).is_none() => {
                self.not_exported(Namespace::Value, name)
            }
            Item::Type { name, members } => self.choose_type(name, members),
            _ => {}
        }
    }

    fn take(&mut self, namespace: Namespace, name: &Name) -> Option<&'a Definition> {
        let found = self.offered.get(namespace, name.symbol)?;
        self.chosen.add(found.clone());
        Some(found)
    }

    fn choose_type(&mut self, name: &Name, members: &Members) {
        // After `hiding`, a bare `C` is also a constructor.
        let hid = self.hiding && *members == Members::None && self.take(Namespace::Value, name).is_some();
        let Some(parent) = self.take(Namespace::Type, name) else {
            if !hid {
                self.imports.incomplete |= !self.hiding && *members != Members::None;
                self.not_exported(Namespace::Type, name);
            }
            return;
        };
        let offered = self.offered;
        let exported = || parent.members().filter_map(|member| offered.member(member));
        match members {
            Members::None => {}
            Members::All => exported().for_each(|member| _ = self.chosen.add(member.clone())),
            Members::Listed(listed) => {
                for member in listed {
                    if self.take(Namespace::Value, member).and_then(Definition::parent) != Some(parent.entity)
                    {
                        let noun = parent.member_noun();
                        let message = format!("`{}` exports no {noun} `{member}` of `{name}`", self.module);
                        self.report(member, message, exported().map(|found| found.entity.name), None);
                    }
                }
            }
        }
    }

    fn not_exported(&mut self, namespace: Namespace, name: &Name) {
        let constructor = self.offered.get(Namespace::Value, name.symbol).map(|found| &found.sort);
        if let (Some(Sort::Constructor(family, _)), false) = (constructor, self.hiding) {
            let item = format!("{}({})", family.name, name.prefix_form());
            let hint = Hint::replace(name.span, &item, format!("write `{item}`"));
            let message = format!("the constructor `{name}` can only be imported with its type");
            return self.report(name, message, [], Some(hint));
        }
        let alike = self.offered.of(namespace).filter(|found| found.shape().is_none());
        let message = format!("`{}` does not export `{name}`", self.module);
        self.report(name, message, alike.map(|found| found.entity.name), None);
    }

    fn report(
        &mut self,
        name: &Name,
        message: String,
        candidates: impl IntoIterator<Item = Symbol>,
        hint: Option<Hint>,
    ) {
        let advised = self.imports.diagnostics.len() < MOST_ADVISED;
        let hint = hint.or_else(|| advised.then(|| did_you_mean(name, candidates, self.source))?);
        let diagnostic = if self.hiding {
            Diagnostic::warning(NEEDLESS_HIDING, name.span, message)
        } else {
            let meant = hint.iter().flat_map(|hint| &hint.edits).map(|edit| Symbol::new(&edit.text));
            self.imports.excused.extend(meant.chain([name.symbol]));
            Diagnostic::error(IMPORT, name.span, message)
        };
        self.imports.diagnostics.push(diagnostic.with_hints(hint));
    }
}
