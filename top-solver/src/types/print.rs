//! Types in Haskell's syntax.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};

use super::con::{Name, TyCon};
use super::scheme::{Predicate, Scheme};
use super::ty::{TyVar, Type};
use crate::limits::deep;

/// Prints the types of one message, so that a variable has the same name in all of them.
///
/// Variables are called `a`, `b`, … in order of appearance, except those given a name with
/// [`Printer::name`] and the named variables of schemes. Names that are taken are skipped, so give
/// names and call [`Printer::reserve`] before printing.
#[derive(Clone, Debug)]
pub struct Printer {
    names: FxHashMap<TyVar, Name>,
    taken: FxHashSet<Name>,
    next: usize,
    /// Whether variables are shown by number.
    raw: bool,
    max_nodes: usize,
    /// The first constructor seen with each name, and the names that two constructors share.
    constructors: FxHashMap<String, TyCon>,
    clashes: FxHashSet<String>,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Position {
    Top,
    Parameter,
    Argument,
}

/// The state of printing one type or scheme.
struct Line {
    text: String,
    nodes_left: usize,
    bound: FxHashMap<u32, Name>,
}

impl Default for Printer {
    fn default() -> Self {
        Printer::new()
    }
}

impl Printer {
    /// A printer that elides what follows the first 400 constructors and variables of a type.
    pub fn new() -> Self {
        Printer {
            names: FxHashMap::default(),
            taken: FxHashSet::default(),
            next: 0,
            raw: false,
            max_nodes: 400,
            constructors: FxHashMap::default(),
            clashes: FxHashSet::default(),
        }
    }

    /// A printer that shows variables by number, as `v7`. `Display` uses it.
    pub fn raw() -> Self {
        Printer { raw: true, ..Printer::new() }
    }

    /// Sets how many constructors and variables of one type are shown before the rest becomes `...`.
    pub fn elide_after(mut self, nodes: usize) -> Self {
        self.max_nodes = nodes;
        self
    }

    /// Calls `variable` by `name`, with a number after it if another variable has that name.
    pub fn name(&mut self, variable: TyVar, name: &str) {
        if !self.names.contains_key(&variable) {
            let name = self.variant(name, |printer, name| printer.names.values().any(|used| **used == *name));
            self.taken.insert(name.clone());
            self.names.insert(variable, name);
        }
    }

    /// Keeps the names of the scheme's variables from being given to others.
    pub fn reserve(&mut self, scheme: &Scheme) {
        self.taken.extend(scheme.names().iter().flatten().cloned());
    }

    /// Notes the constructors of a type that will be printed. Different constructors of the same name
    /// are then shown with their qualifiers.
    pub fn distinguish(&mut self, ty: &Type) {
        let mut pending = vec![ty];
        for _ in 0..self.max_nodes.saturating_mul(2) {
            match pending.pop() {
                Some(Type::App(pair) | Type::Fun(pair)) => pending.extend([pair.right(), pair.left()]),
                Some(Type::Con(con)) => {
                    if self.constructors.entry(con.name().into()).or_insert_with(|| con.clone()) != con {
                        self.clashes.insert(con.name().into());
                    }
                }
                Some(_) => {}
                None => break,
            }
        }
    }

    /// The text of a type.
    pub fn ty(&mut self, ty: &Type) -> String {
        self.line(|printer, line| printer.write(line, ty, Position::Top))
    }

    /// The text of a type, in parentheses unless it is atomic.
    pub fn atom(&mut self, ty: &Type) -> String {
        self.line(|printer, line| printer.write(line, ty, Position::Argument))
    }

    /// The text of a predicate.
    pub fn predicate(&mut self, predicate: &Predicate) -> String {
        self.line(|printer, line| printer.write_predicate(line, predicate))
    }

    /// The text of `context => ty`.
    pub fn qualified(&mut self, context: &[Predicate], ty: &Type) -> String {
        self.line(|printer, line| printer.write_qualified(line, context, ty))
    }

    /// The text of a scheme, with the quantifier left implicit.
    pub fn scheme(&mut self, scheme: &Scheme) -> String {
        self.reserve(scheme);
        self.line(|printer, line| {
            let free: Vec<Name> =
                scheme.free_variables().iter().filter_map(|free| printer.names.get(free).cloned()).collect();
            for (name, index) in scheme.names().iter().zip(0..) {
                if let Some(name) = name {
                    let clashes = |_: &Printer, name: &str| {
                        free.iter().chain(line.bound.values()).any(|n| **n == *name)
                    };
                    let name = printer.variant(name, clashes);
                    line.bound.insert(index, name);
                }
            }
            printer.write_qualified(line, scheme.context(), scheme.ty());
        })
    }

