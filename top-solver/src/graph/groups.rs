//! Equivalence groups: what the initial edges imply, once equality is propagated to children.

use std::collections::VecDeque;
use std::sync::Arc;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::terms::{Form, Side, Terms, Vertex, VertexId};
use crate::limits::{Fuel, deep};
use crate::types::Type;

/// Why two vertices are equal.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Link {
    /// The initial edge at this position.
    Initial(u32),
    /// They are the children, on this side, of two applications in one group.
    Implied(VertexId, VertexId, Side),
}

/// A term graph with the groups that its remaining edges make.
#[derive(Clone)]
pub(super) struct Groups {
    pub(super) terms: Arc<Terms>,
    pub(super) removed: FxHashSet<usize>,
    /// For each vertex, the one under which `members` lists its group.
    leaders: Vec<VertexId>,
    members: Vec<SmallVec<[VertexId; 2]>>,
    /// For each vertex, the links that merged two groups. They form a spanning tree of each group, and an
    /// implied one rests on earlier ones only.
    pub(super) forest: Vec<SmallVec<[(VertexId, Link); 2]>>,
}

/// Equality is propagated among this many different constructors in one group.
const MOST_FORMS: usize = 16;

impl Groups {
    pub(super) fn new(terms: Arc<Terms>, removed: FxHashSet<usize>) -> Self {
        let vertices = || (0..terms.terms.len() as u32).map(VertexId);
        let mut groups = Groups {
            leaders: vertices().collect(),
            members: vertices().map(|vertex| [vertex].into_iter().collect()).collect(),
            forest: vertices().map(|_| SmallVec::new()).collect(),
            terms: terms.clone(),
            removed,
        };
        // One application of each form stands for its clique.
        let mut applications: Vec<SmallVec<[VertexId; 2]>> = vertices()
            .map(|vertex| terms.child(vertex, Side::Left).map(|_| vertex).into_iter().collect())
            .collect();
        let mut pending = VecDeque::new();
        for (edge, position) in terms.edges.iter().zip(0..) {
            if groups.is_present(edge.constraint) {
                pending.push_back((edge.left, edge.right, Link::Initial(position)));
            }
            while let Some((a, b, link)) = pending.pop_front() {
                let Some((kept, gone)) = groups.merge(a, b, link) else { continue };
                for theirs in std::mem::take(&mut applications[gone.index()]) {
                    let ours = &mut applications[kept.index()];
                    for &own in ours.iter().filter(|&&own| terms.propagates(own, theirs)) {
                        for side in [Side::Left, Side::Right] {
                            let children = terms.child(own, side).zip(terms.child(theirs, side));
                            pending.extend(children.map(|(a, b)| (a, b, Link::Implied(own, theirs, side))));
                        }
                    }
                    if ours.len() < MOST_FORMS
                        && ours.iter().all(|&own| terms.get(own).form != terms.get(theirs).form)
                    {
                        ours.push(theirs);
                    }
                }
            }
        }
        groups.members.iter_mut().for_each(|members| members.sort_unstable());
        groups
    }

    /// Returns the leader that stays and the one that goes, if the groups were apart.
    fn merge(&mut self, a: VertexId, b: VertexId, link: Link) -> Option<(VertexId, VertexId)> {
        let mut leaders = [self.leader(a), self.leader(b)];
        leaders.sort_by_key(|leader| self.members[leader.index()].len());
        let [gone, kept] = leaders;
        if gone == kept {
            return None;
        }
        let moved = std::mem::take(&mut self.members[gone.index()]);
        moved.iter().for_each(|vertex| self.leaders[vertex.index()] = kept);
        self.members[kept.index()].extend(moved);
        let back = match link {
            Link::Implied(from, to, side) => Link::Implied(to, from, side),
            initial => initial,
        };
        self.forest[a.index()].push((b, link));
        self.forest[b.index()].push((a, back));
        Some((kept, gone))
    }

    pub(super) fn is_present(&self, constraint: Option<usize>) -> bool {
        constraint.is_none_or(|constraint| !self.removed.contains(&constraint))
    }

    pub(super) fn leader(&self, vertex: VertexId) -> VertexId {
        self.leaders[vertex.index()]
    }

    pub(super) fn group(&self, vertex: VertexId) -> &[VertexId] {
        &self.members[self.leader(vertex).index()]
    }

    /// The groups, in the order of their first vertices.
    pub(super) fn all(&self) -> impl Iterator<Item = &[VertexId]> {
        (0..self.leaders.len() as u32)
            .map(VertexId)
            .filter_map(|vertex| Some(self.group(vertex)).filter(|group| group[0] == vertex))
    }

    pub(super) fn is_skolem(&self, vertex: VertexId) -> bool {
        self.terms.skolems.get(&vertex).is_some_and(|skolem| self.is_present(skolem.constraint))
    }

