//! The declarations as they are written.

use std::rc::Rc;

use proc_macro2::{Ident, Span, TokenStream};
use syn::{Attribute, Generics, Path, Type, Visibility};

use super::code::Code;

/// `pub Name;` or `pub mod name;`
pub(crate) struct Header {
    pub attrs: Vec<Attribute>,
    pub vis: Visibility,
    pub name: Ident,
}

/// The items of an invocation or an aspect.
#[derive(Default)]
pub(crate) struct Items {
    pub items: Vec<Item>,
    /// Something was skipped over a syntax error, so later checks would only mislead.
    pub damaged: bool,
}

pub(crate) struct Item {
    pub keyword: Ident,
    pub kind: ItemKind,
}

pub(crate) enum ItemKind {
    Include(Vec<Path>),
    Data(Data),
    Set(Ident, Set),
    Attr(Set, Vec<AttrDecl>),
    Sem(Sem),
    Context(Type),
    Entry(Set),
    Show(Vec<Ident>),
    /// In an extension: the host grammar that the following rules are for.
    Grammar(Path),
}

pub(crate) struct Data {
    pub attrs: Vec<Attribute>,
    pub name: Ident,
    pub generics: Generics,
    /// The fields of a struct, or those after `| *`.
    pub common: Vec<Field>,
    pub constructors: Vec<Constructor>,
    /// The `data!` that has generated the type, if one has.
    pub owner: Option<String>,
}

pub(crate) struct Constructor {
    pub attrs: Vec<Attribute>,
    pub name: Ident,
    pub fields: Vec<Field>,
    pub open: bool,
    pub forward: Option<Rc<Code>>,
}

pub(crate) struct Field {
    pub attrs: Vec<Attribute>,
    pub name: Ident,
    pub shape: Shape,
    pub element: Type,
}

/// How many values a field holds.
#[derive(Clone)]
pub(crate) enum Shape {
    One,
    Optional,
    List,
    /// With the type of the keys.
    Map(Box<Type>),
}

impl Shape {
    pub fn is_one(&self) -> bool {
        matches!(self, Shape::One)
    }

    /// Whether a loop walks it.
    pub fn is_many(&self) -> bool {
        matches!(self, Shape::List | Shape::Map(_))
    }
}

/// Nonterminals or constructors: `A B`, `* - A`, `A -> B`.
pub(crate) struct Set {
    pub included: Vec<Term>,
    pub excluded: Vec<Term>,
}

pub(crate) enum Term {
    All(Span),
    Name(Ident),
    /// Whatever lies on a path from the one to the other.
    Path(Box<Term>, Box<Term>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flow {
    Inherited,
    Chained,
    Synthesized,
}

pub(crate) struct AttrDecl {
    pub attrs: Vec<Attribute>,
    pub name: Ident,
    pub flow: Flow,
    /// Absent for `SELF`.
    pub ty: Option<Type>,
    pub fold: Option<Fold>,
    pub backward: bool,
}

/// `USE {combine} {unit}`
#[derive(Clone)]
pub(crate) struct Fold {
    pub combine: TokenStream,
    /// `combine` is a binary operator, and not a function.
    pub is_operator: bool,
    pub unit: TokenStream,
}

pub(crate) struct Sem {
    pub nonterminals: Set,
    pub alternatives: Vec<Alternative>,
}

pub(crate) struct Alternative {
    pub constructors: Set,
    pub rules: Vec<Rule>,
    /// The text of the rules, if `OPEN` makes them apply to the nodes that extensions add.
    pub shared: Option<TokenStream>,
}

pub(crate) struct Rule {
    pub pattern: Rc<Pattern>,
    pub ty: Option<(Shape, Type)>,
    pub kind: RuleKind,
}

pub(crate) enum RuleKind {
    /// `=`, or `:=` if it overrides.
    Define {
        code: Rc<Code>,
        overrides: bool,
    },
    Augment(Rc<Code>),
    /// `UNIQUEREF chain` or `UNIQUEREF chain[count]`
    Unique {
        chain: Ident,
        count: Option<TokenStream>,
    },
    /// `loc.x: Type;`
    Declare,
    /// `lhs.x REQUIRED;`: no default rule applies.
    Required,
}

/// A Rust pattern with attributes for variables.
pub(crate) struct Pattern {
    pub pieces: Vec<super::code::Piece>,
    pub targets: Vec<Target>,
}

/// `owner.name` or `owner[index].name`
pub(crate) struct Target {
    pub owner: Ident,
    pub index: Option<Ident>,
    pub name: Ident,
}

impl Pattern {
    /// Whether the pattern is one attribute and nothing else.
    pub fn is_plain(&self) -> bool {
        self.pieces.len() == 1 && matches!(self.pieces[0], super::code::Piece::Hole(..))
    }
}

impl Term {
    pub fn span(&self) -> Span {
        match self {
            Term::All(span) => *span,
            Term::Name(name) => name.span(),
            Term::Path(from, _) => from.span(),
        }
    }
}
