//! Binding group analysis (thesis 6.6, Fig. 6.5).
//!
//! The thesis's one function is cut in three, so that assumptions never depend on M and the grammar
//! can be evaluated strictly: [`bga`] finds the groups and the remaining assumptions,
//! [`Groups::monos`] gives each declaration its M, and [`Groups::tree`] builds the constraint tree.

use std::mem;
use std::ops::Range;

use helium_syntax::{Name, Symbol};
use rustc_hash::FxHashMap;
use top_solver::{Monos, Scheme, SchemeVar, TyVar};

use super::assumptions::Assumptions;
use super::binders::Env;
use super::mono::Mono;
use super::origin::{Constraint, Origin, Reason, Tree};
use super::signatures::Declared;
use crate::dependency;
use crate::supply::Supply;

/// What the first visit learns of a declaration: E and A of its triple, or the names of its Σ.
#[derive(Clone, Debug, Default)]
pub(crate) struct Triple {
    pub(super) env: Env,
    pub(super) aset: Assumptions,
    /// Whether the monomorphism restriction applies.
    restricted: bool,
    /// The numbers of its type variables: what its signature assumes holds only there.
    pub(super) extent: Range<u32>,
    pub(super) signature: Option<(Vec<Symbol>, Declared)>,
}

impl Triple {
    pub(super) fn function(env: Env, aset: Assumptions) -> Self {
        Self { env, aset, ..Self::default() }
    }

    pub(super) fn pattern(env: Env, aset: Assumptions) -> Self {
        Self { env, aset, restricted: true, ..Self::default() }
    }

    /// Notes that the declaration drew its type variables between these two states of the supply.
    pub(super) fn between(self, before: Supply, after: Supply) -> Self {
        Self { extent: before.drawn()..after.drawn(), ..self }
    }

    pub(super) fn signature(names: &[Name], declared: Declared) -> Self {
        Self {
            signature: Some((names.iter().map(|name| name.symbol).collect(), declared)),
            ..Self::default()
        }
    }
}

/// The position of a declaration in its list.
type Index = usize;

/// A name that the declarations bind.
#[derive(Clone, Copy)]
struct Definition {
    declaration: Index,
    beta: TyVar,
    signature: Option<Index>,
}

/// One binding group, with the pairs of variables that Fig. 6.5 makes constraints of.
#[derive(Clone, Debug, Default)]
struct Group {
    members: Vec<Index>,
    restricted: bool,
    /// For Cℓ1: uses of names that have a signature.
    declared_uses: Vec<(TyVar, Index)>,
    /// For Cℓ2: binders that have a signature.
    declared: Vec<(TyVar, Index, Range<u32>)>,
    /// For Cℓ3: uses of the group's other binders, within the group.
    recursive: Vec<(TyVar, TyVar)>,
    /// For C4: those other binders.
    implicits: Vec<TyVar>,
    /// For Cℓ5: their uses in later groups.
    later_uses: Vec<(TyVar, TyVar)>,
}

/// The binding groups of a list of declarations, in the order in which they are solved. The last one
/// stands for the body that the declarations scope over.
#[derive(Clone, Debug, Default)]
pub(crate) struct Groups {
    groups: Vec<Group>,
    /// For each declaration, what it adds to M.
    frames: Vec<Frame>,
    /// For each declaration, its signature if it is one.
    signatures: Vec<Option<Declared>>,
}

#[derive(Clone, Debug, Default)]
struct Frame {
    recursive: Vec<TyVar>,
    /// The signature whose `forall` scopes over the declaration.
    signature: Option<Index>,
}

/// The scheme variable that receives the generalized type of a binder.
pub(super) fn scheme_variable(binder: TyVar) -> SchemeVar {
    SchemeVar(binder.index())
}

/// Organizes the triples of the declarations, and returns the assumptions that they don't bind.
pub(super) fn bga(mut triples: Vec<Triple>, body: Assumptions) -> (Groups, Assumptions) {
    if triples.is_empty() {
        return (Groups::default(), body);
    }
    let definitions = definitions(&triples);
    triples.push(Triple::function(Env::default(), body));
    let mut remaining = Assumptions::default();
    let mut uses = Vec::with_capacity(triples.len());
    for triple in &mut triples {
        let mut aset = mem::take(&mut triple.aset);
        uses.push(aset.remove(&definitions));
        remaining = remaining.union(aset);
    }

    let mut groups = organize_triples(&uses);
    let mut group_of = vec![0; triples.len()];
    for (position, group) in groups.iter().enumerate() {
        group.members.iter().for_each(|&member| group_of[member] = position);
    }
    let mut frames = vec![Frame::default(); triples.len()];
    for (index, (triple, uses)) in triples.iter().zip(uses).enumerate() {
        let own = group_of[index];
        groups[own].restricted |= triple.restricted;
        for (name, beta) in &triple.env.variables {
            match definitions[name].signature {
                Some(signature) => {
                    groups[own].declared.push((*beta, signature, triple.extent.clone()));
                    frames[index].signature = Some(signature);
                }
                None => groups[own].implicits.push(*beta),
            }
        }
        for (beta, used) in uses {
            match (used.signature, group_of[used.declaration]) {
                (Some(signature), _) => groups[own].declared_uses.push((beta, signature)),
                (None, other) if other != own => groups[other].later_uses.push((beta, used.beta)),
                (None, _) => {
                    groups[own].recursive.push((beta, used.beta));
                    frames[index].recursive.extend([beta, used.beta]);
                }
            }
        }
    }
    frames.pop();
    let signatures =
        triples.into_iter().map(|triple| triple.signature.map(|(_, declared)| declared)).collect();
    (Groups { groups, frames, signatures }, remaining)
}

