//! Merges `DATA` declarations into nonterminals, and finds which fields are children.

use std::rc::Rc;

use proc_macro2::Ident;
use syn::{Type, parse_quote};

use crate::diagnostics::{Diagnostics, text};
use crate::model::{
    Addition, Constructor, ConstructorKind, EXTENSION_FIELD, FORWARD_CHILD, Field, Nonterminal, NtId, Shape,
};
use crate::syntax::ast::{self, Data, Item, ItemKind};
use crate::types::display;

fn declarations<'a>(items: &[&'a Item]) -> impl Iterator<Item = &'a Data> {
    items.iter().filter_map(|item| match &item.kind {
        ItemKind::Data(data) => Some(data),
        _ => None,
    })
}

pub(crate) fn nonterminals(items: &[&Item], diagnostics: &mut Diagnostics) -> Vec<Nonterminal> {
    let mut groups: Vec<Vec<&Data>> = Vec::new();
    // Generated types first: they are what a later declaration cannot change.
    let (generated, new): (Vec<_>, Vec<_>) = declarations(items).partition(|data| data.owner.is_some());
    for data in generated.into_iter().chain(new) {
        match groups.iter_mut().find(|group| group[0].name == data.name) {
            None => groups.push(vec![data]),
            Some(group) if can_grow(group[0], data, diagnostics) => group.push(data),
            Some(_) => {}
        }
    }
    let mut nonterminals: Vec<_> = groups.iter().map(|group| outline(group)).collect();
    for (id, group) in groups.iter().enumerate() {
        let common = group.iter().flat_map(|data| &data.common);
        let mut common = common.map(|declared| field(&nonterminals, NtId(id), declared)).collect();
        check_fields(&mut common, diagnostics);
        nonterminals[id].common = common.len();
        nonterminals[id].constructors = constructors(&nonterminals, NtId(id), group, common, diagnostics);
    }
    nonterminals
}

fn can_grow(first: &Data, more: &Data, diagnostics: &mut Diagnostics) -> bool {
    let name = &first.name;
    let message = if first.owner != more.owner {
        format!(
            "`{name}` cannot grow here: a `data!` has already generated its type\n\
             help: put this `DATA` in an aspect, and `INCLUDE` the aspect in that `data!`"
        )
    } else if !more.generics.params.is_empty() && display(&first.generics) != display(&more.generics) {
        format!("`{name}` is declared with different parameters")
    } else {
        return true;
    };
    diagnostics.clash(more.name.span(), message, name.span(), format!("`{name}` is first declared here"));
    false
}

fn outline(group: &[&Data]) -> Nonterminal {
    Nonterminal {
        attrs: group.iter().flat_map(|data| data.attrs.iter().cloned()).collect(),
        name: group[0].name.clone(),
        generics: group[0].generics.clone(),
        owner: group[0].owner.clone(),
        is_struct: group.iter().all(|data| data.constructors.is_empty()),
        common: 0,
        constructors: Vec::new(),
        attributes: Vec::new(),
    }
}

/// The nonterminal that a type names, if it names one.
pub(super) fn named_by(nonterminals: &[Nonterminal], ty: &Type) -> Option<NtId> {
    match ty {
        Type::Group(group) => named_by(nonterminals, &group.elem),
        Type::Path(syn::TypePath { qself: None, path }) if path.segments.len() == 1 => {
            nonterminals.iter().position(|other| other.name == path.segments[0].ident).map(NtId)
        }
        _ => None,
    }
}

fn field(nonterminals: &[Nonterminal], parent: NtId, declared: &ast::Field) -> Field {
    let node = named_by(nonterminals, &declared.element);
    let together = node.is_some_and(|node| nonterminals[node.0].owner == nonterminals[parent.0].owner);
    let (attrs, name, shape) = (declared.attrs.clone(), declared.name.clone(), declared.shape.clone());
    Field { attrs, name, boxed: together && !shape.is_many(), shape, element: declared.element.clone(), node }
}

