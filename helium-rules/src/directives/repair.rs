//! The `repair` directive (thesis 9.2.5): rewriting the text of an expression.

use helium_syntax::directives as written;
use helium_syntax::{Diagnostic, HintKind, Name, Span};

use super::message::{Field, Message, Vocabulary};
use super::pattern::Pattern;
use crate::scope::Scope;

#[derive(Debug)]
pub(super) struct Repair {
    pub(super) from: Pattern,
    pub(super) to: Pattern,
    /// The text of `to`.
    pub(super) template: Span,
    pub(super) message: Option<Message>,
}

impl Repair {
    pub fn new(repair: &written::Repair, scope: &Scope, faults: &mut Vec<Diagnostic>) -> Option<Self> {
        let earlier = faults.len();
        let is_letter = |name: &Name| name.symbol.as_str().chars().count() == 1;
        let is_meta = |name: &Name| !name.is_operator() && (is_letter(name) || scope.value(name).is_none());
        let from = Pattern::new(&repair.from, is_meta, scope, faults)?;
        from.check_shape(faults);
        let to = Pattern::new(&repair.to, |name| from.position(name.symbol).is_some(), scope, faults)?;
        to.check_uses(&from.metas, "the repaired expression", faults);
        let mut vocabulary = Vocabulary::default();
        vocabulary.add_terms(from.metas.iter().map(|meta| meta.symbol), Field::OF_TEXT);
        let message = vocabulary.message(repair.message.as_ref(), faults);
        (faults.len() == earlier).then(|| Repair { from, to, template: *repair.to.span(), message })
    }

    pub(super) fn kind(&self) -> HintKind {
        let is_in_order =
            self.from.metas.iter().zip(&self.to.metas).all(|(old, new)| old.symbol == new.symbol);
        let has = |pattern: &Pattern, other: &Pattern| {
            other.names.iter().all(|(_, name)| pattern.names.iter().any(|(_, own)| own == name))
        };
        match (has(&self.to, &self.from), has(&self.from, &self.to)) {
            (true, true) if is_in_order => HintKind::Regroup,
            (true, true) => HintKind::Reorder,
            (true, false) => HintKind::Insert,
            (false, true) => HintKind::Remove,
            (false, false) => HintKind::Replace,
        }
    }
}
