//! The constraints of a binding group, as text.

use helium_rules::scope::Scope;
use helium_rules::typing::{BindingGroup, Chunk, Constraint};
use helium_rules::wording::excerpt;
use helium_syntax::tree::Module;
use helium_syntax::{Name, Span};
use rustc_hash::FxHashMap;
use top_solver::Ordering;

/// The constraint tree of a binding group, and the list that the ordering makes of it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Listing {
    /// The group's first declaration.
    pub span: Span,
    /// The names that it binds.
    pub names: Vec<String>,
    /// The tree, over several lines.
    pub tree: String,
    /// The constraints in the order in which they are solved, each with its reason and its term.
    pub ordered: Vec<String>,
}

impl Listing {
    pub(super) fn new(
        group: &BindingGroup,
        module: &Module,
        chunk: &Chunk,
        ordering: &Ordering,
        scope: &Scope,
    ) -> Self {
        let (source, ordered) = (scope.source(), chunk.tree.flatten(ordering));
        let span = *module.decls[group.members[0]].span();
        let names =
            group.members.iter().flat_map(|&index| scope.binders(index)).map(Name::prefix_form).collect();
        let spans: FxHashMap<_, _> =
            chunk.sites.as_slice().iter().map(|site| (site.variable, site.span)).collect();
        let line = |constraint: &&Constraint| {
            let reason = constraint.info.reason.name();
            let Some(&span) = spans.get(&constraint.info.subject) else {
                return format!("{constraint}  -- {reason}");
            };
            let at = source.position(span.start);
            format!("{constraint}  -- {reason} at {}:{}: {}", at.line, at.column, excerpt(source, span))
        };
        Self {
            span,
            names,
            tree: chunk.tree.render(Constraint::to_string),
            ordered: ordered.iter().map(line).collect(),
        }
    }
}
