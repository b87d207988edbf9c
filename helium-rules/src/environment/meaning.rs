//! The types that type expressions stand for.
//!
//! The translation is total. What is not in scope has been reported, and becomes a quantified variable
//! without a name, which fits every use.

use ag_runtime::{aspect, grammar};
use helium_syntax::tree::{Assertion, Signature, TypeExpr};
use helium_syntax::{Name, Symbol};
use rustc_hash::FxHashSet;
use top_solver::{Predicate, Scheme, Type};

use super::lookup::Environment;
use super::variables::{TypeVariables, Variables};

aspect! { Meaning;
    ATTR Signature Assertion TypeExpr [ | variables: Variables | ]
    ATTR TypeExpr [ | | meaning: Type ]
    ATTR Assertion [ | | predicate: Option<Predicate> ]
    ATTR Signature [ | | scheme: Scheme ]

    SEM TypeExpr
        | Var
            (lhs.meaning, lhs.variables) = Variables::quantify(@lhs.variables, Some(@name.symbol));
        | Con
            (lhs.meaning, lhs.variables) = match @context.type_constructor(&@name) {
                Some(constructor) => (constructor.into(), @lhs.variables),
                None => Variables::quantify(@lhs.variables, None),
            };
        | Apply
            lhs.meaning = if @args.variables.is_unknown(&@head.meaning) {
                @head.meaning
            } else {
                Type::apply_all(@head.meaning, @args.meaning)
            };
        | Function
            lhs.meaning = Type::function(@from.meaning, @to.meaning);
        | List
            lhs.meaning = Type::list(@element.meaning);
        | Tuple
            lhs.meaning = Type::tuple(@components.meaning);

    SEM Assertion
        | Assertion
            lhs.predicate = @context.predicate(&@class, @args.meaning);

    SEM Signature
        | Signature
            context.variables = Variables::quantify_all(@lhs.variables, @forall.as_deref().unwrap_or_default());
            lhs.scheme = Scheme::new(
                @ty.variables.names(),
                Vec::into_iter(@context.predicate).flatten(),
                @ty.meaning,
            );
}

grammar! { mod translation;
    INCLUDE helium_syntax::tree::Syntax, Meaning;
    CONTEXT Environment;
    ENTRY Signature, Assertion, TypeExpr;
}

aspect! { Occurrences;
    ATTR TypeExpr [ | names: Vec<Name> | ]

    SEM TypeExpr
        | Var
            lhs.names = { let mut names = @lhs.names; names.push(@name); names };
}

grammar! { mod occurrences;
    INCLUDE helium_syntax::tree::Syntax, Occurrences;
    ENTRY TypeExpr;
}

/// The first occurrence of each variable of a type expression.
pub fn free_variables(ty: &TypeExpr) -> Vec<Name> {
    let mut names = occurrences::type_expr(ty, occurrences::TypeExprInh { names: Vec::new() }).names;
    let mut seen = FxHashSet::<Symbol>::default();
    names.retain(|name| seen.insert(name.symbol));
    names
}

#[doc(hidden)]
impl Environment {
    /// The scheme that a signature stands for. It quantifies the variables of the `forall`, or else those
    /// that are not `scoped`, in order of first occurrence.
    pub fn scheme(&self, signature: &Signature, scoped: &TypeVariables) -> Scheme {
        self.scheme_over(signature, Variables::within(scoped))
    }

    /// The type that an expression stands for, all of whose variables are `scoped`. Where it mentions a
    /// type that is not in scope, the result has a `Type::Bound`.
    pub fn ty(&self, ty: &TypeExpr, scoped: &TypeVariables) -> Type {
        self.type_over(ty, &mut Variables::within(scoped))
    }

    /// A scheme that quantifies `variables` first.
    pub(crate) fn scheme_over(&self, signature: &Signature, variables: Variables) -> Scheme {
        translation::signature(signature, self, translation::SignatureInh { variables }).scheme
    }

    /// A type over `variables`, to which its other variables are added.
    pub(crate) fn type_over(&self, ty: &TypeExpr, variables: &mut Variables) -> Type {
        let inherited = translation::TypeExprInh { variables: std::mem::take(variables) };
        let result = translation::type_expr(ty, self, inherited);
        *variables = result.variables;
        result.meaning
    }

    /// A predicate over `variables`, to which its other variables are added. Absent if the class is not
    /// in scope or takes another number of arguments.
    pub(crate) fn predicate_over(
        &self,
        assertion: &Assertion,
        variables: &mut Variables,
    ) -> Option<Predicate> {
        let inherited = translation::AssertionInh { variables: std::mem::take(variables) };
        let result = translation::assertion(assertion, self, inherited);
        *variables = result.variables;
        result.predicate
    }

    /// The sound predicates of a context.
    pub(crate) fn context_over(&self, context: &[Assertion], variables: &mut Variables) -> Vec<Predicate> {
        context.iter().filter_map(|assertion| self.predicate_over(assertion, variables)).collect()
    }
}