fn definitions(triples: &[Triple]) -> FxHashMap<Symbol, Definition> {
    let mut definitions = FxHashMap::default();
    for (declaration, triple) in triples.iter().enumerate() {
        for &(name, beta) in &triple.env.variables {
            definitions.entry(name).or_insert(Definition { declaration, beta, signature: None });
        }
    }
    for (index, triple) in triples.iter().enumerate() {
        for name in triple.signature.iter().flat_map(|(names, _)| names) {
            if let Some(definition) = definitions.get_mut(name) {
                definition.signature.get_or_insert(index);
            }
        }
    }
    definitions
}

/// Combines the declarations that are mutually recursive. A signature breaks a dependency.
fn organize_triples(uses: &[Vec<(TyVar, Definition)>]) -> Vec<Group> {
    let edges = uses.iter().enumerate().flat_map(|(user, uses)| {
        uses.iter()
            .filter(|(_, used)| used.signature.is_none())
            .map(move |(_, used)| (user, used.declaration))
    });
    dependency::groups(uses.len(), edges)
        .into_iter()
        .map(|members| Group { members, ..Group::default() })
        .collect()
}

impl Groups {
    /// M′ for each declaration. It holds only that declaration's part of `ftv(Cℓ3)`: no other variable
    /// of it can turn up there, and all of them together would be quadratic.
    pub(super) fn monos(&self, mono: &Mono) -> Vec<Mono> {
        let forall = |frame: &Frame| Some(&self.signatures[frame.signature?].as_ref()?.forall[..]);
        let extend =
            |frame: &Frame| mono.binding(frame.recursive.iter().copied(), forall(frame).unwrap_or_default());
        self.frames.iter().map(extend).collect()
    }

    /// `B1 ⊕ (… ⊕ (Bm ⊕ initial))`, given each declaration's scheme, if it is a signature, and its tree.
    pub(super) fn tree(
        self,
        mono: &Mono,
        sigma: &[Option<Scheme>],
        mut trees: Vec<Tree>,
        body: Tree,
    ) -> Tree {
        if self.groups.is_empty() {
            return body;
        }
        trees.push(body);
        let signature = |index: Index| self.signatures[index].as_ref().zip(sigma[index].as_ref());
        let monos = || Monos::from(mono);
        let combine = |t2: Option<Tree>, group: &Group| {
            let cl1 = group.declared_uses.iter().filter_map(|&(beta, index)| {
                let (declared, sigma) = signature(index)?;
                Some((
                    beta,
                    Constraint::instantiate(beta, sigma, Origin::new(Reason::Declared(declared.site), beta)),
                ))
            });
            let cl2 = group.declared.iter().filter_map(|&(beta, index, ref extent)| {
                let (declared, sigma) = signature(index)?;
                Some((beta, declared.skolemize(beta, extent.clone(), monos(), sigma, Reason::Signature)))
            });
            let cl3 = group.recursive.iter().map(|&(beta, binder)| {
                (beta, Constraint::equal(beta, binder, Origin::new(Reason::Recursive(binder), beta)))
            });
            let c4 = group.implicits.first().map(|&first| {
                let implicits = group.implicits.iter().map(|&beta| (scheme_variable(beta), beta.into()));
                let origin = Origin::new(Reason::Generalization, first);
                Tree::leaf(Constraint::generalize_group(implicits, monos(), group.restricted, origin))
            });
            let cl5 = group.later_uses.iter().map(|&(beta, binder)| {
                let origin = Origin::new(Reason::Inferred(binder), beta);
                (beta, Constraint::instantiate(beta, scheme_variable(binder), origin))
            });
            let mut take = |member: &Index| mem::replace(&mut trees[*member], Tree::empty());
            let t1 = match &group.members[..] {
                [only] => take(only),
                members => Tree::node(members.iter().map(take)),
            };
            let t1 = t1.spread(cl3).spread(cl2).spread_strict(cl1);
            Some(match (c4, t2) {
                (None, None) => t1,
                (c4, t2) => {
                    Tree::strict([t1].into_iter().chain(c4).chain(t2.map(|t2| t2.spread_strict(cl5))))
                }
            })
        };
        let is_signature = |group: &&Group| self.signatures[group.members[0]].is_some();
        self.groups
            .iter()
            .rev()
            .filter(|group| !is_signature(group))
            .fold(None, combine)
            .unwrap_or_else(Tree::empty)
    }
}
