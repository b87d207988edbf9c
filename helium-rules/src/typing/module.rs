//! Rule MODULE (thesis Fig. 6.11), cut into one chunk of constraints for each binding group (7.4.3).

use std::rc::Rc;

use ag_runtime::Supply as _;
use helium_syntax::tree::{Decl, Expr, ForeignDirection, Pat, Rhs, Signature, TopDecl};
use helium_syntax::{Code, Diagnostic, Span, Symbol};
use rustc_hash::FxHashMap;
use top_solver::{Scheme, SchemeVar, TyVar, Type};

use super::assumptions::Assumptions;
use super::bga::{Triple, bga, scheme_variable};
use super::grammar::{TopDeclInh, top_decl};
use super::mono::Mono;
use super::origin::{Constraint, Origin, Reason, Tree};
use super::place::Place;
use super::signatures::{Declared, forall};
use super::sites::{Sites, Sort};
use super::specialised::Plan;
use crate::dependency;
use crate::environment::Environment;
use crate::scope::Scope;
use crate::supply::Supply;

const NO_TYPE_RULE: Code = Code::new("unsupported.type-rule");

/// Top-level declarations that are typed together: mutually recursive bindings, a class or an instance.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BindingGroup {
    /// Their positions among the [`Bindings`], in ascending order.
    pub members: Vec<usize>,
}

/// The constraints of one or more binding groups.
#[derive(Debug)]
#[non_exhaustive]
pub struct Chunk {
    /// The constraints.
    pub tree: Tree,
    /// The terms that they are about.
    pub sites: Sites,
    /// The names without a signature, each with the variable that receives its scheme.
    pub implicits: Vec<(Symbol, SchemeVar)>,
    /// The names that are not in Γ, once for each use. They fit anywhere.
    pub unknown: Vec<Symbol>,
    /// What is left of the supply.
    pub unique: Supply,
}

impl Chunk {
    /// An error for each added node that has no type rule. Such a node fits anywhere.
    pub fn unsupported(&self) -> impl Iterator<Item = Diagnostic> {
        self.sites.as_slice().iter().filter(|site| site.sort == Sort::Untyped).map(|site| {
            Diagnostic::error(NO_TYPE_RULE, site.span, "this form of expression has no type rule")
                .with_note("the extension that adds it needs rules under `GRAMMAR typing;`, or a `FORWARD`")
        })
    }
}

/// Top-level declarations: those of a module, or some of them, perhaps edited.
pub struct Bindings<'m> {
    /// Each with the position in the module of the declaration that it is, or that it stands in for.
    declarations: Vec<(usize, &'m TopDecl)>,
    signatures: FxHashMap<Symbol, Signed<'m>>,
}

/// The signature of a top-level binding.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Signed<'m> {
    /// The position of its declaration in the module.
    pub index: usize,
    /// The type as written.
    pub signature: &'m Signature,
    /// What it stands for.
    pub sigma: Scheme,
}

impl<'m> Bindings<'m> {
    /// Reads the signatures among `declarations`, each of which comes with its position in the module.
    pub fn new(
        declarations: impl IntoIterator<Item = (usize, &'m TopDecl)>,
        environment: &Environment,
    ) -> Self {
        let declarations = Vec::from_iter(declarations);
        let mut signatures = FxHashMap::default();
        for &(index, declaration) in &declarations {
            if let TopDecl::Value { decl, .. } = declaration
                && let Decl::Signature { names, ty: signature, .. } = &**decl
            {
                let sigma = Mono::default().scheme(environment, signature);
                for name in names {
                    signatures.entry(name.symbol).or_insert_with(|| Signed {
                        index,
                        signature,
                        sigma: sigma.clone(),
                    });
                }
            }
        }
        Self { declarations, signatures }
    }

    /// Adds the signatures to Γ.
    pub fn declare(&self, environment: &mut Environment) {
        for (&name, signed) in &self.signatures {
            environment.define(name, signed.sigma.clone());
        }
    }

    /// The signature of a binding.
    pub fn signature(&self, name: Symbol) -> Option<&Signed<'m>> {
        self.signatures.get(&name)
    }

    /// The binding groups, each after those whose inferred types it needs.
    pub fn groups(&self, scope: &Scope) -> Vec<BindingGroup> {
        let mut implicits = FxHashMap::default();
        for (member, &(index, _)) in self.declarations.iter().enumerate() {
            for name in scope.binders(index).iter().filter(|name| !self.signatures.contains_key(&name.symbol))
            {
                implicits.entry(name.symbol).or_insert(member);
            }
        }
        let implicits = &implicits;
        let edges = self.declarations.iter().enumerate().flat_map(|(user, &(index, _))| {
            scope.uses(index).iter().filter_map(move |name| Some((user, *implicits.get(name)?)))
        });
        let groups = dependency::groups(self.declarations.len(), edges).into_iter();
        let groups = groups.filter(|members| has_terms(self.declarations[members[0]].1));
        groups.map(|members| BindingGroup { members }).collect()
    }

    /// Collects the constraints of `groups`. Γ must hold the schemes of the other groups that they use.
    pub fn collect(&self, groups: &[BindingGroup], environment: &Environment, unique: Supply) -> Chunk {
        self.collect_by(None, groups, environment, unique)
    }

