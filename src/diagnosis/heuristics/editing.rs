//! Reading and rewriting the text of terms, with parentheses where they are needed.

use helium_rules::outline::Node;
use helium_rules::typing::Reason;
use helium_rules::wording::excerpt;
use helium_syntax::tree::{Expr, Pat};
use helium_syntax::{Edit, Span};

use crate::diagnosis::outline::TermId;
use crate::diagnosis::scene::Scene;

impl<'a> Scene<'a> {
    /// The term in backquotes, for a message.
    pub(super) fn quote(&self, id: TermId) -> String {
        self.quote_span(self[id].span)
    }

    pub(super) fn quote_span(&self, span: Span) -> String {
        format!("`{}`", excerpt(self.problem.case.source, span).trim_matches('`'))
    }

    /// The term's text with its parentheses.
    pub(super) fn outer_text(&self, id: TermId) -> &'a str {
        self.text(self[id].outer)
    }

    /// Whether the term can be an argument as it stands.
    pub(super) fn is_atom(&self, id: TermId) -> bool {
        self[id].is_parenthesised() || self.is_bare_atom(id)
    }

    /// Whether it can without its parentheses.
    pub(super) fn is_bare_atom(&self, id: TermId) -> bool {
        use Expr::*;
        match self[id].node {
            Node::Expr(Apply { .. } | Infix { .. } | Negate { .. } | Typed { .. }) => false,
            Node::Expr(
                If { .. } | Lambda { .. } | Let { .. } | Case { .. } | LambdaCase { .. } | Do { .. },
            ) => false,
            Node::Pat(Pat::Con { args, .. }) => args.is_empty(),
            Node::Pat(Pat::Infix { .. } | Pat::Negate { .. }) => false,
            _ => true,
        }
    }

    /// The term's text as an argument.
    pub(super) fn atom_text(&self, id: TermId) -> String {
        if self.is_atom(id) { self.outer_text(id).to_owned() } else { format!("({})", self.outer_text(id)) }
    }

    /// Whether the term stands where only an atom may.
    pub(super) fn needs_atom(&self, id: TermId) -> bool {
        self[id].parent.is_some_and(|parent| {
            let is_pattern = self[id].pat().is_some();
            match self[parent].node {
                Node::Expr(Expr::Apply { function, .. }) => !function.span().contains(self[id].span),
                Node::Expr(Expr::Lambda { .. }) => is_pattern,
                Node::Pat(Pat::Con { .. } | Pat::As { .. } | Pat::Lazy { .. } | Pat::Bang { .. })
                | Node::Lhs(_) => true,
                _ => false,
            }
        })
    }

    /// Edits that apply `function` to the term.
    pub(super) fn applying(&self, function: &str, id: TermId) -> Vec<Edit> {
        let outer = self[id].outer;
        match (self.is_atom(id), self.needs_atom(id)) {
            (true, false) => vec![Edit::insert_before(outer, format!("{function} "))],
            (true, true) => enclosing(outer, &format!("({function} "), ")"),
            (false, _) => enclosing(outer, &format!("{function} ("), ")"),
        }
    }

    /// Edits that add `arguments` to the end of the term.
    pub(super) fn supplying(&self, id: TermId, arguments: &str) -> Vec<Edit> {
        let term = &self[id];
        let is_application = matches!(term.expr(), Some(Expr::Apply { .. })) || self.is_bare_atom(id);
        if !is_application {
            let (open, close) = if term.is_parenthesised() { ("", "") } else { ("(", ")") };
            let (before, after) = if self.needs_atom(id) { ("(", ")") } else { ("", "") };
            return enclosing(term.outer, &format!("{before}{open}"), &format!("{close} {arguments}{after}"));
        }
        if self.needs_atom(id) && !term.is_parenthesised() {
            return enclosing(term.span, "(", &format!(" {arguments})"));
        }
        vec![Edit::insert_after(term.span, format!(" {arguments}"))]
    }

    /// Edits that leave of a term only one `part`.
    pub(super) fn reducing(&self, id: TermId, part: TermId) -> Vec<Edit> {
        let is_operand = self[id].parent.is_some_and(|parent| {
            matches!(self[parent].node, Node::Expr(Expr::Infix { .. }) | Node::Pat(Pat::Infix { .. }))
        });
        let is_loose =
            !matches!(self[part].node, Node::Expr(Expr::Apply { .. }) | Node::Pat(Pat::Con { .. }));
        let needs_parentheses = !self.is_bare_atom(part) && (self.needs_atom(id) || (is_operand && is_loose));
        let (open, close) = if needs_parentheses { ("(", ")") } else { ("", "") };
        let (outer, inner) = (self[id].outer, self[part].span);
        // Keep a keyword or a function before the term apart from what is left of it.
        let touches = self
            .text(Span::new(0, outer.start.index()))
            .ends_with(|last: char| last.is_alphanumeric() || last == '\'');
        let open = if touches && open.is_empty() { " " } else { open };
        let edits = [
            Edit::replace(outer.before().to(inner.before()), open),
            Edit::replace(inner.after().to(outer.after()), close),
        ];
        edits.into_iter().filter(|edit| !(edit.span.is_empty() && edit.text.is_empty())).collect()
    }

    /// Edits that put the terms in another order: `order[i]` takes the place of `terms[i]`.
    pub(super) fn reordering(&self, terms: &[TermId], order: &[TermId]) -> Vec<Edit> {
        let moved = terms.iter().zip(order).filter(|(place, term)| place != term);
        moved
            .map(|(&place, &term)| {
                Edit::replace(self[place].outer, self.spaced(place, self.outer_text(term)))
            })
            .collect()
    }

    /// `text` as a replacement for a term, kept apart from neighbours that the term's brackets touched.
    pub(super) fn spaced(&self, place: TermId, text: &str) -> String {
        let is_word = |character: char| character.is_alphanumeric() || "_'".contains(character);
        let (all, outer) = (self.problem.case.source.text(), self[place].outer);
        let before =
            if all[..outer.start.index()].ends_with(is_word) && text.starts_with(is_word) { " " } else { "" };
        let after =
            if all[outer.end.index()..].starts_with(is_word) && text.ends_with(is_word) { " " } else { "" };
        format!("{before}{text}{after}")
    }

    /// The function and the arguments of an application whose function is a suspect.
    pub(super) fn misapplication(&self, id: TermId) -> Option<Vec<TermId>> {
        let Expr::Apply { .. } = self[id].expr()? else { return None };
        Some(self.outline().children(id))
            .filter(|parts| parts.first().is_some_and(|first| self.implicated.contains_key(first)))
    }

    /// How many parameters a suspect's own type has.
    pub(super) fn parameters(&self, id: TermId) -> usize {
        self.clash(id).map_or(0, |clash| clash.actual.function_parts().0.len())
    }

    /// Whether the first of `parts` has fewer parameters than the others are arguments.
    pub(super) fn is_overapplied(&self, parts: &[TermId]) -> bool {
        self.parameters(parts[0]) < parts.len() - 1
    }

    /// Whether the term is a constructor, or a variable that is not local.
    pub(super) fn is_global(&self, id: TermId) -> bool {
        let is_top_level = |binder| {
            let owner = self.outline().owner(binder);
            owner.is_some_and(|owner| {
                self.outline()
                    .ancestry(owner)
                    .all(|outer| !matches!(self[outer].node, Node::Clause(_) | Node::Expr(_)))
            })
        };
        self.problem.own_constraints(id).any(|constraint| match constraint.info.reason {
            Reason::Global | Reason::Constructor => true,
            Reason::Recursive(binder) | Reason::Inferred(binder) | Reason::Declared(binder) => {
                is_top_level(binder)
            }
            _ => false,
        })
    }

    /// The left operand, the operator and the right operand of an infix application.
    pub(super) fn infix(&self, id: TermId) -> Option<[TermId; 3]> {
        let Expr::Infix { .. } = self[id].expr()? else { return None };
        self.outline().children(id).try_into().ok()
    }
}

