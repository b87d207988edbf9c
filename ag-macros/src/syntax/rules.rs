//! The parser for `SEM`, and for the sets and types that other items share with it.

use std::rc::Rc;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Result, Type};

use super::ast::{Alternative, Pattern, Rule, RuleKind, Sem, Set, Shape, Target, Term};
use super::code::{Code, Piece, render};
use super::cursor::{Cursor, group, is_pair, is_punct, is_word, parse_with, tokens_of};
use crate::diagnostics::Diagnostics;

const UNENDED: &str = "expected `;` before this, to end the rule";

/// `T`, `T?`, `[T]` or `[Key => T]`
pub(super) fn shaped_type(cursor: &mut Cursor, stop: impl Fn(&[TokenTree]) -> bool) -> Result<(Shape, Type)> {
    if let Some(brackets) = group(cursor.rest.first(), Delimiter::Bracket) {
        let tokens = tokens_of(brackets);
        let is_array = tokens.iter().any(|token| is_punct(Some(token), ';'));
        if !is_array {
            cursor.take(1);
            let mut inner = Cursor::new(&tokens, brackets.span_close());
            let first = inner.rust("a type", |rest| is_pair(rest, '=', '>'))?;
            if inner.take(2).is_empty() {
                return Ok((Shape::List, first));
            }
            return Ok((Shape::Map(Box::new(first)), inner.rust("a type", |_| false)?));
        }
    }
    let ty = cursor.rust("a type", |rest| stop(rest) || is_punct(rest.first(), '?'))?;
    Ok((if cursor.punct('?') { Shape::Optional } else { Shape::One }, ty))
}

pub(super) fn set(cursor: &mut Cursor, what: &str) -> Result<Set> {
    let mut set = Set { included: vec![term(cursor, what)?], excluded: Vec::new() };
    loop {
        let subtracts = cursor.punct('-');
        if !(subtracts || cursor.punct(',') || continues_set(cursor.rest)) {
            return Ok(set);
        }
        let term = term(cursor, what)?;
        if subtracts || !set.excluded.is_empty() { set.excluded.push(term) } else { set.included.push(term) }
    }
}

/// Whether a term comes next, and not the first rule.
fn continues_set(rest: &[TokenTree]) -> bool {
    let is_name = matches!(rest.first(), Some(TokenTree::Ident(word)) if word != "let");
    let is_defined = is_punct(rest.get(1), '=') || is_punct(rest.get(1), ':');
    is_punct(rest.first(), '*') || is_name && !is_defined && target(rest).is_none()
}

fn term(cursor: &mut Cursor, what: &str) -> Result<Term> {
    let end = |cursor: &mut Cursor| {
        let span = cursor.span();
        if target(cursor.rest).is_some() {
            return cursor.expected(&format!("{what} before the rules"));
        }
        if cursor.punct('*') { Ok(Term::All(span)) } else { cursor.name(what).map(Term::Name) }
    };
    let from = end(cursor)?;
    if !is_pair(cursor.rest, '-', '>') {
        return Ok(from);
    }
    cursor.take(2);
    Ok(Term::Path(Box::new(from), Box::new(end(cursor)?)))
}

