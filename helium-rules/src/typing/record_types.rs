//! The types of record fields, which the record rules find by label (Haskell 2010 Report, 3.15).

use helium_syntax::tree::FieldBind;
use helium_syntax::{Name, Symbol};
use top_solver::TyVar;

use super::origin::{Constraint, Origin, Reason, Tree};
use super::types::arrows;
use crate::environment::{Constructor, Environment};

/// The number of fields of a constructor.
pub(super) fn arity(environment: &Environment, constructor: &Name) -> usize {
    environment.constructor(constructor).map_or(0, |constructor| constructor.arity())
}

/// `(τᵢ ≡ φⱼ) ◁ Tᵢ` for each field that is given, where j is the position of its label in the constructor.
pub(super) fn given_fields(
    environment: &Environment,
    constructor: &Name,
    phis: &[TyVar],
    given: Vec<(Symbol, TyVar)>,
    trees: Vec<Tree>,
) -> Vec<Tree> {
    let constructor = environment.constructor(constructor);
    let labels = constructor.as_ref().map_or(&[][..], Constructor::labels);
    let field = |((label, beta), tree): ((Symbol, TyVar), Tree)| {
        let phi = labels.iter().position(|&known| known == label).and_then(|position| phis.get(position));
        tree.attach_all_from_parent(
            phi.map(|&phi| Constraint::equal(beta, phi, Origin::new(Reason::Field, beta))),
        )
    };
    given.into_iter().zip(trees).map(field).collect()
}

/// The constructors that an update can rebuild: those that have all its fields.
#[derive(Clone, Debug)]
pub(crate) struct Rebuilt(Vec<Constructor>);

impl Rebuilt {
    pub(super) fn new(environment: &Environment, fields: &[FieldBind]) -> Self {
        let has_all = |constructor: &Constructor| {
            fields.iter().all(|field| constructor.labels().contains(&field.label.symbol))
        };
        let first = fields.first().and_then(|field| environment.field(&field.label));
        Self(
            first
                .iter()
                .flat_map(|field| field.constructors())
                .map(|(constructor, _)| constructor)
                .filter(has_all)
                .collect(),
        )
    }

    /// The number of fields of all the constructors together.
    pub(super) fn fields(&self) -> usize {
        self.0.iter().map(Constructor::arity).sum()
    }

    /// The Report's translation: each constructor takes the `old` record apart into fields of the types
    /// `phis`, and builds the `new` one from the same fields but for those that are `replaced`.
    pub(super) fn constraints(
        &self,
        phis: &[TyVar],
        replaced: &[(Symbol, TyVar)],
        old: TyVar,
        new: TyVar,
    ) -> Tree {
        let mut phis = phis.iter().copied();
        let mut constraints = Vec::new();
        for constructor in &self.0 {
            let before: Vec<TyVar> = phis.by_ref().take(constructor.arity()).collect();
            let after = constructor.labels().iter().zip(&before).map(|(label, &kept)| {
                replaced.iter().find(|(name, _)| name == label).map_or(kept, |&(_, phi)| phi)
            });
            let sigma = constructor.scheme();
            constraints.push(Constraint::instantiate(
                arrows(after, new),
                sigma,
                Origin::new(Reason::Update, new),
            ));
            constraints.push(Constraint::instantiate(
                arrows(before, old),
                sigma,
                Origin::new(Reason::Update, new),
            ));
        }
        Tree::list(constraints)
    }
}

/// `(τᵢ ≡ φᵢ) ◁ Tᵢ` for each field of an update, and each label with its `φᵢ`.
pub(super) fn replaced_fields(
    given: Vec<(Symbol, TyVar)>,
    phis: &[TyVar],
    trees: Vec<Tree>,
) -> (Vec<(Symbol, TyVar)>, Vec<Tree>) {
    let field = |(((label, beta), &phi), tree): (((Symbol, TyVar), &TyVar), Tree)| {
        (
            (label, phi),
            tree.attach_from_parent(Constraint::equal(beta, phi, Origin::new(Reason::Field, beta))),
        )
    };
    given.into_iter().zip(phis).zip(trees).map(field).unzip()
}
