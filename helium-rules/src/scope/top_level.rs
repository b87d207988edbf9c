//! The grammar that collects a module's top-level definitions. It never enters an expression.

use std::sync::Arc;

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::*;
use helium_syntax::{Diagnostic, Source, Symbol};
use rustc_hash::FxHashSet;

use super::binder::{Binders, Role, pattern_binding, signature};
use super::definition::{Definition, Family, FieldShape, Shape, Sort, Table};
use super::groups::{check_group, distinct};
use super::type_level::Variables;
use crate::entity::Namespace;
use crate::sequence::Sequence;

type Definitions = Sequence<Definition>;

aspect! { Declared;
    ATTR Module TopDecl [ | | definitions: Definitions USE {Sequence::then} {Sequence::default()},
                              bindings: Binders USE {Sequence::then} {Sequence::default()} ]
    ATTR ConDecl [ | | shape: Shape ]
    ATTR FieldDecl [ | | arguments: Sequence<FieldShape> USE {Sequence::then} {Sequence::default()} ]

    SEM TopDecl
        | Value   lhs.bindings = @decl.binders;
        | Data    lhs.definitions = data_type(*@context, @name, @constructors.shape);
        | Synonym lhs.definitions = data_type(*@context, @name, Vec::new());
        | Class
            lhs.definitions = class(*@context, @name, &@decls.binders);
            lhs.bindings = members(&@decls.binders);
        | Foreign
            loc.imported = (@direction == ForeignDirection::Import).then_some(@name);
            lhs.definitions = @imported.iter().map(|&name| Definition::new(*@context, name, Sort::Foreign)).collect();

    SEM ConDecl   | ConDecl   lhs.shape = Shape { name: @name, form: @form, fields: @fields.arguments.into() };
    SEM FieldDecl | FieldDecl lhs.arguments = FieldShape::declared(&@labels, @strict).collect();
}

grammar! { mod collect;
    INCLUDE helium_syntax::tree::Syntax, super::rules::Binding, Declared;
    CONTEXT Symbol;
    ENTRY Module;
}

/// A type with its constructors and fields.
fn data_type(module: Symbol, name: Name, constructors: Vec<Shape>) -> Definitions {
    let family = Arc::new(Family { name: name.symbol, constructors });
    let mut members = Vec::new();
    // Constructors may share a field, but one that has it twice defines it twice.
    let mut shared = FxHashSet::default();
    for (index, shape) in family.constructors.iter().enumerate() {
        members.push(Definition::new(module, shape.name, Sort::Constructor(family.clone(), index)));
        let mut seen = FxHashSet::default();
        let new = shape.labels().filter(|label| shared.insert(label.symbol) | !seen.insert(label.symbol));
        members.extend(new.map(|label| Definition::new(module, label, Sort::Field(family.clone()))));
    }
    let names = members.iter().map(|member| member.entity.name).collect();
    Sequence::from_iter(members).after(Definition::new(module, name, Sort::Type(names)))
}

/// A class with its methods.
fn class(module: Symbol, name: Name, body: &Binders) -> Definitions {
    let methods = body.iter().filter(|binder| binder.role == Role::Signature).map(|binder| binder.name);
    let names = methods.clone().map(|method| method.symbol).collect();
    let methods: Definitions =
        methods.map(|method| Definition::new(module, method, Sort::Method(name.symbol))).collect();
    methods.after(Definition::new(module, name, Sort::Class(names)))
}

/// The declarations in a class that count as top-level ones: those of fixity.
fn members(body: &Binders) -> Binders {
    body.iter().copied().filter(|binder| matches!(binder.role, Role::Fixity(_))).collect()
}

/// What a module defines and declares at its top level.
pub(super) struct TopLevel {
    /// Types and classes with their members, and foreign imports.
    definitions: Definitions,
    pub bindings: Binders,
}

impl TopLevel {
    /// Collects the names of `module`, whose entities are to belong to `identity`.
    pub fn of(module: &Module, identity: Symbol) -> Self {
        let collected = collect::module(module, &identity, collect::ModuleInh {});
        Self { definitions: collected.definitions, bindings: collected.bindings }
    }

    /// The first definition of each name. A signature counts as one, as it does in the library; elsewhere that
    /// keeps the uses of a missing definition from being reported too.
    pub fn table(&self, identity: Symbol) -> Table {
        let mut table = Table::default();
        for definition in self.definitions.iter() {
            table.add(Arc::new(definition.clone()));
        }
        let declared =
            self.bindings.iter().filter(|binder| matches!(binder.role, Role::Signature | Role::Broken));
        for binder in self.bindings.iter().filter(|binder| binder.defines()).chain(declared) {
            if table.get(Namespace::Value, binder.name.symbol).is_none() {
                table.add(Arc::new(Definition::new(identity, binder.name, Sort::Variable)));
            }
        }
        for binder in self.bindings.iter() {
            if let Role::Fixity(fixity) = binder.role {
                table.set_fixity(binder.name.symbol, fixity);
            }
        }
        table
    }

    /// Checks that each name is defined once, and that signatures and fixities have definitions.
    pub fn check(&self, table: &Table, source: &Source) -> Vec<Diagnostic> {
        let names = |namespace| -> Vec<Name> {
            self.definitions
                .iter()
                .filter(|found| found.namespace() == namespace)
                .map(Definition::name)
                .collect()
        };
        let mut values = Vec::from(Role::Member.of(&names(Namespace::Value)).then(self.bindings.clone()));
        values.sort_by_key(|binder| binder.name.span);
        let is_type = |name| table.get(Namespace::Type, name).is_some();
        let mut errors = check_group(&Sequence::from_iter(values), is_type, source);
        errors.extend(distinct(&names(Namespace::Type), "type or class", "defined"));
        errors
    }
}
