//! A literal of a similar sort (thesis 8.4).

use helium_syntax::tree::{Expr, Literal, Minus, Pat};
use helium_syntax::{Dialect, Edit, HintKind, Span};

use super::names::locals;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;

/// `1` for `1.0`, `"a"` for `'a'`, `[]` for `0`, and the like.
pub(super) fn similar_literal(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    if let Some([_, dot, digits]) = scene.infix(id)
        && scene.text(scene[dot].span) == "."
        && scene[dot].span.end == scene[digits].span.start
        && scene.text(scene[digits].span).starts_with(|first: char| first.is_ascii_digit())
    {
        let advice =
            "a number starts with a digit: write `0.` here, since a dot by itself composes functions";
        proposals.push(Proposal::new(
            id,
            5,
            HintKind::Insert,
            advice,
            [Edit::insert_before(scene[dot].span, "0")],
        ));
    }
    let Some(clash) = scene.clash(id) else { return };
    let text = scene.text(scene[id].span);
    let mut offer = |cost, sort: &str, new: String| {
        let advice = format!("write the {sort} `{new}` instead");
        proposals.push(Proposal::new(
            id,
            cost,
            HintKind::Replace,
            advice,
            [Edit::replace(scene[id].span, new)],
        ));
    };
    let expects_text = clash.expected.equivalent(&scene.environment().builtins().string);
    let literal = match (scene[id].expr(), scene[id].pat()) {
        (Some(Expr::Lit { literal, .. }), _) | (_, Some(Pat::Lit { literal, .. })) => literal,
        (Some(Expr::List { elements, .. }), _) if elements.is_empty() => {
            // The base case of a recursion, written for the wrong type.
            offer(28, "number", "0".to_owned());
            return offer(40, "value", "False".to_owned());
        }
        (Some(Expr::Con { .. }), _) if expects_text && ["True", "False"].contains(&text) => {
            return offer(35, "string", format!("\"{text}\""));
        }
        _ => return,
    };
    match literal {
        Literal::Integer(_) | Literal::Fractional(_) if expects_text => {
            offer(35, "string", format!("\"{text}\""))
        }
        Literal::Integer(_) => {
            if scene.environment().dialect() != Dialect::Haskell {
                offer(15, "floating-point number", format!("{text}.0"));
            }
            if text == "0" {
                offer(40, "empty list", "[]".to_owned());
            }
            if text.len() == 1 {
                offer(36, "character", format!("'{text}'"));
            }
        }
        Literal::Fractional(number) => match (number.to_u64(), text.split_once('.')) {
            (Some(whole), _) => offer(15, "whole number", whole.to_string()),
            (None, Some((whole, _))) if !text.contains(['e', 'E']) => {
                offer(37, "whole number", whole.to_owned())
            }
            _ => {}
        },
        Literal::Char(character) => {
            offer(15, "string", Literal::String(character.to_string().into()).to_string());
            if character.is_ascii_digit() {
                offer(30, "number", character.to_string());
            }
        }
        Literal::String(string) => {
            if locals(scene, id).iter().any(|local| local.name.symbol == &**string) {
                offer(20, "variable", string.to_string());
            }
            if let [character] = string.chars().take(2).collect::<Vec<_>>()[..] {
                offer(15, "character", Literal::Char(character).to_string());
            }
            if !string.is_empty() && string.bytes().all(|byte| byte.is_ascii_digit()) {
                offer(30, "number", string.to_string());
            }
        }
        _ => {}
    }
}

/// `-` for `-.` and the reverse, and `(-1)` meant as a section.
pub(super) fn similar_negation(scene: &Scene<'_>, id: TermId, proposals: &mut Vec<Proposal>) {
    if let Some([function, minus, right]) = scene.infix(id)
        && scene.text(scene[minus].span) == "-"
        && scene.parameters(function) > 0
    {
        let is_applied =
            matches!(scene[right].expr(), Some(Expr::Apply { .. })) && !scene[right].is_parenthesised();
        let operand =
            scene.outline().children(right).first().copied().filter(|_| is_applied).unwrap_or(right);
        let section = format!("(subtract {})", scene.atom_text(operand));
        let advice = format!(
            "this subtracts from {}: write `{section}` for the function that subtracts",
            scene.quote(function)
        );
        proposals.push(Proposal::new(
            id,
            20,
            HintKind::Replace,
            advice,
            [Edit::replace(scene[minus].span.to(scene[operand].outer), section)],
        ));
    }
    let (minus, start) = match (scene[id].expr(), scene[id].pat()) {
        (Some(Expr::Negate { minus, span, .. }), _) | (_, Some(Pat::Negate { minus, span, .. })) => {
            (*minus, span.start.index())
        }
        _ => return,
    };
    let (old, new, sort) =
        if minus == Minus::Float { ("-.", "-", "a whole") } else { ("-", "-.", "a floating-point") };
    let sign = Span::new(start, start + old.len());
    if scene.environment().dialect() == Dialect::Simple {
        let advice = format!("use `{new}` to negate {sort} number");
        proposals.push(Proposal::new(id, 15, HintKind::Replace, advice, [Edit::replace(sign, new)]));
    }
    if let ([operand], true) = (&scene.outline().children(id)[..], scene[id].is_parenthesised()) {
        let advice = format!(
            "{} is a negative number, not a section: use `subtract`",
            scene.quote_span(scene[id].outer)
        );
        let edit = Edit::replace(scene[id].span, format!("subtract {}", scene.atom_text(*operand)));
        proposals.push(Proposal::new(id, 12, HintKind::Replace, advice, [edit]));
    }
}
