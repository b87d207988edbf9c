//! The export list (Report 5.2) and the `main` of a program (Report 5).

use std::sync::Arc;

use helium_syntax::tree::Module;
use helium_syntax::{Diagnostic, Export, Hint, Item, Members, ModuleName, Name, Span, Symbol};
use rustc_hash::FxHashSet;

use super::codes::{EXPORT, MAIN};
use super::definition::{Definition, Sort, Table};
use super::findings::{Findings, Wanted};
use super::globals::Globals;
use super::spelling::{MOST_ADVISED, did_you_mean};
use crate::entity::{Entity, Namespace};

/// What a module exports. With no list, that is all that it defines.
pub(super) fn exported(list: Option<&[Export]>, globals: &Globals, findings: &mut Findings) -> Arc<Table> {
    let Some(list) = list else { return globals.own.clone() };
    let mut exporter = Exporter { globals, findings, table: Table::default(), modules: FxHashSet::default() };
    for export in list {
        match export {
            Export::Item(Item::Value(name)) => _ = exporter.name(Wanted::Variable, name),
            Export::Item(Item::Type { name, members }) => exporter.type_or_class(name, members),
            Export::Module(module) => exporter.module(module),
            _ => {}
        }
    }
    Arc::new(exporter.table)
}

struct Exporter<'a> {
    globals: &'a Globals,
    findings: &'a mut Findings,
    table: Table,
    modules: FxHashSet<Symbol>,
}

impl<'a> Exporter<'a> {
    fn report(&mut self, error: Diagnostic) {
        self.findings.0.diagnostics.push(error);
    }

    /// Exports what the item at `span` stands for, and reports at most one conflict.
    fn add(&mut self, span: Span, definitions: impl IntoIterator<Item = &'a Arc<Definition>>) {
        let conflicts = definitions.into_iter().filter_map(|definition| {
            let holder = self.table.add(definition.clone()).entity;
            (holder != definition.entity).then_some((holder, definition.entity))
        });
        if let Some((first, second)) = conflicts.min() {
            let message = format!("two different things are exported as `{first}`");
            let note = format!(
                "one is defined in `{}`, the other in `{}`",
                first.module_name(),
                second.module_name()
            );
            self.report(Diagnostic::error(EXPORT, span, message).with_note(note));
        }
    }

    fn name(&mut self, wanted: Wanted, name: &Name) -> Option<&'a Definition> {
        let found = self.findings.resolve(wanted, name, self.globals)?;
        self.add(name.span, [found]);
        Some(found)
    }

    fn type_or_class(&mut self, name: &Name, members: &Members) {
        let globals = self.globals;
        if globals.meanings(Namespace::Type, name).next().is_none()
            && let Some(Sort::Constructor(family, _)) =
                globals.resolve(Namespace::Value, name).map(|found| &found.sort)
        {
            let item = format!("{}({})", family.name, name.prefix_form());
            let message = format!("the constructor `{name}` can only be exported with its type");
            let hint = Hint::replace(name.span, &item, format!("write `{item}`"));
            return self.report(Diagnostic::error(EXPORT, name.span, message).with_hint(hint));
        }
        let Some(parent) = self.name(Wanted::TypeOrClass, name) else { return };
        let in_scope = || parent.members().filter_map(|member| globals.member(member));
        match members {
            Members::None => {}
            Members::All => self.add(name.span, in_scope()),
            Members::Listed(listed) => {
                for member in listed {
                    let found = globals.member(Entity::new(parent.entity.module, member.symbol));
                    if let Some(found) = found.filter(|found| found.parent() == Some(parent.entity)) {
                        self.add(member.span, [found]);
                        continue;
                    }
                    let message = format!("`{name}` has no {} `{member}` in scope", parent.member_noun());
                    let candidates = in_scope().take(MOST_ADVISED).map(|found| found.entity.name);
                    let hint = did_you_mean(member, candidates, &globals.source);
                    self.report(Diagnostic::error(EXPORT, member.span, message).with_hints(hint));
                }
            }
        }
    }

    /// `module M` stands for what is in scope both as `e` and as `M.e`.
    fn module(&mut self, module: &ModuleName) {
        let globals = self.globals;
        if !self.modules.insert(module.symbol) {
            return;
        }
        if !globals.has_qualifier(module.symbol) && !globals.imports.incomplete {
            let qualifiers =
                globals.imports.views.iter().map(|view| view.qualifier).chain([globals.qualifier]);
            let hint = did_you_mean(&Name::new(module.span, module.symbol), qualifiers, &globals.source);
            let message = format!(
                "the export list names the module `{module}`, but nothing is imported under that name"
            );
            return self.report(Diagnostic::error(EXPORT, module.span, message).with_hints(hint));
        }
        let is_unqualified = |found: &&Arc<Definition>| {
            globals.meanings(found.namespace(), &found.name()).any(|(_, other)| other.entity == found.entity)
        };
        self.add(module.span, globals.visible(Some(module.symbol)).filter(is_unqualified));
    }
}

/// The `main` of a module whose header calls it `Main`, and where to report its type.
pub(super) fn main(
    module: &Module,
    exported: &Table,
    globals: &Globals,
    findings: &mut Findings,
) -> Option<(Entity, Span)> {
    let Some(header) = module.name else {
        let main = globals.own.get(Namespace::Value, Symbol::new("main"))?;
        return Some((main.entity, main.span));
    };
    if header.symbol != "Main" {
        return None;
    }
    let main = Name::new(header.span, Symbol::new("main"));
    if globals.meanings(Namespace::Value, &main).next().is_none() {
        let is_reported = globals.imports.incomplete
            || globals.imports.excused.contains(&main.symbol)
            || findings.0.unresolved.iter().any(|unresolved| unresolved.name.symbol == main.symbol);
        let error = Diagnostic::error(MAIN, header.span, "the module `Main` does not define `main`")
            .with_note("define `main :: IO ()`, or give the module another name");
        findings.0.diagnostics.extend((!is_reported).then_some(error));
        return None;
    }
    let found = findings.resolve(Wanted::Variable, &main, globals)?;
    if module.exports.is_some() && exported.member(found.entity).is_none() {
        let error = Diagnostic::error(MAIN, header.span, "the module `Main` does not export `main`");
        findings.0.diagnostics.push(error.with_note("add `main` to the export list"));
    }
    Some((found.entity, if found.entity.module == globals.module { found.span } else { header.span }))
}
