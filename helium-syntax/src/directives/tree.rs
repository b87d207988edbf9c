//! Directives as they are written.

use crate::name::Name;
use crate::span::Span;
use crate::symbol::Symbol;
use crate::tree::{Assertion, Expr, Signature, TypeExpr};

#[derive(Clone, Debug)]
pub enum Directive {
    Rule(Rule),
    /// `siblings f, g`
    Siblings(Vec<Name>),
    Repair(Repair),
    Class(ClassDirective),
}

/// A specialised type rule.
#[derive(Clone, Debug)]
pub struct Rule {
    pub premises: Vec<(Name, Signature)>,
    pub conclusion: Expr,
    pub ty: Signature,
    pub steps: Vec<Step>,
}

/// A line below the conclusion of a rule.
#[derive(Clone, Debug)]
pub enum Step {
    /// `t == u : message`
    Equal(TypeExpr, TypeExpr, Option<Message>),
    /// `C t : message`
    Assert(Assertion, Option<Message>),
    /// `constraints x`
    Constraints(Name),
    /// `phase n`
    Phase(i32),
}

/// `repair from => to : message`
#[derive(Clone, Debug)]
pub struct Repair {
    pub from: Expr,
    pub to: Expr,
    pub message: Option<Message>,
}

#[derive(Clone, Debug)]
pub struct ClassDirective {
    /// Without the message.
    pub span: Span,
    pub claim: Claim,
    pub message: Option<Message>,
}

/// What a class directive states.
#[derive(Clone, Debug)]
pub enum Claim {
    Never(Assertion),
    Close(Name),
    Disjoint(Name, Name),
    Default(Name, Vec<TypeExpr>),
    Member(TypeExpr, Set),
    NotMember(TypeExpr, Set),
    Subset(Set, Set),
    Equal(Set, Set),
}

/// A set of types (thesis 11.3).
#[derive(Clone, Debug)]
pub enum Set {
    Class(Name),
    Literal(Vec<TypeExpr>),
    Intersection(Box<Set>, Box<Set>),
    Union(Box<Set>, Box<Set>),
    Difference(Box<Set>, Box<Set>),
}

pub type Message = Vec<Piece>;

#[derive(Clone, Debug)]
pub enum Piece {
    Text(String),
    /// `@subject@` or `@subject.field@`
    Attribute {
        span: Span,
        subject: Symbol,
        field: Option<Symbol>,
    },
}
