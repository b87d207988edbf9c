//! The bindings in a class or instance declaration.

use std::mem;
use std::ops::Range;

use helium_syntax::tree::TopDecl;
use helium_syntax::{Extension, Symbol};
use rustc_hash::FxHashMap;
use top_solver::{Monos, Scheme, Skolemize, TyVar};

use super::assumptions::Assumptions;
use super::bga::Triple;
use super::mono::Mono;
use super::origin::{Constraint, Origin, Reason, Tree};
use super::signatures::Declared;
use crate::environment::Environment;

/// The declarations in the body of a class or instance.
#[derive(Clone, Debug)]
pub(crate) struct Methods {
    /// The position of the class or instance among the top-level declarations.
    owner: usize,
    is_instance: bool,
    /// The skolems for the variables of the head, if a signature in the body can mention them.
    head: Vec<(Symbol, TyVar)>,
    /// Whether they scope over the definitions too.
    is_scoped: bool,
    /// For each declaration, the method that it defines.
    defined: Vec<Option<(Symbol, TyVar)>>,
    /// For each declaration, the numbers of its type variables.
    extents: Vec<Range<u32>>,
    /// Each method's signature, with its position in the body.
    signatures: FxHashMap<Symbol, (usize, Declared)>,
}

impl Methods {
    /// Also returns the assumptions. Those about methods remain: a use of one means the overloaded method.
    pub(super) fn new(
        environment: &Environment,
        declaration: &TopDecl,
        owner: usize,
        skolems: Vec<TyVar>,
        triples: Vec<Triple>,
    ) -> (Self, Assumptions) {
        let extents = triples.iter().map(|triple| triple.extent.clone()).collect();
        let mut aset = Assumptions::default();
        let mut defined = Vec::new();
        let mut signatures = FxHashMap::default();
        for (position, triple) in triples.into_iter().enumerate() {
            aset = aset.union(triple.aset);
            defined.push(triple.env.variables.first().copied());
            if let Some((names, declared)) = triple.signature {
                signatures.extend(names.into_iter().map(|name| (name, (position, declared.clone()))));
            }
        }
        let is_instance = matches!(declaration, TopDecl::Instance { .. });
        let is_scoped = environment.extensions().contains(Extension::ScopedTypeVariables);
        // Otherwise each method gets skolems of its own, so that a mistake in one leaves the others alone.
        let is_shared = is_scoped || (is_instance && !signatures.is_empty());
        let head =
            environment.head_variables(owner).iter().copied().zip(skolems).filter(|_| is_shared).collect();
        (Self { owner, is_instance, head, is_scoped, defined, extents, signatures }, aset)
    }

    /// M for the declaration at `position`.
    pub(super) fn mono(&self, position: usize) -> Mono {
        match self.defined[position] {
            Some((name, _)) => {
                let forall = self.signatures.get(&name).map_or(&[][..], |(_, declared)| &declared.forall);
                self.head_mono(self.is_scoped).binding([], forall)
            }
            None => self.head_mono(true),
        }
    }

    fn head_mono(&self, named: bool) -> Mono {
        Mono::default().binding(self.head_skolems(), if named { &self.head } else { &[] })
    }

    fn head_skolems(&self) -> impl Iterator<Item = TyVar> {
        self.head.iter().map(|&(_, skolem)| skolem)
    }

    /// Holds each definition to the scheme that the class gives it, by way of its signature if it has one.
    pub(super) fn tree(
        &self,
        environment: &Environment,
        sigma: &[Option<Scheme>],
        mut trees: Vec<Tree>,
    ) -> Tree {
        let method = |(position, defined): (usize, &Option<(Symbol, TyVar)>)| {
            let (name, beta) = (*defined)?;
            let tree = mem::replace(&mut trees[position], Tree::empty());
            let Some(expected) = environment.method_scheme(self.owner, name) else { return Some(tree) };
            let is_signed = self.is_instance && self.signatures.contains_key(&name);
            let extent = &self.extents[position];
            let as_expected = |beta, own: Option<&Declared>| {
                let skolems = self.head_skolems().chain(own.into_iter().flat_map(Declared::skolems));
                let skolemize = Skolemize::new(beta, Monos::new(), &expected).with_skolems(skolems);
                // The check of a signature in the instance lies outside the definition.
                let skolemize = if is_signed { skolemize } else { skolemize.with_extent(extent.clone()) };
                Constraint::skolemize_with(skolemize, Origin::new(Reason::Method, beta))
            };
            Some(match self.signatures.get(&name) {
                Some((position, declared)) if self.is_instance => {
                    let (sigma, site) = (sigma[*position].as_ref()?, declared.site);
                    let is_instance =
                        Constraint::instantiate(site, sigma, Origin::new(Reason::Annotated, site));
                    let as_declared = declared.skolemize(
                        beta,
                        extent.clone(),
                        Monos::from(&self.head_mono(false)),
                        sigma,
                        Reason::Signature,
                    );
                    Tree::strict([
                        Tree::list([is_instance, as_expected(site, None)]),
                        tree.spread([(beta, as_declared)]),
                    ])
                }
                signature => {
                    tree.spread([(beta, as_expected(beta, signature.map(|(_, declared)| declared)))])
                }
            })
        };
        Tree::strict(self.defined.iter().enumerate().filter_map(method))
    }
}