/// Edits that put text on both sides of `span`.
pub(super) fn enclosing(span: Span, before: &str, after: &str) -> Vec<Edit> {
    let edits = [Edit::insert_before(span, before), Edit::insert_after(span, after)];
    edits.into_iter().filter(|edit| !edit.text.is_empty()).collect()
}

/// The text between two spans.
pub(super) fn between(first: Span, second: Span) -> Span {
    first.after().to(second.before())
}

/// The orders of a few terms that differ from theirs by one swap or one move, the swaps first. Each comes
/// with whether it is a swap.
pub(super) fn orders(terms: &[TermId]) -> Vec<(Vec<TermId>, bool)> {
    const MOST_PERMUTED: usize = 6;
    let count = if terms.len() <= MOST_PERMUTED { terms.len() } else { 0 };
    let pairs = || (0..count).flat_map(|first| (first + 1..count).map(move |last| (first, last)));
    let changed = |change: &dyn Fn(&mut [TermId])| {
        let mut order = terms.to_vec();
        change(&mut order);
        order
    };
    let swaps = pairs().map(|(first, last)| (changed(&|order| order.swap(first, last)), true));
    let moves = pairs().filter(|(first, last)| last - first > 1).flat_map(|(first, last)| {
        [
            changed(&|order| order[first..=last].rotate_left(1)),
            changed(&|order| order[first..=last].rotate_right(1)),
        ]
    });
    swaps.chain(moves.map(|order| (order, false))).collect()
}
