//! Chooses a protocol for each child in each context, and plans each production for each protocol.

use super::cycles;
use super::dependencies::Dependencies;
use super::graph::{Edge, Graph, Relation};
use super::ownership::keeps_values;
use super::plan::{self, Step, Steps};
use super::visits::{Visit, fits, partition};
use crate::diagnostics::Diagnostics;
use crate::model::{Child, ChildId, ConstructorKind, Direction, Grammar, NtId, Production, Tree, ValueId};

/// A sequence of visits that gives and gets all attributes of a nonterminal.
#[derive(Clone)]
pub(crate) struct Protocol {
    pub nonterminal: NtId,
    /// Tells it from the nonterminal's other protocols.
    pub number: usize,
    pub visits: Vec<Visit>,
    /// Each visit but the last returns the rest as a closure. Otherwise each is a function of the node.
    pub stateful: bool,
}

/// How one production follows one protocol.
pub(crate) struct Plan {
    pub production: usize,
    pub protocol: usize,
    /// The protocol of each child.
    pub children: Vec<usize>,
    pub steps: Steps,
}

#[derive(Default)]
pub(crate) struct Schedule {
    pub protocols: Vec<Protocol>,
    pub plans: Vec<Plan>,
    /// The protocol of each entry.
    pub entries: Vec<usize>,
    /// Whether visits are passed an arena, for the trees that rules build and later visits still borrow.
    pub has_arena: bool,
}

impl Schedule {
    /// The grammar must be absolutely non-circular.
    pub fn new(grammar: &Grammar, dependencies: &Dependencies) -> Schedule {
        let is_element = |id| {
            let mut children = grammar.productions.iter().flat_map(|production| &production.children);
            children.any(|child| child.nonterminal == NtId(id) && !child.shape.is_one())
        };
        let everywhere = dependencies.in_all_contexts(grammar);
        let preferred = everywhere
            .iter()
            .enumerate()
            .map(|(id, r)| partition(&grammar.nonterminals[id], r, is_element(id)));
        let mut planner =
            Planner { grammar, dependencies, preferred: preferred.collect(), schedule: Schedule::default() };
        planner.schedule.entries =
            grammar.entries.iter().map(|&id| planner.choose(id, Relation::new(), false)).collect();
        let mut protocol = 0;
        while let Some(id) = planner.schedule.protocols.get(protocol).map(|protocol| protocol.nonterminal) {
            for position in
                (0..grammar.productions.len()).filter(|&at| grammar.productions[at].nonterminal == id)
            {
                planner.plan(position, protocol);
            }
            protocol += 1;
        }
        let mut schedule = planner.schedule;
        schedule.find_state(grammar);
        schedule
    }

    /// Plans an extension's productions with only the protocols that its host has.
    pub fn within(
        mut self,
        grammar: &Grammar,
        dependencies: &Dependencies,
        diagnostics: &mut Diagnostics,
    ) -> Schedule {
        for (position, production) in grammar.productions.iter().enumerate() {
            for protocol in self.of(production.nonterminal).collect::<Vec<_>>() {
                let mut graph = ordered(dependencies.graph(grammar, position), &self.protocols[protocol]);
                let mut children = Vec::new();
                for id in production.child_ids() {
                    let child = &production.children[id];
                    let fitting = self.fitting(
                        grammar,
                        child.nonterminal,
                        &feedback(grammar, &graph, child),
                        !child.shape.is_one(),
                    );
                    // If none fits, any shows the conflict as a cycle.
                    let chosen = fitting.or_else(|| {
                        self.fitting(grammar, child.nonterminal, &Relation::new(), !child.shape.is_one())
                    });
                    let Some(chosen) = chosen else {
                        let name = &grammar.nonterminals[child.nonterminal].name;
                        diagnostics.error(
                            child.name.span(),
                            format!("the host grammar cannot visit `{name}` in this way"),
                        );
                        return self;
                    };
                    adopt(&mut graph, id, child, &self.protocols[chosen]);
                    children.push(chosen);
                }
                match graph.cycle() {
                    Some(cycle) => cycles::report(grammar, dependencies, production, &cycle, diagnostics),
                    None => self.add_plan(production, position, protocol, children),
                }
            }
        }
        self
    }

    /// The protocols of a nonterminal.
    pub fn of(&self, id: NtId) -> impl Iterator<Item = usize> {
        (0..self.protocols.len()).filter(move |&protocol| self.protocols[protocol].nonterminal == id)
    }

    fn fitting(&self, grammar: &Grammar, id: NtId, feedback: &Relation, is_sequence: bool) -> Option<usize> {
        self.of(id)
            .find(|&at| fits(&grammar.nonterminals[id], &self.protocols[at].visits, feedback, is_sequence))
    }

    fn add_plan(&mut self, production: &Production, position: usize, protocol: usize, children: Vec<usize>) {
        let visits: Vec<_> = children.iter().map(|&child| self.protocols[child].visits.as_slice()).collect();
        let steps = plan::steps(production, &self.protocols[protocol].visits, &visits);
        self.plans.push(Plan { production: position, protocol, children, steps });
    }

