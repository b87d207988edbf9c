//! Joins the facts on an error path into an argument: "this is so, so that must be; but it is not".

use helium_rules::typing::{Constraint, Reason};
use helium_syntax::Span;
use rustc_hash::FxHashMap;
use top_solver::{Class, Edge, ErrorPath, PathKind, Predicate, Printer, TyVar, Type, Vertex, VertexId};

use super::facts::{self, Fact, Facts};
use super::prose::{capitalised, code};
use super::step::{Chain, Step};
use super::trace::Trace;
use super::walk::{Leg, Stop, Walk, blank, outline};

/// Of a longer chain, only both ends are told.
const MOST_STEPS: usize = 40;

/// A larger type is cut short.
const MOST_TYPE_NODES: usize = 60;

/// The direction in which to tell a path. A clash is told towards the `blamed` place.
pub(super) fn direction(trace: &Trace<'_>, path: &ErrorPath, blamed: Span) -> Walk {
    let walk = Walk::new(path);
    let distance = |walk: &Walk| {
        let place = |(vertex, _)| trace.span(trace.variable(vertex)?);
        walk.vertices().filter_map(place).position(|place| blamed.contains(place))
    };
    match path.kind {
        PathKind::Infinite => {
            walk.growing(|vertex| trace.variable(vertex).and_then(|it| trace.span(it)).is_some())
        }
        PathKind::Clash if distance(&walk) < distance(&walk.reversed()) => walk.reversed(),
        _ => walk,
    }
}

pub(super) fn tell(trace: &Trace<'_>, path: &ErrorPath, walk: &Walk) -> Chain {
    let skolems = trace.graph.skolems().into_iter().map(|(skolem, name)| (skolem, Type::con(name))).collect();
    let facts = Facts::new(trace, &path.constraints);
    let mut teller = Teller { trace, facts, skolems, printer: printer(), steps: Vec::new() };
    let conclusion = teller.tell(&path.kind, walk);
    Chain { steps: abridged(teller.steps), conclusion }
}

fn printer() -> Printer {
    Printer::new().elide_after(MOST_TYPE_NODES)
}

fn abridged(mut steps: Vec<Step>) -> Vec<Step> {
    if steps.len() > MOST_STEPS {
        let left_out: Vec<_> = steps.drain(MOST_STEPS / 2..steps.len() - MOST_STEPS / 2 + 1).collect();
        let sentence = format!("… and so on, for {} more facts.", left_out.len());
        let constraints = left_out.into_iter().flat_map(|step| step.constraints).collect();
        steps.insert(MOST_STEPS / 2, Step { sentence, constraints, ..Step::default() });
    }
    let mut told = Vec::new();
    for step in &mut steps {
        step.rule = step.rule.filter(|rule| !told.contains(rule));
        told.extend(step.rule);
    }
    steps
}

/// A fact with the legs that it covers.
struct Passage {
    fact: Fact,
    first: usize,
    last: usize,
    /// The leg whose constraint the fact states.
    main: usize,
}

struct Teller<'a> {
    trace: &'a Trace<'a>,
    facts: Facts<'a>,
    /// The variables of signatures, as constants.
    skolems: FxHashMap<TyVar, Type>,
    printer: Printer,
    steps: Vec<Step>,
}

