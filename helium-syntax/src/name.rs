//! Names as they are written in a program.

use std::fmt;

use crate::chars::Class;
use crate::span::Span;
use crate::symbol::Symbol;

/// One occurrence of a variable, constructor, type or class.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name {
    /// Covers the qualifier, and the parentheses of `(+)` or the backquotes of `` `div` ``.
    pub span: Span,
    /// The `M` of `M.x`.
    pub qualifier: Option<Symbol>,
    /// The name itself, without parentheses or backquotes.
    pub symbol: Symbol,
}

/// A constructor that is built into the syntax, and so is always in scope.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Special {
    /// `()`
    Unit,
    /// `[]`
    Nil,
    /// `:`
    Cons,
    /// `->`
    Arrow,
    /// `(,)`, `(,,)` and so on, with the number of components.
    Tuple(usize),
}

impl Special {
    /// How the constructor is spelled in a [`Name`].
    pub fn symbol(self) -> Symbol {
        match self {
            Special::Unit => Symbol::new("()"),
            Special::Nil => Symbol::new("[]"),
            Special::Cons => Symbol::new(":"),
            Special::Arrow => Symbol::new("->"),
            Special::Tuple(size) => Symbol::new(&format!("({})", ",".repeat(size.saturating_sub(1)))),
        }
    }
}

impl Name {
    /// An unqualified name.
    pub fn new(span: Span, symbol: Symbol) -> Self {
        Self { span, qualifier: None, symbol }
    }

    /// The built-in constructor that this name stands for, if any.
    #[inline]
    pub fn special(&self) -> Option<Special> {
        match self.symbol.as_str().as_bytes() {
            b"()" => Some(Special::Unit),
            b"[]" => Some(Special::Nil),
            b":" => Some(Special::Cons),
            b"->" => Some(Special::Arrow),
            tuple @ [b'(', ..] => Some(Special::Tuple(tuple.len() - 1)),
            _ => None,
        }
    }

    /// Whether the name is made of symbols, like `+` and `:|`.
    pub fn is_operator(&self) -> bool {
        Class::of_first(self.symbol.as_str()) == Class::Symbol
    }

    /// Whether the name is spelled as a constructor is, like `Just`, `:|` and `()`.
    pub fn is_constructor(&self) -> bool {
        let text = self.symbol.as_str();
        Class::of_first(text) == Class::Large || text.starts_with([':', '(', '['])
    }

    /// The name as it is written before its arguments: `(+)` for `+`.
    pub fn prefix_form(&self) -> String {
        if self.is_operator() { format!("({self})") } else { self.to_string() }
    }

    /// The name as it is written between its arguments: `` `div` `` for `div`.
    pub fn infix_form(&self) -> String {
        if self.is_operator() { self.to_string() } else { format!("`{self}`") }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.qualifier {
            Some(qualifier) => write!(f, "{qualifier}.{}", self.symbol),
            None => self.symbol.fmt(f),
        }
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}@{:?}", self.span)
    }
}

/// One occurrence of a module's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ModuleName {
    /// Where it is written.
    pub span: Span,
    /// The whole name, such as `Data.List`.
    pub symbol: Symbol,
}

impl fmt::Display for ModuleName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.symbol.fmt(f)
    }
}
