//! A grammar with every name resolved and every default rule inserted.

use std::ops::{Index, IndexMut};
use std::rc::Rc;

use proc_macro2::{Ident, Span, TokenStream};
use syn::{Generics, Type};

use crate::diagnostics::text;
pub(crate) use crate::syntax::ast::{Fold, Pattern, Shape};
use crate::syntax::code::{Code, Mode};

/// Declares a position in a vector of `$element`.
macro_rules! position {
    ($($name:ident => $element:ty),*) => {$(
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
        pub(crate) struct $name(pub usize);

        impl Index<$name> for Vec<$element> {
            type Output = $element;

            fn index(&self, position: $name) -> &$element {
                &self[position.0]
            }
        }

        impl IndexMut<$name> for Vec<$element> {
            fn index_mut(&mut self, position: $name) -> &mut $element {
                &mut self[position.0]
            }
        }
    )*};
}

position!(NtId => Nonterminal, AttrId => Attribute, ChildId => Child, ValueId => Value, RuleId => Rule);

pub(crate) struct Grammar {
    pub nonterminals: Vec<Nonterminal>,
    /// Those of the nonterminals that are visited.
    pub productions: Vec<Production>,
    pub context: Option<Type>,
    pub entries: Vec<NtId>,
}

#[derive(Clone)]
pub(crate) struct Nonterminal {
    pub attrs: Vec<syn::Attribute>,
    pub name: Ident,
    pub generics: Generics,
    /// The `data!` that has generated the type, if one has.
    pub owner: Option<String>,
    pub is_struct: bool,
    /// How many fields, at the start of each constructor, all of them share.
    pub common: usize,
    pub constructors: Vec<Constructor>,
    /// A chained attribute is here twice, once for each direction.
    pub attributes: Vec<Attribute>,
}

impl Nonterminal {
    pub fn attribute(&self, name: &str, direction: Direction) -> Option<AttrId> {
        self.directed(direction).find(|&id| self.attributes[id].text == name)
    }

    pub fn directed(&self, direction: Direction) -> impl Iterator<Item = AttrId> {
        (0..self.attributes.len()).map(AttrId).filter(move |&id| self.attributes[id].direction == direction)
    }

    /// The inherited and the synthesized half of each chained attribute.
    pub fn chains(&self) -> impl Iterator<Item = (AttrId, AttrId)> {
        self.directed(Direction::Inherited).filter_map(|id| Some((id, self.attributes[id].partner?)))
    }

    pub fn common_fields(&self) -> &[Field] {
        self.constructors.first().map_or(&[], |constructor| &constructor.fields[..self.common])
    }

    pub fn open_constructor(&self) -> Option<&Constructor> {
        self.constructors.iter().find(|constructor| matches!(constructor.kind, ConstructorKind::Open))
    }
}

#[derive(Clone)]
pub(crate) struct Constructor {
    pub attrs: Vec<syn::Attribute>,
    pub name: Ident,
    pub fields: Vec<Field>,
    pub kind: ConstructorKind,
}

#[derive(Clone)]
pub(crate) enum ConstructorKind {
    Plain,
    /// It holds the nodes that other crates add. Its lists hold their children.
    Open,
    /// An extension adds it.
    Added(Rc<Addition>),
}

pub(crate) struct Addition {
    /// The host's open constructor.
    pub open: Constructor,
    /// The fields as declared. Rules see the same, unless the children have gone into a translation.
    pub declared: Vec<Field>,
    pub forward: Option<Rc<Code>>,
}

/// The field of an open constructor that says which extension the node is from.
pub(crate) const EXTENSION_FIELD: &str = "extension";
/// The only child of a node that forwards.
pub(crate) const FORWARD_CHILD: &str = "forward";

#[derive(Clone)]
pub(crate) struct Field {
    pub attrs: Vec<syn::Attribute>,
    pub name: Ident,
    pub shape: Shape,
    pub element: Type,
    /// The nonterminal of a child.
    pub node: Option<NtId>,
    /// It is stored in a `Child`.
    pub boxed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Inherited,
    Synthesized,
}

impl Direction {
    pub fn word(self) -> &'static str {
        match self {
            Direction::Inherited => "inherited",
            Direction::Synthesized => "synthesized",
        }
    }

    pub fn opposite(self) -> Direction {
        match self {
            Direction::Inherited => Direction::Synthesized,
            Direction::Synthesized => Direction::Inherited,
        }
    }
}

#[derive(Clone)]
pub(crate) struct Attribute {
    pub attrs: Vec<syn::Attribute>,
    pub name: Ident,
    pub text: String,
    pub direction: Direction,
    /// The other half of a chained attribute.
    pub partner: Option<AttrId>,
    pub ty: AttributeType,
    pub is_self: bool,
    pub fold: Option<Fold>,
    pub backward: bool,
    /// Every production with a child that synthesizes it has to read it.
    pub must_use: bool,
}

