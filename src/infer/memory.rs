//! Incremental inference (thesis 7.4.3): a binding group is solved again only if it, or the type of
//! something that it uses, has changed.

use std::sync::Arc;

use helium_rules::environment::{Declarations, Environment};
use helium_rules::typing::{BindingGroup, Bindings};
use helium_syntax::tree::{Decl, Module, TopDecl};
use helium_syntax::{Source, Symbol};
use rustc_hash::FxHashMap;
use top_solver::{Scheme, Tag};

/// What earlier checks of one module found out about its well-typed binding groups.
#[derive(Clone, Debug, Default)]
pub struct Memory {
    surroundings: Surroundings,
    /// By the text of the group and its signatures.
    groups: FxHashMap<String, Solved>,
    /// Those of the check before, until this one has claimed the groups that still exist.
    earlier: FxHashMap<String, Solved>,
}

/// All that bears on a group's types besides its text and the bindings that it uses.
#[derive(Clone, Debug, Default)]
struct Surroundings {
    /// The header, and the declarations other than bindings and signatures.
    text: String,
    imported: Vec<Arc<Declarations>>,
    /// The class directives that are in force.
    directives: Vec<Tag>,
}

/// A name that a group uses, with its scheme unless it has none yet.
type Use = (Symbol, Option<Scheme>);

#[derive(Clone, Debug)]
struct Solved {
    uses: Vec<Use>,
    schemes: Vec<(Symbol, Scheme)>,
}

/// What identifies a binding group.
pub(super) struct Key {
    text: String,
    uses: Vec<Use>,
}

impl Key {
    /// `None` if the group uses a type that is still open, under the monomorphism restriction.
    pub fn new(
        group: &BindingGroup,
        module: &Module,
        bindings: &Bindings<'_>,
        environment: &Environment,
    ) -> Option<Self> {
        let scope = environment.scope();
        let (mut text, mut uses) = (String::new(), Vec::new());
        for &index in &group.members {
            let signatures = scope.binders(index).iter().filter_map(|name| bindings.signature(name.symbol));
            for index in signatures.map(|signed| signed.index).chain([index]) {
                push_declaration(&mut text, scope.source(), &module.decls[index]);
            }
            uses.extend(
                scope.uses(index).iter().map(|&name| (name, environment.value(scope.own(name)).cloned())),
            );
        }
        let is_open = uses.iter().filter_map(|(_, scheme)| scheme.as_ref()).any(Scheme::has_free_variables);
        (!is_open).then_some(Self { text, uses })
    }
}

/// Layout gives meaning to the column at which a declaration starts.
fn push_declaration(text: &mut String, source: &Source, declaration: &TopDecl) {
    let span = *declaration.span();
    let line = source.lines()[source.line_index(span.start)];
    text.push_str(&source.code()[line.start.index()..span.end.index()]);
    text.push('\0');
}

impl Memory {
    /// Starts a check. All is forgotten if anything but bindings and signatures has changed.
    pub(super) fn begin(
        &mut self,
        module: &Module,
        environment: &Environment,
        imported: &[Arc<Declarations>],
    ) {
        let source = environment.scope().source();
        let directives = Vec::from_iter(environment.classes().directives().map(|directive| directive.tag));
        let header_end = module.decls.first().map_or(0, |first| first.span().start.index());
        let mut text = source.code()[..header_end].to_owned();
        for declaration in &module.decls {
            if !matches!(declaration, TopDecl::Value { decl, .. } if !matches!(**decl, Decl::Fixity { .. })) {
                push_declaration(&mut text, source, declaration);
            }
        }
        let known = &self.surroundings.imported;
        let same_imports =
            known.len() == imported.len() && known.iter().zip(imported).all(|(a, b)| Arc::ptr_eq(a, b));
        self.earlier = std::mem::take(&mut self.groups);
        if !same_imports || self.surroundings.text != text || self.surroundings.directives != directives {
            self.earlier.clear();
            self.surroundings = Surroundings { text, imported: imported.to_vec(), directives };
        }
    }

    /// The inferred schemes of the group, if it is known to be well typed.
    pub(super) fn recall(&mut self, key: &Key) -> Option<Vec<(Symbol, Scheme)>> {
        let (text, solved) = self.earlier.remove_entry(&key.text)?;
        let same = |(a, b): (&Use, &Use)| a.0 == b.0 && a.1.as_ref().map(parts) == b.1.as_ref().map(parts);
        let holds = solved.uses.len() == key.uses.len() && solved.uses.iter().zip(&key.uses).all(same);
        holds.then(|| self.groups.entry(text).or_insert(solved).schemes.clone())
    }

    /// Notes that a group is well typed.
    pub(super) fn keep(&mut self, key: Key, schemes: &[(Symbol, Scheme)]) {
        if !schemes.iter().any(|(_, scheme)| scheme.has_free_variables()) {
            self.groups.insert(key.text, Solved { uses: key.uses, schemes: schemes.to_vec() });
        }
    }
}

fn parts(scheme: &Scheme) -> impl PartialEq {
    (scheme.names(), scheme.context(), scheme.ty())
}
