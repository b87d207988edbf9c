//! The parser for everything but rules. It goes on at the next keyword after an error.

use std::rc::Rc;

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::parse::ParseStream;
use syn::{Attribute, Error, Generics, Result, Token};

use super::ast::{AttrDecl, Constructor, Data, Field, Flow, Fold, Header, Item, ItemKind, Items};
use super::cursor::{Cursor, group, is_punct, is_word, parse_with, tokens_of};
use super::rules::{expression, sem, set, shaped_type};
use crate::diagnostics::Diagnostics;

const KEYWORDS: [&str; 9] = ["DATA", "ATTR", "SEM", "SET", "INCLUDE", "CONTEXT", "ENTRY", "SHOW", "GRAMMAR"];

/// Splits `pub Name;`, or `pub mod name;`, from the items that follow it.
pub(crate) fn parse_header(input: TokenStream, module: bool) -> Result<(Header, TokenStream)> {
    let tokens: Vec<_> = input.into_iter().collect();
    let mut cursor = Cursor::new(&tokens, Span::call_site());
    let statement = cursor.statement();
    let header = |input: ParseStream| {
        let (attrs, vis) = (Attribute::parse_outer(input)?, input.parse()?);
        if module {
            input.parse::<Token![mod]>()?;
        }
        Ok(Header { attrs, vis, name: input.parse()? })
    };
    let example = if module { "module to generate: `mod name;`" } else { "name of the aspect: `pub Name;`" };
    let header = parse_with(header, statement.rest, Span::call_site())
        .map_err(|_| Error::new(statement.span(), format!("expected, before all else, the {example}")))?;
    Ok((header, cursor.rest.iter().cloned().collect()))
}

pub(crate) fn parse_items(input: TokenStream, diagnostics: &mut Diagnostics) -> Items {
    let tokens: Vec<_> = input.into_iter().collect();
    let mut starts = vec![0];
    starts.extend((0..tokens.len()).filter_map(|at| item_start(&tokens, at)));
    starts.push(tokens.len());
    let mut items = Items::default();
    for bounds in starts.windows(2) {
        let tokens = &tokens[bounds[0]..bounds[1]];
        let Some(last) = tokens.last() else { continue };
        let mut errors = Vec::new();
        match item(Cursor::new(tokens, last.span()), &mut errors, diagnostics) {
            Ok(item) => items.items.push(item),
            Err(error) => errors.push(error),
        }
        items.damaged |= !errors.is_empty();
        errors.into_iter().for_each(|error| diagnostics.push(error));
    }
    items
}

/// Where the item starts, with its attributes, if there is a keyword at `at`.
fn item_start(tokens: &[TokenTree], mut at: usize) -> Option<usize> {
    let TokenTree::Ident(word) = &tokens[at] else { return None };
    // A rule may use a constant that is spelled like a keyword.
    let is_operand = at > 0 && "=:.&+-/".chars().any(|punct| is_punct(tokens.get(at - 1), punct))
        || ";.".chars().any(|punct| is_punct(tokens.get(at + 1), punct));
    if is_operand || !KEYWORDS.contains(&word.to_string().as_str()) {
        return None;
    }
    while at >= 2
        && is_punct(tokens.get(at - 2), '#')
        && group(tokens.get(at - 1), Delimiter::Bracket).is_some()
    {
        at -= 2;
    }
    Some(at)
}

