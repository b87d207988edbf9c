//! What the `@` references of a rule read.

use proc_macro2::Ident;

use super::scope::{Scope, attribute_names};
use crate::diagnostics::{Diagnostics, text};
use crate::model::{
    ChildId, Direction, Nonterminal, NtId, Read, Selection, Source, Tree, ValueId, ValueKind,
};
use crate::syntax::code::{Code, Index, Mode, Reference};

type Found = Option<(Source, Selection)>;

/// Resolves the references of one rule.
pub(super) struct Reader<'s, 'a> {
    pub scope: &'s mut Scope<'a>,
    /// What `@super` reads, in the code that stands for an `AUGMENT` or a `UNIQUEREF`.
    pub previous: Option<ValueId>,
    /// The rule is evaluated for each element of a list or a map.
    pub in_loop: bool,
    pub diagnostics: &'s mut Diagnostics,
}

impl Reader<'_, '_> {
    pub fn reads(mut self, code: &Code) -> Vec<Read> {
        code.references.iter().map(|reference| self.read(reference)).collect()
    }

    fn read(&mut self, reference: &Reference) -> Read {
        // After an error no code is generated, so any source without dependencies will do.
        let (source, selection) = self.find(reference).unwrap_or((Source::Node, Selection::Rust));
        let is_tree = matches!(source, Source::Value(value)
            if matches!(self.scope.production.values[value].kind, ValueKind::Tree(_)));
        let mode = match selection {
            _ if is_tree || reference.repeated || self.in_loop => Mode::Borrow,
            Selection::Whole => reference.mode,
            Selection::Rust => reference.mode.min(Mode::Place),
            Selection::Element | Selection::Field | Selection::Accessor => Mode::Borrow,
        };
        Read { source, selection, mode }
    }

    fn fail(&mut self, at: &Ident, message: String) -> Found {
        self.diagnostics.error(at.span(), message);
        None
    }

    fn find(&mut self, reference: &Reference) -> Found {
        let (head, name) = (&reference.head, text(&reference.head));
        let member = reference.member.as_ref();
        let rest = if member.is_some() { Selection::Rust } else { Selection::Whole };
        let child = self.scope.child(&name);
        if let Some(found) = child.and_then(|child| self.synthesized(child, reference)) {
            return Some(found);
        }
        match (name.as_str(), member.filter(|_| reference.index.is_none())) {
            ("lhs", Some(member)) => return self.inherited(member),
            ("loc", Some(member)) => return self.local(member),
            ("self", Some(member)) => return self.own_field(member),
            ("self", None) => return Some((Source::Node, rest)),
            ("super", _) if self.previous.is_some() => return Some((Source::Value(self.previous?), rest)),
            _ => {}
        }
        if let Some(local) = self.scope.local(&name) {
            return Some((Source::Value(local), rest));
        }
        if name == "context" && self.scope.grammar.context.is_some() {
            return Some((Source::Context, rest));
        }
        let built = child.map(|child| &self.scope.production.children[child]);
        let (source, node, is_one) = match (self.scope.field(&name), built) {
            (Some(position), _) => {
                let field = &self.scope.constructor.fields[position];
                (Source::Field(position), field.node, field.shape.is_one())
            }
            (None, Some(child)) => {
                let Tree::Built(tree) = child.tree else { return None };
                (Source::Value(tree), Some(child.nonterminal), child.shape.is_one())
            }
            (None, None) => return self.unknown_name(head),
        };
        match (node, member) {
            (Some(node), Some(member)) => self.node_member(source, node, is_one, reference, member),
            _ => Some((source, rest)),
        }
    }

    /// `@child.name`, `@child[..].name` or `@child[i].name`, if the child has such an attribute.
    fn synthesized(&mut self, child: ChildId, reference: &Reference) -> Found {
        let name = text(reference.member.as_ref()?);
        let attribute = self.scope.nonterminal_of(child).attribute(&name, Direction::Synthesized)?;
        let shape = &self.scope.production.children[child].shape;
        if reference.index.is_some() && shape.is_one()
            || reference.index == Some(Index::One) && !shape.is_many()
        {
            let message =
                format!("`{0}` is not a list or a map\nhelp: write `@{0}.{name}`", text(&reference.head));
            self.diagnostics.error(reference.head.span(), message);
        }
        let value = match reference.index.is_some() || self.scope.is_collected(child, attribute) {
            true => self.scope.each(child, attribute),
            false => self.scope.production.children[child].value(attribute),
        };
        let selection =
            if reference.index == Some(Index::One) { Selection::Element } else { Selection::Whole };
        Some((Source::Value(value), selection))
    }

