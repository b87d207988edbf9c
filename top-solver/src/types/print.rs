//! Types in Haskell's syntax.

use std::fmt;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::con::{Name, TyCon};
use super::difference::Difference;
use super::scheme::{Predicate, Scheme};
use super::ty::{TyVar, Type};
use crate::limits::{Fuel, deep};

/// Prints the types of one message, so that a variable has the same name in all of them.
///
/// Variables are called `a`, `b`, … in order of appearance, except those given a name with
/// [`Printer::name`] and the named variables of schemes. Names that are taken are skipped, so give
/// names and call [`Printer::reserve`] before printing.
#[derive(Clone, Debug)]
pub struct Printer {
    names: FxHashMap<TyVar, Name>,
    /// The variables that were named by the caller.
    rigid: FxHashSet<TyVar>,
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

/// How a head and its arguments are written.
#[derive(Clone, Copy, PartialEq)]
enum Layout {
    Prefix,
    Commas,
    Arrow,
}

/// The state of printing one type or scheme.
struct Line {
    text: String,
    nodes_left: usize,
    bound: FxHashMap<u32, Name>,
    marks: Vec<Range<usize>>,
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
            rigid: FxHashSet::default(),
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
        self.rigid.insert(variable);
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

    /// The texts of two types, each with the byte ranges of the parts that clash with the other's. The ranges
    /// correspond one to one. A variable clashes only if it has a [`name`](Printer::name), and a synonym is
    /// marked whole if the clash lies in its expansion.
    pub fn differences(&mut self, a: &Type, b: &Type) -> [(String, Vec<Range<usize>>); 2] {
        let difference =
            Difference::between(a, b, &|variable| self.rigid.contains(&variable), &mut Fuel(2_000));
        let mut lines = [a, b].map(|ty| {
            let mut marks = Vec::new();
            let text = self.line(|printer, line| {
                printer.write_marked(line, ty, Position::Top, &difference);
                marks = std::mem::take(&mut line.marks);
            });
            (text, marks)
        });
        // Elision may cut one type shorter than the other.
        let shown = lines[0].1.len().min(lines[1].1.len());
        lines.iter_mut().for_each(|(_, marks)| marks.truncate(shown));
        lines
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
        let mut line = Line {
            text: String::new(),
            nodes_left: self.max_nodes,
            bound: FxHashMap::default(),
            marks: Vec::new(),
        };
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

    fn fresh_name(&mut self, is_applied: bool) -> Name {
        // By custom, these stand for type constructors.
        let mut customary = ["m", "f", "t"].into_iter().filter(|_| is_applied).map(Name::from);
        if let Some(name) = customary.find(|name| self.taken.insert(name.clone())) {
            return name;
        }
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
        for (index, predicate) in context.iter().enumerate() {
            line.text.push_str(if index > 0 { ", " } else { "" });
            if line.nodes_left == 0 {
                line.text.push_str("...");
                break;
            }
            self.write_predicate(line, predicate);
        }
        line.text.extend([close, " => ", &body]);
    }

    fn write_predicate(&mut self, line: &mut Line, predicate: &Predicate) {
        line.text.push_str(predicate.class.name());
        for argument in predicate.arguments() {
            line.text.push(' ');
            self.write(line, argument, Position::Argument);
        }
    }

    fn write(&mut self, line: &mut Line, ty: &Type, position: Position) {
        self.write_marked(line, ty, position, &Difference::None);
    }

    fn write_marked(&mut self, line: &mut Line, ty: &Type, position: Position, difference: &Difference) {
        if line.nodes_left == 0 {
            return line.text.push_str("...");
        }
        line.nodes_left -= 1;
        let start = line.text.len();
        let (head, arguments) = ty.spine();
        let is = |wanted: TyCon| matches!(head, Type::Con(con) if *con == wanted);
        let bracket = |needed: bool| if needed { ("(", ")") } else { ("", "") };
        let (layout, (open, close)) = match arguments.len() {
            0 => (Layout::Prefix, bracket(false)),
            1 if is(TyCon::LIST) => (Layout::Commas, ("[", "]")),
            2 if is(TyCon::ARROW) => (Layout::Arrow, bracket(position > Position::Top)),
            arity if is(TyCon::tuple(arity)) => (Layout::Commas, bracket(true)),
            _ => (Layout::Prefix, bracket(position == Position::Argument)),
        };
        line.text.push_str(open);
        if layout == Layout::Prefix {
            self.write_leaf(line, head, !arguments.is_empty());
        }
        for (index, argument) in arguments.iter().enumerate() {
            let (separator, position) = match (layout, index) {
                (Layout::Prefix, _) => (" ", Position::Argument),
                (Layout::Commas, 0) => ("", Position::Top),
                (Layout::Commas, _) => (", ", Position::Top),
                (Layout::Arrow, 0) => ("", Position::Parameter),
                (Layout::Arrow, _) => (" -> ", Position::Top),
            };
            line.text.push_str(separator);
            let elided = line.nodes_left == 0;
            deep(|| {
                self.write_marked(line, argument, position, difference.argument(arguments.len() - 1 - index))
            });
            if elided && layout != Layout::Arrow {
                break;
            }
        }
        line.text.push_str(close);
        if let Difference::Whole = difference {
            line.marks.push(start..line.text.len());
        }
    }

    fn write_leaf(&mut self, line: &mut Line, leaf: &Type, is_applied: bool) {
        match leaf {
            Type::Var(variable) => {
                if !self.names.contains_key(variable) {
                    let name =
                        if self.raw { variable.to_string().into() } else { self.fresh_name(is_applied) };
                    self.names.insert(*variable, name);
                }
                line.text.push_str(&self.names[variable]);
            }
            Type::Bound(index) => {
                line.text.push_str(line.bound.entry(*index).or_insert_with(|| self.fresh_name(is_applied)))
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
