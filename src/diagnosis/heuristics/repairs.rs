//! The `repair` directives (thesis 9.2.5), and two of them composed where one is not enough.

use helium_rules::directives::{Attribute, Repairs, Rewrite};
use helium_rules::outline::Node;
use helium_rules::wording::excerpt;
use helium_syntax::tree::{Decl, Expr, Pat};
use helium_syntax::{Edit, Source, Span, Symbol};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnosis::cost::Cost;
use crate::diagnosis::outline::TermId;
use crate::diagnosis::proposal::Proposal;
use crate::diagnosis::scene::Scene;
use crate::diagnosis::scripted::text;

/// The author of a library knows its pitfalls better than our heuristics do.
const ONE_REPAIR: Cost = 8;
const TWO_REPAIRS: Cost = 28;

/// The most rewrites of one expression that are tried, and the most of each of those in turn.
const MOST_FIRST: usize = 40;
const MOST_SECOND: usize = 12;

pub(super) fn repairs(scene: &Scene<'_>, proposals: &mut Vec<Proposal>) {
    let case = scene.problem.case;
    if !case.directives.iter().any(|file| file.has_repairs()) {
        return;
    }
    let locals = local_names(scene);
    let repairs = Repairs {
        directives: case.directives,
        scope: case.environment.scope(),
        qualifiers: &case.qualifiers(),
        parsing: case.parsing,
        fixities: case.fixities,
        is_hidden: &|name| locals.contains(&name),
    };
    let expressions = || scene.implicated.keys().filter_map(|&id| Some((id, scene[id].expr()?)));
    let terms: FxHashMap<Span, TermId> = expressions().map(|(id, _)| (scene[id].span, id)).collect();
    let is_outermost =
        |id: TermId| scene.outline().ancestry(scene[id].parent).all(|outer| scene[outer].expr().is_none());
    for (_, expr) in expressions().filter(|&(id, _)| is_outermost(id)) {
        for first in repairs.rewrites(expr, case.source, |span| terms.contains_key(&span), MOST_FIRST) {
            let (id, first_advice) = (terms[&first.span], advice(&first, case.source));
            let mut propose = |cost, advice: String, last: &Rewrite<'_>, text: &str, is_loose: bool| {
                let edit = replacement(scene, id, text, is_loose);
                proposals.extend(edit.map(|edit| Proposal::new(id, cost, last.kind, advice, [edit])));
            };
            propose(
                ONE_REPAIR,
                first_advice.clone(),
                &first,
                first.source.text(),
                is_looser(&first.expr, scene, id),
            );
            if case.budget.is_spent() {
                continue;
            }
            for second in repairs.rewrites(&first.expr, &first.source, |_| true, MOST_SECOND) {
                case.budget.spend(first.source.text().len());
                let Some((source, expr)) = repairs.compose(&first, &second) else { continue };
                let advice = format!("{first_advice}, and then {}", advice(&second, &first.source));
                propose(TWO_REPAIRS, advice, &second, source.text(), is_looser(&expr, scene, id));
            }
        }
    }
}

/// The names that are bound anywhere below the top level of the problem's declarations.
pub(super) fn local_names(scene: &Scene<'_>) -> FxHashSet<Symbol> {
    let scope = scene.environment().scope();
    let top_level: Vec<_> =
        scene.problem.declarations.iter().flat_map(|&index| scope.binders(index)).collect();
    let terms = scene.outline().children(None).into_iter().flat_map(|root| scene.outline().subtree(root));
    let binders = terms.filter_map(|id| match scene[id].node {
        Node::Pat(Pat::Var { name, .. } | Pat::As { name, .. }) | Node::Decl(Decl::Function { name, .. }) => {
            Some(name)
        }
        _ => None,
    });
    binders.filter(|name| !top_level.contains(name)).map(|name| name.symbol).collect()
}

fn advice(rewrite: &Rewrite<'_>, source: &Source) -> String {
    let value = |attribute| match attribute {
        Attribute::Term(term, field) => {
            text::field(source, rewrite.spans[text::position(term, rewrite.spans.len())], field)
        }
        _ => String::new(),
    };
    let plain = || format!("write `{}`", excerpt(&rewrite.source, rewrite.source.span()));
    rewrite.message.map_or_else(plain, |message| message.render(value))
}

/// Whether `new` would fall apart in the place of a term, without parentheses.
fn is_looser(new: &Expr, scene: &Scene<'_>, id: TermId) -> bool {
    let tightness = |expr: &Expr| match expr {
        Expr::If { .. }
        | Expr::Lambda { .. }
        | Expr::Let { .. }
        | Expr::Typed { .. }
        | Expr::Negate { .. } => 0,
        Expr::Infix { .. } => 1,
        Expr::Apply { .. } => 2,
        _ => 3,
    };
    let needed = match scene[id].parent.and_then(|parent| scene[parent].expr()) {
        Some(Expr::Apply { .. }) => 3,
        Some(
            Expr::Infix { .. } | Expr::LeftSection { .. } | Expr::RightSection { .. } | Expr::Negate { .. },
        ) => 2,
        _ => 0,
    };
    !scene[id].is_parenthesised() && tightness(new) < needed.min(scene[id].expr().map_or(0, tightness))
}

/// The edit that gives a term the `new` text. The words that it shares with the old at either end stay, and
/// so does their layout. `None` if nothing changes.
fn replacement(scene: &Scene<'_>, id: TermId, new: &str, is_loose: bool) -> Option<Edit> {
    let new = if is_loose { format!("({new})") } else { new.to_owned() };
    let old = scene.text(scene[id].span);
    let (old_words, new_words) =
        (Vec::from_iter(old.split_whitespace()), Vec::from_iter(new.split_whitespace()));
    let room = old_words.len().min(new_words.len()).checked_sub(1).filter(|_| old_words != new_words)?;
    let same = |(a, b): &(&&str, &&str)| a == b;
    let front = old_words.iter().zip(&new_words).take(room).take_while(same).count();
    let back = old_words.iter().rev().zip(new_words.iter().rev()).take(room - front).take_while(same).count();
    let middle = |text: &str, words: &[&str]| {
        let offset = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
        let last = words[words.len() - 1 - back];
        offset(words[front])..offset(last) + last.len()
    };
    let (start, range) = (scene[id].span.start.index(), middle(old, &old_words));
    Some(Edit::replace(Span::new(start + range.start, start + range.end), &new[middle(&new, &new_words)]))
}