    fn line(&mut self, write: impl FnOnce(&mut Self, &mut Line)) -> String {
        let mut line = Line { text: String::new(), nodes_left: self.max_nodes, bound: FxHashMap::default() };
        write(self, &mut line);
        line.text
    }

    fn variant(&self, name: &str, clashes: impl Fn(&Printer, &str) -> bool) -> Name {
        let (mut candidate, mut number) = (name.to_owned(), 0);
        while clashes(self, &candidate) || number > 0 && self.taken.contains(&*candidate) {
            number += 1;
            candidate = format!("{name}{number}");
        }
        candidate.into()
    }

    fn fresh_name(&mut self) -> Name {
        loop {
            let (round, letter) = (self.next / 26, char::from(b'a' + (self.next % 26) as u8));
            self.next += 1;
            let name: Name = if round == 0 { letter.to_string() } else { format!("{letter}{round}") }.into();
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }

    fn write_qualified(&mut self, line: &mut Line, context: &[Predicate], ty: &Type) {
        // The type goes first, so that its variables are named in alphabetical order.
        self.write(line, ty, Position::Top);
        if context.is_empty() {
            return;
        }
        let body = std::mem::take(&mut line.text);
        line.nodes_left = self.max_nodes;
        let (open, close) = if context.len() > 1 { ("(", ")") } else { ("", "") };
        line.text.push_str(open);
        self.separated(line, context, ", ", Self::write_predicate);
        line.text.extend([close, " => ", &body]);
    }

    fn write_predicate(&mut self, line: &mut Line, predicate: &Predicate) {
        line.text.push_str(predicate.class.name());
        for argument in predicate.arguments() {
            line.text.push(' ');
            self.write(line, argument, Position::Argument);
        }
    }

    fn separated<T>(
        &mut self,
        line: &mut Line,
        items: &[T],
        separator: &str,
        write: impl Fn(&mut Self, &mut Line, &T),
    ) {
        for (index, item) in items.iter().enumerate() {
            line.text.push_str(if index > 0 { separator } else { "" });
            if line.nodes_left == 0 {
                return line.text.push_str("...");
            }
            write(self, line, item);
        }
    }

    fn write(&mut self, line: &mut Line, ty: &Type, position: Position) {
        if line.nodes_left == 0 {
            return line.text.push_str("...");
        }
        line.nodes_left -= 1;
        let (head, arguments) = ty.spine();
        let is = |wanted: TyCon| matches!(head, Type::Con(con) if *con == wanted);
        let bracket = |needed: bool| if needed { ("(", ")") } else { ("", "") };
        let ((open, close), form) = match arguments.len() {
            0 => return self.write_leaf(line, head),
            1 if is(TyCon::LIST) => (("[", "]"), Some(", ")),
            2 if is(TyCon::ARROW) => (bracket(position > Position::Top), Some(" -> ")),
            arity if is(TyCon::tuple(arity)) => (bracket(true), Some(", ")),
            _ => (bracket(position == Position::Argument), None),
        };
        line.text.push_str(open);
        deep(|| match form {
            Some(arrow @ " -> ") => {
                self.write(line, arguments[0], Position::Parameter);
                line.text.push_str(arrow);
                self.write(line, arguments[1], Position::Top);
            }
            Some(comma) => {
                self.separated(line, &arguments, comma, |p, line, ty| p.write(line, ty, Position::Top))
            }
            None => {
                self.write_leaf(line, head);
                line.text.push(' ');
                self.separated(line, &arguments, " ", |p, line, ty| p.write(line, ty, Position::Argument));
            }
        });
        line.text.push_str(close);
    }

    fn write_leaf(&mut self, line: &mut Line, leaf: &Type) {
        match leaf {
            Type::Var(variable) => {
                if !self.names.contains_key(variable) {
                    let name = if self.raw { variable.to_string().into() } else { self.fresh_name() };
                    self.names.insert(*variable, name);
                }
                line.text.push_str(&self.names[variable]);
            }
            Type::Bound(index) => {
                line.text.push_str(line.bound.entry(*index).or_insert_with(|| self.fresh_name()))
            }
            Type::Con(con) if *con == TyCon::ARROW => line.text.push_str("(->)"),
            Type::Con(con) => {
                if self.clashes.contains(&*con.name()) && !con.qualifier().is_empty() {
                    line.text.extend([con.qualifier(), "."]);
                }
                line.text.push_str(&con.name());
            }
            Type::App(_) | Type::Fun(_) => self.write(line, leaf, Position::Argument),
        }
    }
}

macro_rules! display_with {
    ($($target:ty => $method:ident),*) => {$(
        impl fmt::Display for $target {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&Printer::raw().$method(self))
            }
        }

        impl fmt::Debug for $target {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }
    )*};
}

display_with!(Type => ty, Predicate => predicate, Scheme => scheme);
