//! The Prelude's instances for wide tuples. Written out they would be half of its text, which every run reads.

use helium_syntax::Dialect;
use top_solver::{Instance, Name, Predicate, Type};

use super::instances::{add, next_tag};
use super::state::State;
use crate::scope::PRELUDE;

/// The widest tuples that the Prelude writes instances for.
const WRITTEN: usize = 6;

/// The widest tuples that have instances (Report 6.1.4).
const WIDEST: usize = 15;

/// Repeats the instances for the widest written tuple at each greater width.
pub(super) fn declare(state: &mut State) {
    let environment = &state.environment;
    if !state.trusted || environment.dialect() != Dialect::Haskell || environment.own.module() != PRELUDE {
        return;
    }
    let patterns = environment.own.instances.iter().filter(|(instance, _)| instance.names().len() == WRITTEN);
    let classes: Vec<_> = patterns.map(|(instance, span)| (instance.head().class.clone(), *span)).collect();
    let names: Vec<Option<Name>> =
        ('a'..).take(WIDEST).map(|letter| Some(letter.to_string().into())).collect();
    for width in WRITTEN + 1..=WIDEST {
        let components = || (0..width as u32).map(Type::Bound);
        let tuple = Type::tuple(components());
        for (class, span) in &classes {
            let context = components().map(|component| Predicate::new(class.clone(), component));
            let head = Predicate::new(class.clone(), &tuple);
            add(state, Instance::new(names[..width].iter().cloned(), context, head, next_tag(state)), *span);
        }
    }
}
