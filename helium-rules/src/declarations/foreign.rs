//! Foreign declarations (Report ch. 8).

use helium_syntax::tree::{Signature, TopDecl};
use helium_syntax::{DataKeyword, Diagnostic, ForeignDirection, Name, Span, Symbol};
use top_solver::Type;

use super::codes::{FOREIGN, FOREIGN_ENTITY};
use super::state::{Naming, State};
use crate::entity::Namespace;
use crate::environment::{Definition, Environment, TypeVariables};

/// The library's types that C has a counterpart of (Report 8.4.2).
const BASIC: &[&str] = &[
    "Bool",
    "Char",
    "Double",
    "Float",
    "FunPtr",
    "Int",
    "Int8",
    "Int16",
    "Int32",
    "Int64",
    "Ptr",
    "StablePtr",
    "Word",
    "Word8",
    "Word16",
    "Word32",
    "Word64",
];

/// The most newtypes and arrows that are looked through: a newtype may be recursive.
const MOST_STEPS: usize = 100_000;

/// What the string of a foreign import asks for (Report 8.5.1).
#[derive(Clone, Copy, PartialEq)]
enum Import {
    Function,
    Address,
    Dynamic,
    Wrapper,
}

pub(super) fn check(state: &mut State) {
    for (index, decl) in state.module.decls.iter().enumerate() {
        let TopDecl::Foreign { span, direction, entity, name, ty } = decl else { continue };
        if state.checks(index) {
            let entity = entity.as_deref().unwrap_or_default().trim();
            let error = check_name(*direction, entity, name, *span)
                .or_else(|| check_type(&state.environment, form(*direction, entity), ty));
            state.report(error);
        }
    }
}

fn is_identifier(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && text.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '.')
}

/// The parser has seen to it that an import's string is `[static] [header] [&] [name]`, `dynamic` or
/// `wrapper`. An export's is only a name.
fn form(direction: ForeignDirection, entity: &str) -> Import {
    match entity {
        _ if direction == ForeignDirection::Export => Import::Function,
        "dynamic" => Import::Dynamic,
        "wrapper" => Import::Wrapper,
        _ if entity.contains('&') => Import::Address,
        _ => Import::Function,
    }
}

/// The error for a name that C cannot have. The Haskell name serves if the string gives none.
fn check_name(direction: ForeignDirection, entity: &str, name: &Name, span: Span) -> Option<Diagnostic> {
    let last = entity.rsplit([' ', '&']).next().filter(|last| !last.ends_with(".h") && *last != "static");
    let written = if direction == ForeignDirection::Export { Some(entity) } else { last };
    let (c_name, span) = match written {
        None | Some("") => (name.symbol.as_str(), name.span),
        Some(written) => (written, span),
    };
    let message = format!("`{}` is not a name in C", c_name.escape_debug());
    let error = Diagnostic::error(FOREIGN_ENTITY, span, message);
    (!is_identifier(c_name))
        .then(|| error.with_note("the C name stands in a string, before the Haskell name"))
}

fn check_type(environment: &Environment, form: Import, signature: &Signature) -> Option<Diagnostic> {
    let error = |message: &str| Some(Diagnostic::error(FOREIGN, signature.span, message));
    let scheme = environment.scheme(signature, &TypeVariables::default());
    if !signature.context.is_empty() {
        return error("the type of a foreign declaration cannot have a context");
    }
    if scheme.names().contains(&None) {
        return None;
    }
    let mut marshal = Marshal { environment, steps: MOST_STEPS };
    let (parameters, result) = marshal.function(scheme.ty());
    let unfit = match (form, &parameters[..]) {
        (Import::Function, _) => marshal.unfit(&parameters, &result),
        (Import::Address, []) if marshal.pointee(&result).is_some() => None,
        (Import::Address, _) => return error("an imported address must have the type `Ptr a` or `FunPtr a`"),
        (Import::Dynamic, [pointer, rest @ ..])
            if marshal.points_to(pointer, &Type::functions(rest, &result)) =>
        {
            marshal.unfit(rest, &result)
        }
        (Import::Dynamic, _) => {
            return error("a `dynamic` import must have a type of the form `FunPtr t -> t`");
        }
        (Import::Wrapper, [function])
            if marshal.action(&result).is_some_and(|made| marshal.points_to(&made, function)) =>
        {
            let (parameters, result) = marshal.function(function);
            marshal.unfit(&parameters, &result)
        }
        (Import::Wrapper, _) => {
            return error("a `wrapper` import must have a type of the form `t -> IO (FunPtr t)`");
        }
    };
    let (unfit, role) = unfit?;
    let message =
        format!("`{}` cannot be {role} of a foreign function", Naming::new(scheme.names()).ty(&unfit));
    let note = "numbers of a fixed size, `Char`, `Bool` and pointers can, \
                and a newtype of one if its constructor is in scope";
    Some(error(&message)?.with_note(note))
}

