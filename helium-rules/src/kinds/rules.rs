//! The kind constraints of type expressions and declarations (thesis 5.4).

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::{Assertion, ConDecl, Decl, FieldDecl, Signature, TopDecl, TypeExpr};
use helium_syntax::{ConForm, Diagnostic, Name, Span, Special};
use top_solver::{Constraint, Tree, Type};

use super::demand::{Demand, KindTree, Place, Subject, placed, then};
use super::kind::{first_order, parameters, star};
use super::messages::{class_arity, partial_synonym};
use crate::environment::{Definition, Environment, Kind, Variables};
use crate::sequence::Sequence;
use crate::supply::Supply;

pub(crate) type Errors = Sequence<Diagnostic>;

aspect! { TypeKinds;
    ATTR Signature Assertion TypeExpr
        [ | unique: Supply, variables: Variables | ctree: KindTree, errors: Errors USE {Errors::then} {Errors::default()} ]
    ATTR TypeExpr [ place: Place | | kappa: Kind, subject: Subject ]

    SEM TypeExpr
        | * - Parens
            lhs.ctree = placed(@lhs.place, @subject, &@kappa, @constraints);
        | Var Con Apply
            loc.fresh: UNIQUEREF unique;
        | Var Con
            loc.subject = Subject::named(&@name);
            loc.constraints = Tree::empty();
        | Var
            (loc.kappa, lhs.variables) = Variables::occurrence(@lhs.variables, Some(@name.symbol), Type::Var(@fresh));
        | Con
            (loc.kappa, lhs.errors) = match constructor_kind(@context, &@name, @lhs.place.given()) {
                Ok(kind) => (kind, Errors::default()),
                Err(errors) => (Type::Var(@fresh), errors),
            };
        | Apply
            head.place = Place::Head(@lhs.place.given() + @args.len());
            args.place = Place::Argument;
            loc.kappa = Type::Var(@fresh);
            loc.subject = Subject::applied(@span, &@head.subject, &@args.subject);
            loc.constraints = Tree::node([@head.ctree, Tree::node(@args.ctree)]).attach(Constraint::equal(
                @head.kappa,
                Type::functions(@args.kappa, @fresh),
                Demand::Application(@head.subject, @args.subject),
            ));
        | Function List Tuple
            loc.kappa = star();
            loc.subject = Subject::anonymous(@span);
        | Function
            from.place = Place::Parameter;
            to.place = Place::Result;
            loc.constraints = Tree::node([@from.ctree, @to.ctree]);
        | List
            element.place = Place::Element;
            loc.constraints = @element.ctree;
        | Tuple
            components.place = Place::Component;
            loc.constraints = Tree::node(@components.ctree);
        | Parens
            lhs.subject = Subject { span: @span, ..@ty.subject };

    SEM Assertion
        | Assertion
            args.place = Place::Argument;
            (loc.kappa, loc.faults) = match class_kind(@context, &@class, &@args.subject, &@args.kappa, @span) {
                Ok(kind) => (Some(kind), Errors::default()),
                Err(errors) => (None, errors),
            };
            lhs.errors = Errors::then(@faults, @args.errors);
            lhs.ctree = Tree::node(@args.ctree).attach_all(Option::map(@kappa, |kappa| Constraint::equal(
                kappa,
                Type::functions(@args.kappa, star()),
                Demand::Application(Subject::named(&@class), @args.subject),
            )));

    SEM Signature
        | Signature
            context.variables = Variables::shadow(@lhs.variables, @forall.as_deref().unwrap_or_default());
            ty.place = Place::Signature;
            lhs.ctree = Tree::node([Tree::node(@context.ctree), @ty.ctree]);
}

