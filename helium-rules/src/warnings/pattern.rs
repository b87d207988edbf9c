//! Patterns reduced to what decides whether they match.

use std::sync::Arc;

use helium_syntax::{ConForm, Literal, Name, Special};
use rustc_hash::FxHashMap;

use crate::entity::Namespace;
use crate::scope::Scope;
use crate::scope::definition::{Family, Sort};
use crate::sequence::Sequence;

/// Patterns in prefix notation: each head is followed by its arguments, and `None` matches anything. Being flat,
/// they need no recursion however deep they are.
pub(super) type Pattern = Sequence<Option<Head>>;

ag_runtime::aspect! { pub(crate) Patterns;
    ATTR Lhs [ | | pattern: Pattern USE {Sequence::then} {Sequence::default()} ]
    ATTR Pat [ | | pattern: Pattern ]
    ATTR FieldPat [ | | field: (Name, Pattern) ]

    SEM Pat
        | Var Wildcard Lazy lhs.pattern = Sequence::of(None);
        | Lit    lhs.pattern = pattern::literal(&@literal, false);
        | Negate lhs.pattern = pattern::literal(&@literal, true);
        | Con    lhs.pattern = pattern::applied(Head::named(&@name, @context), @args.pattern);
        | Infix  lhs.pattern = pattern::applied(Head::named(&@name, @context), vec![@left.pattern, @right.pattern]);
        | Record lhs.pattern = pattern::record(Head::named(&@name, @context), @fields.field);
        | List   lhs.pattern = pattern::list(@elements.pattern);
        | Tuple  lhs.pattern = pattern::applied(Some(Head::Tuple(@components.len())), @components.pattern);

    SEM FieldPat | FieldPat lhs.field = (@label, @pat.pattern);

    SEM Lhs
        | Prefix        lhs.pattern = pattern::joined(@pats.pattern);
        | Parenthesised lhs.pattern = Sequence::then(@inner.pattern, pattern::joined(@pats.pattern));
}

/// A constructor or a literal.
#[derive(Clone, Debug)]
pub(super) enum Head {
    Data(Arc<Family>, usize),
    Nil,
    Cons,
    /// Also `()`.
    Tuple(usize),
    Literal {
        literal: Box<Literal>,
        negated: bool,
    },
}

/// What tells a head from the others of its type.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Tag<'h> {
    Position(usize),
    Literal(&'h Literal, bool),
}

impl Head {
    pub fn named(name: &Name, scope: &Scope) -> Option<Head> {
        match name.special() {
            Some(Special::Nil) => Some(Head::Nil),
            Some(Special::Cons) => Some(Head::Cons),
            Some(Special::Tuple(size)) => Some(Head::Tuple(size)),
            Some(_) => Some(Head::Tuple(0)),
            None => match &scope.globals.resolve(Namespace::Value, name)?.sort {
                Sort::Constructor(family, index) => Some(Head::Data(family.clone(), *index)),
                _ => None,
            },
        }
    }

    fn of(literal: Literal) -> Head {
        Head::Literal { literal: Box::new(literal), negated: false }
    }

    pub fn arity(&self) -> usize {
        match self {
            Head::Data(family, index) => family.constructors[*index].fields.len(),
            Head::Cons => 2,
            Head::Tuple(size) => *size,
            Head::Nil | Head::Literal { .. } => 0,
        }
    }

    pub fn tag(&self) -> Tag<'_> {
        match self {
            Head::Data(_, index) => Tag::Position(*index),
            Head::Nil | Head::Tuple(_) => Tag::Position(0),
            Head::Cons => Tag::Position(1),
            Head::Literal { literal, negated } => Tag::Literal(literal, *negated),
        }
    }

    /// The head at this position among those of the same type. There is no end to the literals.
    pub fn sibling(&self, position: usize) -> Option<Head> {
        match self {
            Head::Data(family, _) => {
                (position < family.constructors.len()).then(|| Head::Data(family.clone(), position))
            }
            Head::Nil | Head::Cons => [Head::Nil, Head::Cons].into_iter().nth(position),
            Head::Tuple(_) => (position == 0).then(|| self.clone()),
            Head::Literal { literal, .. } => Some(Head::of(match **literal {
                Literal::Char(_) => Literal::Char(('a'..).nth(position)?),
                Literal::Fractional(_) => Literal::Fractional((position as u64).into()),
                _ => Literal::Integer((position as u64).into()),
            })),
        }
    }
}

pub(super) fn joined(patterns: Vec<Pattern>) -> Pattern {
    patterns.into_iter().fold(Sequence::default(), Sequence::then)
}

