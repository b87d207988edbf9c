//! The directives of one module, checked.

use std::sync::Arc;

use helium_syntax::Source;

use super::classes::ClassDirective;
use super::referent::Referent;
use super::repair::Repair;
use super::rule::Rule;

/// What one `.type` file says, less the directives that have a fault.
#[derive(Debug)]
pub struct Directives {
    pub source: Arc<Source>,
    pub is_library: bool,
    pub(super) rules: Vec<Rule>,
    pub(super) siblings: Vec<Vec<Referent>>,
    pub(super) repairs: Vec<Repair>,
    pub classes: Vec<ClassDirective>,
}

impl Directives {
    pub fn has_repairs(&self) -> bool {
        !self.repairs.is_empty()
    }

    /// The functions that are declared siblings of `function`.
    pub fn siblings(&self, function: Referent) -> impl Iterator<Item = Referent> {
        let families = self.siblings.iter().filter(move |family| family.contains(&function));
        families.flatten().copied().filter(move |&sibling| sibling != function)
    }
}