pub(super) fn sem(
    cursor: &mut Cursor,
    errors: &mut Vec<Error>,
    diagnostics: &mut Diagnostics,
) -> Result<Sem> {
    let everything = Set { included: vec![Term::All(cursor.span())], excluded: Vec::new() };
    let nonterminals = set(cursor, "a nonterminal")?;
    // Rules before the first bar are for every constructor.
    let mut alternatives = Vec::new();
    let mut current = Alternative { constructors: everything, rules: Vec::new(), shared: None };
    loop {
        cursor.attributes()?;
        if cursor.is_empty() {
            alternatives.push(current);
            return Ok(Sem { nonterminals, alternatives });
        }
        if cursor.punct('|') {
            let mut constructors = set(cursor, "a constructor")?;
            let is_open = |term: &mut Term| matches!(term, Term::Name(name) if name == "OPEN");
            let shared = constructors.included.extract_if(.., is_open).last().map(|_| TokenStream::new());
            let next = Alternative { constructors, rules: Vec::new(), shared };
            alternatives.push(std::mem::replace(&mut current, next));
        } else {
            let statement = cursor.statement();
            if let (Some(shared), tokens) = (&mut current.shared, statement.rest) {
                shared.extend(quote!(#(#tokens)*;));
            }
            match rule(statement, errors, diagnostics) {
                Ok(rule) => current.rules.push(rule),
                Err(error) => errors.push(error),
            }
        }
    }
}

fn rule(mut cursor: Cursor, errors: &mut Vec<Error>, diagnostics: &mut Diagnostics) -> Result<Rule> {
    let pattern = Rc::new(pattern(&mut cursor)?);
    let first = &pattern.targets[0];
    let only_local = |what: &str| match pattern.is_plain() && first.owner == "loc" {
        true => Ok(()),
        false => {
            Err(Error::new(first.owner.span(), format!("{what} is for one local attribute: `loc.name`")))
        }
    };
    let keyword = cursor.span();
    if cursor.word("AUGMENT") {
        if !pattern.is_plain() {
            return Err(Error::new(keyword, "`AUGMENT` refines one attribute, not a pattern"));
        }
        return Ok(Rule {
            kind: RuleKind::Augment(Rc::new(refinement(cursor, keyword)?)),
            pattern,
            ty: None,
        });
    }
    if cursor.word("REQUIRED") {
        if !pattern.is_plain() {
            return Err(Error::new(keyword, "`REQUIRED` is for one attribute, not a pattern"));
        }
        cursor.finish("`;`")?;
        return Ok(Rule { kind: RuleKind::Required, pattern, ty: None });
    }
    let overriding = |rest: &[TokenTree]| is_punct(rest.first(), ':') && is_punct(rest.get(1), '=');
    let mut ty = None;
    if !overriding(cursor.rest) && cursor.punct(':') {
        if cursor.word("UNIQUEREF") {
            only_local("`UNIQUEREF`")?;
            return Ok(Rule { kind: draw(cursor)?, pattern, ty });
        }
        ty = Some(shaped_type(&mut cursor, |rest| is_punct(rest.first(), '=') || overriding(rest))?);
        if cursor.is_empty() {
            only_local("a type with no `=`")?;
            return Ok(Rule { pattern, ty, kind: RuleKind::Declare });
        }
    }
    let overrides = cursor.punct(':');
    let equals = cursor.span();
    if !cursor.punct('=') {
        return cursor.expected("`=`");
    }
    let code = expression(cursor.rest.iter().cloned().collect(), equals).unwrap_or_else(|error| {
        // The rule still defines its attributes. But a second `=` means that it has swallowed the next rule.
        match cursor.rest.iter().any(|token| is_punct(Some(token), '=')) {
            true => errors.push(next_alternative(cursor).map_or(error, |bar| Error::new(bar, UNENDED))),
            false => diagnostics.push(error),
        }
        Code::default()
    });
    Ok(Rule { pattern, ty, kind: RuleKind::Define { code: Rc::new(code), overrides } })
}

/// The bar of a `| Constructor` and its rule, which Rust's parser takes for an operator.
fn next_alternative(mut cursor: Cursor) -> Option<Span> {
    while !cursor.is_empty() {
        let bar = cursor.span();
        if !cursor.punct('|') {
            cursor.take(1);
            continue;
        }
        let mut ahead = cursor;
        if set(&mut ahead, "a constructor").is_ok() && target(ahead.rest).is_some() {
            return Some(bar);
        }
    }
    None
}

/// What follows `UNIQUEREF`.
fn draw(mut cursor: Cursor) -> Result<RuleKind> {
    let chain = cursor.name("the chained attribute to draw from")?;
    let count = cursor.group(Delimiter::Bracket);
    if let Some(count) = count {
        expression(count.stream(), count.span())?;
    }
    cursor.finish("`;`")?;
    Ok(RuleKind::Unique { chain, count: count.map(Group::stream) })
}

/// The function after `AUGMENT`, applied to `@super`, which stands for the value so far.
fn refinement(mut cursor: Cursor, keyword: Span) -> Result<Code> {
    expression(cursor.rest.iter().cloned().collect(), keyword)?;
    // A closure that is called once need not clone what it refers to.
    if cursor.punct('|') {
        let parameter = cursor.until(|rest| is_punct(rest.first(), '|'));
        if !parameter.is_empty() && cursor.punct('|') && !is_pair(cursor.rest, '-', '>') {
            let body = cursor.rest;
            return expression(quote_spanned!(keyword=> { let #(#parameter)* = @super; #(#body)* }), keyword);
        }
        return Err(Error::new(keyword, "expected a closure like `|value| …` after `AUGMENT`"));
    }
    let function = cursor.rest;
    Ok(Code::new(quote_spanned!(keyword=> (#(#function)*)(@super))))
}

/// Checks that the tokens are one Rust expression, once the references are replaced.
pub(super) fn expression(tokens: TokenStream, before: Span) -> Result<Code> {
    let code = Code::new(tokens);
    let plain = render(&code.pieces, &mut |hole, index| {
        let span = code.references[hole].head.span();
        let index = index.iter();
        // A block, which is no pattern.
        let mut stand_in = Group::new(Delimiter::Parenthesis, quote_spanned!(span=> { x #([#index])* }));
        stand_in.set_span(span);
        stand_in.into()
    });
    let whole = |input: ParseStream| {
        input.parse::<syn::Expr>()?;
        if input.is_empty() { Ok(()) } else { Err(input.error(UNENDED)) }
    };
    parse_with(whole, &plain.into_iter().collect::<Vec<_>>(), before)?;
    Ok(code)
}

fn pattern(cursor: &mut Cursor) -> Result<Pattern> {
    const EXPECTED: &str = "the attribute to define: `lhs.name`, `loc.name` or `child.name`";
    let has_let = cursor.word("let");
    let start = *cursor;
    let tokens = match target(cursor.rest) {
        Some((_, length)) => cursor.take(length),
        None => cursor.until(|rest| {
            is_punct(rest.first(), '=') || is_punct(rest.first(), ':') || is_word(rest.first(), "AUGMENT")
        }),
    };
    let mut targets = Vec::new();
    let pattern = Pattern { pieces: pattern_pieces(tokens, &mut targets), targets };
    if pattern.targets.is_empty() {
        return start.expected(EXPECTED);
    }
    if !pattern.is_plain() {
        if !has_let && (tokens.len() > 1 || group(tokens.first(), Delimiter::Parenthesis).is_none()) {
            return start.expected("`let` before a constructor pattern: `let Pair(loc.a, loc.b) = …;`");
        }
        let plain =
            render(&pattern.pieces, &mut |hole, _| Ident::new("x", pattern.targets[hole].name.span()).into());
        syn::Pat::parse_single.parse2(plain)?;
    }
    Ok(pattern)
}

fn pattern_pieces(mut tokens: &[TokenTree], targets: &mut Vec<Target>) -> Vec<Piece> {
    let mut pieces = Vec::new();
    while let Some(token) = tokens.first() {
        let (piece, length) = match (target(tokens), token) {
            (Some((target, length)), _) => {
                targets.push(target);
                (Piece::Hole(targets.len() - 1, None), length)
            }
            (None, TokenTree::Group(inner)) => {
                (Piece::Group(inner.delimiter(), inner.span(), pattern_pieces(&tokens_of(inner), targets)), 1)
            }
            (None, _) => (Piece::Token(token.clone()), 1),
        };
        pieces.push(piece);
        tokens = &tokens[length..];
    }
    pieces
}

/// The attribute that `tokens` start with, and how many of them it takes.
fn target(tokens: &[TokenTree]) -> Option<(Target, usize)> {
    let [TokenTree::Ident(owner), rest @ ..] = tokens else { return None };
    let index = match group(rest.first(), Delimiter::Bracket).map(tokens_of).as_deref() {
        Some([TokenTree::Ident(index)]) if index == "_" => Some(index.clone()),
        Some([index]) => syn::parse2(index.clone().into()).ok(),
        _ => None,
    };
    let skipped = usize::from(index.is_some());
    let [dot, TokenTree::Ident(name), ..] = &rest[skipped..] else { return None };
    let is_name = !is_word(rest.get(skipped + 1), "$crate");
    (is_punct(Some(dot), '.') && is_name)
        .then(|| (Target { owner: owner.clone(), index, name: name.clone() }, 3 + skipped))
}