#[derive(Clone)]
pub(crate) struct AttributeType {
    pub text: String,
    /// For a signature: its lifetimes are that of the tree.
    pub named: TokenStream,
    /// For a `let`: lifetimes and the nonterminal's parameters are left to inference.
    pub inferred: TokenStream,
}

pub(crate) struct Production {
    pub nonterminal: NtId,
    pub constructor: usize,
    /// The children that have attributes.
    pub children: Vec<Child>,
    /// The attributes of the node itself come first, in their order.
    pub values: Vec<Value>,
    pub rules: Vec<Rule>,
}

impl Production {
    pub fn lhs(&self, attribute: AttrId) -> ValueId {
        ValueId(attribute.0)
    }

    /// The value that holds a synthesized attribute of each element of a child, if a rule reads it.
    pub fn each(&self, child: ChildId, attribute: AttrId) -> Option<ValueId> {
        self.values.iter().position(|value| value.kind == ValueKind::Each(child, attribute)).map(ValueId)
    }

    /// The rule that defines a child's inherited attribute for each element, if one does.
    pub fn element_rule(&self, value: ValueId) -> Option<&Rule> {
        self.rules.iter().find(|rule| rule.element.is_some() && rule.targets == [Some(value)])
    }

    pub fn child_ids(&self) -> impl Iterator<Item = ChildId> + use<> {
        (0..self.children.len()).map(ChildId)
    }

    pub fn rule_ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len()).map(RuleId)
    }
}

impl Grammar {
    pub fn constructor(&self, production: &Production) -> &Constructor {
        &self.nonterminals[production.nonterminal].constructors[production.constructor]
    }

    /// `Expr::If`, or `Alt` for a struct.
    pub fn title(&self, production: &Production) -> String {
        title(&self.nonterminals[production.nonterminal], self.constructor(production))
    }
}

pub(crate) fn title(nonterminal: &Nonterminal, constructor: &Constructor) -> String {
    match nonterminal.is_struct {
        true => text(&nonterminal.name),
        false => format!("{}::{}", text(&nonterminal.name), text(&constructor.name)),
    }
}

pub(crate) struct Child {
    pub name: Ident,
    pub nonterminal: NtId,
    pub shape: Shape,
    pub tree: Tree,
    /// Its attributes are the values from here on, in their order.
    pub first: ValueId,
}

impl Child {
    pub fn value(&self, attribute: AttrId) -> ValueId {
        ValueId(self.first.0 + attribute.0)
    }
}

/// Where a child's node comes from.
#[derive(Clone, Copy)]
pub(crate) enum Tree {
    Field(usize),
    /// `inst`: a rule builds it.
    Built(ValueId),
}

/// An attribute occurrence, or an intermediate result.
pub(crate) struct Value {
    /// As a rule would write it: `guard.beta`.
    pub label: String,
    pub kind: ValueKind,
    /// The type that its `let` gets, if one is known.
    pub ty: Option<TokenStream>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum ValueKind {
    Lhs(AttrId),
    /// Of a child that is not single, a synthesized attribute is the fold or the end of the chain.
    Child(ChildId, AttrId),
    /// A synthesized attribute of each element of a child.
    Each(ChildId, AttrId),
    Tree(ChildId),
    Local,
    /// A supply after a `UNIQUEREF`, or an attribute before an `AUGMENT`.
    Intermediate,
}

pub(crate) struct Rule {
    pub origin: Origin,
    pub span: Span,
    /// Absent if it is one attribute.
    pub pattern: Option<Rc<Pattern>>,
    /// For each attribute in the pattern, what it defines. None if another rule wins.
    pub targets: Vec<Option<ValueId>>,
    pub ty: Option<TokenStream>,
    /// It is evaluated for each element of this child, with this name for the index.
    pub element: Option<(ChildId, Option<Ident>)>,
    pub code: Rc<Code>,
    /// What each of the code's references reads.
    pub reads: Vec<Read>,
}

impl Rule {
    pub fn defined(&self) -> impl Iterator<Item = ValueId> {
        self.targets.iter().flatten().copied()
    }

    pub fn used(&self) -> impl Iterator<Item = (ValueId, Mode)> {
        self.reads.iter().filter_map(|read| Some((read.value()?, read.mode)))
    }
}

pub(crate) enum Origin {
    Written,
    /// A default rule, and how it would be written.
    Default(String),
}

#[derive(Clone, Copy)]
pub(crate) struct Read {
    pub source: Source,
    pub selection: Selection,
    /// How the source is used. Where it must be cloned in any case, it counts as borrowed.
    pub mode: Mode,
}

impl Read {
    pub fn value(&self) -> Option<ValueId> {
        match self.source {
            Source::Value(value) => Some(value),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Source {
    Value(ValueId),
    Field(usize),
    /// `@self`
    Node,
    Context,
}

/// What the rest of a reference selects from its source.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Selection {
    /// Nothing: all of the reference names the source.
    Whole,
    /// The index picks one element's attribute.
    Element,
    /// The member is a field of a struct nonterminal.
    Field,
    /// The member is a field that all constructors of a nonterminal share.
    Accessor,
    /// The index and the member are ordinary Rust.
    Rust,
}
