//! Which uses of a value move it, and which values outlive a visit.

use super::plan::{Step, Steps};
use super::visits::{Visit, position};
use crate::model::{Production, RuleId, ValueId, ValueKind};
use crate::syntax::code::Mode;

pub(crate) struct Lifetimes {
    /// For each value, the last step that uses it.
    last_use: Vec<Option<Step>>,
}

impl Lifetimes {
    pub fn new(production: &Production, steps: &Steps) -> Lifetimes {
        let mut last_use = vec![None; production.values.len()];
        for effect in steps.iter().flatten() {
            effect.uses.iter().for_each(|(value, _)| last_use[value.0] = Some(effect.step));
        }
        Lifetimes { last_use }
    }

    pub fn is_used(&self, value: ValueId) -> bool {
        self.last_use[value.0].is_some()
    }

    /// Whether a reference of a rule is the last use of its value, with no borrow of it still open.
    pub fn moves(&self, production: &Production, id: RuleId, at: usize) -> bool {
        let rule = &production.rules[id];
        let (read, reference) = (&rule.reads[at], &rule.code.references[at]);
        let is_last_step = read.value().is_some_and(|value| self.last_use[value.0] == Some(Step::Rule(id)));
        let mut others = rule.reads.iter().zip(&rule.code.references).enumerate();
        let is_needed = others.any(|(other, (other_read, other_reference))| {
            let is_open = other_reference.statement == reference.statement && other_read.mode != Mode::Value;
            other_read.value() == read.value()
                && (other > at || other < at && is_open)
                && !reference.excludes(other_reference)
        });
        read.mode == Mode::Value && is_last_step && !is_needed
    }
}

/// Whether any value is computed or given in one visit, and used in a later one.
pub(crate) fn keeps_values(production: &Production, own: &[Visit], steps: &Steps) -> bool {
    let due = |value: ValueId| match production.values[value].kind {
        ValueKind::Lhs(attribute) => Some(position(own, attribute)),
        _ => None,
    };
    steps.iter().enumerate().any(|(visit, effects)| {
        let defined = || effects.iter().flat_map(|effect| effect.defines.iter().copied());
        let mut used = effects.iter().flat_map(|effect| &effect.uses).map(|used| used.0);
        used.any(|value| due(value) != Some(visit) && defined().all(|other| other != value))
            || defined().any(|value| due(value).is_some_and(|due| due != visit))
    })
}