fn constructors(
    all: &[Nonterminal],
    id: NtId,
    group: &[&Data],
    common: Vec<Field>,
    diagnostics: &mut Diagnostics,
) -> Vec<Constructor> {
    let nonterminal = &all[id.0];

    if nonterminal.is_struct {
        let (name, kind) = (nonterminal.name.clone(), ConstructorKind::Plain);
        return vec![Constructor { attrs: Vec::new(), name, fields: common, kind }];
    }
    let mut constructors = Vec::new();
    for declared in group.iter().flat_map(|data| &data.constructors) {
        let mut fields = common.clone();
        fields.extend(declared.fields.iter().map(|declared| field(all, id, declared)));
        if declared.forward.is_some() {
            diagnostics.error(declared.name.span(), "only a constructor in an `extension!` can `FORWARD`");
        }
        if declared.open {
            check_open(nonterminal, &constructors, &declared.name, &fields[common.len()..], diagnostics);
            let name = &nonterminal.name;
            let element = parse_quote!(ag_runtime::Open<#name>);
            fields.push(synthetic_field(EXTENSION_FIELD, &declared.name, element, None));
        }
        let kind = if declared.open { ConstructorKind::Open } else { ConstructorKind::Plain };
        add(&mut constructors, declared, fields, kind, diagnostics);
    }
    constructors
}

fn synthetic_field(name: &str, at: &Ident, element: Type, node: Option<NtId>) -> Field {
    Field {
        attrs: Vec::new(),
        name: Ident::new(name, at.span()),
        shape: Shape::One,
        element,
        node,
        boxed: false,
    }
}

fn add(
    constructors: &mut Vec<Constructor>,
    declared: &ast::Constructor,
    mut fields: Vec<Field>,
    kind: ConstructorKind,
    diagnostics: &mut Diagnostics,
) {
    let name = declared.name.clone();
    check_fields(&mut fields, diagnostics);
    match constructors.iter().find(|other| other.name == name) {
        Some(other) => twice("constructor", &name, &other.name, diagnostics),
        None => constructors.push(Constructor { attrs: declared.attrs.clone(), name, fields, kind }),
    }
}

pub(super) fn twice(what: &str, again: &Ident, first: &Ident, diagnostics: &mut Diagnostics) {
    let name = text(again);
    let (message, note) =
        (format!("the {what} `{name}` is declared twice"), format!("`{name}` is first declared here"));
    diagnostics.clash(again.span(), message, first.span(), note);
}

/// Removes the fields that are declared again.
fn check_fields(fields: &mut Vec<Field>, diagnostics: &mut Diagnostics) {
    for field in std::mem::take(fields) {
        if let Some(first) = fields.iter().find(|other| other.name == field.name) {
            twice("field", &field.name, &first.name, diagnostics);
            continue;
        }
        if field.node.is_some() && ["lhs", "loc", "inst"].iter().any(|reserved| field.name == reserved) {
            let message =
                format!("a child cannot be called `{}`: rules give that name another meaning", field.name);
            diagnostics.error(field.name.span(), message);
        }
        fields.push(field);
    }
}

fn check_open(
    nonterminal: &Nonterminal,
    earlier: &[Constructor],
    name: &Ident,
    slots: &[Field],
    diagnostics: &mut Diagnostics,
) {
    if let Some(first) = earlier.iter().find(|other| matches!(other.kind, ConstructorKind::Open)) {
        let message =
            format!("`{}` has two `OPEN` constructors; one serves all extensions", nonterminal.name);
        diagnostics.clash(name.span(), message, first.name.span(), "the first is here");
    }
    if !nonterminal.generics.params.is_empty() {
        diagnostics.error(name.span(), "a nonterminal with parameters cannot have an `OPEN` constructor");
    }
    for slot in slots.iter().filter(|slot| slot.node.is_none() || !matches!(slot.shape, Shape::List)) {
        let message = "a field of an `OPEN` constructor holds the children of an added node, \
                       so it must be a list of a nonterminal, as in `exprs: [Expr]`";
        diagnostics.error(slot.name.span(), message);
    }
}

/// The tree as an extension's rules see it: its own constructors in place of the host's.
pub(crate) fn additions(
    host: &[Nonterminal],
    items: &[&Item],
    diagnostics: &mut Diagnostics,
) -> Vec<Nonterminal> {
    let mut added = vec![Vec::new(); host.len()];
    let names: Vec<_> = host.iter().map(|nonterminal| text(&nonterminal.name)).collect();
    for data in declarations(items) {
        let name = &data.name;
        let found = host.iter().position(|nonterminal| nonterminal.name == *name);
        let unknown = format!("the included tree has no nonterminal `{name}`");
        let Some(id) = found.or_else(|| diagnostics.unknown(name, unknown, &names)) else { continue };
        let Some(open) = host[id].open_constructor() else {
            diagnostics
                .error(name.span(), format!("`{name}` cannot be extended: it has no `OPEN` constructor"));
            continue;
        };
        if let Some(field) = data.common.first() {
            diagnostics
                .error(field.name.span(), "an extension cannot add a field to the host's constructors");
        }
        for declared in &data.constructors {
            let (fields, addition) = addition(host, NtId(id), open, declared, diagnostics);
            add(&mut added[id], declared, fields, ConstructorKind::Added(Rc::new(addition)), diagnostics);
        }
    }

    let extend = |(nonterminal, constructors): (&Nonterminal, Vec<_>)| match constructors.is_empty() {
        true => nonterminal.clone(),
        false => Nonterminal { constructors, ..nonterminal.clone() },
    };
    host.iter().zip(added).map(extend).collect()
}

fn addition(
    host: &[Nonterminal],
    id: NtId,
    open: &Constructor,
    constructor: &ast::Constructor,
    diagnostics: &mut Diagnostics,
) -> (Vec<Field>, Addition) {
    let (name, common) = (&host[id.0].name, host[id.0].common_fields());
    if constructor.open {
        diagnostics.error(constructor.name.span(), "an extension cannot add an `OPEN` constructor");
    }
    let own = constructor.fields.iter().map(|declared| Field { boxed: false, ..field(host, id, declared) });
    let own: Vec<_> = own.collect();
    let mut fields = common.to_vec();
    if constructor.forward.is_some() {
        fields.extend(own.iter().filter(|field| field.node.is_none()).cloned());
        fields.push(synthetic_field(FORWARD_CHILD, &constructor.name, parse_quote!(#name), Some(id)));
    } else {
        fields.extend(own.iter().cloned());
        for child in own.iter().filter(|field| field.node.is_some()) {
            if matches!(child.shape, Shape::Map(_)) {
                diagnostics.error(child.name.span(), "a child of an added node cannot be a map");
            } else if open.fields[common.len()..].iter().all(|slot| slot.node != child.node) {
                let (ty, open) = (display(&child.element), &open.name);
                let message = format!("`{name}::{open}` has no list of `{ty}` to hold this child");
                diagnostics.error(child.name.span(), message);
            }
        }
    }
    let mut declared = common.iter().cloned().chain(own).collect();
    check_fields(&mut declared, diagnostics);
    let known: Vec<_> = declared.iter().map(|field| text(&field.name)).collect();
    for head in constructor.forward.iter().flat_map(|code| &code.references).map(|reference| &reference.head)
    {
        if !known.contains(&text(head)) {
            let message = format!("`{}` has no child or field `{}`", constructor.name, text(head));
            diagnostics.unknown(head, message, &known);
        }
    }
    (fields, Addition { open: open.clone(), declared, forward: constructor.forward.clone() })
}