/// `errors` takes those after which the rest of the item could still be read.
fn item(mut cursor: Cursor, errors: &mut Vec<Error>, diagnostics: &mut Diagnostics) -> Result<Item> {
    const EXPECTED: &str = "`DATA`, `ATTR`, `SEM`, `SET`, `INCLUDE`, `CONTEXT` or `ENTRY`";
    let attrs = cursor.attributes()?;
    let start = cursor;
    let keyword = cursor.name(EXPECTED)?;
    let at_end = |rest: &[TokenTree]| is_punct(rest.first(), ';');
    let kind = match keyword.to_string().as_str() {
        "DATA" => ItemKind::Data(data(attrs, &mut cursor)?),
        "SEM" => ItemKind::Sem(sem(&mut cursor, errors, diagnostics)?),
        "ATTR" => ItemKind::Attr(set(&mut cursor, "a nonterminal")?, attributes(&mut cursor, errors)?),
        "ENTRY" => ItemKind::Entry(set(&mut cursor, "a nonterminal")?),
        "CONTEXT" => ItemKind::Context(cursor.rust("a type", at_end)?),
        "GRAMMAR" => ItemKind::Grammar(cursor.rust("the path of a grammar's module", at_end)?),
        "SHOW" => ItemKind::Show(commas(&mut cursor, |cursor| cursor.name("`dependencies` or `expansion`"))?),
        "INCLUDE" => ItemKind::Include(commas(&mut cursor, |cursor| {
            cursor.rust("the path of an aspect", |rest| at_end(rest) || is_punct(rest.first(), ','))
        })?),
        "SET" => {
            let name = cursor.name("a name for the set")?;
            if !cursor.punct('=') {
                return cursor.expected("`=`");
            }
            ItemKind::Set(name, set(&mut cursor, "a nonterminal")?)
        }
        _ => return start.expected(EXPECTED),
    };
    cursor.punct(';');
    errors.extend(cursor.finish(&format!("the next item: {EXPECTED}")).err());
    Ok(Item { keyword, kind })
}

fn commas<T>(cursor: &mut Cursor, element: impl Fn(&mut Cursor) -> Result<T>) -> Result<Vec<T>> {
    let mut elements = vec![element(cursor)?];
    while cursor.punct(',') && !cursor.is_empty() && !cursor.at_punct(';') {
        elements.push(element(cursor)?);
    }
    Ok(elements)
}

fn data(attrs: Vec<Attribute>, cursor: &mut Cursor) -> Result<Data> {
    let name = cursor.name("the name of a nonterminal")?;
    let generics = if cursor.at_punct('<') {
        cursor.rust("parameters", |rest| !is_punct(rest.first(), '<'))?
    } else {
        Generics::default()
    };
    let mut data =
        Data { attrs, name, generics, common: fields(cursor)?, constructors: Vec::new(), owner: None };
    while !cursor.is_empty() && !cursor.at_punct(';') {
        let mut attrs = cursor.attributes()?;
        if !cursor.punct('|') {
            return cursor.expected("`|` and a constructor, as in `| Leaf { value: i32 }`");
        }
        attrs.extend(cursor.attributes()?);
        if cursor.punct('*') {
            data.common.extend(fields(cursor)?);
            continue;
        }
        let open = cursor.word("OPEN");
        let (name, fields) = (cursor.name("the name of a constructor")?, fields(cursor)?);
        let forward = match cursor.word("FORWARD") {
            true => {
                let start = *cursor;
                cursor.braced("the translation, in braces")?;
                Some(Rc::new(expression(start.rest[0].clone().into(), name.span())?))
            }
            false => None,
        };
        data.constructors.push(Constructor { attrs, name, fields, open, forward });
    }
    Ok(data)
}

fn fields(cursor: &mut Cursor) -> Result<Vec<Field>> {
    if group(cursor.rest.first(), Delimiter::Parenthesis).is_some() {
        return cursor
            .expected("named fields in braces, as in `{ left: Tree }`: rules refer to them by name");
    }
    let Some(braces) = cursor.group(Delimiter::Brace) else { return Ok(Vec::new()) };
    let tokens = tokens_of(braces);
    let mut cursor = Cursor::new(&tokens, braces.span_close());
    let mut fields = Vec::new();
    while !cursor.is_empty() {
        let (attrs, name) = (cursor.attributes()?, typed_name(&mut cursor, "a field")?);
        let (shape, element) = shaped_type(&mut cursor, |rest| is_punct(rest.first(), ','))?;
        fields.push(Field { attrs, name, shape, element });
        if !cursor.punct(',') {
            cursor.finish("`,`")?;
        }
    }
    Ok(fields)
}

