//! Puts the steps of one production in order, and into visits.

use super::visits::{Visit, position};
use crate::model::{ChildId, Production, RuleId, Tree, ValueId, ValueKind};
use crate::syntax::code::Mode;

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Step {
    Rule(RuleId),
    /// A numbered visit to a child, with the rules that are evaluated for each of its elements.
    Visit(ChildId, usize),
}

/// What a step takes and gives.
pub(crate) struct Effect {
    pub step: Step,
    pub uses: Vec<(ValueId, Mode)>,
    pub defines: Vec<ValueId>,
}

/// For each visit to a node, its steps in order.
pub(crate) type Steps = Vec<Vec<Effect>>;

fn effects(production: &Production, children: &[&[Visit]]) -> Vec<Effect> {
    let mut effects = Vec::new();
    for (id, visits) in production.child_ids().zip(children) {
        let child = &production.children[id];
        for (number, visit) in visits.iter().enumerate() {
            let mut uses = Vec::new();
            for value in visit.inherited.iter().map(|&attribute| child.value(attribute)) {
                match production.element_rule(value) {
                    Some(rule) => uses.extend(rule.used()),
                    None => uses.push((value, Mode::Value)),
                }
            }
            if let Tree::Built(tree) = child.tree {
                uses.push((tree, Mode::Borrow));
            }
            let results =
                visit.synthesized.iter().flat_map(|&a| [Some(child.value(a)), production.each(id, a)]);
            effects.push(Effect {
                step: Step::Visit(id, number),
                uses,
                defines: results.flatten().collect(),
            });
        }
    }
    for id in production.rule_ids().filter(|&id| production.rules[id].element.is_none()) {
        let rule = &production.rules[id];
        effects.push(Effect {
            step: Step::Rule(id),
            uses: rule.used().collect(),
            defines: rule.defined().collect(),
        });
    }
    effects
}

/// The steps with their dependencies. Steps are named by their position in `effects`.
struct Network<'a> {
    production: &'a Production,
    effects: &'a [Effect],
    needs: Vec<Vec<usize>>,
}

/// Plans `production` for the visits `own`, given the visits to each child. They must admit an order.
pub(crate) fn steps(production: &Production, own: &[Visit], children: &[&[Visit]]) -> Steps {
    let effects = effects(production, children);
    let mut network = Network::new(production, &effects);
    let visit_of = network.assign_visits(own);
    network.put_borrowers_first(&visit_of);
    let order = network.order(0..effects.len());
    let mut effects: Vec<_> = effects.into_iter().map(Some).collect();
    let mut steps: Steps = own.iter().map(|_| Vec::new()).collect();
    for step in order {
        steps[visit_of[step]].extend(effects[step].take());
    }
    steps
}

impl<'a> Network<'a> {
    fn new(production: &'a Production, effects: &'a [Effect]) -> Self {
        let mut producers = vec![None; production.values.len()];
        for (step, effect) in effects.iter().enumerate() {
            effect.defines.iter().for_each(|value| producers[value.0] = Some(step));
        }
        let needs = |(step, effect): (usize, &Effect)| {
            let previous = matches!(effect.step, Step::Visit(_, 1..)).then(|| step - 1);
            previous
                .into_iter()
                .chain(effect.uses.iter().filter_map(|(value, _)| producers[value.0]))
                .collect()
        };
        Network { production, effects, needs: effects.iter().enumerate().map(needs).collect() }
    }

    /// `roots` and all that they need, each step after what it needs and as late as that allows.
    fn order(&self, roots: impl IntoIterator<Item = usize>) -> Vec<usize> {
        let (mut order, mut seen) = (Vec::new(), vec![false; self.needs.len()]);
        for root in roots {
            let mut stack = vec![(root, false)];
            while let Some((step, ready)) = stack.pop() {
                if ready {
                    order.push(step);
                } else if !std::mem::replace(&mut seen[step], true) {
                    stack.push((step, true));
                    stack.extend(self.needs[step].iter().rev().map(|&needed| (needed, false)));
                }
            }
        }
        order
    }

    /// A step waits for the visit that needs it. But a rule that borrows runs as early as it can: otherwise
    /// the value would have to be cloned, to be both passed on and kept.
    fn assign_visits(&self, own: &[Visit]) -> Vec<usize> {
        let visit = |value: &ValueId| match self.production.values[*value].kind {
            ValueKind::Lhs(attribute) => Some(position(own, attribute)),
            _ => None,
        };
        let order = self.order(0..self.effects.len());
        let mut earliest = vec![0; order.len()];
        for &step in &order {
            let given = self.effects[step].uses.iter().filter_map(|(value, _)| visit(value));
            earliest[step] =
                given.chain(self.needs[step].iter().map(|&needed| earliest[needed])).max().unwrap_or(0);
        }
        let mut latest = vec![own.len() - 1; order.len()];
        for &step in order.iter().rev() {
            let effect = &self.effects[step];
            let borrows =
                matches!(effect.step, Step::Rule(_)) && effect.uses.iter().any(|used| used.1 != Mode::Value);
            let deadlines = effect.defines.iter().filter_map(visit).chain(borrows.then_some(earliest[step]));
            let deadline = deadlines.fold(latest[step], usize::min);
            latest[step] = deadline;
            self.needs[step].iter().for_each(|&needed| latest[needed] = latest[needed].min(deadline));
        }
        latest
    }

    /// Makes a step that can move a value wait for those that only look at it, where no cycle results.
    fn put_borrowers_first(&mut self, visit_of: &[usize]) {
        let mut users = vec![Vec::new(); self.production.values.len()];
        for (step, effect) in self.effects.iter().enumerate() {
            effect.uses.iter().for_each(|&(value, mode)| users[value.0].push((step, mode)));
        }
        for users in &users {
            for &(mover, takes) in users {
                let borrowers = users.iter().filter(|&&(step, mode)| mode < takes && step != mover);
                for first in borrowers
                    .flat_map(|&(step, _)| [Some(step), self.receiver(step)])
                    .flatten()
                    .collect::<Vec<_>>()
                {
                    if visit_of[first] == visit_of[mover] && !self.order([first]).contains(&mover) {
                        self.needs[mover].push(first);
                    }
                }
            }
        }
    }

    /// The visit that takes what this step defines. A reference that is passed down lasts until then.
    fn receiver(&self, step: usize) -> Option<usize> {
        let is_receiver = |effect: &Effect| matches!(effect.step, Step::Visit(..));
        (0..self.effects.len()).find(|&other| {
            !is_receiver(&self.effects[step])
                && is_receiver(&self.effects[other])
                && self.needs[other].contains(&step)
        })
    }
}