/// Looks at types as C sees them.
struct Marshal<'a> {
    environment: &'a Environment,
    steps: usize,
}

impl Marshal<'_> {
    /// The type without the synonyms and visible newtypes at its head.
    fn unwrapped(&mut self, ty: &Type) -> Type {
        let mut ty = ty.expand_head();
        while let Some(inner) = self.unwrap_once(&ty).filter(|inner| self.steps > inner.size() as usize) {
            self.steps -= inner.size() as usize;
            ty = inner.expand_head();
        }
        ty
    }

    fn unwrap_once(&self, ty: &Type) -> Option<Type> {
        let (Type::Con(con), arguments) = ty.spine() else { return None };
        let Definition::Data(_, Some(data_type)) = self.environment.definition(con)? else {
            return None;
        };
        let constructor =
            data_type.constructors().next().filter(|_| data_type.keyword == DataKeyword::Newtype)?;
        let field = constructor.fields().first()?;
        let is_visible = self.environment.scope().is_in_scope(Namespace::Value, constructor.entity());
        is_visible.then(|| field.instantiate(&arguments.into_iter().cloned().collect::<Vec<_>>()))
    }

    fn function(&mut self, ty: &Type) -> (Vec<Type>, Type) {
        let (mut parameters, mut result) = (Vec::new(), ty.clone());
        while let Type::Fun(arrow) = self.unwrapped(&result)
            && parameters.len() < MOST_STEPS
        {
            parameters.push(arrow.left().clone());
            result = arrow.right().clone();
        }
        (parameters, result)
    }

    /// The arguments of a type that is one of these abstract types of the library.
    fn arguments_of(&mut self, names: &[&str], ty: &Type) -> Option<Vec<Type>> {
        let ty = self.unwrapped(ty);
        let (Type::Con(con), arguments) = ty.spine() else { return None };
        let is_named =
            names.contains(&&*con.name()) && self.environment.is_library(Symbol::new(con.qualifier()));
        is_named.then(|| arguments.into_iter().cloned().collect())
    }

    fn pointee(&mut self, ty: &Type) -> Option<Type> {
        self.arguments_of(&["Ptr", "FunPtr"], ty)?.pop()
    }

    fn action(&mut self, ty: &Type) -> Option<Type> {
        self.arguments_of(&["IO"], ty)?.pop()
    }

    fn points_to(&mut self, pointer: &Type, target: &Type) -> bool {
        self.pointee(pointer).is_some_and(|pointee| self.bare(&pointee).equivalent(&self.bare(target)))
    }

    /// A function type without newtypes around its arguments and its result.
    fn bare(&mut self, ty: &Type) -> Type {
        let (parameters, result) = self.function(ty);
        let parameters: Vec<Type> = parameters.iter().map(|parameter| self.unwrapped(parameter)).collect();
        let result = match self.action(&result) {
            Some(value) => Type::apply(&self.environment.builtins().io, self.unwrapped(&value)),
            None => self.unwrapped(&result),
        };
        Type::functions(parameters, result)
    }

    /// The first argument or result that C has no counterpart of.
    fn unfit(&mut self, parameters: &[Type], result: &Type) -> Option<(Type, &'static str)> {
        if let Some(parameter) = parameters.iter().find(|ty| self.arguments_of(BASIC, ty).is_none()) {
            return Some((parameter.clone(), "an argument"));
        }
        let value = self.action(result).unwrap_or_else(|| result.clone());
        (self.unwrapped(&value) != Type::UNIT && self.arguments_of(BASIC, &value).is_none())
            .then_some((value, "the result"))
    }
}
