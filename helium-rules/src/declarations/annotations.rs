//! Finds every signature and annotation, and checks it with the kinds of the type variables that scope
//! over it.

use std::rc::Rc;

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::*;
use helium_syntax::{Diagnostic, Dialect, Extension, Source, Symbol};
use rustc_hash::FxHashMap;

use super::minimal::defined_name;
use super::{contexts, simple};
use crate::environment::{Environment, Kind, TypeVariables};
use crate::kinds::{self, Kinded};
use crate::sequence::Sequence;

aspect! { Annotations;
    ATTR Module TopDecl Decl Clause Lhs Rhs Guarded Guards Expr Slot FieldBind Alt Stmts Quals Pat FieldPat
        [ | errors: Vec<Diagnostic> | ]
    ATTR Decl Clause Rhs Guarded Guards Expr Slot FieldBind Alt Stmts Quals [ scoped: Scoped | | ]
    ATTR Lhs Pat FieldPat [ | scoped: Scoped | ]
    ATTR TopDecl Decl [ siblings: Siblings | | foralls: Foralls USE {Foralls::then} {Foralls::default()} ]
    ATTR Decl [ is_method: bool | | ]

    SEM Module
        | Module
            decls.siblings = Siblings::new(@decls.foralls);

    SEM TopDecl
        | Value
            decl.scoped = Scoped::default();
            decl.is_method = false;
        | Class Instance
            decls.siblings = Siblings::new(@decls.foralls);
            decls.is_method = true;
            lhs.foralls = Foralls::default();
        | Class
            decls.scoped = @context.class_variables(&@name, &@params);
        | Instance
            loc.kinded = kinds::declaration(@context.environment, @context.source, @self);
            decls.scoped = Scoped::default().with(@kinded.variables());
            lhs.errors AUGMENT |errors| with(errors, &@kinded);
        | Default
            lhs.errors =
                with(@lhs.errors, &kinds::declaration(@context.environment, @context.source, @self));
        | Foreign
            lhs.errors = with(@lhs.errors, &@context.signature(&@ty, &Scoped::default()));

    SEM Decl
        | Signature
            loc.kinded = @context.signature(&@ty, &@lhs.scoped);
            lhs.foralls = foralls(&@names, &@ty, &@kinded);
            lhs.errors = with(@lhs.errors, &@kinded);
        | Function
            clauses.scoped = @lhs.siblings.inside(defined_name(@self), @context.around(@lhs.scoped, @lhs.is_method));
        | Pattern
            pat.scoped = @lhs.siblings.inside(defined_name(@self), @context.around(@lhs.scoped, @lhs.is_method));

    SEM Rhs
        | *
            decls.siblings = Siblings::new(@decls.foralls);
            decls.is_method = false;

    SEM Guards Expr Stmts Quals
        | Let
            decls.siblings = Siblings::new(@decls.foralls);
            decls.is_method = false;

    // The variables of a pattern's signature scope over what follows, not over what is matched.
    SEM Guards
        | Match
            expr.scoped = @lhs.scoped;
    SEM Stmts
        | Bind
            expr.scoped = @lhs.scoped;
    SEM Quals
        | Generator
            expr.scoped = @lhs.scoped;

    SEM Expr
        | Typed
            loc.kinded = @context.signature(&@ty, &@lhs.scoped);
            expr.scoped =
                if @ty.forall.is_some() { @lhs.scoped.with(@kinded.variables()) } else { @lhs.scoped };
            lhs.errors = with(@expr.errors, &@kinded);

    SEM Pat
        | Typed
            loc.kinded = @context.pattern_type(&@ty, &@lhs.scoped);
            pat.scoped = Scoped::with(@lhs.scoped, @kinded.variables());
            lhs.errors = with(@pat.errors, &@kinded);
}

grammar! { mod annotating;
    INCLUDE helium_syntax::tree::Syntax, Annotations;
    CONTEXT Checker<'_>;
    ENTRY Module;
}

/// The kind errors and the faulty contexts in signatures, annotations, instance heads and defaults.
pub(super) fn check(module: &Module, environment: &Environment, source: &Source) -> Vec<Diagnostic> {
    annotating::module(module, &Checker { environment, source }, annotating::ModuleInh { errors: Vec::new() })
        .errors
}

fn with(mut errors: Vec<Diagnostic>, kinded: &Kinded) -> Vec<Diagnostic> {
    errors.extend_from_slice(&kinded.errors);
    errors
}

struct Checker<'a> {
    environment: &'a Environment,
    source: &'a Source,
}

impl Checker<'_> {
    fn signature(&self, signature: &Signature, scoped: &Scoped) -> Kinded {
        let mut kinded = kinds::signature(self.environment, self.source, signature, scoped.0.as_deref());
        if self.environment.dialect() == Dialect::Simple {
            kinded.errors.extend(simple::context(&signature.context));
        } else if kinded.errors.is_empty() {
            kinded.errors =
                contexts::check_signature(self.environment, self.source, signature, scoped.0.as_deref());
        }
        kinded
    }

    fn pattern_type(&self, ty: &TypeExpr, scoped: &Scoped) -> Kinded {
        kinds::pattern_type(self.environment, self.source, ty, scoped.0.as_deref())
    }

    fn class_variables(&self, class: &Name, params: &[Name]) -> Scoped {
        let kinds =
            self.environment.entry(class).into_iter().flat_map(|entry| kinds::parameters(&entry.kind));
        Scoped::default().with(params.iter().map(|param| param.symbol).zip(kinds.cloned()))
    }

    /// What scopes over a definition. The variables of a class or instance always scope over the
    /// signatures in its body, but over the definitions only with the extension.
    fn around(&self, scoped: Scoped, is_method: bool) -> Scoped {
        let hidden = is_method && !self.environment.extensions().contains(Extension::ScopedTypeVariables);
        if hidden { Scoped::default() } else { scoped }
    }
}

/// The kinds of the scoped type variables. There are seldom any, and then a copy costs nothing.
#[derive(Clone, Default)]
struct Scoped(Option<Rc<TypeVariables>>);

impl Scoped {
    fn with(mut self, variables: impl IntoIterator<Item = (Symbol, Kind)>) -> Self {
        for (name, kind) in variables {
            Rc::make_mut(self.0.get_or_insert_default()).insert(name, kind);
        }
        self
    }
}

/// The variables of a `forall`, with their kinds.
type Forall = Rc<[(Symbol, Kind)]>;

/// For each name whose signature has a `forall`, the variables that scope over its definition.
type Foralls = Sequence<(Symbol, Forall)>;

fn foralls(names: &[Name], signature: &Signature, kinded: &Kinded) -> Foralls {
    let variables: Option<Rc<[_]>> = signature.forall.as_ref().map(|_| kinded.variables().collect());
    let foralls =
        variables.iter().flat_map(|variables| names.iter().map(|name| (name.symbol, variables.clone())));
    foralls.collect()
}

/// The [`Foralls`] of a list of declarations.
#[derive(Clone)]
struct Siblings(Option<Rc<FxHashMap<Symbol, Forall>>>);

impl Siblings {
    fn new(foralls: Foralls) -> Self {
        Siblings((!foralls.is_empty()).then(|| Rc::new(foralls.into_iter().collect())))
    }

    /// What scopes over the definition of `name`.
    fn inside(&self, name: Option<&Name>, around: Scoped) -> Scoped {
        let own = self.0.as_ref().zip(name).and_then(|(foralls, name)| foralls.get(&name.symbol));
        around.with(own.into_iter().flat_map(|variables| variables.iter().cloned()))
    }
}