impl<'a> Teller<'a> {
    /// Adds the steps, and returns the conclusion.
    fn tell(&mut self, kind: &PathKind, walk: &Walk) -> String {
        let graph = &self.trace.graph;
        let (first, last) = (self.shown(walk.start), self.shown(walk.end));
        [&first, &last].into_iter().for_each(|ty| self.printer.distinguish(ty));
        let is_taken = |name: &&str| self.skolems.values().any(|skolem| *skolem == Type::con(*name));
        let unknown = Type::con(["t", "u", "x"].into_iter().find(|name| !is_taken(name)).unwrap_or("τ"));
        let cargo = if matches!(kind, PathKind::Clash | PathKind::Escape) { &first } else { &unknown };
        let legs = walk.legs(graph, cargo, kind);
        // Where a path ends in a type, its last fact is told from that end.
        let has_far_end = matches!(kind, PathKind::Clash | PathKind::Unprovable { .. });
        let back =
            if has_far_end { walk.reversed().legs(graph, &last, &PathKind::Clash) } else { Vec::new() };

        self.open(kind, walk, &legs, &unknown);
        let passages = self.passages(&legs);
        for (position, passage) in passages.iter().enumerate() {
            let is_last = has_far_end && position + 1 == passages.len();
            let far = back.get(legs.len() - 1 - passage.first).filter(|_| is_last).map(|leg| &leg.exit);
            self.add(passage, &legs, far, cargo);
        }

        let is_skolem = |vertex| graph.signature_of(vertex).is_some();
        let (a, b) = (self.print(&first), self.print(&last));
        match kind {
            PathKind::Unprovable { predicates, .. } => {
                let class = predicates.last().map(|(class, _)| class.clone());
                class.map_or_else(String::new, |class| self.unprovable(class, &last, is_skolem(walk.end)))
            }
            PathKind::Infinite => {
                let grown = legs.last().and_then(|leg| leg.exit.ty.clone()).unwrap_or_else(blank);
                let (part, whole) = (self.print(&unknown), self.print(&grown));
                format!("So {part} would have to be {whole}, and no type can be a part of itself.")
            }
            PathKind::Escape => {
                let end = self.trace.variable(walk.end).filter(|&end| self.trace.span(end).is_some());
                let term = end.map_or_else(|| "that variable".to_owned(), |end| self.facts.name(end));
                format!(
                    "But the type of {term} is fixed further out, which leaves a caller no choice of {a}."
                )
            }
            _ if is_skolem(walk.start) && is_skolem(walk.end) => format!(
                "So {a} and {b} would have to be the same type, but the signature lets a caller \
                 choose a different type for each."
            ),
            _ if is_skolem(walk.start) || is_skolem(walk.end) => {
                let (variable, ty) = if is_skolem(walk.start) { (a, b) } else { (b, a) };
                format!(
                    "So {variable} would have to be {ty}, but the signature lets a caller choose \
                     any type for {variable}."
                )
            }
            _ => format!("So {a} and {b} would have to be the same type, and they are not."),
        }
    }

    fn unprovable(&mut self, class: Class, ty: &Type, is_skolem: bool) -> String {
        let (name, shown) = (code(class.name()), self.print(ty));
        let predicate = code(&self.printer.predicate(&Predicate::new(class, ty)));
        if is_skolem {
            format!("So {shown} would have to be in the class {name}, but no context promises {predicate}.")
        } else if !ty.function_parts().0.is_empty() {
            format!("So a function would have to be in the class {name}, and there is no such instance.")
        } else {
            format!("So {shown} would have to be in the class {name}, and there is no instance {predicate}.")
        }
    }

    /// The step before the first leg, which says what is carried.
    fn open(&mut self, kind: &PathKind, walk: &Walk, legs: &[Leg], unknown: &Type) {
        match kind {
            PathKind::Unprovable { asker: Some(asker), predicates } => {
                let (constraint, class) = (&self.trace.constraints[*asker], predicates[0].0.name());
                let fact = match self.trace.graph.edge_of(*asker).filter(|edge| edge.scheme.is_some()) {
                    Some(edge) => {
                        let (ty, variable) = self.scheme(edge, walk.start);
                        let mut fact = self.facts.of_scheme(constraint, &ty);
                        let what =
                            variable.map_or_else(|| "a part of that".to_owned(), |it| format!("its {it}"));
                        fact.text += &format!(", so {what} must be in the class {}", code(class));
                        fact
                    }
                    None => self.facts.of_demand(constraint, class),
                };
                self.push(&fact, None, vec![*asker]);
            }
            PathKind::Infinite => {
                let whole = self.trace.variable(walk.start).filter(|&it| self.trace.span(it).is_some());
                let around = legs.first().and_then(|leg| self.constraint(leg)).map(|it| it.info.subject);
                let Some(term) = whole.or(around) else { return };
                let part = if whole.is_some() { "" } else { "a part of " };
                let text = format!(
                    "let {} be {part}the type of {}",
                    self.print(unknown),
                    self.facts.occurrence(term)
                );
                self.push(&Fact { text, topic: None, terms: vec![term], states_type: true }, None, vec![]);
            }
            _ => {}
        }
    }

