//! The names and types in a directive, which mean what they do at the top level of its module.

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::*;
use helium_syntax::{Diagnostic, Hint, Source, Special, nearest};
use top_solver::{Class, Predicate, Type};

use super::codes::{KIND, NAME};
use super::referent::Referent;
use crate::entity::Namespace;
use crate::environment::{Environment, Variables};
use crate::kinds;
use crate::scope::Scope;

aspect! { Constructors;
    ATTR TypeExpr [ | names: Vec<Name> | ]

    SEM TypeExpr
        | Con
            lhs.names AUGMENT |mut names| { names.push(@name); names };
}

grammar! { mod constructors;
    INCLUDE helium_syntax::tree::Syntax, Constructors;
    ENTRY TypeExpr;
}

/// The function or constructor that `name` refers to.
pub(super) fn value(name: &Name, scope: &Scope, faults: &mut Vec<Diagnostic>) -> Option<Referent> {
    let referent = Referent::of(name, scope);
    if referent.is_none() {
        let meant = nearest(name.symbol.as_str(), scope.visible_values().map(|entity| entity.name));
        let meant =
            meant.map(|meant| Name::new(name.span, meant)).filter(|meant| meant.symbol != name.symbol);
        let hint = meant.map(|meant| match meant.is_operator() || name.is_operator() {
            true => Hint::new(helium_syntax::HintKind::Note, format!("did you mean `{meant}`?")),
            false => Hint::replace(name.span, meant.to_string(), format!("did you mean `{meant}`?")),
        });
        let what = if name.is_constructor() { "constructor" } else { "function" };
        faults.push(
            unknown(name, what, Namespace::Value, scope)
                .with_hints(hint.filter(|_| name.symbol.as_str().len() > 2)),
        );
    }
    referent
}

fn unknown(name: &Name, what: &str, namespace: Namespace, scope: &Scope) -> Diagnostic {
    let message = match scope.globals.is_ambiguous(namespace, name) {
        true => format!("`{name}` is ambiguous in this file's module: qualify it"),
        false => format!("no {what} `{name}` is in scope in this file's module"),
    };
    Diagnostic::error(NAME, name.span, message)
}

/// Translates the types of one directive.
pub(super) struct Types<'a> {
    pub environment: &'a Environment,
    pub source: &'a Source,
    pub variables: Variables,
    pub faults: &'a mut Vec<Diagnostic>,
}

impl Types<'_> {
    /// The class that `name` refers to, with its number of parameters.
    pub fn class(&mut self, name: &Name) -> Option<(Class, usize)> {
        let entry = self.environment.entry(name);
        let class = entry.and_then(|entry| Some((entry.class()?.clone(), entry.params.len())));
        self.faults.extend(
            class.is_none().then(|| unknown(name, "class", Namespace::Type, self.environment.scope())),
        );
        class
    }

    /// A type of values, or a bare constructor such as `IO`.
    pub fn ty(&mut self, ty: &TypeExpr) -> Option<Type> {
        self.check_names(ty)?;
        let is_data =
            |name| self.environment.type_constructor(name).is_some_and(|con| con.synonym_arity().is_none());
        if !matches!(ty, TypeExpr::Con { name, .. } if is_data(name)) {
            self.check_kinds(Vec::new(), ty.clone())?;
        }
        Some(self.environment.type_over(ty, &mut self.variables))
    }

    pub fn predicate(&mut self, assertion: &Assertion) -> Option<Predicate> {
        let (class, parameters) = self.class(&assertion.class)?;
        assertion.args.iter().try_for_each(|ty| self.check_names(ty))?;
        if parameters != assertion.args.len() {
            let message = format!("the class `{class}` takes {}", crate::wording::count(parameters, "type"));
            self.faults.push(Diagnostic::error(KIND, assertion.span, message));
            return None;
        }
        let unit =
            TypeExpr::Con { span: assertion.span, name: Name::new(assertion.span, Special::Unit.symbol()) };
        self.check_kinds(vec![assertion.clone()], unit)?;
        self.environment.predicate_over(assertion, &mut self.variables)
    }

    /// A type that has the kind of the members of `class`.
    pub fn member(&mut self, class: Name, ty: &TypeExpr) -> Option<Type> {
        let assertion = Assertion { span: *ty.span(), class, args: vec![ty.clone()] };
        self.predicate(&assertion)?.arguments().first().cloned()
    }

    fn check_names(&mut self, ty: &TypeExpr) -> Option<()> {
        let mut names = constructors::type_expr(ty, constructors::TypeExprInh { names: Vec::new() }).names;
        names.retain(|name| self.environment.type_constructor(name).is_none());
        self.faults.extend(
            names.iter().map(|name| unknown(name, "type", Namespace::Type, self.environment.scope())),
        );
        names.is_empty().then_some(())
    }

    fn check_kinds(&mut self, context: Vec<Assertion>, ty: TypeExpr) -> Option<()> {
        let signature = Signature { span: *ty.span(), forall: None, context, ty: ty.into() };
        let errors = kinds::signature(self.environment, self.source, &signature, None).errors;
        let Some(mut error) = errors.into_iter().next() else { return Some(()) };
        // Its other places and its edits may be in the module's own text.
        error.related.retain(|related| related.file.is_some());
        error.hints.retain(|hint| hint.edits.is_empty());
        error.code = KIND;
        self.faults.push(error);
        None
    }
}