/// After a scope error, this matches anything.
pub(super) fn applied(head: Option<Head>, args: Vec<Pattern>) -> Pattern {
    match head {
        Some(head) if head.arity() == args.len() => joined(args).after(Some(head)),
        _ => Sequence::of(None),
    }
}

pub(super) fn record(head: Option<Head>, fields: Vec<(Name, Pattern)>) -> Pattern {
    let Some(Head::Data(family, index)) = &head else {
        let arity = head.as_ref().map_or(0, Head::arity);
        return applied(head, vec![Sequence::of(None); arity]);
    };
    let mut given: FxHashMap<_, _> =
        fields.into_iter().map(|(label, pattern)| (label.symbol, pattern)).collect();
    let args = family.constructors[*index].fields.iter().map(|field| given.remove(&field.label?.symbol));
    let args = args.map(|pattern| pattern.unwrap_or_else(|| Sequence::of(None))).collect();
    applied(head, args)
}

pub(super) fn list(elements: Vec<Pattern>) -> Pattern {
    let nil = Sequence::of(Some(Head::Nil));
    elements.into_iter().rfold(nil, |rest, element| element.then(rest).after(Some(Head::Cons)))
}

pub(super) fn literal(literal: &Literal, negated: bool) -> Pattern {
    if let Literal::String(text) = literal {
        let cells = text.chars().flat_map(|c| [Head::Cons, Head::of(Literal::Char(c))]);
        return cells.chain([Head::Nil]).map(Some).collect();
    }
    Sequence::of(Some(Head::Literal { literal: Box::new(literal.clone()), negated }))
}

/// A pattern in Haskell's syntax.
enum Shown {
    Atom(String),
    /// One that needs parentheses as an argument.
    Compound(String),
    /// The elements of a list, last first, and what follows them unless it is `[]`.
    List(Vec<Shown>, Option<String>),
}

impl Shown {
    fn bare(self) -> String {
        match self {
            Shown::Atom(text) | Shown::Compound(text) => text,
            Shown::List(elements, None) => {
                format!("[{}]", Vec::from_iter(elements.into_iter().rev().map(Shown::bare)).join(", "))
            }
            Shown::List(elements, Some(rest)) => {
                format!(
                    "({} : {rest})",
                    Vec::from_iter(elements.into_iter().rev().map(Shown::argument)).join(" : ")
                )
            }
        }
    }

    fn argument(self) -> String {
        if let Shown::Compound(text) = self { format!("({text})") } else { self.bare() }
    }

    fn of(head: &Head, mut args: Vec<Shown>) -> Shown {
        match head {
            Head::Nil => Shown::List(Vec::new(), None),
            Head::Cons => {
                let (mut elements, rest) = match args.pop() {
                    Some(Shown::List(elements, rest)) => (elements, rest),
                    rest => (Vec::new(), rest.map(Shown::argument)),
                };
                elements.append(&mut args);
                Shown::List(elements, rest)
            }
            Head::Tuple(_) => {
                Shown::Atom(format!("({})", Vec::from_iter(args.into_iter().map(Shown::bare)).join(", ")))
            }
            Head::Literal { literal, negated: true } => Shown::Compound(format!("-{literal}")),
            Head::Literal { literal, .. } => Shown::Atom(literal.to_string()),
            Head::Data(family, index) => {
                let shape = &family.constructors[*index];
                let args: Vec<String> = args.into_iter().map(Shown::argument).collect();
                match (&args[..], shape.form) {
                    ([], _) => Shown::Atom(shape.name.prefix_form()),
                    ([left, right], ConForm::Infix) => {
                        Shown::Compound(format!("{left} {} {right}", shape.name.infix_form()))
                    }
                    _ => Shown::Compound(format!("{} {}", shape.name.prefix_form(), args.join(" "))),
                }
            }
        }
    }
}

/// The first `width` patterns of `prefix`, which is taken to go on with wildcards; as `arguments` or bare.
pub(super) fn show(prefix: &[Option<Head>], width: usize, arguments: bool) -> Vec<String> {
    let mut done: Vec<Shown> = Vec::new();
    let next = |done: &mut Vec<Shown>| done.pop().unwrap_or(Shown::Atom("_".to_string()));
    for head in prefix.iter().rev() {
        let shown = match head {
            Some(head) => Shown::of(head, (0..head.arity()).map(|_| next(&mut done)).collect()),
            None => Shown::Atom("_".to_string()),
        };
        done.push(shown);
    }
    (0..width).map(|_| next(&mut done)).map(if arguments { Shown::argument } else { Shown::bare }).collect()
}

/// Whether `pattern` matches every value.
pub(super) fn is_irrefutable(pattern: &Pattern) -> bool {
    pattern.iter().flatten().all(|head| head.sibling(1).is_none())
}