aspect! { DeclarationKinds;
    ATTR TopDecl ConDecl FieldDecl Decl
        [ | unique: Supply | ctree: KindTree, errors: Errors USE {Errors::then} {Errors::default()} ]
    ATTR TopDecl ConDecl FieldDecl [ | variables: Variables | ]
    ATTR FieldDecl [ place: Place | | ]
    ATTR Decl [ class_variables: Option<Variables> | | ]

    SEM TopDecl
        | Data Class
            context.variables = declared(@context, &@name, &@params).0;
        | Data
            lhs.ctree = Tree::node([Tree::node(@context.ctree), Tree::node(@constructors.ctree)]);
        | Synonym
            (rhs.variables, loc.result) = declared(@context, &@name, &@params);
            rhs.place = Place::Argument;
            lhs.ctree = then(@rhs.ctree, Constraint::equal(@rhs.kappa, @result, Demand::Synonym(*@rhs.span())));
        | Class
            decls.class_variables = Some(@context.variables);
            lhs.ctree = Tree::node([Tree::node(@context.ctree), Tree::node(@decls.ctree)]);
        | Instance
            decls.class_variables = None;
            lhs.ctree = Tree::node([@head.ctree, Tree::node(@context.ctree)]);
        | Default
            types.place = Place::Default;
            lhs.ctree = Tree::node(@types.ctree);
        | Value
            decl.class_variables = None;

    SEM ConDecl
        | ConDecl
            fields[i].place = Place::Field(following(@form, &@fields, i));
            lhs.ctree = Tree::node(@fields.ctree);

    SEM Decl
        | * - Signature
            lhs.ctree = Tree::empty();
        | Signature
            ty.variables = Option::unwrap_or_default(@lhs.class_variables);
}

grammar! { pub(super) mod kinding;
    INCLUDE helium_syntax::tree::Syntax, TypeKinds, DeclarationKinds;
    CONTEXT Environment;
    ENTRY TopDecl, Signature, TypeExpr;
}

/// The kind of a type constructor that is applied to `given` arguments. It has none if it or its
/// declaration has a scope error, or if it is a synonym that lacks arguments.
fn constructor_kind(environment: &Environment, name: &Name, given: usize) -> Result<Kind, Errors> {
    match name.special() {
        Some(Special::Unit) => Ok(star()),
        Some(Special::Nil) => Ok(first_order(1)),
        Some(Special::Arrow) => Ok(first_order(2)),
        Some(Special::Tuple(size)) => Ok(first_order(size)),
        _ => {
            match environment.entry(name).filter(|entry| entry.constructor().is_some() && !entry.is_doubtful)
            {
                Some(entry)
                    if matches!(entry.definition, Definition::Synonym(_)) && given < entry.params.len() =>
                {
                    Err(Errors::of(partial_synonym(name, entry, given)))
                }
                Some(entry) => Ok(entry.kind.clone()),
                None => Err(Errors::default()),
            }
        }
    }
}

/// The kind of a class, likewise.
fn class_kind(
    environment: &Environment,
    name: &Name,
    args: &[Subject],
    kinds: &[Kind],
    span: Span,
) -> Result<Kind, Errors> {
    match environment.entry(name).filter(|entry| entry.class().is_some()) {
        Some(entry) if entry.params.len() != args.len() => {
            Err(Errors::of(class_arity(span, name, entry, args, kinds)))
        }
        Some(entry) => Ok(entry.kind.clone()),
        None => Err(Errors::default()),
    }
}

/// The kinds of the parameters of the declaration of `name`, and the kind that is left after them.
fn declared(environment: &Environment, name: &Name, params: &[Name]) -> (Variables, Kind) {
    let mut kind = environment.own.types.get(&name.symbol).map_or_else(star, |entry| entry.kind.clone());
    let variables = Variables::given(params, parameters(&kind).cloned());
    for _ in params {
        if let Type::Fun(arrow) = &kind {
            kind = arrow.right().clone();
        }
    }
    (variables, kind)
}

/// The field after the `i`-th, if it could have been meant as that one's argument.
fn following(form: ConForm, fields: &[FieldDecl], i: usize) -> Option<Span> {
    fields.get(i + 1).filter(|next| form == ConForm::Prefix && !next.strict).map(|next| next.span)
}