    fn edge(&self, leg: &Leg) -> &'a Edge {
        &self.trace.graph.edges()[leg.edge]
    }

    fn constraint(&self, leg: &Leg) -> Option<&'a Constraint> {
        self.edge(leg).constraint.map(|position| &self.trace.constraints[position])
    }

    /// The legs as facts. A leg that goes without saying joins its neighbour, and so does a function's type
    /// that follows one of its arguments.
    fn passages(&mut self, legs: &[Leg]) -> Vec<Passage> {
        let mut passages: Vec<Passage> = Vec::new();
        let is_told = |leg: &Leg, steps: &[Step]| {
            let asker = steps.first().and_then(|step| step.constraints.first());
            asker.is_some() && asker == self.edge(leg).constraint.as_ref() && self.edge(leg).scheme.is_some()
        };
        let mut first = usize::from(legs.first().is_some_and(|leg| is_told(leg, &self.steps)));
        for (position, leg) in legs.iter().enumerate().skip(first) {
            let reason = |leg: &Leg| self.constraint(leg).map(|constraint| constraint.info.reason);
            let before = passages.last().filter(|it| it.last + 1 == position).map(|it| &legs[it.main]);
            let (reason, earlier) = (reason(leg), before.and_then(reason));
            let entry = self.trace.variable(leg.entry);
            let follows_argument =
                matches!(earlier, Some(Reason::Application | Reason::Infix | Reason::Section))
                    || matches!(earlier, Some(Reason::ConstructorPattern | Reason::Record));
            let follows_argument = follows_argument
                && before.is_some_and(|before| self.edge(before).left == leg.entry)
                && passages.last().is_some_and(|argument| argument.fact.topic != entry);
            match (self.fact(leg, leg.entry), passages.last_mut()) {
                (Some(fact), Some(argument))
                    if follows_argument && self.edge(leg).scheme.is_some() && fact.states_type =>
                {
                    let (ty, _) = self.scheme(self.edge(leg), leg.entry);
                    argument.fact.text += &format!(", which has type {}", code(&ty));
                    argument.fact.terms.extend(fact.terms);
                    (argument.last, argument.main) = (position, position);
                }
                (Some(fact), Some(other))
                    if matches!(reason, Some(Reason::Variable(_) | Reason::Recursive(_)))
                        && reason == earlier =>
                {
                    other.fact = self.fact(leg, legs[other.main].entry).unwrap_or(fact);
                    other.last = position;
                }
                (Some(fact), _) => passages.push(Passage { fact, first, last: position, main: position }),
                (None, Some(before)) if self.site(&legs[before.last].exit).is_none() => {
                    before.last = position
                }
                (None, _) => continue,
            }
            first = position + 1;
        }
        passages
    }

    fn fact(&mut self, leg: &Leg, entry: VertexId) -> Option<Fact> {
        let (edge, constraint) = (self.edge(leg), self.constraint(leg)?);
        let [entry, exit] = [entry, leg.exit.vertex].map(|vertex| self.trace.variable(vertex));
        let is_constant = |variable: &TyVar| self.skolems.contains_key(variable);
        let stays_in_scheme =
            leg.turn.is_some() || [entry, exit].iter().any(|end| end.is_none_or(|it| is_constant(&it)));
        match constraint.info.reason {
            Reason::Variable(_) | Reason::Recursive(_) => Some(self.facts.same_variable(entry?, exit?)),
            Reason::Inferred(binder) if !stays_in_scheme => {
                Some(self.facts.inferred(constraint.info.subject, binder))
            }
            _ if edge.scheme.is_some() => {
                Some(self.facts.of_scheme(constraint, &self.scheme(edge, leg.entry).0))
            }
            _ => {
                let left = self.trace.variable(edge.left);
                let part = [entry, exit].into_iter().flatten().rfind(|&end| Some(end) != left);
                let form = self.shown(edge.right);
                self.facts.of_equality(constraint, part, &self.printer.ty(&form))
            }
        }
    }

    /// The variable of a stop, if it is the type of a piece of source.
    fn site(&self, stop: &Stop) -> Option<TyVar> {
        self.trace.variable(stop.vertex).filter(|&variable| self.trace.span(variable).is_some())
    }

    /// Adds the step for a passage. That at the far end is told from there, and `far` is what follows from it.
    fn add(&mut self, passage: &Passage, legs: &[Leg], far: Option<&Stop>, cargo: &Type) {
        let (main, covered) = (&legs[passage.main], &legs[passage.first..=passage.last]);
        let Passage { fact, .. } = passage;
        let mut text = fact.text.clone();
        let reductions: Vec<_> = covered.iter().flat_map(|leg| &leg.reductions).collect();
        for [whole, part] in &reductions {
            let (whole, part) = (self.printer.predicate(whole), self.printer.predicate(part));
            text += &format!(", and {} needs {}", code(&whole), code(&part));
        }
        let stop = far.unwrap_or(&legs[passage.last].exit);
        let is_first = self.steps.is_empty();
        let turn =
            main.turn.as_ref().or(Some(stop).filter(|it| self.site(it).is_none())).filter(|_| far.is_none());
        let variable = turn.and_then(|turn| Some((turn, self.scheme(self.edge(main), turn.vertex).1?)));
        if let Some((turn, variable)) = variable {
            text += &self.consequence(turn, &format!("its {variable}"), false, cargo);
        } else if let Some(term) = self.site(stop) {
            let is_topic = fact.topic.is_some_and(|topic| self.trace.span(topic) == self.trace.span(term));
            if !(is_topic && fact.states_type && (is_first || far.is_some())) {
                let name = match fact.topic {
                    _ if is_topic => "it".to_owned(),
                    Some(topic) if self.facts.name(topic) == self.facts.name(term) => {
                        self.facts.occurrence(term)
                    }
                    _ => self.facts.name(term),
                };
                text += &self.consequence(stop, &name, true, cargo);
            }
        }
        if far.is_some() && !is_first {
            text = format!("but {text}");
        }
        let rule = self.constraint(main).and_then(|it| facts::rule(it.info.reason));
        let constraints = covered.iter().filter_map(|leg| self.edge(leg).constraint).collect();
        self.push(&Fact { text, terms: fact.terms.clone(), ..*fact }, rule, constraints);
    }

    /// ", so `name` must …", where `name` is that of a term or else of a type.
    fn consequence(&mut self, stop: &Stop, name: &str, is_term: bool, cargo: &Type) -> String {
        let Some(ty) = stop.ty.as_ref().map(|ty| self.print(ty)) else { return String::new() };
        let (verb, here) = if is_term { ("have type", "") } else { ("be", "here ") };
        match stop.class.as_ref().map(|class| code(class.name())) {
            None if name.strip_prefix("its ") == Some(&ty) => {
                format!(", so here {name} must be the signature's {ty}")
            }
            None => format!(", so {here}{name} must {verb} {ty}"),
            Some(class) if !stop.is_whole => {
                format!(", so {here}{name} must {verb} {ty}, with {} in the class {class}", self.print(cargo))
            }
            Some(class) if name == "it" => format!(", so its type must be in the class {class}"),
            Some(class) if is_term => format!(", so the type of {name} must be in the class {class}"),
            Some(class) => format!(", so here {name} must be in the class {class}"),
        }
    }

    fn push(&mut self, fact: &Fact, rule: Option<&'static str>, constraints: Vec<usize>) {
        let pieces = fact.terms.iter().filter_map(|&term| self.trace.span(term)).collect();
        self.steps.push(Step { sentence: capitalised(&fact.text) + ".", rule, pieces, constraints });
    }

    /// The type of a vertex as its constraint has it, with blanks for what is unknown.
    fn shown(&self, vertex: VertexId) -> Type {
        let graph = &self.trace.graph;
        let (mut pending, mut applied) = (vec![vertex], FxHashMap::default());
        while let Some(part) = pending.pop() {
            if let &Vertex::Application(left, right) = graph.vertex(part) {
                applied.extend(self.trace.variable(left).map(|variable| (variable, outline(graph, left))));
                pending.extend([left, right]);
            }
        }
        let known = |variable| self.skolems.get(&variable).or(applied.get(&variable)).cloned();
        graph.term(vertex).substitute(&mut |variable| Some(known(variable).unwrap_or_else(blank)))
    }

    fn print(&mut self, ty: &Type) -> String {
        code(&self.printer.ty(ty))
    }

    /// The scheme of an edge as text, and as code its name for the variable at `vertex`.
    fn scheme(&self, edge: &Edge, vertex: VertexId) -> (String, Option<String>) {
        let Some(scheme) = &edge.scheme else { return Default::default() };
        let graph = &self.trace.graph;
        let mut known = |variable| {
            let ty = graph.vertex_of(variable).and_then(|vertex| graph.type_of(vertex)).unwrap_or_else(blank);
            Some(ty.substitute(&mut |inner| Some(self.skolems.get(&inner).cloned().unwrap_or_else(blank))))
        };
        let closed = scheme.map(|ty| ty.substitute(&mut known));
        let mut printer = printer();
        let variables = Vec::from_iter((0..scheme.arity() as u32).map(Type::var));
        for (index, name) in (0..).zip(scheme.names()) {
            name.iter().for_each(|name| printer.name(TyVar::new(index), name));
        }
        let context: Vec<_> = closed.context().iter().map(|it| it.instantiate(&variables)).collect();
        let text = printer.qualified(&context, &closed.ty().instantiate(&variables));
        let bound =
            self.trace.variable(vertex).and_then(|it| bound_at(scheme.ty(), &graph.term(edge.right), it));
        (text, bound.map(|index| code(&printer.ty(&Type::var(index)))))
    }
}

/// The quantified variable of a scheme's type for which its `instance` has `variable`.
fn bound_at(ty: &Type, instance: &Type, variable: TyVar) -> Option<u32> {
    let mut pending = vec![(ty.clone(), instance.clone())];
    while let Some((ty, instance)) = pending.pop() {
        match (&ty.expand_head(), &instance.expand_head()) {
            (Type::Bound(index), Type::Var(found)) if *found == variable => return Some(*index),
            (Type::App(a), Type::App(b)) | (Type::Fun(a), Type::Fun(b)) => {
                pending
                    .extend([(a.left().clone(), b.left().clone()), (a.right().clone(), b.right().clone())]);
            }
            _ => {}
        }
    }
    None
}
