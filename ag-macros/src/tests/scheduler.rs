//! The scheduler against the definition of absolute non-circularity, and its plans against their duties.

use super::naive::is_absolutely_non_circular;
use super::random;
use crate::diagnostics::Diagnostics;
use crate::model::{Grammar, Rule, ValueId, ValueKind};
use crate::resolve;
use crate::schedule::cycles;
use crate::schedule::dependencies::Dependencies;
use crate::schedule::plan::Step;
use crate::schedule::protocols::{Plan, Schedule};
use crate::syntax::parse_items;

/// None if the grammar is rejected as circular.
pub fn schedule(random: &random::Grammar) -> Option<(Grammar, Schedule)> {
    let diagnostics = &mut Diagnostics::default();
    let items = parse_items(random.text().parse().unwrap(), diagnostics);
    let items: Vec<_> = items.items.iter().collect();
    let mut grammar =
        resolve::declarations(resolve::tree::nonterminals(&items, diagnostics), &items, diagnostics);
    resolve::rules(&mut grammar, &items, diagnostics);
    assert!(!diagnostics.has_errors(), "{}", random.text());
    let dependencies = Dependencies::new(&grammar);
    cycles::check(&grammar, &dependencies, diagnostics);
    let schedule = (!diagnostics.has_errors()).then(|| Schedule::new(&grammar, &dependencies))?;
    Some((grammar, schedule))
}

/// Follows a plan, by the rules and the protocols alone.
fn check(grammar: &Grammar, schedule: &Schedule, plan: &Plan) {
    let production = &grammar.productions[plan.production];
    let mut known = vec![false; production.values.len()];
    let define = |known: &mut [bool], value: ValueId| {
        assert!(!std::mem::replace(&mut known[value.0], true), "computed twice")
    };
    let run = |known: &mut [bool], rule: &Rule| {
        assert!(rule.used().all(|(value, _)| known[value.0]), "a rule runs too early");
        rule.defined().for_each(|value| define(known, value));
    };
    let mut visits_made = vec![0; production.children.len()];
    for (visit, steps) in schedule.protocols[plan.protocol].visits.iter().zip(&plan.steps) {
        visit.inherited.iter().for_each(|&id| define(&mut known, production.lhs(id)));
        for effect in steps {
            let (id, number) = match effect.step {
                Step::Rule(rule) => {
                    run(&mut known, &production.rules[rule]);
                    continue;
                }
                Step::Visit(id, number) => (id, number),
            };
            assert_eq!(std::mem::replace(&mut visits_made[id.0], number + 1), number, "visits out of order");
            let (child, visit) =
                (&production.children[id], &schedule.protocols[plan.children[id.0]].visits[number]);
            for value in visit.inherited.iter().map(|&attribute| child.value(attribute)) {
                production.element_rule(value).into_iter().for_each(|rule| run(&mut known, rule));
                assert!(known[value.0], "a child is visited too early");
            }
            visit.synthesized.iter().for_each(|&attribute| define(&mut known, child.value(attribute)));
            visit
                .synthesized
                .iter()
                .filter_map(|&a| production.each(id, a))
                .for_each(|each| define(&mut known, each));
        }
        assert!(visit.synthesized.iter().all(|&id| known[production.lhs(id).0]), "a result comes too late");
    }
    assert!(
        production
            .values
            .iter()
            .zip(known)
            .all(|(value, known)| known || value.kind == ValueKind::Intermediate)
    );
}

#[test]
fn verdicts_agree_and_plans_compute_each_attribute_once_in_order() {
    let (mut accepted, mut rejected, mut several_visits, mut several_orders) = (0, 0, 0, 0);
    for seed in 0..2000 {
        let random = random::Grammar::new(seed);
        let (expected, scheduled) = (is_absolutely_non_circular(&random), schedule(&random));
        assert_eq!(scheduled.is_some(), expected, "seed {seed}:\n{}", random.text());
        let Some((grammar, schedule)) = scheduled else {
            rejected += 1;
            continue;
        };
        schedule.plans.iter().for_each(|plan| check(&grammar, &schedule, plan));
        for (position, protocol) in schedule.protocols.iter().enumerate() {
            let plans = schedule.plans.iter().filter(|plan| plan.protocol == position).count();
            assert_eq!(plans, grammar.nonterminals[protocol.nonterminal].constructors.len());
        }
        accepted += 1;
        several_visits += usize::from(schedule.protocols.iter().any(|protocol| protocol.visits.len() > 1));
        several_orders += usize::from(schedule.protocols.iter().any(|protocol| protocol.number > 0));
    }
    let counts = [accepted, rejected, several_visits, several_orders];

    assert!(counts.iter().all(|&count| count >= 50), "the sample is lopsided: {counts:?}");
}
