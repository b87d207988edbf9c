//! Merges `ATTR` and `CONTEXT` declarations. Two aspects may declare the same, if they agree.

use proc_macro2::Ident;
use syn::{Type, parse_quote};

use super::tree::twice;
use crate::diagnostics::{Diagnostics, text};
use crate::model::{AttrId, Attribute, AttributeType, Direction, Fold, Nonterminal};
use crate::syntax::ast::{AttrDecl, Flow};
use crate::types::{self, display};

pub(super) fn check_distinct(declared: &[AttrDecl], diagnostics: &mut Diagnostics) {
    for (position, again) in declared.iter().enumerate() {
        if let Some(first) = declared[..position].iter().find(|first| first.name == again.name) {
            twice("attribute", &again.name, &first.name, diagnostics);
        }
    }
}

pub(super) fn declare(nonterminal: &mut Nonterminal, declared: &[AttrDecl], diagnostics: &mut Diagnostics) {
    for declaration in declared {
        let directions: &[_] = match declaration.flow {
            Flow::Inherited => &[Direction::Inherited],
            Flow::Chained => &[Direction::Inherited, Direction::Synthesized],
            Flow::Synthesized => &[Direction::Synthesized],
        };
        for &direction in directions {
            let attribute = attribute(nonterminal, declaration, direction);
            merge(nonterminal, attribute, diagnostics);
        }
    }
}

fn attribute(nonterminal: &Nonterminal, declaration: &AttrDecl, direction: Direction) -> Attribute {
    let (name, generics) = (&nonterminal.name, &nonterminal.generics);
    let arguments = generics.split_for_impl().1;
    let ty = declaration.ty.clone().unwrap_or_else(|| parse_quote!(#name #arguments));
    let (must_use, attrs): (Vec<_>, Vec<_>) =
        declaration.attrs.iter().cloned().partition(|attr| attr.path().is_ident("must_use"));
    Attribute {
        attrs,
        must_use: !must_use.is_empty() && direction == Direction::Synthesized,
        name: declaration.name.clone(),
        text: text(&declaration.name),
        direction,
        partner: None,
        ty: AttributeType {
            text: display(&ty),
            named: types::named(&ty, generics, types::TREE),
            inferred: types::inferred(&ty, generics),
        },
        is_self: declaration.ty.is_none(),
        fold: declaration.fold.clone(),
        backward: declaration.backward,
    }
}

fn merge(nonterminal: &mut Nonterminal, mut new: Attribute, diagnostics: &mut Diagnostics) {
    let same = nonterminal.attribute(&new.text, new.direction);
    let opposite = nonterminal.attribute(&new.text, new.direction.opposite());
    for old in same.into_iter().chain(opposite).map(|id| &nonterminal.attributes[id]) {
        if let Some((here, there)) = disagreement(&new, old) {
            let subject = format!("`{}` of `{}`", new.text, nonterminal.name);
            let message = format!("conflicting declarations of {subject}: here it {here}");
            diagnostics.clash(new.name.span(), message, old.name.span(), format!("here {subject} {there}"));
            return;
        }
    }
    if let Some(same) = same {
        let old = &mut nonterminal.attributes[same];
        old.fold = old.fold.take().or(new.fold);
        old.must_use |= new.must_use;
        return;
    }
    if let Some(opposite) = opposite {
        new.partner = Some(opposite);
        nonterminal.attributes[opposite].partner = Some(AttrId(nonterminal.attributes.len()));
    }
    nonterminal.attributes.push(new);
}

/// What each of two declarations of one name says, if both cannot hold.
fn disagreement(new: &Attribute, old: &Attribute) -> Option<(String, String)> {
    let both = |describe: &dyn Fn(&Attribute) -> String| Some((describe(new), describe(old)));
    let fold = |fold: &Fold| format!("has `USE {{{}}} {{{}}}`", display(&fold.combine), display(&fold.unit));
    if new.ty.text != old.ty.text {
        both(&|attribute| format!("has type `{}`", attribute.ty.text))
    } else if new.backward != old.backward {
        both(&|attribute| if attribute.backward { "is `BACKWARD`" } else { "is not `BACKWARD`" }.to_owned())
    } else if new.direction != old.direction && (new.fold.is_some() || old.fold.is_some()) {
        both(&|attribute| attribute.fold.as_ref().map_or("is passed down".to_owned(), fold))
    } else {
        Some((fold(new.fold.as_ref()?), fold(old.fold.as_ref()?))).filter(|(new, old)| new != old)
    }
}

pub(super) fn declare_context<'a>(
    context: &mut Option<(&'a Ident, &'a Type)>,
    keyword: &'a Ident,
    ty: &'a Type,
    diagnostics: &mut Diagnostics,
) {
    let (first, old) = *context.get_or_insert((keyword, ty));
    let (old, new) = (display(old), display(ty));
    if old != new {
        let message = format!("a grammar has one `CONTEXT`, but here it is `{new}`");
        diagnostics.clash(keyword.span(), message, first.span(), format!("here it is `{old}`"));
    }
}
