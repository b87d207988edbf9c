//! The types of a binding group's terms, for an editor to show.

use helium_rules::typing::{Origin, Site, Sort};
use helium_syntax::Span;
use top_solver::{Name, Predicate, Printer, State, TyVar, Type};

/// What has to be kept of a solved chunk until the types of its terms are final.
pub(super) struct Terms {
    sites: Vec<Site>,
    skolems: Vec<(TyVar, Name)>,
    predicates: Vec<Predicate>,
}

impl Terms {
    /// Call this straight after `solver` has solved the chunk.
    pub fn new(sites: &[Site], solver: &State<Origin>) -> Self {
        // The nodes of an extension's translation share a span, which stands for the outermost: the last.
        let mut spans = rustc_hash::FxHashSet::default();
        let is_shown = |site: &&Site| match site.sort {
            Sort::Expression => spans.insert(site.span),
            sort => sort != Sort::Signature,
        };
        let mut sites: Vec<_> = sites.iter().rev().filter(is_shown).copied().collect();
        sites.reverse();
        Self { sites, skolems: solver.skolems(), predicates: solver.predicates().collect() }
    }

    /// Each term's type, with the classes that its variables belong to. A variable has one name throughout.
    pub fn print(&self, solver: &State<Origin>) -> Vec<(Span, String)> {
        let mut printer = Printer::new();
        for (skolem, name) in &self.skolems {
            if let Type::Var(variable) = solver.resolve(&skolem.into()) {
                printer.name(variable, name);
            }
        }
        let open = self.predicates.iter().map(|predicate| solver.resolve_predicate(predicate));
        let open = solver.classes().simplify(open.filter(Predicate::is_head_normal).collect());
        let mut about = rustc_hash::FxHashMap::<TyVar, Vec<&Predicate>>::default();
        for predicate in &open {
            predicate.for_each_variable(&mut |variable| about.entry(variable).or_default().push(predicate));
        }
        let print = |site: &Site| {
            let ty = solver.resolve(&site.variable.into());
            let mut context: Vec<Predicate> = Vec::new();
            for predicate in ty.variables().iter().filter_map(|variable| about.get(variable)).flatten() {
                if !context.contains(predicate) {
                    context.push((*predicate).clone());
                }
            }
            (site.span, printer.qualified(&context, &ty))
        };
        self.sites.iter().map(print).collect()
    }
}