/// `name:`
fn typed_name(cursor: &mut Cursor, what: &str) -> Result<Ident> {
    let name = cursor.name(&format!("the name of {what}"))?;
    if cursor.punct(':') { Ok(name) } else { cursor.expected(&format!("`:` and the type of `{name}`")) }
}

fn attributes(cursor: &mut Cursor, errors: &mut Vec<Error>) -> Result<Vec<AttrDecl>> {
    const SHAPE: &str = "`[ inherited | chained | synthesized ]`";
    let Some(brackets) = cursor.group(Delimiter::Bracket) else { return cursor.expected(SHAPE) };
    let tokens = tokens_of(brackets);
    let sections: Vec<_> = tokens.split(|token| is_punct(Some(token), '|')).collect();
    if sections.len() != 3 {
        let message = format!("expected two bars, even where a part is empty: {SHAPE}");
        errors.push(Error::new(brackets.span(), message));
    }
    // Without the right bars, a guess at the directions still gives the callers their fields.
    let flows: &[_] = match sections.len() {
        1 => &[Flow::Synthesized],
        2 => &[Flow::Inherited, Flow::Synthesized],
        _ => &[Flow::Inherited, Flow::Chained, Flow::Synthesized],
    };
    let mut declarations = Vec::new();
    for (section, &flow) in sections.into_iter().zip(flows) {
        let mut cursor = Cursor::new(section, section.last().map_or(brackets.span(), TokenTree::span));
        while !cursor.is_empty() {
            let result = attribute(&mut cursor, flow, &mut declarations);
            errors.extend(result.err());
            cursor.until(|rest| is_punct(rest.first(), ','));
            cursor.punct(',');
        }
    }
    Ok(declarations)
}

/// Declares the attribute as soon as its type is read, so that a later mistake does not lose it.
fn attribute(cursor: &mut Cursor, flow: Flow, declarations: &mut Vec<AttrDecl>) -> Result<()> {
    let (attrs, name) = (cursor.attributes()?, typed_name(cursor, "an attribute")?);
    let start = cursor.span();
    let ends_type = |rest: &[TokenTree]| {
        is_punct(rest.first(), ',') || is_word(rest.first(), "USE") || is_word(rest.first(), "BACKWARD")
    };
    let ty = if cursor.word("SELF") { None } else { Some(cursor.rust("a type", ends_type)?) };
    let is_self = ty.is_none();
    let position = declarations.len();
    declarations.push(AttrDecl { attrs, name, flow, ty, fold: None, backward: false });
    let only = |span, keyword, wanted, kind| match flow == wanted {
        true => Ok(()),
        false => Err(Error::new(
            span,
            format!("`{keyword}` is for {kind} attributes only: `[ inherited | chained | synthesized ]`"),
        )),
    };
    if is_self {
        only(start, "SELF", Flow::Synthesized, "synthesized")?;
    }
    let span = cursor.span();
    if cursor.word("USE") {
        only(span, "USE", Flow::Synthesized, "synthesized")?;
        let combine = cursor.braced("a function or an operator in braces, as in `USE {+} {0}`")?;
        let unit = cursor.braced("the value for no children in braces, as in `USE {+} {0}`")?;
        declarations[position].fold = Some(fold(combine, unit, span)?);
    } else if cursor.word("BACKWARD") {
        only(span, "BACKWARD", Flow::Chained, "chained")?;
        declarations[position].backward = true;
    }
    if cursor.at_punct(',') { Ok(()) } else { cursor.finish("`,`") }
}

fn fold(combine: TokenStream, unit: TokenStream, keyword: Span) -> Result<Fold> {
    let is_operator = syn::parse2::<syn::BinOp>(combine.clone()).is_ok();
    for tokens in [&combine, &unit].into_iter().skip(usize::from(is_operator)) {
        if let Some(reference) = expression(tokens.clone(), keyword)?.references.first() {
            let message = "`USE` belongs to no production, so it cannot have `@` references";
            return Err(Error::new(reference.start, message));
        }
    }
    Ok(Fold { combine, is_operator, unit })
}
