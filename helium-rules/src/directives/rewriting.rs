//! Applies `repair` directives to an expression.

use std::sync::Arc;

use helium_syntax::tree::Expr;
use helium_syntax::{HintKind, ImportedFixities, Name, ParseOptions, Source, Span, Symbol, parse_expression};

use super::matching::{Match, Matcher, Policy};
use super::message::Message;
use super::pattern::{Form, subexpressions};
use super::referent::Referent;
use super::repair::Repair;
use super::tables::Directives;
use crate::scope::Scope;

/// What one repair makes of one expression.
pub struct Rewrite<'d> {
    /// What the meta-variables match, and then the whole expression.
    pub spans: Vec<Span>,
    pub span: Span,
    /// The new text, and its tree.
    pub source: Source,
    pub expr: Expr,
    pub kind: HintKind,
    pub message: Option<&'d Message>,
}

/// The repairs that hold in a module, with what it takes to write expressions there.
pub struct Repairs<'a> {
    pub directives: &'a [Arc<Directives>],
    pub scope: &'a Scope,
    /// Those of the module's imports.
    pub qualifiers: &'a [Symbol],
    pub parsing: &'a ParseOptions,
    pub fixities: &'a ImportedFixities<'a>,
    /// Whether a local variable may hide this name.
    pub is_hidden: &'a dyn Fn(Symbol) -> bool,
}

/// A piece of the new text.
struct Piece {
    text: String,
    /// For an operand that is more than a name: whether it is in parentheses.
    parentheses: Option<bool>,
}

impl<'a> Repairs<'a> {
    /// Up to `most` rewrites of the subexpressions of `expr`, a part of `source`, that are `wanted`.
    pub fn rewrites(
        &self,
        expr: &Expr,
        source: &Source,
        wanted: impl Fn(Span) -> bool,
        most: usize,
    ) -> Vec<Rewrite<'a>> {
        let files = self.directives.iter();
        let repairs: Vec<_> =
            files.flat_map(|file| file.repairs.iter().map(|repair| (&*file.source, repair))).collect();
        let meaning = |name: &Name| Referent::of(name, self.scope).filter(|_| self.is_global(name));
        let matcher = Matcher::new(repairs.iter().map(|(_, repair)| &repair.from), &meaning, Policy::Every);
        let matches = matcher.in_expression(expr);
        let rewrite = |found: &Match<'_>| {
            let (file, repair) = repairs[found.pattern];
            let (source, expr) = self.assemble(self.pieces(repair, file, found, source)?)?;
            let spans = found.capture.operands.iter().chain([&found.expr]).map(|expr| *expr.span()).collect();
            let (kind, message) = (repair.kind(), repair.message.as_ref());
            Some(Rewrite { spans, span: *found.expr.span(), source, expr, kind, message })
        };
        matches
            .iter()
            .filter(|found| wanted(*found.expr.span()))
            .take(most)
            .filter_map(|found| rewrite(found))
            .collect()
    }

    /// The text and the tree after `first` and then `second`, a rewrite of what `first` gives.
    pub fn compose(&self, first: &Rewrite<'_>, second: &Rewrite<'_>) -> Option<(Source, Expr)> {
        let plain = |span| Piece { text: first.source.slice(span).to_owned(), parentheses: None };
        let (whole, inner) = (first.source.span(), second.span);
        let new = Piece { text: second.source.text().to_owned(), parentheses: Some(true) };
        self.assemble(vec![
            plain(whole.before().to(inner.before())),
            new,
            plain(inner.after().to(whole.after())),
        ])
    }

    fn is_global(&self, name: &Name) -> bool {
        name.qualifier.is_some() || !(self.is_hidden)(name.symbol)
    }

    /// The repair's right-hand side, with the program's text for its meta-variables and names.
    fn pieces(
        &self,
        repair: &Repair,
        file: &Source,
        found: &Match<'_>,
        source: &Source,
    ) -> Option<Vec<Piece>> {
        let plain = |text: String| Piece { text, parentheses: None };
        let is_infix = |place: &Name| {
            let text = file.slice(place.span);
            text.starts_with('`') || place.is_operator() && !text.starts_with('(')
        };
        let written = |name: Name, place: &Name| {
            plain(if is_infix(place) { name.infix_form() } else { name.prefix_form() })
        };
        let mut holes = Vec::new();
        for (place, referent) in &repair.to.names {
            let name = referent.spelling(self.scope, self.qualifiers).filter(|name| self.is_global(name))?;
            holes.push((place.span, written(name, place)));
        }
        for place in &repair.to.metas {
            let operand = found.capture.operands[repair.from.position(place.symbol)?];
            let piece = match Form::of(operand).0 {
                Form::Name(name) => written(name, place),
                _ if is_infix(place) => return None,
                _ => Piece { text: source.slice(*operand.span()).to_owned(), parentheses: Some(true) },
            };
            holes.push((place.span, piece));
        }
        holes.sort_by_key(|(span, _)| span.start);
        let (mut pieces, mut done) = (Vec::new(), repair.template.before());
        for (span, piece) in holes {
            pieces.extend([plain(file.slice(done.to(span.before())).replace('\n', " ")), piece]);
            done = span.after();
        }
        pieces.push(plain(file.slice(done.to(repair.template.after())).replace('\n', " ")));
        Some(pieces)
    }

    /// Joins the pieces, without the parentheses that the operands can do without.
    fn assemble(&self, mut pieces: Vec<Piece>) -> Option<(Source, Expr)> {
        let mut best = self.parse(&pieces)?;
        for position in 0..pieces.len() {
            if pieces[position].parentheses.is_some() {
                pieces[position].parentheses = Some(false);
                match self.parse(&pieces) {
                    Some(shorter) => best = shorter,
                    None => pieces[position].parentheses = Some(true),
                }
            }
        }
        Some(best)
    }

    /// `None` unless each operand is still one expression.
    fn parse(&self, pieces: &[Piece]) -> Option<(Source, Expr)> {
        let (mut text, mut operands) = (String::new(), Vec::new());
        for piece in pieces {
            let (open, close) = if piece.parentheses == Some(true) { ("(", ")") } else { ("", "") };
            text.push_str(open);
            operands.extend(piece.parentheses.map(|_| Span::new(text.len(), text.len() + piece.text.len())));
            text.push_str(&piece.text);
            text.push_str(close);
        }
        let source = Source::new("repair", text);
        let expr = parse_expression(&source, source.span(), self.parsing, self.fixities).ok()?;
        let nodes = subexpressions(&expr);
        let is_intact = operands.iter().all(|operand| nodes.iter().any(|node| node.span() == operand));
        is_intact.then_some((source, expr))
    }
}
