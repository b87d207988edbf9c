//! From the text of a `.type` file to its [`Directives`].

use std::sync::Arc;

use helium_syntax::directives::{Directive, read};
use helium_syntax::{Diagnostic, Name, ParseOptions, Source};

use super::classes::ClassDirective;
use super::names;
use super::referent::Referent;
use super::repair::Repair;
use super::rule::Rule;
use super::soundness;
use super::tables::Directives;
use crate::entity::Namespace;
use crate::environment::Environment;

/// A `.type` file whose class directives are in force, and whose other directives are not yet checked.
pub struct Reading {
    source: Arc<Source>,
    written: Vec<Directive>,
    classes: Vec<ClassDirective>,
    faults: Vec<Diagnostic>,
}

impl Reading {
    /// Reads the file that belongs to the module of `environment`, and adds its class directives there.
    /// Those of a library module are advisory: they explain errors, and never change a verdict.
    pub fn new(source: Arc<Source>, imported: &[Arc<Directives>], environment: &mut Environment) -> Self {
        let globals = &environment.scope().globals;
        let fixities = |name: &Name| globals.resolve(Namespace::Value, name)?.fixity;
        let options = ParseOptions::new(environment.dialect()).with_extensions(environment.extensions());
        let (written, mut faults) = read(&source, &options, &fixities);

        let mut classes = Vec::new();
        for directive in &written {
            if let Directive::Class(directive) = directive {
                classes.extend(ClassDirective::new(directive, environment, &source, &mut faults));
            }
        }
        let before = environment.classes().clone();
        classes.iter().for_each(|class| environment.own.classes.add_directive(class.directive.clone()));
        // Of two directives that are at odds, the later one is blamed.
        let mut sound = Vec::new();
        for class in classes {
            let others = sound.iter().chain(imported.iter().flat_map(|file| &file.classes));
            let own = class.check(others, environment);
            sound.extend(own.is_empty().then_some(class));
            faults.extend(own);
        }
        environment.own.classes = before;
        for class in &mut sound {
            class.directive.advisory = environment.own.is_library;
            environment.own.classes.add_directive(class.directive.clone());
        }
        Self { source, written, classes: sound, faults }
    }

    /// Checks the rest, once `environment` has the types of the module's bindings. Returns the directives that
    /// are sound, and the faults in the file.
    pub fn finish(self, environment: &Environment) -> (Directives, Vec<Diagnostic>) {
        let Self { source, written, classes, mut faults } = self;
        let (mut rules, mut siblings, mut repairs) = (Vec::new(), Vec::new(), Vec::new());
        let scope = environment.scope();
        for directive in &written {
            match directive {
                Directive::Rule(written) => {
                    let Some(rule) = Rule::new(written, environment, &source, &mut faults) else { continue };
                    // A function has no type if its definition has an error, which has been reported.
                    let has_type = |&(_, referent): &(Name, Referent)| match referent {
                        Referent::Entity(entity) => {
                            environment.value(entity).is_some()
                                || environment.constructor_of(entity).is_some()
                        }
                        Referent::Special(_) => true,
                    };
                    if rule.pattern.names.iter().all(has_type) {
                        match soundness::check(&rule, written, environment, &source) {
                            Ok(()) => rules.push(rule),
                            Err(fault) => faults.push(*fault),
                        }
                    }
                }
                Directive::Siblings(family) => {
                    siblings.push(
                        family.iter().filter_map(|name| names::value(name, scope, &mut faults)).collect(),
                    );
                }
                Directive::Repair(repair) => repairs.extend(Repair::new(repair, scope, &mut faults)),
                Directive::Class(_) => {}
            }
        }
        faults.sort_by_key(|fault| fault.span.start);
        (
            Directives { source, is_library: environment.own.is_library, rules, siblings, repairs, classes },
            faults,
        )
    }
}