    /// The declarations of a group.
    pub(crate) fn members(&self, group: &BindingGroup) -> impl Iterator<Item = &'m TopDecl> {
        group.members.iter().map(|&member| self.declarations[member].1)
    }

    /// As [`collect`](Self::collect), with the specialised rules of a `plan`.
    pub(crate) fn collect_by(
        &self,
        plan: Option<&Plan>,
        groups: &[BindingGroup],
        environment: &Environment,
        mut unique: Supply,
    ) -> Chunk {
        let mut sites = Sites::default();
        let mut implicits = Vec::new();
        let (mut triples, mut sigma, mut trees) = (Vec::new(), Vec::new(), Vec::new());
        for group in groups {
            let members = group.members.iter().map(|&member| self.declarations[member]);
            let mut names = FxHashMap::default();
            for name in members.clone().flat_map(|(index, _)| environment.scope().binders(index)) {
                let mut declared = None;
                if let Some(Signed { signature, sigma: scheme, .. }) = self.signature(name.symbol) {
                    let (site, skolems) =
                        (unique.fresh(), forall(signature).iter().map(|_| unique.fresh()).collect());
                    let declared = declared.insert(Declared::new(signature, site, skolems));
                    sites = sites.with(Sort::Signature, site, signature.span);
                    triples.push(Triple::signature(&[*name], declared.clone()));
                    sigma.push(Some(scheme.clone()));
                    trees.push(Tree::empty());
                }
                names.insert(name.symbol, declared);
            }

            let names = Rc::new(names);
            for (index, declaration) in members {
                let place = Place { index, group: Rc::clone(&names) };
                let typed = top_decl(declaration, environment, TopDeclInh { place, unique, sites, plan });
                (unique, sites) = (typed.unique, typed.sites);
                let binders = typed.triple.env.variables.iter();
                let undeclared = binders.filter(|(name, _)| !self.signatures.contains_key(name));
                implicits.extend(undeclared.map(|&(name, beta)| (name, scheme_variable(beta))));
                triples.push(typed.triple);
                sigma.push(None);
                trees.push(typed.ctree);
            }
        }

        let (groups, aset) = bga(triples, Assumptions::default());
        let (mut instances, unknown) = instances(aset, environment);
        if let Some(plan) = plan {
            instances.retain(|&(beta, _)| !plan.covers(beta));
        }
        let tree = groups.tree(&Mono::default(), &sigma, trees, Tree::empty()).spread_strict(instances);
        Chunk { tree, sites, implicits, unknown, unique }
    }
}

/// `A ⪯ Γ`, and `dom(A) \ dom(Γ)`.
fn instances(aset: Assumptions, gamma: &Environment) -> (Vec<(TyVar, Constraint)>, Vec<Symbol>) {
    let mut assumptions = aset.into_vec();
    assumptions.sort_unstable_by_key(|&(_, beta)| beta);
    let (mut instances, mut unknown) = (Vec::with_capacity(assumptions.len()), Vec::new());
    for (key, beta) in assumptions {
        match gamma.scope().value(&key.name()).and_then(|entity| gamma.value(entity)) {
            Some(sigma) => instances
                .push((beta, Constraint::instantiate(beta, sigma, Origin::new(Reason::Global, beta)))),
            None => unknown.push(key.symbol),
        }
    }
    (instances, unknown)
}

/// The constraints of an expression in which each of the `free` variables occurs once, with the types of those
/// variables and then its own.
pub(crate) fn open_expression(
    expr: &Expr,
    free: &[Symbol],
    gamma: &Environment,
) -> (Vec<Constraint>, Vec<Type>) {
    let span = *expr.span();
    let rhs = Rhs::Simple { span, expr: expr.clone().into(), decls: Vec::new() };
    let binding = Decl::Pattern { span, pat: Pat::Wildcard { span }.into(), rhs: rhs.into() };
    let place = Place { index: 0, group: Rc::default() };
    let inherited = TopDeclInh { place, unique: Supply::default(), sites: Sites::default(), plan: None };
    let declaration = TopDecl::Value { span, decl: binding.into() };
    let mut typed = top_decl(&declaration, gamma, inherited);

    let mut uses = typed.triple.aset.remove(&Vec::from_iter(free.iter().copied().zip(0..)).as_slice());
    uses.sort_by_key(|&(_, position): &(TyVar, usize)| position);
    let whole = typed.sites.as_slice().iter().rfind(|site| site.sort == Sort::Expression);
    let types = uses.into_iter().map(|(beta, _)| beta).chain(whole.map(|site| site.variable));
    let tree = typed.ctree.spread_strict(instances(typed.triple.aset, gamma).0);
    (tree.flatten(&top_solver::Ordering::w()).into_iter().cloned().collect(), types.map(Type::from).collect())
}

fn has_terms(declaration: &TopDecl) -> bool {
    match declaration {
        TopDecl::Value { decl, .. } => matches!(**decl, Decl::Function { .. } | Decl::Pattern { .. }),
        TopDecl::Class { decls, .. } | TopDecl::Instance { decls, .. } => !decls.is_empty(),
        TopDecl::Foreign { direction, .. } => *direction == ForeignDirection::Export,
        _ => false,
    }
}

/// The constraints that make `main`, named at `span` and of the type `sigma`, an `IO` action.
pub fn main_chunk(sigma: &Scheme, span: Span, environment: &Environment, mut unique: Supply) -> Chunk {
    let (beta, result) = (unique.fresh(), unique.fresh());
    let action = Type::apply(&environment.builtins().io, result);
    let tree = crate::tree![(beta === action) {Main} <| crate::tree![(beta := INST(sigma)) {Global}]];
    Chunk {
        tree,
        sites: Sites::default().with(Sort::Expression, beta, span),
        implicits: Vec::new(),
        unknown: Vec::new(),
        unique,
    }
}