    fn inherited(&mut self, member: &Ident) -> Found {
        let (nonterminal, name) = (self.scope.nonterminal, text(member));
        if let Some(attribute) = nonterminal.attribute(&name, Direction::Inherited) {
            return Some((Source::Value(self.scope.inherited(attribute)), Selection::Whole));
        }
        if nonterminal.attribute(&name, Direction::Synthesized).is_some() {
            let message = format!(
                "`@lhs.{name}` cannot be read: `{name}` is synthesized, so the rules of `{}` define it\n\
                 help: define `loc.{name}` and read `@{name}`; a copy rule passes it on to `lhs.{name}`",
                nonterminal.name
            );
            return self.fail(member, message);
        }
        self.unknown_attribute(nonterminal, member, Direction::Inherited)
    }

    fn local(&mut self, member: &Ident) -> Found {
        let found = self.scope.local(&text(member));
        if found.is_none() {
            let known: Vec<_> = self.scope.locals.iter().map(|(name, _)| name.clone()).collect();
            let message = format!("`{}` has no local attribute `{}`", self.scope.title, text(member));
            self.diagnostics.unknown(member, message, &known);
        }
        Some((Source::Value(found?), Selection::Whole))
    }

    fn own_field(&mut self, member: &Ident) -> Found {
        let found = self.scope.field(&text(member));
        if found.is_none() {
            let known: Vec<_> = self.scope.constructor.fields.iter().map(|field| text(&field.name)).collect();
            let message = format!("`{}` has no field `{}`", self.scope.title, text(member));
            self.diagnostics.unknown(member, message, &known);
        }
        Some((Source::Field(found?), Selection::Whole))
    }

    /// `@child.name` where `name` is not a synthesized attribute.
    fn node_member(
        &mut self,
        source: Source,
        node: NtId,
        is_one: bool,
        reference: &Reference,
        member: &Ident,
    ) -> Found {
        let (nonterminal, name) = (&self.scope.grammar.nonterminals[node], text(member));
        let owner = text(&reference.head);
        if nonterminal.common_fields().iter().any(|field| text(&field.name) == name) {
            if is_one == reference.index.is_none() && reference.index != Some(Index::All) {
                return Some((
                    source,
                    if nonterminal.is_struct { Selection::Field } else { Selection::Accessor },
                ));
            }
            let message = format!(
                "`{name}` is a field of one `{}`, and `{owner}` is not one node\n\
                 help: to gather it from each element, make it a synthesized attribute",
                nonterminal.name
            );
            return self.fail(member, message);
        }
        if nonterminal.attribute(&name, Direction::Inherited).is_some() {
            let message = format!(
                "`@{owner}.{name}` cannot be read: `{name}` is inherited, so this production defines it\n\
                 help: define `loc.{name}` and read `@{name}`; a copy rule passes it on to `{owner}.{name}`"
            );
            return self.fail(member, message);
        }
        self.unknown_attribute(nonterminal, member, Direction::Synthesized)
    }

    fn unknown_attribute(
        &mut self,
        nonterminal: &Nonterminal,
        member: &Ident,
        direction: Direction,
    ) -> Found {
        let message =
            format!("`{}` has no {} attribute `{}`", nonterminal.name, direction.word(), text(member));
        self.diagnostics.unknown(member, message, &attribute_names(nonterminal, direction));
        None
    }

    fn unknown_name(&mut self, head: &Ident) -> Found {
        let (scope, name) = (&self.scope, text(head));
        let message = format!("`{}` has no child, field or local attribute `{name}`", scope.title);
        let help = match name.as_str() {
            "lhs" | "loc" => return self.fail(head, format!("expected an attribute: `@{name}.name`")),
            "context" => "declare the context's type in the grammar: `CONTEXT Type;`".to_owned(),
            "inst" => "a child that `inst.name` builds is read like any other: `@name.attribute`".to_owned(),
            _ if scope.nonterminal.attribute(&name, Direction::Inherited).is_some() => {
                format!("the inherited attribute is `@lhs.{name}`")
            }
            _ => {
                let mut known: Vec<_> =
                    scope.constructor.fields.iter().map(|field| text(&field.name)).collect();
                known.extend(scope.locals.iter().map(|(name, _)| name.clone()));
                let built =
                    scope.production.children.iter().filter(|child| matches!(child.tree, Tree::Built(_)));
                known.extend(built.map(|child| text(&child.name)));
                self.diagnostics.unknown(head, message, &known);
                return None;
            }
        };
        self.fail(head, format!("{message}\nhelp: {help}"))
    }
}
