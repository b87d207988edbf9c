//! The kind constraints of type expressions and declarations (thesis 5.4).

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::{Assertion, ConDecl, Decl, FieldDecl, Signature, TopDecl, TypeExpr};
use helium_syntax::{ConForm, Diagnostic, Name, Span, Special};
use top_solver::Type;

use super::constraints::Constraints;
use super::demand::{Demand, Place, Subject};
use super::kind::{first_order, parameters, star};
use super::messages::{class_arity, partial_synonym};
use crate::environment::{Definition, Environment, Kind, Variables};

use crate::supply::Supply;

aspect! { TypeKinds;
    ATTR Signature Assertion TypeExpr [ | unique: Supply, variables: Variables, cset: Constraints | ]
    ATTR TypeExpr [ place: Place | | kappa: Kind, subject: Subject ]

    SEM TypeExpr
        | * - Parens
            lhs.cset AUGMENT |cset| Constraints::placed(cset, @lhs.place, &@subject, &@kappa);
        | Var Con Apply
            loc.fresh: UNIQUEREF unique;
        | Var Con
            loc.subject = Subject::named(&@name);
        | Var
            (loc.kappa, lhs.variables) =
                Variables::occurrence(@lhs.variables, Some(@name.symbol), Type::Var(@fresh));
        | Con
            (loc.kappa, lhs.cset) = match constructor_kind(@context, &@name, @lhs.place.given()) {
                Ok(kind) => (kind, @lhs.cset),
                Err(error) => (Type::Var(@fresh), Constraints::failed(@lhs.cset, error)),
            };
        | Apply
            head.place = Place::Head(@lhs.place.given() + @args.len());
            args.place = Place::Argument;
            loc.subject = Subject::applied(@span, &@head.subject, &@args.subject);
            (loc.kappa, lhs.cset) = @args.cset.applied(
                (@head.subject, @head.kappa),
                (@args.subject, @args.kappa),
                Type::Var(@fresh),
            );
        | Function List Tuple
            loc.kappa = star();
            loc.subject = Subject::anonymous(@span);
        | Function
            from.place = Place::Parameter;
            to.place = Place::Result;
        | List
            element.place = Place::Element;
        | Tuple
            components.place = Place::Component;
        | Parens
            lhs.subject = Subject { span: @span, ..@ty.subject };

    SEM Assertion
        | Assertion
            args.place = Place::Argument;
            lhs.cset = match class_kind(@context, &@class, &@args.subject, &@args.kappa, @span) {
                Ok(kind) => {
                    @args.cset.applied((Subject::named(&@class), kind), (@args.subject, @args.kappa), star()).1
                }
                Err(error) => Constraints::failed(@args.cset, error),
            };

    SEM Signature
        | Signature
            context.variables = Variables::shadow(@lhs.variables, @forall.as_deref().unwrap_or_default());
            ty.place = Place::Signature;
}

aspect! { DeclarationKinds;
    ATTR TopDecl ConDecl FieldDecl Decl [ | unique: Supply, cset: Constraints | ]
    ATTR TopDecl ConDecl FieldDecl [ | variables: Variables | ]
    ATTR FieldDecl [ place: Place | | ]
    ATTR Decl [ class_variables: Option<Variables> | | ]

    SEM TopDecl
        | Data Class
            context.variables = declared(@context, &@name, &@params).0;
        | Synonym
            (rhs.variables, loc.result) = declared(@context, &@name, &@params);
            rhs.place = Place::Argument;
            lhs.cset = Constraints::equal(@rhs.cset, @rhs.kappa, @result, Demand::Synonym(*@rhs.span()));
        | Class
            decls.class_variables = Some(@context.variables);
        // The head fixes the kinds of the variables. The signatures in the body are checked on their own.
        | Instance
            head.cset = @lhs.cset;
            context.cset = @head.cset;
            decls.cset = Constraints::default();
            decls.class_variables = None;
            lhs.cset = @context.cset;
        | Default
            types.place = Place::Default;
        | Value
            decl.class_variables = None;

    SEM ConDecl
        | ConDecl
            fields[i].place = Place::Field(following(@form, &@fields, i));

    SEM Decl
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
fn constructor_kind(
    environment: &Environment,
    name: &Name,
    given: usize,
) -> Result<Kind, Option<Box<Diagnostic>>> {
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
                    Err(Some(Box::new(partial_synonym(name, entry, given))))
                }
                Some(entry) => Ok(entry.kind.clone()),
                None => Err(None),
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
) -> Result<Kind, Option<Box<Diagnostic>>> {
    match environment.entry(name).filter(|entry| entry.class().is_some()) {
        Some(entry) if entry.params.len() != args.len() => {
            Err(Some(Box::new(class_arity(span, name, entry, args, kinds))))
        }
        Some(entry) => Ok(entry.kind.clone()),
        None => Err(None),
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
