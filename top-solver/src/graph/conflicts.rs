//! Finding what is wrong in a type graph: clashes, infinite types, unprovable predicates and escapes.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::groups::Groups;
use super::path::{ErrorPath, ErrorPaths, PathKind, PathStep};
use super::search::{Search, Steps};
use super::terms::{Demand, Form, Side, Vertex, VertexId};
use crate::limits::{Limit, deep};
use crate::types::{Class, Predicate, Type};

/// A search that finds more paths than this counts as having run out of steps.
const MOST_PATHS: usize = 2_000;

/// The error paths, by every route if `steps` allow and otherwise by the spanning forest.
pub(super) fn error_paths(groups: &Groups, steps: u32) -> Option<ErrorPaths> {
    [true, false].into_iter().find_map(|exhaustive| {
        let mut finder = Finder {
            search: Search::new(groups, steps, exhaustive),
            groups,
            paths: Vec::new(),
            seen: FxHashSet::default(),
            suspected: false,
        };
        finder.run().ok()?;
        finder.paths.sort_by_key(|path| path.constraints.len());
        // Cutting circular arguments can lose every route, which the forest cannot.
        (!exhaustive || !finder.suspected || !finder.paths.is_empty())
            .then_some(ErrorPaths { paths: finder.paths, exhaustive })
    })
}

struct Finder<'g> {
    groups: &'g Groups,
    search: Search<'g>,
    paths: Vec<ErrorPath>,
    seen: FxHashSet<Vec<usize>>,
    /// Whether a conflict was seen, with or without a path.
    suspected: bool,
}

/// A predicate on the way from a demand to a conflict.
struct Reduction {
    class: Class,
    argument: VertexId,
    /// The application of the predicate before, and the moves from there down to `argument`.
    entry: Option<(VertexId, Steps)>,
}

