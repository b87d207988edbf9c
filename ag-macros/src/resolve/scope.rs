//! The names and values of a production while its rules are being resolved.

use proc_macro2::{Ident, Span, TokenStream};
use rustc_hash::FxHashMap;

use crate::diagnostics::text;
use crate::model::{
    AttrId, Attribute, Child, ChildId, Constructor, ConstructorKind, Direction, Grammar, Nonterminal, NtId,
    Production, Shape, Tree, Value, ValueId, ValueKind, title,
};

pub(super) struct Scope<'a> {
    pub grammar: &'a Grammar,
    pub nonterminal: &'a Nonterminal,
    pub constructor: &'a Constructor,
    pub title: String,
    pub production: Production,
    pub locals: Vec<(String, ValueId)>,
    /// What is left of an inherited supply after `UNIQUEREF` has drawn from it.
    pub drawn: FxHashMap<AttrId, ValueId>,
}

impl<'a> Scope<'a> {
    pub fn new(grammar: &'a Grammar, id: NtId, position: usize) -> Self {
        let nonterminal = &grammar.nonterminals[id];
        let constructor = &nonterminal.constructors[position];
        let (children, values, rules) = (Vec::new(), Vec::new(), Vec::new());
        let mut scope = Scope {
            grammar,
            nonterminal,
            constructor,
            title: title(nonterminal, constructor),
            production: Production { nonterminal: id, constructor: position, children, values, rules },
            locals: Vec::new(),
            drawn: FxHashMap::default(),
        };
        scope.add_attributes("lhs", nonterminal, ValueKind::Lhs);
        for (position, field) in constructor.fields.iter().enumerate() {
            if let Some(node) = field.node.filter(|&node| !grammar.nonterminals[node].attributes.is_empty()) {
                scope.add_child(&field.name, node, &field.shape, Tree::Field(position));
            }
        }
        scope
    }

    pub fn add_value(&mut self, label: String, kind: ValueKind, ty: Option<TokenStream>) -> ValueId {
        self.production.values.push(Value { label, kind, ty });
        ValueId(self.production.values.len() - 1)
    }

    /// Another value for an earlier or later state of `value`.
    pub fn add_intermediate(&mut self, value: ValueId) -> ValueId {
        let Value { label, ty, .. } = &self.production.values[value];
        self.add_value(label.clone(), ValueKind::Intermediate, ty.clone())
    }

    fn add_attributes(&mut self, owner: &str, nonterminal: &Nonterminal, kind: impl Fn(AttrId) -> ValueKind) {
        for (id, attribute) in nonterminal.attributes.iter().enumerate() {
            let label = format!("{owner}.{}", attribute.text);
            self.add_value(label, kind(AttrId(id)), Some(attribute.ty.inferred.clone()));
        }
    }

    pub fn add_child(&mut self, name: &Ident, nonterminal: NtId, shape: &Shape, tree: Tree) {
        let (id, first) = (ChildId(self.production.children.len()), ValueId(self.production.values.len()));
        self.production.children.push(Child {
            name: name.clone(),
            nonterminal,
            shape: shape.clone(),
            tree,
            first,
        });
        self.add_attributes(&text(name), &self.grammar.nonterminals[nonterminal], |a| {
            ValueKind::Child(id, a)
        });
    }

    /// Where to report that the production neglects `attribute`, if a `SEM` first names it at `named_at`.
    pub fn blame(&self, named_at: Option<Span>, attribute: &Attribute) -> Span {
        // An extension's attributes are declared in another crate, where an error cannot point.
        let is_added = matches!(self.constructor.kind, ConstructorKind::Added(_));
        named_at.unwrap_or(if is_added { &self.constructor.name } else { &attribute.name }.span())
    }

    pub fn local(&self, name: &str) -> Option<ValueId> {
        self.locals.iter().find(|(other, _)| other == name).map(|&(_, value)| value)
    }

    pub fn field(&self, name: &str) -> Option<usize> {
        self.constructor.fields.iter().position(|field| text(&field.name) == name)
    }

    pub fn child(&self, name: &str) -> Option<ChildId> {
        self.production.children.iter().position(|child| text(&child.name) == name).map(ChildId)
    }

    pub fn nonterminal_of(&self, child: ChildId) -> &'a Nonterminal {
        &self.grammar.nonterminals[self.production.children[child].nonterminal]
    }

    /// What `@lhs.name` reads.
    pub fn inherited(&self, attribute: AttrId) -> ValueId {
        self.drawn.get(&attribute).copied().unwrap_or(self.production.lhs(attribute))
    }

    /// Whether `@child.name` is a collection, with the attribute of each element.
    pub fn is_collected(&self, child: ChildId, attribute: AttrId) -> bool {
        let attribute = &self.nonterminal_of(child).attributes[attribute];
        !self.production.children[child].shape.is_one()
            && attribute.fold.is_none()
            && attribute.partner.is_none()
    }

    /// The value that holds a synthesized attribute of each element of a child.
    pub fn each(&mut self, child: ChildId, attribute: AttrId) -> ValueId {
        self.production.each(child, attribute).unwrap_or_else(|| {
            let label =
                self.production.values[self.production.children[child].value(attribute)].label.clone();
            self.add_value(label, ValueKind::Each(child, attribute), None)
        })
    }
}

pub(super) fn attribute_names(nonterminal: &Nonterminal, direction: Direction) -> Vec<String> {
    nonterminal.directed(direction).map(|id| nonterminal.attributes[id].text.clone()).collect()
}