    /// Whether the rest of a child's visits is kept from one visit to the node until a later one.
    pub fn keeps_child(&self, plan: &Plan, child: ChildId) -> bool {
        let visits = |effects: &&Vec<plan::Effect>| {
            effects.iter().any(|e| matches!(e.step, Step::Visit(c, _) if c == child))
        };
        self.protocols[plan.children[child.0]].stateful && plan.steps.iter().filter(visits).count() > 1
    }

    fn find_state(&mut self, grammar: &Grammar) {
        let is_open = |plan: &Plan| {
            matches!(grammar.constructor(&grammar.productions[plan.production]).kind, ConstructorKind::Open)
        };
        for plan in &self.plans {
            let protocol = &mut self.protocols[plan.protocol];
            // An extension may need state where the host needs none.
            protocol.stateful |= protocol.visits.len() > 1
                && (is_open(plan)
                    || keeps_values(&grammar.productions[plan.production], &protocol.visits, &plan.steps));
        }
        let kept = |schedule: &Schedule, plan: &Plan| {
            grammar.productions[plan.production]
                .child_ids()
                .filter(|&c| schedule.keeps_child(plan, c))
                .collect::<Vec<_>>()
        };
        while let Some(plan) =
            self.plans.iter().find(|p| !self.protocols[p.protocol].stateful && !kept(self, p).is_empty())
        {
            self.protocols[plan.protocol].stateful = true;
        }
        self.has_arena = self.plans.iter().any(|plan| {
            let children = &grammar.productions[plan.production].children;
            is_open(plan) && self.protocols[plan.protocol].stateful
                || kept(self, plan).iter().any(|&child| matches!(children[child].tree, Tree::Built(_)))
        });
    }
}

struct Planner<'a> {
    grammar: &'a Grammar,
    dependencies: &'a Dependencies,
    /// For each nonterminal, the visits that are likely to suit every context.
    preferred: Vec<Option<Vec<Visit>>>,
    schedule: Schedule,
}

impl Planner<'_> {
    fn plan(&mut self, position: usize, protocol: usize) {
        let production = &self.grammar.productions[position];
        let mut graph =
            ordered(self.dependencies.graph(self.grammar, position), &self.schedule.protocols[protocol]);
        let mut children = Vec::new();
        for id in production.child_ids() {
            let child = &production.children[id];
            let chosen =
                self.choose(child.nonterminal, feedback(self.grammar, &graph, child), !child.shape.is_one());
            adopt(&mut graph, id, child, &self.schedule.protocols[chosen]);
            children.push(chosen);
        }
        self.schedule.add_plan(production, position, protocol, children);
    }

    /// A protocol that respects `feedback`. Each costs a copy of the code, so a new one is the last resort.
    fn choose(&mut self, id: NtId, mut feedback: Relation, is_sequence: bool) -> usize {
        if let Some(protocol) = self.schedule.fitting(self.grammar, id, &feedback, is_sequence) {
            return protocol;
        }
        let nonterminal = &self.grammar.nonterminals[id];
        let preferred =
            self.preferred[id.0].take_if(|visits| fits(nonterminal, visits, &feedback, is_sequence));
        feedback.extend(&self.dependencies.induced[id.0]);
        let visits = preferred
            .or_else(|| partition(nonterminal, &feedback, is_sequence))
            .expect("a production without a cycle orders each child's attributes");
        let number = self.schedule.of(id).count();
        self.schedule.protocols.push(Protocol { nonterminal: id, number, visits, stateful: false });
        self.schedule.protocols.len() - 1
    }
}

/// Which inherited attributes of a child need which of its synthesized ones.
fn feedback(grammar: &Grammar, graph: &Graph, child: &Child) -> Relation {
    graph.project(&grammar.nonterminals[child.nonterminal], child.first, Direction::Synthesized)
}

/// Adds that the results of each visit to the node come before what later visits bring.
fn ordered(mut graph: Graph, protocol: &Protocol) -> Graph {
    for (number, visit) in protocol.visits.iter().enumerate() {
        for &to in protocol.visits[number + 1..].iter().flat_map(|later| &later.inherited) {
            for &from in &visit.synthesized {
                graph.add(ValueId(from.0), ValueId(to.0), Edge::Order(None));
            }
        }
    }
    graph
}

/// Adds that the results of each visit to a child need all that it and earlier visits take.
fn adopt(graph: &mut Graph, id: ChildId, child: &Child, protocol: &Protocol) {
    for (number, visit) in protocol.visits.iter().enumerate() {
        for &to in protocol.visits[number..].iter().flat_map(|later| &later.synthesized) {
            for &from in &visit.inherited {
                graph.add(child.value(from), child.value(to), Edge::Order(Some(id)));
            }
        }
    }
}