impl Finder<'_> {
    fn run(&mut self) -> Result<(), Limit> {
        let groups = self.groups;
        for group in groups.all().filter(|group| group.len() > 1 && groups.has_clash(group[0])) {
            self.clashes(group)?;
        }
        self.cycles()?;
        for demand in groups.terms.demands.iter().filter(|demand| groups.is_present(demand.constraint)) {
            let start = Reduction { class: demand.class.clone(), argument: demand.argument, entry: None };
            self.unprovable(demand, &mut vec![start])?;
        }
        let mut escaping: Vec<_> = groups
            .terms
            .skolems
            .iter()
            .filter(|(vertex, skolem)| skolem.escapes && groups.is_skolem(**vertex))
            .collect();
        escaping.sort_by_key(|(vertex, _)| **vertex);
        for (&vertex, skolem) in escaping {
            self.search.fuel.burn(skolem.monos.depth())?;
            self.escape(
                vertex,
                &skolem.monos.iter().filter_map(|mono| groups.terms.variables.get(&mono).copied()).collect(),
            )?;
        }
        Ok(())
    }

    fn add(&mut self, kind: &PathKind, from: VertexId, to: VertexId, steps: Steps) -> Result<(), Limit> {
        let edges = steps.iter().filter_map(|step| match step {
            PathStep::Edge { edge, .. } => self.groups.terms.edges[*edge].constraint,
            PathStep::Up(..) | PathStep::Down(..) => None,
        });
        let mut constraints: Vec<usize> = edges.collect();
        if let PathKind::Unprovable { asker, .. } = kind {
            constraints.extend(asker);
        }
        constraints.sort_unstable();
        constraints.dedup();
        if !constraints.is_empty() && self.seen.insert(constraints.clone()) {
            self.paths.push(ErrorPath { kind: kind.clone(), from, to, steps, constraints });
        }
        self.search.fuel.burn(if self.paths.len() > MOST_PATHS { u32::MAX } else { 1 })
    }

    fn clashes(&mut self, group: &[VertexId]) -> Result<(), Limit> {
        self.suspected = true;
        let groups = self.groups;
        // Searching from the rare forms finds the same paths in far fewer steps.
        let count =
            |form: &Form| group.iter().filter(|&&vertex| groups.terms.get(vertex).form == *form).count();
        let forms = groups.forms(group[0]).into_iter().map(|vertex| &groups.terms.get(vertex).form);
        let commonest = forms.filter(|form| **form != Form::Unknown).max_by_key(|form| count(form));
        let is_source =
            |vertex| groups.is_informative(vertex) && Some(&groups.terms.get(vertex).form) != commonest;
        for &from in group.iter().filter(|&&vertex| is_source(vertex)) {
            let is_goal =
                |to| groups.is_informative(to) && groups.clash(from, to) && (!is_source(to) || from < to);
            for (to, steps) in self.search.towards(from, &is_goal)? {
                self.add(&PathKind::Clash, from, to, steps)?;
            }
        }
        Ok(())
    }

    /// The child edges that leave a group: the application, the side and the child.
    fn child_edges(&self, group: VertexId) -> Vec<(VertexId, Side, VertexId)> {
        let sides =
            self.groups.group(group).iter().flat_map(|&parent| [(parent, Side::Left), (parent, Side::Right)]);
        sides
            .filter_map(|(parent, side)| Some((parent, side, self.groups.terms.child(parent, side)?)))
            .collect()
    }

    /// Looks for cycles in the parent-child dependencies between groups.
    fn cycles(&mut self) -> Result<(), Limit> {
        let groups = self.groups;
        let below = |finder: &Self, group| {
            let mut below: Vec<VertexId> =
                finder.child_edges(group).into_iter().map(|(.., child)| groups.leader(child)).collect();
            below.sort_unstable();
            below.dedup();
            below
        };
        // A group's position on the stack, or `None` once it is done.
        let mut places: FxHashMap<VertexId, Option<usize>> = FxHashMap::default();
        for start in groups.all().map(|group| groups.leader(group[0])) {
            let mut stack: Vec<(VertexId, Vec<VertexId>)> = Vec::new();
            let mut next = Some(start);
            loop {
                match next.map(|group| (group, places.get(&group).copied())) {
                    Some((group, None)) => {
                        places.insert(group, Some(stack.len()));
                        stack.push((group, below(self, group)));
                    }
                    Some((_, Some(Some(place)))) => {
                        self.cycle(&stack[place..].iter().map(|&(group, _)| group).collect::<Vec<_>>())?
                    }
                    Some((_, Some(None))) => {}
                    None => places.extend(stack.pop().map(|(group, _)| (group, None))),
                }
                let Some((_, below)) = stack.last_mut() else { break };
                next = below.pop();
            }
        }
        Ok(())
    }

    /// The infinite paths through these groups, each of which has a child in the next.
    fn cycle(&mut self, cycle: &[VertexId]) -> Result<(), Limit> {
        self.suspected = true;
        let descents = |position: usize| {
            let mut edges = self.child_edges(cycle[position]);
            edges.retain(|&(.., child)| self.groups.leader(child) == cycle[(position + 1) % cycle.len()]);
            edges
        };
        let descents: Vec<_> = (0..cycle.len()).map(descents).collect();
        for &(start, side, child) in &descents[0] {
            let mut ends = vec![(child, vec![vec![PathStep::Down(side, child)]])];
            for choices in &descents[1..] {
                let mut further = Vec::new();
                for &(parent, side, child) in choices {
                    let mut paths = self.continued(&ends, parent)?;
                    self.search.append(&mut paths, PathStep::Down(side, child))?;
                    further.push((child, paths));
                }
                ends = further;
            }
            for steps in self.continued(&ends, start)? {
                self.add(&PathKind::Infinite, start, start, steps)?;
            }
        }
        Ok(())
    }

    /// Paths that end at various vertices of one group, each continued to `goal`.
    fn continued(&mut self, ends: &[(VertexId, Vec<Steps>)], goal: VertexId) -> Result<Vec<Steps>, Limit> {
        let mut all = Vec::new();
        for (end, paths) in ends {
            self.search.fuel.burn(paths.iter().map(|path| path.len() as u32).sum())?;
            let onwards = self.search.between(*end, goal)?;
            all.extend(self.search.product(paths.clone(), &onwards)?);
        }
        Ok(all)
    }

    fn is_given(&self, class: &Class, fits: impl Fn(&Type) -> bool) -> bool {
        let givens =
            self.groups.terms.givens.iter().filter(|(constraint, _)| self.groups.is_present(*constraint));
        givens
            .into_iter()
            .any(|(_, given)| given.class == *class && given.arguments().first().is_some_and(&fits))
    }

    /// Follows the last predicate of `trail` through the instances. Where the graph cannot tell whether a
    /// predicate holds, it finds no path.
    fn unprovable(&mut self, demand: &Demand, trail: &mut Vec<Reduction>) -> Result<(), Limit> {
        let (groups, terms) = (self.groups, &*self.groups.terms);
        let Some((last, earlier)) = trail.split_last() else { return Ok(()) };
        let (class, argument) = (last.class.clone(), last.argument);
        self.search.fuel.burn(1 + groups.group(argument).len() as u32 / 16)?;
        if !terms.classes.is_plain(&class)
            || earlier.iter().any(|step| groups.leader(step.argument) == groups.leader(argument))
        {
            return Ok(());
        }
        for representative in groups.forms(argument) {
            let term = terms.get(representative);
            let alike = |vertex| {
                terms.get(vertex).form == term.form
                    && (term.form != Form::Unknown || vertex == representative)
            };
            let (con, arity) = match (&term.vertex, &term.form) {
                (Vertex::Variable(skolem), _)
                    if !self.is_given(&class, |ty| ty.expand_head().as_var() == Some(*skolem)) =>
                {
                    self.refuted(demand, trail, &alike)?;
                    continue;
                }
                (_, Form::Rigid(con, arity))
                    if !self.is_given(&class, |ty| {
                        ty.head_constructor().is_none_or(|own| own == *con) && ty.as_var().is_none()
                    }) =>
                {
                    (con, *arity)
                }
                _ => continue,
            };
            let general =
                Predicate::new(class.clone(), Type::apply_all(con.clone(), (0..arity).map(Type::Bound)));
            if terms.classes.candidates(&general).next().is_none() {
                if arity == 0 || terms.lacking.as_ref().is_none_or(|lacking| lacking.contains(&class)) {
                    self.refuted(demand, trail, &alike)?;
                }
                continue;
            }
            for need in terms.classes.by_instance(&general)?.into_iter().flat_map(|(_, needs)| needs) {
                let [Type::Bound(position)] = need.arguments() else { continue };
                let sides = (position + 1..arity).map(|_| Side::Left).chain([Side::Right]);
                for &parent in groups.group(argument).iter().filter(|&&vertex| alike(vertex)) {
                    let (mut child, mut descent) = (parent, Steps::new());
                    for side in sides.clone() {
                        child = terms.child(child, side).unwrap_or(child);
                        descent.push(PathStep::Down(side, child));
                    }
                    let found = self.paths.len();
                    trail.push(Reduction {
                        class: need.class.clone(),
                        argument: child,
                        entry: Some((parent, descent)),
                    });
                    deep(|| self.unprovable(demand, trail))?;
                    trail.pop();
                    // The children of the other applications are in the same group, and as blameless.
                    if self.paths.len() == found {
                        break;
                    }
                }
            }
        }
        Ok(())
    }

    /// Adds the paths along `trail` to the vertices that refute its last predicate.
    fn refuted(
        &mut self,
        demand: &Demand,
        trail: &[Reduction],
        refutes: &dyn Fn(VertexId) -> bool,
    ) -> Result<(), Limit> {
        self.suspected = true;
        let (mut at, mut paths) = (demand.argument, vec![Steps::new()]);
        for Reduction { argument, entry, .. } in trail {
            if let Some((parent, descent)) = entry {
                let reached = self.continued(&[(at, paths)], *parent)?;
                (at, paths) = (*argument, self.search.product(reached, std::slice::from_ref(descent))?);
            }
        }
        let predicates = trail.iter().map(|step| (step.class.clone(), step.argument)).collect();
        let kind = PathKind::Unprovable { asker: demand.constraint, predicates };
        for (to, last) in self.search.towards(at, refutes)? {
            for steps in self.search.product(paths.clone(), &[last])? {
                self.add(&kind, demand.argument, to, steps)?;
            }
        }
        Ok(())
    }

    /// Climbs from a skolem to the nearest group that holds one of `monos`.
    fn escape(&mut self, skolem: VertexId, monos: &FxHashSet<VertexId>) -> Result<(), Limit> {
        let groups = self.groups;
        let mut seen: FxHashSet<VertexId> = [groups.leader(skolem)].into_iter().collect();
        let mut climbs = VecDeque::from([(skolem, Vec::new())]);
        while let Some((top, climb)) = climbs.pop_front() {
            self.search.fuel.burn((groups.group(top).len() + climb.len()) as u32)?;
            if groups.group(top).iter().any(|vertex| monos.contains(vertex)) {
                let mut end = (skolem, vec![Steps::new()]);
                for (child, side, parent) in climb {
                    end = (parent, self.continued(&[end], child)?);
                    self.search.append(&mut end.1, PathStep::Up(side, parent))?;
                }
                for (to, last) in self.search.towards(top, &|vertex| monos.contains(&vertex))? {
                    for steps in self.search.product(end.1.clone(), &[last])? {
                        self.add(&PathKind::Escape, skolem, to, steps)?;
                    }
                }
                return Ok(());
            }
            for &child in groups.group(top) {
                for &(parent, side) in groups
                    .terms
                    .get(child)
                    .parents
                    .iter()
                    .filter(|(parent, _)| seen.insert(groups.leader(*parent)))
                {
                    climbs.push_back((parent, [&climb[..], &[(child, side, parent)]].concat()));
                }
            }
        }
        Ok(())
    }
}