    /// Whether the vertex says anything about its group's type.
    pub(super) fn is_informative(&self, vertex: VertexId) -> bool {
        self.terms.get(vertex).form != Form::Unknown || self.is_skolem(vertex)
    }

    /// Whether two informative vertices cannot be in one group.
    pub(super) fn clash(&self, a: VertexId, b: VertexId) -> bool {
        match (&self.terms.get(a).form, &self.terms.get(b).form) {
            (Form::Unknown, Form::Unknown) => {
                // Two signatures in one pattern binding may share a variable.
                let [first, second] = [a, b].map(|vertex| &self.terms.skolems[&vertex]);
                a != b
                    && (first.constraint == second.constraint || first.monos.depth() != second.monos.depth())
            }
            (Form::Applied, Form::Rigid(_, arguments)) | (Form::Rigid(_, arguments), Form::Applied) => {
                *arguments == 0
            }
            (a, b) => a != b,
        }
    }

    /// The informative vertices of a group, one of each form.
    pub(super) fn forms(&self, vertex: VertexId) -> SmallVec<[VertexId; 2]> {
        let mut forms = SmallVec::<[VertexId; 2]>::new();
        for &member in self.group(vertex).iter().filter(|&&member| self.is_informative(member)) {
            let form = &self.terms.get(member).form;
            if forms.len() < MOST_FORMS
                && (*form == Form::Unknown || forms.iter().all(|&known| self.terms.get(known).form != *form))
            {
                forms.push(member);
            }
        }
        forms
    }

    pub(super) fn has_clash(&self, vertex: VertexId) -> bool {
        let forms = self.forms(vertex);
        forms.iter().any(|&a| forms.iter().any(|&b| self.clash(a, b)))
    }

    /// The type of a vertex's group (thesis 7.2.2), and whether no clash or cycle was met on the way. The
    /// vertex's own form goes first, and a cycle is cut at a variable.
    pub(super) fn type_of(&self, vertex: VertexId) -> (Type, bool) {
        let mut reader =
            Reader { groups: self, open: FxHashSet::default(), fuel: Fuel(100_000), consistent: true };
        (reader.read(vertex), reader.consistent)
    }
}

struct Reader<'g> {
    groups: &'g Groups,
    open: FxHashSet<VertexId>,
    fuel: Fuel,
    consistent: bool,
}

impl Reader<'_> {
    fn read(&mut self, vertex: VertexId) -> Type {
        let (groups, terms) = (self.groups, &*self.groups.terms);
        let group = groups.group(vertex);
        let variable = || {
            let variables = group.iter().filter_map(|&member| match terms.get(member).vertex {
                Vertex::Variable(variable) => Some((!groups.is_skolem(member), variable)),
                _ => None,
            });
            variables.min().map_or(Type::UNIT, |(_, variable)| variable.into())
        };
        if self.fuel.burn(1 + group.len() as u32 / 8).is_err() || !self.open.insert(group[0]) {
            self.consistent = false;
            return variable();
        }
        self.consistent &= !groups.has_clash(vertex);
        let forms = groups.forms(vertex);
        let is_rigid = |vertex: &VertexId| matches!(terms.get(*vertex).form, Form::Rigid(..));
        let own = Some(vertex).filter(|&vertex| is_rigid(&vertex) || groups.is_skolem(vertex));
        let chosen = terms
            .get(own.or(forms.iter().copied().find(is_rigid)).or(forms.first().copied()).unwrap_or(vertex));
        let alike = group.iter().map(|&member| terms.get(member)).filter(|term| term.form == chosen.form);
        let mut originals = alike.filter_map(|term| term.original.as_ref());
        // Where different synonyms meet, the type that they all stand for is the safe choice.
        let original =
            originals.next().filter(|first| originals.all(|other| other.spine().0 == first.spine().0));
        let ty = deep(|| {
            match (&chosen.vertex, chosen.original.as_ref().filter(|_| own.is_some()).or(original)) {
                (Vertex::Variable(own), _) if !forms.is_empty() => own.into(),
                (Vertex::Variable(_), _) => variable(),
                (Vertex::Constant(con), None) => con.clone().into(),
                (&Vertex::Application(left, right), None) => Type::apply(self.read(left), self.read(right)),
                (expanded, Some(original)) => {
                    if let &Vertex::Application(left, right) = expanded {
                        // A clash may hide in the expansion.
                        let _ = (self.read(left), self.read(right));
                    }
                    original.substitute(&mut |variable| {
                        terms.variables.get(&variable).map(|&vertex| self.read(vertex))
                    })
                }
            }
        });
        self.open.remove(&group[0]);
        ty
    }
}
