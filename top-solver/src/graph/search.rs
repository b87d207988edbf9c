//! Enumerating equality paths (thesis 7.2.1), within a number of steps.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::groups::{Groups, Link};
use super::path::PathStep;
use super::terms::VertexId;
use crate::limits::{Fuel, Limit, deep};

pub(super) type Steps = Vec<PathStep>;

/// A path within one group, with its implied edges still whole: each link and where it leads.
type Route = Vec<(VertexId, Link)>;

pub(super) struct Search<'g> {
    pub(super) groups: &'g Groups,
    pub(super) fuel: Fuel,
    /// Whether to follow every link, or only those of the spanning forest.
    exhaustive: bool,
    /// The paths between two vertices. An entry is empty while it is being computed, which cuts the
    /// circular arguments that infinite types allow.
    known: FxHashMap<(VertexId, VertexId), Rc<Vec<Steps>>>,
}

impl<'g> Search<'g> {
    pub(super) fn new(groups: &'g Groups, steps: u32, exhaustive: bool) -> Self {
        Search { groups, fuel: Fuel(steps), exhaustive, known: FxHashMap::default() }
    }

    /// The paths between two vertices of one group.
    pub(super) fn between(&mut self, from: VertexId, to: VertexId) -> Result<Rc<Vec<Steps>>, Limit> {
        if let Some(paths) = self.known.get(&(from, to)) {
            return Ok(paths.clone());
        }
        self.known.insert((from, to), Rc::default());
        let paths: Rc<Vec<Steps>> = Rc::new(
            self.towards(from, &|vertex| vertex == to)?.into_iter().map(|(_, steps)| steps).collect(),
        );
        self.known.insert((from, to), paths.clone());
        Ok(paths)
    }

    /// The paths from a vertex to the goals in its group, each with its goal.
    pub(super) fn towards(
        &mut self,
        from: VertexId,
        is_goal: &dyn Fn(VertexId) -> bool,
    ) -> Result<Vec<(VertexId, Steps)>, Limit> {
        let (mut routes, mut paths) = (Vec::new(), Vec::new());
        self.explore(from, is_goal, &mut Vec::new(), &mut [from].into_iter().collect(), &mut routes)?;
        for route in routes {
            let goal = route.last().map_or(from, |&(vertex, _)| vertex);
            paths.extend(self.expand(&route)?.into_iter().map(|steps| (goal, steps)));
        }
        Ok(paths)
    }

    fn explore(
        &mut self,
        vertex: VertexId,
        is_goal: &dyn Fn(VertexId) -> bool,
        route: &mut Route,
        visited: &mut FxHashSet<VertexId>,
        found: &mut Vec<Route>,
    ) -> Result<(), Limit> {
        if is_goal(vertex) {
            self.fuel.burn(route.len() as u32)?;
            found.push(route.clone());
            if self.exhaustive || route.is_empty() {
                return Ok(());
            }
        }
        for (next, link) in self.links(vertex, route.last().map(|&(_, link)| link))? {
            if visited.insert(next) {
                route.push((next, link));
                deep(|| self.explore(next, is_goal, route, visited, found))?;
                route.pop();
                visited.remove(&next);
            }
        }
        Ok(())
    }

    /// The links that leave a vertex which was reached by `arrival`.
    fn links(&mut self, vertex: VertexId, arrival: Option<Link>) -> Result<Route, Limit> {
        let (groups, terms) = (self.groups, &*self.groups.terms);
        if !self.exhaustive {
            self.fuel.burn(1)?;
            return Ok(groups.forest[vertex.index()].to_vec());
        }
        let term = terms.get(vertex);
        self.fuel.burn(1 + term.edges.len() as u32)?;
        let mut links = Route::new();
        for &position in &term.edges {
            let edge = &terms.edges[position as usize];
            if groups.is_present(edge.constraint) {
                links.push((
                    if edge.left == vertex { edge.right } else { edge.left },
                    Link::Initial(position),
                ));
            }
        }
        for &(parent, side) in &term.parents {
            // A second step in the same clique would be a detour (Lemma 7.2).
            if matches!(arrival, Some(Link::Implied(_, through, by)) if (through, by) == (parent, side)) {
                continue;
            }
            self.fuel.burn(1 + groups.group(parent).len() as u32 / 4)?;
            let clique = groups
                .group(parent)
                .iter()
                .filter(|&&other| other != parent && terms.propagates(parent, other));
            links.extend(
                clique.filter_map(|&other| {
                    Some((terms.child(other, side)?, Link::Implied(parent, other, side)))
                }),
            );
        }
        Ok(links)
    }

    /// Replaces each implied edge by each of the paths between its parents.
    fn expand(&mut self, route: &Route) -> Result<Vec<Steps>, Limit> {
        let mut paths = vec![Steps::new()];
        let mut links = route.iter().copied().peekable();
        while let Some((mut to, link)) = links.next() {
            match link {
                Link::Initial(edge) => self.append(&mut paths, PathStep::Edge { edge: edge as usize, to })?,
                Link::Implied(from, mut parent, side) => {
                    // The spanning forest may hold a detour; take its shortcut.
                    while let Some(&(further, Link::Implied(through, other, by))) = links.peek()
                        && (through, by) == (parent, side)
                    {
                        (to, parent) = (further, other);
                        links.next();
                    }
                    let above = deep(|| self.between(from, parent))?;
                    self.append(&mut paths, PathStep::Up(side, from))?;
                    paths = self.product(paths, &above)?;
                    self.append(&mut paths, PathStep::Down(side, to))?;
                }
            }
        }
        Ok(paths)
    }

    pub(super) fn append(&mut self, paths: &mut [Steps], step: PathStep) -> Result<(), Limit> {
        paths.iter_mut().for_each(|path| path.push(step));
        self.fuel.burn(paths.len() as u32)
    }

    /// Each of `firsts` followed by each of `seconds`.
    pub(super) fn product(&mut self, mut firsts: Vec<Steps>, seconds: &[Steps]) -> Result<Vec<Steps>, Limit> {
        if let [only] = seconds {
            self.fuel.burn((firsts.len() * only.len()).try_into().unwrap_or(u32::MAX))?;
            firsts.iter_mut().for_each(|first| first.extend(only));
            return Ok(firsts);
        }
        let mut paths = Vec::new();
        for (first, second) in
            firsts.iter().flat_map(|first| seconds.iter().map(move |second| (first, second)))
        {
            self.fuel.burn(1 + (first.len() + second.len()) as u32)?;
            paths.push([&first[..], second].concat());
        }
        Ok(paths)
    }
}
