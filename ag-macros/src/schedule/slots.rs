//! Which states of a chained attribute stay where they are.
//!
//! A visit that both takes and returns a chained attribute is lent a slot that holds it. Where copy rules only
//! pass the attribute on, the slot is passed on, so a large value is not moved in and out of every node.

use super::ownership::Lifetimes;
use super::plan::Step;
use super::protocols::{Plan, Protocol, Schedule};
use super::visits::position;
use crate::model::{AttrId, Grammar, Production, RuleId, Selection, ValueId, ValueKind};
use crate::syntax::code::Piece;

impl Protocol {
    /// Whether a visit is a function. The others are closures that earlier visits return.
    pub fn is_function(&self, visit: usize) -> bool {
        visit == 0 || !self.stateful
    }

    /// Whether this half of a chained attribute travels in a slot.
    pub fn lends(&self, grammar: &Grammar, attribute: AttrId) -> bool {
        let partner = grammar.nonterminals[self.nonterminal].attributes[attribute].partner;
        let visit = position(&self.visits, attribute);
        self.is_function(visit) && partner.is_some_and(|other| position(&self.visits, other) == visit)
    }
}

pub(crate) struct Slots {
    /// For each value, whether its variable is a slot and not the value itself.
    stays: Vec<bool>,
    /// The rules that only pass a slot on, with the value that they read.
    passes: Vec<(RuleId, ValueId)>,
}

impl Slots {
    pub fn new(grammar: &Grammar, schedule: &Schedule, plan: &Plan, lifetimes: &Lifetimes) -> Slots {
        let production = &grammar.productions[plan.production];
        let lent = |value: ValueId| {
            let (protocol, id) = match production.values[value].kind {
                ValueKind::Lhs(id) => (&schedule.protocols[plan.protocol], id),
                ValueKind::Child(child, id) => (&schedule.protocols[plan.children[child.0]], id),
                _ => return None,
            };
            let attribute = &grammar.nonterminals[protocol.nonterminal].attributes[id];
            let other = ValueId(value.0 - id.0 + attribute.partner?.0);
            protocol.lends(grammar, id).then_some((attribute, other))
        };
        let mut slots = Slots { stays: vec![false; production.values.len()], passes: Vec::new() };
        for (visit, effects) in schedule.protocols[plan.protocol].visits.iter().zip(&plan.steps) {
            // The values that are in a slot now, each with the result of this visit that the slot is for, if any.
            let given = visit.inherited.iter().map(|&id| production.lhs(id));
            let mut held: Vec<_> = given.filter_map(|value| Some((value, Some(lent(value)?.1)))).collect();
            for effect in effects {
                let owner = |value| held.iter().find(|entry| entry.0 == value).map(|entry| entry.1);
                let Step::Rule(rule) = effect.step else {
                    let results = effect
                        .defines
                        .iter()
                        .filter_map(|&value| Some((value, owner(lent(value)?.1).flatten())));
                    held.extend(results.collect::<Vec<_>>());
                    continue;
                };
                let Some((from, to)) = plain_move(production, rule, lifetimes) else { continue };
                let (Some(owner), Some((source, _)), Some((target, _))) = (owner(from), lent(from), lent(to))
                else {
                    continue;
                };
                let is_taken_now = effects.iter().any(|other| other.uses.iter().any(|used| used.0 == to));
                if source.ty.text == target.ty.text && (is_taken_now || owner == Some(to)) {
                    (slots.stays[from.0], slots.stays[to.0]) = (true, true);
                    slots.passes.push((rule, from));
                    held.push((to, owner));
                }
            }
        }
        slots
    }

    pub fn stays(&self, value: ValueId) -> bool {
        self.stays[value.0]
    }

    /// The slot that a rule passes on, if that is all it does.
    pub fn passed_by(&self, rule: RuleId) -> Option<ValueId> {
        self.passes.iter().find(|pass| pass.0 == rule).map(|pass| pass.1)
    }
}

/// The source and the target of a rule `target = @source` that is the source's last use.
fn plain_move(production: &Production, id: RuleId, lifetimes: &Lifetimes) -> Option<(ValueId, ValueId)> {
    let rule = &production.rules[id];
    let ([read], &[Some(target)], None, None) = (&rule.reads[..], &rule.targets[..], &rule.pattern, &rule.ty)
    else {
        return None;
    };
    let is_plain = rule.code.pieces.len() == 1 && matches!(rule.code.pieces[0], Piece::Hole(..));
    let moves = is_plain && read.selection == Selection::Whole && lifetimes.moves(production, id, 0);
    Some((read.value()?, target)).filter(|_| moves)
}
